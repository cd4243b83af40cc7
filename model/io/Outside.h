#pragma once

#include "model/io/sound/SoundDevice.h"
#include "model/io/trunk/Connection.h"
#include "snmp/Result.h"

#include <memory>

namespace signalbox::io {

/// All that a unit can touch beyond its process. Tests put one on the injected clock in its place.
class Outside {
public:
    virtual ~Outside() = default;

    /// Never fails: a device that is absent says so, and is opened when it comes.
    virtual std::unique_ptr<SoundDevice> openDevice(const DeviceSettings& settings, Process process) = 0;
    /// Fails only where it cannot listen. The events must outlive the connection.
    virtual Result<std::unique_ptr<Connection>> openConnection(const ConnectionSettings& settings,
                                                               Connection::Events& events) = 0;
};

/// JACK, sound cards and SRT.
Outside& thisComputer();

} // namespace signalbox::io
