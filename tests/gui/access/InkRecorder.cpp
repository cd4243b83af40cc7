#include "tests/gui/access/InkRecorder.h"

#include <QImage>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QWidget>

#include <algorithm>
#include <cmath>

namespace signalbox::test {
namespace {

/// Repeats all but the text on an image, from which it reads the paper under each new mark.
class RecordingEngine final : public QPaintEngine {
public:
    explicit RecordingEngine(QSize size) : QPaintEngine(AllFeatures), m_image(size, QImage::Format_RGB32)
    {
        m_image.fill(Qt::magenta);
    }

    std::vector<Ink> inks;

private:
    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState&) override {}

    QRegion clip() const
    {
        QRegion region = systemClip().isEmpty() ? QRegion(m_image.rect()) : systemClip() & m_image.rect();
        if (painter()->hasClipping())
            region &= state->transform().map(painter()->clipRegion());
        return region;
    }
    template <typename Draw>
    void repeat(const Draw& draw)
    {
        QPainter copy(&m_image);
        copy.setClipRegion(clip());
        copy.setTransform(state->transform());
        copy.setOpacity(painter()->opacity());
        draw(copy);
    }
    /// Of the papers at several points it takes the middle one,
    /// since a mark may cross a grid line or its like.
    void note(QColor colour, const QList<QPointF>& points, const QString& text = {})
    {
        colour.setAlphaF(colour.alphaF() * static_cast<float>(painter()->opacity()));
        const QRegion shown = clip();
        std::vector<Ink> samples;
        for (const QPointF point : points) {
            const QPointF mapped = state->transform().map(point);
            if (const QPoint pixel(qFloor(mapped.x()), qFloor(mapped.y())); shown.contains(pixel))
                samples.push_back({colour, m_image.pixelColor(pixel), text, pixel});
        }
        std::ranges::sort(samples, {}, &Ink::contrast);
        if (2 * std::ssize(samples) > points.size() && colour.alpha() > 0)
            inks.push_back(samples[samples.size() / 2]);
    }
    static QList<QPointF> across(const QRectF& area)
    {
        QList<QPointF> points;
        for (const double part : {0.3, 0.4, 0.5, 0.6, 0.7})
            points << area.topLeft() + QPointF(part * area.width(), part * area.height());
        return points;
    }
    void draw(const QPainterPath& path, const QBrush& brush)
    {
        const std::size_t before = inks.size();
        if (brush.style() == Qt::SolidPattern)
            note(brush.color(), across(path.boundingRect()));
        const QPen pen = painter()->pen();
        if (pen.style() != Qt::NoPen && !path.isEmpty())
            note(pen.color(), {path.pointAtPercent(0.1), path.pointAtPercent(0.3), path.pointAtPercent(0.5),
                               path.pointAtPercent(0.7), path.pointAtPercent(0.9)});
        // A shape shows if either its fill or its outline does.
        if (inks.size() == before + 2) {
            inks[before] = std::ranges::max(inks[before], inks.back(), {}, &Ink::contrast);
            inks.pop_back();
        }
        // Strokes are thin, and are left out so that they are never taken for paper.
        repeat([&](QPainter& copy) { copy.fillPath(path, brush); });
    }

    void drawPath(const QPainterPath& path) override { draw(path, painter()->brush()); }
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QList(points, points + count));
        draw(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }
    using QPaintEngine::drawPolygon;
    void drawPixmap(const QRectF& area, const QPixmap& pixmap, const QRectF& part) override
    {
        repeat([&](QPainter& copy) { copy.drawPixmap(area, pixmap, part); });
    }
    void drawTextItem(const QPointF& start, const QTextItem& item) override
    {
        if (!item.text().trimmed().isEmpty())
            note(painter()->pen().color(),
                 across({start.x(), start.y() - item.ascent(), item.width(), item.ascent()}), item.text());
    }

    QImage m_image;
};

class RecordingDevice final : public QPaintDevice {
public:
    explicit RecordingDevice(QSize size) : engine(size), m_like(size, QImage::Format_Mono) {}

    QPaintEngine* paintEngine() const override { return &engine; }

    mutable RecordingEngine engine;

private:
    int metric(PaintDeviceMetric which) const override
    {
        switch (which) {
        case PdmWidth:
            return m_like.width();
        case PdmHeight:
            return m_like.height();
        case PdmDepth:
            return 32;
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return m_like.logicalDpiX();
        }
    }

    QImage m_like;
};

} // namespace

double contrastOf(const QColor& ink, const QColor& paper)
{
    const auto luminance = [&](const QColor& colour) {
        const auto linear = [&](float over, float under) {
            const double part = std::lerp(under, over, colour.alphaF());
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF(), paper.redF()) +
               0.7152 * linear(colour.greenF(), paper.greenF()) +
               0.0722 * linear(colour.blueF(), paper.blueF());
    };
    const double ratio = (luminance(ink) + 0.05) / (luminance(paper) + 0.05);
    return std::max(ratio, 1 / ratio);
}

double Ink::contrast() const
{
    return contrastOf(colour, paper);
}

std::vector<Ink> recordInks(QWidget& widget)
{
    RecordingDevice device(widget.size());
    widget.render(&device);
    return std::move(device.engine.inks);
}

} // namespace signalbox::test
