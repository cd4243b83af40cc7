#include "model/network/calls/Calls.h"

#include "model/flexilink/HardwareObjects.h"
#include "model/network/Terminal.h"
#include "model/network/calls/CallTables.h"
#include "model/network/calls/HardwareCalls.h"
#include "model/network/calls/HardwareOperation.h"
#include "model/network/calls/StandardOperation.h"
#include "model/network/unit/Hardware.h"
#include "model/network/unit/Wiring.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/Validation.h"

#include <QPointer>

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;

bool concernsCalls(const ObjectKey& key)
{
    if (!key.def)
        return key.index.startsWith(flexilink::audioPortImportance);
    return key.def->table->rank >= obj::unitCallSourceList.rank && !key.is(obj::udConnectTime) &&
           !key.is(obj::usConnectTime) && !key.is(obj::unitNextCallId);
}

int sampleRateAt(const Unit& unit, Pin output)
{
    const auto format = formatAt(unit, output);
    return format ? AudioFormat::fromOid(*format).value_or(AudioFormat()).sampleRate : 0;
}

Result<void> checkOptions(const CallOptions& options, const QDateTime& now)
{
    for (const auto& [def, value] :
         {std::pair<const ObjectDef*, snmp::Value>{&obj::udService, toValue(options.service.value_or(""))},
          {&obj::udImportance, toValue(options.importance.value_or(1))},
          {&obj::udPriority, toValue(options.priority.value_or(1))}}) {
        if (const auto objection = checkValue(*def, value))
            return failure(objection->reason);
    }
    if (options.end && *options.end <= std::max(options.start.value_or(now), now))
        return failure(Calls::tr("The call would end before it starts."));
    return {};
}

} // namespace

Take Take::repeating(const Call& call)
{
    Take take{call.destination, call.source.value_or(BlockRef()), call.options, call.sourceAddress};
    take.options.start.reset();
    return take;
}

Calls::Calls(Terminal& terminal) : m_terminal(terminal)
{
    connect(&terminal, &Terminal::topologyChanged, this, &Calls::invalidate);
    connect(&terminal, &Terminal::unitAdded, this, [this](UnitId id) {
        const Unit* unit = m_terminal.unit(id);
        connect(unit, &Unit::structureChanged, this, [this, unit] { review(*unit); });
        connect(unit, &Unit::objectsChanged, this, [this, unit](const std::vector<ObjectKey>& keys) {
            if (std::ranges::any_of(keys, concernsCalls))
                review(*unit);
        });
        review(*unit);
    });
}

Calls::~Calls() = default;

const std::vector<Call>& Calls::list() const
{
    if (!m_list) {
        m_list.emplace();
        for (const UnitId unit : m_mayHaveCalls)
            std::ranges::copy(to(unit), std::back_inserter(*m_list));
    }
    return *m_list;
}

const std::vector<Call>& Calls::to(UnitId unit) const
{
    const auto [entry, isNew] = m_byUnit.try_emplace(unit);
    if (isNew && m_mayHaveCalls.contains(unit))
        entry->second = callsTo(m_terminal, *m_terminal.unit(unit));
    return entry->second;
}

std::vector<Call> Calls::at(InputRef destination) const
{
    const auto range = std::ranges::equal_range(to(destination.unit), destination, {}, &Call::destination);
    return {range.begin(), range.end()};
}

std::optional<Call> Calls::current(InputRef destination) const
{
    const auto rank = [](const Call& call) {
        return std::tuple(call.onAir, call.isConnecting(), call.isScheduled(), call.hasFailed());
    };
    const std::vector<Call> calls = at(destination);
    const auto best = std::ranges::max_element(calls, {}, rank);
    return best == calls.end() || best->isIdle() ? std::nullopt : std::optional(*best);
}

std::vector<BlockRef> Calls::sourcesOf(UnitId unit) const
{
    std::vector<BlockRef> sources;
    const Unit* known = m_terminal.unit(unit);
    if (!known || known->layout() == Layout::None)
        return sources;
    for (const auto& [blockId, block] : known->structure().blocks) {
        if (block.kind != BlockKind::NetworkPort && !block.outputs.empty())
            sources.push_back({unit, blockId});
    }
    return sources;
}

std::vector<InputRef> Calls::destinationsOf(UnitId unit) const
{
    std::vector<InputRef> destinations;
    const Unit* known = m_terminal.unit(unit);
    if (!known || known->layout() == Layout::None)
        return destinations;
    for (const auto& [blockId, block] : known->structure().blocks) {
        for (const int input : block.kind == BlockKind::NetworkPort ? std::vector<int>() : block.inputs)
            destinations.push_back({unit, {blockId, input}});
    }
    return destinations;
}

bool Calls::isLocked(const Call& call) const
{
    return call.options.privilege && !m_terminal.access().allows(*call.options.privilege);
}

Result<void> Calls::checkDestination(InputRef destination) const
{
    const Unit* unit = m_terminal.unit(destination.unit);
    if (!m_terminal.access().allows(Privilege::Operator))
        return failure(tr("Needs the %1 role.").arg(nameOf(Privilege::Operator)));
    if (!unit || !unit->isOnline())
        return failure(tr("The destination is not answering."));
    if (unit->layout() == Layout::None)
        return failure(tr("%1 shows no network ports or calls.").arg(unit->name()));
    if (m_busy.contains(destination))
        return failure(tr("A take or a clear is already under way there."));
    for (const Call& call : at(destination)) {
        if (call.state == CallState::Active && isLocked(call))
            return failure(
                tr("The call there is locked: it needs the %1 role.").arg(nameOf(*call.options.privilege)));
    }
    return {};
}

Result<void> Calls::check(const Take& take) const
{
    if (auto usable = checkDestination(take.destination); !usable)
        return usable;
    const Unit& unit = *m_terminal.unit(take.destination.unit);
    const Pin input = take.destination.input;
    const Block* block = unit.structure().find(input.block);
    if (!block || block->kind == BlockKind::NetworkPort ||
        !std::ranges::binary_search(block->inputs, input.number))
        return failure(
            tr("%1 has no input %2 on block %3.")
                .arg(unit.name(), QString::number(input.number), QString::number(input.block.value)));
    if (const Unit* source = m_terminal.unit(take.source.unit)) {
        const Block* sourceBlock = source->structure().find(take.source.block);
        if (!sourceBlock || sourceBlock->kind == BlockKind::NetworkPort || sourceBlock->outputs.empty())
            return failure(tr("%1 has no output on block %2.")
                               .arg(source->name(), QString::number(take.source.block.value)));
    } else if (take.sourceAddress.isEmpty()) {
        return failure(tr("No source is chosen."));
    }
    if (isHardware(unit))
        return checkHardwareTake(m_terminal, take);
    return checkOptions(take.options, m_terminal.clock().wallTime());
}

Result<void> Calls::checkClear(InputRef destination) const
{
    if (auto usable = checkDestination(destination); !usable)
        return usable;
    if (at(destination).empty())
        return failure(tr("There is no call to that input."));
    return {};
}

SignalShape Calls::givenBy(BlockRef source) const
{
    const Unit* unit = m_terminal.unit(source.unit);
    if (!unit)
        return {};
    return {outputChannels(*unit, {source.block, 1}).value_or(0), sampleRateAt(*unit, {source.block, 1})};
}

SignalShape Calls::takenBy(InputRef destination) const
{
    const Unit* unit = m_terminal.unit(destination.unit);
    if (!unit)
        return {};
    // A converter takes any rate, a port's format follows its signal, and what crosses a trunk is resampled.
    const BlockKind kind = unit->structure().kindOf(destination.input.block);
    const bool takesAnyRate = kind == BlockKind::Converter || kind == BlockKind::Port || unit->hasTrunks();
    return {inputChannels(*unit, destination.input).value_or(0),
            takesAnyRate ? 0 : sampleRateAt(*unit, {destination.input.block, 1})};
}

QString Calls::mismatch(BlockRef source, InputRef destination) const
{
    const SignalShape given = givenBy(source);
    const SignalShape taken = takenBy(destination);
    if (given.differsInChannels(taken))
        return tr("The channels differ: %1 from the source, %2 at the destination.")
            .arg(given.channels)
            .arg(taken.channels);
    if (given.differsInRate(taken))
        return tr("The sample rates differ: %1 Hz from the source, %2 Hz at the destination.")
            .arg(given.sampleRate)
            .arg(taken.sampleRate);
    const Unit* unit = source.unit == destination.unit ? m_terminal.unit(source.unit) : nullptr;
    if (unit && (unit->hasTrunks() || unit->objects().column(obj::nPortState).empty()))
        return tr("A call within one unit has to go out to another and back. A wire needs no network.");
    return {};
}

RouteOutcome Calls::outcomeFor(InputRef destination) const
{
    RouteOutcome outcome{.destination = destination};
    const Unit* unit = m_terminal.unit(destination.unit);
    const auto wire = unit ? unit->structure().sourceOf(destination.input) : std::nullopt;
    if (const auto call = current(destination); call && (call->onAir || (!wire && call->isConnecting())))
        outcome.previousCall = Take::repeating(*call);
    else if (wire && unit->structure().kindOf(wire->block) != BlockKind::NetworkPort)
        outcome.previousWire = wire;
    return outcome;
}

void Calls::take(const Take& take, QObject* receiver, Handler handler)
{
    RouteOutcome outcome = outcomeFor(take.destination);
    outcome.take = take;
    outcome.gesture = take.gesture;
    outcome.origin = take.origin;
    std::vector<QByteArray> others;
    for (const Call& call : at(take.destination)) {
        if (!call.isScheduled() && !isLocked(call) && !feedsElsewhere(call))
            others.push_back(call.id);
    }
    if (CallOperation* operation = begin(outcome, check(take), receiver, std::move(handler)))
        operation->take(std::move(others));
}

void Calls::clear(InputRef destination, QObject* receiver, Handler handler, Origin origin,
                  const QByteArray& onlyCall)
{
    RouteOutcome outcome = outcomeFor(destination);
    outcome.origin = origin;
    outcome.previousWire.reset();
    std::vector<QByteArray> calls;
    for (const Call& call : at(destination)) {
        if (onlyCall.isEmpty() || call.id == onlyCall)
            calls.push_back(call.id);
        else if (call.onAir)
            outcome.previousCall.reset();
    }
    outcome.callId = calls.empty() ? QByteArray() : calls.front();
    if (CallOperation* operation = begin(outcome, checkClear(destination), receiver, std::move(handler)))
        operation->clear(std::move(calls));
}

std::optional<Take> Calls::underWay(InputRef destination) const
{
    const auto found = m_busy.find(destination);
    return found == m_busy.end() ? std::nullopt : found->second;
}

bool Calls::feedsElsewhere(const Call& call) const
{
    return std::ranges::any_of(list(), [&](const Call& other) {
        return other.onAir && other.id == call.id && other.destination.unit == call.destination.unit &&
               other.destination != call.destination;
    });
}

CallOperation* Calls::begin(RouteOutcome outcome, const Result<void>& allowed, QObject* receiver,
                            Handler handler)
{
    const auto report = [this, guard = QPointer(receiver ? receiver : this),
                         handler = std::move(handler)](const RouteOutcome& result) {
        if (guard && handler)
            handler(result);
        emit ended(result);
    };
    if (!allowed) {
        outcome.reason = allowed.error();
        QMetaObject::invokeMethod(this, [report, outcome] { report(outcome); }, Qt::QueuedConnection);
        return nullptr;
    }
    m_busy[outcome.destination] = outcome.take;
    announceLater();
    const auto done = [this, report](const RouteOutcome& result) {
        m_busy.erase(result.destination);
        announceLater();
        report(result);
    };
    if (isHardware(*m_terminal.unit(outcome.destination.unit)))
        return new HardwareOperation(m_terminal, std::move(outcome), done, this);
    return new StandardOperation(m_terminal, std::move(outcome), done, this);
}

void Calls::review(const Unit& unit)
{
    if (speaksFlexilink(unit) || !unit.objects().column(obj::udState).empty())
        m_mayHaveCalls.insert(unit.id());
    invalidate();
}

void Calls::invalidate()
{
    m_byUnit.clear();
    m_list.reset();
    announceLater();
}

void Calls::announceLater()
{
    if (std::exchange(m_changePosted, true))
        return;
    const auto announce = [this] {
        m_changePosted = false;
        emit changed();
    };
    QMetaObject::invokeMethod(this, announce, Qt::QueuedConnection);
}

} // namespace signalbox::network
