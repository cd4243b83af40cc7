#include "snmp/RequestQueue.h"

#include "snmp/Client.h"
#include "snmp/Socket.h"

#include <algorithm>

namespace signalbox::snmp {
namespace {

Reply denialReply(const QString& words)
{
    return {.outcome = Reply::Outcome::Denied, .denial = words};
}

} // namespace

RequestQueue::RequestQueue(Client& client, Endpoint unit, SessionOptions options, TrapHandler onTrap)
    : m_client(client),
      m_unit(std::move(unit)),
      m_options(std::move(options)),
      m_onTrap(std::move(onTrap)),
      m_peer(*client.m_usm, client.m_clock)
{
    m_client.m_queues[m_unit].append(this);
}

RequestQueue::~RequestQueue()
{
    while (!m_outstanding.empty())
        retire(m_outstanding.begin());
    forgetVersionTrials();
    m_client.m_queues[m_unit].removeOne(this);
    if (m_client.m_queues[m_unit].isEmpty())
        m_client.m_queues.remove(m_unit);
}

void RequestQueue::submit(Message request, const RequestOptions& options, Handler handler)
{
    auto& waiting = m_waiting.at(static_cast<std::size_t>(options.priority));
    if (waiting.size() >= mostWaiting) {
        failLater(std::move(handler), {Reply::Outcome::QueueFull});
        return;
    }
    const Credential& credential = options.credential ? *options.credential : m_options.credential;
    if (credential.withheld) {
        failLater(std::move(handler),
                  denialReply(Session::tr("The credential for this unit has not been entered.")));
        return;
    }
    request.community = credential.community;
    waiting.push_back({.request = std::move(request),
                       .options = options,
                       .handler = std::move(handler),
                       .user = credential.user});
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

RequestQueue::Outstanding RequestQueue::exchangeWith(std::int32_t id)
{
    return std::ranges::find_if(m_outstanding, [id](const Exchange& exchange) {
        return std::ranges::find(exchange.attempts, id, &Attempt::id) != exchange.attempts.end();
    });
}

void RequestQueue::takeResponse(Message response)
{
    if (std::ranges::count(m_versionTrials, response.requestId) > 0 && response.version == Version::V2c) {
        m_options.version = Version::V2c;
        forgetVersionTrials();
        return;
    }
    const auto exchange = exchangeWith(response.requestId);
    // Anybody can write a community-based reply, so one never answers a version 3 request.
    if (exchange == m_outstanding.end() || exchange->user)
        return;
    settleVersion(response.version);
    answer(exchange, std::move(response));
}

/// Loss, or a unit that came up between two attempts, looks just like one that ignores version 2c. So the
/// first few answers in version 1 are each followed by a trial that nobody waits for.
void RequestQueue::settleVersion(Version answered)
{
    constexpr int versionTrials = 12;
    if (!m_options.version) {
        m_options.version = answered;
        m_versionTrialsLeft = answered == Version::V1 ? versionTrials : 0;
    }
    if (m_versionTrialsLeft == 0 || m_options.credential.user || m_options.credential.withheld)
        return;
    --m_versionTrialsLeft;
    m_versionTrials.push_back(m_client.expectReply(*this));
    const auto trial = encode({.community = m_options.credential.community,
                               .requestId = m_versionTrials.back(),
                               .bindings = {{sysUpTimeOid(), {}}}});
    if (trial)
        sendFor(Priority::Background, *trial);
}

void RequestQueue::forgetVersionTrials()
{
    m_versionTrialsLeft = 0;
    for (const std::int32_t id : std::exchange(m_versionTrials, {}))
        m_client.m_awaited.remove(id);
}

void RequestQueue::noteStray()
{
    m_disorder.lastStray = m_client.m_clock.now();
}

bool RequestQueue::hasRoomFor(const QByteArray& notification)
{
    constexpr qsizetype leastCost = 512;
    const Instant now = m_client.m_clock.now();
    if (now - m_secondBegan >= std::chrono::seconds(1)) {
        m_secondBegan = now;
        m_octetsThisSecond = 0;
    }
    m_octetsThisSecond += std::max(notification.size(), leastCost);
    if (m_octetsThisSecond <= notificationOctetsPerSecond)
        return true;
    m_disorder.lastFlood = now;
    return false;
}

void RequestQueue::takeSecure(const QByteArray& datagram, const SecureHeader& header)
{
    const auto exchange = exchangeWith(header.messageId);
    if (exchange == m_outstanding.end() || !exchange->user)
        return;
    const bool toDiscovery =
        std::ranges::find(exchange->attempts, header.messageId, &Attempt::id)->isDiscovery;
    const bool requestIsOut = !std::ranges::all_of(exchange->attempts, &Attempt::isDiscovery);
    Peer::Verdict verdict = m_peer.judge(datagram, header, *exchange->user);
    switch (verdict.kind) {
    case Peer::Verdict::Kind::Answer:
        answer(exchange, std::move(verdict.answer));
        break;
    case Peer::Verdict::Kind::Denied:
        end(exchange, denialReply(verdict.denial));
        break;
    case Peer::Verdict::Kind::SendAgain:
        if (toDiscovery && requestIsOut && exchange->restartsSeen == m_peer.restarts())
            exchange->unitIsThere = true;
        else
            startAfresh(exchange);
        break;
    case Peer::Verdict::Kind::Ignore:
        break;
    }
}

void RequestQueue::startAfresh(Outstanding exchange)
{
    constexpr int mostFreshStarts = 3; // Discovery, the clock, and one restart in between.
    for (const Attempt& attempt : std::exchange(exchange->attempts, {}))
        m_client.m_awaited.remove(attempt.id);
    exchange->unitIsThere = false;
    // A unit may come back with other blocks under the same ids.
    if (exchange->request.type == PduType::Set && exchange->restartsSeen != m_peer.restarts())
        end(exchange, denialReply(Session::tr("The unit has restarted, so this was not written.")));
    else if (++exchange->freshStarts > mostFreshStarts)
        end(exchange, denialReply(Peer::neverSettles()));
    else if (!transmit(*exchange))
        end(exchange, {Reply::Outcome::Invalid});
}

void RequestQueue::answer(Outstanding exchange, Message response)
{
    const Duration taken = m_client.m_clock.now() -
                           std::ranges::find(exchange->attempts, response.requestId, &Attempt::id)->sent;
    m_roundTrip = m_lastHeard ? (m_roundTrip * 3 + taken) / 4 : taken;
    m_lastHeard = m_client.m_clock.now();
    const bool refused = response.error != ErrorStatus::NoError;
    end(exchange, {refused ? Reply::Outcome::Refused : Reply::Outcome::Done, response.error,
                   response.errorIndex, std::move(response.bindings)});
}

void RequestQueue::end(Outstanding exchange, Reply reply)
{
    retire(exchange)(std::move(reply));
    sendWaiting();
}

void RequestQueue::takeTrap(const QByteArray& datagram)
{
    const Credential& own = m_options.credential;
    std::optional<Message> trap;
    if (!own.user)
        trap = decode(datagram);
    else if (const auto header = SecureHeader::of(datagram))
        trap = m_peer.trapIn(datagram, *header, *own.user);
    if (own.withheld || !trap || trap->type != PduType::Trap ||
        (!own.user && trap->community != own.community))
        return;
    m_lastHeard = m_client.m_clock.now();
    m_onTrap(*trap);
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
                failLater(retire(exchange), {Reply::Outcome::Invalid});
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
    request.version =
        exchange.user ? Version::V2c : m_options.version.value_or(triedVersion2 ? Version::V1 : Version::V2c);
    if (request.version == Version::V1 && request.type == PduType::GetBulk)
        request.type = PduType::GetNext;
    exchange.restartsSeen = m_peer.restarts();
    if (std::ssize(exchange.attempts) == m_options.retries && mayBeIgnoredForItsKey(exchange))
        send(exchange, true);
    exchange.timeout->start(std::max(m_options.timeout, m_roundTrip * 3 / 2));
    return send(exchange, exchange.user && !m_peer.isDiscovered());
}

/// Most agents drop what they cannot decrypt without a word. Discovery tells that from a unit that has gone.
bool RequestQueue::mayBeIgnoredForItsKey(const Exchange& exchange) const
{
    const PduType type = exchange.request.type;
    return exchange.user && exchange.user->privacy != User::Privacy::None && m_peer.isDiscovered() &&
           exchange.options.repeatable && (type == PduType::Get || type == PduType::GetNext);
}

bool RequestQueue::send(Exchange& exchange, bool asDiscovery)
{
    Message& request = exchange.request;
    request.requestId = m_client.expectReply(*this);
    exchange.attempts.push_back({request.requestId, m_client.m_clock.now(), asDiscovery});

    const auto datagram = asDiscovery     ? m_peer.encodeDiscovery(request.requestId)
                          : exchange.user ? m_peer.encode(request, *exchange.user)
                                          : encode(request);
    return datagram && datagram->size() <= largestMessage && sendFor(exchange.options.priority, *datagram);
}

Socket* RequestQueue::socketFor(Priority priority)
{
    return m_client.socketFor(m_unit, priority == Priority::Write ? Client::Use::Writes : Client::Use::Reads);
}

bool RequestQueue::sendFor(Priority priority, const QByteArray& datagram)
{
    Socket* socket = socketFor(priority);
    if (socket)
        socket->send(datagram, m_unit);
    return socket != nullptr;
}

void RequestQueue::timedOut(Outstanding exchange)
{
    // If this thread was held up, the reply may be waiting in the socket.
    const std::int32_t id = exchange->request.requestId;
    Client& client = m_client; // Another session's handler may destroy this one meanwhile.
    socketFor(exchange->options.priority)->receiveWaiting(Socket::Batch::Backlog);
    if (!client.m_awaited.contains(id))
        return;

    const int versionsToTry = m_options.version || exchange->user ? 1 : 2;
    const int allowed = exchange->options.repeatable ? (m_options.retries + 1) * versionsToTry : 1;
    if (std::ssize(exchange->attempts) < allowed && transmit(*exchange))
        return;
    const bool ignored = exchange->unitIsThere && !(m_lastHeard > exchange->attempts.front().sent);
    end(exchange,
        ignored ? denialReply(Peer::ignoresEncryption(*exchange->user)) : Reply{Reply::Outcome::NoAnswer});
}

RequestQueue::Handler RequestQueue::retire(Outstanding exchange)
{
    for (const Attempt& attempt : exchange->attempts)
        m_client.m_awaited.remove(attempt.id);
    Handler handler = std::move(exchange->handler);
    m_outstanding.erase(exchange);
    return handler;
}

void RequestQueue::failLater(Handler handler, Reply reply)
{
    QMetaObject::invokeMethod(
        &m_lifetime, [handler = std::move(handler), reply = std::move(reply)] { handler(reply); },
        Qt::QueuedConnection);
}

} // namespace signalbox::snmp
