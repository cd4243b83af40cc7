#pragma once

#include "model/audio/blocks/ClipPlayer.h"
#include "model/reference/blocks/Block.h"

namespace signalbox::reference {

/// Part 2, 5.4.3. The node changes tracks by counting samples, and this class by the clock, both by one rule;
/// so the joins have no gaps, and the objects are right without audio too.
class ClipPlayerBlock final : public Block {
public:
    ClipPlayerBlock(BlockContext& context, BlockId id, const BlockPlan& plan);

    Refusal check(const Assignment& write, const Assignments& request) const override;
    void write(const Assignments& writes) override;
    void powerOn() override;
    void powerOff() override;
    std::optional<standard::StatusPage> page(standard::PageGroup group) const override;

private:
    Stream process(std::span<const Stream> inputs) override;
    void createNode(audio::Shape shape);
    void tell(std::function<void(audio::ClipPlayer&)> command) const;

    const std::vector<ClipTrack>& tracks() const;
    audio::AfterTrack afterTrack() const;
    void playTrack(std::size_t track, Duration delay);
    void timeTrack();
    void trackEnded();
    void finish();
    void moveFaders(Level mainLevel, Level clipLevel);

    std::map<int, std::vector<ClipTrack>> m_sequences;
    /// Counted from 0; nothing while stopped.
    std::optional<std::size_t> m_track;
    /// Where the next play begins.
    std::size_t m_cuedTrack = 0;
    bool m_playsAtPowerOn;
    std::chrono::time_point<std::chrono::steady_clock, std::chrono::duration<double>> m_trackEnd;
    Timer m_trackTimer;
};

} // namespace signalbox::reference
