#pragma once

#include "model/audio/Engine.h"
#include "model/reference/Fabric.h"
#include "model/reference/PlantTypes.h"
#include "model/reference/devices/Devices.h"
#include "snmp/Responder.h"

#include <functional>
#include <memory>

namespace signalbox::reference {

/// What all the units of a plant share. It outlives them.
struct Surroundings {
    Surroundings(Clock& clock, const PlantOptions& options)
        : clock(clock),
          options(options),
          engine(options.audio == AudioMode::None
                     ? nullptr
                     : std::make_unique<audio::Engine>(options.audio == AudioMode::RealTime
                                                           ? audio::Engine::Pace::RealTime
                                                           : audio::Engine::Pace::Stepped)),
          fabric(clock)
    {
    }

    Clock& clock;
    PlantOptions options;
    /// Null when there is no audio.
    std::unique_ptr<audio::Engine> engine;
    Devices devices;
    snmp::Responder responder;
    Fabric fabric;
    /// Told just before a unit loses power, where set.
    std::function<void(Unit&)> unitStopping;
};

} // namespace signalbox::reference
