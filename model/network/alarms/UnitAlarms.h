#pragma once

#include "model/network/alarms/AlarmList.h"
#include "model/network/alarms/SilenceWatch.h"
#include "model/standard/objects/ObjectKey.h"

#include <set>

namespace signalbox::network {

class Annotations;
class Unit;

/// Raises and clears the alarms that one unit's own objects and pages show.
class UnitAlarms final : public QObject {
    Q_OBJECT

public:
    UnitAlarms(Unit& unit, const Annotations& annotations, AlarmList& list);

    /// Reads the silence watches again.
    void reviewWatches();
    /// For a unit that is remembered from an earlier run, and has not answered in this one.
    void giveUpWaiting();

private:
    void followStatus();
    void followObjects(const std::vector<standard::ObjectKey>& keys);
    void followLevels(standard::BlockId port);
    void reviewAll();
    void review(standard::BlockId block);
    void reviewLevelAlarm(standard::BlockId block);
    void reviewProblem(standard::BlockId block, const standard::Key<QString>& problem, AlarmKind kind,
                       Severity severity);
    void reviewPort(standard::BlockId port);
    void set(standard::BlockId block, AlarmKind kind, std::optional<Severity> severity,
             const QString& detail = {}, Duration lasted = {});
    /// Those of its alarms that are not about cables or calls, which involve other units.
    std::vector<AlarmKey> ownKeys() const;

    Unit& m_unit;
    const Annotations& m_annotations;
    AlarmList& m_list;
    bool m_wasOnline = false;
    std::map<standard::BlockId, SilenceWatch> m_watches;
    std::map<standard::BlockId, SilenceTimer> m_timers;
    struct Clip {
        Instant last;
        standard::Level highest;
    };
    std::map<standard::BlockId, Clip> m_clips;
};

} // namespace signalbox::network
