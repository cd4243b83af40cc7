#pragma once

#include "snmp/Result.h"

namespace signalbox::reference {

struct UnitPlan;

/// Reads the keys that say what no object does, such as "signals", from the plan's extras into the rest of
/// it. Paths in the extras become absolute, so that the unit can be saved anywhere.
Result<void> readUnitKeys(UnitPlan& plan, const QString& folder);

} // namespace signalbox::reference
