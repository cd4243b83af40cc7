#include "model/network/trace/Tracer.h"

#include "model/network/PlaceNames.h"
#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "model/network/trace/RecentPeaks.h"
#include "model/standard/Language.h"
#include "model/standard/objects/Catalogue.h"

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;

/// Keeps the stack small, whatever the units report.
constexpr int deepestTrace = 100;

/// For words that were written to begin a sentence. An abbreviation keeps its capitals.
QString inMidSentence(QString words)
{
    if (words.size() > 1 && words[1].isLower() && language::lowersWordsInMidSentence())
        words[0] = words[0].toLower();
    return words;
}

bool isCutOffFromNetwork(const Unit& unit)
{
    const auto ports = unit.objects().column(obj::nPortState);
    return !ports.empty() && std::none_of(ports.begin(), ports.end(), [&](const auto& port) {
        const auto state = unit.objects().get(obj::nPortState.inRow(port.first.index));
        return state != PortState::LinkDown && state != PortState::Disabled;
    });
}

} // namespace

void Tracer::Finding::arriveAt(TraceStep step)
{
    trace.steps.insert(trace.steps.begin(), std::move(step));
    if (trace.stop)
        ++*trace.stop;
}

void Tracer::Finding::blame(State found, Trace::Cause cause, const QString& words)
{
    state = found;
    reason = words;
    trace.cause = cause;
    trace.stop = 0;
}

Tracer::Tracer(Terminal& terminal, const RecentPeaks& peaks, Level threshold)
    : m_terminal(terminal), m_peaks(peaks), m_threshold(threshold)
{
}

QString Tracer::nameOf(BlockRef place) const
{
    return m_terminal.annotations().blockName(*m_terminal.unit(place.unit), place.block);
}

QString Tracer::nameOf(InputRef input) const
{
    const Block* block = m_terminal.unit(input.unit)->structure().find(input.input.block);
    const QString name = nameOf(BlockRef{input.unit, input.input.block});
    return block && (block->inputs.size() > 1 || block->kind == BlockKind::Mixer)
               ? tr("%1, input %2").arg(name, QString::number(input.input.number))
               : name;
}

QString Tracer::fullNameOf(BlockRef place) const
{
    return placeName(m_terminal, place);
}

Tracer::Finding Tracer::atBlock(BlockRef place)
{
    const auto [known, isNew] = m_known.try_emplace(place);
    if (known->second)
        return *known->second;
    const Unit& unit = *m_terminal.unit(place.unit);
    const Block* block = unit.structure().find(place.block);
    Finding finding;
    finding.arriveAt({place});
    if (!isNew) {
        finding.blame(State::Unknown, Trace::Cause::Hidden,
                      tr("the path runs in a loop through %1").arg(fullNameOf(place)));
        return finding;
    }
    if (!unit.isOnline()) {
        finding.blame(State::Unknown, Trace::Cause::UnitLost, tr("%1 is not answering").arg(unit.name()));
    } else if (!block) {
        finding.blame(State::Unknown, Trace::Cause::Hidden,
                      tr("%1 has no block %2").arg(unit.name(), QString::number(place.block.value)));
    } else if (m_depth == deepestTrace) {
        finding.blame(State::Unknown, Trace::Cause::Hidden,
                      tr("the path is too long to follow beyond %1").arg(fullNameOf(place)));
    } else {
        ++m_depth;
        finding = reasonAbout(unit, *block);
        --m_depth;
        applyMeter(finding, unit, *block);
    }
    known->second = finding;
    return finding;
}

void Tracer::applyMeter(Finding& finding, const Unit& unit, const Block& block) const
{
    std::optional<Level> level = m_peaks.at({unit.id(), block.id});
    if (block.kind != BlockKind::Port && block.outputs.size() == 1)
        for (const Pin fed : unit.structure().inputsFedBy({block.id, block.outputs.front()}))
            level = unit.lacksDevice(fed.block) ? level : std::max(level, m_peaks.at({unit.id(), fed.block}));
    finding.trace.steps.front().level = level;

    const bool alarmed = unit.objects().get(obj::alaType(block.id)) == AlarmType::Lower &&
                         unit.objects().get(obj::alaStatus(block.id)) > AlarmStatus::Ok &&
                         unit.objects().get(obj::alaThreshold(block.id)) <= m_threshold;
    if (level && *level >= m_threshold && !level->isOff()) {
        finding.state = State::Sounding;
        finding.ceiling = *level;
        finding.trace.cause = Trace::Cause::None;
        finding.trace.stop.reset();
        finding.trace.remarks.clear();
    } else if ((level || alarmed) && finding.state == State::Sounding) {
        const auto& steps = finding.trace.steps;
        const auto heard = std::find_if(steps.begin() + 1, steps.end(),
                                        [](const TraceStep& step) { return step.level.has_value(); });
        const QString here = fullNameOf({unit.id(), block.id});
        finding.blame(State::Silent, Trace::Cause::Unexplained,
                      heard == steps.end()
                          ? tr("nothing comes out of %1, and no setting explains it").arg(here)
                          : tr("there is signal at %1 but none at %2, and no setting explains it")
                                .arg(fullNameOf(heard->place), here));
    } else if (level || alarmed) {
        finding.state = State::Silent;
    }
}

Tracer::Finding Tracer::intoBlock(InputRef input)
{
    const Unit& unit = *m_terminal.unit(input.unit);
    const auto wire = unit.structure().sourceOf(input.input);
    const bool fromNetwork = wire && unit.structure().kindOf(wire->block) == BlockKind::NetworkPort;
    const TraceStep here{{input.unit, input.input.block}, input.input.number};
    auto call = m_terminal.calls().current(input);
    if (const auto ended = m_terminal.calls().at(input); !call && !ended.empty())
        call = ended.back();

    Finding finding;
    if (!unit.isOnline()) {
        finding.arriveAt(here);
        finding.blame(State::Unknown, Trace::Cause::UnitLost, tr("%1 is not answering").arg(unit.name()));
    } else if (wire && !fromNetwork) {
        finding = atBlock({input.unit, wire->block});
        finding.arriveAt(here);
    } else if (call) {
        finding = call->onAir ? overCall(*call) : withoutCall(*call);
    } else {
        finding.arriveAt(here);
        if (fromNetwork)
            finding.blame(
                State::Unknown, Trace::Cause::Hidden,
                tr("%1 is fed from the network, and no call says from where").arg(fullNameOf(here.place)));
        else
            finding.blame(State::Silent, Trace::Cause::NotConnected,
                          tr("%1 is not connected to anything").arg(nameOf(input)));
    }
    return finding;
}

Tracer::Finding Tracer::overCall(const Call& call)
{
    Finding finding;
    if (call.source)
        finding = atBlock(*call.source);
    for (const Hop& hop : call.route)
        if (hop.unit != call.destination.unit && (!call.source || hop.unit != call.source->unit))
            finding.arriveAt({.place = {hop.unit},
                              .note = m_terminal.unit(hop.unit)->isOnline() ? tr("Carries the call")
                                                                            : tr("Not answering")});
    finding.arriveAt({{call.destination.unit, call.destination.input.block}, call.destination.input.number});
    finding.trace.calls.push_back(call);
    if (!call.source)
        finding.blame(State::Unknown, Trace::Cause::Hidden,
                      tr("the call comes from %1, on a unit that has not been found").arg(call.sourceName));
    return finding;
}

Tracer::Finding Tracer::withoutCall(const Call& call)
{
    // The far side is shown too: whether the source sounds is the next thing that a person asks.
    Finding finding;
    if (call.source)
        finding = atBlock(*call.source);
    finding.trace.remarks.clear();
    finding.arriveAt({{call.destination.unit, call.destination.input.block}, call.destination.input.number});
    const QString source = call.source ? fullNameOf(*call.source) : call.sourceName;
    if (call.hasFailed() || (call.isConnecting() && !call.cause.isEmpty()))
        finding.blame(State::Silent, Trace::Cause::CallFailed,
                      tr("the call from %1 failed: %2").arg(source, whyItFailed(call)));
    else if (call.isScheduled())
        finding.blame(State::Silent, Trace::Cause::CallWaiting,
                      tr("the call from %1 is booked for later").arg(source));
    else if (call.isConnecting())
        finding.blame(State::Silent, Trace::Cause::CallWaiting,
                      tr("the call from %1 is still connecting").arg(source));
    else if (call.state == CallState::Active)
        finding.blame(
            State::Silent, Trace::Cause::CallCleared,
            tr("the call from %1 is up, but is not wired to %2").arg(source, nameOf(call.destination)));
    else
        finding.blame(
            State::Silent, Trace::Cause::CallCleared,
            call.cause.isEmpty()
                ? tr("the call from %1 has been cleared").arg(source)
                : tr("the call from %1 has been cleared: %2").arg(source, inMidSentence(call.cause)));
    return finding;
}

QString Tracer::whyItFailed(const Call& call) const
{
    const Unit* source = call.source ? m_terminal.unit(call.source->unit) : nullptr;
    if (source && !source->isOnline())
        return tr("%1 is not answering").arg(source->name());
    for (const Unit* end : {static_cast<const Unit*>(m_terminal.unit(call.destination.unit)), source})
        if (end && isCutOffFromNetwork(*end))
            return tr("link down at %1").arg(end->name());

    QStringList down;
    QStringList barred;
    for (const Cable& cable : m_terminal.topology().cables)
        if (!cable.up || cable.barred)
            (cable.up ? barred : down)
                << tr("%1 to %2")
                       .arg(m_terminal.unit(cable.from.unit)->name(), m_terminal.unit(cable.to)->name());
    QString words = call.cause.isEmpty() ? tr("the unit gives no cause") : inMidSentence(call.cause);
    constexpr qsizetype mostNamed = 3;
    if (!down.isEmpty())
        words = tr("%1 (link down: %2)").arg(words, down.mid(0, mostNamed).join("; "));
    if (!barred.isEmpty())
        words = tr("%1 (barred: %2)").arg(words, barred.mid(0, mostNamed).join("; "));
    return words;
}

} // namespace signalbox::network
