#include "widgets/diagram/WireItem.h"

#include "widgets/canvas/Card.h"
#include "widgets/theme/Label.h"

#include <QLineF>
#include <QPainter>
#include <QStyleOptionGraphicsItem>

#include <algorithm>

namespace signalbox::widgets {
namespace {

constexpr qreal wireReach = 6;

QPainterPath withRoundedCorners(const QPolygon& corners)
{
    QPainterPath path(corners.front());
    for (qsizetype index = 1; index + 1 < corners.size(); ++index) {
        const QLineF back(corners[index], corners[index - 1]);
        const QLineF on(corners[index], corners[index + 1]);
        const qreal radius = std::min({8.0, back.length() / 2, on.length() / 2});
        path.lineTo(back.pointAt(radius / back.length()));
        path.quadTo(corners[index], on.pointAt(radius / on.length()));
    }
    path.lineTo(corners.back());
    return path;
}

} // namespace

WireItem::WireItem()
{
    setFlag(ItemIsSelectable);
    setAcceptHoverEvents(true);
}

void WireItem::setFace(const WireFace& face)
{
    if (face == m_face)
        return;
    m_face = face;
    setToolTip(plainToolTip(face.toolTip));
    restack();
    update();
}

void WireItem::setCorners(const QPolygon& corners)
{
    if (corners == m_corners)
        return;
    prepareGeometryChange();
    m_corners = corners;
    m_line = withRoundedCorners(corners);
}

QRectF WireItem::boundingRect() const
{
    return m_line.controlPointRect().adjusted(-wireReach, -wireReach, wireReach, wireReach);
}

QPainterPath WireItem::shape() const
{
    QPainterPath outline;
    outline.setFillRule(Qt::WindingFill);
    for (qsizetype index = 1; index < m_corners.size(); ++index)
        outline.addRect(QRectF(QPointF(m_corners[index - 1]), QPointF(m_corners[index]))
                            .normalized()
                            .adjusted(-wireReach, -wireReach, wireReach, wireReach));
    return outline;
}

QVariant WireItem::itemChange(GraphicsItemChange change, const QVariant& value)
{
    if (change == ItemSelectedHasChanged)
        restack();
    return QGraphicsItem::itemChange(change, value);
}

void WireItem::restack()
{
    setZValue(isSelected() ? 0.6 : m_face.lit || m_face.state != WireFace::State::Held ? 0.3 : 0);
}

void WireItem::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget*)
{
    using theme::Token;
    const bool marked = isSelected() || m_face.lit || m_face.state == WireFace::State::Connecting;
    const bool hovered = option->state.testFlag(QStyle::State_MouseOver);
    const QColor ink = theme::colour(marked ? Token::Accent : hovered ? Token::Text : Token::Muted);
    if (QStyleOptionGraphicsItem::levelOfDetailFromTransform(painter->worldTransform()) <
        (marked || m_face.state != WireFace::State::Held ? 0.4 : 0.6)) {
        const SharpEdges sharp(*painter);
        painter->setPen(QPen(ink, 0));
        return painter->drawPolyline(m_corners);
    }
    const Qt::PenStyle dashes = m_face.state == WireFace::State::Held ? Qt::SolidLine : Qt::DotLine;
    painter->strokePath(m_line, QPen(ink, isSelected() || m_face.lit ? 3 : 1.5, dashes, Qt::FlatCap));
}

} // namespace signalbox::widgets
