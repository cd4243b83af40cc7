#pragma once

#include "model/reference/calls/Flow.h"

/// How a flow shows in a unit's call, connector and mode tables.
namespace signalbox::reference {

class UnitObjects;

/// The call identifier that indexes the rows of a route.
QByteArray callIdOf(const standard::RouteId& route);
snmp::Oid sourceRowOf(const Leg& leg);
/// Of a flow in transit. A destination's own row belongs to its call.
snmp::Oid destinationRowOf(const Flow& flow);
int cellsPerSecond(const Circuit& circuit);

/// `atOutput` is the format that leaves the network port, after any resampling.
void showFlow(UnitObjects& objects, const Flow& flow, const AudioFormat& atOutput, bool atSwitch);
void hideLeg(UnitObjects& objects, const Leg& leg);
/// All but its legs.
void hideFlow(UnitObjects& objects, const Flow& flow);

} // namespace signalbox::reference
