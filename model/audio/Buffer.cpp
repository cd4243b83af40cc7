#include "model/audio/Buffer.h"

#include <algorithm>
#include <cmath>

namespace signalbox::audio {

std::size_t Shape::framesIn(double seconds) const
{
    return static_cast<std::size_t>(std::llround(std::max(seconds, 0.0) * rate));
}

Buffer::Buffer(Shape shape) : m_shape(shape), m_samples(offsetOf(shape.channels)) {}

void Buffer::clear()
{
    std::ranges::fill(m_samples, 0.0F);
}

void Buffer::copy(const Buffer& other)
{
    std::ranges::copy(other.m_samples, m_samples.begin());
}

void Buffer::crossFade(const Buffer& from, const Buffer& to)
{
    const float step = 1.0F / static_cast<float>(frames());
    for (int index = 0; index < channels(); ++index) {
        const auto first = from.channel(index);
        const auto last = to.channel(index);
        const auto out = channel(index);
        for (std::size_t frame = 0; frame < out.size(); ++frame)
            out[frame] = first[frame] + (last[frame] - first[frame]) * step * static_cast<float>(frame);
    }
}

void Buffer::bound()
{
    constexpr float highest = 1e10F;
    for (float& sample : m_samples)
        sample = std::min(std::max(sample, -highest), highest);
}

} // namespace signalbox::audio
