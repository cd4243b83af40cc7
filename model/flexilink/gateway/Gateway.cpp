#include "model/flexilink/gateway/Gateway.h"

#include "model/flexilink/gateway/ServedLink.h"

#include <algorithm>

namespace signalbox::flexilink {
namespace {

constexpr std::chrono::milliseconds gatewayTickPeriod{500};
/// Not 0, so that a client which ignores what it is told is found out.
constexpr Label gatewaySignallingLabel = 0x120;
/// Locally administered. The client's UDP port makes up the rest.
constexpr std::uint64_t lentIdentifierBase = 0x0200'00FF'FD00'0000;

} // namespace

Gateway::Gateway(Clock& clock, ServedNetwork& network, LengthCoding coding)
    : m_clock(clock), m_network(network), m_coding(coding), m_tick(clock, [this] { tick(); })
{
}

Gateway::~Gateway()
{
    for (const Peer& peer : m_peers)
        m_socket->send(encodeDatagram(LinkReject()), peer.endpoint);
}

Result<std::unique_ptr<Gateway>> Gateway::open(Clock& clock, ServedNetwork& network,
                                               const snmp::Endpoint& local, LengthCoding coding)
{
    std::unique_ptr<Gateway> gateway(new Gateway(clock, network, coding));
    auto socket = snmp::Socket::open(local, std::bind_front(&Gateway::receive, gateway.get()));
    if (!socket)
        return failure(socket.error());
    gateway->m_socket = std::move(*socket);
    gateway->m_tick.repeat(gatewayTickPeriod);
    return gateway;
}

void Gateway::unitStopped(standard::Eui64 unit)
{
    m_peers.remove_if([unit](const Peer& peer) { return peer.link->terms().gateway == unit; });
    for (const Peer& peer : m_peers)
        peer.link->dropCallsTo(unit);
}

void Gateway::receive(const QByteArray& octets, const snmp::Endpoint& from)
{
    const auto gateway = m_network.gateway();
    const auto peer = std::ranges::find(m_peers, from, &Peer::endpoint);
    const bool known = peer != m_peers.end();
    const auto datagram = decodeDatagram(octets, known ? peer->link->terms().coding : m_coding);
    if (!gateway || !datagram)
        return;
    const auto* request = std::get_if<LinkRequest>(&*datagram);
    // A client that asks again has given up the link that it had, and its calls.
    if (known && (request || std::holds_alternative<LinkReject>(*datagram)))
        m_peers.erase(peer);
    else if (known)
        peer->link->receive(*datagram);
    if (request)
        accept(*request, from, *gateway);
}

void Gateway::accept(const LinkRequest& request, const snmp::Endpoint& from, standard::Eui64 gateway)
{
    const auto send = [this, from](const QByteArray& datagram) { m_socket->send(datagram, from); };
    if (m_peers.size() >= mostLinks) {
        send(encodeDatagram(LinkReject()));
        return;
    }
    const LinkAccept terms{gateway, gatewaySignallingLabel, standard::Eui64{lentIdentifierBase | from.port},
                           m_coding == LengthCoding::Legacy ? m_coding : request.coding};
    m_peers.push_back({from, std::make_unique<ServedLink>(m_clock, m_network, from, terms, send)});
    send(encodeDatagram(terms));
}

void Gateway::tick()
{
    m_peers.remove_if([](const Peer& peer) { return peer.link->isSilent(); });
    for (const Peer& peer : m_peers)
        peer.link->tick();
}

} // namespace signalbox::flexilink
