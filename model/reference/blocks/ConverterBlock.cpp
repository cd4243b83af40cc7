#include "model/reference/blocks/ConverterBlock.h"

#include <algorithm>
#include <tuple>

namespace signalbox::reference {

using standard::CodecVariant;

namespace {

std::vector<AudioFormat> usualConversions(int channels)
{
    std::vector formats{AudioFormat::analogue(channels)};
    for (const int depth : {16, 24}) {
        for (const int rate : {32000, 44100, 48000, 88200, 96000})
            formats.push_back(AudioFormat::pcm(channels, depth, rate));
    }
    if (channels == 1) {
        for (const CodecVariant law : {CodecVariant::G711ALaw, CodecVariant::G711MuLaw})
            formats.push_back({.codec = Codec::G711, .variant = law});
    }
    return formats;
}

/// The mode with what it leaves unspecified taken from the input, or nothing if it cannot be made.
std::optional<AudioFormat> madeFrom(AudioFormat mode, const Stream& input)
{
    if (mode.codec == Codec::G711) {
        if (mode.variant == CodecVariant::Unspecified)
            mode.variant = CodecVariant::G711ALaw;
        return mode;
    }
    if (mode.codec == Codec::Unspecified && input.format.carriesAudio())
        return input.format;
    const int channels = input.shape.channels;
    const bool jointStereo = input.format.arrangement == standard::Arrangement::JointStereo;
    if (mode.arrangement == standard::Arrangement::Unspecified)
        mode.arrangement = input.format.channels != 0 ? input.format.arrangement
                                                      : AudioFormat::analogue(channels).arrangement;
    if ((mode.channels != 0 && mode.channels != channels) ||
        (mode.arrangement == standard::Arrangement::JointStereo) != jointStereo)
        return std::nullopt;
    mode.channels = channels;
    if (mode.codec == Codec::Analogue)
        return mode;
    if (mode.codec != Codec::Pcm && mode.codec != Codec::Unspecified)
        return std::nullopt;

    mode.codec = Codec::Pcm;
    if (mode.bitDepth == 0)
        mode.bitDepth = input.wordLength() == 0 ? 24 : input.wordLength();
    if (mode.sampleRate == 0)
        mode.sampleRate = input.shape.rate;
    const bool possible =
        mode.bitDepth >= 8 && mode.bitDepth <= 32 && audio::isRenderableRate(mode.sampleRate);
    return possible ? std::optional(mode) : std::nullopt;
}

/// 1 is the quickest, 32 low, 64 medium, 96 high and 127 very high; other numbers go to the nearest.
audio::Resampler::Quality resamplingFor(int quality)
{
    return static_cast<audio::Resampler::Quality>((quality + 16) / 32);
}

} // namespace

ConverterBlock::ConverterBlock(BlockContext& context, BlockId id, const BlockPlan& plan)
    : Block(context, id, plan)
{
    objects().setDefault(obj::aConverterQuality(id), 96);
    objects().setDefault(obj::aConverterEnabled(id), true);
    objects().setDefault(obj::aConverterDithering(id), false);
    if (!modes().empty())
        return;
    for (const AudioFormat& format : usualConversions(pins().outputChannels))
        objects().set(obj::mEnabled(id, 1, format.toOid()), false);
    auto chosen = AudioFormat::fromOid(objects().get(obj::aConverterOutputFormat(id)));
    if (!chosen || !chosen->carriesAudio())
        chosen = AudioFormat::pcm(pins().outputChannels, 24, audio::Shape().rate);
    objects().set(obj::mEnabled(id, 1, chosen->toOid()), true);
}

std::optional<AudioFormat> ConverterBlock::chooseFormat(const Stream& input) const
{
    if (!input.isLinear() && input.format.codec != Codec::NoAudio)
        return std::nullopt;
    std::vector<AudioFormat> possible;
    for (const Mode& mode : modes()) {
        if (const auto made = mode.enabled ? madeFrom(mode.format, input) : std::nullopt)
            possible.push_back(*made);
    }
    if (possible.empty())
        return std::nullopt;
    // The least change is the best.
    return std::ranges::max(possible, {}, [&](const AudioFormat& format) {
        const int rate = renderRateOf(format);
        return std::tuple(format == input.format, format.codec == Codec::Pcm, rate == input.shape.rate,
                          format.bitDepth, rate);
    });
}

Stream ConverterBlock::process(std::span<const Stream> inputs)
{
    const Stream& input = inputs[0];
    const bool enabled = objects().get(obj::aConverterEnabled(id()));
    const auto chosen = enabled ? chooseFormat(input) : input.format;
    Stream stream = input;
    stream.format = chosen.value_or(AudioFormat::invalid());
    if (enabled && chosen)
        stream.shape.rate = renderRateOf(*chosen);
    if (chosen && input.format.codec == Codec::NoAudio)
        stream.format = AudioFormat::noAudio();

    objects().set(obj::aConverterError(id()), !chosen);
    objects().set(obj::aConverterOutputFormat(id()), stream.format.toOid());
    objects().numberOf(stream.format.toOid());
    if (engine())
        configureNode(input.shape, stream, enabled);
    return stream;
}

void ConverterBlock::configureNode(audio::Shape input, const Stream& output, bool converting)
{
    const auto quality = resamplingFor(objects().get(obj::aConverterQuality(id())));
    if (needsNode(input) || node()->output().shape() != output.shape ||
        (quality != m_quality && input.rate != output.shape.rate)) {
        setNode(std::make_shared<audio::Converter>(input, output.shape.rate, quality, id().value));
        m_quality = quality;
        m_settings = {};
    }
    using enum audio::Converter::Companding;
    audio::Converter::Settings settings;
    if (converting) {
        const bool muLaw = output.format.variant == CodecVariant::G711MuLaw;
        settings = {output.wordLength(),
                    output.format.codec != Codec::G711 ? None
                    : muLaw                            ? MuLaw
                                                       : ALaw,
                    objects().get(obj::aConverterDithering(id()))};
    }
    if (std::exchange(m_settings, settings) != settings)
        send<audio::Converter>(settings);
}

std::optional<standard::StatusPage> ConverterBlock::page(standard::PageGroup group) const
{
    if (group != standard::PageGroup::Blocks)
        return std::nullopt;
    return standard::ConverterPage{id(), objects().get(obj::aConverterEnabled(id())),
                                   objects().get(obj::aConverterDithering(id())),
                                   !objects().get(obj::aConverterError(id())),
                                   objects().numberOf(objects().get(obj::aConverterOutputFormat(id())))};
}

} // namespace signalbox::reference
