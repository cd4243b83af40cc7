#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace signalbox::audio {

/// The engine renders everything one tick at a time, and numbers the ticks from 0.
using Tick = std::int64_t;
inline constexpr int ticksPerSecond = 100;
inline constexpr std::chrono::milliseconds tickLength{1000 / ticksPerSecond};

/// Whether a tick holds a whole number of frames at this rate, and not too many.
constexpr bool isRenderableRate(std::int64_t rate)
{
    return rate >= 8000 && rate <= 192000 && rate % ticksPerSecond == 0;
}

struct Shape {
    int channels = 2;
    int rate = 48000;

    /// Frames in one tick.
    constexpr std::size_t frames() const { return static_cast<std::size_t>(rate / ticksPerSecond); }
    std::size_t framesIn(double seconds) const;
    friend constexpr bool operator==(Shape, Shape) = default;
};

/// One tick of audio, channel by channel. Full scale is 1.
class Buffer {
public:
    explicit Buffer(Shape shape);

    Shape shape() const { return m_shape; }
    int channels() const { return m_shape.channels; }
    std::size_t frames() const { return m_shape.frames(); }

    std::span<float> channel(int index) { return samples().subspan(offsetOf(index), frames()); }
    std::span<const float> channel(int index) const { return samples().subspan(offsetOf(index), frames()); }
    std::span<float> samples() { return m_samples; }
    std::span<const float> samples() const { return m_samples; }

    void clear();
    /// These take buffers of this one's shape, and do not allocate.
    void copy(const Buffer& other);
    /// Moves from one to the other over the tick; exact where they agree. Either may be this buffer.
    void crossFade(const Buffer& from, const Buffer& to);
    /// Holds samples to +200 dBFS, the highest level there is, so that no chain of gains reaches infinity.
    void bound();

private:
    std::size_t offsetOf(int index) const { return static_cast<std::size_t>(index) * frames(); }

    Shape m_shape;
    std::vector<float> m_samples;
};

} // namespace signalbox::audio
