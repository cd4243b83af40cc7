#include "model/network/calls/Call.h"

#include <algorithm>

namespace signalbox::network {

bool Call::isIdle() const
{
    using enum standard::CallState;
    return state == Inactive || state == Disconnected || state == Finished || state == Terminating ||
           state == Clearing || state == Transferred;
}

bool Call::passesThrough(BlockRef port) const
{
    return std::ranges::any_of(route, [&](const Hop& hop) {
        return hop.unit == port.unit && (hop.arrivesAt == port.block || hop.leavesBy == port.block);
    });
}

} // namespace signalbox::network
