#pragma once

#include "model/network/alarms/AlarmList.h"

#include <QMultiHash>

#include <memory>
#include <set>

namespace signalbox::network {

class Terminal;
class UnitAlarms;

/// Keeps a list of alarms in step with what the terminal sees. It sends nothing.
class AlarmMonitor final : public QObject {
    Q_OBJECT

public:
    /// Both outlive it. Faults that are there already are raised at once.
    AlarmMonitor(Terminal& terminal, AlarmList& list);
    ~AlarmMonitor() override;

private:
    struct Fault {
        Severity severity;
        QString detail;
    };
    using Faults = std::map<AlarmKey, Fault>;

    void watch(UnitId id);
    void reviewSoon();
    void review();
    void findDownLinks(Faults& faults);
    void findFailedCalls(Faults& faults) const;
    bool isUnsettled(const AlarmKey& key) const;

    Terminal& m_terminal;
    AlarmList& m_list;
    std::vector<std::unique_ptr<UnitAlarms>> m_units;
    QMultiHash<QString, UnitAlarms*> m_byKey;
    /// A spare port is down too, so only these can raise an alarm.
    std::set<BlockRef> m_portsSeenUp;
    bool m_hasHeardAny = false;
    Timer m_review;
    Timer m_patience;
};

} // namespace signalbox::network
