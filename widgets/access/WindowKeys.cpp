#include "widgets/access/WindowKeys.h"

#include "widgets/access/TabOrder.h"
#include "widgets/theme/Theme.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QShortcut>
#include <QSplitter>

#include <algorithm>

namespace signalbox::widgets {
namespace {

/// Qt does this for the Menu key, which many keyboards lack.
void openContextMenu()
{
    QWidget* focused = QApplication::focusWidget();
    if (!focused)
        return;
    const QPoint point = focused->inputMethodQuery(Qt::ImCursorRectangle).toRect().center();
    const QPoint inside = focused->rect().contains(point) ? point : focused->rect().center();
    QContextMenuEvent request(QContextMenuEvent::Keyboard, inside, focused->mapToGlobal(inside));
    QApplication::sendEvent(focused, &request);
}

void moveDivider(Qt::Orientation orientation, int distance)
{
    for (const QWidget* around = QApplication::focusWidget(); around; around = around->parentWidget()) {
        auto* splitter = qobject_cast<QSplitter*>(around->parentWidget());
        if (!splitter || splitter->orientation() != orientation || splitter->count() != 2 ||
            splitter->widget(0)->isHidden() || splitter->widget(1)->isHidden())
            continue;
        const QList<int> sizes = splitter->sizes();
        // Neither side may reach 0, which would shut it.
        return splitter->setSizes({std::max(1, sizes[0] + distance), std::max(1, sizes[1] - distance)});
    }
}

} // namespace

void addWindowKeys(QWidget& workspace)
{
    const auto add = [&workspace](QKeyCombination keys, auto act) {
        QObject::connect(new QShortcut(keys, &workspace), &QShortcut::activated, &workspace, act);
    };
    add(Qt::Key_F6, [&workspace] { focusNextPane(workspace, true); });
    add(Qt::SHIFT | Qt::Key_F6, [&workspace] { focusNextPane(workspace, false); });
    add(Qt::SHIFT | Qt::Key_F10, openContextMenu);
    constexpr int step = 4 * theme::grid;
    add(Qt::ALT | Qt::SHIFT | Qt::Key_Left, [] { moveDivider(Qt::Horizontal, -step); });
    add(Qt::ALT | Qt::SHIFT | Qt::Key_Right, [] { moveDivider(Qt::Horizontal, step); });
    add(Qt::ALT | Qt::SHIFT | Qt::Key_Up, [] { moveDivider(Qt::Vertical, -step); });
    add(Qt::ALT | Qt::SHIFT | Qt::Key_Down, [] { moveDivider(Qt::Vertical, step); });
}

} // namespace signalbox::widgets
