#pragma once

#include "model/network/alarms/Alarm.h"

#include <QObject>

#include <map>
#include <vector>

namespace signalbox::network {

/// The one list. An alarm leaves it only when it has cleared, has been acknowledged and is not shelved.
class AlarmList final : public QObject {
    Q_OBJECT

public:
    enum class Event {
        Raised,
        Worsened,
        Eased,
        Doubted,
        Confirmed,
        Cleared,
        Acknowledged,
        Shelved,
        Unshelved
    };

    explicit AlarmList(Clock& clock);

    const std::map<AlarmKey, Alarm>& all() const { return m_alarms; }
    const Alarm* find(const AlarmKey& key) const;
    std::vector<const Alarm*> of(UnitId unit) const;
    /// Those that are not shelved, the most urgent first.
    std::vector<const Alarm*> byUrgency() const;
    static bool isMoreUrgent(const Alarm* left, const Alarm* right);

    /// May be repeated for as long as the fault lasts. `lasted` is how long it had before this.
    void raise(const AlarmKey& key, Severity severity, const QString& detail, Duration lasted = {});
    void clear(const AlarmKey& key);
    /// Nothing says any longer whether the fault is there.
    void doubt(const AlarmKey& key);

    void acknowledge(const AlarmKey& key);
    void acknowledgeAll();
    /// Until then it is counted and journalled, but marks nothing and makes no sound.
    void shelve(const AlarmKey& key, Duration span);
    void unshelve(const AlarmKey& key);

signals:
    void happened(const signalbox::network::Alarm& alarm, signalbox::network::AlarmList::Event event);
    /// After happened(), and when only a detail has changed.
    void changed(signalbox::network::UnitId unit);

private:
    Alarm* entry(const AlarmKey& key);
    void report(const Alarm& alarm, Event event);
    void reviewShelf();

    Clock& m_clock;
    std::map<AlarmKey, Alarm> m_alarms;
    Timer m_shelf;
};

} // namespace signalbox::network
