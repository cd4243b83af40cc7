#include "widgets/canvas/Card.h"

#include "widgets/canvas/FloorPlan.h"
#include "widgets/theme/Icons.h"

#include <QPainter>
#include <QPainterPath>
#include <QStyleOptionGraphicsItem>

namespace signalbox::widgets {

using theme::Token;

Card::Card(QString key) : m_key(std::move(key))
{
    setFlags(ItemIsMovable | ItemIsSelectable | ItemSendsGeometryChanges);
    setZValue(1);
}

QRectF Card::boundingRect() const
{
    constexpr qreal overhang = 10;
    return QRectF({}, size()).adjusted(-overhang, -overhang, overhang, overhang);
}

QPainterPath Card::shape() const
{
    QPainterPath outline;
    outline.addRect(QRectF({}, size()));
    return outline;
}

QVariant Card::itemChange(GraphicsItemChange change, const QVariant& value)
{
    if (change == ItemPositionChange)
        return QPointF(snapToGrid(value.toPointF()));
    return QGraphicsItem::itemChange(change, value);
}

void Card::paintBody(QPainter& painter, const Badge& badge, bool lit, Qt::PenStyle outline) const
{
    const QRectF body({}, size());
    if (isSelected()) {
        painter.setPen(QPen(theme::colour(Token::Accent), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(body.adjusted(-2, -2, 2, 2), 8, 8);
    }
    const Token edge = badge.isTrouble()          ? theme::shapeTone(badge.tone)
                       : lit                      ? Token::Accent
                       : outline == Qt::SolidLine ? Token::Line
                                                  : Token::Edge;
    painter.setPen(QPen(theme::colour(edge), edge == Token::Line ? 1 : 1.5, outline));
    painter.setBrush(theme::colour(lit                        ? Token::Selection
                                   : outline == Qt::SolidLine ? Token::Card
                                                              : Token::Ground));
    if (outline != Qt::SolidLine ||
        QStyleOptionGraphicsItem::levelOfDetailFromTransform(painter.worldTransform()) >= 0.6)
        return painter.drawRoundedRect(body.adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    // From afar the corners are too small to see, and there are hundreds of cards.
    QPen hairline = painter.pen();
    hairline.setWidth(0);
    painter.setPen(hairline);
    const SharpEdges sharp(painter);
    painter.drawRect(body);
}

SharpEdges::SharpEdges(QPainter& painter)
    : m_painter(painter), m_wasSmooth(painter.testRenderHint(QPainter::Antialiasing))
{
    painter.setRenderHint(QPainter::Antialiasing, false);
}

SharpEdges::~SharpEdges()
{
    m_painter.setRenderHint(QPainter::Antialiasing, m_wasSmooth);
}

QSizeF pillSize(const Badge& badge)
{
    const qreal text = lineWidth(badge.text, theme::font(theme::Font::Small));
    return {text + (badge.icon.isEmpty() ? 14 : 28), 18};
}

void paintPill(QPainter& painter, QPointF topLeft, const Badge& badge)
{
    const QRectF pill(topLeft, pillSize(badge));
    const bool quiet = badge.tone == Token::Muted;
    const Token ink = quiet ? Token::Text : badge.tone == Token::Warning ? Token::OnAmber : Token::OnAccent;
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::colour(quiet ? Token::Line : theme::shapeTone(badge.tone)));
    painter.drawRoundedRect(pill, 9, 9);
    if (!badge.icon.isEmpty())
        theme::paintIcon(painter, QRectF(topLeft + QPointF(5, 3), QSizeF(12, 12)), badge.icon, ink);
    paintLine(painter, pill.adjusted(badge.icon.isEmpty() ? 7 : 21, 0, 0, 0), badge.text,
              theme::font(theme::Font::Small), ink);
}

} // namespace signalbox::widgets
