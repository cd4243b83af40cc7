#pragma once

#include "model/audio/blocks/Limiter.h"
#include "model/reference/blocks/Block.h"

namespace signalbox::reference {

/// Part 2, 5.4.4.
class LimiterBlock final : public Block {
public:
    LimiterBlock(BlockContext& context, BlockId id, const BlockPlan& plan);

    void write(const Assignments& writes) override;
    std::optional<standard::StatusPage> page(standard::PageGroup group) const override;

private:
    Stream process(std::span<const Stream> inputs) override;
    audio::Limiter::Settings settings() const;
};

} // namespace signalbox::reference
