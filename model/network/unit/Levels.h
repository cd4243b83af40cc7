#pragma once

#include "model/standard/Types.h"
#include "snmp/Clock.h"

#include <map>
#include <vector>

namespace signalbox::network {

enum class Metering {
    Waiting, ///< Nothing has come yet.
    Live,
    Stale, ///< Pages have stopped, or the unit is lost.
    None,  ///< The unit refuses subscriptions, and no object holds a level.
};

/// A port's latest page.
struct PortLevels {
    std::vector<standard::Level> peaks;
    Instant received;
};

using Levels = std::map<standard::BlockId, PortLevels>;

} // namespace signalbox::network
