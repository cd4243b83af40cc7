#pragma once

#include "model/audio/blocks/Mixer.h"
#include "model/reference/blocks/Block.h"

namespace signalbox::reference {

/// Part 2, 5.4.1.
class MixerBlock final : public Block {
public:
    /// In microseconds.
    static constexpr int longestDelay = 10'000'000;

    MixerBlock(BlockContext& context, BlockId id, const BlockPlan& plan);

    Refusal check(const Assignment& write, const Assignments& request) const override;
    void write(const Assignments& writes) override;
    bool isOpen(int input) const override;
    std::optional<standard::StatusPage> page(standard::PageGroup group) const override;

private:
    Stream process(std::span<const Stream> inputs) override;
    std::vector<audio::Mixer::Strip> strips() const;

    bool m_selector;
    std::set<int> m_fixedDelays;
    Timer m_fadeEnd;
};

} // namespace signalbox::reference
