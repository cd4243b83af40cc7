#pragma once

#include "snmp/Clock.h"

namespace signalbox::network {

/// How long it takes to read that many objects at 10,000 a second, which bounds the load on the network and
/// on this machine. What is not on screen is refreshed at a pace that follows from it.
inline Duration timeToPoll(std::size_t objects)
{
    constexpr std::size_t valuesEachMillisecond = 10;
    return Duration(static_cast<Duration::rep>(objects / valuesEachMillisecond));
}

/// About 200 units.
inline bool isLargeNetwork(std::size_t objects)
{
    return timeToPoll(objects) > std::chrono::seconds(10);
}

/// Lengthens a delay to end on a tenth of a second, so that many units' timers share one waking.
inline Duration inStep(const Clock& clock, Duration delay)
{
    using Step = std::chrono::duration<Duration::rep, std::deci>;
    const Instant now = clock.now();
    return std::chrono::ceil<Step>(now + delay) - now;
}

} // namespace signalbox::network
