#include "model/audio/Fader.h"

#include <algorithm>

namespace signalbox::audio {

void Fader::moveTo(float gain, double seconds, Shape shape)
{
    if (gain == m_target)
        return;
    const std::size_t frames = shape.framesIn(std::max(seconds, shortestFade));
    m_target = gain;
    m_remaining = frames;
    m_step = (gain - m_gain) / static_cast<double>(frames);
}

void Fader::mix(const Buffer& input, Buffer& sum)
{
    if (isClosed())
        return;
    const std::size_t moving = std::min(m_remaining, sum.frames());
    const float target = m_target;
    for (int channel = 0; channel < sum.channels(); ++channel) {
        const auto in = input.channel(channel);
        const auto out = sum.channel(channel);
        for (std::size_t frame = 0; frame < moving; ++frame)
            out[frame] += in[frame] * static_cast<float>(m_gain + m_step * static_cast<double>(frame));
        for (std::size_t frame = moving; frame < out.size(); ++frame)
            out[frame] += in[frame] * target;
    }
    m_remaining -= moving;
    m_gain = m_remaining == 0 ? target : m_gain + m_step * static_cast<double>(moving);
}

} // namespace signalbox::audio
