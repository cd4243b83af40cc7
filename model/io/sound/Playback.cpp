#include "model/io/sound/Playback.h"

#include <algorithm>

namespace signalbox::io {

Result<std::unique_ptr<SoundStream>> play(const Card& card, std::shared_ptr<const audio::Recording> recording)
{
    const CardRequest request{.playback = card, .rate = recording->rate};
    return openCard(request, [recording = std::move(recording),
                              played = std::size_t{0}](const audio::Period& period) mutable {
        const auto& channels = recording->channels;
        const std::size_t count = std::min(period.frames, recording->frames() - played);
        const std::size_t used = std::min(period.outputs.size(), std::max<std::size_t>(channels.size(), 2));
        for (std::size_t channel = 0; channel < used; ++channel)
            std::copy_n(channels[channel % channels.size()].data() + played, count, period.outputs[channel]);
        played += count;
    });
}

} // namespace signalbox::io
