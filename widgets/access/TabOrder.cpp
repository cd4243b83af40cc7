#include "widgets/access/TabOrder.h"

#include <QApplication>
#include <QFileDialog>
#include <QKeyEvent>
#include <QLayout>
#include <QScrollArea>
#include <QSplitter>

#include <algorithm>
#include <functional>

namespace signalbox::widgets {
namespace {

void listInReadingOrder(QWidget& widget, std::vector<QWidget*>& list);

void listInReadingOrder(const QLayout& layout, std::vector<QWidget*>& list)
{
    for (int position = 0; position < layout.count(); ++position) {
        QLayoutItem* item = layout.itemAt(position);
        if (item->widget())
            listInReadingOrder(*item->widget(), list);
        else if (item->layout())
            listInReadingOrder(*item->layout(), list);
    }
}

/// Hidden and disabled ones too, since the focus may have to move on from one of those.
void listInReadingOrder(QWidget& widget, std::vector<QWidget*>& list)
{
    list.push_back(&widget);
    if (const auto* scroller = qobject_cast<QScrollArea*>(&widget); scroller && scroller->widget()) {
        listInReadingOrder(*scroller->widget(), list);
    } else if (const auto* splitter = qobject_cast<QSplitter*>(&widget)) {
        for (int position = 0; position < splitter->count(); ++position)
            listInReadingOrder(*splitter->widget(position), list);
    } else if (widget.layout()) {
        listInReadingOrder(*widget.layout(), list);
    }
}

bool isTabStop(const QWidget* widget)
{
    // A side of a splitter that has been pushed shut is still "visible".
    for (const QWidget* around = widget; around; around = around->parentWidget())
        if (qobject_cast<QSplitter*>(around->parentWidget()) && around->size().isEmpty())
            return false;
    return (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy() && widget->isEnabled() &&
           widget->isVisibleTo(widget->window());
}

/// The stops that follow the focus, round to the last one before it.
std::vector<QWidget*> stopsFromFocus(QWidget& root, bool forwards)
{
    std::vector<QWidget*> list;
    listInReadingOrder(root, list);
    if (!forwards)
        std::ranges::reverse(list);
    // An editor that is open over a cell or a fader is in no layout, and counts as what it lies on.
    for (const QWidget* from = root.window()->focusWidget(); from; from = from->parentWidget()) {
        if (const auto place = std::ranges::find(list, from); place != list.end()) {
            std::ranges::rotate(list, place);
            list.erase(list.begin());
            break;
        }
    }
    std::erase_if(list, std::not_fn(isTabStop));
    return list;
}

void focusAndReveal(QWidget& stop, Qt::FocusReason reason)
{
    stop.setFocus(reason);
    for (QWidget* around = stop.parentWidget(); around; around = around->parentWidget())
        if (auto* scroller = qobject_cast<QScrollArea*>(around))
            scroller->ensureWidgetVisible(&stop);
}

QWidget* paneOf(QWidget* widget, const QWidget& root)
{
    while (widget && widget->parentWidget() != &root && !qobject_cast<QSplitter*>(widget->parentWidget()))
        widget = widget->parentWidget();
    return widget;
}

class DialogTabs final : public QObject {
public:
    using QObject::QObject;

private:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::KeyPress)
            return false;
        const auto& press = *static_cast<QKeyEvent*>(event);
        if ((press.key() != Qt::Key_Tab && press.key() != Qt::Key_Backtab) ||
            press.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
            return false;
        QWidget& dialog = *static_cast<QWidget*>(watched)->window();
        // An editor over a cell has its own use for Tab.
        const std::vector<QWidget*> stops = tabStops(dialog);
        return std::ranges::find(stops, watched) != stops.end() &&
               focusNextStop(dialog,
                             press.key() == Qt::Key_Tab && !press.modifiers().testFlag(Qt::ShiftModifier));
    }
};

} // namespace

std::vector<QWidget*> tabStops(QWidget& root)
{
    std::vector<QWidget*> list;
    listInReadingOrder(root, list);
    std::erase_if(list, std::not_fn(isTabStop));
    return list;
}

bool focusNextStop(QWidget& root, bool forwards)
{
    const std::vector<QWidget*> stops = stopsFromFocus(root, forwards);
    if (!stops.empty())
        focusAndReveal(*stops.front(), forwards ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return !stops.empty();
}

void focusNextPane(QWidget& root, bool forwards)
{
    const QWidget* present = paneOf(root.window()->focusWidget(), root);
    const std::vector<QWidget*> ahead = stopsFromFocus(root, forwards);
    const auto next =
        std::ranges::find_if(ahead, [&](QWidget* stop) { return paneOf(stop, root) != present; });
    if (next == ahead.end())
        return;
    std::vector<QWidget*> stops = tabStops(root);
    std::erase_if(stops, [&](QWidget* stop) { return paneOf(stop, root) != paneOf(*next, root); });
    const auto chief = std::ranges::find_if(
        stops, [](QWidget* stop) { return qobject_cast<QAbstractScrollArea*>(stop) != nullptr; });
    focusAndReveal(chief == stops.end() ? *stops.front() : **chief, Qt::TabFocusReason);
}

void orderTabsInDialogs(QObject* owner)
{
    auto* filter = new DialogTabs(owner);
    QObject::connect(qApp, &QApplication::focusChanged, filter, [filter](QWidget*, QWidget* now) {
        if (now && qobject_cast<QDialog*>(now->window()) && !qobject_cast<QFileDialog*>(now->window()))
            now->installEventFilter(filter);
    });
}

void focusPage(QWidget& page)
{
    const std::vector<QWidget*> stops = page.focusProxy() ? std::vector<QWidget*>() : tabStops(page);
    (stops.empty() ? &page : stops.front())->setFocus();
}

} // namespace signalbox::widgets
