#pragma once

#include "model/audio/sources/Recording.h"

#include <vector>

/// The one signal from which a path is measured. Its parts are functions of time, so the analysis can draw
/// them again on the clock of whatever comes back.
namespace signalbox::audio::analysis {

struct StimulusSpec {
    static constexpr int mostChannels = 64;

    int channels = 2;
    int rate = 48000;
    int bitDepth = 24; ///< Every sample fits a word of this length, from 16 to 24.
    double toneHz = 997;
    /// The level of the last tone, which shows up limiters and clipping.
    double loudDbfs = -3;

    /// The highest frequency at which the response is measured.
    double topHz() const;
};

inline constexpr double lineUpDbfs = -18;
inline constexpr double quietDbfs = -40;

/// Seconds from the start of the stimulus.
struct Span {
    double start = 0;
    double end = 0;

    constexpr double length() const { return end - start; }
    /// Without the time that a path needs to settle, and the fade at the end.
    constexpr Span settled() const { return {start + 0.15, end - 0.05}; }
};

/// The loud tone comes last, so that no other part hears a limiter recover.
namespace timeline {
inline constexpr Span marker{0.3, 0.5};
inline constexpr Span silence{0.55, 1.35};
inline constexpr Span quietTone{1.35, 1.8};
inline constexpr Span identification{1.8, 2.6};
inline constexpr Span lineUpTone{2.6, 5.1};
inline constexpr Span sweep{5.3, 6.8};
inline constexpr Span pseudoRandom{7.1, 7.6};
inline constexpr Span loudTone{7.6, 8.1};
inline constexpr double length = 8.2;
} // namespace timeline

Recording makeStimulus(const StimulusSpec& spec);

/// All channels identify themselves at once, each by a frequency of its own within one octave.
constexpr double identificationHz(int channel)
{
    return 1000 + 15.0 * channel;
}

// Each of these peaks at 1, and is 0 outside its span. `time` is in seconds.

double toneAt(double time, Span span, double hertz);
/// A falling chirp that passes a telephone line, and looks like no other part.
double markerAt(double time);
/// A logarithmic sweep for a stimulus at `sentRate`, without what `heardRate` cannot carry.
double sweepAt(double time, double sentRate, double heardRate);
/// Where that sweep ends.
double sweepTopHz(double rate);

/// The same sequence for the same channel on every platform, peaking at the line-up level. As it changes sign
/// it works every bit of the word.
std::vector<float> pseudoRandomSequence(int channel, std::size_t frames, int bitDepth);
/// Rounds to a word of `bitDepth` bits.
float quantised(double sample, int bitDepth);

} // namespace signalbox::audio::analysis
