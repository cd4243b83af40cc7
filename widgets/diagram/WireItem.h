#pragma once

#include "widgets/diagram/DiagramPicture.h"

#include <QGraphicsItem>
#include <QPainterPath>
#include <QPolygon>

namespace signalbox::widgets {

class WireItem final : public QGraphicsItem {
public:
    WireItem();

    const WireFace& face() const { return m_face; }
    void setFace(const WireFace& face);
    const QPolygon& corners() const { return m_corners; }
    void setCorners(const QPolygon& corners);

    QRectF boundingRect() const override;
    /// Much wider than the line, so that it is easy to hit.
    QPainterPath shape() const override;
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    QVariant itemChange(GraphicsItemChange change, const QVariant& value) override;
    void restack();

    WireFace m_face;
    QPolygon m_corners;
    QPainterPath m_line;
};

} // namespace signalbox::widgets
