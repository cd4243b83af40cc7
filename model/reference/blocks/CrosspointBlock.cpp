#include "model/reference/blocks/CrosspointBlock.h"

#include <algorithm>

namespace signalbox::reference {

CrosspointBlock::CrosspointBlock(BlockContext& context, BlockId id, const BlockPlan& plan)
    : Block(context, id, plan)
{
    const bool straightThrough = objects().values().column(obj::aCrosspointPathGain, id).empty();
    bool configured = true;
    for (int source = 1; source <= pins().inputChannels; ++source) {
        for (int destination = 1; destination <= pins().outputChannels; ++destination) {
            const auto gain = obj::aCrosspointPathGain(id, source, destination);
            const auto phase = obj::aCrosspointPathPhase.inRow(gain.index);
            const auto newGain = obj::aCrosspointPathNewGain.inRow(gain.index);
            const auto newPhase = obj::aCrosspointPathNewPhase.inRow(gain.index);
            objects().setDefault(gain,
                                 straightThrough && source == destination ? Level::unity() : Level::off());
            objects().setDefault(phase, {});
            objects().setDefault(newGain, objects().get(gain));
            objects().setDefault(newPhase, objects().get(phase));
            configured = configured && objects().get(gain) == objects().get(newGain) &&
                         objects().get(phase) == objects().get(newPhase);
        }
    }
    objects().setDefault(obj::aCrosspointConfigure(id), configured);
    setDefaultMode();
}

Refusal CrosspointBlock::check(const Assignment& write, const Assignments& /*request*/) const
{
    if (!write.key.is(obj::aCrosspointCopy))
        return std::nullopt;
    // Every crosspoint has all its paths, so the last of them gives its size.
    const BlockId other{static_cast<std::uint32_t>(*write.value.number())};
    const auto otherPaths = objects().values().column(obj::aCrosspointPathGain, other);
    const ObjectKey last = obj::aCrosspointPathGain(other, pins().inputChannels, pins().outputChannels);
    if (other == id() || otherPaths.empty() || std::prev(otherPaths.end())->first != last)
        return ErrorStatus::InconsistentValue;
    return std::nullopt;
}

void CrosspointBlock::copyColumn(BlockId from, const standard::ObjectDef& source,
                                 const standard::ObjectDef& target)
{
    for (const auto& [key, value] : objects().values().column(source, from))
        objects().set({{&target, {id().value, key.index[1], key.index[2]}}, value});
}

void CrosspointBlock::write(const Assignments& writes)
{
    const auto copied = writtenValue(writes, obj::aCrosspointCopy(id()));
    if (copied) {
        copyColumn(*copied, obj::aCrosspointPathGain, obj::aCrosspointPathGain);
        copyColumn(*copied, obj::aCrosspointPathPhase, obj::aCrosspointPathPhase);
    }
    Block::write(writes);
    const auto ofPath = [](const Assignment& each) {
        return each.key.def->table == &obj::aCrosspointPathTable;
    };
    if (copied || std::ranges::any_of(writes, ofPath))
        objects().set(obj::aCrosspointConfigure(id()), false);
    if (writtenValue(writes, obj::aCrosspointConfigure(id())) == true) {
        copyColumn(id(), obj::aCrosspointPathNewGain, obj::aCrosspointPathGain);
        copyColumn(id(), obj::aCrosspointPathNewPhase, obj::aCrosspointPathPhase);
        objects().set(obj::aCrosspointConfigure(id()), true);
    }
    if (node())
        send<audio::Crosspoint>(settings());
}

std::vector<standard::CrosspointPage::Path> CrosspointBlock::paths() const
{
    std::vector<standard::CrosspointPage::Path> all;
    auto phase = objects().values().column(obj::aCrosspointPathPhase, id()).begin();
    for (const auto& [key, gain] : objects().values().column(obj::aCrosspointPathGain, id())) {
        all.push_back({static_cast<int>(key.index[1]),
                       static_cast<int>(key.index[2]),
                       {static_cast<std::int32_t>(*phase->second.number())},
                       {static_cast<std::int32_t>(*gain.number())}});
        ++phase;
    }
    return all;
}

audio::Crosspoint::Settings CrosspointBlock::settings() const
{
    audio::Crosspoint::Settings made(pins().outputChannels);
    for (const auto& path : paths())
        made.addPath(path.source - 1, path.destination - 1, gainOf(path.gain), path.phase.degrees());
    return made;
}

Stream CrosspointBlock::process(std::span<const Stream> inputs)
{
    Stream stream = inputs[0];
    if (needsNode(stream.shape))
        setNode(std::make_shared<audio::Crosspoint>(stream.shape, pins().outputChannels, settings()));
    stream.shape.channels = pins().outputChannels;
    stream.format = withChannels(stream.format, pins().outputChannels);
    return stream;
}

std::optional<standard::StatusPage> CrosspointBlock::page(standard::PageGroup group) const
{
    if (group != standard::PageGroup::Blocks)
        return std::nullopt;
    return standard::CrosspointPage{id(), paths()};
}

} // namespace signalbox::reference
