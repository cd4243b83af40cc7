#include "model/audio/blocks/DeviceEnds.h"

#include <algorithm>
#include <cmath>

namespace signalbox::audio {

namespace {

/// A card's converter may wrap round beyond full scale.
void holdToFullScale(float* samples, std::size_t count)
{
    std::transform(samples, samples + count, samples,
                   [](float sample) { return std::clamp(sample, -1.0F, 1.0F); });
}

bool isClockedAt(const Slice& slice, Shape shape)
{
    return slice.period && slice.period->rate == shape.rate;
}

} // namespace

void DeviceRoute::capture(const Period& period) const
{
    buffer->append(period.frames, period.time,
                   [&](int channel) { return period.inputs[channels[static_cast<std::size_t>(channel)]]; });
}

void DeviceRoute::play(const Period& period) const
{
    buffer->read(period.frames, period.time,
                 [&](int channel) { return period.outputs[channels[static_cast<std::size_t>(channel)]]; });
    for (const std::size_t channel : channels)
        holdToFullScale(period.outputs[channel], period.frames);
}

void DeviceSource::render(Buffer& out, std::size_t first, std::size_t count)
{
    const auto target = [&](int channel) { return out.channel(channel).data() + first; };
    if (m_route.buffer)
        m_route.buffer->read(count, m_slice.time, target);
    for (int channel = 0; channel < out.channels(); ++channel) {
        float* const samples = target(channel);
        const std::size_t source = m_route.channels[static_cast<std::size_t>(channel)];
        if (!m_route.buffer && isClockedAt(m_slice, out.shape()))
            std::copy_n(m_slice.period->inputs[source] + m_slice.periodOffset, count, samples);
        else if (!m_route.buffer)
            std::fill_n(samples, count, 0.0F);
        // One such sample from another program would stay in a limiter or a filter for good.
        std::replace_if(
            samples, samples + count, [](float sample) { return !(std::abs(sample) < 1e10F); }, 0.0F);
    }
}

void DeviceSink::render(Inputs inputs, const Slice& slice)
{
    const Buffer& input = *inputs[0];
    if (m_route.buffer) {
        m_route.buffer->append(input.frames(), slice.time,
                               [&](int channel) { return input.channel(channel).data(); });
        return;
    }
    for (int channel = 0; isClockedAt(slice, inputShape()) && channel < input.channels(); ++channel) {
        float* const target =
            slice.period->outputs[m_route.channels[static_cast<std::size_t>(channel)]] + slice.periodOffset;
        std::ranges::copy(input.channel(channel), target);
        holdToFullScale(target, input.frames());
    }
}

} // namespace signalbox::audio
