#pragma once

#include "widgets/routing/Router.h"

#include <QRectF>

class QPainter;

namespace signalbox::widgets {

/// Each state has a shape of its own as well as a colour.
void paintCellGlyph(QPainter& painter, const QRectF& cell, CellState state);
/// The mark of a possible cell whose two ends differ in format.
void paintMismatchGlyph(QPainter& painter, const QRectF& cell);

} // namespace signalbox::widgets
