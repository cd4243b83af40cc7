#include "model/flexilink/ExchangeQueue.h"

#include <algorithm>

namespace signalbox::flexilink {
namespace {

using standard::Privilege;
using Outcome = snmp::Reply::Outcome;
using Ending = ManagementCall::Ending;

constexpr std::chrono::milliseconds pauseWhenBusy{250};
constexpr int mostTimesBusy = 20;
/// Leaves room for the authenticator.
constexpr qsizetype largestRequest = 1300;

/// One secret for each role serves a mixed network, so a community stands in for a password.
QByteArray passwordIn(const snmp::Credential& credential)
{
    if (credential.withheld || credential.level == static_cast<int>(Privilege::Listener))
        return {};
    if (!credential.password.isEmpty())
        return credential.password;
    return credential.community == snmp::Credential().community ? QByteArray() : credential.community;
}

bool isAnswerTo(const ManagementMessage& request, const ManagementMessage& response)
{
    // An error may leave the OID out. Where it is there, it tells a very late answer from the one awaited.
    const bool sameObject = request.operation == Operation::GetNext || response.bindings.empty() ||
                            response.bindings.front().oid.startsWith(request.bindings.front().oid) ||
                            request.bindings.front().oid.startsWith(response.bindings.front().oid);
    return response.serial == request.serial && response.operation == request.operation && sameObject;
}

} // namespace

bool ExchangeQueue::Exchange::isWrite() const
{
    return request.operation == Operation::Set || request.operation == Operation::StoredSet ||
           !password.isEmpty();
}

ExchangeQueue::ExchangeQueue(Clock& clock, std::shared_ptr<Link> link, std::optional<standard::Eui64> unit,
                             snmp::SessionOptions options, Events events)
    : m_clock(clock),
      m_options(std::move(options)),
      m_events(std::move(events)),
      m_call(clock, std::move(link), unit, m_options.timeout * (m_options.retries + 1),
             {[this] {
                  m_lastHeard = m_clock.now();
                  m_provenOnThisCall = false;
                  m_events.opened();
                  sendWaiting();
              },
              std::bind_front(&ExchangeQueue::callEnded, this),
              std::bind_front(&ExchangeQueue::receive, this)})
{
}

void ExchangeQueue::submit(ManagementMessage request, const snmp::RequestOptions& options, Handler handler)
{
    auto& queue = m_waiting.at(static_cast<std::size_t>(options.priority));
    const qsizetype size = request.encode().size();
    if (size == 0 || size > largestRequest || !m_call.isUsable() || queue.size() >= mostWaiting) {
        endLater(std::move(handler), {queue.size() >= mostWaiting ? Outcome::QueueFull : Outcome::Invalid});
        return;
    }
    Exchange exchange{std::move(request), options, std::move(handler)};
    const snmp::Credential& credential = options.credential ? *options.credential : m_options.credential;
    if (options.credential || !options.repeatable || exchange.isWrite())
        exchange.password = passwordIn(credential);
    if (!exchange.password.isEmpty()) {
        // A unit acts on no request with a wrong hash, so a password without a role can be tried at each.
        if (credential.level != 0)
            exchange.privileges = {static_cast<Privilege>(credential.level)};
        else if (m_proven && m_proven->first == exchange.password)
            exchange.privileges = {m_proven->second};
        else
            exchange.privileges = {Privilege::Supervisor, Privilege::Operator, Privilege::Maintenance};
    }
    queue.push_back(std::move(exchange));
    sendWaiting();
}

void ExchangeQueue::post(ManagementMessage message)
{
    if (!message.isResponse)
        message.serial = newSerial();
    m_call.send(std::move(message));
}

void ExchangeQueue::cancel()
{
    std::vector<Handler> handlers;
    for (Exchange& exchange : std::exchange(m_outstanding, {}))
        handlers.push_back(std::move(exchange.handler));
    for (auto& queue : m_waiting) {
        for (Exchange& exchange : std::exchange(queue, {}))
            handlers.push_back(std::move(exchange.handler));
    }
    for (const Handler& handler : handlers)
        handler({Outcome::Cancelled});
}

bool ExchangeQueue::needsAnotherCall(const Exchange& exchange) const
{
    return m_call.isClosed() ||
           (!exchange.privileges.empty() && exchange.privileges.front() != m_call.privilege());
}

void ExchangeQueue::sendWaiting()
{
    for (auto& queue : m_waiting) {
        while (!queue.empty()) {
            Exchange& next = queue.front();
            // One write at a time keeps them in order, and keeps their hash counters rising.
            if (next.isWrite() && std::ranges::any_of(m_outstanding, &Exchange::isWrite))
                break;
            if (needsAnotherCall(next)) {
                // What is under way on the old call ends there first.
                if (m_outstanding.empty())
                    m_call.open(next.privileges.empty() ? Privilege::Listener : next.privileges.front());
                return;
            }
            if (!m_call.isOpen() || (m_outstanding.size() >= mostOutstanding && !next.isWrite()))
                return;
            if (next.privileges.size() > 1 && !m_call.takesHashes()) {
                next.privileges.pop_front();
                continue;
            }
            next.request.serial = newSerial();
            next.firstSent = m_clock.now();
            const auto exchange = m_outstanding.insert(m_outstanding.end(), std::move(next));
            queue.pop_front();
            exchange->timeout = std::make_unique<Timer>(m_clock, [this, exchange] { timedOut(exchange); });
            transmit(exchange);
        }
    }
}

void ExchangeQueue::transmit(Outstanding exchange)
{
    ++exchange->attempts;
    exchange->timeout->start(m_options.timeout);
    m_call.send(exchange->request, exchange->password);
}

void ExchangeQueue::timedOut(Outstanding exchange)
{
    if (exchange->attempts == 0 ||
        (exchange->options.repeatable && exchange->attempts <= m_options.retries)) {
        transmit(exchange);
        return;
    }
    // A unit that has restarted says nothing on a call that it no longer knows.
    const bool callIsDead = exchange->options.repeatable && !(m_lastHeard > exchange->firstSent);
    const Handler handler = std::move(exchange->handler);
    m_outstanding.erase(exchange);
    if (callIsDead) {
        m_call.hangUp();
        recallOutstanding(false);
    }
    sendWaiting();
    handler({Outcome::NoAnswer});
}

void ExchangeQueue::receive(const ManagementMessage& message)
{
    m_lastHeard = m_clock.now();
    if (!message.isResponse || message.operation == Operation::Status) {
        m_events.unasked(message);
        return;
    }
    const auto exchange = std::ranges::find_if(
        m_outstanding, [&](const Exchange& each) { return isAnswerTo(each.request, message); });
    if (exchange == m_outstanding.end())
        return;
    if (message.status() == Status::Busy && ++exchange->timesBusy <= mostTimesBusy) {
        exchange->attempts = 0; // It was not acted on, so even a write may go again.
        exchange->timeout->start(pauseWhenBusy);
        return;
    }
    if (exchange->attempts == 1 && exchange->timesBusy == 0) {
        const Duration taken = m_clock.now() - exchange->firstSent;
        m_roundTrip = m_roundTrip == Duration(0) ? taken : (3 * m_roundTrip + taken) / 4;
    }
    const bool hashed = !exchange->password.isEmpty() && m_call.takesHashes();
    if (hashed) {
        m_proven = {exchange->password, m_call.privilege()};
        m_provenOnThisCall = true;
    }
    const Answer answer{Outcome::Done, message.status(), message.bindings,
                        hashed ? m_call.privilege() : Privilege::Listener};
    const Handler handler = std::move(exchange->handler);
    m_outstanding.erase(exchange);
    // The handler goes first, so that the next part of a Set is ahead of any other write.
    handler(answer);
    sendWaiting();
}

void ExchangeQueue::callEnded(Ending ending)
{
    if (ending == Ending::Lost || ending == Ending::HungUp) {
        recallOutstanding(ending == Ending::HungUp);
        sendWaiting();
        return;
    }
    const Privilege privilege = m_call.privilege();
    const bool onlyThisPrivilege = ending == Ending::CallRefused && privilege != Privilege::Listener;
    Answer answer{ending == Ending::NoAnswer ? Outcome::NoAnswer : Outcome::Denied};
    if (ending != Ending::NoAnswer)
        answer.denial = ending == Ending::LinkRefused
                            ? tr("The gateway refuses the link.")
                            : tr("The unit refuses a management call in the %1 role.").arg(nameOf(privilege));
    for (auto& queue : m_waiting) {
        for (Exchange& exchange : std::exchange(queue, {})) {
            const bool wantedIt = !exchange.privileges.empty() && exchange.privileges.front() == privilege;
            if (onlyThisPrivilege && wantedIt)
                exchange.privileges.pop_front();
            if (onlyThisPrivilege && (!wantedIt || !exchange.privileges.empty()))
                queue.push_back(std::move(exchange));
            else
                endLater(std::move(exchange.handler), answer);
        }
    }
    sendWaiting();
}

void ExchangeQueue::recallOutstanding(bool hungUp)
{
    for (; !m_outstanding.empty(); m_outstanding.pop_back()) {
        Exchange& exchange = m_outstanding.back();
        exchange.timeout.reset();
        // With a password that this call has taken before, it was a datagram that came twice or late.
        const bool wrongHash = hungUp && !exchange.password.isEmpty() &&
                               !(m_provenOnThisCall && m_proven->first == exchange.password);
        if (wrongHash) {
            exchange.privileges.pop_front();
            exchange.attempts = 0;
        }
        if (wrongHash && exchange.privileges.empty()) {
            m_proven.reset();
            endLater(std::move(exchange.handler),
                     {.outcome = Outcome::Denied,
                      .denial = tr("The unit does not take this password: it ended the call.")});
        } else if (exchange.attempts > (exchange.options.repeatable ? m_options.retries : 0)) {
            endLater(std::move(exchange.handler), {Outcome::NoAnswer});
        } else {
            m_waiting.at(static_cast<std::size_t>(exchange.options.priority)).push_front(std::move(exchange));
        }
    }
}

std::uint8_t ExchangeQueue::newSerial()
{
    const auto isLast = [this](const Exchange& each) { return each.request.serial == m_lastSerial; };
    do {
        m_lastSerial = static_cast<std::uint8_t>(m_lastSerial % 255 + 1);
    } while (std::ranges::any_of(m_outstanding, isLast));
    return m_lastSerial;
}

void ExchangeQueue::endLater(Handler handler, Answer answer)
{
    QMetaObject::invokeMethod(
        &m_lifetime, [handler = std::move(handler), answer = std::move(answer)] { handler(answer); },
        Qt::QueuedConnection);
}

} // namespace signalbox::flexilink
