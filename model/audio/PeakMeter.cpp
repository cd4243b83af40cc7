#include "model/audio/PeakMeter.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace signalbox::audio {

float peakOf(std::span<const float> samples)
{
    // Magnitudes are ordered as their bit patterns are, and compilers vectorise a maximum only of integers.
    std::int32_t peak = 0;
    for (const float sample : samples)
        peak = std::max(peak, std::bit_cast<std::int32_t>(sample) & 0x7FFFFFFF);
    return std::bit_cast<float>(peak);
}

void PeakMeter::measure(const Buffer& buffer)
{
    if (buffer.frames() == 0)
        return;
    const bool endsTick = buffer.offset() + buffer.frames() == buffer.shape().frames();
    for (int index = 0; index < buffer.channels(); ++index) {
        Channel& channel = m_channels[static_cast<std::size_t>(index)];
        const float peak = peakOf(buffer.channel(index));
        channel.ofThisTick = std::max(channel.ofThisTick, peak);
        if (endsTick)
            channel.latest.store(std::exchange(channel.ofThisTick, 0.0F), std::memory_order_relaxed);
        float highest = channel.highest.load(std::memory_order_relaxed);
        while (peak > highest && !channel.highest.compare_exchange_weak(highest, peak)) {
        }
    }
}

float PeakMeter::take(int channel)
{
    Channel& state = m_channels[static_cast<std::size_t>(channel)];
    const float highest = state.highest.exchange(nothingNew);
    return highest < 0 ? state.latest.load() : highest;
}

} // namespace signalbox::audio
