#include "model/audio/clocks/FrameRing.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace signalbox::audio {

namespace {

constexpr float missingSample = std::numeric_limits<float>::quiet_NaN();

} // namespace

FrameRing::FrameRing(int channels, std::size_t leastFrames)
    : m_capacity(static_cast<std::int64_t>(std::bit_ceil(leastFrames))),
      m_samples(static_cast<std::size_t>(m_capacity * channels)),
      m_lastHeard(static_cast<std::size_t>(channels))
{
}

void FrameRing::open(std::int64_t end)
{
    for (std::int64_t frame = std::max(m_opened, end - m_capacity); frame < end; ++frame) {
        for (int channel = 0; channel < std::ssize(m_lastHeard); ++channel)
            put(frame, channel, missingSample);
    }
    m_opened = std::max(m_opened, end);
}

void FrameRing::commit(std::int64_t end)
{
    m_end.store(std::max(end, m_end.load(std::memory_order_relaxed)), std::memory_order_release);
}

bool FrameRing::isMissing(std::int64_t frame) const
{
    return std::isnan(m_samples[indexOf(frame)].load(std::memory_order_relaxed));
}

std::int64_t FrameRing::read(std::int64_t first, std::span<float> out)
{
    constexpr float decay = 0.99F;
    constexpr float inaudible = 1e-9F;
    const std::int64_t newest = end();
    const std::int64_t oldest = std::max<std::int64_t>(newest - m_capacity + 1, 0);
    std::int64_t concealed = 0;
    auto target = out.begin();
    for (std::int64_t frame = first; target != out.end(); ++frame) {
        const bool held = frame >= oldest && frame < newest;
        const std::atomic<float>* source = &m_samples[indexOf(frame)];
        bool whole = true;
        for (float& last : m_lastHeard) {
            if (const float sample = held ? (source++)->load(std::memory_order_relaxed) : missingSample;
                !std::isnan(sample)) {
                last = sample;
            } else {
                last = std::abs(last) > inaudible ? last * decay : 0;
                whole = false;
            }
            *target++ = last;
        }
        concealed += whole ? 0 : 1;
    }
    return concealed;
}

} // namespace signalbox::audio
