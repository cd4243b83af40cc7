#include "snmp/Client.h"

#include "snmp/Socket.h"
#include "snmp/UdpSession.h"
#include "snmp/usm/Usm.h"

#include <QRandomGenerator>

namespace signalbox::snmp {

Client::Client(Clock& clock) : m_clock(clock), m_usm(std::make_unique<Usm>()) {}

Client::~Client() = default;

std::unique_ptr<Session> Client::open(const Endpoint& unit, const SessionOptions& options)
{
    return std::make_unique<UdpSession>(*this, unit, options);
}

int Client::replyCapacity(const Endpoint& unit)
{
    const Socket* socket = socketFor(unit, Use::Reads);
    return socket ? socket->capacity() : 0;
}

Socket* Client::socketFor(const Endpoint& unit, Use use)
{
    auto& socket = m_sockets.at(2 * static_cast<std::size_t>(use) + (unit.isIPv6() ? 1 : 0));
    if (!socket) {
        const QHostAddress any(unit.isIPv6() ? QHostAddress::AnyIPv6 : QHostAddress::AnyIPv4);
        const auto receiver = use == Use::Notifications ? &Client::receiveNotification : &Client::receive;
        if (auto opened = Socket::open({any, 0}, std::bind_front(receiver, this)))
            socket = std::move(*opened);
    }
    // Each unit sends about two messages a second, and 25 while its levels are on screen.
    constexpr qsizetype manyUnits = 200;
    if (socket && use == Use::Notifications && m_queues.size() > manyUnits)
        socket->gather(m_clock, Duration(std::min(socket->capacity() / 10, 25)));
    return socket.get();
}

std::int32_t Client::expectReply(RequestQueue& queue)
{
    // Replies are matched by id alone, since a unit with several addresses may answer from another one.
    // Random ids keep a stray or forged reply from matching.
    std::int32_t id = 0;
    while (id == 0 || m_awaited.contains(id))
        id = static_cast<std::int32_t>(QRandomGenerator::global()->generate() >> 1);
    m_awaited.insert(id, &queue);
    return id;
}

void Client::receive(const QByteArray& datagram, const Endpoint& from)
{
    auto message = decode(datagram);
    if (!message) {
        const auto header = SecureHeader::of(datagram);
        if (RequestQueue* queue = header ? m_awaited.value(header->messageId) : nullptr)
            queue->takeSecure(datagram, *header);
        return;
    }
    if (message->type != PduType::Response)
        return;
    if (RequestQueue* queue = m_awaited.value(message->requestId)) {
        queue->takeResponse(std::move(*message));
        return;
    }
    for (RequestQueue* queue : m_queues.value(from))
        queue->noteStray();
}

void Client::receiveNotification(const QByteArray& datagram, const Endpoint& from)
{
    for (RequestQueue* queue : m_queues.value(from)) {
        // An earlier session's handler may have destroyed this one.
        if (!m_queues.value(from).contains(queue) || !queue->hasRoomFor(datagram))
            continue;
        queue->takeTrap(datagram);
    }
}

} // namespace signalbox::snmp
