#pragma once

#include "model/io/trunk/Connection.h"
#include "snmp/Result.h"

#include <memory>

namespace signalbox::io {

/// A Connection over SRT, which repairs losses within the latency and encrypts.
Result<std::unique_ptr<Connection>> openSrtConnection(const ConnectionSettings& settings,
                                                      Connection::Events& events);

} // namespace signalbox::io
