#include "model/reference/blocks/MixerBlock.h"

#include <algorithm>

namespace signalbox::reference {

MixerBlock::MixerBlock(BlockContext& context, BlockId id, const BlockPlan& plan)
    : Block(context, id, plan),
      m_selector(plan.selector),
      m_fixedDelays(plan.fixedDelays),
      m_fadeEnd(context.clock, [this, id] { objects().set(obj::aMixerFadeNow(id), false); })
{
    objects().setDefault(obj::aMixerFadeDuration(id), 0);
    objects().set(obj::aMixerFadeNow(id), false);
    for (int input = 1; input <= pins().inputs; ++input) {
        objects().setDefault(obj::aMixerInputLevel(id, input),
                             m_selector && input > 1 ? Level::off() : Level::unity());
        objects().setDefault(obj::aMixerInputFadeToLevel(id, input),
                             objects().get(obj::aMixerInputLevel(id, input)));
        objects().setDefault(obj::aMixerInputDelay(id, input), 0);
    }
    setDefaultMode();
}

Refusal MixerBlock::check(const Assignment& write, const Assignments& /*request*/) const
{
    const std::int64_t number = *write.value.number();
    if (write.key.is(obj::aMixerInputDelay)) {
        const bool fixed = m_fixedDelays.contains(static_cast<int>(write.key.index[1]));
        if (fixed ? write.value != *objects().values().find(write.key) : number > longestDelay)
            return ErrorStatus::WrongValue;
    } else if (m_selector && write.key.def->table == &obj::aMixerInputTable) {
        if (number != Level::off().value && number != Level::unity().value)
            return ErrorStatus::WrongValue;
    }
    return std::nullopt;
}

void MixerBlock::write(const Assignments& writes)
{
    Block::write(writes);
    const Duration duration(objects().get(obj::aMixerFadeDuration(id())));
    if (writtenValue(writes, obj::aMixerFadeNow(id())) == true) {
        for (int input = 1; input <= pins().inputs; ++input)
            objects().set(obj::aMixerInputLevel(id(), input),
                          objects().get(obj::aMixerInputFadeToLevel(id(), input)));
        objects().set(obj::aMixerFadeNow(id()), duration.count() > 0);
        m_fadeEnd.start(duration);
    }
    if (node())
        audio::Mixer::adjust(nodeAs<audio::Mixer>(), *engine(), strips(),
                             std::chrono::duration<double>(duration).count());
}

bool MixerBlock::isOpen(int input) const
{
    return !objects().get(obj::aMixerInputLevel(id(), input)).isOff();
}

std::vector<audio::Mixer::Strip> MixerBlock::strips() const
{
    std::vector<audio::Mixer::Strip> all;
    for (int input = 1; input <= pins().inputs; ++input) {
        all.push_back({gainOf(objects().get(obj::aMixerInputLevel(id(), input))),
                       objects().get(obj::aMixerInputDelay(id(), input)) * 1e-6});
    }
    return all;
}

Stream MixerBlock::process(std::span<const Stream> inputs)
{
    // One input sets the rate: the first that is heard, or failing that the first that has audio. A faulty
    // input that is faded up outranks good ones that are not, so that a selector passes the fault on.
    const auto rank = [&](const Stream& input) {
        const bool open = isOpen(static_cast<int>(&input - inputs.data()) + 1);
        if (input.isLinear())
            return open ? 0 : 2;
        return input.format.codec != Codec::NoAudio && open ? 1 : input.node ? 3 : 4;
    };
    const Stream& leader = *std::ranges::min_element(inputs, {}, rank);
    if (needsNode(leader.shape))
        setNode(std::make_shared<audio::Mixer>(leader.shape, strips()));

    Stream mix = leader;
    if (!leader.isLinear()) {
        mix.format = rank(leader) == 1 ? AudioFormat::invalid() : AudioFormat::noAudio();
        return mix;
    }
    int wordLength = 0;
    bool alike = true;
    for (const Stream& input : inputs) {
        if (input.isLinear() && input.shape == leader.shape) {
            wordLength = std::max(wordLength, input.wordLength() == 0 ? 24 : input.wordLength());
            alike = alike && input.format == leader.format;
        }
    }
    if (!alike)
        mix.format = AudioFormat::pcm(leader.shape.channels, wordLength, leader.shape.rate);
    return mix;
}

std::optional<standard::StatusPage> MixerBlock::page(standard::PageGroup group) const
{
    if (group != standard::PageGroup::Blocks)
        return std::nullopt;
    standard::MixerPage page{id()};
    for (int input = 1; input <= pins().inputs; ++input) {
        page.inputs.push_back({static_cast<std::uint32_t>(input),
                               static_cast<std::uint32_t>(objects().get(obj::aMixerInputDelay(id(), input))),
                               objects().get(obj::aMixerInputLevel(id(), input))});
    }
    return page;
}

} // namespace signalbox::reference
