#include "model/flexilink/Link.h"

#include <QNetworkInterface>
#include <QRandomGenerator>

#include <algorithm>

namespace signalbox::flexilink {
namespace {

using namespace standard::signalling;

/// NIN 005, B.3.
constexpr std::chrono::milliseconds shortestRequestPeriod{500};
/// Units are known to take these. Higher ones are used only for a network that needs more.
constexpr Label usualLabels = 255;

standard::Eui64 locallyAdministeredIdentifier()
{
    return {QRandomGenerator::system()->generate64() >> 8U | std::uint64_t{0x02} << 56U};
}

} // namespace

bool isBroadcast(const QHostAddress& address)
{
    if (address.isBroadcast() || address.isMulticast())
        return true;
    for (const QNetworkInterface& adapter : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry& entry : adapter.addressEntries()) {
            // Networks of one or two addresses have no broadcast address (RFC 3021).
            if (entry.ip().protocol() == QAbstractSocket::IPv4Protocol && entry.prefixLength() < 31 &&
                address == QHostAddress(entry.ip().toIPv4Address() | ~entry.netmask().toIPv4Address()))
                return true;
        }
    }
    return false;
}

Link::Link(Clock& clock, snmp::Endpoint gateway)
    : m_clock(clock),
      m_gateway(std::move(gateway)),
      m_ownIdentifier(locallyAdministeredIdentifier()),
      // A gateway may lend the same identifier again, while units still hold calls of its last borrower.
      m_lastReference(QRandomGenerator::system()->bounded(1U << 30U)),
      m_keepAlive(clock, [this] { transmit(KeepAlive()); }),
      m_silence(clock, [this] { drop(false); })
{
    if (isBroadcast(m_gateway.address))
        return;
    const QHostAddress any(m_gateway.isIPv6() ? QHostAddress::AnyIPv6 : QHostAddress::AnyIPv4);
    if (auto socket = snmp::Socket::open({any, 0}, std::bind_front(&Link::receive, this)))
        m_socket = std::move(*socket);
}

Link::~Link()
{
    if (isUp())
        transmit(LinkReject());
}

void Link::request()
{
    if (isUp() || (m_requestedAt && m_clock.now() - *m_requestedAt < shortestRequestPeriod))
        return;
    m_requestedAt = m_clock.now();
    transmit(LinkRequest());
}

void Link::leave(User& user)
{
    std::erase(m_users, &user);
    std::erase_if(m_labels, [&](const auto& entry) { return entry.second == &user; });
}

std::optional<Label> Link::newLabel(User& user)
{
    std::erase_if(m_labels, [&](const auto& entry) { return entry.second == &user; });
    if (m_labels.size() >= highestLabel)
        return std::nullopt;
    const Label range = m_labels.size() < usualLabels ? usualLabels : highestLabel;
    do {
        m_lastLabel = static_cast<Label>(m_lastLabel % range + 1);
    } while (!m_labels.try_emplace(m_lastLabel, &user).second);
    return m_lastLabel;
}

standard::RouteId Link::newRoute()
{
    return {m_accepted->lentIdentifier.value_or(m_ownIdentifier), ++m_lastReference};
}

void Link::signal(const Message& message)
{
    if (isUp())
        send(m_accepted->signallingLabel, message.encode());
}

void Link::send(Label label, const QByteArray& payload)
{
    if (isUp())
        transmit(Packet{label, payload});
}

void Link::transmit(const Datagram& datagram)
{
    if (m_socket)
        m_socket->send(encodeDatagram(datagram, isUp() ? m_accepted->coding : LengthCoding::Standard),
                       m_gateway);
}

void Link::receive(const QByteArray& octets, const snmp::Endpoint& from)
{
    const auto datagram = from == m_gateway
                              ? decodeDatagram(octets, isUp() ? m_accepted->coding : LengthCoding::Standard)
                              : std::nullopt;
    if (!datagram)
        return;
    if (std::holds_alternative<LinkReject>(*datagram)) {
        drop(!isUp());
    } else if (isUp()) {
        m_silence.start(linkSilenceLimit);
        if (const auto* packet = std::get_if<Packet>(&*datagram))
            takePacket(*packet);
    } else if (const auto* accept = std::get_if<LinkAccept>(&*datagram); accept && accept->gateway) {
        m_accepted = *accept;
        m_silence.start(linkSilenceLimit);
        m_keepAlive.repeat(keepAlivePeriod);
        tellUsers([](User& user) { user.linkCameUp(); });
    }
}

void Link::takePacket(const Packet& packet)
{
    if (packet.label != 0) {
        if (const auto user = m_labels.find(packet.label); user != m_labels.end())
            user->second->takePayload(packet.payload);
        return;
    }
    const auto message = Message::decode(packet.payload);
    if (!message)
        return;
    // Every copy is acknowledged, even for a call that we have given up,
    // or the gateway would go on repeating.
    const bool wantsAcknowledgement = message->type == MessageType::ClearDown
                                          ? message->serial() != 0
                                          : message->messageClass == MessageClass::Response;
    if (wantsAcknowledgement && !message->acknowledgement)
        signal(message->acknowledged());
    tellUsers([&](User& user) { user.takeSignalling(*message); });
}

void Link::drop(bool refused)
{
    m_accepted.reset();
    m_labels.clear();
    m_keepAlive.stop();
    m_silence.stop();
    tellUsers([refused](User& user) { user.linkWentDown(refused); });
}

void Link::tellUsers(const std::function<void(User&)>& news)
{
    // Whoever hears of it may open or close other sessions.
    for (User* user : std::vector(m_users)) {
        if (std::ranges::find(m_users, user) != m_users.end())
            news(*user);
    }
}

} // namespace signalbox::flexilink
