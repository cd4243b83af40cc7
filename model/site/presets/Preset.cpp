#include "model/site/presets/Preset.h"

#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "model/standard/objects/Catalogue.h"

#include <QCoreApplication>

#include <array>

namespace signalbox::site {
namespace {

using namespace standard;

struct PresetText {
    Q_DECLARE_TR_FUNCTIONS(PresetText)
};

Preset::Unit captureUnit(network::Terminal& terminal, const network::Unit& unit, std::optional<BlockId> only)
{
    Preset::Unit stored{.mark = UnitMark::of(unit), .whole = !only};
    for (const auto& [id, block] : unit.structure().blocks) {
        // What enters and leaves a network port is the work of calls.
        if (block.kind == BlockKind::NetworkPort || (only && id != *only))
            continue;
        stored.blocks.emplace(id, blockSignature(unit, id));
        for (const int number : block.inputs) {
            const Feed feed = Feed::of(terminal, {unit.id(), {id, number}});
            const bool connectorIsKnown = unit.objects().contains(obj::connTxBlockId(id, number));
            const bool hasOnlyCalls =
                unit.layout() != Layout::None && unit.objects().table(obj::connectorTable).empty();
            if (connectorIsKnown || hasOnlyCalls || feed.call)
                stored.inputs.emplace(Pin{id, number}, feed);
        }
    }
    for (const auto& [key, value] : unit.objects()) {
        if (key.def && isPresetSetting(*key.def) && stored.blocks.contains(*key.block()))
            stored.values.emplace_hint(stored.values.end(), key, value);
    }
    return stored;
}

} // namespace

bool isPresetSetting(const ObjectDef& def)
{
    const bool ofAudioBlock =
        def.table == &obj::modeTable ||
        (def.table->blockKind != BlockKind::Unknown && def.table->blockKind != BlockKind::NetworkPort);
    return ofAudioBlock && def.write && !def.is(Action) && !def.is(WriteOnly) &&
           def.syntax->form != Form::Text;
}

QString blockSignature(const network::Unit& unit, BlockId block)
{

    const network::Block* found = unit.structure().find(block);
    if (!found)
        return {};
    if (found->direction)
        return found->direction == Direction::Input ? "input port" : "output port";
    switch (found->kind) {
    case BlockKind::Port:
        return "port";
    case BlockKind::Mixer:
        return "mixer";
    case BlockKind::Crosspoint:
        return "crosspoint";
    case BlockKind::ClipPlayer:
        return "clip player";
    case BlockKind::Limiter:
        return "limiter";
    case BlockKind::Converter:
        return "converter";
    case BlockKind::LevelAlarm:
        return "level alarm";
    case BlockKind::NetworkPort:
        return "network port";
    case BlockKind::Unknown:
        break;
    }
    return "unknown";
}

UnitMark UnitMark::of(const network::Unit& unit)
{
    return {unit.identifier(), unit.objects().get(obj::unitName()).value_or(QString()), unit.address()};
}

Feed Feed::of(network::Terminal& terminal, network::InputRef input)
{
    const network::Structure& structure = terminal.unit(input.unit)->structure();
    const auto wire = structure.sourceOf(input.input);
    const bool wiredWithin = wire && structure.kindOf(wire->block) != BlockKind::NetworkPort;
    const auto call = terminal.calls().current(input);
    if (!call || call->isScheduled() || (wiredWithin && !call->onAir))
        return {wire};

    StoredCall stored{.address = call->sourceAddress, .options = call->options};
    stored.options.start.reset();
    stored.options.end.reset();
    if (call->source) {
        stored.unit = UnitMark::of(*terminal.unit(call->source->unit));
        stored.block = call->source->block;
    }
    return {std::nullopt, stored};
}

Result<Preset> Preset::capture(network::Terminal& terminal, const std::vector<network::UnitId>& units,
                               std::optional<BlockId> block)
{
    Preset preset;
    for (const network::UnitId id : units) {
        const network::Unit& unit = *terminal.unit(id);
        if (!unit.isOnline())
            return failure(
                PresetText::tr("%1 is not answering, so what it holds is not known.").arg(unit.name()));
        if (Unit stored = captureUnit(terminal, unit, block);
            !stored.values.empty() || !stored.inputs.empty())
            preset.units.push_back(std::move(stored));
    }
    if (preset.units.empty())
        return failure(PresetText::tr("There are no settings, wires or calls there to store."));
    // Units are found in whatever order they answer.
    std::ranges::sort(preset.units, {},
                      [](const Unit& unit) { return std::tie(unit.mark.name, unit.mark.address); });
    return preset;
}

} // namespace signalbox::site
