#pragma once

#include "model/audio/Buffer.h"
#include "model/audio/SlipCounter.h"
#include "model/audio/clocks/ClockFollower.h"
#include "model/audio/clocks/FrameRing.h"

#include <algorithm>
#include <memory>
#include <optional>

class VResampler;

namespace signalbox::audio {

/// Carries a stream from a thread on one clock to a thread on another. Neither allocates or locks.
class ElasticBuffer {
public:
    /// The reader hears silence for this long, while the stream's timing is learnt.
    static constexpr std::chrono::milliseconds settlingTime{130};

    /// With a rate to resample to, it follows the writer's clock. Without, it is bit-exact, and slips if the
    /// clocks differ.
    ElasticBuffer(Shape written, std::optional<int> resampledRate);
    ~ElasticBuffer();

    static bool canResample(int from, int to) { return from <= 16 * to; }
    SlipCounter& slips() { return m_slips; }

    /// Writer: frames are put here, and then announced.
    FrameRing& ring() { return m_ring; }
    void announce(std::int64_t first, std::int64_t end, Time arrived);
    /// Writer: does both for the stream's next frames. `channel(index)` gives where a channel's samples
    /// begin.
    void append(std::size_t frames, Time now, const auto& channel)
    {
        const std::int64_t first = m_ring.end();
        const std::int64_t end = first + static_cast<std::int64_t>(frames);
        m_ring.open(end);
        for (int index = 0; index < m_shape.channels; ++index) {
            const float* sample = channel(index);
            for (std::int64_t frame = first; frame < end; ++frame)
                m_ring.put(frame, index, *sample++);
        }
        announce(first, end, now);
    }

    /// Reader: `channel(index)` gives where a channel's samples are to go.
    void read(std::size_t frames, Time now, const auto& channel)
    {
        const auto channels = static_cast<std::size_t>(m_shape.channels);
        for (std::size_t done = 0; done < frames; done += chunkFrames) {
            const std::size_t count = std::min(frames - done, chunkFrames);
            readChunk(count, now);
            for (std::size_t index = 0; index < channels; ++index) {
                float* const target = channel(static_cast<int>(index)) + done;
                for (std::size_t frame = 0; frame < count; ++frame)
                    target[frame] = m_output[frame * channels + index];
            }
        }
    }

private:
    static constexpr std::size_t chunkFrames = 256;

    /// How far a frame is ahead of the time, in seconds.
    double leadOf(std::int64_t frame, Time time) const;
    std::int64_t framesIn(double seconds) const;
    void readChunk(std::size_t count, Time now);
    void pull(std::span<float> out);
    void review(Time now);

    Shape m_shape;
    FrameRing m_ring;
    SlipCounter m_slips;
    /// The writer's best and worst leads since the last review.
    std::atomic<double> m_bestLead;
    std::atomic<double> m_worstLead;

    // The reader's.
    std::unique_ptr<VResampler> m_resampler;
    double m_framesPerOutput = 1;
    std::vector<float> m_input;
    std::vector<float> m_output;
    ClockFollower m_follower;
    std::optional<Time> m_nextReview;
    bool m_locked = false;
    std::int64_t m_position = 0;
    double m_readerLead;
    /// Frames still to wait after running dry, and those waited since the last review.
    std::int64_t m_toWait = 0;
    std::int64_t m_waited = 0;
};

} // namespace signalbox::audio
