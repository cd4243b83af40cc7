#pragma once

#include "model/audio/analysis/Fourier.h"

#include <optional>

/// Measurements of a steady tone, and of what is left without it. 0 dBFS is a sine that peaks at full scale.
namespace signalbox::audio::analysis {

struct Tone {
    double frequencyHz = 0;
    /// The peak of the sine itself, which the samples need not touch.
    double peakDbfs = silenceDb;
    /// All else from 20 Hz to 20 kHz, against the whole signal.
    double thdnDb = 0;
};

/// Finds the longest steady stretch of a recording, and the tone in it. Nothing for silence and for noise.
std::optional<Tone> findTone(Samples samples, double rate);
/// Fits one sine to all of `samples`, starting from a frequency that is right to within
/// a cycle over its length.
Tone fitTone(Samples samples, double rate, double frequencyHz);

struct TrackedTone {
    double frequencyHz = 0;
    double amplitude = 0;
};

/// Follows a tone that is within 1% of `nominalHz`, by medians,
/// so that dropouts and slips do not move the result.
TrackedTone trackTone(Samples samples, double rate, double nominalHz);

/// Unweighted RMS from 20 Hz to 20 kHz.
double noiseDbfs(Samples samples, double rate);
/// Hertz against dBFS, thinned to the highest bin in each step of a logarithmic axis.
Curve spectrumOf(Samples samples, double rate);

} // namespace signalbox::audio::analysis
