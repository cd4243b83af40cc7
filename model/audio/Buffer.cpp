#include "model/audio/Buffer.h"

#include <algorithm>
#include <cmath>

namespace signalbox::audio {

std::size_t Shape::framesIn(double seconds) const
{
    return static_cast<std::size_t>(std::llround(std::max(seconds, 0.0) * rate));
}

Time steadyTime()
{
    return std::chrono::steady_clock::now().time_since_epoch();
}

Buffer::Buffer(Shape shape) : m_shape(shape), m_frames(shape.frames()), m_samples(offsetOf(shape.channels)) {}

void Buffer::cut(const Slice& slice)
{
    m_offset = slice.offsetIn(m_shape);
    m_frames = slice.framesIn(m_shape);
}

void Buffer::clear()
{
    std::ranges::fill(samples(), 0.0F);
}

void Buffer::copy(const Buffer& other)
{
    std::ranges::copy(other.samples(), m_samples.begin());
}

void Buffer::crossFade(const Buffer& from, const Buffer& to)
{
    const float step = 1.0F / static_cast<float>(m_shape.frames());
    for (int index = 0; index < channels(); ++index) {
        const auto first = from.channel(index);
        const auto last = to.channel(index);
        const auto out = channel(index);
        for (std::size_t frame = 0; frame < out.size(); ++frame)
            out[frame] =
                first[frame] + (last[frame] - first[frame]) * step * static_cast<float>(m_offset + frame);
    }
}

void Buffer::bound()
{
    constexpr float highest = 1e10F;
    for (float& sample : samples())
        sample = std::min(std::max(sample, -highest), highest);
}

} // namespace signalbox::audio
