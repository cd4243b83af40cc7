#pragma once

#include "snmp/Result.h"

/// The keys "devices" and "trunks".
namespace signalbox::reference {

struct UnitPlan;

/// Using either key makes the port if it is missing.
void addPortsNamedByKeys(UnitPlan& plan);
Result<void> readOutsideKeys(UnitPlan& plan);

} // namespace signalbox::reference
