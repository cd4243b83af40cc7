#include "model/network/calls/HardwareOperation.h"

#include "model/network/Terminal.h"
#include "model/network/calls/CallTables.h"
#include "model/network/calls/HardwareCalls.h"
#include "model/standard/codec/Address.h"
#include "model/standard/codec/Cause.h"
#include "model/standard/codec/FlowId.h"
#include "model/standard/objects/Catalogue.h"

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;
using namespace std::chrono_literals;
using snmp::Priority;
using snmp::Reply;

constexpr Duration longestHardwareSignalling = 10s;
constexpr Duration hardwareLookPeriod = 100ms;
/// A repeated Set is refused if its first copy was acted on,
/// so a refusal still leaves the call a moment to show.
constexpr Duration graceAfterRefusal = 1s;

} // namespace

HardwareOperation::HardwareOperation(Terminal& terminal, RouteOutcome outcome, Calls::Handler done,
                                     QObject* parent)
    : CallOperation(terminal, std::move(outcome), std::move(done), parent),
      m_asRole{Priority::Write, terminal.writeCredential(m_unit.id())}
{
    // Without a credential of its own, the Get of a call identifier would go as a listener's.
    if (!m_asRole.credential)
        m_asRole.credential = terminal.options().session.credential;
}

void HardwareOperation::take(std::vector<QByteArray> /*others*/)
{
    // Only a flow that was not there just before can be taken for the new one.
    look([this](bool fresh) {
        if (!fresh) {
            m_outcome.unanswered = true;
            m_outcome.reason = tr("The unit did not answer.");
            finish();
            return;
        }
        for (const Call& call : callsAtOutput()) {
            if (call.onAir)
                m_before.insert(call.id);
        }
        askForCallId();
    });
}

void HardwareOperation::askForCallId()
{
    // This Get makes no row here, so it may be repeated.
    m_unit.session().get(
        {*oidOf(obj::unitNextCallId(), Layout::Published)}, m_asRole, [this](const Reply& reply) {
            const auto id = reply.isDone() ? reply.bindings.front().value.octets() : std::nullopt;
            if (id && !id->isEmpty()) {
                fillRow(rowIndexForCallId(*id));
                return;
            }
            m_outcome.unanswered = reply.outcome == Reply::Outcome::NoAnswer;
            m_outcome.reason =
                reply.isDone()
                    ? tr("The unit refuses to make a call: it needs an operator's password, or higher.")
                    : reply.reason();
            finish();
        });
}

void HardwareOperation::fillRow(const QByteArray& id)
{
    m_temporaryId = id;

    // The first makes the unit's record of the call, and the last starts the signalling.
    write({obj::udDestBlockId(id).to(m_outcome.destination.input.block),
           obj::udSourceAddrType(id).to(addressDomain()), obj::udSourceAddress(id).to(sourceAddress()),
           obj::udState(id).to(CallState::ReadyToConnect)},
          [this] { watchTake(); });
}

bool HardwareOperation::isWanted(const Call& call) const
{
    const BlockRef wanted = m_outcome.take->source;
    if (call.source && !wanted.unit.isNull())
        return call.source == wanted;
    // A source that is taken again keeps its flow, and only the hand-over shows that the call was made.
    const auto flow = FlowId::decode(call.id);
    const Unit* source = m_terminal.unit(wanted.unit);
    const bool ownedElsewhere =
        flow && source && call.id != m_temporaryId && flow->route.owner != source->identifier();
    return !ownedElsewhere && (!m_before.contains(call.id) ||
                               m_unit.objects().get(obj::udState(m_temporaryId)) == CallState::Transferred);
}

void HardwareOperation::watchTake()
{
    look([this](bool fresh) {
        const std::vector<Call> calls = fresh ? callsAtOutput() : std::vector<Call>();
        const auto made =
            std::ranges::find_if(calls, [this](const Call& call) { return call.onAir && isWanted(call); });
        if (made != calls.end()) {
            m_outcome.done = true;
            m_outcome.state = CallState::Active;
            m_outcome.callId = made->id;
            finish();
            return;
        }
        const auto temporary = std::ranges::find(calls, m_temporaryId, &Call::id);
        const auto state = temporary != calls.end() ? std::optional(temporary->state)
                                                    : m_unit.objects().get(obj::udState(m_temporaryId));
        if (state == CallState::Failed || state == CallState::Disconnected) {
            const auto cause = m_unit.objects().get(obj::udCause(m_temporaryId));
            abandon(temporary != calls.end() && !temporary->cause.isEmpty() ? tr("%1.").arg(temporary->cause)
                    : cause                                                 ? tr("%1.").arg(causeName(*cause))
                            : tr("The call failed, and the unit gives no cause."));
        } else if (!lookAgain([this] { watchTake(); })) {
            m_outcome.unanswered = !fresh;
            abandon(!fresh      ? tr("The unit stopped answering, and may or may not have made the call.")
                    : m_failure ? m_failure->reason()
                                : tr("The call did not connect in time."));
        }
    });
}

void HardwareOperation::abandon(const QString& reason)
{
    // A call that has been reported as failed must not come on air later.
    m_outcome.reason = reason;
    write({obj::udState(m_temporaryId).to(CallState::Terminating)},
          [this] { look([this](bool) { finish(); }); });
}

void HardwareOperation::clear(std::vector<QByteArray> calls)
{
    Assignments values;
    for (const QByteArray& id : calls)
        values.push_back(obj::usState(id, m_outcome.destination.input.block).to(CallState::Terminating));
    write(std::move(values), [this, calls = std::move(calls)] { watchClear(calls); });
}

void HardwareOperation::watchClear(const std::vector<QByteArray>& calls)
{
    look([this, calls](bool fresh) {
        // The output may have been given another flow since the person last saw it, and that is not cleared.
        const auto remains = [&](const Call& call) {
            const bool clearing = call.state == CallState::Terminating || call.state == CallState::Clearing;
            return std::ranges::count(calls, call.id) > 0 &&
                   (clearing || (!call.isIdle() && !call.hasFailed()));
        };
        m_outcome.done = fresh && std::ranges::none_of(callsAtOutput(), remains);
        if (!m_outcome.done && lookAgain([this, calls] { watchClear(calls); }))
            return;
        m_outcome.unanswered = !fresh;
        if (!m_outcome.done)
            m_outcome.reason = !fresh
                                   ? tr("The unit did not answer, and may or may not have cleared the call.")
                               : m_failure ? m_failure->reason()
                                           : tr("The call did not clear in time.");
        finish();
    });
}

void HardwareOperation::write(Assignments values, const Step& next)
{
    const bool cannotGoOn = m_failure && m_failure->outcome == Reply::Outcome::Denied;
    if (values.empty() || cannotGoOn) {
        const bool refused = m_failure && m_failure->outcome != Reply::Outcome::NoAnswer;
        m_deadline = m_terminal.clock().now() + (cannotGoOn ? 0s
                                                 : refused  ? graceAfterRefusal
                                                            : longestHardwareSignalling);
        next();
        return;
    }
    const snmp::Binding binding{*oidOf(values.front().key, Layout::Published), values.front().value};
    values.erase(values.begin());
    m_unit.session().set({binding}, m_asRole, [this, values, next](const Reply& reply) {
        if (!reply.isDone() && !m_failure)
            m_failure = reply;
        write(reply.isDone() || reply.outcome == Reply::Outcome::Refused ? values : Assignments(), next);
    });
}

void HardwareOperation::look(const std::function<void(bool)>& next)
{
    m_unit.walk(networkRoot(), Priority::Write, [this, next](const Reply& reply) {
        Unit* source = m_outcome.take ? m_terminal.unit(m_outcome.take->source.unit) : nullptr;
        if (reply.isDone() && source && source != &m_unit && source->isOnline())
            source->walk(networkRoot(), Priority::Read, [next](const Reply&) { next(true); });
        else
            next(reply.isDone());
    });
}

bool HardwareOperation::lookAgain(Step step)
{
    if (m_terminal.clock().now() >= m_deadline)
        return false;
    lookAgainAfter(hardwareLookPeriod, std::move(step));
    return true;
}

std::vector<Call> HardwareOperation::callsAtOutput() const
{
    std::vector<Call> calls = hardwareCallsTo(m_terminal, m_unit);
    std::erase_if(calls, [this](const Call& call) { return call.destination != m_outcome.destination; });
    return calls;
}

void HardwareOperation::finish()
{

    // Whoever hears the outcome must find it in the picture, where a wire may stand for the call.
    if (m_outcome.done)
        readWires(m_unit, [this] { report(); });
    else
        report();
}

} // namespace signalbox::network
