// What each kind of block does to the signal that a Tracer follows.

#include "model/network/Terminal.h"
#include "model/network/trace/RecentPeaks.h"
#include "model/network/trace/Tracer.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"

#include <algorithm>
#include <tuple>

namespace signalbox::network {

using namespace standard;

Tracer::Finding Tracer::reasonAbout(const Unit& unit, const Block& block)
{
    const BlockRef place{unit.id(), block.id};
    const InputRef input{unit.id(), {block.id, block.inputs.empty() ? 1 : block.inputs.front()}};
    Finding finding;
    switch (block.kind) {
    case BlockKind::Port:
        finding = block.inputs.empty() ? atInputPort(place) : intoBlock(input);
        if (unit.lacksDevice(block.id))
            finding.blame(State::Silent, Trace::Cause::DeviceLost,
                          tr("the sound device of %1 is absent").arg(fullNameOf(place)));
        return finding;
    case BlockKind::Mixer:
        return atMixer(unit, block);
    case BlockKind::Crosspoint:
        return atCrosspoint(unit, place);
    case BlockKind::ClipPlayer:
        return atClipPlayer(unit, place);
    case BlockKind::Limiter:
        return atLimiter(unit, place);
    case BlockKind::LevelAlarm:
        return intoBlock(input);
    case BlockKind::Converter:
        finding = intoBlock(input);
        // With nothing to convert, a converter may report an error too; the cause is then further up.
        if (unit.objects().get(obj::aConverterError(block.id)) == true && finding.state != State::Silent)
            finding.blame(State::Silent, Trace::Cause::ConverterError,
                          tr("%1 cannot convert its input to any enabled format").arg(nameOf(place)));
        return finding;
    case BlockKind::NetworkPort:
        finding.arriveAt({place});
        finding.blame(
            State::Unknown, Trace::Cause::Hidden,
            tr("%1 is a network port, so trace from a block that its calls feed").arg(fullNameOf(place)));
        return finding;
    case BlockKind::Unknown:
        break;
    }
    if (block.inputs.empty())
        finding.arriveAt({place});
    else
        finding = intoBlock(input);
    finding.blame(State::Unknown, Trace::Cause::Hidden,
                  tr("%1 is a kind of block that Signalbox does not know").arg(fullNameOf(place)));
    return finding;
}

Tracer::Finding Tracer::atInputPort(BlockRef port)
{
    const Unit& unit = *m_terminal.unit(port.unit);
    Finding finding;
    finding.arriveAt({port});
    const auto level = m_peaks.at(port);
    if (!level) {
        finding.blame(State::Unknown, Trace::Cause::NoMetering,
                      unit.metering() == Metering::None
                          ? tr("%1 has no metering").arg(unit.name())
                          : tr("no levels are coming from %1").arg(unit.name()));
        return finding;
    }
    // This stands only if the meter then agrees.
    QString words = level->isOff()
                        ? tr("nothing at the input %1").arg(nameOf(port))
                        : tr("almost nothing (%1) at the input %2").arg(displayLevel(*level), nameOf(port));
    if (unit.objects().get(obj::aPhantomEnabled(port.block)) == false)
        words = tr("%1, and its phantom power is off").arg(words);
    finding.blame(State::Silent, Trace::Cause::NothingAtInput, words);
    return finding;
}

void Tracer::applyGain(Finding& finding, std::optional<Level> gain, const QString& subject) const
{
    if (finding.state == State::Silent)
        return;
    if (!gain) {
        finding.blame(State::Unknown, Trace::Cause::Hidden, tr("%1 could not be read").arg(subject));
        return;
    }
    finding.ceiling = {
        std::clamp(finding.ceiling.value + std::clamp(*gain, Level::off(), Level::highest()).value,
                   Level::off().value, Level::highest().value)};
    if (gain->isOff())
        finding.blame(State::Silent, Trace::Cause::GainOff, tr("%1 is off").arg(subject));
    else if (finding.ceiling < m_threshold && *gain < Level::unity())
        finding.blame(State::Silent, Trace::Cause::GainLow,
                      tr("%1 is down at %2").arg(subject, displayLevel(*gain)));
}

bool Tracer::tellsMore(const Finding& left, const Finding& right)
{

    const auto order = [](const Finding& finding) {
        const bool sounds = finding.state == State::Sounding;
        return std::tuple(sounds, sounds ? finding.ceiling : Level(), finding.trace.cause);
    };
    return order(left) > order(right);
}

Tracer::Finding Tracer::atMixer(const Unit& unit, const Block& block)
{
    const BlockRef place{unit.id(), block.id};
    std::vector<Finding> open;
    std::map<int, Finding> waiting; // Off, with something behind the fader.
    for (const int number : block.inputs) {
        const InputRef input{unit.id(), {block.id, number}};
        const auto gain = unit.objects().get(obj::aMixerInputLevel(block.id, number));
        Finding finding = intoBlock(input);
        finding.trace.steps.front().note =
            gain ? tr("Input %1: %2").arg(QString::number(number), displayLevel(*gain)) : QString();
        if (!gain || !gain->isOff()) {
            applyGain(finding, gain, nameOf(input));
            open.push_back(std::move(finding));
        } else if (finding.state != State::Silent) {
            waiting.emplace(number, std::move(finding));
        }
    }
    if (open.empty())
        return atClosedMixer(place, waiting, true);

    std::ranges::stable_sort(open, tellsMore);
    Finding best = open.front();
    if (best.state == State::Sounding)
        return best;
    // One live input that is off is a likelier cause than an open one that was never in use. On a selector,
    // or with several off, they are standing by.
    const bool idle = best.trace.cause <= Trace::Cause::CallWaiting;
    const bool blamesFader =
        idle && waiting.size() == 1 && !m_terminal.annotations().isSelector(unit, block.id);
    if (blamesFader)
        best = atClosedMixer(place, waiting, false);
    for (std::size_t other = blamesFader ? 0 : 1; other < open.size(); ++other) {
        if (open[other].trace.cause != Trace::Cause::NotConnected && open[other].reason != best.reason)
            best.trace.remarks
                << tr("Also, at %1: %2.")
                       .arg(m_terminal.unit(open[other].trace.steps[*open[other].trace.stop].place.unit)
                                ->name(),
                            open[other].reason);
        if (open[other].state == State::Unknown)
            best.state = State::Unknown;
    }
    QStringList live;
    for (const auto& [number, finding] : waiting)
        if (finding.state == State::Sounding && !blamesFader)
            live << QString::number(number);
    if (!live.isEmpty())
        best.trace.remarks << (live.size() == 1 ? tr("%1 has signal on input %2, which is off.")
                                                : tr("%1 has signal on inputs %2, which are off."))
                                  .arg(fullNameOf(place), live.join(", "));
    return best;
}

Tracer::Finding Tracer::atClosedMixer(BlockRef mixer, const std::map<int, Finding>& waiting, bool allOff)
{
    Finding finding;
    if (waiting.empty())
        finding.arriveAt({mixer});
    else
        finding = std::ranges::min_element(waiting, tellsMore, [](const auto& entry) -> const Finding& {
                      return entry.second;
                  })->second;
    finding.trace.remarks.clear();
    finding.blame(
        State::Silent, Trace::Cause::GainOff,
        waiting.size() == 1 || !allOff
            ? tr("%1 is off").arg(nameOf(InputRef{mixer.unit, {mixer.block, waiting.begin()->first}}))
            : tr("every input of %1 is off").arg(nameOf(mixer)));
    return finding;
}

Tracer::Finding Tracer::atCrosspoint(const Unit& unit, BlockRef place)
{
    // Paths to one channel add up, so their sum is the most that it can gain.
    std::map<snmp::Oid::Arc, double> sums;
    for (const auto& [key, value] : unit.objects().column(obj::aCrosspointPathGain, place.block))
        if (const auto gain = unit.objects().get(obj::aCrosspointPathGain.inRow(key.index)))
            sums[key.index.back()] += gain->amplitude();
    std::optional<Level> gain;
    for (const auto& [channel, sum] : sums)
        gain = std::max(gain, std::optional(Level::fromAmplitude(sum)));

    Finding finding = intoBlock({place.unit, {place.block, 1}});
    applyGain(finding, gain, tr("every path of %1").arg(nameOf(place)));
    if (gain && gain->isOff())
        finding.trace.steps.front().note = tr("Every path off");
    return finding;
}

Tracer::Finding Tracer::atClipPlayer(const Unit& unit, BlockRef place)
{
    const ObjectStore& objects = unit.objects();
    // Both faders are optional, and a player without one passes its signal as it is.
    Finding through = intoBlock({place.unit, {place.block, 1}});
    applyGain(through, objects.get(obj::acpMainFaderLevelNow(place.block)).value_or(Level::unity()),
              tr("the main fader of %1").arg(nameOf(place)));

    const auto activation = objects.get(obj::acpActivation(place.block));
    Finding clip;
    clip.arriveAt({place});
    if (!activation) {
        clip.blame(State::Unknown, Trace::Cause::Hidden,
                   tr("%1 does not say whether it is playing").arg(fullNameOf(place)));
    } else if (activation == ClipActivation::Stop) {
        clip.trace.steps.front().note = tr("Stopped");
        clip.blame(State::Silent, Trace::Cause::PlayerStopped, tr("%1 is stopped").arg(nameOf(place)));
    } else {
        clip.trace.steps.front().note = tr("Playing");
        clip.state = State::Sounding;
        applyGain(clip, objects.get(obj::acpClipFaderLevelNow(place.block)).value_or(Level::unity()),
                  tr("the clip fader of %1").arg(nameOf(place)));
    }
    return tellsMore(through, clip) ? through : clip;
}

Tracer::Finding Tracer::atLimiter(const Unit& unit, BlockRef place)
{
    Finding finding = intoBlock({place.unit, {place.block, 1}});
    const Level makeUp = unit.objects().get(obj::aLimiterGainMakeup(place.block)).value_or(Level::unity());
    const auto threshold = unit.objects().get(obj::aLimiterThreshold(place.block));
    if (threshold && finding.state != State::Silent) {
        finding.ceiling = std::clamp(*threshold, Level::off(), finding.ceiling);
        if (threshold->decibels() + std::max(0.0, makeUp.decibels()) < m_threshold.decibels())
            finding.blame(
                State::Silent, Trace::Cause::GainLow,
                tr("the threshold of %1 is down at %2").arg(nameOf(place), displayLevel(*threshold)));
    }
    applyGain(finding, makeUp, tr("the make-up gain of %1").arg(nameOf(place)));
    return finding;
}

} // namespace signalbox::network
