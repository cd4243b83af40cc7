#pragma once

#include "snmp/Result.h"

#include <QJsonValue>

/// The two ways in which a network file holds calls.
namespace signalbox::reference {

class Fabric;
class Unit;
struct UnitPlan;

/// A crawl shows calls all along their routes. This keeps each destination's own row, to be connected afresh,
/// and takes out everything that followed from the routes.
void separateCalls(UnitPlan& plan);

/// Makes a remembered call of each entry of a unit's "calls" key, which is the form for people to write.
Result<void> addFileCalls(Unit& unit, const QJsonValue& calls, const Fabric& fabric);

} // namespace signalbox::reference
