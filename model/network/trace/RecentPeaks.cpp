#include "model/network/trace/RecentPeaks.h"

#include "model/network/Terminal.h"

#include <algorithm>

namespace signalbox::network {

RecentPeaks::RecentPeaks(Terminal& terminal) : m_terminal(terminal)
{
    for (const Unit* unit : terminal.units())
        listen(unit->id());
    connect(&terminal, &Terminal::unitAdded, this, &RecentPeaks::listen);
}

void RecentPeaks::listen(UnitId id)
{
    const Unit* unit = m_terminal.unit(id);
    connect(unit, &Unit::levelsArrived, this, [this, unit](standard::BlockId port) {
        const PortLevels& levels = *unit->levels(port);
        const Duration::rep number = levels.received.time_since_epoch().count() / 1000;
        auto& seconds = m_ports[{unit->id(), port}];
        Second& second = seconds.at(static_cast<std::size_t>(number) % seconds.size());
        if (second.number != number)
            second = {number};
        for (const standard::Level peak : levels.peaks)
            second.peak = std::max(second.peak, peak);
    });
}

std::optional<standard::Level> RecentPeaks::at(BlockRef port) const
{
    const Unit& unit = *m_terminal.unit(port.unit);
    const PortLevels* levels = unit.levels(port.block);
    if (!levels || unit.metering() != Metering::Live ||
        m_terminal.clock().now() - levels->received > 2 * span)
        return std::nullopt;
    standard::Level highest =
        levels->peaks.empty() ? standard::Level::off() : std::ranges::max(levels->peaks);
    if (const auto heard = m_ports.find(port); heard != m_ports.end()) {
        const Duration::rep latest = levels->received.time_since_epoch().count() / 1000;
        for (const Second& second : heard->second)
            if (latest - second.number < std::ssize(heard->second))
                highest = std::max(highest, second.peak);
    }
    return highest;
}

} // namespace signalbox::network
