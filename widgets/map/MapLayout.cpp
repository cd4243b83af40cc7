#include "widgets/map/MapLayout.h"

#include "widgets/canvas/FloorPlan.h"

#include <QRect>

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <map>
#include <numbers>
#include <numeric>
#include <set>

namespace signalbox::widgets {
namespace {

using Neighbours = std::vector<std::set<std::size_t>>;
/// A place in a space where every card is a disc of diameter 1.
using Site = std::complex<double>;

constexpr double fullTurn = 2 * std::numbers::pi;
constexpr QSize sitePitch(232, 144);

/// std::abs() guards against overflow, at ten times the cost.
double lengthOf(Site site)
{
    return std::sqrt(site.real() * site.real() + site.imag() * site.imag());
}

QPoint cornerAt(Site site)
{
    return snapToGrid(QPointF(site.real() * sitePitch.width(), site.imag() * sitePitch.height()));
}

/// Units in order of hops from the first ones, passing only those not yet seen.
std::vector<std::size_t> spreadFrom(std::vector<std::size_t> order, const Neighbours& neighbours,
                                    std::vector<bool>& seen)
{
    for (const std::size_t unit : order)
        seen[unit] = true;
    for (std::size_t next = 0; next < order.size(); ++next) {
        for (const std::size_t other : neighbours[order[next]]) {
            if (!seen[other])
                order.push_back(other);
            seen[other] = true;
        }
    }
    return order;
}

/// One connected part of the network. Hubs are laid out by stress majorisation, and leaves fan out from them.
class Island {
public:
    Island(const std::vector<std::size_t>& units, const Neighbours& neighbours)
    {
        std::map<std::size_t, std::size_t> hubOf;
        for (const std::size_t unit : units) {
            if (unit == units.front() || neighbours[unit].size() > 1) {
                hubOf[unit] = m_hubs.size();
                m_hubs.push_back({unit});
            }
        }
        for (Hub& hub : m_hubs) {
            for (const std::size_t other : neighbours[hub.unit]) {
                if (hubOf.contains(other))
                    hub.trunks.push_back(hubOf[other]);
                else
                    hub.leaves.push_back(other);
            }
        }
        seed();
        relax();
        separate();
        level();
    }

    std::vector<std::pair<std::size_t, Site>> sites() const
    {
        std::vector<std::pair<std::size_t, Site>> all;
        all.reserve(m_hubs.size());
        for (const Hub& hub : m_hubs)
            all.emplace_back(hub.unit, hub.site);
        for (const Hub& hub : m_hubs)
            fanOut(hub, all);
        return all;
    }

private:
    struct Hub {
        std::size_t unit;
        std::vector<std::size_t> trunks;
        std::vector<std::size_t> leaves;
        Site site;

        /// A few leaves fit on the far side of a hub; more need room all round it.
        double room() const
        {
            return leaves.size() <= 5 ? 0.8 : 1.0 + static_cast<double>(leaves.size() + trunks.size()) / 5.5;
        }
    };

    /// A radial tree, which has no crossings for the relaxation to get stuck on.
    void seed()
    {
        const std::size_t count = m_hubs.size();
        std::vector<std::size_t> parent(count);
        std::vector<double> weight(count, 1);
        for (std::size_t hub = count; hub-- > 1;) {
            parent[hub] = std::ranges::min(m_hubs[hub].trunks);
            weight[parent[hub]] += weight[hub];
        }
        std::vector<double> nextAngle(count, 0);
        std::vector<double> radius(count, 0);
        for (std::size_t hub = 1; hub < count; ++hub) {
            const double wedge = fullTurn * weight[hub] / weight[0];
            nextAngle[hub] = nextAngle[parent[hub]];
            nextAngle[parent[hub]] += wedge;
            radius[hub] = radius[parent[hub]] + m_hubs[hub].room() + m_hubs[parent[hub]].room();
            m_hubs[hub].site = std::polar(radius[hub], nextAngle[hub] + wedge / 2);
        }
    }

    std::vector<double> distancesFrom(std::size_t origin) const
    {
        std::vector<double> distance(m_hubs.size(), std::numeric_limits<double>::infinity());
        distance[origin] = 0;
        std::vector<std::size_t> order{origin};
        for (std::size_t next = 0; next < order.size(); ++next) {
            const Hub& hub = m_hubs[order[next]];
            // A hub with many trunks needs them longer, for their far ends to fit side by side.
            for (const std::size_t other : hub.trunks) {
                if (std::isinf(distance[other])) {
                    const auto crowd =
                        static_cast<double>(std::max(hub.trunks.size(), m_hubs[other].trunks.size()));
                    distance[other] = distance[order[next]] +
                                      (hub.room() + m_hubs[other].room()) * std::max(1.0, crowd / 4);
                    order.push_back(other);
                }
            }
        }
        return distance;
    }

    /// Each round looks at every pair of hubs.
    std::size_t affordableRounds() const
    {
        constexpr std::size_t pairBudget = 400'000;
        return std::min<std::size_t>(200, pairBudget / (m_hubs.size() * m_hubs.size()));
    }

    void relax()
    {
        const std::size_t count = m_hubs.size();
        const std::size_t rounds = affordableRounds();
        if (count < 2 || rounds == 0)
            return;
        std::vector<std::vector<double>> distances(count);
        for (std::size_t hub = 0; hub < count; ++hub)
            distances[hub] = distancesFrom(hub);
        for (std::size_t round = 0; round < rounds; ++round) {
            for (std::size_t hub = 0; hub < count; ++hub) {
                Site sum;
                double weights = 0;
                for (std::size_t other = 0; other < count; ++other) {
                    if (other == hub)
                        continue;
                    const double wanted = distances[hub][other];
                    const Site away = m_hubs[hub].site - m_hubs[other].site;
                    const double weight = 1 / (wanted * wanted);
                    sum += (m_hubs[other].site + away * (wanted / std::max(lengthOf(away), 1e-6))) * weight;
                    weights += weight;
                }
                m_hubs[hub].site = sum / weights;
            }
        }
    }

    /// The relaxation crowds the outer hubs of a big tree, and their fans would run into each other.
    void separate()
    {
        std::vector<double> rooms(m_hubs.size());
        std::ranges::transform(m_hubs, rooms.begin(), &Hub::room);
        bool crowded = true;
        for (std::size_t round = 0; crowded && round < affordableRounds(); ++round) {
            crowded = false;
            for (std::size_t hub = 0; hub < m_hubs.size(); ++hub) {
                for (std::size_t other = 0; other < hub; ++other) {
                    const Site away = m_hubs[hub].site - m_hubs[other].site;
                    const double overlap = rooms[hub] + rooms[other] - lengthOf(away);
                    if (overlap < 0.1)
                        continue;
                    const Site push = std::polar(overlap / 2, std::arg(away));
                    m_hubs[hub].site += push;
                    m_hubs[other].site -= push;
                    crowded = true;
                }
            }
        }
    }

    /// Turns the first hub to the top, or to the left where there are only two.
    void level()
    {
        Site centre;
        for (const Hub& hub : m_hubs)
            centre += hub.site / static_cast<double>(m_hubs.size());
        const double bearing = m_hubs.size() == 2 ? fullTurn / 2 : -fullTurn / 4;
        const Site turn = std::polar(1.0, bearing - std::arg(m_hubs.front().site - centre));
        for (Hub& hub : m_hubs)
            hub.site = (hub.site - centre) * turn;
    }

    /// Shares the leaves among the arcs between trunks, always to the arc that leaves them most room.
    void fanOut(const Hub& hub, std::vector<std::pair<std::size_t, Site>>& all) const
    {
        struct Arc {
            double start, span;
            int leaves = 0;
        };
        std::set<double> bearings;
        for (const std::size_t other : hub.trunks)
            bearings.insert(std::arg(m_hubs[other].site - hub.site));
        std::vector<Arc> arcs;
        for (auto bearing = bearings.begin(); bearing != bearings.end(); ++bearing) {
            const double end =
                std::next(bearing) == bearings.end() ? *bearings.begin() + fullTurn : *std::next(bearing);
            arcs.push_back({*bearing, end - *bearing});
        }
        if (arcs.empty()) {
            const double step = fullTurn / std::max(1.0, static_cast<double>(hub.leaves.size()));
            arcs.push_back({-step, fullTurn + step});
        }
        double tightest = fullTurn;
        for (std::size_t leaf = 0; leaf < hub.leaves.size(); ++leaf) {
            Arc& arc = *std::ranges::max_element(
                arcs, {}, [](const Arc& each) { return each.span / (each.leaves + 2); });
            tightest = arc.span / (++arc.leaves + 1);
        }
        const double radius = std::max(1.25, 1.1 / tightest);
        auto leaf = hub.leaves.begin();
        for (const Arc& arc : arcs)
            for (int place = 1; place <= arc.leaves; ++place)
                all.emplace_back(
                    *leaf++, hub.site + std::polar(radius, arc.start + arc.span * place / (arc.leaves + 1)));
    }

    std::vector<Hub> m_hubs;
};

class MapPlanner {
public:
    MapPlanner(std::size_t count, const std::vector<MapEdge>& cables)
        : m_neighbours(count), m_areas(count), m_seen(count)
    {
        for (const auto& [from, to] : cables) {
            if (from != to) {
                m_neighbours[from].insert(to);
                m_neighbours[to].insert(from);
            }
        }
    }

    void keepPlaced(const std::vector<std::optional<QPoint>>& placed)
    {
        std::vector<std::size_t> kept;
        for (std::size_t unit = 0; unit < placed.size(); ++unit) {
            if (placed[unit]) {
                put(unit, {*placed[unit], unitCardSize});
                kept.push_back(unit);
            }
        }
        for (const std::size_t unit : spreadFrom(kept, m_neighbours, m_seen))
            if (!placed[unit])
                put(unit, m_floor.nearestFree(besideNeighbours(unit)));
    }

    /// Whatever has no cable to a placed unit goes in rows underneath, the best connected first.
    void addIslands()
    {
        std::vector<std::size_t> roots(m_seen.size());
        std::iota(roots.begin(), roots.end(), 0);
        std::ranges::stable_sort(roots, std::greater(),
                                 [&](std::size_t unit) { return m_neighbours[unit].size(); });
        const int rowWidth = sitePitch.width() * std::max(4, static_cast<int>(std::sqrt(roots.size())));
        constexpr int gap = 48;
        QPoint cursor(m_bounds.left(), m_bounds.bottom() + 1 + gap);
        for (const std::size_t root : roots) {
            if (m_seen[root])
                continue;
            const auto sites = Island(spreadFrom({root}, m_neighbours, m_seen), m_neighbours).sites();
            QRect extent;
            for (const auto& [unit, site] : sites)
                extent |= QRect(cornerAt(site), unitCardSize);
            if (cursor.x() + extent.width() > m_bounds.left() + std::max(rowWidth, m_bounds.width()))
                cursor = {m_bounds.left(), m_bounds.bottom() + 1 + gap};
            for (const auto& [unit, site] : sites)
                put(unit, m_floor.nearestFree({cornerAt(site) - extent.topLeft() + cursor, unitCardSize}));
            cursor.rx() += extent.width() + gap;
        }
    }

    std::vector<QPoint> corners() const
    {
        std::vector<QPoint> all(m_areas.size());
        std::ranges::transform(m_areas, all.begin(), &QRect::topLeft);
        return all;
    }

private:
    void put(std::size_t unit, const QRect& area)
    {
        m_areas[unit] = area;
        m_floor.take(area);
        m_bounds |= area;
    }

    /// A step from a placed neighbour, in the direction furthest from that neighbour's other cables.
    QRect besideNeighbours(std::size_t unit) const
    {
        const auto isPlaced = [&](std::size_t other) { return m_areas[other].isValid(); };
        const std::size_t anchor = *std::ranges::find_if(m_neighbours[unit], isPlaced);
        constexpr int directions = 16;
        QRect best;
        double bestScore = -1;
        for (int direction = 0; direction < directions; ++direction) {
            const Site step = std::polar(1.25, fullTurn * direction / directions);
            const QRect area = m_areas[anchor].translated(cornerAt(step));
            double score = fullTurn / 2;
            for (const std::size_t other : m_neighbours[anchor]) {
                const QPointF offset = m_areas[other].topLeft() - m_areas[anchor].topLeft();
                if (isPlaced(other))
                    score = std::min(score, std::abs(std::arg(Site(offset.x() / sitePitch.width(),
                                                                   offset.y() / sitePitch.height()) /
                                                              step)));
            }
            score += m_floor.isFree(area) ? 1 : 0;
            if (score > bestScore) {
                best = area;
                bestScore = score;
            }
        }
        return best;
    }

    Neighbours m_neighbours;
    std::vector<QRect> m_areas;
    std::vector<bool> m_seen;
    FloorPlan m_floor{unitClearance};
    QRect m_bounds;
};

} // namespace

std::vector<QPoint> layOutMap(const std::vector<std::optional<QPoint>>& placed,
                              const std::vector<MapEdge>& cables)
{
    MapPlanner planner(placed.size(), cables);
    planner.keepPlaced(placed);
    planner.addIslands();
    return planner.corners();
}

} // namespace signalbox::widgets
