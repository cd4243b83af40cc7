#pragma once

#include "model/audio/sources/Recording.h"

#include <array>

/// Signals that are left running on an input, for a meter or an ear at the other end.
namespace signalbox::audio::analysis {

enum class TestSignal {
    Tone1000,
    Tone997,
    /// The channels take turns: one pip on the first, two on the second, and so on in groups of eight.
    Identification,
    Sweep,
    PinkNoise,
    Silence,
    PseudoRandom,
};

inline constexpr std::array allTestSignals{
    TestSignal::Tone1000,  TestSignal::Tone997, TestSignal::Identification, TestSignal::Sweep,
    TestSignal::PinkNoise, TestSignal::Silence, TestSignal::PseudoRandom};

/// One period of the signal, which loops without a seam. It peaks at -18 dBFS, in 24-bit words.
/// Where all channels are alike it has only one, which a RecordingSource repeats.
Recording makeTestSignal(TestSignal signal, Shape shape);

} // namespace signalbox::audio::analysis
