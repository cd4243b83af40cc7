#include "model/reference/calls/NetworkPorts.h"

#include "model/reference/Unit.h"

#include <algorithm>

namespace signalbox::reference {

void NetworkPorts::remove(BlockId id)
{
    if (contains(id) && at(id).link())
        unplug(*at(id).link());
    m_ports.erase(id);
}

std::optional<BlockId> NetworkPorts::firstFree(const std::set<BlockId>& reserved) const
{
    for (const auto& [id, port] : m_ports) {
        if (!port.link() && !reserved.contains(id))
            return id;
    }
    return std::nullopt;
}

void NetworkPorts::plug(BlockId id, std::shared_ptr<Link> link)
{
    if (id.isNull())
        add(id = {std::max(m_ports.empty() ? 0 : m_ports.rbegin()->first.value, BlockId::highest) + 1});
    ++m_linkCount;
    m_ports.at(id).plug(std::move(link));
    if (m_linkCount == 2)
        review();
}

void NetworkPorts::unplug(const Link& link)
{
    --m_linkCount;
    std::ranges::find(m_ports, &link, [](const auto& port) {
        return port.second.link().get();
    })->second.plug(nullptr);
    review();
}

Duration NetworkPorts::longestDelay() const
{
    Duration longest{0};
    for (const auto& [id, port] : m_ports)
        longest = std::max(longest, port.link() ? port.link()->delay() : Duration(0));
    return longest;
}

bool NetworkPorts::hasTwinOf(const Greeting& unit) const
{
    return std::ranges::any_of(m_ports, [&](const auto& port) {
        const Greeting* const partner = port.second.partner();
        return partner && partner->identifier == unit.identifier && partner->instance != unit.instance;
    });
}

void NetworkPorts::send(BlockId id, const standard::signalling::Message& message)
{
    if (contains(id))
        m_ports.at(id).send(message);
}

NetworkPorts::Ways NetworkPorts::waysTo(const standard::UnitLocator& unit,
                                        const std::set<BlockId>& excluded) const
{
    // A unit may call itself, and any partner sends that straight back.
    const bool isSelf = m_unit.introduction().answersTo(unit);
    Ways ways;
    for (const auto& [id, port] : m_ports) {
        if (port.isSpare() || excluded.contains(id))
            continue;
        if (!port.admitsCalls()) {
            ways.areAll = false;
            continue;
        }
        const bool isDirect = isSelf || port.partner()->answersTo(unit);
        if (isDirect && ways.direct.isNull())
            ways.direct = id;
        if (isDirect || port.partner()->hasOtherLinks)
            ways.ports.push_back(id);
    }
    return ways;
}

Refusal NetworkPorts::check(const Assignment& write)
{
    // The other states say what is at the far end, which is not for a terminal to decide.
    if (write.key.is(obj::nPortState) &&
        *write.value.number() > static_cast<int>(standard::PortState::LinkDown))
        return ErrorStatus::WrongValue;
    return std::nullopt;
}

void NetworkPorts::write(const Assignments& writes)
{
    // Calls move only once every port of the request has its new state,
    // so that none moves to another of them.
    for (const Assignment& each : writes) {
        NetworkPort& port = m_ports.at(*each.key.block());
        if (each.key.is(obj::nPortState))
            port.request(static_cast<standard::PortState>(*each.value.number()));
        else
            m_unit.objects().set(each);
        port.review();
    }
    for (const Assignment& each : writes) {
        if (each.key.is(obj::nPortState) && at(*each.key.block()).isClosing())
            m_unit.router().evacuate(*each.key.block());
    }
}

void NetworkPorts::review()
{
    for (auto& [id, port] : m_ports)
        port.review();
}

void NetworkPorts::supervise()
{
    for (auto& [id, port] : m_ports)
        port.supervise();
}

} // namespace signalbox::reference
