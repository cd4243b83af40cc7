#pragma once

#include "model/network/calls/Call.h"

/// Reads calls out of the units' call and connector tables.
namespace signalbox::network {

class Terminal;
class Unit;

/// The calls that end at this unit, ordered by input.
std::vector<Call> callsTo(const Terminal& terminal, const Unit& unit);

/// What a take writes to udSourceAddress.
QByteArray sourceAddressOf(const Unit& unit, standard::BlockId block);

} // namespace signalbox::network
