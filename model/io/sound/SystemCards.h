#pragma once

#include "model/io/sound/Cards.h"

/// Cards through RtAudio: ALSA, WASAPI or Core Audio.
namespace signalbox::io {

std::vector<Card> systemCards(Side side);
/// Null if it cannot be opened.
std::unique_ptr<SoundStream> openSystemCard(const CardRequest& request, Process process);

} // namespace signalbox::io
