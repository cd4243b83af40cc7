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

/// On a clock that never jumps, and that all threads share.
using Time = std::chrono::nanoseconds;

Time steadyTime();

/// What a sound device hands over in one callback. Its outputs begin as silence.
struct Period {
    std::span<const float* const> inputs;
    std::span<float* const> outputs;
    std::size_t frames = 0;
    int rate = 48000;
    Time time{0};
};

/// The part of a tick that is rendered in one go. A device's periods do not line up with ticks, so a tick may
/// take several. At a lower rate than the device's, one can hold no frames.
struct Slice {
    Tick tick = 0;
    /// In parts of the tick.
    std::size_t begin = 0;
    std::size_t end = 1;
    std::size_t parts = 1;
    Time time{0};
    /// Where a device is clocking the engine: its period, and the frame of that at which this begins.
    const Period* period = nullptr;
    std::size_t periodOffset = 0;

    bool startsTick() const { return begin == 0; }
    bool endsTick() const { return end == parts; }
    /// Its first frame in a signal of that shape, counted from the start of the tick, and of the timeline.
    std::size_t offsetIn(Shape shape) const { return begin * shape.frames() / parts; }
    std::int64_t positionIn(Shape shape) const
    {
        return tick * static_cast<std::int64_t>(shape.frames()) + static_cast<std::int64_t>(offsetIn(shape));
    }
    std::size_t framesIn(Shape shape) const { return end * shape.frames() / parts - offsetIn(shape); }
};

/// One tick of audio, or a slice of it, channel by channel. Full scale is 1.
class Buffer {
public:
    explicit Buffer(Shape shape);

    Shape shape() const { return m_shape; }
    int channels() const { return m_shape.channels; }
    std::size_t frames() const { return m_frames; }
    /// How many frames of the tick lie before these.
    std::size_t offset() const { return m_offset; }
    /// From now on it holds that slice's frames, whose values are yet to be written.
    void cut(const Slice& slice);

    std::span<float> channel(int index) { return samples().subspan(offsetOf(index), frames()); }
    std::span<const float> channel(int index) const { return samples().subspan(offsetOf(index), frames()); }
    std::span<float> samples() { return {m_samples.data(), offsetOf(channels())}; }
    std::span<const float> samples() const { return {m_samples.data(), offsetOf(channels())}; }

    void clear();
    /// These take buffers of this one's shape and slice, and do not allocate.
    void copy(const Buffer& other);
    /// Moves from one to the other over the tick; exact where they agree. Either may be this buffer.
    void crossFade(const Buffer& from, const Buffer& to);
    /// Holds samples to +200 dBFS, the highest level there is, so that no chain of gains reaches infinity.
    void bound();

private:
    std::size_t offsetOf(int index) const { return static_cast<std::size_t>(index) * frames(); }

    Shape m_shape;
    std::size_t m_offset = 0;
    std::size_t m_frames;
    std::vector<float> m_samples;
};

} // namespace signalbox::audio
