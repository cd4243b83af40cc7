#include "widgets/panels/SignalPath.h"

#include "model/network/calls/Calls.h"

#include <QCoreApplication>

#include <deque>
#include <set>

namespace signalbox::widgets {
namespace {

using network::BlockRef;
using standard::BlockId;
using standard::BlockKind;
using standard::Pin;

/// Follows wires upstream through the blocks that `isTransparent` accepts,
/// and returns the last input reached.
template <typename Test>
Pin furthestInput(const network::Structure& structure, Pin input, Test isTransparent)
{
    // Bounded, because a unit may report a loop.
    for (std::size_t step = 0; step < structure.blocks.size(); ++step) {
        const auto source = structure.sourceOf(input);
        const network::Block* block = source ? structure.find(source->block) : nullptr;
        if (!block || block->inputs.size() != 1 || !isTransparent(*block))
            break;
        const Pin earlier{block->id, block->inputs.front()};
        if (!structure.sourceOf(earlier))
            break;
        input = earlier;
    }
    return input;
}

/// The nearest port downstream, through the kinds of block that `passes` accepts.
template <typename Test>
std::optional<BlockRef> firstPortFedBy(const network::Unit& unit, BlockId start, Test passes)
{
    const network::Structure& structure = unit.structure();
    std::set<BlockId> seen{start};
    for (std::deque<BlockId> queue{start}; !queue.empty(); queue.pop_front()) {
        for (const auto& [input, output] : structure.wires) {
            if (output.block != queue.front() || !seen.insert(input.block).second)
                continue;
            const BlockKind kind = structure.kindOf(input.block);
            if (kind == BlockKind::Port)
                return BlockRef{unit.id(), input.block};
            if (passes(kind))
                queue.push_back(input.block);
        }
    }
    return std::nullopt;
}

bool leavesSamplesAlone(const network::Block& block)
{
    return block.kind == BlockKind::LevelAlarm;
}

} // namespace

QString SourceName::whole() const
{
    return unit.isEmpty() ? block : QCoreApplication::translate("SignalPath", "%1 / %2").arg(unit, block);
}

SourceName sourceNameOf(network::Terminal& terminal, const network::Unit& unit, Pin input)
{
    const network::Annotations& notes = terminal.annotations();
    input = furthestInput(unit.structure(), input, [&](const network::Block& block) {
        return block.kind != BlockKind::NetworkPort && block.kind != BlockKind::Port &&
               block.kind != BlockKind::ClipPlayer && notes.label(unit, block.id).isEmpty();
    });
    if (const auto call = terminal.calls().current({unit.id(), input}); call && call->onAir) {
        const network::Unit* remote = call->source ? terminal.unit(call->source->unit) : nullptr;
        if (!remote)
            return {call->sourceName, {}};
        // A block with no name of its own is best known by the port that carries its signal.
        const auto port = portAtOutput(*remote, call->source->block);
        return {notes.blockName(*remote, port.value_or(*call->source).block), remote->name()};
    }
    const auto source = unit.structure().sourceOf(input);
    return {source ? notes.blockName(unit, source->block) : QString(), {}};
}

std::optional<BlockRef> portAtOutput(const network::Unit& unit, BlockId block)
{
    const network::Structure& structure = unit.structure();
    const network::Block* found = structure.find(block);
    if (found && leavesSamplesAlone(*found) && !found->inputs.empty())
        if (const auto source = structure.sourceOf(
                furthestInput(structure, {block, found->inputs.front()}, leavesSamplesAlone));
            source && structure.kindOf(source->block) != BlockKind::NetworkPort)
            found = structure.find(source->block);
    if (found && found->kind == BlockKind::Port)
        return BlockRef{unit.id(), found->id};
    if (!found || found->outputs.size() > 1)
        return std::nullopt;
    return firstPortFedBy(unit, found->id, [](BlockKind kind) { return kind == BlockKind::LevelAlarm; });
}

std::optional<BlockRef> portAtInput(network::Terminal& terminal, const network::Unit& unit, Pin input)
{
    const network::Structure& structure = unit.structure();
    const Pin first = furthestInput(structure, input, leavesSamplesAlone);
    const auto source = structure.sourceOf(first);
    if (!source)
        return std::nullopt;
    if (structure.kindOf(source->block) != BlockKind::NetworkPort)
        return portAtOutput(unit, source->block);
    for (const Pin sibling : structure.inputsFedBy(*source)) {
        const BlockKind kind = structure.kindOf(sibling.block);
        if (kind == BlockKind::Port)
            return BlockRef{unit.id(), sibling.block};
        if (const auto port =
                kind == BlockKind::LevelAlarm ? portAtOutput(unit, sibling.block) : std::nullopt)
            return port;
    }
    const auto call = terminal.calls().current({unit.id(), first});
    const network::Unit* remote =
        call && call->onAir && call->source ? terminal.unit(call->source->unit) : nullptr;
    return remote ? portAtOutput(*remote, call->source->block) : std::nullopt;
}

std::optional<BlockRef> portUpstream(network::Terminal& terminal, const network::Unit& unit, Pin input)
{
    if (const auto port = portAtInput(terminal, unit, input))
        return port;
    return portAtInput(terminal, unit,
                       furthestInput(unit.structure(), input, [](const network::Block& block) {
                           return block.kind == BlockKind::Crosspoint || block.kind == BlockKind::Limiter ||
                                  block.kind == BlockKind::Converter;
                       }));
}

std::optional<BlockRef> portDownstream(const network::Unit& unit, BlockId block)
{
    return firstPortFedBy(unit, block, [](BlockKind kind) { return kind != BlockKind::NetworkPort; });
}

} // namespace signalbox::widgets
