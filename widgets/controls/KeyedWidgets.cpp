#include "widgets/controls/KeyedWidgets.h"

#include <QScrollArea>

namespace signalbox::widgets {
namespace {

void chainTabStops(QLayout& layout, QWidget*& previous);

void chainTabStops(QWidget& widget, QWidget*& previous)
{
    if (const auto* scroller = qobject_cast<QScrollArea*>(&widget); scroller && scroller->widget()) {
        chainTabStops(*scroller->widget(), previous);
    } else if ((widget.focusPolicy() & Qt::TabFocus) != 0) {
        if (previous)
            QWidget::setTabOrder(previous, &widget);
        previous = &widget;
    } else if (widget.layout()) {
        chainTabStops(*widget.layout(), previous);
    }
}

void chainTabStops(QLayout& layout, QWidget*& previous)
{
    for (int position = 0; position < layout.count(); ++position) {
        QLayoutItem* item = layout.itemAt(position);
        if (item->widget())
            chainTabStops(*item->widget(), previous);
        else if (item->layout())
            chainTabStops(*item->layout(), previous);
    }
}

} // namespace

void orderTabsByLayout(QWidget& root)
{
    QWidget* previous = nullptr;
    chainTabStops(root, previous);
}

} // namespace signalbox::widgets
