#include "widgets/map/MapCanvas.h"

#include "widgets/canvas/FloorPlan.h"
#include "widgets/map/CableItem.h"
#include "widgets/map/MapLayout.h"

#include <QGraphicsLineItem>
#include <QKeyEvent>

#include <algorithm>
#include <set>
#include <utility>

namespace signalbox::widgets {

MapCanvas::MapCanvas(Clock& clock, QWidget* parent) : CardCanvas(clock, unitClearance, parent)
{
    setAccessibleName(tr("Network map"));
    setViewportUpdateMode(SmartViewportUpdate);
}

void MapCanvas::present(const MapPicture& picture, const Placement& placed)
{
    const bool unitsChanged = reconcileCards(picture.units);
    const bool cablesChanged = reconcileCables(picture.cables);
    place(placed, unitsChanged || cablesChanged);
}

bool MapCanvas::reconcileCards(const std::vector<UnitFace>& units)
{
    const std::vector<UnitCard*> before = std::exchange(m_order, {});
    std::set<QString> keys;
    for (const UnitFace& face : units) {
        if (!card(face.key))
            addCard(new UnitCard(face));
        m_order.push_back(unitCard(face.key));
        m_order.back()->setFace(face);
        keys.insert(face.key);
    }
    const bool changed = before != m_order;
    removeCardsExcept([&](const QString& key) { return keys.contains(key); });
    return changed;
}

bool MapCanvas::reconcileCables(const std::vector<CableFace>& cables)
{
    bool changed = false;
    auto unclaimed = std::exchange(m_cables, {});
    for (const CableFace& face : cables) {
        if (!card(face.from) || !card(face.to))
            continue;
        m_cables.insert(unclaimed.extract(face.key));
        CableItem*& item = m_cables[face.key];
        if (!item) {
            item = new CableItem;
            scene()->addItem(item);
        }
        changed |= item->face().from != face.from || item->face().to != face.to;
        item->setFace(face);
    }
    for (const auto& [key, item] : unclaimed)
        delete item;
    return changed || !unclaimed.empty();
}

Placement MapCanvas::layOut(const Placement& placed) const
{
    std::vector<std::optional<QPoint>> kept;
    std::map<QString, std::size_t> indexOf;
    for (const UnitCard* item : m_order) {
        indexOf[item->key()] = kept.size();
        const auto corner = placed.find(item->key());
        kept.push_back(corner == placed.end() ? std::nullopt : std::optional(corner->second));
    }
    std::vector<MapEdge> edges;
    edges.reserve(m_cables.size());
    for (const auto& [key, item] : m_cables)
        edges.emplace_back(indexOf[item->face().from], indexOf[item->face().to]);
    const std::vector<QPoint> corners = layOutMap(kept, edges);
    Placement result;
    for (const auto& [key, index] : indexOf)
        result[key] = corners[index];
    return result;
}

void MapCanvas::followCards(bool)
{
    std::map<std::pair<QString, QString>, std::vector<CableItem*>> bundles;
    for (const auto& [key, item] : m_cables)
        bundles[std::minmax(item->face().from, item->face().to)].push_back(item);
    for (const auto& [ends, bundle] : bundles) {
        const auto count = static_cast<qreal>(bundle.size());
        const qreal pitch = std::min(16.0, 48 / count);
        qreal offset = -pitch * (count - 1) / 2;
        for (CableItem* item : bundle) {
            const CableFace& face = item->face();
            item->span(card(face.from)->area(), card(face.to)->area(),
                       face.from == ends.first ? offset : -offset);
            offset += pitch;
        }
    }
}

const CableItem* MapCanvas::selectedCable() const
{
    const auto selected = scene()->selectedItems();
    return selected.size() == 1 ? dynamic_cast<const CableItem*>(selected.front()) : nullptr;
}

void MapCanvas::selectNextCable()
{
    if (const Card* current = currentCard())
        m_steppingFrom = current->key();
    std::vector<CableItem*> attached;
    for (const auto& [key, item] : m_cables)
        if (item->face().from == m_steppingFrom || item->face().to == m_steppingFrom)
            attached.push_back(item);
    const auto selected = std::ranges::find_if(attached, &QGraphicsItem::isSelected);
    const auto next = selected == attached.end() ? attached.begin() : std::next(selected);
    scene()->clearSelection();
    if (next == attached.end())
        return setCurrent(m_steppingFrom);
    (*next)->setSelected(true);
}

void MapCanvas::dropCable()
{
    delete std::exchange(m_looseCable, nullptr);
}

void MapCanvas::keyPressEvent(QKeyEvent* event)
{
    const bool deletes = event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace;
    const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape && m_looseCable)
        dropCable();
    else if (event->key() == Qt::Key_Space)
        selectNextCable();
    else if (deletes && event->modifiers().testFlag(Qt::ShiftModifier))
        emit removalRequested();
    else if (const CableItem* cable = selectedCable(); cable && enters)
        emit menuRequested(cable->line().center(),
                           viewport()->mapToGlobal(mapFromScene(cable->line().center())));
    else
        CardCanvas::keyPressEvent(event);
}

void MapCanvas::mousePressEvent(QMouseEvent* event)
{
    const QPointF point = mapToScene(event->pos());
    const auto* under = static_cast<const UnitCard*>(cardAt(event->pos()));
    if (event->button() != Qt::LeftButton || !under || !under->face().takesCables ||
        !under->cableHandle().contains(under->mapFromScene(point)))
        return CardCanvas::mousePressEvent(event);
    dropCable();
    m_cableFrom = under->key();
    m_looseCable = scene()->addLine({point, point}, QPen(theme::colour(theme::Token::Accent), 2));
    m_looseCable->setZValue(3);
}

void MapCanvas::mouseMoveEvent(QMouseEvent* event)
{
    if (m_looseCable)
        m_looseCable->setLine({m_looseCable->line().p1(), mapToScene(event->pos())});
    else
        CardCanvas::mouseMoveEvent(event);
}

void MapCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_looseCable || event->button() != Qt::LeftButton)
        return CardCanvas::mouseReleaseEvent(event);
    dropCable();
    if (const Card* target = cardAt(event->pos()); target && target->key() != m_cableFrom)
        emit cableRequested(m_cableFrom, QString(target->key()));
    else
        explain(mapToScene(event->pos()), tr("Drag to another unit to add a cable."), theme::Token::Accent);
}

/// From far away, trouble and then switches keep a name of readable size, as far as there is room. The units
/// in trouble at one location share a label, so that a large outage does not bury the map.
void MapCanvas::drawForeground(QPainter* painter, const QRectF&)
{
    if (zoom() >= UnitCard::leastZoomForName)
        return;
    painter->save();
    const QTransform toScreen = painter->worldTransform();
    painter->resetTransform();
    FloorPlan floor({8, 4});
    const auto label = [&](const UnitCard& item, const Badge& badge) {
        QRect area({}, pillSize(badge).toSize());
        area.moveCenter(toScreen.map(item.area().center()) - QPoint(0, 14));
        if (!floor.isFree(area))
            return;
        floor.take(area);
        if (area.intersects(painter->viewport()))
            paintPill(*painter, area.topLeft(), badge);
    };
    std::map<QString, std::vector<const UnitCard*>> troubled;
    for (const UnitCard* item : m_order)
        if (const UnitFace& face = item->face(); face.badge.isTrouble())
            troubled[face.location.isEmpty() ? face.key : face.location].push_back(item);
    for (const auto& [location, items] : troubled) {
        const UnitCard* worst = *std::ranges::max_element(items, {}, [](const UnitCard* item) {
            return std::pair(item->face().badge.tone == theme::Token::Failure, item->face().isSwitch);
        });
        const UnitFace& face = worst->face();
        const QString others = items.size() > 1 ? QStringLiteral(" +%L1").arg(items.size() - 1) : QString();
        label(*worst, {face.badge.icon, face.name + others, face.badge.tone});
    }
    for (const UnitCard* item : m_order)
        if (item->face().isSwitch)
            label(*item, {{}, item->face().name});
    painter->restore();
}

} // namespace signalbox::widgets
