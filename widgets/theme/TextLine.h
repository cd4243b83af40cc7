#pragma once

#include "widgets/theme/Theme.h"

#include <QRectF>

class QPainter;

/// Single lines of text for views that paint hundreds in a frame. Shaping costs far more than drawing, so
/// the shapes of recent lines are kept.
namespace signalbox::widgets {

qreal lineWidth(const QString& text, const QFont& font);

/// One line, centred vertically and elided to fit.
void paintLine(QPainter& painter, const QRectF& area, const QString& text, const QFont& font,
               theme::Token tone, Qt::Alignment alignment = Qt::AlignLeft,
               Qt::TextElideMode elision = Qt::ElideRight);

} // namespace signalbox::widgets
