#pragma once

#include "model/audio/Source.h"

#include <memory>

/// Synthetic programme. It peaks close to full scale and never above; the seed chooses the voice or the tune.
namespace signalbox::audio {

/// Syllables, words, phrases and breaths over faint room tone, the same on every channel.
std::unique_ptr<Source> makeSpeech(std::uint32_t seed, int rate);

/// Drums, bass, chords and a tune, in louder and quieter sections. Odd channels are left, even ones right.
std::unique_ptr<Source> makeMusic(std::uint32_t seed, int rate);

} // namespace signalbox::audio
