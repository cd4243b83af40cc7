#pragma once

#include <atomic>
#include <cstdint>
#include <span>
#include <vector>

namespace signalbox::audio {

/// The recent frames of a stream, by their numbers in it, from one writing thread to one reading thread.
/// Frames may be left out, and the reader conceals them.
class FrameRing {
public:
    FrameRing(int channels, std::size_t leastFrames);

    std::int64_t capacity() const { return m_capacity; }

    /// Writer: makes room for the frames before `end`. Each sample is missing until it is put.
    void open(std::int64_t end);
    void put(std::int64_t frame, int channel, float sample)
    {
        m_samples[indexOf(frame) + static_cast<std::size_t>(channel)].store(sample,
                                                                            std::memory_order_relaxed);
    }
    /// Writer: lets the reader have the frames before `end`.
    void commit(std::int64_t end);

    /// One past the newest frame; 0 until there is one.
    std::int64_t end() const { return m_end.load(std::memory_order_acquire); }
    /// Reader: of a frame before end().
    bool isMissing(std::int64_t frame) const;
    /// Reader: fills `out` with interleaved frames from `first` on, and returns how many were not whole.
    /// In place of a missing sample, the last good one dies away.
    std::int64_t read(std::int64_t first, std::span<float> out);
    /// Reader: as if all of these frames were missing.
    void conceal(std::span<float> out) { read(-2 * m_capacity - std::ssize(out), out); }

private:
    std::size_t indexOf(std::int64_t frame) const
    {
        return static_cast<std::size_t>(frame & (m_capacity - 1)) * m_lastHeard.size();
    }

    std::int64_t m_capacity;
    /// Interleaved. Atomic only so that a reader which has stalled hears wrong samples and nothing worse.
    std::vector<std::atomic<float>> m_samples;
    std::vector<float> m_lastHeard;
    std::int64_t m_opened = 0;
    std::atomic<std::int64_t> m_end{0};
};

} // namespace signalbox::audio
