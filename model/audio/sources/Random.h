#pragma once

#include <cstdint>

namespace signalbox::audio {

/// Marsaglia's xorshift: cheap enough to draw for every sample, and the same on every platform.
class Random {
public:
    explicit Random(std::uint32_t seed) : m_state((seed * 2654435761U) | 1U) {}

    std::uint32_t next()
    {
        m_state ^= m_state << 13;
        m_state ^= m_state >> 17;
        m_state ^= m_state << 5;
        return m_state;
    }
    /// Uniform from -1 to 1.
    float sample() { return static_cast<float>(static_cast<std::int32_t>(next())) * 0x1p-31F; }
    float between(float low, float high) { return low + (high - low) * (sample() + 1) / 2; }
    bool chance(float probability) { return between(0, 1) < probability; }

private:
    std::uint32_t m_state;
};

} // namespace signalbox::audio
