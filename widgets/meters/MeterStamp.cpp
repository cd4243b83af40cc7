#include "widgets/meters/MeterStamp.h"

#include <QPainter>

#include <algorithm>

namespace signalbox::widgets {
namespace {

/// Copies `part` of a face to the same place in a meter whose top left corner is at `corner`.
void copyFacePart(QImage& image, QPoint corner, const QImage& face, QRect part)
{
    part &= image.rect().translated(-corner) & face.rect();
    if (part.isEmpty())
        return;
    const auto* from = reinterpret_cast<const QRgb*>(face.constScanLine(part.top())) + part.left();
    auto* to = reinterpret_cast<QRgb*>(image.scanLine(corner.y() + part.top())) + corner.x() + part.left();
    const qsizetype fromPitch = face.width();
    const qsizetype toPitch = image.width();
    for (int row = 0; row < part.height(); ++row)
        std::copy_n(from + row * fromPitch, part.width(), to + row * toPitch);
}

} // namespace

MeterStamp::MeterStamp(QSize size, qreal scale, const QColor& behind)
    : m_size(size), m_scale(scale), m_behind(behind)
{
}

void MeterStamp::stamp(QImage& image, std::size_t number, QPoint corner, const Meter& meter, Instant now)
{
    const Faces& faces = facesFor(meter);
    const MeterBars& bars = faces.bars;
    const QPoint at(inPixels(corner.x()), inPixels(corner.y()));
    m_stamped.resize(std::max(m_stamped.size(), number + 1));
    Stamped& shown = m_stamped[number];
    if (std::exchange(shown.faces, &faces) != &faces) {
        copyFacePart(image, at, faces.quiet, faces.quiet.rect());
        shown.reaches.resize(meter.status() == Meter::Status::Live ? bars.count : 0);
        std::ranges::fill(shown.reaches, MeterBars::Reach{});
    }
    for (int bar = 0; bar < shown.reaches.size(); ++bar) {
        const auto copy = [&](const QImage& face, qreal from, qreal to) {
            if (to <= from)
                return;
            const QPoint first(inPixels(bar * bars.pitch), inPixels(bars.area.bottom() - to));
            const QPoint beyond(inPixels(bar * bars.pitch + bars.thickness),
                                inPixels(bars.area.bottom() - from));
            copyFacePart(image, at, face, {first, beyond - QPoint(1, 1)});
        };
        const MeterBars::Reach reach = bars.reachOf(bar, meter, now);
        const MeterBars::Reach before = std::exchange(shown.reaches[bar], reach);
        const bool peakMoved = before.peakFrom != reach.peakFrom || before.peakTo != reach.peakTo;
        if (peakMoved)
            copy(faces.quiet, before.peakFrom, before.peakTo);
        copy(faces.quiet, reach.level, before.level);
        copy(faces.loud, before.level, reach.level);
        if (peakMoved)
            copy(faces.loud, reach.peakFrom, reach.peakTo);
    }
}

const MeterStamp::Faces& MeterStamp::facesFor(const Meter& meter)
{
    const std::tuple key(meter.status(), meter.channels(), meter.isOverloaded());
    if (const auto known = m_faces.find(key); known != m_faces.end())
        return known->second;
    Faces faces{MeterBars(QRectF({}, m_size), Qt::Vertical, meter.channels()),
                paintFace(meter, standard::Level::off()), paintFace(meter, standard::Level::highest())};
    return m_faces.emplace(key, std::move(faces)).first->second;
}

QImage MeterStamp::paintFace(const Meter& like, standard::Level level) const
{
    // Leaving Live forgets the levels, and keeps the lamp.
    Meter model = like;
    model.setStatus(Meter::Status::Stale);
    model.feed(std::vector(static_cast<std::size_t>(like.channels()), level), Instant());
    model.setStatus(like.status());

    QImage face(inPixels(m_size.width()), inPixels(m_size.height()), QImage::Format_RGB32);
    face.setDevicePixelRatio(m_scale);
    face.fill(m_behind);
    QPainter painter(&face);
    paintMeter(painter, QRectF({}, m_size), Qt::Vertical, model, Instant());
    return face;
}

} // namespace signalbox::widgets
