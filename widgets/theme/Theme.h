#pragma once

#include <QColor>
#include <QFont>

/// The one table of colours and fonts. Ask for a token when painting and keep no copy: a change of scheme
/// repaints every widget, and sends each a QEvent::PaletteChange so that it can drop cached pixmaps.
namespace signalbox::widgets::theme {

enum class Scheme { Dark, Light };

/// Text and every colour after it reach WCAG AA as text on Ground, Panel, Card and Selection. Edge and Amber
/// reach the 3:1 that a shape needs on those.
enum class Token {
    Ground,
    Panel,
    Card,
    Line,      ///< Rules and grids: never the only sign of anything.
    Selection, ///< Behind selected rows, under Text.
    OnAccent,  ///< Text on a fill of Accent, Good or Failure.
    OnAmber,
    Edge,  ///< The outline of a control, and quiet shapes that mean something.
    Amber, ///< Warning as a shape or a fill. An amber that is dark enough for text on white looks brown.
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

/// The token to draw a shape of that tone in.
constexpr Token shapeTone(Token tone)
{
    return tone == Token::Warning ? Token::Amber : tone;
}

const QFont& font(Font role);
/// The same face at another size.
const QFont& font(Font role, int pixels);

} // namespace signalbox::widgets::theme
