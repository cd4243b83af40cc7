#include "widgets/theme/Theme.h"

#include "widgets/theme/FlatStyle.h"

#include <QApplication>
#include <QFontDatabase>
#include <QFontMetricsF>
#include <QPalette>
#include <QToolTip>

#include <array>
#include <map>

namespace signalbox::widgets::theme {
namespace {

struct Shades {
    QRgb dark;
    QRgb light;
};

constexpr std::array<Shades, 15> tokenTable{{
    {0x14171c, 0xe9ecf1}, // Ground
    {0x1c2027, 0xf6f7f9}, // Panel
    {0x262b34, 0xffffff}, // Card
    {0x3a414d, 0xc3cad5}, // Line
    {0x1d3150, 0xdbe8fc}, // Selection
    {0x0c0f13, 0xffffff}, // OnAccent
    {0x0c0f13, 0x0c0f13}, // OnAmber
    {0x717c8e, 0x778294}, // Edge
    {0xf5b942, 0xc86c00}, // Amber
    {0xe6e9ee, 0x1a1f27}, // Text
    {0x98a2b3, 0x556070}, // Muted
    {0x4c9aff, 0x0b5cc9}, // Accent
    {0x3ecf8e, 0x0b7346}, // Good
    {0xf5b942, 0xa84b00}, // Warning
    {0xfa7075, 0xc0152f}, // Failure
}};

Scheme currentScheme = Scheme::Dark;

QFont textFont()
{
    QFont text = QFontDatabase::systemFont(QFontDatabase::GeneralFont);
    if (QFontDatabase::hasFamily("Inter"))
        text.setFamilies({"Inter"});
    text.setStyleName({});
    // Glyphs keep their proportions, so text that fits a card fits it at every zoom.
    text.setHintingPreference(QFont::PreferVerticalHinting);
    return text;
}

/// Qt cannot ask a font for its tabular figures before 6.7, so look for one that has them by default.
QFont figuresFont()
{
    QFont figures = textFont();
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
    figures.setFeature("tnum", 1);
#endif
    for (const char* fallback : {"Segoe UI", "Helvetica Neue", "Noto Sans", "Arial", "DejaVu Sans"}) {
        const QFontMetricsF metrics(figures);
        if (qFuzzyCompare(metrics.horizontalAdvance("1111"), metrics.horizontalAdvance("0000")))
            break;
        figures.setFamilies({fallback});
    }
    return figures;
}

QFont sizedFont(QFont base, int pixels, QFont::Weight weight = QFont::Normal)
{
    base.setPixelSize(pixels);
    base.setWeight(weight);
    return base;
}

QPalette tokenPalette()
{
    QPalette palette(colour(Token::Card), colour(Token::Panel));
    const std::pair<QPalette::ColorRole, Token> roles[] = {
        {QPalette::Base, Token::Ground},         {QPalette::AlternateBase, Token::Panel},
        {QPalette::WindowText, Token::Text},     {QPalette::Text, Token::Text},
        {QPalette::ButtonText, Token::Text},     {QPalette::PlaceholderText, Token::Muted},
        {QPalette::Highlight, Token::Selection}, {QPalette::HighlightedText, Token::Text},
        {QPalette::ToolTipBase, Token::Card},    {QPalette::ToolTipText, Token::Text},
        {QPalette::Link, Token::Accent},         {QPalette::Light, Token::Line},
        {QPalette::Midlight, Token::Line},       {QPalette::Mid, Token::Line},
        {QPalette::Dark, Token::Line},           {QPalette::Shadow, Token::Ground},
    };
    for (const auto& [role, token] : roles)
        palette.setColor(role, colour(token));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, colour(Token::Muted, 0.75F));
    return palette;
}

} // namespace

void apply(Scheme scheme)
{
    currentScheme = scheme;
    if (!dynamic_cast<FlatStyle*>(QApplication::style())) {
        QApplication::setStyle(new FlatStyle);
        QApplication::setFont(font(Font::Body));
        QToolTip::setFont(font(Font::Body));
    }
    QApplication::setPalette(tokenPalette());
    QToolTip::setPalette(tokenPalette());
}

Scheme scheme()
{
    return currentScheme;
}

QColor colour(Token token)
{
    const Shades& shades = tokenTable.at(static_cast<std::size_t>(token));
    return {currentScheme == Scheme::Dark ? shades.dark : shades.light};
}

QColor colour(Token token, float opacity)
{
    QColor translucent = colour(token);
    translucent.setAlphaF(opacity);
    return translucent;
}

const QFont& font(Font role)
{
    // Never destroyed: a font must not outlive the application's font engines.
    static const auto* fonts = new std::array{
        sizedFont(textFont(), 13),
        sizedFont(textFont(), 13, QFont::DemiBold),
        sizedFont(textFont(), 11),
        sizedFont(textFont(), 16, QFont::DemiBold),
        sizedFont(textFont(), 28, QFont::DemiBold),
        sizedFont(figuresFont(), 13),
        sizedFont(figuresFont(), 11),
        sizedFont(QFontDatabase::systemFont(QFontDatabase::FixedFont), 12),
    };
    return fonts->at(static_cast<std::size_t>(role));
}

const QFont& font(Font role, int pixels)
{
    static auto* fonts = new std::map<std::pair<Font, int>, QFont>;
    const auto [entry, isNew] = fonts->try_emplace({role, pixels}, font(role));
    if (isNew)
        entry->second.setPixelSize(pixels);
    return entry->second;
}

} // namespace signalbox::widgets::theme
