#pragma once

#include "model/io/sound/Cards.h"

/// Cards behind PulseAudio, or PipeWire in its place. RtAudio could open them too, but the server would then
/// move the stream to another card when its own is unplugged.
namespace signalbox::io {

/// Nothing where no server answers.
std::optional<std::vector<Card>> pulseCards(Side side);
/// Null if it cannot be opened.
std::unique_ptr<SoundStream> openPulseCard(const CardRequest& request, Process process);

} // namespace signalbox::io
