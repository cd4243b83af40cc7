#include "model/audio/blocks/Limiter.h"

#include "model/audio/PeakMeter.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace signalbox::audio {

namespace {

/// The part of the remaining distance to cover in each frame.
double approachPerFrame(double seconds, int rate)
{
    return seconds > 0 ? 1 - std::pow(0.1, 1 / (seconds * rate)) : 1;
}

} // namespace

Limiter::Limiter(Shape shape, const Settings& settings)
    : Node(shape, shape), m_settings(settings), m_gains(shape.frames()), m_makeUp(settings.makeUp)
{
}

double Limiter::recoverySeconds() const
{
    const double sustained = m_settings.recovery == Recovery::Auto
                                 ? static_cast<double>(m_ticksLimiting) / ticksPerSecond
                                 : static_cast<double>(m_settings.recovery == Recovery::Slow);
    return m_settings.recoverySeconds * (0.25 + 0.75 * sustained);
}

void Limiter::followPeaks(const Buffer& input, std::span<float> gains)
{
    std::ranges::fill(gains, 0.0F);
    for (int channel = 0; channel < input.channels(); ++channel) {
        std::ranges::transform(gains, input.channel(channel), gains.begin(),
                               [](float peak, float sample) { return std::max(peak, std::abs(sample)); });
    }

    // A peak is held for half a cycle of 25 Hz, so that the gain does not ride the waveform.
    const std::size_t hold = inputShape().framesIn(0.02);
    const double attack = approachPerFrame(m_settings.attackSeconds, inputShape().rate);
    const double recovery = approachPerFrame(recoverySeconds(), inputShape().rate);
    for (float& entry : gains) {
        m_nextPeak = std::max(m_nextPeak, entry);
        if (entry >= m_heldPeak || m_holdLeft-- == 0) {
            m_heldPeak = std::exchange(m_nextPeak, 0.0F);
            m_holdLeft = hold;
        }
        const double wanted = m_heldPeak > m_settings.threshold ? m_settings.threshold / m_heldPeak : 1;
        m_gain += (wanted - m_gain) * (wanted < m_gain ? attack : recovery);
        entry = static_cast<float>(m_gain);
    }
}

void Limiter::endTick()
{
    m_makeUp = m_settings.makeUp;
    if (m_heldPeak > m_settings.threshold) {
        m_ticksLimiting = std::min(m_ticksLimiting + 1, ticksPerSecond);
        m_gain = std::max(m_gain, 1e-20);
    } else if (m_gain > 0.99999) {
        m_gain = 1;
        m_ticksLimiting = 0;
    }
}

void Limiter::render(Inputs inputs, const Slice& slice)
{
    const Buffer& input = *inputs[0];
    const auto gains = std::span(m_gains).first(input.frames());
    if (m_gain == 1 && m_heldPeak <= m_settings.threshold && peakOf(input.samples()) <= m_settings.threshold)
        std::ranges::fill(gains, 1.0F);
    else
        followPeaks(input, gains);

    const float from = m_makeUp;
    const float step = (m_settings.makeUp - from) / static_cast<float>(m_gains.size());
    auto frame = static_cast<int>(input.offset());
    for (float& gain : gains)
        gain *= from + step * static_cast<float>(frame++);
    for (int channel = 0; channel < input.channels(); ++channel)
        std::ranges::transform(input.channel(channel), gains, out().channel(channel).begin(),
                               std::multiplies());
    out().bound();
    if (slice.endsTick())
        endTick();
}

} // namespace signalbox::audio
