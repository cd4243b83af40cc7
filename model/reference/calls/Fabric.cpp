#include "model/reference/calls/Fabric.h"

#include "model/audio/Engine.h"
#include "model/reference/Unit.h"

#include <algorithm>

namespace signalbox::reference {

namespace {

constexpr std::size_t longestSignallingLog = 5000;

} // namespace

PortAddress CableEnd::address() const
{
    return {unit->id(), port};
}

bool Cable::admitsCalls() const
{
    return up && std::ranges::all_of(ends, [](const CableEnd& end) {
               return end.unit->networkPorts().admitsCalls(end.port);
           });
}

Fabric::Fabric(Clock& clock, audio::Engine* engine)
    : m_clock(clock), m_engine(engine), m_delivery(clock, [this] { deliverDue(); })
{
}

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
    if (locator.eui64) {
        const auto found = m_units.find(*locator.eui64);
        return found == m_units.end() ? nullptr : found->second;
    }
    // A copy of a real plant has calls that name their sources by the addresses that they had there.
    const snmp::Endpoint wanted{QHostAddress(locator.host), locator.port.value_or(snmp::standardPort)};
    Unit* formerly = nullptr;
    for (const auto& [identifier, unit] : m_units) {
        if (unit->endpoint() == wanted)
            return unit;
        if (unit->fileAddress() == wanted.toString())
            formerly = unit;
    }
    return formerly;
}

std::shared_ptr<Cable> Fabric::add(const std::array<CableEnd, 2>& ends)
{
    auto cable =
        std::make_shared<Cable>(Cable{.ends = ends, .line = std::make_shared<Line>(Line{++m_cablesEver})});
    m_cables.push_back(cable);
    for (const CableEnd& end : ends)
        end.unit->networkPorts().plug(end.port, cable);
    refresh(*cable);
    return cable;
}

void Fabric::remove(const std::shared_ptr<Cable>& cable)
{
    cable->removed = true;
    refresh(*cable);
    for (const CableEnd& end : cable->ends)
        end.unit->networkPorts().plug(end.port, nullptr);
    std::erase(m_cables, cable);
}

void Fabric::refresh(Cable& cable)
{
    const bool up =
        !cable.removed && !cable.faults.pulled && std::ranges::all_of(cable.ends, [](const CableEnd& end) {
            return end.unit->isRunning() && end.unit->networkPorts().wantsLink(end.port);
        });
    if (m_engine) {
        m_engine->post([line = cable.line, up, faults = cable.faults] {
            *line = {line->seed, up, faults.loss, faults.damage};
        });
    }
    if (std::exchange(cable.up, up) == up)
        return;
    std::erase_if(m_deliveries, [&](const Delivery& delivery) { return delivery.cable.get() == &cable; });
    for (const CableEnd& end : cable.ends)
        end.unit->networkPorts().linkChanged(end.port);
}

void Fabric::refreshCablesOf(Unit& unit)
{
    // A unit without network ports cannot list the cables that lead to it.
    const bool lists = unit.layout() != standard::Layout::None;
    for (const auto& cable : lists ? unit.networkPorts().cables() : m_cables) {
        if (cable->ends[0].unit == &unit || cable->ends[1].unit == &unit)
            refresh(*cable);
    }
}

void Fabric::send(Unit& from, BlockId port, const standard::signalling::Message& message, Circuit circuit)
{
    const std::shared_ptr<Cable> cable = from.networkPorts().cableIn(port);
    if (!cable || !cable->up)
        return;
    const CableEnd& to = cable->farFrom(from);
    const QByteArray octets = message.encode();
    m_log.push_back({m_log.empty() ? 1 : m_log.back().serial + 1,
                     m_clock.wallTime(),
                     {from.id(), port},
                     to.address(),
                     octets});
    if (m_log.size() > longestSignallingLog)
        m_log.pop_front();

    circuit.cables.push_back(cable);
    m_deliveries.push_back({m_clock.now() + transit, cable, to, octets, std::move(circuit)});
    if (!m_delivery.isActive())
        m_delivery.start(transit);
}

void Fabric::deliverFirst()
{
    const Delivery delivery = std::move(m_deliveries.front());
    m_deliveries.pop_front();
    if (const auto message = standard::signalling::Message::decode(delivery.octets))
        delivery.to.unit->router().receive(delivery.to.port, *message, delivery.circuit);
}

void Fabric::deliverDue()
{
    while (!m_deliveries.empty() && m_deliveries.front().due <= m_clock.now())
        deliverFirst();
    if (!m_deliveries.empty())
        m_delivery.start(transit);
}

void Fabric::flush()
{
    while (!m_deliveries.empty())
        deliverFirst();
}

} // namespace signalbox::reference
