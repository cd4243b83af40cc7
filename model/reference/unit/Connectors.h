#pragma once

#include "model/reference/Vocabulary.h"
#include "model/standard/objects/ObjectStore.h"

#include <map>
#include <optional>
#include <vector>

/// The connector table, read as wires.
namespace signalbox::reference {

class UnitObjects;

/// The output that feeds each input, or noPin.
using Wires = std::map<Pin, Pin>;

Wires wiresIn(const standard::ObjectStore& objects);
Pin sourceOf(const UnitObjects& objects, Pin input);
std::vector<Pin> inputsFedBy(const UnitObjects& objects, Pin output);
void connect(UnitObjects& objects, Pin input, Pin output);

/// The blocks, each after those of them that feed it; nothing if they make a loop.
std::optional<std::vector<BlockId>> signalOrder(const std::vector<BlockId>& blocks, const Wires& wires);

} // namespace signalbox::reference
