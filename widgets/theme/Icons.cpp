#include "widgets/theme/Icons.h"

#include <QFile>
#include <QIconEngine>
#include <QPaintEngine>
#include <QPainter>
#include <QPixmap>
#include <QPixmapCache>
#include <QSvgRenderer>

#include <map>
#include <memory>

namespace signalbox::widgets::theme {
namespace {

QSvgRenderer& tintedRenderer(const QString& name, const QColor& tint)
{
    static std::map<std::pair<QString, QRgb>, std::unique_ptr<QSvgRenderer>> renderers;
    auto& renderer = renderers[{name, tint.rgb()}];
    if (!renderer) {
        QFile file(":/icons/" + name + ".svg");
        if (!file.open(QIODevice::ReadOnly))
            qWarning("There is no icon named %s", qPrintable(name));
        renderer =
            std::make_unique<QSvgRenderer>(file.readAll().replace("currentColor", tint.name().toLatin1()));
    }
    return *renderer;
}

class TintedIconEngine final : public QIconEngine {
public:
    TintedIconEngine(QString name, Token tint) : m_name(std::move(name)), m_tint(tint) {}

    QIconEngine* clone() const override { return new TintedIconEngine(m_name, m_tint); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State) override
    {
        QRectF square(QPointF(), QSizeF(1, 1).scaled(area.size(), Qt::KeepAspectRatio));
        square.moveCenter(QRectF(area).center());
        painter->save();
        if (mode == QIcon::Disabled)
            painter->setOpacity(0.5);
        paintIcon(*painter, square, m_name, mode == QIcon::Disabled ? Token::Muted : m_tint);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

private:
    QString m_name;
    Token m_tint;
};

} // namespace

QIcon icon(const QString& name, Token tint)
{
    return QIcon(new TintedIconEngine(name, tint));
}

void paintIcon(QPainter& painter, const QRectF& area, const QString& name, Token tint)
{
    const QColor ink = colour(shapeTone(tint));
    const QTransform toDevice = painter.deviceTransform();
    if (painter.paintEngine()->type() != QPaintEngine::Raster || toDevice.isRotating())
        return tintedRenderer(name, ink).render(&painter, area);
    // Drawn once for each size in device pixels, and then copied pixel for pixel.
    const QRectF onDevice = toDevice.mapRect(area);
    const QRect pixels(onDevice.topLeft().toPoint(), onDevice.size().toSize());
    if (pixels.isEmpty())
        return;
    const QString key =
        name + ' ' +
        QString::number(quint64{ink.rgb()} << 32 | quint64(pixels.width()) << 16 | quint64(pixels.height()));
    QPixmap drawn;
    if (!QPixmapCache::find(key, &drawn)) {
        drawn = QPixmap(pixels.size());
        drawn.fill(Qt::transparent);
        QPainter drawing(&drawn);
        tintedRenderer(name, ink).render(&drawing, drawn.rect());
        drawing.end();
        QPixmapCache::insert(key, drawn);
    }
    painter.drawPixmap(toDevice.inverted().mapRect(QRectF(pixels)), drawn, drawn.rect());
}

QString iconName(standard::BlockKind kind)
{
    using enum standard::BlockKind;
    switch (kind) {
    case Port:
        return "blocks/input";
    case Mixer:
        return "blocks/mixer";
    case Crosspoint:
        return "blocks/crosspoint";
    case ClipPlayer:
        return "blocks/clip-player";
    case Limiter:
        return "blocks/limiter";
    case Converter:
        return "blocks/converter";
    case LevelAlarm:
        return "blocks/level-alarm";
    case NetworkPort:
        return "blocks/network-port";
    case Unknown:
        break;
    }
    return "blocks/unknown";
}

} // namespace signalbox::widgets::theme
