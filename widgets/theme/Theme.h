#pragma once

#include <QColor>
#include <QFont>

/// The one table of colours and fonts. Ask for a token when painting and keep no copy: a change of scheme
/// repaints every widget, and sends each a QEvent::PaletteChange so that it can drop cached pixmaps.
namespace signalbox::widgets::theme {

enum class Scheme { Dark, Light };

/// Text and every colour after it reach WCAG AA as text on Ground, Panel and Card. The exception is Failure
/// on Card, which is for shapes and fills only.
enum class Token {
    Ground,
    Panel,
    Card,
    Line,
    Selection, ///< Behind selected rows, under Text.
    OnAccent,  ///< Text on a fill of Accent, Good, Warning or Failure.
    Text,
    Muted,
    Accent,
    Good,
    Warning,
    Failure,
};

enum class Font {
    Body,
    Strong,
    Small,
    Heading,
    Title,
    Figures, ///< Digits of equal width, so that a changing value does not jitter.
    SmallFigures,
    Fixed,
};

/// Margins and gaps are multiples of this many pixels, or half of it.
inline constexpr int grid = 8;

/// Sets the application's style, palette and font.
void apply(Scheme scheme);
Scheme scheme();

QColor colour(Token token);
QColor colour(Token token, float opacity);
const QFont& font(Font role);

} // namespace signalbox::widgets::theme
