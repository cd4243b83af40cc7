#include "snmp/RequestQueue.h"

#include "snmp/Client.h"
#include "snmp/Socket.h"

#include <algorithm>

namespace signalbox::snmp {

RequestQueue::RequestQueue(Client& client, Endpoint unit, SessionOptions options, TrapHandler onTrap)
    : m_client(client), m_unit(std::move(unit)), m_options(std::move(options)), m_onTrap(std::move(onTrap))
{
    m_client.m_queues[m_unit].append(this);
}

RequestQueue::~RequestQueue()
{
    while (!m_outstanding.empty())
        retire(m_outstanding.begin());
    m_client.m_queues[m_unit].removeOne(this);
    if (m_client.m_queues[m_unit].isEmpty())
        m_client.m_queues.remove(m_unit);
}

void RequestQueue::submit(Message request, const RequestOptions& options, Handler handler)
{
    auto& waiting = m_waiting.at(static_cast<std::size_t>(options.priority));
    if (waiting.size() >= mostWaiting) {
        failLater(std::move(handler), Reply::Outcome::QueueFull);
        return;
    }
    request.community = options.credential.value_or(m_options.credential).community;
    waiting.push_back({std::move(request), options, std::move(handler)});
    sendWaiting();
}

void RequestQueue::cancel()
{
    std::vector<Handler> handlers;
    while (!m_outstanding.empty())
        handlers.push_back(retire(m_outstanding.begin()));
    for (auto& waiting : m_waiting) {
        for (Exchange& exchange : waiting)
            handlers.push_back(std::move(exchange.handler));
        waiting.clear();
    }
    for (const Handler& handler : handlers)
        handler({Reply::Outcome::Cancelled});
}

void RequestQueue::takeResponse(Message response)
{
    for (auto exchange = m_outstanding.begin(); exchange != m_outstanding.end(); ++exchange) {
        const auto attempt = std::ranges::find(exchange->attempts, response.requestId, &Attempt::id);
        if (attempt == exchange->attempts.end())
            continue;
        const Duration taken = m_client.m_clock.now() - attempt->sent;
        m_roundTrip = m_lastHeard ? (m_roundTrip * 3 + taken) / 4 : taken;
        m_lastHeard = m_client.m_clock.now();
        if (!m_options.version)
            m_options.version = response.version;

        const bool refused = response.error != ErrorStatus::NoError;
        retire(exchange)({refused ? Reply::Outcome::Refused : Reply::Outcome::Done, response.error,
                          response.errorIndex, std::move(response.bindings)});
        sendWaiting();
        return;
    }
}

void RequestQueue::takeTrap(const Message& trap)
{
    if (trap.community != m_options.credential.community)
        return;
    m_lastHeard = m_client.m_clock.now();
    m_onTrap(trap);
}

quint16 RequestQueue::notificationPort()
{
    const Socket* socket = m_client.socketFor(m_unit, Client::Use::Notifications);
    return socket ? socket->local().port : quint16{0};
}

void RequestQueue::sendWaiting()
{
    for (auto& waiting : m_waiting) {
        while (!waiting.empty() && maySend(waiting.front())) {
            const auto exchange = m_outstanding.insert(m_outstanding.end(), std::move(waiting.front()));
            waiting.pop_front();
            exchange->timeout =
                std::make_unique<Timer>(m_client.m_clock, [this, exchange] { timedOut(exchange); });
            if (!transmit(*exchange))
                failLater(retire(exchange), Reply::Outcome::Invalid);
        }
    }
}

bool RequestQueue::maySend(const Exchange& exchange) const
{
    const bool isWrite = exchange.options.priority == Priority::Write;
    const auto isSetBeside = [&](const Exchange& other) {
        return other.request.type == PduType::Set && other.options.priority == exchange.options.priority;
    };
    if (exchange.request.type == PduType::Set && std::ranges::any_of(m_outstanding, isSetBeside))
        return false;
    // One place is always kept free for a write.
    return m_outstanding.size() < (isWrite ? mostOutstanding : mostOutstanding - 1);
}

bool RequestQueue::transmit(Exchange& exchange)
{
    Message& request = exchange.request;
    const bool triedVersion2 = std::ssize(exchange.attempts) > m_options.retries;
    request.version = m_options.version.value_or(triedVersion2 ? Version::V1 : Version::V2c);
    if (request.version == Version::V1 && request.type == PduType::GetBulk)
        request.type = PduType::GetNext;
    request.requestId = m_client.expectReply(*this);
    exchange.attempts.push_back({request.requestId, m_client.m_clock.now()});

    Socket* socket = m_client.socketFor(m_unit, Client::Use::Requests);
    const auto datagram = encode(request);
    if (!socket || !datagram || datagram->size() > largestMessage)
        return false;
    socket->send(*datagram, m_unit);
    exchange.timeout->start(std::max(m_options.timeout, m_roundTrip * 3 / 2));
    return true;
}

void RequestQueue::timedOut(Outstanding exchange)
{
    // If this thread was held up, the reply may be waiting in the socket.
    const std::int32_t id = exchange->request.requestId;
    m_client.socketFor(m_unit, Client::Use::Requests)->receiveWaiting();
    if (!m_client.m_awaited.contains(id))
        return;

    const int versionsToTry = m_options.version ? 1 : 2;
    const int allowed = exchange->options.repeatable ? (m_options.retries + 1) * versionsToTry : 1;
    if (std::ssize(exchange->attempts) < allowed && transmit(*exchange))
        return;
    retire(exchange)({Reply::Outcome::NoAnswer});
    sendWaiting();
}

RequestQueue::Handler RequestQueue::retire(Outstanding exchange)
{
    for (const Attempt& attempt : exchange->attempts)
        m_client.m_awaited.remove(attempt.id);
    Handler handler = std::move(exchange->handler);
    m_outstanding.erase(exchange);
    return handler;
}

void RequestQueue::failLater(Handler handler, Reply::Outcome outcome)
{
    QMetaObject::invokeMethod(
        &m_lifetime, [handler = std::move(handler), outcome] { handler({outcome}); }, Qt::QueuedConnection);
}

} // namespace signalbox::snmp
