#include "model/reference/Fabric.h"

#include "model/reference/Unit.h"

#include <algorithm>

namespace signalbox::reference {

standard::Eui64 Fabric::newIdentifier()
{
    constexpr std::uint64_t locallyAdministered = 0x020000FFFE000000;
    while (!reserve({locallyAdministered + ++m_lastMadeUp})) {
    }
    return {locallyAdministered + m_lastMadeUp};
}

void Fabric::enrol(Unit& unit)
{
    m_units[unit.identifier()] = &unit;
}

void Fabric::withdraw(const Unit& unit)
{
    m_units.erase(unit.identifier());
}

Unit* Fabric::locate(const standard::UnitLocator& locator) const
{
    const auto found =
        locator.eui64 ? m_units.find(*locator.eui64) : std::ranges::find_if(m_units, [&](const auto& unit) {
            return unit.second->introduction().answersTo(locator);
        });
    return found == m_units.end() ? nullptr : found->second;
}

Cable& Fabric::add(Unit& from, BlockId fromPort, Unit& to, BlockId toPort)
{
    Cable& cable = *m_cables.emplace_back(std::make_shared<Cable>(
        m_traffic, PortAddress{from.id(), fromPort}, PortAddress{to.id(), toPort}, ++m_cablesEver));
    from.networkPorts().plug(fromPort, cable.link(0));
    to.networkPorts().plug(toPort, cable.link(1));
    return cable;
}

void Fabric::remove(const std::function<bool(PortAddress)>& goes)
{
    std::erase_if(m_cables, [&](const std::shared_ptr<Cable>& cable) {
        const CableInfo info = cable->info();
        if (!goes(info.from) && !goes(info.to))
            return false;
        for (const auto& [identifier, unit] : m_units) {
            if (unit->id() == info.from.unit || unit->id() == info.to.unit)
                unit->networkPorts().unplug(*cable->link(unit->id() == info.from.unit ? 0 : 1));
        }
        return true;
    });
}

} // namespace signalbox::reference
