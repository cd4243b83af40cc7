#pragma once

#include "model/standard/objects/ObjectStore.h"

namespace signalbox::network {

struct Block {
    standard::BlockId id;
    standard::BlockKind kind = standard::BlockKind::Unknown;
    std::optional<standard::Direction> direction; ///< Of an audio port.
    std::vector<int> inputs;                      ///< Their numbers, rising; there may be gaps.
    std::vector<int> outputs;

    friend bool operator==(const Block&, const Block&) = default;
};

/// A unit's blocks and the wires between them, worked out from whichever tables it has.
struct Structure {
    std::map<standard::BlockId, Block> blocks;
    /// From each connected input to the output that feeds it.
    /// A wire from a block that is not there is left out.
    std::map<standard::Pin, standard::Pin> wires;

    static Structure of(const standard::ObjectStore& objects);

    const Block* find(standard::BlockId id) const;
    standard::BlockKind kindOf(standard::BlockId id) const;
    std::optional<standard::Pin> sourceOf(standard::Pin input) const;
    std::vector<standard::Pin> inputsFedBy(standard::Pin output) const;
    /// Whether audio from `upstream` reaches `downstream` inside the unit.
    /// A network port passes none through.
    bool feeds(standard::BlockId upstream, standard::BlockId downstream) const;

    friend bool operator==(const Structure&, const Structure&) = default;
};

} // namespace signalbox::network
