#pragma once

#include "widgets/map/MapPicture.h"

#include <QGraphicsItem>
#include <QLineF>

namespace signalbox::widgets {

class CableItem final : public QGraphicsItem {
public:
    CableItem();

    const CableFace& face() const { return m_face; }
    void setFace(const CableFace& face);
    /// Runs between the edges of two cards. Parallel cables lie `offset` to one side of the line of centres.
    void span(const QRectF& from, const QRectF& to, qreal offset);
    QLineF line() const { return m_line; }

    QRectF boundingRect() const override;
    QPainterPath shape() const override;
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    void hoverEnterEvent(QGraphicsSceneHoverEvent* event) override;
    void hoverLeaveEvent(QGraphicsSceneHoverEvent* event) override;
    QVariant itemChange(GraphicsItemChange change, const QVariant& value) override;
    void restack();
    bool namesPorts() const { return m_hovered || isSelected(); }
    QRectF figuresArea() const;
    void paintFigures(QPainter& painter) const;
    QRectF portLabelArea(const Badge& label, const QLineF& outwards) const;

    CableFace m_face;
    QLineF m_line;
    qreal m_badgeAt = 0.5;
    bool m_hovered = false;
};

} // namespace signalbox::widgets
