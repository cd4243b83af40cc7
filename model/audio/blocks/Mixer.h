#pragma once

#include "model/audio/Fader.h"
#include "model/audio/Node.h"
#include "model/audio/blocks/DelayLine.h"

#include <memory>
#include <vector>

namespace signalbox::audio {

class Engine;

/// Sums its inputs, each through a delay and a fader (Part 2, 5.4.1).
class Mixer final : public Node {
public:
    struct Strip {
        float gain = 0;
        double delaySeconds = 0;
    };

    Mixer(Shape shape, const std::vector<Strip>& strips);

    /// Control thread. Faders that have a new gain take `fadeSeconds`; a new delay is cross-faded to.
    static void adjust(const std::shared_ptr<Mixer>& mixer, Engine& engine, const std::vector<Strip>& strips,
                       double fadeSeconds);

    void render(Inputs inputs, const Slice& slice) override;

private:
    struct Path {
        Fader fader;
        DelayLine line;
        std::size_t delay;
        std::size_t heardDelay;
    };

    std::vector<Path> m_paths;
    Buffer m_delayed;
    Buffer m_previous;
    std::vector<std::size_t> m_longestDelays; // Control thread.
};

} // namespace signalbox::audio
