#pragma once

#include "snmp/Result.h"

/// The keys "devices" and "trunks".
namespace signalbox::reference {

struct UnitPlan;

/// Using either key makes the port if it is missing.
void addPortsNamedByKeys(UnitPlan& plan);
Result<void> readOutsideKeys(UnitPlan& plan);

/// Unless the file says, a port is an output if it has a connector or a call is made to it.
standard::Direction directionOfDevicePort(const standard::ObjectStore& objects, const QJsonObject& extras,
                                          BlockId port);

} // namespace signalbox::reference
