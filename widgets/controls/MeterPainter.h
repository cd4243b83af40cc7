#pragma once

#include "widgets/controls/Meter.h"

#include <QRectF>

class QPainter;

/// Draws meters into whatever is being painted, from cached pixmaps, so that one widget can hold thousands.
/// A meter fills its rectangle: a bar for each channel, and the overload lamp at the loud end (top or right).
namespace signalbox::widgets {

void paintMeter(QPainter& painter, const QRectF& area, Qt::Orientation orientation, const Meter& meter,
                Instant now);

/// Where a click resets the lamp.
QRectF meterLampRect(const QRectF& area, Qt::Orientation orientation);

/// The x (horizontal) or y (vertical) at which a level lies on a meter that fills `area`.
qreal meterCoordinate(const QRectF& area, Qt::Orientation orientation, double decibels);

/// Numbers for a meter of the same length as `area`, which lies to the left of it or below it.
void paintMeterScale(QPainter& painter, const QRectF& area, Qt::Orientation orientation);

} // namespace signalbox::widgets
