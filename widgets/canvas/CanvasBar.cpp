#include "widgets/canvas/CanvasBar.h"

#include "widgets/shell/Menus.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QAction>
#include <QHBoxLayout>
#include <QToolButton>

namespace signalbox::widgets {

CanvasBar::CanvasBar(QWidget* parent)
    : QWidget(parent),
      m_row(new QHBoxLayout(this)),
      m_title(new Label({}, theme::Font::Heading)),
      m_subtitle(new Label({}, theme::Font::Body, theme::Token::Muted))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_row->setContentsMargins(2 * theme::grid, theme::grid, theme::grid, theme::grid);
    m_row->setSpacing(theme::grid / 2);
    m_row->addWidget(m_title);
    m_row->addSpacing(theme::grid);
    m_subtitle->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_row->addWidget(m_subtitle, 1);
}

QAction* CanvasBar::addButton(const QString& icon, const QString& text, const QString& toolTip,
                              const std::function<void()>& pressed)
{
    auto* action = new QAction(theme::icon(icon), text, this);
    action->setToolTip(toolTip);
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setIconSize(theme::spacedIcon);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAccessibleName(text);
    m_row->addWidget(button);
    connect(action, &QAction::triggered, this, pressed);
    connect(action, &QAction::visibleChanged, button, [=] { button->setVisible(action->isVisible()); });
    return action;
}

void CanvasBar::addMenuButton(const QString& icon, const QString& text, const QString& toolTip,
                              const std::function<void(QMenu&)>& fill)
{
    addButton(icon, text, toolTip, [this, fill, place = m_row->count()] {
        popUpMenu(*this, mapToGlobal(m_row->itemAt(place)->geometry().bottomLeft()), fill);
    });
}

} // namespace signalbox::widgets
