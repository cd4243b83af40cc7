#include "model/reference/Plant.h"
#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/reference/file/Identifiers.h"
#include "model/reference/file/UnitPlan.h"

namespace signalbox::reference {

namespace {

Result<std::shared_ptr<Cable>> cableAt(const Fabric& fabric, PortAddress end)
{
    // Newest first: loading a file looks for each cable just after adding it.
    const auto& cables = fabric.cables();
    const auto found = std::find_if(cables.rbegin(), cables.rend(), [end](const auto& cable) {
        return cable->info().from == end || cable->info().to == end;
    });
    if (found != cables.rend())
        return *found;
    return failure(Plant::tr("There is no cable in that port."));
}

/// Checks that a cable can be plugged in there, without changing anything.
Result<void> checkCableEnd(Unit& unit, BlockId port)
{
    if (port.isNull())
        return {};
    const QString number = QString::number(port.value);
    if (!unit.networkPorts().contains(port))
        return failure(Plant::tr("Block %1 of %2 is not a network port.").arg(number, unit.name()));
    if (unit.objects().contains(obj::trunkAddress(port)))
        return failure(
            Plant::tr("Port %1 of %2 has a trunk, so it cannot have a cable.").arg(number, unit.name()));
    if (unit.networkPorts().at(port).link())
        return failure(Plant::tr("Port %1 of %2 already has a cable.").arg(number, unit.name()));
    return {};
}

} // namespace

Result<UnitInfo> Plant::addUnit(const QString& name, const QString& location, int networkPorts)
{
    constexpr int mostPorts = 256;
    if (networkPorts < 0 || networkPorts > mostPorts)
        return failure(tr("A unit can have up to %1 network ports.").arg(mostPorts));
    standard::NetworkFile::Unit description;
    description.objects.set(obj::unitName().to(name));
    description.objects.set(obj::unitLocation().to(location));
    for (std::uint32_t port = 1; std::cmp_less_equal(port, networkPorts); ++port)
        description.objects.set(obj::nPortBarred(BlockId{port}).to(false));
    // Beyond a trunk, the numbers of this plant's own are other plants' too.
    if (m_hasTrunks)
        description.objects.set(obj::unitIdentifier().to(randomIdentifier().toOctets()));
    auto plan = planUnit(description, {});
    if (!plan)
        return failure(plan.error());

    auto unit = std::make_unique<Unit>(m_nextId, std::move(*plan), *m_surroundings);
    if (const auto listening = unit->listen(0); !listening)
        return failure(listening.error());
    unit->start();
    return (m_units[m_nextId++] = std::move(unit))->info();
}

Result<void> Plant::removeUnit(UnitId id)
{
    return find(id).map([&](Unit* unit) {
        unit->stop();
        m_surroundings->fabric.remove([id](PortAddress end) { return end.unit == id; });
        m_units.erase(id);
    });
}

Result<void> Plant::setRunning(UnitId id, bool running)
{
    return find(id).map([&](Unit* unit) {
        running ? unit->start() : unit->stop();
        if (running)
            m_surroundings->fabric.traffic().flush();
    });
}

Result<void> Plant::restart(UnitId id)
{
    return setRunning(id, false).and_then([&] { return setRunning(id, true); });
}

Result<BlockId> Plant::addBlock(UnitId id, const NewBlock& block)
{
    return find(id).and_then([&](Unit* unit) { return unit->addBlock(block); });
}

Result<void> Plant::removeBlock(UnitId id, BlockId block)
{
    return find(id).and_then([&](Unit* unit) { return unit->removeBlock(block); });
}

std::vector<CableInfo> Plant::cables() const
{
    std::vector<CableInfo> all;
    for (const auto& cable : m_surroundings->fabric.cables())
        all.push_back(cable->info());
    return all;
}

Result<CableInfo> Plant::addCable(PortAddress from, PortAddress to)
{
    struct CableEnd {
        Unit* unit = nullptr;
        BlockId port;
    };
    std::array<CableEnd, 2> ends;
    for (const auto& [end, address] : {std::pair(&ends[0], from), std::pair(&ends[1], to)}) {
        const auto unit = find(address.unit);
        if (!unit)
            return failure(unit.error());
        if (const auto free = checkCableEnd(**unit, address.block); !free)
            return failure(free.error());
        *end = {*unit, address.block};
    }
    if (from.unit == to.unit)
        return failure(tr("A cable cannot join a unit to itself."));
    if (ends[0].unit->layout() == standard::Layout::None)
        std::swap(ends[0], ends[1]);
    if (ends[0].unit->layout() == standard::Layout::None)
        return failure(tr("Neither unit can have a network port, since their layout is \"none\"."));
    for (CableEnd& end : ends) {
        if (end.port.isNull())
            end.port = end.unit->freeNetworkPort();
    }
    const CableInfo added =
        m_surroundings->fabric.add(*ends[0].unit, ends[0].port, *ends[1].unit, ends[1].port).info();
    m_surroundings->fabric.traffic().flush();
    return added;
}

Result<void> Plant::removeCable(PortAddress end)
{
    Fabric& fabric = m_surroundings->fabric;
    return cableAt(fabric, end).map([&](const auto& cable) {
        const CableInfo info = cable->info();
        fabric.remove([&](PortAddress each) { return each == info.from; });
    });
}

Result<void> Plant::setCableFaults(PortAddress end, const CableFaults& faults)
{
    const auto isChance = [](double value) { return value >= 0 && value <= 1; };
    if (!isChance(faults.loss) || !isChance(faults.damage))
        return failure(tr("The chance of losing or damaging a cell must be from 0 to 1."));
    Fabric& fabric = m_surroundings->fabric;
    return cableAt(fabric, end).map([&](const auto& cable) {
        const bool wasUp = cable->isUp();
        cable->setFaults(faults);
        if (!wasUp && cable->isUp())
            fabric.traffic().flush();
    });
}

} // namespace signalbox::reference
