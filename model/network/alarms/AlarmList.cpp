#include "model/network/alarms/AlarmList.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace signalbox::network {

AlarmList::AlarmList(Clock& clock) : m_clock(clock), m_shelf(clock, [this] { reviewShelf(); }) {}

const Alarm* AlarmList::find(const AlarmKey& key) const
{
    const auto found = m_alarms.find(key);
    return found == m_alarms.end() ? nullptr : &found->second;
}

Alarm* AlarmList::entry(const AlarmKey& key)
{
    const auto found = m_alarms.find(key);
    return found == m_alarms.end() ? nullptr : &found->second;
}

std::vector<const Alarm*> AlarmList::of(UnitId unit) const
{
    std::vector<const Alarm*> alarms;
    for (auto each = m_alarms.lower_bound({unit}); each != m_alarms.end() && each->first.unit == unit; ++each)
        alarms.push_back(&each->second);
    return alarms;
}

bool AlarmList::isMoreUrgent(const Alarm* left, const Alarm* right)
{
    // Among equals, the kinds that cause others come first.
    const auto order = [](const Alarm* alarm) {
        return std::tuple(alarm->isShelved(), alarm->state, alarm->acknowledged,
                          alarm->severity != Severity::Failure, alarm->key.kind, alarm->key);
    };
    return order(left) < order(right);
}

std::vector<const Alarm*> AlarmList::byUrgency() const
{
    std::vector<const Alarm*> alarms;
    for (const auto& [key, alarm] : m_alarms)
        if (!alarm.isShelved())
            alarms.push_back(&alarm);
    std::ranges::sort(alarms, isMoreUrgent);
    return alarms;
}

void AlarmList::raise(const AlarmKey& key, Severity severity, const QString& detail, Duration lasted)
{
    const auto [place, isNew] = m_alarms.try_emplace(key, Alarm{.key = key, .state = Alarm::State::Cleared});
    Alarm& alarm = place->second;
    const Alarm::State state = std::exchange(alarm.state, Alarm::State::Active);
    const Severity before = std::exchange(alarm.severity, severity);
    const bool reworded = std::exchange(alarm.detail, detail) != detail;
    if (state == Alarm::State::Cleared) {
        alarm.last = m_clock.wallTime();
        if (isNew)
            alarm.first = alarm.last;
        alarm.since = m_clock.now() - lasted;
        alarm.acknowledged = false;
        ++alarm.count;
        report(alarm, Event::Raised);
    } else if (severity > before) {
        alarm.acknowledged = false;
        report(alarm, Event::Worsened);
    } else if (severity < before) {
        report(alarm, Event::Eased);
    } else if (state == Alarm::State::Unknown) {
        report(alarm, Event::Confirmed);
    } else if (reworded) {
        emit changed(key.unit);
    }
}

void AlarmList::clear(const AlarmKey& key)
{
    if (Alarm* alarm = entry(key); alarm && alarm->state != Alarm::State::Cleared) {
        alarm->state = Alarm::State::Cleared;
        report(*alarm, Event::Cleared);
    }
}

void AlarmList::doubt(const AlarmKey& key)
{
    if (Alarm* alarm = entry(key); alarm && alarm->state == Alarm::State::Active) {
        alarm->state = Alarm::State::Unknown;
        report(*alarm, Event::Doubted);
    }
}

void AlarmList::acknowledge(const AlarmKey& key)
{
    if (Alarm* alarm = entry(key); alarm && !std::exchange(alarm->acknowledged, true))
        report(*alarm, Event::Acknowledged);
}

void AlarmList::acknowledgeAll()
{
    std::vector<AlarmKey> keys;
    for (const Alarm* alarm : byUrgency())
        keys.push_back(alarm->key);
    for (const AlarmKey& key : keys)
        acknowledge(key);
}

void AlarmList::shelve(const AlarmKey& key, Duration span)
{
    if (Alarm* alarm = entry(key)) {
        alarm->shelvedUntil = m_clock.now() + span;
        report(*alarm, Event::Shelved);
        m_shelf.start({});
    }
}

void AlarmList::unshelve(const AlarmKey& key)
{
    Alarm* alarm = entry(key);
    if (!alarm || !alarm->isShelved())
        return;
    alarm->shelvedUntil.reset();
    // A fault that has outlasted its time on the shelf is news again.
    if (alarm->state != Alarm::State::Cleared)
        alarm->acknowledged = false;
    report(*alarm, Event::Unshelved);
}

void AlarmList::reviewShelf()
{
    std::vector<AlarmKey> due;
    std::optional<Instant> next;
    for (const auto& [key, alarm] : m_alarms) {
        if (alarm.isShelved() && *alarm.shelvedUntil <= m_clock.now())
            due.push_back(key);
        else if (alarm.isShelved())
            next = std::min(next.value_or(Instant::max()), *alarm.shelvedUntil);
    }
    if (next)
        m_shelf.start(*next - m_clock.now());
    for (const AlarmKey& key : due)
        unshelve(key);
}

void AlarmList::report(const Alarm& alarm, Event event)
{
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): erasing it below ends the reference.
    const Alarm told = alarm;
    if (told.state == Alarm::State::Cleared && told.acknowledged && !told.isShelved())
        m_alarms.erase(told.key);
    emit happened(told, event);
    emit changed(told.key.unit);
}

} // namespace signalbox::network
