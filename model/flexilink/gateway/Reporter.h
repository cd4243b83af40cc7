#pragma once

#include "model/flexilink/gateway/ServedUnit.h"
#include "snmp/Clock.h"

#include <deque>
#include <map>

namespace signalbox::flexilink {

/// Makes the status reports for one subscriber: changes as they are seen, and everything in a slow cycle.
class Reporter {
public:
    /// Starts or renews the subscription, for two minutes.
    void subscribe(Instant now);
    bool isSubscribed(Instant now) const { return m_lapsesAt && now < *m_lapsesAt; }
    /// The message that is due, if any. It is called at intervals of 100 ms or more.
    std::optional<ManagementMessage> poll(ServedUnit& unit, Instant now);

private:
    void look(ServedUnit& unit);
    /// Takes as many from the front as fit in one report.
    snmp::Bindings takePairs(std::deque<snmp::Oid>& names) const;

    std::optional<Instant> m_lapsesAt;
    std::optional<std::map<snmp::Oid, snmp::Value>> m_values;
    std::deque<snmp::Oid> m_changed;
    std::deque<snmp::Oid> m_leftInCycle;
    std::uint8_t m_serial = 0; ///< Of the last message of the cycle under way; 0 between cycles.
    Instant m_nextInCycle;
    Instant m_nextCycle;
};

} // namespace signalbox::flexilink
