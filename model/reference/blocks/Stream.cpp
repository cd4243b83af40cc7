#include "model/reference/blocks/Stream.h"

namespace signalbox::reference {

using standard::AudioFormat;
using standard::Codec;

bool Stream::isLinear() const
{
    return format.codec == Codec::Analogue || format.codec == Codec::Pcm || format.codec == Codec::G711 ||
           format.codec == Codec::Unspecified;
}

int Stream::wordLength() const
{
    if (format.codec == Codec::Pcm)
        return format.bitDepth == 0 ? 24 : format.bitDepth;
    return format.codec == Codec::G711 ? 16 : 0;
}

bool Stream::isInvalid() const
{
    return flaggedInvalid || (format.codec != Codec::NoAudio && !isLinear());
}

standard::aes3::Block Stream::channelStatus(int channel) const
{
    using enum standard::aes3::ChannelMode;
    const bool stereo = format.arrangement != standard::Arrangement::DiscreteMono;
    return standard::aes3::ChannelStatus{.sampleRate = shape.rate,
                                         .bitDepth = wordLength(),
                                         .mode = shape.channels == 1   ? Mono
                                                 : shape.channels == 2 ? (stereo ? Stereo : TwoChannel)
                                                                       : NotIndicated,
                                         .linearPcm = isLinear() || !format.carriesAudio(),
                                         .locked = format.carriesAudio(),
                                         .channel = (channel - 1) % 128 + 1}
        .encode();
}

int renderRateOf(const AudioFormat& format)
{
    if (format.codec == Codec::G711)
        return 8000;
    return audio::isRenderableRate(format.sampleRate) ? format.sampleRate : audio::Shape().rate;
}

AudioFormat withChannels(AudioFormat format, int channels)
{
    if (format.channels != 0 && format.channels != channels) {
        format.channels = channels;
        format.arrangement = AudioFormat::analogue(channels).arrangement;
    }
    return format;
}

} // namespace signalbox::reference
