#include "model/audio/blocks/Crosspoint.h"

#include <algorithm>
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

void Crosspoint::render(Inputs inputs, Tick /*tick*/)
{
    const Buffer& input = *inputs[0];
    const bool wasShifted = m_changing ? m_outgoing.m_shifted : m_settings.m_shifted;
    if (wasShifted || m_settings.m_shifted) {
        for (int channel = 0; channel < input.channels(); ++channel) {
            Quadrature& splitter = m_splitters[static_cast<std::size_t>(channel)];
            if (!wasShifted)
                splitter = {};
            splitter.split(input.channel(channel), m_inPhase.channel(channel), m_leading.channel(channel));
        }
    }
    mix(m_settings, input, out());
    if (std::exchange(m_changing, false)) {
        mix(m_outgoing, input, m_outgoingMix);
        out().crossFade(m_outgoingMix, out());
    }
    out().bound();
}

void Crosspoint::mix(const Settings& settings, const Buffer& input, Buffer& output) const
{
    mixRuns<1>(settings, input, output, mixRuns<32>(settings, input, output, 0));
}

/// A run's sums stay in vector registers until every source has been added, and its inputs in the nearest cache.
template <std::size_t Width>
std::size_t Crosspoint::mixRuns(const Settings& settings, const Buffer& input, Buffer& output, std::size_t first) const
{
    for (; first + Width <= output.frames(); first += Width) {
        for (int channel = 0; channel < output.channels(); ++channel) {
            std::array<float, Width> run{};
            const auto add = [&run, first](const std::vector<Settings::Term>& terms, const Buffer& from) {
                for (const auto [source, gain] : terms) {
                    const float* samples = from.channel(source).data() + first;
                    for (std::size_t frame = 0; frame < Width; ++frame)
                        run[frame] += samples[frame] * gain;
                }
            };
            const Settings::Sum& sum = settings.m_sums[static_cast<std::size_t>(channel)];
            add(sum.inPhase, settings.m_shifted ? m_inPhase : input);
            add(sum.leading, m_leading);
            std::ranges::copy(run, output.channel(channel).data() + first);
        }
    }
    return first;
}

} // namespace signalbox::audio
