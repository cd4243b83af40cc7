#include "model/network/calls/StandardOperation.h"

#include "model/network/Terminal.h"
#include "model/network/calls/CallTables.h"
#include "model/standard/codec/Address.h"
#include "model/standard/codec/Cause.h"
#include "model/standard/codec/FlowId.h"
#include "model/standard/objects/Catalogue.h"

namespace signalbox::network {
namespace {

using namespace standard;
using namespace std::chrono_literals;
using snmp::Priority;
using snmp::Reply;

constexpr Duration longestSignalling = 10s;
constexpr Duration shortestLookPeriod = 20ms;

bool hasEnded(CallState state)
{
    return state == CallState::Failed || state == CallState::Disconnected || state == CallState::Inactive;
}

bool hasConnectedOrEnded(CallState state)
{
    return state == CallState::Active || state == CallState::Pending || hasEnded(state);
}

} // namespace

StandardOperation::StandardOperation(Terminal& terminal, RouteOutcome outcome, Calls::Handler done,
                                     QObject* parent)
    : CallOperation(terminal, std::move(outcome), std::move(done), parent)
{
    connect(&m_unit, &Unit::restarted, this, [this] { m_restarted = true; });
}

void StandardOperation::take(std::vector<QByteArray> others)
{
    m_toRemove = std::move(others);
    askForRow();
}

void StandardOperation::clear(std::vector<QByteArray> calls)
{
    m_toRemove = std::move(calls);
    m_outcome.done = true;
    removeNext();
}

void StandardOperation::askForRow()
{
    ++m_rowRequests;
    // The row takes the privilege of whoever asks for it, and each Get makes one.
    const snmp::RequestOptions once{Priority::Write, m_terminal.writeCredential(m_unit.id()), false};
    m_unit.session().get(
        {*m_unit.oidOf(obj::unitNextCallId())}, once, [this, before = rows()](const Reply& reply) {
            const auto id = reply.isDone() ? reply.bindings.front().value.octets() : std::nullopt;
            if (id && !id->isEmpty()) {
                fillRow(rowIndexForCallId(*id));
            } else if (reply.outcome == Reply::Outcome::NoAnswer) {
                askAgainIfNoRowWasMade(before);
            } else {
                m_outcome.reason = reply.isDone()
                                       ? tr("The unit does not take calls, or has no room for another.")
                                       : reply.reason();
                finish();
            }
        });
}

void StandardOperation::askAgainIfNoRowWasMade(const std::set<snmp::Oid>& rowsBefore)
{
    m_unit.walk(networkRoot(), Priority::Write, [this, rowsBefore](const Reply& reply) {
        if (reply.isDone() && std::ranges::includes(rowsBefore, rows()) &&
            m_rowRequests <= m_terminal.options().session.retries) {
            askForRow();
            return;
        }
        // A new empty row may be another terminal's, so it is left for the unit to time out.
        m_outcome.unanswered = true;
        m_outcome.reason =
            reply.isDone()
                ? tr("The unit did not answer the request for a call. Check the credential for this role.")
                : reply.reason();
        finish();
    });
}

void StandardOperation::fillRow(const QByteArray& id)
{
    m_outcome.callId = id;
    if (m_restarted) { // The block that was chosen may now be another.
        abandon(tr("The unit restarted before the call was made."));
        return;
    }
    const Take& take = *m_outcome.take;
    const Pin input = take.destination.input;
    // Hardware needs the block first, and lacks most of the optional columns.
    Assignments values{obj::udDestBlockId(id).to(input.block)};
    const Block* block = m_unit.structure().find(input.block);
    if (!block || block->inputs.size() != 1)
        values.push_back(obj::udDestBlockInput(id).to(input.number));
    values.push_back(obj::udSourceAddrType(id).to(addressDomain()));
    values.push_back(obj::udSourceAddress(id).to(sourceAddress()));
    const auto addIfGiven = [&](const auto& column, const auto& option) {
        if (option)
            values.push_back(column(id).to(*option));
    };
    addIfGiven(obj::udService, take.options.service);
    addIfGiven(obj::udImportance, take.options.importance);
    addIfGiven(obj::udPriority, take.options.priority);
    addIfGiven(obj::udRemembered, take.options.remembered);
    addIfGiven(obj::udStartTime, take.options.start);
    addIfGiven(obj::udEndTime, take.options.end);
    addIfGiven(obj::udPrivilege, take.options.privilege);

    write(std::move(values), [this, id](const Outcome& filled) {
        if (!filled.isConfirmed()) {
            abandon(filled.reason);
            return;
        }
        writeState(id, CallState::ReadyToConnect,
                   [this, id] { await(id, hasConnectedOrEnded, [this] { concludeTake(); }); });
    });
}

void StandardOperation::concludeTake()
{
    const QByteArray& id = m_outcome.callId;
    const auto state = stateOf(id);
    if (state == CallState::Active || state == CallState::Pending) {
        m_outcome.done = true;
        m_outcome.state = *state;
        if (state == CallState::Pending) // What is on air stays until the booked time.
            m_toRemove.clear();
        removeNext();
    } else if (!state) {
        abandon(tr("The unit dropped the call before it connected."));
    } else if (state == CallState::Inactive) {
        abandon(m_lastRefusal.isEmpty() ? tr("The unit did not start the call.") : m_lastRefusal);
    } else if (hasEnded(*state)) {
        abandon(tr("%1.").arg(causeName(m_unit.objects().get(obj::udCause(id)).value_or(snmp::Oid()))));
    } else {
        abandon(tr("The call did not connect in time."));
    }
}

void StandardOperation::abandon(const QString& reason)
{
    m_outcome.reason = reason;
    m_toRemove.clear();
    remove(m_outcome.callId, [this] { finish(); });
}

void StandardOperation::removeNext()
{
    if (m_toRemove.empty()) {
        finish();
        return;
    }
    const QByteArray id = m_toRemove.back();
    m_toRemove.pop_back();
    remove(id, [this, id] {
        if (const auto state = stateOf(id); !m_outcome.take && state && !hasEnded(*state)) {
            m_outcome.done = false;
            m_outcome.reason =
                m_lastRefusal.isEmpty() ? tr("The call did not clear in time.") : m_lastRefusal;
        }
        removeNext();
    });
}

void StandardOperation::remove(const QByteArray& id, const Step& next)
{
    const Step deleteRow = [this, id, next] {
        if (const auto state = stateOf(id); state && hasEnded(*state))
            writeState(id, CallState::Finished, next);
        else
            next();
    };
    m_unit.read({obj::udState(id)}, Priority::Write, [this, id, next, deleteRow](const Reply& reply) {
        m_lastRefusal = reply.reason();
        m_outcome.unanswered = m_outcome.unanswered || reply.outcome == Reply::Outcome::NoAnswer;
        const auto state = stateOf(id);
        if (!reply.isDone())
            next();
        else if (!state || hasEnded(*state))
            deleteRow();
        else
            writeState(id, CallState::Terminating, [this, id, deleteRow] {
                if (m_lastRefusal.isEmpty())
                    await(id, hasEnded, deleteRow);
                else
                    deleteRow();
            });
    });
}

void StandardOperation::write(Assignments values, const std::function<void(const Outcome&)>& next)
{
    m_terminal.changes().submit({m_unit.id(), std::move(values), m_outcome.gesture, Origin::Call}, this,
                                next);
}

void StandardOperation::writeState(const QByteArray& id, CallState state, const Step& next, int attempt)
{
    const CallState before = stateOf(id).value_or(CallState::Inactive);
    write({obj::udState(id).to(state)}, [this, id, state, next, attempt, before](const Outcome& outcome) {
        const bool unmoved = outcome.adopted == Assignments{obj::udState(id).to(before)};
        if (outcome.kind == Outcome::Kind::Unknown && unmoved &&
            attempt < m_terminal.options().session.retries) {
            writeState(id, state, next, attempt + 1);
            return;
        }
        const bool failed = outcome.kind == Outcome::Kind::Refused || (!outcome.isConfirmed() && unmoved);
        m_lastRefusal = failed ? outcome.reason : QString();
        next();
    });
}

void StandardOperation::await(const QByteArray& id, StateTest isSettled, const Step& next,
                              std::optional<Instant> deadline)
{
    const Instant until = deadline.value_or(m_terminal.clock().now() + longestSignalling);
    m_unit.read({obj::udState(id), obj::udCause(id)}, Priority::Write,
                [this, id, isSettled, next, until](const Reply& reply) {
                    const auto state = stateOf(id);
                    if ((reply.isDone() && (!state || isSettled(*state))) ||
                        m_terminal.clock().now() >= until) {
                        next();
                        return;
                    }
                    lookAgainAfter(shortestLookPeriod, [=, this] { await(id, isSettled, next, until); });
                });
}

std::optional<CallState> StandardOperation::stateOf(const QByteArray& id) const
{
    return m_unit.objects().get(obj::udState(id));
}

std::set<snmp::Oid> StandardOperation::rows() const
{
    std::set<snmp::Oid> indexes;
    for (const auto& [key, value] : m_unit.objects().column(obj::udState))
        indexes.insert(key.index);
    return indexes;
}

void StandardOperation::finish()
{
    // Whoever hears the outcome must find it in the picture.
    if (m_outcome.unanswered || !m_unit.isOnline())
        report();
    else
        readRouting(m_unit, [this] { report(); });
}

} // namespace signalbox::network
