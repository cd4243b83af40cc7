#pragma once

#include "model/audio/Source.h"

#include <memory>
#include <vector>

namespace signalbox::audio {

struct Recording;

/// A description of a signal, from which a Source can be made for any shape.
struct Signal {
    enum class Kind { Silence, Sine, WhiteNoise, PinkNoise, Speech, Music, Recording };

    Kind kind = Kind::Silence;
    /// Of a sine, in hertz. One that the rate cannot carry is silent.
    double frequency = 1000;
    /// The peak of each channel, where 1 is full scale; for a recording, its gain.
    /// The list repeats as needed.
    std::vector<float> amplitudes{1};
    /// Chooses the noise, the voice or the tune.
    std::uint32_t seed = 1;
    std::shared_ptr<const Recording> recording;
};

/// The source never ends: a recording loops.
std::shared_ptr<Source> makeSource(const Signal& signal, Shape shape);

} // namespace signalbox::audio
