#include "model/network/trace/Trace.h"

#include "model/network/PlaceNames.h"
#include "model/network/Terminal.h"
#include "model/network/alarms/SilenceWatch.h"
#include "model/network/trace/Tracer.h"
#include "model/standard/objects/AudioObjects.h"
#include "model/standard/objects/ValueText.h"

#include <array>

namespace signalbox::network {
namespace {

using namespace standard;

Level silenceThresholdAt(const Terminal& terminal, BlockRef start)
{
    constexpr Level usual{-6000};
    const Unit& unit = *terminal.unit(start.unit);
    if (const auto watch = SilenceWatch::of(terminal.annotations(), unit, start.block))
        return watch->threshold;
    const BlockId alarm = unit.structure().kindOf(start.block) == BlockKind::Port
                              ? SilenceWatch::alarmBlockAt(unit, start.block).value_or(BlockId())
                              : start.block;
    if (unit.objects().get(obj::alaType(alarm)) != AlarmType::Lower)
        return usual;
    return unit.objects().get(obj::alaThreshold(alarm)).value_or(usual);
}

/// A silence alarm measures too: its counter runs whenever it hears nothing (Part 2, 5.4.6).
bool isHeardByAlarm(const Terminal& terminal, BlockRef place)
{
    const ObjectStore& objects = terminal.unit(place.unit)->objects();
    return objects.get(obj::alaType(place.block)) == AlarmType::Lower &&
           objects.get(obj::alaEnabled(place.block)) != false &&
           objects.get(obj::alaStatus(place.block)) == AlarmStatus::Ok &&
           objects.get(obj::alaCounter(place.block)) == 0;
}

QString traceSentence(const Terminal& terminal, const Trace& trace, const QString& reason)
{
    const TraceStep& start = trace.steps.front();
    const QString where = trace.stop ? terminal.unit(trace.steps[*trace.stop].place.unit)->name() : QString();
    const bool seen = trace.cause != Trace::Cause::NoMetering && trace.cause != Trace::Cause::Hidden &&
                      trace.cause != Trace::Cause::UnitLost && trace.cause != Trace::Cause::Unexplained;
    switch (trace.verdict) {
    case Trace::Verdict::Sounding:
        if (!start.level)
            return Tracer::tr("Signal reaches %1, above its threshold.")
                .arg(placeName(terminal, start.place));
        return Tracer::tr("Signal reaches %1, peaking at %2.")
            .arg(placeName(terminal, start.place), displayLevel(*start.level));
    case Trace::Verdict::Open:
        return Tracer::tr("Nothing on the path stops the signal, but no meter shows that it reaches %1.")
            .arg(placeName(terminal, start.place));
    case Trace::Verdict::Silent:
        return seen ? Tracer::tr("Silent from %1: %2.").arg(where, reason)
                    : Tracer::tr("Silent, and the cause cannot be seen: %1.").arg(reason);
    case Trace::Verdict::Unknown:
        break;
    }
    return Tracer::tr("Cannot tell whether there is signal: %1.").arg(reason);
}

} // namespace

Trace Trace::from(BlockRef start, Terminal& terminal, const RecentPeaks& peaks, std::optional<int> input)
{
    Tracer tracer(terminal, peaks, silenceThresholdAt(terminal, start));
    const Tracer::Finding finding =
        input ? tracer.intoBlock({start.unit, {start.block, *input}}) : tracer.atBlock(start);

    Trace trace = finding.trace;
    if (finding.state == Tracer::State::Sounding)
        trace.verdict =
            trace.steps.front().level || isHeardByAlarm(terminal, start) ? Verdict::Sounding : Verdict::Open;
    else
        trace.verdict = finding.state == Tracer::State::Silent ? Verdict::Silent : Verdict::Unknown;
    trace.sentence = traceSentence(terminal, trace, finding.reason);
    trace.remarks.removeDuplicates();
    return trace;
}

QString Trace::keywordOf(Verdict verdict)
{
    return std::array{"sounding", "open", "silent", "unknown"}.at(static_cast<std::size_t>(verdict));
}

QString Trace::keywordOf(Cause cause)
{
    constexpr std::array keywords{"none",           "notConnected", "playerStopped", "nothingAtInput",
                                  "callWaiting",    "noMetering",   "hidden",        "unexplained",
                                  "gainOff",        "gainLow",      "callCleared",   "unitLost",
                                  "converterError", "callFailed",   "deviceLost"};
    return keywords.at(static_cast<std::size_t>(cause));
}

} // namespace signalbox::network
