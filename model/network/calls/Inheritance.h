#pragma once

#include "model/network/calls/Call.h"

namespace signalbox::network {

/// Fills what a person left unset from the call that a take replaces. Importance and the like belong to the
/// destination (Part 5-1, 0.4.3), so a change of source must not strip a transmitter's feed of them.
CallOptions inheritingFrom(const std::optional<Call>& replaced, CallOptions options);

} // namespace signalbox::network
