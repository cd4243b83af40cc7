#pragma once

#include "model/network/calls/Calls.h"

#include <QJsonObject>

/// Reads calls out of the lists as Flexilink hardware fills them, the other way round from Part 5-1:
/// an output has a row in the source list, an input has one in the destination list,
/// and a flow's identifier joins them.
namespace signalbox::network {

class Unit;

/// Ordered by input. No route is known beyond the destination.
std::vector<Call> hardwareCallsTo(const Terminal& terminal, const Unit& unit);

/// What hardware adds to the checks of any take: the output's importance, and options that it cannot keep.
Result<void> checkHardwareTake(const Terminal& terminal, const Take& take);

/// The keys of a network file that make a reference unit like this one; none for any other kind of unit.
QJsonObject hardwareKeysOf(const Terminal& terminal, const Unit& unit);

} // namespace signalbox::network
