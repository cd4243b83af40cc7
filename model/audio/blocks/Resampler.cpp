#include "model/audio/blocks/Resampler.h"

#include <soxr.h>

#include <algorithm>
#include <array>

namespace signalbox::audio {

Resampler::Resampler(Shape input, int outputRate, Quality quality)
    : m_soxr(nullptr, soxr_delete),
      m_inputs(static_cast<std::size_t>(input.channels)),
      m_outputs(m_inputs.size())
{
    constexpr std::array<unsigned long, 5> recipes{SOXR_QQ, SOXR_LQ, SOXR_MQ, SOXR_HQ, SOXR_VHQ};
    const soxr_io_spec_t io = soxr_io_spec(SOXR_FLOAT32_S, SOXR_FLOAT32_S);
    const soxr_quality_spec_t recipe = soxr_quality_spec(recipes[static_cast<std::size_t>(quality)], 0);
    soxr_runtime_spec_t runtime = soxr_runtime_spec(1);
    runtime.log2_min_dft_size = 8; // The smallest transforms give the least delay.
    m_soxr.reset(soxr_create(input.rate, outputRate, static_cast<unsigned>(input.channels), nullptr, &io,
                             &recipe, &runtime));

    // libsoxr grows its queues as it goes. A second of silence taken in one gulp makes them larger than any
    // tick will need.
    const Buffer gulp({input.channels, input.rate * ticksPerSecond});
    Buffer swallowed({input.channels, outputRate * ticksPerSecond});
    convert(gulp, swallowed);

    // It also delivers in bursts. Running it tick by tick builds up the backlog that lets every tick be
    // filled, and one tick more is the margin.
    const Buffer silence(input);
    Buffer discarded({input.channels, outputRate});
    for (int tick = 0; tick < 3 * ticksPerSecond; ++tick)
        convert(silence, discarded);
    pass(silence, discarded, 0);
}

void Resampler::convert(const Buffer& input, Buffer& output)
{
    pass(input, output, output.frames());
}

void Resampler::pass(const Buffer& input, Buffer& output, std::size_t wanted)
{
    for (int channel = 0; channel < input.channels(); ++channel) {
        m_inputs[static_cast<std::size_t>(channel)] = input.channel(channel).data();
        m_outputs[static_cast<std::size_t>(channel)] = output.channel(channel).data();
    }
    std::size_t made = 0;
    soxr_process(m_soxr.get(), static_cast<const void*>(m_inputs.data()), input.frames(), nullptr,
                 static_cast<void*>(m_outputs.data()), wanted, &made);
    for (int channel = 0; channel < output.channels(); ++channel)
        std::ranges::fill(output.channel(channel).subspan(made), 0.0F);
}

} // namespace signalbox::audio
