#pragma once

#include "model/standard/objects/ObjectKey.h"
#include "snmp/Result.h"

/// What a unit's picture says about the signal on its pins, and about wires that might be made.
namespace signalbox::network {

class Unit;

/// Both are unset where nothing shows the count.
std::optional<int> outputChannels(const Unit& unit, standard::Pin output);
std::optional<int> inputChannels(const Unit& unit, standard::Pin input);

/// The format that a block puts out now (for a port, that it carries), where an object or its one enabled
/// mode shows it, or a block upstream does and nothing between can change it.
std::optional<snmp::Oid> formatAt(const Unit& unit, standard::Pin output);

/// Refuses a loop, or a known difference in channel counts, with the reason.
Result<void> checkWire(const Unit& unit, standard::Pin output, standard::Pin input);
/// The two values that connect an input, or with no output disconnect it.
standard::Assignments wireValues(standard::Pin input, std::optional<standard::Pin> output);

} // namespace signalbox::network
