#include "widgets/canvas/CanvasView.h"

#include "model/standard/JsonFile.h"
#include "widgets/theme/Theme.h"

#include <QBuffer>
#include <QGraphicsItem>
#include <QImage>
#include <QMouseEvent>
#include <QScrollBar>
#include <QSvgGenerator>

#include <algorithm>
#include <cmath>
#include <utility>

namespace signalbox::widgets {
namespace {

constexpr qreal canvasLeastZoom = 0.02;
constexpr qreal canvasMostZoom = 4;
constexpr qreal canvasMargin = 2 * theme::grid;

} // namespace

CanvasView::CanvasView(QWidget* parent) : QGraphicsView(parent)
{
    setScene(new QGraphicsScene(this));
    // Items change shape often, and a few thousand are quicker to scan than to keep indexed.
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    setFrameShape(QFrame::NoFrame);
    setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::SmoothPixmapTransform);
    setTransformationAnchor(NoAnchor);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
}

void CanvasView::zoomBy(qreal factor)
{
    zoomAbout(viewport()->rect().center(), factor);
}

void CanvasView::zoomAbout(QPoint anchor, qreal factor)
{
    const QPointF held = mapToScene(anchor);
    const qreal wanted = std::clamp(zoom() * factor, canvasLeastZoom, canvasMostZoom);
    setTransform(QTransform::fromScale(wanted, wanted));
    contentChanged();
    panBy(anchor - mapFromScene(held));
    emit viewpointChanged();
}

void CanvasView::panBy(QPoint distance)
{
    holdStill();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - distance.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() - distance.y());
}

void CanvasView::fit()
{
    constexpr qreal mostWhenFitted = 1.25;
    const QRectF content =
        scene()->itemsBoundingRect().adjusted(-canvasMargin, -canvasMargin, canvasMargin, canvasMargin);
    const qreal scale =
        std::min(viewport()->width() / content.width(), viewport()->height() / content.height());
    setViewpoint(Viewpoint{std::clamp(scale, canvasLeastZoom, mostWhenFitted), content.center()});
    m_fitted = true;
}

std::optional<CanvasView::Viewpoint> CanvasView::viewpoint() const
{
    if (m_fitted)
        return std::nullopt;
    return Viewpoint{zoom(), mapToScene(viewport()->rect().center())};
}

void CanvasView::setViewpoint(const std::optional<Viewpoint>& viewpoint)
{
    if (!viewpoint)
        return fit();
    setTransform(QTransform::fromScale(viewpoint->zoom, viewpoint->zoom));
    contentChanged();
    centerOn(viewpoint->centre);
    holdStill();
    emit viewpointChanged();
}

void CanvasView::contentChanged()
{
    const qreal slack = std::max(width(), height()) / zoom();
    const QRectF shown = mapToScene(viewport()->rect()).boundingRect();
    setSceneRect(scene()->itemsBoundingRect().adjusted(-slack, -slack, slack, slack) | shown);
}

void CanvasView::setHint(const QString& hint)
{
    if (std::exchange(m_hint, hint) == hint)
        return;
    viewport()->update();
}

Result<void> CanvasView::exportTo(const QString& path)
{
    const QRectF content =
        scene()->itemsBoundingRect().adjusted(-canvasMargin, -canvasMargin, canvasMargin, canvasMargin);
    const auto draw = [&](QPaintDevice& device, QSizeF size) {
        QPainter painter(&device);
        painter.setRenderHints(renderHints());
        painter.fillRect(QRectF({}, size), theme::colour(theme::Token::Ground));
        scene()->render(&painter, QRectF({}, size), content);
    };

    QBuffer encoded;
    if (path.endsWith(".svg", Qt::CaseInsensitive)) {
        QSvgGenerator svg;
        svg.setOutputDevice(&encoded);
        svg.setTitle("Signalbox");
        svg.setDescription({});
        svg.setSize(content.size().toSize());
        svg.setViewBox(QRectF({}, content.size()));
        draw(svg, content.size());
    } else if (path.endsWith(".png", Qt::CaseInsensitive)) {
        constexpr qreal longestSide = 8192;
        const qreal scale = std::min(2.0, longestSide / std::max(content.width(), content.height()));
        QImage image((content.size() * scale).toSize(), QImage::Format_RGB32);
        draw(image, image.size());
        image.save(&encoded, "PNG");
    } else {
        return failure(tr("The name of the picture must end in .svg or .png."));
    }

    return standard::writeFile(path, encoded.data());
}

void CanvasView::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomAbout(event->position().toPoint(), std::pow(1.2, event->angleDelta().y() / 120.0));
    } else {
        const QPoint distance = event->pixelDelta().isNull() ? event->angleDelta() / 2 : event->pixelDelta();
        panBy(event->modifiers().testFlag(Qt::ShiftModifier) && distance.x() == 0 ? distance.transposed()
                                                                                  : distance);
    }
    event->accept();
}

void CanvasView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::MiddleButton)
        return QGraphicsView::mousePressEvent(event);
    m_panFrom = event->pos();
    viewport()->setCursor(Qt::ClosedHandCursor);
}

void CanvasView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_panFrom)
        return QGraphicsView::mouseMoveEvent(event);
    panBy(event->pos() - *m_panFrom);
    m_panFrom = event->pos();
}

void CanvasView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::MiddleButton)
        return QGraphicsView::mouseReleaseEvent(event);
    m_panFrom.reset();
    viewport()->unsetCursor();
}

void CanvasView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    if (m_fitted)
        fit();
    else
        contentChanged();
    emit viewpointChanged();
}

void CanvasView::scrollContentsBy(int dx, int dy)
{
    QGraphicsView::scrollContentsBy(dx, dy);
    if (!m_hint.isEmpty())
        viewport()->update();
    emit viewpointChanged();
}

void CanvasView::drawBackground(QPainter* painter, const QRectF& area)
{
    // In device pixels, which makes it a plain fill.
    const QRect pixels = painter->worldTransform().mapRect(area).toAlignedRect();
    painter->setWorldMatrixEnabled(false);
    painter->fillRect(pixels, theme::colour(theme::Token::Ground));
    painter->setWorldMatrixEnabled(true);
}

void CanvasView::paintEvent(QPaintEvent* event)
{
    QGraphicsView::paintEvent(event);
    if (m_hint.isEmpty())
        return;
    QPainter painter(viewport());
    painter.setPen(theme::colour(theme::Token::Muted));
    painter.drawText(viewport()->rect().adjusted(48, 0, -48, 0), Qt::AlignCenter | Qt::TextWordWrap, m_hint);
}

} // namespace signalbox::widgets
