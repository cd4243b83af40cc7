#include "model/audio/blocks/DelayLine.h"

#include <algorithm>

namespace signalbox::audio {

DelayLine::DelayLine(Shape shape, std::size_t longestDelay)
    : m_shape(shape),
      m_length((longestDelay / shape.frames() + 2) * shape.frames()),
      m_rings(static_cast<std::size_t>(shape.channels), std::vector<float>(m_length))
{
}

void DelayLine::write(const Buffer& input)
{
    // The length is a whole number of ticks, so a write never wraps.
    for (int channel = 0; channel < m_shape.channels; ++channel)
        std::ranges::copy(input.channel(channel), &m_rings[static_cast<std::size_t>(channel)][m_next]);
    m_next = (m_next + input.frames()) % m_length;
}

void DelayLine::read(std::size_t delay, Buffer& out) const
{
    const std::size_t frames = out.frames();
    const std::size_t start = (m_next + m_length - frames - delay) % m_length;
    const std::size_t beforeWrap = std::min(frames, m_length - start);
    for (int channel = 0; channel < m_shape.channels; ++channel) {
        const std::span ring = m_rings[static_cast<std::size_t>(channel)];
        const auto rest =
            std::ranges::copy(ring.subspan(start, beforeWrap), out.channel(channel).begin()).out;
        std::ranges::copy(ring.first(frames - beforeWrap), rest);
    }
}

void DelayLine::inherit(const DelayLine& shorter)
{
    const std::size_t frames = m_shape.frames();
    for (std::size_t channel = 0; channel < m_rings.size(); ++channel) {
        const auto& past = shorter.m_rings[channel];
        auto& ring = m_rings[channel];
        std::ranges::rotate_copy(past, past.begin() + static_cast<std::ptrdiff_t>(shorter.m_next),
                                 ring.begin());
        for (std::size_t frame = 0; frame < frames; ++frame)
            ring[frame] *= static_cast<float>(frame) / static_cast<float>(frames);
    }
    m_next = shorter.m_length % m_length;
}

} // namespace signalbox::audio
