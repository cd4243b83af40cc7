#pragma once

#include "model/flexilink/wire/Management.h"

#include <set>

namespace signalbox::flexilink {

/// The serial that follows in a cycle of reports: 1, 2 ... 255, 2 ... Serial 0 is a change report.
std::uint8_t nextInCycle(std::uint8_t serial);

/// Follows one call's status reports. A unit announces no deletions:
/// an object has gone when a whole cycle lacks it.
class ReportCycle {
public:
    /// The report's pairs, and at the end of a cycle without gaps, NoSuchInstance for each that has gone.
    snmp::Bindings take(const ManagementMessage& report);

private:
    std::set<snmp::Oid> m_reported;
    std::set<snmp::Oid> m_inThisCycle;
    /// Unset between cycles, and after a gap.
    std::optional<std::uint8_t> m_lastSerial;
};

} // namespace signalbox::flexilink
