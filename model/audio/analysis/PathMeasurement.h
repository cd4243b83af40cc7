#pragma once

#include "model/audio/analysis/Fourier.h"
#include "model/audio/analysis/Stimulus.h"

#include <optional>
#include <vector>

/// Everything that one pass of the stimulus tells about a path. Channels count from 0.
namespace signalbox::audio::analysis {

struct ChannelMeasurement {
    /// The sent channel that is strongest here.
    int source = 0;
    /// The next strongest, and its level against the source's. Nothing where only one was sent.
    std::optional<int> intruder;
    double crosstalkDb = silenceDb;

    double gainDb = 0; ///< Of the line-up tone.
    double thdnDb = 0;
    double noiseDbfs = silenceDb;
    double latencySamples = 0; ///< At the returned rate, to a hundredth.
    double phaseDegrees = 0;   ///< At 1 kHz, with the latency taken out.
    bool inverted = false;
    /// How much faster the sender's clock runs than the receiver's.
    double clockOffsetPpm = 0;

    /// How much less gain the loud tone had than the quiet one, and how it came back.
    double compressionDb = 0;
    double loudPeakDbfs = silenceDb;
    bool clipped = false;

    /// When each began, in seconds from the start of the stimulus.
    std::vector<double> dropouts;
    /// The shortest word that holds every returned sample; 0 where 24 bits do not.
    int wordLength = 0;
    /// Every sample came back as it was sent on the source channel.
    bool bitTransparent = false;

    Curve response; ///< These three are as in Response.
    Curve phase;
    Curve impulse;
    Curve spectrum; ///< Of the line-up tone.
};

struct PathMeasurement {
    StimulusSpec stimulus;
    int returnedRate = 0;
    /// One for each returned channel. Nothing where the stimulus is absent, or more than 60 dB down.
    std::vector<std::optional<ChannelMeasurement>> channels;
    /// Above 0 where the recording ends this long before the stimulus does. Nothing is measured then.
    double missingSeconds = 0;

    bool hasSignal() const;
};

/// `departure` is the frame of `returned` at which the stimulus set out; latency is counted from there.
PathMeasurement measurePath(const StimulusSpec& spec, const Recording& returned, double departure = 0);

} // namespace signalbox::audio::analysis
