#include "widgets/diagram/layout/LayeredLayout.h"

#include "widgets/canvas/FloorPlan.h"
#include "widgets/theme/Theme.h"

#include <QRect>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace signalbox::widgets {
namespace {

using CardIndex = std::size_t;
constexpr int leastColumnGap = 56;

/// Cards in the order that signal reaches them.
/// A loop, which a foreign unit may hold, is cut at its first card.
std::vector<CardIndex> flowOrder(const std::vector<std::vector<CardIndex>>& successors)
{
    std::vector<int> feeds(successors.size());
    for (const auto& targets : successors)
        for (const CardIndex target : targets)
            ++feeds[target];
    std::vector<CardIndex> order;
    for (CardIndex card = 0; card < feeds.size(); ++card)
        if (feeds[card] == 0)
            order.push_back(card);
    for (std::size_t next = 0; next < feeds.size(); ++next) {
        if (next == order.size()) {
            const auto stuck = std::ranges::find_if(feeds, [](int count) { return count > 0; });
            *stuck = 0;
            order.push_back(static_cast<CardIndex>(stuck - feeds.begin()));
        }
        for (const CardIndex target : successors[order[next]])
            if (--feeds[target] == 0)
                order.push_back(target);
    }
    return order;
}

std::vector<std::size_t> columnsOf(const std::vector<LayoutCard>& cards, const std::vector<LayoutWire>& wires)
{
    std::vector<std::vector<CardIndex>> successors(cards.size());
    for (const LayoutWire& wire : wires)
        successors[wire.from].push_back(wire.to);

    std::vector<std::size_t> column(cards.size());
    const bool hasLeft = std::ranges::count(cards, LayoutCard::Edge::Left, &LayoutCard::edge) > 0;
    for (CardIndex card = 0; card < cards.size(); ++card)
        column[card] = hasLeft && cards[card].edge != LayoutCard::Edge::Left ? 1 : 0;
    std::vector<bool> done(cards.size());
    for (const CardIndex card : flowOrder(successors)) {
        done[card] = true;
        for (const CardIndex target : successors[card])
            if (!done[target])
                column[target] = std::max(column[target], column[card] + 1);
    }
    const std::size_t last = std::ranges::max(column);
    for (CardIndex card = 0; card < cards.size(); ++card)
        if (cards[card].edge == LayoutCard::Edge::Right && successors[card].empty())
            column[card] = last;
    return column;
}

/// Sugiyama's method, with pins rather than centres as the ends of wires.
class Layering {
public:
    Layering(const std::vector<LayoutCard>& cards, const std::vector<LayoutWire>& wires) : m_cards(cards)
    {
        const std::vector<std::size_t> columns = columnsOf(cards, wires);
        m_columns.resize(std::ranges::max(columns) + 1);
        for (CardIndex card = 0; card < cards.size(); ++card)
            addSlot(columns[card], cards[card].size.height());
        for (const LayoutWire& wire : wires)
            if (columns[wire.from] < columns[wire.to])
                addWire(wire);
        for (auto& column : m_columns)
            stack(column);
    }

    std::vector<QPoint> solve()
    {
        // Leftwards first, so that sources take the order of the pins that they feed.
        for (int sweep = 0; sweep < 3; ++sweep) {
            for (std::size_t column = m_columns.size(); column-- > 0;)
                align(m_columns[column], &Slot::after);
            for (auto& column : m_columns)
                align(column, &Slot::before);
        }
        closeEmptyBands();
        return positions();
    }

private:
    struct Tie {
        std::size_t other;
        int otherOffset;
        int ownOffset;
    };
    /// A card, or the gap through which a long wire passes a column.
    struct Slot {
        std::size_t column = 0;
        int height = 0;
        int top = 0;
        std::vector<Tie> before;
        std::vector<Tie> after;
    };

    std::size_t addSlot(std::size_t column, int height)
    {
        m_columns[column].push_back(m_slots.size());
        m_slots.push_back({column, height});
        return m_slots.size() - 1;
    }

    void tie(std::size_t from, int fromOffset, std::size_t to, int toOffset)
    {
        m_slots[from].after.push_back({to, toOffset, fromOffset});
        m_slots[to].before.push_back({from, fromOffset, toOffset});
    }

    void addWire(const LayoutWire& wire)
    {
        std::pair end(wire.from, wire.fromOffset);
        for (std::size_t column = m_slots[wire.from].column + 1; column < m_slots[wire.to].column; ++column) {
            const auto [gap, isNew] = m_gapAfter.try_emplace(end, m_slots.size());
            if (isNew)
                tie(end.first, end.second, addSlot(column, 0), 0);
            end = {gap->second, 0};
        }
        tie(end.first, end.second, wire.to, wire.toOffset);
    }

    void align(std::vector<std::size_t>& column, std::vector<Tie> Slot::* side)
    {
        std::map<std::size_t, double> rank;
        for (const std::size_t index : column) {
            Slot& slot = m_slots[index];
            std::vector<int> wishes;
            double pull = 0;
            for (const Tie& tie : slot.*side) {
                wishes.push_back(m_slots[tie.other].top + tie.otherOffset - tie.ownOffset);
                pull += m_slots[tie.other].top + tie.otherOffset;
            }
            // The median, unlike the mean, makes at least one wire straight.
            std::ranges::sort(wishes);
            if (!wishes.empty())
                slot.top = wishes[(wishes.size() - 1) / 2];
            rank[index] =
                wishes.empty() ? slot.top + slot.height / 2.0 : pull / static_cast<double>(wishes.size());
        }
        const auto loose = std::ranges::stable_partition(column, [&](std::size_t index) {
            return !m_slots[index].before.empty() || !m_slots[index].after.empty();
        });
        std::ranges::stable_sort(column.begin(), loose.begin(), {},
                                 [&](std::size_t index) { return rank[index]; });
        stack({column.begin(), loose.begin()});
        for (auto slot = loose.begin(); slot != column.end(); ++slot)
            m_slots[*slot].top = slot == column.begin() ? 0 : m_slots[slot[-1]].top + pitch(slot[-1]);
    }

    int pitch(std::size_t slot) const { return m_slots[slot].height + cardClearance.height(); }

    /// Removes overlaps with the least movement, by pooling neighbours that collide.
    void stack(const std::vector<std::size_t>& column)
    {
        struct Pool {
            double sum;
            int count;
            double mean() const { return sum / count; }
        };
        std::vector<Pool> pools;
        int above = 0;
        for (const std::size_t index : column) {
            Pool pool{static_cast<double>(m_slots[index].top - above), 1};
            for (; !pools.empty() && pools.back().mean() > pool.mean(); pools.pop_back())
                pool = {pool.sum + pools.back().sum, pool.count + pools.back().count};
            pools.push_back(pool);
            above += pitch(index);
        }
        above = 0;
        auto index = column.begin();
        for (const Pool& pool : pools) {
            for (int member = 0; member < pool.count; ++member, ++index) {
                m_slots[*index].top = snapToGrid(pool.mean()) + above;
                above += pitch(*index);
            }
        }
    }

    /// Groups that one wire joins drift apart as each is straightened, and the space between shows nothing.
    void closeEmptyBands()
    {
        std::multimap<int, Slot*> byTop;
        for (Slot& slot : m_slots)
            byTop.emplace(slot.top, &slot);
        int floor = byTop.begin()->first;
        int lift = 0;
        for (const auto& [top, slot] : byTop) {
            lift += std::max(0, top - floor);
            floor = std::max(floor, top + slot->height + cardClearance.height());
            slot->top -= lift;
        }
    }

    /// Wide enough for the most wires that run side by side after this column.
    int gapAfter(const std::vector<std::size_t>& column) const
    {
        std::map<int, int> steps;
        for (const std::size_t index : column) {
            std::map<int, std::set<int>> reachOfPin;
            for (const Tie& tie : m_slots[index].after)
                reachOfPin[tie.ownOffset].insert(
                    {m_slots[index].top + tie.ownOffset, m_slots[tie.other].top + tie.otherOffset});
            for (const auto& [pin, reach] : reachOfPin) {
                ++steps[*reach.begin()];
                --steps[*reach.rbegin() + 1];
            }
        }
        int running = 0;
        int most = 0;
        for (const auto& [y, step] : steps)
            most = std::max(most, running += step);
        // Two columns are usually a switch, whose wires come and go with calls, so leave room for more.
        const int least = m_columns.size() == 2 ? 4 * leastColumnGap : leastColumnGap;
        return std::max(least, cardClearance.width() + most * theme::grid);
    }

    std::vector<QPoint> positions() const
    {
        std::vector<QPoint> corners(m_cards.size());
        int left = 0;
        for (const auto& column : m_columns) {
            int width = 0;
            for (const std::size_t index : column) {
                if (index < m_cards.size()) {
                    corners[index] = {left, m_slots[index].top};
                    width = std::max(width, m_cards[index].size.width());
                }
            }
            left += width + gapAfter(column);
        }
        return corners;
    }

    const std::vector<LayoutCard>& m_cards;
    std::vector<Slot> m_slots;
    std::vector<std::vector<std::size_t>> m_columns;
    std::map<std::pair<std::size_t, int>, std::size_t> m_gapAfter;
};

std::optional<QPoint> besideNeighbour(CardIndex card, QSize size, const std::vector<LayoutWire>& wires,
                                      const std::vector<QRect>& areas)
{
    for (const LayoutWire& wire : wires) {
        if (const QRect& source = areas[wire.from]; wire.to == card && source.isValid())
            return source.topLeft() +
                   QPoint(source.width() + leastColumnGap, wire.fromOffset - wire.toOffset);
        if (const QRect& target = areas[wire.to]; wire.from == card && target.isValid())
            return target.topLeft() + QPoint(-size.width() - leastColumnGap, wire.toOffset - wire.fromOffset);
    }
    return std::nullopt;
}

std::vector<QPoint> fitAmongPlaced(const std::vector<LayoutCard>& cards, const std::vector<LayoutWire>& wires)
{
    std::vector<CardIndex> order(cards.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](CardIndex card) {
        return std::pair(!cards[card].placed, cards[card].placed.value_or(QPoint()).y());
    });

    FloorPlan floor(cardClearance);
    std::vector<QRect> areas(cards.size());
    std::vector<QPoint> corners(cards.size());
    QRect bounds;
    for (const CardIndex index : order) {
        const LayoutCard& card = cards[index];
        QRect& area = areas[index];
        if (card.placed) {
            area = floor.firstFreeBelow({*card.placed, card.size});
        } else if (const auto beside = besideNeighbour(index, card.size, wires, areas)) {
            area = floor.nearestFree({*beside, card.size});
        } else {
            const int slack = bounds.width() - card.size.width();
            const int indent = card.edge == LayoutCard::Edge::Left    ? 0
                               : card.edge == LayoutCard::Edge::Right ? slack
                                                                      : slack / 2;
            area = floor.firstFreeBelow({snapToGrid(bounds.topLeft() + QPoint(indent, 0)), card.size});
        }
        floor.take(area);
        bounds |= area;
        corners[index] = area.topLeft();
    }
    return corners;
}

} // namespace

std::vector<QPoint> layOutCards(const std::vector<LayoutCard>& cards, const std::vector<LayoutWire>& wires)
{
    if (cards.empty())
        return {};
    if (std::ranges::any_of(cards, [](const LayoutCard& card) { return card.placed.has_value(); }))
        return fitAmongPlaced(cards, wires);
    return Layering(cards, wires).solve();
}

} // namespace signalbox::widgets
