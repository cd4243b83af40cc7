#pragma once

#include "model/audio/sources/Recording.h"
#include "model/io/sound/Cards.h"

namespace signalbox::io {

/// Plays a recording once, at its own rate, on a card's first channels, and silence after it. A single
/// channel is heard on two.
Result<std::unique_ptr<SoundStream>> play(const Card& card,
                                          std::shared_ptr<const audio::Recording> recording);

} // namespace signalbox::io
