#pragma once

#include "snmp/Result.h"

#include <QGraphicsView>

#include <optional>

namespace signalbox::widgets {

/// What the map and the diagram share: zooming, panning, fitting,
/// export and a hint for when there is nothing to show.
class CanvasView : public QGraphicsView {
    Q_OBJECT

public:
    explicit CanvasView(QWidget* parent = nullptr);

    qreal zoom() const { return transform().m11(); }
    void zoomBy(qreal factor);
    /// Shows everything, and keeps doing so as the window is resized until someone zooms, pans or edits.
    void fit();

    /// Writes the whole picture as SVG or PNG, by the file's suffix.
    Result<void> exportTo(const QString& path);

    QString hint() const { return m_hint; }
    void setHint(const QString& hint);

    struct Viewpoint {
        qreal zoom = 1;
        QPointF centre;
    };
    /// Nothing while the view is fitted.
    std::optional<Viewpoint> viewpoint() const;
    void setViewpoint(const std::optional<Viewpoint>& viewpoint);

signals:
    /// Another part of the scene is on screen.
    void viewpointChanged();

protected:
    /// Call after items have come, gone or moved. It never moves what is on screen.
    void contentChanged();
    void holdStill() { m_fitted = false; }
    void panBy(QPoint distance);

    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void drawBackground(QPainter* painter, const QRectF& area) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void zoomAbout(QPoint anchor, qreal factor);

    QString m_hint;
    bool m_fitted = true;
    std::optional<QPoint> m_panFrom;
};

} // namespace signalbox::widgets
