#pragma once

#include "model/audio/sources/Signal.h"
#include "model/standard/Types.h"

#include <map>
#include <optional>
#include <set>
#include <vector>

namespace signalbox::reference {

class DevicePort;

/// Inputs and outputs are numbered from 1. Only a crosspoint has two different numbers of channels.
struct BlockPins {
    int inputs = 1;
    int outputs = 1;
    int inputChannels = 2;
    int outputChannels = 2;
};

/// What is plugged into an input port.
struct PortFeed {
    audio::Signal signal;
    /// A condenser microphone, which is silent without phantom power.
    bool needsPhantom = false;
    /// It sets the AES3 validity bit.
    bool invalid = false;
    /// How far its clock is from the unit's.
    double partsPerMillion = 0;
};

struct ClipTrack {
    audio::Signal signal;
    double seconds = 10;
};

/// What no managed object says about a block.
struct BlockPlan {
    standard::BlockKind kind = standard::BlockKind::Unknown;
    BlockPins pins;
    std::optional<PortFeed> feed;
    /// Of an audio port that has a sound device.
    DevicePort* device = nullptr;
    /// A mixer that only switches.
    bool selector = false;
    /// The mixer inputs whose delay cannot be changed.
    std::set<int> fixedDelays;
    /// A clip player's tracks, by sequence.
    std::map<int, std::vector<ClipTrack>> clips;
};

} // namespace signalbox::reference
