#pragma once

#include "widgets/controls/Meter.h"

#include <QRectF>

class QPainter;

/// Draws meters into whatever is being painted, from cached pixmaps, so that one widget can hold thousands.
/// A meter fills its rectangle: a bar for each channel, and the overload lamp at the loud end (top or right).
namespace signalbox::widgets {

void paintMeter(QPainter& painter, const QRectF& area, Qt::Orientation orientation, const Meter& meter,
                Instant now);

/// How a live meter's bars share its breadth. Where the channels outnumber the pixels, each bar shows the
/// loudest of its share.
struct MeterBars {
    MeterBars(const QRectF& meterArea, Qt::Orientation orientation, int channels);

    /// From the quiet end: a bar is lit up to `level`, and from `peakFrom` to `peakTo`.
    struct Reach {
        qreal level;
        qreal peakFrom;
        qreal peakTo;
    };
    Reach reachOf(int bar, const Meter& meter, Instant now) const;

    QRectF area;
    qreal length;
    int count;
    qreal thickness;
    qreal pitch;
};

/// Where a click resets the lamp.
QRectF meterLampRect(const QRectF& area, Qt::Orientation orientation);

/// The x (horizontal) or y (vertical) at which a level lies on a meter that fills `area`.
qreal meterCoordinate(const QRectF& area, Qt::Orientation orientation, double decibels);

/// Numbers for a meter of the same length as `area`, which lies to the left of it or below it.
void paintMeterScale(QPainter& painter, const QRectF& area, Qt::Orientation orientation);

} // namespace signalbox::widgets
