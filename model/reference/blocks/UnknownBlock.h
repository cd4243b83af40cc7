#pragma once

#include "model/audio/blocks/Ports.h"
#include "model/reference/blocks/Block.h"

namespace signalbox::reference {

/// A block of a type from outside Part 2. It can be wired, and passes its first input to every output.
class UnknownBlock final : public Block {
public:
    using Block::Block;
    std::optional<standard::StatusPage> page(standard::PageGroup /*group*/) const override { return {}; }

private:
    Stream process(std::span<const Stream> inputs) override
    {
        if (inputs.empty())
            return idleInput();
        if (needsNode(inputs[0].shape))
            setNode(std::make_shared<audio::Monitor>(inputs[0].shape));
        return inputs[0];
    }
};

} // namespace signalbox::reference
