#include "model/network/calls/Drain.h"

#include "model/network/Terminal.h"
#include "model/network/calls/CallTables.h"
#include "model/network/unit/Hardware.h"
#include "model/standard/objects/Catalogue.h"

#include <QPointer>

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;
using namespace std::chrono_literals;

/// The old branches of moved calls take a moment to clear along the way.
constexpr Duration drainLookPeriod = 200ms;
constexpr int mostDrainLooks = 15;

} // namespace

Drain::Drain(Terminal& terminal, UnitId unit, std::vector<BlockId> ports, QObject* parent)
    : QObject(parent),
      m_terminal(terminal),
      m_unit(unit),
      m_ports(std::move(ports)),
      m_lookAgain(terminal.clock(), [this] { awaitEmpty(); })
{
    const Unit* drained = terminal.unit(unit);
    if (!drained || !m_ports.empty())
        return;
    for (const auto& [id, block] : drained->structure().blocks) {
        if (block.kind == BlockKind::NetworkPort)
            m_ports.push_back(id);
    }
}

Change Drain::barring() const
{
    Change change{m_unit};
    for (const BlockId port : m_ports)
        change.values.push_back(obj::nPortBarred(port).to(true));
    return change;
}

Result<void> Drain::check() const
{
    const Unit* unit = m_terminal.unit(m_unit);
    if (unit && m_ports.empty())
        return failure(tr("%1 has no network ports.").arg(unit->name()));
    if (unit && isHardware(*unit))
        return failure(
            tr("%1 cannot bar a port, and does not say which calls pass through one.").arg(unit->name()));
    for (const BlockId port : m_ports) {
        if (unit && unit->structure().kindOf(port) != BlockKind::NetworkPort)
            return failure(
                tr("Block %1 of %2 is not a network port.").arg(QString::number(port.value), unit->name()));
    }
    return m_terminal.changes().check(barring());
}

std::vector<Call> Drain::affectedCalls() const
{
    std::vector<Call> affected;
    for (const Call& call : m_terminal.calls().list()) {
        if (std::ranges::any_of(m_ports, [&](BlockId port) { return call.passesThrough({m_unit, port}); }))
            affected.push_back(call);
    }
    return affected;
}

void Drain::start()
{
    if (const auto allowed = check(); !allowed) {
        QMetaObject::invokeMethod(
            this, [this, allowed] { finish(false, allowed.error()); }, Qt::QueuedConnection);
        return;
    }
    m_terminal.changes().submit(barring(), this, [this](const Outcome& outcome) {
        if (outcome.isConfirmed() && outcome.reason.isEmpty())
            readRoutes();
        else
            finish(false, tr("The port could not be barred. %1").arg(outcome.reason));
    });
}

/// A call that was made since the last poll must not be missed.
void Drain::readRoutes()
{
    const auto reading = std::make_shared<int>(1);
    const auto oneDone = [this, alive = QPointer(this), reading] {
        if (--*reading > 0 || !alive)
            return;
        for (Call& call : affectedCalls())
            m_moves.push_back({std::move(call)});
        moveNext();
    };
    for (Unit* unit : m_terminal.units()) {
        if (!unit->isOnline() || unit->layout() == Layout::None)
            continue;
        ++*reading;
        readRouting(*unit, oneDone);
    }
    oneDone();
}

void Drain::moveNext()
{
    emit progressed();
    const auto next = std::ranges::find(m_moves, Move::State::Waiting, &Move::state);
    if (next == m_moves.end()) {
        awaitEmpty();
        return;
    }
    // Taking it again would undo whatever has been done at its destination since the drain began.
    const auto present = m_terminal.calls().current(next->call.destination);
    if (!present || present->id != next->call.id || !present->onAir) {
        const auto rows = m_terminal.calls().at(next->call.destination);
        const bool remains = std::ranges::any_of(
            rows, [&](const Call& row) { return row.id == next->call.id && !row.isIdle(); });
        next->state = remains ? Move::State::Stuck : Move::State::Moved;
        next->reason = remains ? tr("It no longer feeds its input, so it is left alone.") : QString();
        moveNext();
        return;
    }
    Take again = Take::repeating(*present);
    again.origin = Origin::Call;
    m_terminal.calls().take(again, this, [this, move = &*next](const RouteOutcome& outcome) {
        move->state = outcome.done ? Move::State::Moved : Move::State::Stuck;
        move->reason = outcome.reason;
        moveNext();
    });
}

void Drain::awaitEmpty()
{
    m_terminal.unit(m_unit)->walk(
        networkRoot(), snmp::Priority::Read, [this, alive = QPointer(this)](const snmp::Reply& reply) {
            if (!alive)
                return;
            const auto stuck =
                static_cast<int>(std::ranges::count(m_moves, Move::State::Stuck, &Move::state));
            if (!reply.isDone() || !reply.gaps.empty())
                finish(false, tr("Not safe to unplug: the unit's calls could not be read."));
            else if (callsLeft() == 0)
                finish(true, tr("Safe to unplug: no call is left."));
            else if (stuck > 0)
                finish(false, tr("Not safe to unplug. Calls that cannot move: %1.").arg(stuck));
            else if (++m_looks < mostDrainLooks)
                m_lookAgain.start(drainLookPeriod);
            else
                finish(
                    false,
                    tr("Not safe to unplug: calls remain whose destinations are not among the known units."));
        });
}

int Drain::callsLeft() const
{
    const ObjectStore& objects = m_terminal.unit(m_unit)->objects();
    const auto countIf = [&](const snmp::Value& state, std::optional<BlockId> port) {
        const Call call{.state = fromValue<CallState>(syntax::callState, state).value_or(CallState::Active)};
        const bool live = call.state == CallState::Active || call.isConnecting();
        return live && port && std::ranges::find(m_ports, *port) != m_ports.end() ? 1 : 0;
    };
    int count = 0;
    for (const auto& [key, state] : objects.column(obj::usState))
        count += countIf(state, BlockId{key.index.back()});
    for (const auto& [key, state] : objects.column(obj::udState))
        count += countIf(state, objects.get(obj::udNetBlockId.inRow(key.index)));
    return count;
}

void Drain::finish(bool safe, const QString& verdict)
{
    m_finished = true;
    m_safe = safe;
    m_verdict = verdict;
    emit finished();
}

} // namespace signalbox::network
