#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/reference/blocks/ClipPlayerBlock.h"
#include "model/reference/blocks/ConverterBlock.h"
#include "model/reference/blocks/CrosspointBlock.h"
#include "model/reference/blocks/LevelAlarmBlock.h"
#include "model/reference/blocks/LimiterBlock.h"
#include "model/reference/blocks/MixerBlock.h"
#include "model/reference/blocks/PortBlocks.h"
#include "model/reference/blocks/UnknownBlock.h"
#include "model/reference/file/UnitPlan.h"

#include <QJsonArray>

namespace signalbox::reference {

namespace {

std::unique_ptr<Block> blockFrom(BlockContext& context, BlockId id, const BlockPlan& plan)
{
    switch (plan.kind) {
    case BlockKind::Port:
        if (plan.pins.inputs == 0)
            return std::make_unique<InputPortBlock>(context, id, plan);
        return std::make_unique<OutputPortBlock>(context, id, plan);
    case BlockKind::Mixer:
        return std::make_unique<MixerBlock>(context, id, plan);
    case BlockKind::Crosspoint:
        return std::make_unique<CrosspointBlock>(context, id, plan);
    case BlockKind::ClipPlayer:
        return std::make_unique<ClipPlayerBlock>(context, id, plan);
    case BlockKind::Limiter:
        return std::make_unique<LimiterBlock>(context, id, plan);
    case BlockKind::Converter:
        return std::make_unique<ConverterBlock>(context, id, plan);
    case BlockKind::LevelAlarm:
        return std::make_unique<LevelAlarmBlock>(context, id, plan);
    default:
        return std::make_unique<UnknownBlock>(context, id, plan);
    }
}

/// Takes a block out of the keys that name blocks.
void forgetBlock(QJsonObject& extras, BlockId id)
{
    for (const QString key : {"signals", "clips", "fixedDelays", "devices", "trunks"}) {
        if (QJsonObject byBlock = extras.take(key).toObject(); !byBlock.isEmpty()) {
            byBlock.remove(QString::number(id.value));
            extras[key] = byBlock;
        }
    }
    QJsonArray selectors;
    for (const auto selector : extras.take("selectors").toArray()) {
        if (selector.toInteger() != id.value)
            selectors.append(selector);
    }
    if (!selectors.isEmpty())
        extras["selectors"] = selectors;
}

} // namespace

void Unit::createBlock(BlockId id, const BlockPlan& plan)
{
    if (plan.kind == BlockKind::NetworkPort) {
        m_networkPorts.add(id);
        return;
    }
    m_objects.setDefault(obj::blockType(id), standard::blockTypeOf(plan.kind, m_layout));
    for (int number = 1; number <= plan.pins.inputs; ++number) {
        if (!m_objects.contains(obj::connTxBlockId(id, number)))
            connect(m_objects, {id, number}, noPin);
    }
    m_blocks[id] = blockFrom(m_context, id, plan);
    // A walk shows that the object is there. Only a Get hands out an identifier.
    if (m_layout != standard::Layout::None)
        m_objects.set(obj::unitNextCallId(), QByteArray(standard::FlowId::size, '\0'));
}

std::optional<BlockId> Unit::freeBlockId() const
{
    for (BlockId id{1}; id.value <= BlockId::highest; ++id.value) {
        if (!hasBlock(id))
            return id;
    }
    return std::nullopt;
}

Result<BlockId> Unit::addBlock(const NewBlock& wanted)
{
    if (m_fixed)
        return failure(tr("%1 is a fixed-function unit.").arg(name()));
    if (wanted.kind == BlockKind::NetworkPort && m_layout == standard::Layout::None)
        return failure(tr("%1 cannot have network ports, since its layout is \"none\".").arg(name()));
    const auto id = freeBlockId();
    if (!id)
        return failure(tr("%1 has no block id left.").arg(name()));
    return planBlock(wanted).map([&](const BlockPlan& plan) {
        createBlock(*id, plan);
        if (Block* const added = block(*id); added && m_running)
            added->powerOn();
        propagate();
        return *id;
    });
}

Result<void> Unit::removeBlock(BlockId id)
{
    if (m_fixed)
        return failure(tr("%1 is a fixed-function unit.").arg(name()));
    if (!hasBlock(id))
        return failure(tr("%1 has no block %2.").arg(name(), QString::number(id.value)));
    m_surroundings.fabric.remove([&](PortAddress end) { return end == PortAddress{m_id, id}; });
    m_networkPorts.remove(id);
    m_destinations.blockRemoved(id);
    m_router.blockRemoved(id);
    for (const auto& [input, output] : wiresIn(m_objects.values())) {
        if (output.block == id)
            connect(m_objects, input, noPin);
    }
    m_blocks.erase(id);

    std::vector<ObjectKey> keys;
    for (const auto& [key, value] : m_objects.values()) {
        if (key.block() == id || (isSwitch() && key.is(obj::unitNextCallId)))
            keys.push_back(key);
    }
    for (const ObjectKey& key : keys)
        m_objects.erase(key);
    forgetBlock(m_extras, id);
    m_destinations.followWires();
    propagate();
    return {};
}

BlockId Unit::freeNetworkPort(const std::set<BlockId>& reserved)
{
    if (m_layout == standard::Layout::None)
        return {};
    if (const auto free = m_networkPorts.firstFree(reserved))
        return *free;
    const BlockId id = freeBlockId().value_or(BlockId());
    if (!id.isNull())
        m_networkPorts.add(id);
    return id;
}

standard::NetworkFile::Unit Unit::describe() const
{
    standard::NetworkFile::Unit description{
        endpoint().toString(), m_layout, m_objects.values(), {}, m_extras};
    description.objects.erase({nullptr, snmp::sysUpTimeOid()});
    for (const auto& [key, value] : m_objects.values()) {
        if (standard::isPrivate(key))
            description.objects.erase(key);
    }
    QJsonObject channels;
    for (const auto& [id, each] : m_blocks) {
        // An idle port's format says nothing about it, so the file holds the one that it would have.
        if (const auto* input = dynamic_cast<const InputPortBlock*>(each.get()))
            description.objects.set(obj::aPortFormat(id).to(input->nativeFormat()));
        if (each->kind() != BlockKind::Crosspoint && each->pins().inputChannels != 2)
            channels[QString::number(id.value)] = each->pins().inputChannels;
    }
    if (!channels.isEmpty())
        description.extras["channels"] = channels;
    return description;
}

} // namespace signalbox::reference
