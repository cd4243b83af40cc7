#include "widgets/map/CableItem.h"

#include "widgets/theme/Label.h"

#include <QPainter>
#include <QPainterPath>
#include <QStyleOptionGraphicsItem>

#include <algorithm>
#include <cmath>

namespace signalbox::widgets {
namespace {

using theme::Token;

constexpr qreal cableReach = 7;

/// Where a line that starts inside a card leaves it.
QPointF exitFrom(const QRectF& card, const QLineF& line)
{
    qreal along = 1;
    if (!qFuzzyIsNull(line.dx()))
        along = std::min(along, ((line.dx() > 0 ? card.right() : card.left()) - line.x1()) / line.dx());
    if (!qFuzzyIsNull(line.dy()))
        along = std::min(along, ((line.dy() > 0 ? card.bottom() : card.top()) - line.y1()) / line.dy());
    return line.pointAt(along);
}

QRectF pillAround(QPointF centre, const Badge& badge)
{
    QRectF area({}, pillSize(badge));
    area.moveCenter(centre);
    return area;
}

} // namespace

CableItem::CableItem()
{
    setFlag(ItemIsSelectable);
    setAcceptHoverEvents(true);
}

void CableItem::setFace(const CableFace& face)
{
    if (face == m_face)
        return;
    prepareGeometryChange();
    m_face = face;
    setToolTip(plainToolTip(face.toolTip));
    restack();
}

void CableItem::span(const QRectF& from, const QRectF& to, qreal offset)
{
    QLineF centres(from.center(), to.center());
    if (centres.length() > 0)
        centres.translate(QPointF(-centres.dy(), centres.dx()) * offset / centres.length());
    const QLineF line(exitFrom(from, centres), exitFrom(to, {centres.p2(), centres.p1()}));
    if (line == m_line)
        return;
    prepareGeometryChange();
    m_line = line;
    // The badges of parallel cables are staggered, so that each can be read.
    m_badgeAt = std::clamp(0.5 + offset / 50, 0.15, 0.85);
}

QRectF CableItem::portLabelArea(const Badge& label, const QLineF& outwards) const
{
    // Over the edge of the port's own card, where even a short cable leaves room for both.
    const QPointF inwards = QPointF(outwards.dx(), outwards.dy()) / -std::max(outwards.length(), 1.0);
    return pillAround(outwards.p1() + QPointF(inwards.x() * (pillSize(label).width() / 2 - 12), 0), label);
}

QRectF CableItem::boundingRect() const
{
    QRectF bounds = QRectF(m_line.p1(), m_line.p2())
                        .normalized()
                        .adjusted(-cableReach, -cableReach, cableReach, cableReach);
    if (!m_face.badge.isNull())
        bounds |= pillAround(m_line.pointAt(m_badgeAt), m_face.badge);
    if (namesPorts())
        bounds |= portLabelArea({{}, m_face.fromPort}, m_line) |
                  portLabelArea({{}, m_face.toPort}, {m_line.p2(), m_line.p1()});
    return bounds;
}

QPainterPath CableItem::shape() const
{
    QPainterPath centre(m_line.p1());
    centre.lineTo(m_line.p2());
    QPainterPath outline =
        QPainterPathStroker(QPen(Qt::black, 2 * cableReach, Qt::SolidLine, Qt::FlatCap)).createStroke(centre);
    if (!m_face.badge.isNull())
        outline.addRect(pillAround(m_line.pointAt(m_badgeAt), m_face.badge));
    return outline;
}

void CableItem::hoverEnterEvent(QGraphicsSceneHoverEvent*)
{
    prepareGeometryChange();
    m_hovered = true;
    restack();
}

void CableItem::hoverLeaveEvent(QGraphicsSceneHoverEvent*)
{
    prepareGeometryChange();
    m_hovered = false;
    restack();
}

QVariant CableItem::itemChange(GraphicsItemChange change, const QVariant& value)
{
    if (change == ItemSelectedChange)
        prepareGeometryChange();
    if (change == ItemSelectedHasChanged)
        restack();
    return QGraphicsItem::itemChange(change, value);
}

void CableItem::restack()
{
    setZValue(namesPorts() || !m_face.badge.isNull() ? 2 : m_face.lit ? 0.5 : 0);
}

void CableItem::paint(QPainter* painter, const QStyleOptionGraphicsItem*, QWidget*)
{
    const qreal zoom = QStyleOptionGraphicsItem::levelOfDetailFromTransform(painter->worldTransform());
    const bool marked = m_face.lit || (isSelected() && !m_face.badge.isTrouble());
    const bool plain = !marked && !m_hovered && !m_face.badge.isTrouble();
    const Token tone = marked                     ? Token::Accent
                       : m_face.badge.isTrouble() ? theme::shapeTone(m_face.badge.tone)
                       : m_hovered                ? Token::Text
                                                  : Token::Edge;
    QPen pen(theme::colour(tone),
             m_face.lit     ? 4
             : m_face.trunk ? 3
             : plain        ? 1.5
                            : 2,
             m_face.down ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap);
    if (zoom < 0.6) {
        pen.setWidth(plain && !m_face.trunk ? 1 : 2);
        pen.setCosmetic(true);
    }
    painter->setPen(pen);
    if (zoom < 0.15) {
        const SharpEdges sharp(*painter);
        return painter->drawLine(m_line);
    }
    painter->drawLine(m_line);
    if (zoom < 0.4)
        return;
    if (!m_face.badge.isNull())
        paintPill(*painter, pillAround(m_line.pointAt(m_badgeAt), m_face.badge).topLeft(), m_face.badge);
    if (!namesPorts())
        return;
    for (const auto& [name, outwards] :
         {std::pair(m_face.fromPort, m_line), {m_face.toPort, {m_line.p2(), m_line.p1()}}})
        if (const Badge label{{}, name}; !label.isNull())
            paintPill(*painter, portLabelArea(label, outwards).topLeft(), label);
}

} // namespace signalbox::widgets
