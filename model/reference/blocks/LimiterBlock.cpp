#include "model/reference/blocks/LimiterBlock.h"

namespace signalbox::reference {

using standard::RecoveryMode;

LimiterBlock::LimiterBlock(BlockContext& context, BlockId id, const BlockPlan& plan)
    : Block(context, id, plan)
{
    objects().setDefault(obj::aLimiterThreshold(id), Level::unity());
    objects().setDefault(obj::aLimiterAttackTime(id), 1);
    objects().setDefault(obj::aLimiterGainMakeup(id), Level::unity());
    objects().setDefault(obj::aLimiterRecoveryTime(id), 200);
    objects().setDefault(obj::aLimiterRecoveryMode(id), RecoveryMode::Auto);
    setDefaultMode();
}

audio::Limiter::Settings LimiterBlock::settings() const
{
    using Recovery = audio::Limiter::Recovery;
    const RecoveryMode mode = objects().get(obj::aLimiterRecoveryMode(id()));
    return {gainOf(objects().get(obj::aLimiterThreshold(id()))),
            objects().get(obj::aLimiterAttackTime(id())) / 1000.0,
            objects().get(obj::aLimiterRecoveryTime(id())) / 1000.0,
            mode == RecoveryMode::Slow   ? Recovery::Slow
            : mode == RecoveryMode::Fast ? Recovery::Fast
                                         : Recovery::Auto,
            gainOf(objects().get(obj::aLimiterGainMakeup(id())))};
}

void LimiterBlock::write(const Assignments& writes)
{
    Block::write(writes);
    send<audio::Limiter>(settings());
}

Stream LimiterBlock::process(std::span<const Stream> inputs)
{
    if (needsNode(inputs[0].shape))
        setNode(std::make_shared<audio::Limiter>(inputs[0].shape, settings()));
    return inputs[0];
}

std::optional<standard::StatusPage> LimiterBlock::page(standard::PageGroup group) const
{
    if (group != standard::PageGroup::Blocks)
        return std::nullopt;
    return standard::LimiterPage{id(),
                                 objects().get(obj::aLimiterThreshold(id())),
                                 static_cast<std::uint32_t>(objects().get(obj::aLimiterAttackTime(id()))),
                                 objects().get(obj::aLimiterGainMakeup(id())),
                                 static_cast<std::uint32_t>(objects().get(obj::aLimiterRecoveryTime(id()))),
                                 objects().get(obj::aLimiterRecoveryMode(id()))};
}

} // namespace signalbox::reference
