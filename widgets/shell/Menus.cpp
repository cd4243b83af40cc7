#include "widgets/shell/Menus.h"

#include "widgets/theme/Label.h"

#include <QMenu>

namespace signalbox::widgets {

QAction* addEntry(QMenu& menu, const QString& text, const std::function<void()>& chosen,
                  const Result<void>& allowed)
{
    QAction* action = menu.addAction(plainCaption(text));
    QObject::connect(action, &QAction::triggered, &menu, chosen);
    if (!allowed) {
        constexpr int widest = 360;
        action->setText(plainCaption(text + "  –  " +
                                     menu.fontMetrics().elidedText(allowed.error(), Qt::ElideRight, widest)));
        action->setToolTip(plainToolTip(allowed.error()));
        action->setEnabled(false);
        menu.setToolTipsVisible(true);
    }
    return action;
}

void popUpMenu(QWidget& parent, QPoint onScreen, const std::function<void(QMenu&)>& fill)
{
    auto* menu = new QMenu(&parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fill(*menu);
    if (menu->isEmpty())
        delete menu;
    else
        menu->popup(onScreen);
}

} // namespace signalbox::widgets
