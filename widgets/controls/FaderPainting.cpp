// The Fader's geometry and looks; its behaviour is in Fader.cpp.
#include "widgets/controls/Fader.h"
#include "widgets/controls/MeterScale.h"
#include "widgets/theme/Theme.h"

#include <QLocale>
#include <QPainter>

namespace signalbox::widgets {
namespace {

using theme::colour;
using theme::Token;

constexpr QSizeF faderCapSize(24, 28);
constexpr int faderWidth = 50;
constexpr int faderReadoutHeight = 24;
constexpr qreal faderTrackX = 35;

} // namespace

QSize Fader::sizeHint() const
{
    return {faderWidth, 200};
}

QSize Fader::minimumSizeHint() const
{
    return {faderWidth, 168};
}

QRect Fader::readoutRect() const
{
    return {0, height() - faderReadoutHeight, width(), faderReadoutHeight};
}

QRectF Fader::trackRect() const
{
    const qreal margin = faderCapSize.height() / 2 + 2;
    return {faderTrackX - 2, margin, 4, height() - faderReadoutHeight - 2 * margin - 2};
}

qreal Fader::yOf(standard::Level level) const
{
    const QRectF track = trackRect();
    return qRound(track.bottom() - faderPosition(level) * track.height());
}

QRectF Fader::capRect() const
{
    QRectF cap({}, faderCapSize);
    cap.moveCenter({faderTrackX, yOf(m_level.value_or(standard::Level::off()))});
    return cap;
}

void Fader::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    paintScale(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour(Token::Edge), 1));
    painter.setBrush(colour(Token::Ground));
    painter.drawRoundedRect(trackRect().adjusted(-0.5, -3.5, 0.5, 3.5), 2.5, 2.5);
    if (m_level)
        paintCap(painter);
    if (m_target) {
        const qreal y = yOf(*m_target);
        const qreal x = width();
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour(Token::Accent));
        painter.drawPolygon(QPolygonF{{x - 8, y}, {x, y - 5}, {x, y + 5}});
    }
    paintReadout(painter);
}

void Fader::paintScale(QPainter& painter) const
{
    QFont numerals = theme::font(theme::Font::SmallFigures);
    numerals.setPixelSize(10);
    painter.setFont(numerals);
    qreal lastLabel = height();
    const auto graduate = [&](standard::Level level, const QString& label) {
        const bool unity = level == standard::Level::unity();
        const qreal y = yOf(level);
        painter.fillRect(QRectF(faderTrackX - 10, y, 20, 1),
                         unity ? colour(Token::Muted) : colour(Token::Line));
        if (lastLabel - y < 12 && !unity)
            return;
        lastLabel = y;
        painter.setPen(unity ? colour(Token::Text) : colour(Token::Muted));
        painter.drawText(QRectF(0, y - 6, faderTrackX - 14, 13), Qt::AlignRight | Qt::AlignVCenter, label);
    };
    graduate(standard::Level::off(), levelReadout(standard::Level::off()));
    for (const Graduation& mark : faderGraduations)
        graduate(standard::Level::fromDecibels(mark.decibels),
                 (mark.decibels > 0 ? locale().positiveSign() : QString()) +
                     locale().toString(mark.decibels, 'f', 0));
}

void Fader::paintCap(QPainter& painter) const
{
    const QRectF cap = capRect();
    const bool active = hasFocus() || isHeld();
    // A fader that may not be moved is an outline: its position still reads, but there is nothing to grip.
    painter.setPen(active ? QPen(colour(Token::Accent), 2)
                          : QPen(isEnabled() ? colour(Token::Ground) : colour(Token::Muted), 1));
    painter.setBrush(!isEnabled()       ? colour(Token::Card)
                     : m_level->isOff() ? colour(Token::Muted)
                                        : colour(Token::Text));
    painter.drawRoundedRect(cap.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    const qreal middle = cap.center().y();
    painter.fillRect(QRectF(cap.left() + 3, middle - 1, cap.width() - 6, 2),
                     isEnabled() ? colour(Token::Ground) : colour(Token::Muted));
    if (!isEnabled())
        return;
    painter.setOpacity(0.25);
    for (const int rib : {-9, -6, 5, 8})
        painter.fillRect(QRectF(cap.left() + 6, middle + rib, cap.width() - 12, 1), colour(Token::Ground));
    painter.setOpacity(1);
}

void Fader::paintReadout(QPainter& painter) const
{
    const QRectF box = QRectF(readoutRect()).adjusted(0.5, 0.5, -0.5, -0.5);
    switch (m_mark) {
    case Mark::None:
        painter.setPen(hasFocus() ? QPen(colour(Token::Accent), 2) : QPen(colour(Token::Edge)));
        break;
    case Mark::Pending:
        painter.setPen(QPen(colour(Token::Accent), 1, Qt::DashLine));
        break;
    case Mark::Confirmed:
        painter.setPen(colour(Token::Good));
        break;
    case Mark::Refused:
        painter.setPen(QPen(colour(Token::Failure), 2));
        break;
    }
    painter.setBrush(colour(Token::Ground));
    painter.drawRoundedRect(box, 4, 4);
    QFont figures = theme::font(theme::Font::Figures);
    figures.setWeight(QFont::DemiBold);
    figures.setItalic(m_mark == Mark::Pending);
    painter.setFont(figures);
    painter.setPen(m_level && !m_level->isOff() ? colour(Token::Text) : colour(Token::Muted));
    painter.drawText(box, Qt::AlignCenter, m_level ? levelReadout(*m_level) : QStringLiteral("?"));
}

} // namespace signalbox::widgets
