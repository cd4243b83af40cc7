#include "model/audio/blocks/Crosspoint.h"

#include <array>
#include <cmath>
#include <numbers>
#include <utility>

namespace signalbox::audio {

void Crosspoint::Settings::addPath(int source, int destination, float gain, double degrees)
{
    if (gain == 0)
        return;
    Sum& sum = m_sums[static_cast<std::size_t>(destination)];
    if (degrees == 0 || std::abs(degrees) == 180) {
        sum.inPhase.push_back({source, degrees == 0 ? gain : -gain});
        return;
    }
    const double angle = degrees * std::numbers::pi / 180;
    sum.inPhase.push_back({source, static_cast<float>(gain * std::cos(angle))});
    sum.leading.push_back({source, static_cast<float>(gain * std::sin(angle))});
    m_shifted = true;
}

Crosspoint::Crosspoint(Shape input, int destinations, Settings settings)
    : Node(input, {destinations, input.rate}),
      m_settings(std::move(settings)),
      m_outgoing(destinations),
      m_splitters(static_cast<std::size_t>(input.channels)),
      m_inPhase(input),
      m_leading(input),
      m_outgoingMix(output().shape())
{
}

void Crosspoint::apply(Settings& settings)
{
    // After several changes in one tick, the fade still starts from what was last heard.
    if (!std::exchange(m_changing, true))
        std::swap(m_outgoing, m_settings);
    std::swap(m_settings, settings);
}

void Crosspoint::render(Inputs inputs, const Slice& slice)
{
    const Buffer& input = *inputs[0];
    const bool wasShifted = m_changing ? m_outgoing.m_shifted : m_settings.m_shifted;
    if (wasShifted || m_settings.m_shifted) {
        m_inPhase.cut(slice);
        m_leading.cut(slice);
        for (int channel = 0; channel < input.channels(); ++channel) {
            Quadrature& splitter = m_splitters[static_cast<std::size_t>(channel)];
            if (!wasShifted && slice.startsTick())
                splitter = {};
            splitter.split(input.channel(channel), m_inPhase.channel(channel), m_leading.channel(channel));
        }
    }
    mix(m_settings, input, out());
    if (m_changing) {
        m_changing = !slice.endsTick();
        m_outgoingMix.cut(slice);
        mix(m_outgoing, input, m_outgoingMix);
        out().crossFade(m_outgoingMix, out());
    }
    out().bound();
}

void Crosspoint::mix(const Settings& settings, const Buffer& input, Buffer& output) const
{
    // The same sums in the same order, so the result does not depend on the processor.
    const auto add = hasAvx() ? addTermsWithAvx : addTerms;
    output.clear();
    for (int channel = 0; channel < output.channels(); ++channel) {
        const Settings::Sum& sum = settings.m_sums[static_cast<std::size_t>(channel)];
        add(sum.inPhase, settings.m_shifted ? m_inPhase : input, output.channel(channel));
        add(sum.leading, m_leading, output.channel(channel));
    }
}

void Crosspoint::addTermsWithAvx(std::span<const Settings::Term> terms, const Buffer& input,
                                 std::span<float> sum)
{
    addTerms(terms, input, sum);
}

inline void Crosspoint::addTerms(std::span<const Settings::Term> terms, const Buffer& input,
                                 std::span<float> sum)
{
    // Taking four sources in a pass saves three quarters of the loads and stores of the sum.
    for (; terms.size() >= 4; terms = terms.subspan(4)) {
        const auto a = input.channel(terms[0].source);
        const auto b = input.channel(terms[1].source);
        const auto c = input.channel(terms[2].source);
        const auto d = input.channel(terms[3].source);
        const std::array gains{terms[0].gain, terms[1].gain, terms[2].gain, terms[3].gain};
        for (std::size_t frame = 0; frame < sum.size(); ++frame)
            sum[frame] +=
                (a[frame] * gains[0] + b[frame] * gains[1]) + (c[frame] * gains[2] + d[frame] * gains[3]);
    }
    for (const auto [source, gain] : terms) {
        const auto samples = input.channel(source);
        for (std::size_t frame = 0; frame < sum.size(); ++frame)
            sum[frame] += samples[frame] * gain;
    }
}

} // namespace signalbox::audio
