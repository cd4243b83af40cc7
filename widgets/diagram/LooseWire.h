#pragma once

#include "snmp/Clock.h"

#include <QGraphicsItem>
#include <QPainterPath>

namespace signalbox::widgets {

/// A wire with one end in a socket and the other in the hand. Let go, it springs back to the socket.
class LooseWire final : public QGraphicsItem {
public:
    explicit LooseWire(Clock& clock);

    /// `rightwards` is set where the fixed end is an output.
    void stretch(QPointF fixed, QPointF loose, bool rightwards);
    void springBack();
    void drop();

    QRectF boundingRect() const override;
    QPainterPath shape() const override { return {}; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    void bend(QPointF loose);
    void recoil();

    QPointF m_fixed;
    bool m_rightwards = true;
    QPainterPath m_curve;
    Timer m_recoil;
};

} // namespace signalbox::widgets
