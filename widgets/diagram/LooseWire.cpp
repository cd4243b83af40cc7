#include "widgets/diagram/LooseWire.h"

#include "widgets/theme/Theme.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace signalbox::widgets {

LooseWire::LooseWire(Clock& clock) : m_recoil(clock, [this] { recoil(); })
{
    setZValue(2);
}

void LooseWire::stretch(QPointF fixed, QPointF loose, bool rightwards)
{
    m_recoil.stop();
    m_fixed = fixed;
    m_rightwards = rightwards;
    bend(loose);
}

void LooseWire::springBack()
{
    if (!m_curve.isEmpty())
        m_recoil.repeat(Duration(16));
}

void LooseWire::drop()
{
    m_recoil.stop();
    prepareGeometryChange();
    m_curve.clear();
}

void LooseWire::bend(QPointF loose)
{
    const QPointF pull(std::min(120.0, (loose - m_fixed).manhattanLength() / 2) * (m_rightwards ? 1 : -1), 0);
    prepareGeometryChange();
    m_curve = QPainterPath(m_fixed);
    m_curve.cubicTo(m_fixed + pull, loose - pull, loose);
}

void LooseWire::recoil()
{
    const QPointF slack = (m_curve.currentPosition() - m_fixed) * 0.75;
    if (slack.manhattanLength() < 4)
        drop();
    else
        bend(m_fixed + slack);
}

QRectF LooseWire::boundingRect() const
{
    return m_curve.isEmpty() ? QRectF() : m_curve.controlPointRect().adjusted(-6, -6, 6, 6);
}

void LooseWire::paint(QPainter* painter, const QStyleOptionGraphicsItem*, QWidget*)
{
    if (m_curve.isEmpty())
        return;
    const QColor ink = theme::colour(m_recoil.isActive() ? theme::Token::Muted : theme::Token::Accent);
    painter->strokePath(m_curve, QPen(ink, 2));
    painter->setPen(Qt::NoPen);
    painter->setBrush(ink);
    painter->drawEllipse(m_curve.currentPosition(), 4, 4);
}

} // namespace signalbox::widgets
