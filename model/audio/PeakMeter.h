#pragma once

#include "model/audio/Buffer.h"

#include <atomic>
#include <vector>

namespace signalbox::audio {

/// The largest magnitude among the samples.
float peakOf(std::span<const float> samples);

/// Hands sample peaks from the audio thread to one reader.
class PeakMeter {
public:
    explicit PeakMeter(int channels) : m_channels(static_cast<std::size_t>(channels)) {}

    void measure(const Buffer& buffer);
    /// The channel's peak since this was last asked. If nothing has been rendered since, the last tick's
    /// peak: a late audio thread must not read as silence.
    float take(int channel);

private:
    static constexpr float nothingNew = -1;
    struct Channel {
        std::atomic<float> highest{nothingNew};
        std::atomic<float> latest{0};
        float ofThisTick = 0; // Audio thread.
    };
    std::vector<Channel> m_channels;
};

} // namespace signalbox::audio
