#pragma once

#include "model/reference/blocks/Block.h"

namespace signalbox::reference {

/// Part 2, 5.4.6. The level is the loudest channel's peak between one look and the next.
class LevelAlarmBlock final : public Block {
public:
    LevelAlarmBlock(BlockContext& context, BlockId id, const BlockPlan& plan);

    void write(const Assignments& writes) override;
    void powerOn() override;
    void supervise() override;
    std::optional<standard::StatusPage> page(standard::PageGroup group) const override;

private:
    Stream process(std::span<const Stream> inputs) override;
    /// A breach that was not there before is taken to have begun at `began`.
    void judge(Instant began);

    /// Nothing until the audio has been looked at.
    std::optional<Level> m_level;
    Instant m_lastLook;
    std::optional<Instant> m_breachBegan;
};

} // namespace signalbox::reference
