#include "model/network/alarms/SilenceWatch.h"

#include "model/network/Annotations.h"
#include "model/network/unit/Unit.h"
#include "model/standard/objects/AudioObjects.h"

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;

constexpr QLatin1String watchNotePrefix("watch.");
/// Speech has pauses, and they must not keep an alarm from being released.
constexpr Duration longestPauseInSound{2000};

} // namespace

std::map<BlockId, SilenceWatch> SilenceWatch::allOf(const Annotations& annotations, const Unit& unit)
{
    std::map<BlockId, SilenceWatch> watches;
    const QJsonObject notes = annotations.notesOf(unit);
    for (auto note = notes.begin(); note != notes.end(); ++note) {
        if (!note.key().startsWith(watchNotePrefix) || !note.value().isObject())
            continue;
        const QJsonObject given = note.value().toObject();
        const auto time = [&](const char* name, std::chrono::seconds usual, int least) {
            return std::clamp(std::chrono::seconds(given[name].toInteger(usual.count())),
                              std::chrono::seconds(least), longestTime);
        };
        SilenceWatch& watch = watches[{note.key().mid(watchNotePrefix.size()).toUInt()}];
        watch.threshold = {given["threshold"].toInt(watch.threshold.value)};
        watch.raiseAfter = time("raise", watch.raiseAfter, 1);
        watch.releaseAfter = time("release", watch.releaseAfter, 0);
    }
    return watches;
}

std::optional<SilenceWatch> SilenceWatch::of(const Annotations& annotations, const Unit& unit, BlockId port)
{
    const auto watches = allOf(annotations, unit);
    const auto found = watches.find(port);
    return found == watches.end() ? std::nullopt : std::optional(found->second);
}

void SilenceWatch::set(Annotations& annotations, const Unit& unit, BlockId port,
                       const std::optional<SilenceWatch>& watch)
{
    QJsonValue note(false);
    if (watch)
        note = QJsonObject{{"threshold", watch->threshold.value},
                           {"raise", qint64{watch->raiseAfter.count()}},
                           {"release", qint64{watch->releaseAfter.count()}}};
    annotations.addNotes(unit, {{watchNotePrefix + QString::number(port.value), note}});
}

std::optional<BlockId> SilenceWatch::alarmBlockAt(const Unit& unit, BlockId port)
{
    const Structure& structure = unit.structure();
    const Pin signal = structure.sourceOf({port, 1}).value_or(Pin{port, 1});
    std::vector<Pin> candidates = structure.inputsFedBy(signal);
    candidates.push_back(signal);
    for (const Pin pin : candidates)
        if (unit.objects().get(obj::alaType(pin.block)) == AlarmType::Lower)
            return pin.block;
    return std::nullopt;
}

SilenceTimer::Verdict SilenceTimer::feed(const SilenceWatch& watch, Level peak, Instant now)
{
    if (peak < watch.threshold) {
        m_quietSince = m_quietSince.value_or(now);
        if (silentFor(now) >= std::min<Duration>(longestPauseInSound, watch.raiseAfter))
            m_soundSince.reset();
        return silentFor(now) >= watch.raiseAfter ? Verdict::Silent : Verdict::Undecided;
    }
    m_quietSince.reset();
    m_soundSince = m_soundSince.value_or(now);
    return now - *m_soundSince >= watch.releaseAfter ? Verdict::Sounding : Verdict::Undecided;
}

} // namespace signalbox::network
