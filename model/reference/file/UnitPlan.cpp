#include "model/reference/file/UnitPlan.h"

#include "model/reference/blocks/MixerBlock.h"
#include "model/reference/file/FileCalls.h"
#include "model/reference/file/OutsideKeys.h"
#include "model/reference/file/UnitKeys.h"
#include "model/reference/unit/Connectors.h"
#include "model/standard/objects/Validation.h"

#include <QCoreApplication>

#include <algorithm>

namespace signalbox::reference {

namespace {

struct PlanText {
    Q_DECLARE_TR_FUNCTIONS(PlanText)
};

/// A count that nothing has given yet.
constexpr int unknownChannels = 0;

Result<void> checkObject(const ObjectKey& key, const snmp::Value& value)
{
    // Rows of calls begin with zeros, which are outside their ranges.
    const standard::Table& table = *key.def->table;
    if (&table == &obj::unitCallSourceList || (&table == &obj::unitCallDestList && value.number() == 0))
        return {};
    if (const auto objection = standard::checkValue(*key.def, value))
        return failure(PlanText::tr("%1: %2").arg(key.toString(), objection->reason));
    if (key.is(obj::aMixerInputDelay) && value.number() > MixerBlock::longestDelay)
        return failure(
            PlanText::tr("%1: A reference unit delays by at most 10 seconds.").arg(key.toString()));
    for (std::size_t part = 0; key.block() && part < table.index.size(); ++part) {
        const standard::Syntax& syntax = *table.index[part].syntax;
        const std::int64_t highest =
            &syntax == &standard::syntax::indexNumber ? mostMixerInputs : syntax.maximum;
        if (syntax.isNumeric() && (key.index[part] < syntax.minimum || key.index[part] > highest)) {
            return failure(PlanText::tr("%1: %2 must be from %3 to %4.")
                               .arg(key.toString(), table.index[part].name, QString::number(syntax.minimum),
                                    QString::number(highest)));
        }
    }
    return {};
}

/// A block is known by its type or, where that is missing, by the tables in which it has rows.
Result<void> findBlocks(UnitPlan& plan)
{
    for (const auto& [key, value] : plan.objects) {
        if (!key.def)
            continue;
        if (auto checked = checkObject(key, value); !checked)
            return checked;
        const BlockKind kind =
            key.is(obj::blockType) ? standard::blockKindOf(*value.oid()) : key.def->table->blockKind;
        if (!key.is(obj::blockType) && kind == BlockKind::Unknown)
            continue;
        BlockKind& known = plan.blocks[*key.block()].kind;
        if (known != BlockKind::Unknown && known != kind) {
            return failure(
                PlanText::tr("%1 does not belong to block %2, whose kind is \"%3\".")
                    .arg(key.toString(), QString::number(key.block()->value), standard::nameOf(known)));
        }
        if (kind == BlockKind::NetworkPort && plan.layout == standard::Layout::None)
            return failure(PlanText::tr("A unit whose layout is \"none\" cannot have network ports."));
        known = kind;
    }
    // Without a block table, one of an unknown kind shows only in the connector and mode tables.
    if (plan.objects.column(obj::blockType).empty()) {
        for (const auto* table : {&obj::connectorTable, &obj::modeTable}) {
            for (const auto& [key, value] : plan.objects.table(*table))
                plan.blocks[*key.block()];
        }
    }
    return {};
}

int highestArc(const standard::ObjectStore& objects, const standard::Table& table, BlockId block,
               std::size_t position)
{
    snmp::Oid::Arc highest = 0;
    for (const standard::ObjectDef* def : standard::catalogue()) {
        if (def->table != &table)
            continue;
        for (const auto& [key, value] : objects.column(*def, block))
            highest = std::max(highest, position < key.index.size() ? key.index[position] : 0);
    }
    return static_cast<int>(highest);
}

int channelsOfFormat(const std::optional<snmp::Oid>& format)
{
    return AudioFormat::fromOid(format.value_or(snmp::Oid())).value_or(AudioFormat()).channels;
}

/// What the block's own objects say.
int channelsShownBy(const standard::ObjectStore& objects, BlockId id)
{
    for (const auto& format :
         {objects.get(obj::aPortFormat(id)), objects.get(obj::aConverterOutputFormat(id))}) {
        if (const int channels = channelsOfFormat(format))
            return channels;
    }
    for (const bool enabledOnly : {true, false}) {
        for (const auto& [key, value] : objects.column(obj::mEnabled, id)) {
            if (const int channels = channelsOfFormat(key.index.mid(3));
                channels && (!enabledOnly || value.number() == 1))
                return channels;
        }
    }
    // A crawl shows nothing else about an idle output port.
    const auto status = objects.column(obj::aes3ChannelData, id);
    return status.empty() ? unknownChannels : static_cast<int>(std::prev(status.end())->first.index[1]);
}

BlockPins pinsOf(const standard::ObjectStore& objects, const Wires& wires, BlockId id, BlockKind kind)
{
    const int channels = channelsShownBy(objects, id);
    BlockPins pins{1, 1, channels, channels};
    const int wiredInputs = highestArc(objects, obj::connectorTable, id, 1);
    if (kind == BlockKind::Port) {
        const auto assumed = wiredInputs > 0 ? standard::Direction::Output : standard::Direction::Input;
        const bool input =
            objects.get(obj::aPortDirection(id)).value_or(assumed) == standard::Direction::Input;
        (input ? pins.inputs : pins.outputs) = 0;
    } else if (kind == BlockKind::Mixer) {
        pins.inputs = std::max(wiredInputs, highestArc(objects, obj::aMixerInputTable, id, 1));
        pins.inputs = pins.inputs == 0 ? 2 : pins.inputs;
    } else if (kind == BlockKind::Crosspoint) {
        pins.inputChannels = highestArc(objects, obj::aCrosspointPathTable, id, 1);
        const int destinations = highestArc(objects, obj::aCrosspointPathTable, id, 2);
        pins.outputChannels = destinations == 0 ? channels : destinations;
    } else if (kind == BlockKind::Unknown) {
        pins.inputs = wiredInputs;
        pins.outputs = std::max(1, highestArc(objects, obj::modeTable, id, 1));
        for (const auto& [input, output] : wires)
            pins.outputs = std::max(pins.outputs, output.block == id ? output.number : 0);
    }
    return pins;
}

/// A block that shows no count of its own takes that of whatever it is wired to, or else 2.
void shareChannels(UnitPlan& plan, const Wires& wires)
{
    const auto learn = [&](BlockPlan& block, int BlockPins::* side, int channels) {
        if (block.pins.*side != unknownChannels || channels == unknownChannels)
            return false;
        block.pins.*side = channels;
        if (block.kind != BlockKind::Crosspoint)
            block.pins.inputChannels = block.pins.outputChannels = channels;
        return true;
    };
    for (bool learnt = true; std::exchange(learnt, false);) {
        for (const auto& [input, output] : wires) {
            if (output == noPin)
                continue;
            BlockPlan& from = plan.blocks.at(output.block);
            BlockPlan& to = plan.blocks.at(input.block);
            learnt = learn(to, &BlockPins::inputChannels, from.pins.outputChannels) ||
                     learn(from, &BlockPins::outputChannels, to.pins.inputChannels) || learnt;
        }
    }
    for (auto& [id, block] : plan.blocks) {
        learn(block, &BlockPins::inputChannels, 2);
        learn(block, &BlockPins::outputChannels, 2);
    }
}

Result<void> checkWireEnds(const UnitPlan& plan, const Wires& wires)
{
    for (const auto& [input, output] : wires) {
        const QString name = obj::connTxBlockId(input.block, input.number).toString();
        const auto to = plan.blocks.find(input.block);
        if (to == plan.blocks.end() || input.number > to->second.pins.inputs)
            return failure(PlanText::tr("%1: There is no such input.").arg(name));
        const auto from = plan.blocks.find(output.block);
        if (output != noPin &&
            (from == plan.blocks.end() || output.number < 1 || output.number > from->second.pins.outputs)) {
            return failure(
                PlanText::tr("%1: There is no output %2 on a block %3.")
                    .arg(name, QString::number(output.number), QString::number(output.block.value)));
        }
    }
    return {};
}

Result<void> checkSignalPaths(const UnitPlan& plan, const Wires& wires)
{
    std::vector<BlockId> ids;
    for (const auto& [id, block] : plan.blocks) {
        ids.push_back(id);
        if (std::max(block.pins.inputChannels, block.pins.outputChannels) > mostChannels)
            return failure(
                PlanText::tr("Block %1 has more than %2 channels.").arg(id.value).arg(mostChannels));
    }
    for (const auto& [input, output] : wires) {
        const int taken = plan.blocks.at(input.block).pins.inputChannels;
        const int given = output == noPin ? taken : plan.blocks.at(output.block).pins.outputChannels;
        if (given != taken) {
            return failure(PlanText::tr("Block %1 feeds block %2, but their channel counts are %3 and %4.")
                               .arg(output.block.value)
                               .arg(input.block.value)
                               .arg(given)
                               .arg(taken));
        }
    }
    if (!signalOrder(ids, wires))
        return failure(PlanText::tr("The connectors make a loop."));
    return {};
}

/// A crosspoint's paths and a port's AES3 rows must lie within the channels that the block ends up with.
Result<void> checkRowsFitChannels(const UnitPlan& plan)
{
    for (const auto* table : {&obj::aes3DataTable, &obj::aCrosspointPathTable}) {
        for (const auto& [key, value] : plan.objects.table(*table)) {
            const BlockPins& pins = plan.blocks.at(*key.block()).pins;
            if (std::cmp_greater(key.index[1], pins.inputChannels) ||
                std::cmp_greater(key.index.back(), pins.outputChannels))
                return failure(PlanText::tr("%1: The block has no such channel.").arg(key.toString()));
        }
    }
    return {};
}

} // namespace

Result<UnitPlan> planUnit(const standard::NetworkFile::Unit& description, const QString& folder)
{
    UnitPlan plan{.address = description.address,
                  .layout = description.layout,
                  .objects = description.objects,
                  .extras = description.extras};
    // What a unit says of its trunks and devices comes from them alone.
    for (const auto& [key, value] : description.objects) {
        if (standard::isPrivate(key))
            plan.objects.erase(key);
    }
    if (const auto found = findBlocks(plan); !found)
        return failure(found.error());
    addPortsNamedByKeys(plan);
    separateCalls(plan);

    const Wires wires = wiresIn(plan.objects);
    for (auto& [id, block] : plan.blocks)
        block.pins = pinsOf(plan.objects, wires, id, block.kind);
    const auto checked =
        readUnitKeys(plan, folder).and_then([&] { return checkWireEnds(plan, wires); }).and_then([&] {
            shareChannels(plan, wires);
            return checkSignalPaths(plan, wires).and_then([&] { return checkRowsFitChannels(plan); });
        });
    if (!checked)
        return failure(checked.error());

    for (const auto& [input, output] : wires) {
        plan.objects.set(obj::connTxBlockId(input.block, input.number).to(output.block));
        plan.objects.set(obj::connTxBlockOutput(input.block, input.number).to(output.number));
    }
    std::vector<ObjectKey> unserved;
    for (const auto& [key, value] : plan.objects) {
        if (key.def && key.def->is(standard::WriteOnly))
            unserved.push_back(key);
    }
    for (const ObjectKey& key : unserved)
        plan.objects.erase(key);
    return plan;
}

Result<BlockPlan> planBlock(const NewBlock& wanted)
{
    if (wanted.kind == BlockKind::Unknown)
        return failure(PlanText::tr("A block of an unknown kind cannot be added."));
    if (wanted.channels < 1 || wanted.channels > mostChannels)
        return failure(PlanText::tr("A block has from 1 to %1 channels.").arg(mostChannels));
    BlockPlan plan{wanted.kind, {1, 1, wanted.channels, wanted.channels}};
    if (wanted.kind == BlockKind::Port)
        (wanted.direction == standard::Direction::Input ? plan.pins.inputs : plan.pins.outputs) = 0;
    if (wanted.kind == BlockKind::Mixer) {
        if (wanted.inputs < 1 || wanted.inputs > mostMixerInputs)
            return failure(PlanText::tr("A mixer has from 1 to %1 inputs.").arg(mostMixerInputs));
        plan.pins.inputs = wanted.inputs;
    }
    return plan;
}

} // namespace signalbox::reference
