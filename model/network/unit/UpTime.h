#pragma once

#include "snmp/Clock.h"

namespace signalbox::network {

/// Tells a restart from a counter that wraps, a clock that drifts and answers that come out of order.
class UpTime {
public:
    struct Reading {
        Duration value;
        Duration wrapsAt;
        /// The unit read its clock at some time between these.
        Instant asked;
        Instant answered;
    };

    /// Whether the reading shows that the unit has restarted since the last.
    bool take(const Reading& reading);
    /// When the unit last showed its up-time; unset for one that never has.
    std::optional<Instant> lastSeen() const;

private:
    std::optional<Reading> m_last;
};

} // namespace signalbox::network
