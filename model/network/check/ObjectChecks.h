#pragma once

#include "model/network/check/Findings.h"
#include "model/standard/objects/ObjectStore.h"
#include "snmp/Session.h"

namespace signalbox::network {

/// A walk's values exactly as they came, wrong types included.
standard::ObjectStore objectsAsServed(const snmp::Reply& walk, standard::Layout layout);

/// Judges a walk of everything under 1.0.62379. An object is missing only if a `later` walk lacks it too,
/// since rows come and go while a unit is read.
void checkObjects(const snmp::Reply& walk, const standard::ObjectStore& later, standard::Layout layout,
                  Findings& findings);

} // namespace signalbox::network
