#pragma once

#include "model/audio/blocks/Crosspoint.h"
#include "model/reference/blocks/Block.h"

namespace signalbox::reference {

/// Part 2, 5.4.2.
class CrosspointBlock final : public Block {
public:
    CrosspointBlock(BlockContext& context, BlockId id, const BlockPlan& plan);

    Refusal check(const Assignment& write, const Assignments& request) const override;
    void write(const Assignments& writes) override;
    std::optional<standard::StatusPage> page(standard::PageGroup group) const override;

private:
    Stream process(std::span<const Stream> inputs) override;
    std::vector<standard::CrosspointPage::Path> paths() const;
    audio::Crosspoint::Settings settings() const;
    /// Gives a column of this block the values of a column of any block with the same paths.
    void copyColumn(BlockId from, const standard::ObjectDef& source, const standard::ObjectDef& target);
};

} // namespace signalbox::reference
