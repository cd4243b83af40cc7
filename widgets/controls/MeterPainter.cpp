#include "widgets/controls/MeterPainter.h"

#include "widgets/controls/MeterScale.h"
#include "widgets/theme/Theme.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace signalbox::widgets {
namespace {

using theme::colour;
using theme::Token;

struct MeterPainterText {
    Q_DECLARE_TR_FUNCTIONS(MeterPainter)
};

constexpr qreal lampGap = 1;
constexpr qreal peakThickness = 2;
constexpr std::size_t mostCachedBars = 256;

qreal lengthOf(const QRectF& area, Qt::Orientation orientation)
{
    return orientation == Qt::Vertical ? area.height() : area.width();
}

qreal lampLength(const QRectF& area, Qt::Orientation orientation)
{
    return lengthOf(area, orientation) > 100 ? 7 : 5;
}

/// The part of `area` that lies between two distances from its quiet end.
QRectF stretchOf(const QRectF& area, Qt::Orientation orientation, qreal from, qreal to)
{
    if (orientation == Qt::Vertical)
        return {area.left(), area.bottom() - to, area.width(), to - from};
    return {area.left() + from, area.top(), to - from, area.height()};
}

QRectF barsOf(const QRectF& area, Qt::Orientation orientation)
{
    return stretchOf(area, orientation, 0,
                     lengthOf(area, orientation) - lampLength(area, orientation) - lampGap);
}

enum class BarFace { Lit, Unlit, Hatched };

QPixmap drawBarFace(BarFace face, QSizeF size, Qt::Orientation orientation, qreal scale)
{
    QPixmap pixmap((size * scale).toSize().expandedTo({1, 1}));
    pixmap.fill(colour(Token::Ground));
    QPainter painter(&pixmap);
    painter.scale(scale, scale);
    const QRectF area({}, size);
    if (face == BarFace::Hatched) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colour(Token::Muted), 1.2));
        for (int x = 0; x < size.width() + size.height(); x += 6)
            painter.drawLine(QLineF(x, 0, x - size.height(), size.height()));
        return pixmap;
    }
    const qreal length = lengthOf(area, orientation);
    if (face == BarFace::Lit) {
        painter.fillRect(area, colour(Token::Good));
        painter.fillRect(
            stretchOf(area, orientation, std::round(length * meterPosition(amberDecibels)), length),
            colour(Token::Amber));
    } else {
        painter.setOpacity(0.12);
        painter.fillRect(area, colour(Token::Line));
        painter.setOpacity(1);
    }
    const qreal mark = std::round(length * meterPosition(alignmentDecibels));
    painter.fillRect(stretchOf(area, orientation, mark - 1, mark),
                     face == BarFace::Lit ? colour(Token::Ground) : colour(Token::Muted));
    return pixmap;
}

QPixmap barFace(BarFace face, QSizeF size, Qt::Orientation orientation, qreal scale)
{
    using Key = std::tuple<BarFace, qreal, qreal, Qt::Orientation, qreal, theme::Scheme>;
    static std::map<Key, QPixmap> cache = [] {
        // Pixmaps may not outlive the application.
        qAddPostRoutine([] { cache.clear(); });
        return std::map<Key, QPixmap>();
    }();
    const Key key{face, size.width(), size.height(), orientation, scale, theme::scheme()};
    if (const auto found = cache.find(key); found != cache.end())
        return found->second;
    if (cache.size() >= mostCachedBars)
        cache.clear();
    return cache[key] = drawBarFace(face, size, orientation, scale);
}

/// Device pixels to a logical one, in quarters, so that zooming a diagram reuses pixmaps.
qreal pixelScale(const QPainter& painter)
{
    return std::clamp(std::ceil(std::abs(painter.deviceTransform().m11()) * 4) / 4, 1.0, 8.0);
}

void paintLiveBars(QPainter& painter, const MeterBars& bars, Qt::Orientation orientation, const Meter& meter,
                   Instant now)
{
    const bool vertical = orientation == Qt::Vertical;
    const QSizeF size = vertical ? QSizeF(bars.thickness, bars.length) : QSizeF(bars.length, bars.thickness);
    const qreal scale = pixelScale(painter);
    const QPixmap lit = barFace(BarFace::Lit, size, orientation, scale);
    const QPixmap unlit = barFace(BarFace::Unlit, size, orientation, scale);

    for (int position = 0; position < bars.count; ++position) {
        const qreal offset = position * bars.pitch;
        const QPointF origin = bars.area.topLeft() + (vertical ? QPointF(offset, 0) : QPointF(0, offset));
        const auto copy = [&](const QPixmap& face, qreal from, qreal to) {
            if (to <= from)
                return;
            const QRectF part = stretchOf({{}, size}, orientation, from, to);
            painter.drawPixmap(part.translated(origin), face, {part.topLeft() * scale, part.size() * scale});
        };
        const MeterBars::Reach reach = bars.reachOf(position, meter, now);
        copy(lit, 0, reach.level);
        copy(unlit, reach.level, bars.length);
        copy(lit, reach.peakFrom, reach.peakTo);
    }
}

/// Writes a word along the bar where there is room for it.
bool paintWordOnBars(QPainter& painter, const QRectF& bars, Qt::Orientation orientation, const QString& word)
{
    const QSizeF size = orientation == Qt::Vertical ? bars.size().transposed() : bars.size();
    QFont font = theme::font(theme::Font::SmallFigures);
    font.setPixelSize(std::clamp(static_cast<int>(size.height()), 8, 11));
    const qreal width = QFontMetricsF(font).horizontalAdvance(word) + 6;
    if (size.height() < 7 || width > size.width())
        return false;
    painter.save();
    painter.translate(bars.center());
    if (orientation == Qt::Vertical)
        painter.rotate(-90);
    const QRectF plate(-width / 2, -size.height() / 2, width, size.height());
    painter.fillRect(plate, colour(Token::Ground));
    painter.setFont(font);
    painter.setPen(colour(Token::Muted));
    painter.drawText(plate, Qt::AlignCenter | Qt::TextDontClip, word);
    painter.restore();
    return true;
}

void paintNoMetering(QPainter& painter, const QRectF& area, Qt::Orientation orientation)
{
    painter.fillRect(area, colour(Token::Ground));
    if (paintWordOnBars(painter, area, orientation, MeterPainterText::tr("no metering")))
        return;
    painter.save();
    painter.setPen(QPen(colour(Token::Muted), 1, Qt::DotLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area.adjusted(0.5, 0.5, -0.5, -0.5));
    painter.restore();
}

} // namespace

MeterBars::MeterBars(const QRectF& meterArea, Qt::Orientation orientation, int channels)
    : area(barsOf(meterArea, orientation)), length(lengthOf(area, orientation))
{
    const qreal breadth = orientation == Qt::Vertical ? area.width() : area.height();
    count = std::clamp(static_cast<int>(breadth), 1, std::max(1, channels));
    const qreal gap = count > 1 && breadth >= 3 * count - 1 ? 1 : 0;
    thickness = std::max(1.0, std::floor((breadth + gap) / count) - gap);
    pitch = thickness + gap;
}

MeterBars::Reach MeterBars::reachOf(int bar, const Meter& meter, Instant now) const
{
    double level = standard::Level::off().decibels();
    double peak = level;
    for (int channel = bar * meter.channels() / count; channel < (bar + 1) * meter.channels() / count;
         ++channel) {
        level = std::max(level, meter.bar(channel, now));
        peak = std::max(peak, meter.heldPeak(channel, now));
    }
    const qreal filled = std::round(length * meterPosition(level));
    const qreal held = std::round(length * meterPosition(peak));
    return {filled, std::max(filled, held - peakThickness), held};
}

void paintMeter(QPainter& painter, const QRectF& area, Qt::Orientation orientation, const Meter& meter,
                Instant now)
{
    const QRectF bars = barsOf(area, orientation);
    if (bars.isEmpty())
        return;
    switch (meter.status()) {
    case Meter::Status::NoMetering:
        paintNoMetering(painter, area, orientation);
        return;
    case Meter::Status::Stale: {
        const QPixmap hatch = barFace(BarFace::Hatched, bars.size(), orientation, pixelScale(painter));
        painter.drawPixmap(bars, hatch, hatch.rect());
        paintWordOnBars(painter, bars, orientation, MeterPainterText::tr("stale"));
        break;
    }
    case Meter::Status::Live:
        paintLiveBars(painter, MeterBars(area, orientation, meter.channels()), orientation, meter, now);
        break;
    }
    // An unlit lamp is a thin line and a lit one a block, so that it differs in shape too.
    const QRectF lamp = meterLampRect(area, orientation);
    if (meter.isOverloaded())
        painter.fillRect(lamp, colour(Token::Failure));
    else
        painter.fillRect(stretchOf(lamp, orientation, 0, 2), colour(Token::Line));
}

QRectF meterLampRect(const QRectF& area, Qt::Orientation orientation)
{
    const qreal length = lengthOf(area, orientation);
    return stretchOf(area, orientation, length - lampLength(area, orientation), length);
}

qreal meterCoordinate(const QRectF& area, Qt::Orientation orientation, double decibels)
{
    const qreal distance =
        std::round(lengthOf(barsOf(area, orientation), orientation) * meterPosition(decibels));
    return orientation == Qt::Vertical ? area.bottom() - distance : area.left() + distance;
}

void paintMeterScale(QPainter& painter, const QRectF& area, Qt::Orientation orientation)
{
    painter.save();
    QFont font = theme::font(theme::Font::SmallFigures);
    font.setPixelSize(10);
    painter.setFont(font);
    painter.setPen(colour(Token::Muted));
    const qreal room = orientation == Qt::Vertical ? 11 : 20;
    std::vector<qreal> taken;
    // In order of importance: a short meter keeps the first few.
    for (const double decibels : {0.0, alignmentDecibels, -40.0, amberDecibels, -30.0, -60.0, -50.0}) {
        const qreal at = meterCoordinate(area, orientation, decibels);
        if (std::ranges::any_of(taken, [&](qreal other) { return std::abs(other - at) < room; }))
            continue;
        taken.push_back(at);
        const QString label = QLocale().toString(decibels, 'f', 0);
        if (orientation == Qt::Vertical)
            painter.drawText(QRectF(area.left(), at - 6, area.width() - 3, 12),
                             Qt::AlignRight | Qt::AlignVCenter, label);
        else
            painter.drawText(QRectF(at - 12, area.top(), 24, area.height()), Qt::AlignCenter, label);
    }
    painter.restore();
}

} // namespace signalbox::widgets
