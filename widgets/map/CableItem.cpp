#include "widgets/map/CableItem.h"

#include "widgets/map/MapLayout.h"
#include "widgets/theme/Label.h"
#include "widgets/theme/TextLine.h"

#include <QPainter>
#include <QPainterPath>
#include <QStyleOptionGraphicsItem>

#include <algorithm>
#include <cmath>

namespace signalbox::widgets {
namespace {

using theme::Token;

constexpr qreal cableReach = 7;
constexpr qreal figuresLineHeight = 15;
constexpr qreal figuresPadding = 4;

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

QRectF CableItem::figuresArea() const
{
    qreal width = 0;
    for (const QString& line : m_face.figures)
        width = std::max(width, lineWidth(line, theme::font(theme::Font::Small)));
    QRectF area(0, 0, width + 4 * figuresPadding,
                static_cast<qreal>(m_face.figures.size()) * figuresLineHeight + 2 * figuresPadding);
    area.moveCenter(m_line.pointAt(m_badgeAt));
    // Between two cards that stand close there is no room, so it hangs under them.
    if (std::abs(m_line.dx()) > std::abs(m_line.dy()) &&
        std::abs(m_line.dx()) < area.width() + 2 * cableReach)
        area.moveTop(area.center().y() + unitCardSize.height() / 2.0 + cableReach);
    else if (!m_face.badge.isNull())
        area.moveTop(area.center().y() + pillSize(m_face.badge).height() / 2 + figuresPadding);
    return area;
}

void CableItem::paintFigures(QPainter& painter) const
{
    const QRectF area = figuresArea();
    painter.setPen(QPen(theme::colour(Token::Edge), 1, Qt::DotLine));
    painter.drawLine(m_line.pointAt(m_badgeAt), area.center());
    painter.setPen(theme::colour(m_face.lossy ? Token::Warning : Token::Line));
    painter.setBrush(theme::colour(Token::Panel));
    painter.drawRoundedRect(area, 4, 4);
    QRectF place(area.left() + 2 * figuresPadding, area.top() + figuresPadding, area.width(),
                 figuresLineHeight);
    for (const QString& line : m_face.figures) {
        paintLine(painter, place, line, theme::font(theme::Font::Small),
                  m_face.lossy ? Token::Warning : Token::Muted);
        place.translate(0, figuresLineHeight);
    }
}

QRectF CableItem::boundingRect() const
{
    QRectF bounds = QRectF(m_line.p1(), m_line.p2())
                        .normalized()
                        .adjusted(-cableReach, -cableReach, cableReach, cableReach);
    if (!m_face.badge.isNull())
        bounds |= pillAround(m_line.pointAt(m_badgeAt), m_face.badge);
    if (!m_face.figures.isEmpty())
        bounds |= figuresArea().adjusted(-1, -1, 1, 1);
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
    if (!m_face.figures.isEmpty())
        outline.addRect(figuresArea());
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
    setZValue(namesPorts() || !m_face.badge.isNull() ? 2
              : !m_face.figures.isEmpty()            ? 0.75
              : m_face.lit                           ? 0.5
                                                     : 0);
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
    if (!m_face.figures.isEmpty())
        paintFigures(*painter);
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
