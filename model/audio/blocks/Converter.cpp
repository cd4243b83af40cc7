#include "model/audio/blocks/Converter.h"

#include "model/audio/blocks/SampleCoding.h"

namespace signalbox::audio {

Converter::Converter(Shape input, int outputRate, Resampler::Quality quality, std::uint32_t ditherSeed)
    : Node(input, {input.channels, outputRate}), m_random(ditherSeed)
{
    if (outputRate != input.rate)
        m_resampler.emplace(input, outputRate, quality);
}

void Converter::render(Inputs inputs, const Slice& /*slice*/)
{
    if (m_resampler)
        m_resampler->convert(*inputs[0], out());
    else
        out().copy(*inputs[0]);

    const auto samples = out().samples();
    if (m_settings.dither)
        addDither(samples, m_settings.wordLength, m_random);
    quantise(samples, m_settings.wordLength);
    clip(samples, m_settings.wordLength);
    if (m_settings.companding == Companding::None)
        return;
    for (float& sample : samples) {
        const int word = toWord(sample, 16);
        const bool aLaw = m_settings.companding == Companding::ALaw;
        sample = fromWord(aLaw ? decodeALaw(encodeALaw(word)) : decodeMuLaw(encodeMuLaw(word)), 16);
    }
}

} // namespace signalbox::audio
