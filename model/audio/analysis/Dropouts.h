#pragma once

#include "model/audio/analysis/Fourier.h"

#include <optional>

/// Clicks, gaps and slips. Each is given as the frame at which it begins, and those that touch count as one.
namespace signalbox::audio::analysis {

/// In a steady tone of `frequency` cycles a sample, over any path.
std::vector<std::size_t> dropoutsInTone(Samples heard, double frequency, double amplitude, double rate);

/// The factor that turns `sent` into `heard`, where a path does no more than that to most samples.
/// `sent` has to be broadband, or a filter would pass for a plain gain.
std::optional<double> plainGain(Samples sent, Samples heard);
/// In any signal, over a path with a plain gain. The two are aligned, and of one length.
std::vector<std::size_t> dropoutsInCopy(Samples sent, Samples heard, double gain, double rate);

} // namespace signalbox::audio::analysis
