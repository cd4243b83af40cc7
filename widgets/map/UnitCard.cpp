#include "widgets/map/UnitCard.h"

#include "widgets/map/MapLayout.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QPainter>
#include <QStyleOptionGraphicsItem>

namespace signalbox::widgets {

using theme::Font;
using theme::Token;

UnitCard::UnitCard(const UnitFace& face) : Card(face.key)
{
    setAcceptHoverEvents(true);
    setFace(face);
}

void UnitCard::setFace(const UnitFace& face)
{
    if (face == m_face)
        return;
    m_face = face;
    setToolTip(plainToolTip(face.toolTip));
    update();
}

QSize UnitCard::size() const
{
    return unitCardSize;
}

QRectF UnitCard::cableHandle() const
{
    return {unitCardSize.width() - 24.0, unitCardSize.height() - 24.0, 20, 20};
}

void UnitCard::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget*)
{
    const qreal zoom = QStyleOptionGraphicsItem::levelOfDetailFromTransform(painter->worldTransform());
    const QRectF body({}, size());
    if (zoom < leastZoomForName) {
        const Token plain = m_face.isSwitch ? Token::Text : Token::Edge;
        const Token fill = isSelected() || m_face.lit ? Token::Accent
                           : m_face.badge.isTrouble() ? theme::shapeTone(m_face.badge.tone)
                                                      : plain;
        const SharpEdges sharp(*painter);
        return painter->fillRect(body, theme::colour(fill));
    }
    paintBody(*painter, m_face.badge, m_face.lit, m_face.absent ? Qt::DashLine : Qt::SolidLine);
    if (zoom >= 0.6)
        return paintDetail(*painter, option->state.testFlag(QStyle::State_MouseOver));

    const QFont& large = theme::font(Font::Strong, 22);
    QRectF text = body.adjusted(8, 2, -8, -2);
    if (m_face.badge.isTrouble()) {
        theme::paintIcon(*painter, QRectF(8, 16, 32, 32), m_face.badge.icon, m_face.badge.tone);
        text.setLeft(44);
    }
    const Token tone = m_face.absent ? Token::Muted : Token::Text;
    if (lineWidth(m_face.name, large) <= text.width())
        return paintLine(*painter, text, m_face.name, large, tone, Qt::AlignHCenter);
    painter->setFont(large);
    painter->setPen(theme::colour(tone));
    painter->drawText(text, Qt::AlignCenter | Qt::TextWordWrap, m_face.name);
}

void UnitCard::paintDetail(QPainter& painter, bool hovered) const
{
    const qreal width = size().width() - 44 - 6;
    theme::paintIcon(painter, QRectF(12, 21, 22, 22), m_face.icon,
                     m_face.isSwitch && !m_face.absent ? Token::Text : Token::Muted);
    paintLine(painter, QRectF(44, 8, width, 18), m_face.name, theme::font(Font::Strong),
              m_face.absent ? Token::Muted : Token::Text);
    paintLine(painter, QRectF(44, 27, width, 14), m_face.location, theme::font(Font::Small), Token::Muted);
    paintLine(painter, QRectF(44, 42, width, 14), m_face.detail, theme::font(Font::Small), Token::Muted);
    if (!m_face.badge.isNull())
        paintPill(painter, QPointF(size().width() - 6 - pillSize(m_face.badge).width(), -10), m_face.badge);
    if (m_face.takesCables && (hovered || isSelected())) {
        painter.setPen(theme::colour(Token::Accent));
        painter.setBrush(theme::colour(Token::Ground));
        painter.drawEllipse(cableHandle().adjusted(2, 2, -2, -2));
        theme::paintIcon(painter, cableHandle().adjusted(4, 4, -4, -4), "actions/add", Token::Accent);
    }
}

} // namespace signalbox::widgets
