#pragma once

#include "model/standard/Types.h"

namespace signalbox::network {

/// Names a unit for as long as its Terminal lives, through renames, restarts and changes of address.
struct UnitId {
    int value = 0; ///< From 1, in the order found; 0 is no unit.

    constexpr bool isNull() const { return value == 0; }
    friend constexpr auto operator<=>(UnitId, UnitId) = default;
};

/// A block anywhere in the network.
struct BlockRef {
    UnitId unit;
    standard::BlockId block;

    friend constexpr auto operator<=>(BlockRef, BlockRef) = default;
};

/// A block's input anywhere in the network.
struct InputRef {
    UnitId unit;
    standard::Pin input;

    friend constexpr auto operator<=>(InputRef, InputRef) = default;
};

} // namespace signalbox::network
