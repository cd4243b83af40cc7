#include "model/reference/calls/Routing.h"

#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"

#include <algorithm>
#include <unordered_map>

namespace signalbox::reference {

namespace {

/// Cables to where the flow can be had, then cables from there to its source.
using Distance = std::pair<std::size_t, std::size_t>;

/// A breadth-first search outwards from every place that has the source, which does not pass through `asker`.
std::unordered_map<Unit*, Distance> distancesTo(const SourceId& source, Unit& asker)
{
    std::unordered_map<Unit*, Distance> distances;
    std::vector<Unit*> queue;
    for (const auto& [identifier, unit] : asker.surroundings().fabric.units()) {
        const auto cables =
            unit->isSwitch() && unit != &asker ? unit->router().cablesFrom(source) : std::nullopt;
        if (identifier == source.unit || cables) {
            distances[unit] = {0, cables.value_or(0)};
            queue.push_back(unit);
        }
    }
    std::ranges::stable_sort(queue, {}, [&](Unit* unit) { return distances[unit]; });

    for (std::size_t done = 0; done < queue.size(); ++done) {
        Unit& unit = *queue[done];
        const Distance onwards{distances[&unit].first + 1, distances[&unit].second};
        for (const auto& cable : unit.networkPorts().cables()) {
            Unit* const neighbour = cable->farFrom(unit).unit;
            if (neighbour != &asker && !distances.contains(neighbour) && cable->admitsCalls()) {
                distances[neighbour] = onwards;
                queue.push_back(neighbour);
            }
        }
    }
    return distances;
}

} // namespace

BlockId nextHop(Unit& from, const SourceId& source, const std::set<BlockId>& excluded, BlockId preferred)
{
    const auto distances = distancesTo(source, from);
    std::optional<std::tuple<bool, Distance, BlockId>> best;
    for (const auto& cable : from.networkPorts().cables()) {
        const CableEnd& partner = cable->farFrom(from);
        const BlockId port = cable->farFrom(*partner.unit).port;
        const auto distance = distances.find(partner.unit);
        if (distance == distances.end() || excluded.contains(port) || !cable->admitsCalls())
            continue;
        if (const std::tuple candidate{port != preferred, distance->second, port}; !best || candidate < *best)
            best = candidate;
    }
    return best ? std::get<BlockId>(*best) : BlockId();
}

} // namespace signalbox::reference
