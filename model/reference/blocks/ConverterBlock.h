#pragma once

#include "model/audio/blocks/Converter.h"
#include "model/reference/blocks/Block.h"

namespace signalbox::reference {

/// Part 2, 5.4.5.
class ConverterBlock final : public Block {
public:
    ConverterBlock(BlockContext& context, BlockId id, const BlockPlan& plan);

    std::optional<standard::StatusPage> page(standard::PageGroup group) const override;

private:
    Stream process(std::span<const Stream> inputs) override;
    bool mutesDisabledModes() const override { return false; }
    /// The best of the enabled modes that can be made from the input.
    std::optional<AudioFormat> chooseFormat(const Stream& input) const;
    void configureNode(audio::Shape input, const Stream& output, bool converting);

    audio::Resampler::Quality m_quality = audio::Resampler::Quality::High;
    audio::Converter::Settings m_settings;
};

} // namespace signalbox::reference
