#pragma once

#include "snmp/Result.h"

#include <QHash>
#include <QJsonValue>

/// The two ways in which a network file holds calls.
namespace signalbox::reference {

class Fabric;
class Unit;
struct UnitPlan;

/// A crawl shows calls all along their routes. This keeps each destination's own row, to be connected afresh,
/// and takes out everything that followed from the routes.
void separateCalls(UnitPlan& plan);

/// By name and by the address that the file gave. Of two that share one, the lower identifier has it.
using UnitDirectory = QHash<QString, Unit*>;
UnitDirectory directoryOf(const Fabric& fabric);

/// Makes a remembered call of each entry of a unit's "calls" key, which is the form for people to write.
Result<void> addFileCalls(Unit& unit, const QJsonValue& calls, const UnitDirectory& units);

} // namespace signalbox::reference
