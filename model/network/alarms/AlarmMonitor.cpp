#include "model/network/alarms/AlarmMonitor.h"

#include "model/network/Terminal.h"
#include "model/network/alarms/UnitAlarms.h"
#include "model/network/calls/Calls.h"
#include "model/standard/objects/NetworkObjects.h"
#include "model/standard/objects/PrivateObjects.h"

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;

/// How long a remembered unit may take to answer once another has. A site that is opened away from its
/// network hears from none, and so raises nothing.
constexpr Duration rememberedUnitPatience{30000};

} // namespace

AlarmMonitor::AlarmMonitor(Terminal& terminal, AlarmList& list)
    : m_terminal(terminal),
      m_list(list),
      m_review(terminal.clock(), [this] { review(); }),
      m_patience(terminal.clock(), [this] {
          if (m_terminal.progress().isBusy())
              return m_patience.start(rememberedUnitPatience);
          for (const auto& unit : m_units)
              unit->giveUpWaiting();
      })
{
    for (const Unit* unit : terminal.units())
        watch(unit->id());
    connect(&terminal, &Terminal::unitAdded, this, &AlarmMonitor::watch);
    connect(&terminal, &Terminal::topologyChanged, this, &AlarmMonitor::reviewSoon);
    connect(&terminal.calls(), &Calls::changed, this, &AlarmMonitor::reviewSoon);
    connect(&terminal.calls(), &Calls::ended, this, &AlarmMonitor::reviewSoon);
    connect(&terminal.annotations(), &Annotations::changed, this, [this](const QString& key) {
        for (UnitAlarms* unit : key.isEmpty() ? m_byKey.values() : m_byKey.values(key))
            unit->reviewWatches();
    });
    review();
}

AlarmMonitor::~AlarmMonitor() = default;

void AlarmMonitor::watch(UnitId id)
{
    Unit* unit = m_terminal.unit(id);
    m_units.push_back(std::make_unique<UnitAlarms>(*unit, m_terminal.annotations(), m_list));
    m_byKey.insert(unit->stableKey(), m_units.back().get());

    const auto notePorts = [this, unit] {
        if (unit->isOnline()) {
            for (const auto& [key, value] : unit->objects().column(obj::nPortState))
                if (unit->objects().get(obj::nPortState.inRow(key.index)) >= PortState::LinkUp)
                    m_portsSeenUp.insert({unit->id(), *key.block()});
            if (!std::exchange(m_hasHeardAny, true))
                m_patience.start(rememberedUnitPatience);
        }
        reviewSoon();
    };
    connect(unit, &Unit::statusChanged, this, notePorts);
    connect(unit, &Unit::objectsChanged, this, [notePorts](const std::vector<ObjectKey>& keys) {
        if (std::ranges::any_of(keys, [](const ObjectKey& key) {
                return key.is(obj::nPortState) || key.is(obj::trunkProblem);
            }))
            notePorts();
    });
    notePorts();
}

void AlarmMonitor::reviewSoon()
{
    // A review reads every call in the network, so a larger one waits longer.
    if (!m_review.isActive())
        m_review.start(Duration(100 + std::ssize(m_units)));
}

void AlarmMonitor::review()
{
    Faults faults;
    findDownLinks(faults);
    findFailedCalls(faults);

    std::vector<AlarmKey> gone;
    for (const auto& [key, alarm] : m_list.all())
        if ((key.kind == AlarmKind::LinkDown || key.kind == AlarmKind::CallFailed) && !faults.contains(key))
            gone.push_back(key);
    for (const AlarmKey& key : gone) {
        if (!m_terminal.unit(key.unit)->isOnline())
            m_list.doubt(key);
        else if (!isUnsettled(key))
            m_list.clear(key);
    }
    for (const auto& [key, fault] : faults)
        m_list.raise(key, fault.severity, fault.detail);
}

bool AlarmMonitor::isUnsettled(const AlarmKey& key) const
{
    if (key.kind != AlarmKind::CallFailed)
        return false;
    // A failed call is tried again and again (Part 5-1, 6.4), and each try is not a recovery.
    const auto call = m_terminal.calls().current({key.unit, {key.block, key.input}});
    return call && (call->isConnecting() || call->hasFailed());
}

void AlarmMonitor::findDownLinks(Faults& faults)
{
    const auto stateOf = [this](BlockRef port) {
        const Unit& unit = *m_terminal.unit(port.unit);
        return unit.isOnline() ? unit.objects().get(obj::nPortState(port.block)) : std::nullopt;
    };
    // Both ends of a cable go down together, and that is one alarm.
    std::set<BlockRef> cabled;
    for (const Cable& cable : m_terminal.topology().cables) {
        const BlockRef farEnd{cable.to, cable.toPort.value_or(BlockId())};
        cabled.insert({cable.from, farEnd});
        const std::array states{stateOf(cable.from), stateOf(farEnd)};
        const auto eitherIs = [&](PortState state) { return states[0] == state || states[1] == state; };
        // A port that a person has closed is down on purpose.
        if (eitherIs(PortState::LinkDown) && !eitherIs(PortState::Disabled) &&
            !eitherIs(PortState::Closing) &&
            (!cable.up || m_list.find({cable.from.unit, cable.from.block, AlarmKind::LinkDown})))
            faults[{cable.from.unit, cable.from.block, AlarmKind::LinkDown}] = {
                cable.barred ? Severity::Warning : Severity::Failure,
                tr("The cable to %1").arg(m_terminal.unit(cable.to)->name())};
    }
    for (const BlockRef port : m_portsSeenUp)
        if (!cabled.contains(port) && stateOf(port) == PortState::LinkDown && !m_terminal.partnerOf(port))
            faults[{port.unit, port.block, AlarmKind::LinkDown}] = {Severity::Failure,
                                                                    tr("It was up earlier")};
    // A spare port is down too, but a trunk is meant to be up, even if we have never seen it so.
    for (const Unit* unit : m_terminal.units()) {
        for (const auto& [key, value] : unit->objects().column(obj::trunkProblem)) {
            const BlockRef port{unit->id(), *key.block()};
            const QString problem = unit->objects().get(obj::trunkProblem(port.block)).value_or(QString());
            if (!problem.isEmpty() && !cabled.contains(port) && stateOf(port) == PortState::LinkDown)
                faults[{port.unit, port.block, AlarmKind::LinkDown}] = {Severity::Failure, problem};
        }
    }
}

void AlarmMonitor::findFailedCalls(Faults& faults) const
{
    const Calls& calls = m_terminal.calls();
    for (const Call& call : calls.list()) {
        const bool cutOff = call.state == CallState::Disconnected && !call.cause.isEmpty();
        // A remembered call that has been dropped waits to be made again, and shows only its cause.
        const bool failed = call.hasFailed() || (call.isConnecting() && !call.cause.isEmpty());
        // A take that fails here is answered beside its control.
        if ((!failed && !cutOff) || calls.underWay(call.destination) ||
            !m_terminal.unit(call.destination.unit)->isOnline())
            continue;
        const auto current = calls.current(call.destination);
        const bool covered = current && current->onAir;
        if (cutOff && covered)
            continue;
        const QString source = call.source
                                   ? AlarmWords::placeOf(m_terminal, {call.source->unit, call.source->block})
                                   : call.sourceName;
        const Pin input = call.destination.input;
        faults[{call.destination.unit, input.block, AlarmKind::CallFailed, input.number}] = {
            covered ? Severity::Warning : Severity::Failure,
            call.cause.isEmpty() ? tr("From %1").arg(source) : tr("From %1: %2").arg(source, call.cause)};
    }
}

} // namespace signalbox::network
