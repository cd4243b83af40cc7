#include "snmp/UdpSession.h"

#include "snmp/Walk.h"

#include <algorithm>

namespace signalbox::snmp {
namespace {

constexpr std::size_t mostNamesInGet = 32;
/// A walk that has values goes on through this many silent steps in a row, since starting again costs more.
constexpr int mostSilentSteps = 3;
constexpr int fewestRepetitions = 5;
constexpr int firstTrialBackOff = 8;
constexpr int longestTrialBackOff = 1 << 14;

} // namespace

struct UdpSession::Getting {
    RequestOptions options;
    Handler handler;
    Reply reply;
    std::deque<std::size_t> unread; ///< Positions in the reply.
    std::size_t chunk = mostNamesInGet;

    /// Takes what a reply holds for the next `count` names.
    /// The rest stay unread; false if that is all of them.
    bool take(const Bindings& given, std::size_t count)
    {
        const auto asked = unread.begin() + static_cast<std::ptrdiff_t>(count);
        const auto kept = std::remove_if(unread.begin(), asked, [&](std::size_t position) {
            Binding& wanted = reply.bindings[position];
            const auto found = std::ranges::find(given, wanted.oid, &Binding::oid);
            if (found != given.end())
                wanted.value = found->value;
            return found != given.end();
        });
        const bool tookSome = kept != asked;
        unread.erase(kept, asked);
        return tookSome || count == 0;
    }
};

struct UdpSession::Walking : Walk {
    RequestOptions options;
    Handler handler;
    bool bulkJustFailed = false;
    int silentSteps = 0;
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
        // In version 1, one missing object fails the whole request. In any, one that cannot be read does.
        const bool oneIsAtFault = step.error == ErrorStatus::NoSuchName ||
                                  (step.error == ErrorStatus::GenErr && getting->reply.bindings.size() > 1);
        if (step.isDone()) {
            // A reply that is cut short, or is about other objects, does not show that these have gone.
            const bool tookSome = getting->take(step.bindings, count);
            if (!tookSome && count == 1)
                unread.pop_front();
            else if (!tookSome)
                getting->chunk = count / 2;
        } else if (oneIsAtFault && (namesOne || count == 1)) {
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
    walking->silentSteps = step.outcome == Reply::Outcome::NoAnswer ? walking->silentSteps + 1 : 0;
    bool goOn = true;
    if (wasBulk && step.error == ErrorStatus::TooBig) {
        m_mostRepetitions = m_repetitions /= 2;
    } else if (wasBulk && (refused || unanswered)) {
        walking->bulkJustFailed = true; // Even noSuchName, which some agents say if any repetition runs out.
    } else if (step.error == ErrorStatus::NoSuchName) {
        goOn = false; // Version 1's end of the MIB.
    } else if (step.isDone()) {
        m_bulkHasWorked = m_bulkHasWorked || wasBulk;
        if (afterFailedBulk) { // The unit is there, so it is GetBulk, or its size, that fails. Or it was
                               // loss.
            m_repetitions = m_bulkHasWorked ? m_repetitions / 2 : 0;
            m_stepsToTrial = m_trialBackOff = firstTrialBackOff;
        }
        goOn = walking->take(std::move(step.bindings));
        tryLargerBulk(*walking);
    } else if (unanswered && !walking->reply.bindings.empty() && walking->silentSteps <= mostSilentSteps) {
        walking->bulkJustFailed = afterFailedBulk;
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

/// Loss looks just like a unit that ignores GetBulk.
/// A trial beside the walk tells them apart, and delays nobody.
void UdpSession::tryLargerBulk(const Walking& walking)
{
    if (m_repetitions >= m_mostRepetitions || m_stepsToTrial == 0)
        return;
    if (--m_stepsToTrial > 0)
        return;
    const int larger = std::min(std::max(2 * m_repetitions, fewestRepetitions), m_mostRepetitions);
    m_queue.submit(
        {.type = PduType::GetBulk, .maxRepetitions = larger, .bindings = {{walking.root, {}}}},
        {Priority::Background, walking.options.credential, false}, [this, larger](const Reply& trial) {
            const bool worked = trial.isDone() && std::ssize(trial.bindings) > m_repetitions;
            if (worked)
                m_repetitions = larger;
            m_trialBackOff = worked ? firstTrialBackOff : std::min(2 * m_trialBackOff, longestTrialBackOff);
            m_stepsToTrial = m_trialBackOff;
        });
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
