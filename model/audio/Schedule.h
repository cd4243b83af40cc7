#pragma once

#include "model/audio/Node.h"

#include <memory>
#include <optional>
#include <vector>

namespace signalbox::audio {

/// What the audio thread runs for one Rack: its nodes in order, each with its inputs.
class Schedule {
public:
    /// An input that has changed its source.
    struct Fade {
        std::size_t input = 0;
        const Buffer* from = nullptr;
        Buffer blend;
    };

    struct Step {
        std::shared_ptr<Node> node;
        std::vector<const Buffer*> inputs;
        std::unique_ptr<Buffer> silence;
        /// The first tick reads these inputs, which include the blends.
        std::vector<const Buffer*> firstInputs;
        std::vector<Fade> fades;
        /// A node that has been taken out runs once more, to be faded from.
        bool leaving = false;
    };

    void replace(std::vector<Step>& steps);
    void render(const Slice& slice);

private:
    std::vector<Step> m_steps;
    bool m_first = false;
};

} // namespace signalbox::audio
