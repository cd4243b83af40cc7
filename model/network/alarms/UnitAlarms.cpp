#include "model/network/alarms/UnitAlarms.h"

#include "model/network/unit/Unit.h"
#include "model/standard/objects/AudioObjects.h"
#include "model/standard/objects/PrivateObjects.h"
#include "model/standard/objects/ValueText.h"

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;

/// Overloads that are closer together than this count as one.
constexpr Duration clipHold{3000};

bool mayRaiseAlarm(const ObjectKey& key)
{
    return key.is(obj::alaStatus) || key.is(obj::alaType) || key.is(obj::alaThreshold) ||
           key.is(obj::alaEnabled) || key.is(obj::aConverterError) || key.is(obj::aes3ValidityError) ||
           key.is(obj::aLockedSamplesInserted) || key.is(obj::aLockedSamplesDropped) ||
           key.is(obj::deviceProblem) || key.is(obj::stateProblem);
}

std::optional<Severity> severityIf(bool faulty, Severity severity)
{
    return faulty ? std::optional(severity) : std::nullopt;
}

} // namespace

UnitAlarms::UnitAlarms(Unit& unit, const Annotations& annotations, AlarmList& list)
    : m_unit(unit), m_annotations(annotations), m_list(list)
{
    connect(&unit, &Unit::statusChanged, this, &UnitAlarms::followStatus);
    connect(&unit, &Unit::structureChanged, this, &UnitAlarms::reviewAll);
    connect(&unit, &Unit::objectsChanged, this, &UnitAlarms::followObjects);
    connect(&unit, &Unit::levelsArrived, this, &UnitAlarms::followLevels);
    connect(&unit, &Unit::restarted, this, [this] {
        set({}, AlarmKind::UnitRestarted, Severity::Warning, tr("Its up-time began again"));
        set({}, AlarmKind::UnitRestarted, std::nullopt);
    });
    reviewWatches();
    followStatus();
}

void UnitAlarms::set(BlockId block, AlarmKind kind, std::optional<Severity> severity, const QString& detail,
                     Duration lasted)
{
    if (severity)
        m_list.raise({m_unit.id(), block, kind}, *severity, detail, lasted);
    else
        m_list.clear({m_unit.id(), block, kind});
}

std::vector<AlarmKey> UnitAlarms::ownKeys() const
{
    std::vector<AlarmKey> keys;
    for (const Alarm* alarm : m_list.of(m_unit.id()))
        if (!alarm->key.block.isNull() && alarm->key.kind != AlarmKind::LinkDown &&
            alarm->key.kind != AlarmKind::CallFailed)
            keys.push_back(alarm->key);
    return keys;
}

void UnitAlarms::giveUpWaiting()
{
    if (!m_unit.isOnline())
        set({}, AlarmKind::UnitLost, Severity::Failure, tr("No answer from %1").arg(m_unit.address()));
}

void UnitAlarms::followStatus()
{
    const bool online = m_unit.isOnline();
    if (std::exchange(m_wasOnline, online) != online) {
        if (online) {
            set({}, AlarmKind::UnitLost, std::nullopt);
            reviewAll();
        } else {
            giveUpWaiting();
        }
    }
    if (online && m_unit.metering() == Metering::Live)
        return;
    // Pages that do not come are not silence, so the timing starts again when they do.
    m_timers.clear();
    for (const AlarmKey& key : ownKeys())
        if (!online || key.kind == AlarmKind::WatchedSilence || key.kind == AlarmKind::Clipping)
            m_list.doubt(key);
}

void UnitAlarms::followObjects(const std::vector<ObjectKey>& keys)
{
    std::set<BlockId> blocks;
    for (const ObjectKey& key : keys)
        if (mayRaiseAlarm(key))
            blocks.insert(key.block().value_or(BlockId()));
    for (const BlockId block : blocks)
        review(block);
}

void UnitAlarms::reviewAll()
{
    for (const AlarmKey& key : ownKeys())
        review(key.block);
    for (const auto& [id, block] : m_unit.structure().blocks)
        review(id);
    review({});
}

void UnitAlarms::review(BlockId block)
{
    // A remembered value is not a fault now.
    if (!m_unit.isOnline())
        return;
    if (block.isNull())
        return reviewProblem(block, obj::stateProblem(), AlarmKind::ChangesNotKept, Severity::Warning);
    reviewProblem(block, obj::deviceProblem(block), AlarmKind::DeviceLost, Severity::Failure);
    reviewLevelAlarm(block);
    reviewPort(block);
    set(block, AlarmKind::ConverterError,
        severityIf(m_unit.objects().get(obj::aConverterError(block)) == true, Severity::Failure),
        tr("None of the enabled formats can be made from its input"));
}

void UnitAlarms::reviewProblem(BlockId block, const Key<QString>& problem, AlarmKind kind, Severity severity)
{
    const QString words = m_unit.objects().get(problem).value_or(QString());
    set(block, kind, severityIf(!words.isEmpty(), severity), words);
}

void UnitAlarms::reviewLevelAlarm(BlockId block)
{
    const ObjectStore& objects = m_unit.objects();
    const AlarmStatus status = objects.get(obj::alaStatus(block)).value_or(AlarmStatus::Ok);
    const bool higher = objects.get(obj::alaType(block)) == AlarmType::Higher;
    const auto threshold = objects.get(obj::alaThreshold(block));
    set(block, higher ? AlarmKind::Silence : AlarmKind::Overload, std::nullopt);
    set(block, higher ? AlarmKind::Overload : AlarmKind::Silence,
        severityIf(status != AlarmStatus::Ok && objects.get(obj::alaEnabled(block)) != false,
                   status == AlarmStatus::Failure ? Severity::Failure : Severity::Warning),
        threshold ? (higher ? tr("Above %1") : tr("Below %1")).arg(displayLevel(*threshold)) : QString(),
        std::chrono::seconds(std::max(0, objects.get(obj::alaCounter(block)).value_or(0))));
}

void UnitAlarms::reviewPort(BlockId port)
{
    const ObjectStore& objects = m_unit.objects();
    QStringList channels;
    for (const auto& [key, value] : objects.column(obj::aes3ValidityError, port))
        if (objects.get(obj::aes3ValidityError.inRow(key.index)) == true)
            channels << QString::number(key.index.back());
    set(port, AlarmKind::InvalidSamples, severityIf(!channels.isEmpty(), Severity::Warning),
        (channels.size() == 1 ? tr("Channel %1; latched until a supervisor resets it")
                              : tr("Channels %1; latched until a supervisor resets it"))
            .arg(channels.join(", ")));

    const int inserted = objects.get(obj::aLockedSamplesInserted(port)).value_or(0);
    const int dropped = objects.get(obj::aLockedSamplesDropped(port)).value_or(0);
    set(port, AlarmKind::SampleSlips, severityIf(inserted > 0 || dropped > 0, Severity::Warning),
        tr("%L1 inserted and %L2 dropped lately").arg(inserted).arg(dropped));

    if (m_unit.structure().kindOf(port) != BlockKind::Port) {
        set(port, AlarmKind::Clipping, std::nullopt);
        set(port, AlarmKind::WatchedSilence, std::nullopt);
    }
}

void UnitAlarms::reviewWatches()
{
    const auto before = std::exchange(m_watches, SilenceWatch::allOf(m_annotations, m_unit));
    for (const auto& [port, watch] : before) {
        if (!m_watches.contains(port)) {
            m_timers.erase(port);
            set(port, AlarmKind::WatchedSilence, std::nullopt);
        }
    }
}

void UnitAlarms::followLevels(BlockId port)
{
    const PortLevels* levels = m_unit.levels(port);
    if (!levels || levels->peaks.empty())
        return;
    const Level peak = std::ranges::max(levels->peaks);
    const Instant now = levels->received;

    if (peak > Level::unity()) {
        Clip& clip = m_clips[port];
        clip = {now, std::max(clip.highest, peak)};
        set(port, AlarmKind::Clipping, Severity::Warning, tr("Peaked at %1").arg(displayLevel(clip.highest)));
    } else if (const auto clip = m_clips.find(port);
               clip != m_clips.end() && now - clip->second.last >= clipHold) {
        m_clips.erase(clip);
        set(port, AlarmKind::Clipping, std::nullopt);
    }

    const auto watch = m_watches.find(port);
    if (watch == m_watches.end())
        return;
    SilenceTimer& timer = m_timers[port];
    if (const auto verdict = timer.feed(watch->second, peak, now);
        verdict != SilenceTimer::Verdict::Undecided)
        set(port, AlarmKind::WatchedSilence,
            severityIf(verdict == SilenceTimer::Verdict::Silent, Severity::Failure),
            tr("Below %1, by this terminal's own watch").arg(displayLevel(watch->second.threshold)),
            timer.silentFor(now));
}

} // namespace signalbox::network
