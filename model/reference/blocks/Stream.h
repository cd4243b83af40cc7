#pragma once

#include "model/audio/Node.h"
#include "model/standard/codec/Aes3.h"
#include "model/standard/codec/AudioFormat.h"

#include <memory>

namespace signalbox::reference {

/// The signal at one output, as the control thread knows it.
struct Stream {
    standard::AudioFormat format = standard::AudioFormat::noAudio();
    /// How it is rendered. An idle or analogue signal has a rate too.
    audio::Shape shape;
    /// Null where there is nothing to hear.
    std::shared_ptr<audio::Node> node;
    standard::aes3::Block userData{};
    /// The source sets the validity bit.
    bool flaggedInvalid = false;

    /// Whether the samples are audio that can be mixed or converted.
    bool isLinear() const;
    /// The bits to which samples are held; 0 for none.
    int wordLength() const;
    /// What the AES3 validity bit says.
    bool isInvalid() const;
    standard::aes3::Block channelStatus(int channel) const;
};

/// The rate at which a signal of this format is rendered.
int renderRateOf(const standard::AudioFormat& format);
/// The same kind of signal with another number of channels.
standard::AudioFormat withChannels(standard::AudioFormat format, int channels);

} // namespace signalbox::reference
