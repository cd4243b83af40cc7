#pragma once

#include "model/standard/Types.h"
#include "widgets/theme/Theme.h"

#include <QIcon>
#include <QRectF>
#include <QString>

class QPainter;

/// Icons are named by their path under resources/icons, as in "actions/search".
namespace signalbox::widgets::theme {

/// The icon size that leaves a gap before a tool button's text.
inline constexpr QSize spacedIcon(22, 16);

/// Follows the scheme and the screen's scale by itself.
QIcon icon(const QString& name, Token tint = Token::Muted);

/// Draws as vectors, so it stays sharp when zoomed or exported.
void paintIcon(QPainter& painter, const QRectF& area, const QString& name, Token tint);

QString iconName(standard::BlockKind kind);

} // namespace signalbox::widgets::theme
