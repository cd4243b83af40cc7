#include "snmp/UdpSession.h"

#include "snmp/Walk.h"

#include <algorithm>

namespace signalbox::snmp {
namespace {

constexpr std::size_t mostNamesInGet = 32;

} // namespace

struct UdpSession::Getting {
    RequestOptions options;
    Handler handler;
    Reply reply;
    std::deque<std::size_t> unread; ///< Positions in the reply.
    std::size_t chunk = mostNamesInGet;
};

struct UdpSession::Walking : Walk {
    RequestOptions options;
    Handler handler;
    bool bulkJustFailed = false;
};

UdpSession::UdpSession(Client& client, const Endpoint& unit, const SessionOptions& options)
    : m_queue(client, unit, options, std::bind_front(&UdpSession::takeTrap, this))
{
}

void UdpSession::get(std::vector<Oid> names, const RequestOptions& options, Handler handler)
{
    const auto getting = std::make_shared<Getting>(Getting{options, std::move(handler)});
    for (Oid& name : names) {
        getting->unread.push_back(getting->reply.bindings.size());
        getting->reply.bindings.push_back({std::move(name), Value(Value::Type::NoSuchObject)});
    }
    continueGet(getting);
}

void UdpSession::continueGet(const std::shared_ptr<Getting>& getting)
{
    const std::size_t count = std::min(getting->chunk, getting->unread.size());
    Message request{.type = PduType::Get};
    for (std::size_t i = 0; i < count; ++i)
        request.bindings.push_back({getting->reply.bindings[getting->unread[i]].oid, {}});

    m_queue.submit(std::move(request), getting->options, [this, getting, count](Reply step) {
        auto& unread = getting->unread;
        const bool namesOne = step.errorIndex >= 1 && static_cast<std::size_t>(step.errorIndex) <= count;
        if (step.isDone()) {
            for (std::size_t i = 0; i < count; ++i, unread.pop_front()) {
                Binding& wanted = getting->reply.bindings[unread.front()];
                const auto given = std::ranges::find(step.bindings, wanted.oid, &Binding::oid);
                if (given != step.bindings.end())
                    wanted.value = given->value;
            }
        } else if (step.error == ErrorStatus::NoSuchName && (namesOne || count == 1)) {
            // In version 1, one missing object fails the whole request.
            unread.erase(unread.begin() + (namesOne ? step.errorIndex - 1 : 0));
        } else if (step.outcome == Reply::Outcome::Refused && count > 1) {
            getting->chunk = count / 2;
        } else {
            step.errorIndex = namesOne ? static_cast<int>(unread.front()) + 1 : 0;
            step.bindings.clear();
            getting->handler(step);
            return;
        }
        if (unread.empty())
            getting->handler(getting->reply);
        else
            continueGet(getting);
    });
}

void UdpSession::walk(Oid root, const RequestOptions& options, Handler handler)
{
    continueWalk(std::make_shared<Walking>(Walking{Walk(std::move(root)), options, std::move(handler)}));
}

void UdpSession::continueWalk(const std::shared_ptr<Walking>& walking)
{
    // First contact is by GetNext, which every agent knows, so that silence then means "not there".
    const bool bulk = m_repetitions > 0 && !walking->bulkJustFailed && lastHeard();
    m_queue.submit({.type = bulk ? PduType::GetBulk : PduType::GetNext,
                    .maxRepetitions = m_repetitions,
                    .bindings = {{walking->cursor, {}}}},
                   walking->options, std::bind_front(&UdpSession::takeWalkStep, this, walking, bulk));
}

void UdpSession::takeWalkStep(const std::shared_ptr<Walking>& walking, bool wasBulk, Reply step)
{
    const bool refused = step.outcome == Reply::Outcome::Refused;
    const bool unanswered =
        step.outcome == Reply::Outcome::NoAnswer || (step.isDone() && step.bindings.empty());
    const bool deniesAccess =
        step.error == ErrorStatus::AuthorizationError || step.error == ErrorStatus::NoAccess;
    const bool afterFailedBulk = std::exchange(walking->bulkJustFailed, false);
    bool goOn = true;
    if (step.error == ErrorStatus::NoSuchName) {
        goOn = false; // Version 1's end of the MIB.
    } else if (wasBulk && step.error == ErrorStatus::TooBig) {
        m_repetitions /= 2;
    } else if (wasBulk && (refused || unanswered)) {
        walking->bulkJustFailed = true;
    } else if (step.isDone()) {
        m_bulkHasWorked = m_bulkHasWorked || wasBulk;
        if (afterFailedBulk) // The unit is there, so it is GetBulk, or its size, that fails.
            m_repetitions = m_bulkHasWorked ? std::max(m_repetitions / 2, 4) : 0;
        goOn = walking->take(std::move(step.bindings));
    } else if (refused && !deniesAccess) {
        goOn = walking->skip();
    } else {
        walking->reply.outcome = step.outcome;
        walking->reply.error = step.error;
        walking->reply.denial = step.denial;
        goOn = false;
    }
    if (goOn)
        continueWalk(walking);
    else
        walking->handler(walking->reply);
}

void UdpSession::set(Bindings bindings, const RequestOptions& options, Handler handler)
{
    m_queue.submit({.type = PduType::Set, .bindings = std::move(bindings)}, options, std::move(handler));
}

void UdpSession::takeTrap(const Message& trap)
{
    const Bindings& bindings = trap.bindings;
    if (bindings.size() < 2 || bindings[0].oid != sysUpTimeOid() || bindings[1].oid != trapOidOid())
        return;
    const auto upTime = bindings[0].value.number();
    const auto name = bindings[1].value.oid();
    if (upTime && name)
        emit notified({static_cast<std::uint32_t>(*upTime), *name, {bindings.begin() + 2, bindings.end()}});
}

} // namespace signalbox::snmp
