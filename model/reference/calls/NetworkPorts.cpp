#include "model/reference/calls/NetworkPorts.h"

#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"

namespace signalbox::reference {

using standard::PortState;

namespace {

/// How often a closing port looks for calls, and how long a link takes to come back.
constexpr Duration portLookPeriod{50};

} // namespace

void NetworkPorts::add(BlockId id)
{
    UnitObjects& objects = m_unit.objects();
    Port& port = m_ports.try_emplace(id, m_unit.clock(), [this, id] { look(id); }).first->second;
    const PortState given = objects.get(obj::nPortState(id));
    port.mode = given == PortState::Disabled || given == PortState::Closing ? Mode::Disabled : Mode::Open;

    objects.set(obj::blockType(id), standard::blockTypeOf(BlockKind::NetworkPort, m_unit.layout()));
    objects.setDefault(obj::nPortName(id), QStringLiteral("Port %1").arg(id.value));
    objects.setDefault(obj::nPortBarred(id), false);
    // A port has no hardware address, so it goes by its unit and its block.
    objects.setDefault(obj::nPortAddressType(id), standard::addressDomain());
    objects.setDefault(obj::nPortAddress(id),
                       standard::SourceAddress{{.eui64 = m_unit.identifier()}, id}.encode());
    objects.set(obj::nPortPAddrType(id), standard::addressDomain());
    show(id);
}

void NetworkPorts::remove(BlockId id)
{
    if (const auto cable = cableIn(id))
        m_unit.surroundings().fabric.remove(cable);
    m_ports.erase(id);
}

std::optional<BlockId> NetworkPorts::firstFree(const std::set<BlockId>& reserved) const
{
    for (const auto& [id, port] : m_ports) {
        if (!port.cable && !reserved.contains(id))
            return id;
    }
    return std::nullopt;
}

void NetworkPorts::plug(BlockId id, std::shared_ptr<Cable> cable)
{
    if (contains(id))
        m_ports.at(id).cable = std::move(cable);
}

std::shared_ptr<Cable> NetworkPorts::cableIn(BlockId id) const
{
    return contains(id) ? m_ports.at(id).cable : nullptr;
}

std::vector<std::shared_ptr<Cable>> NetworkPorts::cables() const
{
    std::vector<std::shared_ptr<Cable>> all;
    for (const auto& [id, port] : m_ports) {
        if (port.cable)
            all.push_back(port.cable);
    }
    return all;
}

bool NetworkPorts::wantsLink(BlockId id) const
{
    return !contains(id) || m_ports.at(id).mode == Mode::Open || m_ports.at(id).mode == Mode::Closing;
}

bool NetworkPorts::admitsCalls(BlockId id) const
{
    return contains(id) && m_ports.at(id).mode == Mode::Open && !m_unit.objects().get(obj::nPortBarred(id));
}

void NetworkPorts::linkChanged(BlockId id)
{
    if (!contains(id))
        return;
    show(id);
    if (!m_ports.at(id).cable->up)
        m_unit.router().linkLost(id);
}

void NetworkPorts::show(BlockId id)
{
    const Port& port = m_ports.at(id);
    const bool up = port.cable && port.cable->up;
    m_unit.objects().set(obj::nPortState(id), port.mode == Mode::Disabled  ? PortState::Disabled
                                              : port.mode == Mode::Closing ? PortState::Closing
                                              : up                         ? PortState::PointToPoint
                                                                           : PortState::LinkDown);
    QByteArray partner;
    if (up) {
        const snmp::Endpoint& endpoint = port.cable->farFrom(m_unit).unit->endpoint();
        partner =
            standard::Address{{endpoint.address, standard::ProtocolPort{.port = endpoint.port}}}.encode();
    }
    m_unit.objects().set(obj::nPortPartnerAddr(id), partner);
}

Refusal NetworkPorts::check(const Assignment& write)
{
    // The other states say what is at the far end, which is not for a terminal to decide.
    if (write.key.is(obj::nPortState) && *write.value.number() > static_cast<int>(PortState::LinkDown))
        return ErrorStatus::WrongValue;
    return std::nullopt;
}

void NetworkPorts::write(const Assignments& writes)
{
    // Calls move only once every port of the request has its new state,
    // so that none moves to another of them.
    for (const Assignment& each : writes) {
        if (each.key.is(obj::nPortState))
            request(*each.key.block(), static_cast<PortState>(*each.value.number()));
        else
            m_unit.objects().set(each);
    }
    for (const Assignment& each : writes) {
        if (each.key.is(obj::nPortState) && m_ports.at(*each.key.block()).mode == Mode::Closing)
            m_unit.router().evacuate(*each.key.block());
    }
}

void NetworkPorts::request(BlockId id, PortState state)
{
    Port& port = m_ports.at(id);
    port.afterClosing = state == PortState::LinkDown ? Mode::Relinking : Mode::Disabled;
    port.wasEmpty = false;
    enter(id, state != PortState::Disabled && m_unit.router().uses(id) ? Mode::Closing : port.afterClosing);
}

void NetworkPorts::enter(BlockId id, Mode mode)
{
    Port& port = m_ports.at(id);
    port.mode = mode;
    if (mode == Mode::Closing || mode == Mode::Relinking)
        port.timer.repeat(portLookPeriod);
    else
        port.timer.stop();
    if (port.cable)
        m_unit.surroundings().fabric.refresh(*port.cable);
    show(id);
}

void NetworkPorts::look(BlockId id)
{
    Port& port = m_ports.at(id);
    const bool empty = !m_unit.router().uses(id);
    // Two looks in a row give the last call's audio time to fade across to its new route.
    if (port.mode == Mode::Relinking)
        enter(id, Mode::Open);
    else if (std::exchange(port.wasEmpty, empty) && empty)
        enter(id, port.afterClosing);
}

} // namespace signalbox::reference
