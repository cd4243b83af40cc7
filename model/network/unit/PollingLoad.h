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

} // namespace signalbox::network
