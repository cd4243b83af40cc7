#pragma once

#include "model/standard/Types.h"
#include "model/standard/codec/Eui64.h"

#include <vector>

/// Where units behind a Flexilink gateway differ from the rest.
namespace signalbox::network {

class Unit;

bool speaksFlexilink(const Unit& unit);
/// Only our own units have them, and a Flexilink gateway does not pass them on.
bool mayHavePrivateObjects(const Unit& unit);
/// The EUI-64 by which its management call reaches it.
std::optional<standard::Eui64> calledIdentifierOf(const Unit& unit);
/// Whether it keeps its call lists as Flexilink hardware does. Such a unit has no block table.
bool isHardware(const Unit& unit);

/// Of an audio output, where the unit has the maker's own column for it.
std::optional<int> importanceOf(const Unit& unit, standard::BlockId output);

/// A port of Part 3, which is only listed.
struct VideoPort {
    standard::BlockId block;
    std::optional<standard::Direction> direction;
    QString name;
};
std::vector<VideoPort> videoPortsOf(const Unit& unit);
/// Empty for any other block.
QString videoPortName(const Unit& unit, standard::BlockId block);

} // namespace signalbox::network
