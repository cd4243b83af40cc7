#include "model/network/unit/Structure.h"

#include "model/standard/objects/Catalogue.h"

#include <algorithm>
#include <set>

namespace signalbox::network {
namespace {

using namespace standard;

void addPin(std::vector<int>& pins, int number)
{
    const auto place = std::ranges::lower_bound(pins, number);
    if (number > 0 && (place == pins.end() || *place != number))
        pins.insert(place, number);
}

/// A block exists if the block table lists it, or if it has a row in a table of its kind.
void findBlocks(const ObjectStore& objects, Structure& structure)
{
    const auto add = [&](BlockId id, BlockKind kind) {
        Block& block = structure.blocks[id];
        block.id = id;
        if (block.kind == BlockKind::Unknown)
            block.kind = kind;
    };
    for (const auto& [key, value] : objects.column(obj::blockType))
        add(*key.block(), blockKindOf(value.oid().value_or(snmp::Oid())));
    const bool hasBlockTable = !structure.blocks.empty();
    for (const auto& [key, value] : objects) {
        if (key.def && key.def->table->blockKind != BlockKind::Unknown)
            add(*key.block(), key.def->table->blockKind);
    }
    if (!hasBlockTable) {
        for (const auto& [key, value] : objects.column(obj::connTxBlockId))
            add(*key.block(), BlockKind::Unknown);
    }
}

void addUsualPins(const ObjectStore& objects, Block& block)
{
    switch (block.kind) {
    case BlockKind::Port:
        block.direction = objects.get(obj::aPortDirection(block.id));
        if (block.direction)
            addPin(block.direction == Direction::Input ? block.outputs : block.inputs, 1);
        break;
    case BlockKind::Mixer:
        for (const auto& [key, value] : objects.column(obj::aMixerInputLevel, block.id))
            addPin(block.inputs, static_cast<int>(key.index[1]));
        addPin(block.outputs, 1);
        break;
    case BlockKind::Crosspoint:
    case BlockKind::ClipPlayer:
    case BlockKind::Limiter:
    case BlockKind::Converter:
        addPin(block.inputs, 1);
        addPin(block.outputs, 1);
        break;
    case BlockKind::LevelAlarm:
        addPin(block.inputs, 1);
        break;
    case BlockKind::Unknown:
        // No table lists an output that nothing is wired to. Offer the first, and let the unit decide.
        addPin(block.outputs, 1);
        break;
    case BlockKind::NetworkPort:
        break;
    }
}

} // namespace

Structure Structure::of(const ObjectStore& objects)
{
    Structure structure;
    findBlocks(objects, structure);
    for (auto& [id, block] : structure.blocks)
        addUsualPins(objects, block);

    const auto addOutput = [&](std::optional<BlockId> id, std::optional<int> number) {
        const auto block = id ? structure.blocks.find(*id) : structure.blocks.end();
        if (block == structure.blocks.end() || !(number > 0))
            return false;
        addPin(block->second.outputs, *number);
        return true;
    };
    for (const auto& [key, value] : objects.column(obj::mEnabled))
        addOutput(key.block(), static_cast<int>(key.index[1]));
    for (const auto& [key, value] : objects.column(obj::udNetBlockId)) {
        const auto port = objects.get(obj::udNetBlockId.inRow(key.index));
        if (port && structure.kindOf(*port) == BlockKind::NetworkPort)
            addOutput(port, objects.get(obj::udNetBlockOutput.inRow(key.index)));
    }
    for (const auto& [key, value] : objects.column(obj::connTxBlockId)) {
        const Pin input{*key.block(), static_cast<int>(key.index[1])};
        const auto block = structure.blocks.find(input.block);
        if (block == structure.blocks.end() || input.number < 1)
            continue;
        addPin(block->second.inputs, input.number);
        const auto from = objects.get(obj::connTxBlockId.inRow(key.index));
        const int output = objects.get(obj::connTxBlockOutput.inRow(key.index)).value_or(1);
        if (addOutput(from, output))
            structure.wires[input] = {*from, output};
    }
    return structure;
}

const Block* Structure::find(BlockId id) const
{
    const auto found = blocks.find(id);
    return found == blocks.end() ? nullptr : &found->second;
}

BlockKind Structure::kindOf(BlockId id) const
{
    const Block* block = find(id);
    return block ? block->kind : BlockKind::Unknown;
}

std::optional<Pin> Structure::sourceOf(Pin input) const
{
    const auto found = wires.find(input);
    return found == wires.end() ? std::nullopt : std::optional(found->second);
}

std::vector<Pin> Structure::inputsFedBy(Pin output) const
{
    std::vector<Pin> inputs;
    for (const auto& [input, source] : wires) {
        if (source == output)
            inputs.push_back(input);
    }
    return inputs;
}

bool Structure::feeds(BlockId upstream, BlockId downstream) const
{
    std::set<BlockId> seen;
    std::vector<BlockId> waiting{downstream};
    while (!waiting.empty()) {
        const BlockId block = waiting.back();
        waiting.pop_back();
        if (kindOf(block) == BlockKind::NetworkPort || !seen.insert(block).second)
            continue;
        if (block == upstream)
            return true;
        for (auto wire = wires.lower_bound({block, 0}); wire != wires.end() && wire->first.block == block;
             ++wire)
            waiting.push_back(wire->second.block);
    }
    return false;
}

} // namespace signalbox::network
