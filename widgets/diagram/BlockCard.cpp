#include "widgets/diagram/BlockCard.h"

#include "widgets/controls/MeterPainter.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QLocale>
#include <QPainter>
#include <QStyleOptionGraphicsItem>

#include <algorithm>

namespace signalbox::widgets {
namespace {

using standard::Direction;
using theme::Font;
using theme::Token;

constexpr int blockWidth = 168;
constexpr int blockHeader = 40;
constexpr int firstPinRow = blockHeader + 16;
constexpr int blockInset = 12;
constexpr int levelFigureWidth = 38;

/// A little larger when the diagram is a little shrunk, as it is on a laptop, so that it can still be read.
const QFont& cardFont(const QPainter& painter, Font role)
{
    if (QStyleOptionGraphicsItem::levelOfDetailFromTransform(painter.worldTransform()) >= 0.85)
        return theme::font(role);
    return theme::font(role, theme::font(role).pixelSize() + (role == Font::Small ? 2 : 1));
}

} // namespace

BlockCard::BlockCard(const BlockFace& face) : Card(face.key)
{
    setFlag(ItemUsesExtendedStyleOption);
    setFace(face);
}

void BlockCard::setFace(const BlockFace& face)
{
    if (face == m_face)
        return;
    prepareGeometryChange();
    m_face = face;
    setToolTip(plainToolTip(face.toolTip));
    update();
}

bool BlockCard::hasRows() const
{
    return m_face.listsPins || m_face.inputs.size() > 1 || m_face.outputs.size() > 1;
}

int BlockCard::rowPitch() const
{
    return std::max(m_face.inputs.size(), m_face.outputs.size()) > 12 ? 16 : 24;
}

int BlockCard::pinOffset(Direction direction, std::size_t index) const
{
    const bool soleOutput =
        direction == Direction::Output && m_face.outputs.size() == 1 && m_face.outputs[0].label.isEmpty();
    return hasRows() && !soleOutput ? firstPinRow + rowPitch() * static_cast<int>(index) : 32;
}

QSize BlockCard::size() const
{
    const int rows = hasRows() ? static_cast<int>(std::max(m_face.inputs.size(), m_face.outputs.size())) : 0;
    if (rows == 0)
        return {blockWidth, 64};
    return {blockWidth,
            firstPinRow + rowPitch() * (rows - 1) + (m_face.value.isEmpty() && !m_face.metered ? 16 : 32)};
}

QRectF BlockCard::footer() const
{
    return {blockInset, size().height() - 22.0, blockWidth - 2 * blockInset, 16};
}

QRectF BlockCard::meterArea() const
{
    return footer().adjusted(0, 2, -levelFigureWidth, -2);
}

std::vector<std::pair<Socket, QPoint>> BlockCard::sockets() const
{
    std::vector<std::pair<Socket, QPoint>> all;
    for (const Direction direction : {Direction::Input, Direction::Output}) {
        const auto& pins = direction == Direction::Input ? m_face.inputs : m_face.outputs;
        for (std::size_t index = 0; index < pins.size(); ++index)
            all.emplace_back(
                Socket{{m_face.block, pins[index].number}, direction},
                QPoint(direction == Direction::Input ? 0 : blockWidth, pinOffset(direction, index)));
    }
    return all;
}

void BlockCard::setWired(std::set<Socket> wired)
{
    if (wired != m_wired)
        update();
    m_wired = std::move(wired);
}

void BlockCard::setWelcoming(std::optional<std::set<Socket>> welcoming)
{
    m_welcoming = std::move(welcoming);
    update();
}

void BlockCard::showLevels(const Meter* meter, Instant now)
{
    m_meter = meter;
    m_now = now;
    update(footer());
}

void BlockCard::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget*)
{
    const qreal zoom = QStyleOptionGraphicsItem::levelOfDetailFromTransform(painter->worldTransform());
    constexpr qreal leastForText = 0.4;
    constexpr qreal leastForShape = 0.15;
    if (zoom < leastForShape) {
        const Token fill = isSelected() || m_face.lit ? Token::Accent
                           : m_face.badge.isTrouble() ? theme::shapeTone(m_face.badge.tone)
                                                      : Token::Edge;
        const SharpEdges sharp(*painter);
        return painter->fillRect(QRect({}, size()), theme::colour(fill));
    }
    paintBody(*painter, m_face.badge, m_face.lit);
    if (zoom < leastForText) {
        paintLine(*painter, QRectF(8, 4, blockWidth - 16, 32), m_face.name, theme::font(Font::Strong, 24),
                  Token::Text);
    } else if (!footer().adjusted(-6, -6, 6, 6).contains(option->exposedRect)) {
        // Most frames expose only the meter, and text is the costly part of a card.
        paintText(*painter);
        paintSockets(*painter);
    } else {
        paintSubtitle(*painter);
    }
    if (m_face.metered && m_meter)
        paintLevels(*painter, zoom >= leastForText);
}

void BlockCard::paintText(QPainter& painter) const
{
    theme::paintIcon(painter, QRectF(blockInset - 1, 7, 15, 15), m_face.icon, Token::Muted);
    paintLine(painter, QRectF(32, 5, blockWidth - 38, 19), m_face.name, cardFont(painter, Font::Strong),
              Token::Text);
    paintSubtitle(painter);
    if (hasRows())
        paintRows(painter);
    if (!m_face.metered)
        paintLine(painter, footer(), m_face.value, cardFont(painter, Font::Small), Token::Text);
    if (!m_face.badge.isNull())
        paintPill(painter, QPointF(blockWidth - 6 - pillSize(m_face.badge).width(), -10), m_face.badge);
}

void BlockCard::paintSubtitle(QPainter& painter) const
{
    const QRectF area(blockInset, 23, blockWidth - blockInset - 6, 16);
    const QFont& font = cardFont(painter, Font::Small);
    QString text = m_face.format.isEmpty() ? m_face.kind : m_face.kind + " · " + m_face.format;
    // A format goes from the general to the particular, so it can lose whole words from its end.
    while (lineWidth(text, font) > area.width() && text.lastIndexOf(' ') > m_face.kind.size() + 3)
        text.truncate(text.lastIndexOf(' '));
    paintLine(painter, area, text, font, Token::Muted);
}

void BlockCard::paintRows(QPainter& painter) const
{
    if (m_face.inputs.empty() && m_face.outputs.empty())
        return;
    painter.fillRect(QRectF(1, blockHeader + 2, blockWidth - 2, 1), theme::colour(Token::Line));
    const auto rowAt = [&](Direction direction, std::size_t index) {
        return QRectF(blockInset, pinOffset(direction, index) - 8, blockWidth - 2 * blockInset, 16);
    };
    const bool shared =
        !m_face.inputs.empty() && !m_face.outputs.empty() && pinOffset(Direction::Output, 0) >= firstPinRow;
    const qreal half = shared ? blockWidth / 2.0 - blockInset : 0;
    for (std::size_t index = 0; index < m_face.inputs.size(); ++index) {
        const PinFace& pin = m_face.inputs[index];
        const QRectF row = rowAt(Direction::Input, index).adjusted(0, 0, -half, 0);
        const qreal figure = lineWidth(pin.value, cardFont(painter, Font::SmallFigures));
        paintLine(painter, row, QString::number(pin.number), cardFont(painter, Font::SmallFigures),
                  Token::Muted);
        paintLine(painter, row.adjusted(pin.number < 100 ? 16 : 24, 0, -figure - 4, 0), pin.label,
                  cardFont(painter, Font::Small), Token::Text);
        paintLine(painter, row, pin.value, cardFont(painter, Font::SmallFigures), Token::Muted,
                  Qt::AlignRight);
    }
    for (std::size_t index = 0;
         index < m_face.outputs.size() && pinOffset(Direction::Output, index) >= firstPinRow; ++index) {
        const PinFace& pin = m_face.outputs[index];
        const QRectF row = rowAt(Direction::Output, index).adjusted(half, 0, 0, 0);
        paintLine(painter, row, QString::number(pin.number), cardFont(painter, Font::SmallFigures),
                  Token::Muted, Qt::AlignRight);
        paintLine(painter, row.adjusted(0, 0, pin.number < 100 ? -16 : -24, 0), pin.label,
                  cardFont(painter, Font::Small), Token::Text, Qt::AlignRight);
    }
}

void BlockCard::paintSockets(QPainter& painter) const
{
    for (const auto& [socket, centre] : sockets()) {
        const bool welcoming = m_welcoming && !isDimmed(socket);
        const QColor ink = theme::colour(welcoming          ? Token::Accent
                                         : isDimmed(socket) ? Token::Line
                                                            : Token::Muted);
        const qreal radius = welcoming ? 5.5 : isDimmed(socket) ? 2.5 : 4;
        painter.setPen(QPen(ink, 1.5));
        painter.setBrush(m_wired.contains(socket) ? ink : theme::colour(Token::Ground));
        painter.drawEllipse(QPointF(centre), radius, radius);
    }
}

void BlockCard::paintLevels(QPainter& painter, bool withFigure) const
{
    if (m_meter->status() != Meter::Status::Live) {
        // The word needs more room than a figure does.
        const QString word = m_meter->describe(m_now);
        const qreal room = lineWidth(word, cardFont(painter, Font::Small)) + 6;
        if (m_meter->status() == Meter::Status::Stale)
            paintMeter(painter, meterArea().adjusted(0, 0, std::min(0.0, levelFigureWidth - room), 0),
                       Qt::Horizontal, *m_meter, m_now);
        return paintLine(painter, footer(), word, cardFont(painter, Font::Small), Token::Muted,
                         Qt::AlignRight);
    }
    paintMeter(painter, meterArea(), Qt::Horizontal, *m_meter, m_now);
    const standard::Level peak = m_meter->loudest(m_now);
    const QString figure = peak.isOff()
                               ? QString("-∞")
                               : QLocale().toString(peak.decibels(), 'f', peak.decibels() <= -100 ? 0 : 1);
    if (withFigure)
        paintLine(painter, footer(), figure, cardFont(painter, Font::SmallFigures), Token::Muted,
                  Qt::AlignRight);
}

} // namespace signalbox::widgets
