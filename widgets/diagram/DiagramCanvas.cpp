#include "widgets/diagram/DiagramCanvas.h"

#include "widgets/diagram/LooseWire.h"
#include "widgets/diagram/WireItem.h"
#include "widgets/diagram/layout/WireRouter.h"

#include <QKeyEvent>
#include <QLineF>

#include <algorithm>
#include <set>

namespace signalbox::widgets {

using standard::Direction;
using standard::Pin;

DiagramCanvas::DiagramCanvas(Clock& clock, WireCheck check, QWidget* parent)
    : CardCanvas(clock, cardClearance, parent), m_check(std::move(check)), m_looseWire(new LooseWire(clock))
{
    setAccessibleName(tr("Block diagram"));
    scene()->addItem(m_looseWire);
}

void DiagramCanvas::present(const DiagramPicture& picture, const Placement& placed)
{
    const bool reshaped = reconcileCards(picture.blocks);
    const bool rewired = reconcileWires(picture.wires);
    if (m_held && !m_sockets.contains(*m_held))
        putDown();
    place(placed, reshaped || rewired);
}

bool DiagramCanvas::reconcileCards(const std::vector<BlockFace>& blocks)
{
    bool reshaped = blocks.size() != m_order.size();
    std::set<QString> keys;
    m_order.clear();
    m_sockets.clear();
    for (const BlockFace& face : blocks) {
        BlockCard* item = blockCard(face.key);
        if (!item) {
            item = new BlockCard(face);
            addCard(item);
            reshaped = true;
        } else if (item->face() != face) {
            const std::pair before(item->size(), item->sockets());
            item->setFace(face);
            reshaped |= before != std::pair(item->size(), item->sockets());
        }
        keys.insert(face.key);
        m_order.push_back(item);
        for (const auto& [socket, offset] : item->sockets())
            m_sockets[socket] = {item, offset};
    }
    removeCardsExcept([&](const QString& key) { return keys.contains(key); });
    return reshaped;
}

bool DiagramCanvas::reconcileWires(const std::vector<WireFace>& wires)
{
    bool rewired = false;
    auto unclaimed = std::exchange(m_wires, {});
    std::map<BlockCard*, std::set<Socket>> wired;
    for (const WireFace& face : wires) {
        const Socket from{face.from, Direction::Output};
        const Socket to{face.to, Direction::Input};
        if (!m_sockets.contains(from) || !m_sockets.contains(to))
            continue;
        m_wires.insert(unclaimed.extract({face.to, face.from}));
        WireItem*& item = m_wires[{face.to, face.from}];
        if (!item) {
            item = new WireItem;
            scene()->addItem(item);
            rewired = true;
        }
        item->setFace(face);
        wired[m_sockets[from].card].insert(from);
        wired[m_sockets[to].card].insert(to);
    }
    for (const auto& [ends, item] : unclaimed)
        delete item;
    for (BlockCard* item : m_order)
        item->setWired(wired[item]);
    return rewired || !unclaimed.empty();
}

Placement DiagramCanvas::layOut(const Placement& placed) const
{
    std::vector<LayoutCard> boxes;
    std::map<const BlockCard*, std::size_t> indexOf;
    for (const BlockCard* item : m_order) {
        indexOf[item] = boxes.size();
        boxes.push_back({item->size(), item->face().edge});
        if (const auto corner = placed.find(item->key()); corner != placed.end())
            boxes.back().placed = corner->second;
    }
    std::vector<LayoutWire> joins;
    for (const auto& [ends, item] : m_wires) {
        const SocketPlace& from = m_sockets.at({ends.second, Direction::Output});
        const SocketPlace& to = m_sockets.at({ends.first, Direction::Input});
        joins.push_back({indexOf[from.card], from.offset.y(), indexOf[to.card], to.offset.y()});
    }
    const std::vector<QPoint> corners = layOutCards(boxes, joins);
    Placement result;
    for (std::size_t index = 0; index < corners.size(); ++index)
        result[m_order[index]->key()] = corners[index];
    return result;
}

void DiagramCanvas::followCards(bool settled)
{
    constexpr std::size_t mostRoutedWhileDragging = 100;
    const bool everything = settled || m_wires.size() <= mostRoutedWhileDragging;
    std::vector<WireItem*> items;
    std::vector<WireEnds> ends;
    for (const auto& [pins, item] : m_wires) {
        const SocketPlace& from = m_sockets.at({pins.second, Direction::Output});
        const SocketPlace& to = m_sockets.at({pins.first, Direction::Input});
        if (everything || from.card->isSelected() || to.card->isSelected()) {
            items.push_back(item);
            ends.push_back({from.position(), to.position()});
        }
    }
    std::vector<QRect> areas(m_order.size());
    std::ranges::transform(m_order, areas.begin(), &Card::area);
    const std::vector<QPolygon> paths = routeWires(areas, ends);
    for (std::size_t index = 0; index < paths.size(); ++index)
        items[index]->setCorners(paths[index]);
}

std::vector<BlockCard*> DiagramCanvas::meteredCards() const
{
    std::vector<BlockCard*> metered;
    for (BlockCard* item : m_order)
        if (item->face().metered)
            metered.push_back(item);
    return metered;
}

std::optional<QPoint> DiagramCanvas::positionOf(Socket socket) const
{
    const auto place = m_sockets.find(socket);
    return place == m_sockets.end() ? std::nullopt : std::optional(place->second.position());
}

std::vector<WireFace> DiagramCanvas::wires() const
{
    std::vector<WireFace> faces;
    faces.reserve(m_wires.size());
    for (const auto& [ends, item] : m_wires)
        faces.push_back(item->face());
    return faces;
}

std::optional<WireFace> DiagramCanvas::selectedWire() const
{
    const auto selected = scene()->selectedItems();
    const auto* wire = selected.size() == 1 ? dynamic_cast<const WireItem*>(selected.front()) : nullptr;
    return wire ? std::optional(wire->face()) : std::nullopt;
}

void DiagramCanvas::springBack(std::optional<Pin> from, Pin to, const QString& reason)
{
    const auto input = positionOf({to, Direction::Input});
    const auto output = from ? positionOf({*from, Direction::Output}) : std::nullopt;
    if (input && output && !m_held) {
        m_looseWire->stretch(*output, *input, true);
        m_looseWire->springBack();
    }
    explain(input ? QPointF(*input) : mapToScene(viewport()->rect().center()), reason);
}

std::optional<Socket> DiagramCanvas::socketNear(QPoint position, std::optional<Direction> direction) const
{
    // A wire in the hand snaps from further off than one is picked up from.
    qreal least = direction ? 24 : 11;
    std::optional<Socket> nearest;
    const QPointF point = mapToScene(position);
    for (const auto& [socket, place] : m_sockets) {
        const qreal distance = QLineF(point, place.position()).length();
        if (distance < least && socket.direction == direction.value_or(socket.direction)) {
            nearest = socket;
            least = distance;
        }
    }
    return nearest;
}

Result<void> DiagramCanvas::checkDrop(Socket target) const
{
    return target.direction == Direction::Input ? m_check(m_held->pin, target.pin)
                                                : m_check(target.pin, m_held->pin);
}

void DiagramCanvas::pickUp(Socket socket)
{
    m_held = socket;
    for (BlockCard* item : m_order) {
        std::set<Socket> welcoming;
        for (const auto& [other, offset] : item->sockets())
            if (other == socket || (other.direction != socket.direction && checkDrop(other)))
                welcoming.insert(other);
        item->setWelcoming(std::move(welcoming));
    }
}

void DiagramCanvas::putDown()
{
    m_held.reset();
    m_looseWire->springBack();
    for (BlockCard* item : m_order)
        item->setWelcoming(std::nullopt);
}

void DiagramCanvas::selectNextWire()
{
    const auto current = selectedWire();
    const auto* selectedCard = static_cast<const BlockCard*>(currentCard());
    const BlockCard* owner = current ? m_sockets.at({current->to, Direction::Input}).card : selectedCard;
    std::vector<WireItem*> arriving;
    for (const auto& [ends, item] : m_wires)
        if (m_sockets.at({ends.first, Direction::Input}).card == owner)
            arriving.push_back(item);
    if (arriving.empty())
        return;
    const auto selected = std::ranges::find_if(arriving, &QGraphicsItem::isSelected);
    const auto next = selected == arriving.end() ? arriving.begin() : std::next(selected);
    scene()->clearSelection();
    if (next == arriving.end())
        return setCurrent(owner->key());
    (*next)->setSelected(true);
}

void DiagramCanvas::keyPressEvent(QKeyEvent* event)
{
    const bool deletes =
        (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace) && !event->isAutoRepeat();
    const Card* current = currentCard();
    if (m_held) {
        if (event->key() == Qt::Key_Escape) {
            putDown();
            dismissExplanation();
        }
    } else if (event->key() == Qt::Key_Space) {
        selectNextWire();
    } else if (const auto wire = selectedWire(); deletes && wire) {
        emit disconnectRequested(wire->to);
    } else if (wire && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        const QPoint input = *positionOf({wire->to, Direction::Input});
        emit menuRequested(input, viewport()->mapToGlobal(mapFromScene(input)));
    } else if (deletes && current && event->modifiers().testFlag(Qt::ShiftModifier)) {
        emit removalRequested(QString(current->key()));
    } else if (deletes && current) {
        explain(
            current->area().bottomLeft(),
            tr("Delete disconnects a wire. Click one first, or press Space to step through this block's."),
            theme::Token::Accent);
    } else {
        CardCanvas::keyPressEvent(event);
    }
}

void DiagramCanvas::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton) {
        if (const auto socket = socketNear(event->pos(), std::nullopt)) {
            dismissExplanation();
            return pickUp(*socket);
        }
        const auto* under = static_cast<const BlockCard*>(cardAt(event->pos()));
        if (under && under->face().metered &&
            under->meterArea().adjusted(0, -4, 4, 4).contains(under->mapFromScene(mapToScene(event->pos()))))
            emit meterClicked(under->face().block);
    }
    CardCanvas::mousePressEvent(event);
}

void DiagramCanvas::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_held) {
        if (event->buttons() == Qt::NoButton)
            viewport()->setCursor(socketNear(event->pos(), std::nullopt) ? Qt::CrossCursor : Qt::ArrowCursor);
        return CardCanvas::mouseMoveEvent(event);
    }
    if (!viewport()->rect().contains(event->pos())) {
        holdStill();
        ensureVisible(QRectF(mapToScene(event->pos()), QSizeF(1, 1)), 0, 0);
    }
    const bool fromOutput = m_held->direction == Direction::Output;
    const auto target = socketNear(event->pos(), fromOutput ? Direction::Input : Direction::Output);
    const Result<void> allowed = target ? checkDrop(*target) : Result<void>();
    m_looseWire->stretch(*positionOf(*m_held),
                         target && allowed ? QPointF(*positionOf(*target)) : mapToScene(event->pos()),
                         fromOutput);
    if (allowed)
        dismissExplanation();
    else
        explain(*positionOf(*target), allowed.error());
}

void DiagramCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_held || event->button() != Qt::LeftButton)
        return CardCanvas::mouseReleaseEvent(event);
    const Socket held = *m_held;
    const bool fromOutput = held.direction == Direction::Output;
    const auto target = socketNear(event->pos(), fromOutput ? Direction::Input : Direction::Output);
    const Result<void> allowed = target ? checkDrop(*target) : Result<void>();
    putDown();
    if (!target)
        return;
    if (!allowed)
        return explain(*positionOf(*target), allowed.error());
    m_looseWire->drop();
    emit connectRequested(fromOutput ? held.pin : target->pin, fromOutput ? target->pin : held.pin);
}

} // namespace signalbox::widgets
