#pragma once

#include "model/audio/Buffer.h"

namespace signalbox::audio {

/// A gain that moves in straight lines, so that a cross-fade between like signals keeps its level.
class Fader {
public:
    explicit Fader(float gain = 0) : m_gain(gain), m_target(gain) {}

    /// Even a hard switchover takes this long, which is enough not to click.
    static constexpr double shortestFade = 0.005;

    /// A fade that is already heading for this gain carries on as it is.
    void moveTo(float gain, double seconds, Shape shape);
    bool isClosed() const { return m_remaining == 0 && m_target == 0; }
    /// Adds one tick of the input to the sum.
    void mix(const Buffer& input, Buffer& sum);

private:
    double m_gain;
    float m_target;
    double m_step = 0;
    std::size_t m_remaining = 0;
};

} // namespace signalbox::audio
