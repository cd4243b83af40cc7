#pragma once

#include "model/network/calls/Call.h"

#include <functional>

/// Reads calls out of the units' call and connector tables.
namespace signalbox::network {

class Terminal;
class Unit;

/// Brings the unit's connectors in the picture up to date, and calls back however that ends.
void readWires(Unit& unit, const std::function<void()>& done);
/// The same for all that callsTo() looks at: network ports, calls, and then connectors.
void readRouting(Unit& unit, const std::function<void()>& done);

/// The calls that end at this unit, ordered by input.
std::vector<Call> callsTo(const Terminal& terminal, const Unit& unit);

/// What a take writes to udSourceAddress.
QByteArray sourceAddressOf(const Unit& unit, standard::BlockId block);

} // namespace signalbox::network
