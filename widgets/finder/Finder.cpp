#include "widgets/finder/Finder.h"

#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QPointer>

#include <algorithm>

namespace signalbox::widgets {

Finder::Finder(Context& context, QLineEdit& field, QWidget& parent)
    : QTreeWidget(&parent), m_context(context), m_field(field)
{
    setAccessibleName(tr("Search results"));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setIconSize({16, 16});
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAttribute(Qt::WA_NoMousePropagation);
    viewport()->setBackgroundRole(QPalette::Button);
    hide();
    field.installEventFilter(this);
    parent.installEventFilter(this);
    connect(&field, &QLineEdit::textChanged, this, &Finder::search);
    connect(this, &QTreeWidget::clicked, this, [this](const QModelIndex& index) { open(index.row()); });
}

void Finder::search()
{
    const auto* menus = window()->findChild<QMenuBar*>();
    m_finds = Finds::search(m_field.text(), m_context, menus ? menus->actions() : QList<QAction*>());
    if (m_finds.empty())
        m_finds.push_back({"actions/search", tr("Nothing matches"), tr("Try fewer words")});
    clear();
    for (const Find& find : m_finds) {
        auto* row = new QTreeWidgetItem(this, {find.title, find.detail});
        row->setIcon(0, theme::icon(find.icon));
        row->setForeground(1, theme::colour(theme::Token::Muted));
        row->setToolTip(0, plainToolTip(find.title));
        row->setToolTip(1, plainToolTip(find.detail));
        row->setDisabled(!find.open);
    }
    if (m_finds.front().open)
        setCurrentItem(topLevelItem(0));
    place();
    setVisible(!m_field.text().trimmed().isEmpty() && m_field.hasFocus());
    raise();
}

void Finder::place()
{
    constexpr int mostRows = 12;
    const QPoint corner = m_field.mapTo(parentWidget(), m_field.rect().bottomRight());
    const int width = std::min(88 * theme::grid, corner.x());
    setGeometry(corner.x() + 1 - width, corner.y() + theme::grid / 2, width,
                std::min(topLevelItemCount(), mostRows) * sizeHintForRow(0) + 2 * frameWidth());
    setColumnWidth(0, width * 2 / 5);
}

void Finder::open(int row)
{
    if (row < 0 || row >= std::ssize(m_finds) || !m_finds[static_cast<std::size_t>(row)].open)
        return;
    // Later, since a command may close the network, and this list with it.
    QMetaObject::invokeMethod(
        QCoreApplication::instance(),
        [alive = QPointer(this), action = m_finds[static_cast<std::size_t>(row)].open] {
            if (alive)
                action();
        },
        Qt::QueuedConnection);
    m_field.clear();
}

bool Finder::eventFilter(QObject* watched, QEvent* event)
{
    if (watched != &m_field) {
        if (event->type() == QEvent::Resize && watched == parent() && isVisible())
            place();
        return QTreeWidget::eventFilter(watched, event);
    }
    if (event->type() == QEvent::FocusOut)
        hide();
    else if (event->type() == QEvent::FocusIn && !m_field.text().isEmpty())
        search();
    if (event->type() != QEvent::KeyPress || isHidden())
        return false;
    auto* press = static_cast<QKeyEvent*>(event);
    switch (press->key()) {
    case Qt::Key_Up:
    case Qt::Key_Down:
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        keyPressEvent(press);
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        open(currentIndex().row());
        return true;
    default:
        return false;
    }
}

} // namespace signalbox::widgets
