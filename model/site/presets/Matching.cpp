#include "model/site/presets/Matching.h"

#include "model/network/Terminal.h"

#include <QCoreApplication>

#include <algorithm>

namespace signalbox::site {
namespace {

using network::Unit;
using By = Match::By;

struct MatchingText {
    Q_DECLARE_TR_FUNCTIONS(MatchingText)
};

Unit* onlyFit(const network::Terminal& terminal, std::vector<Unit*> units, const UnitMark& mark, By by)
{
    const Unit* atAddress = terminal.unitAt(mark.address);
    const auto fits = [&](const Unit* unit, By way) {
        return way == By::Identifier ? mark.identifier && unit->identifier() == mark.identifier
               : way == By::Name     ? !mark.name.isEmpty() && unit->name() == mark.name
                                     : unit == atAddress;
    };
    std::erase_if(units, [&](const Unit* unit) { return !fits(unit, by); });
    // Units that were copied from one image share an identifier, or a name.
    for (const By tieBreak : {By::Name, By::Address}) {
        const auto passes = [&](const Unit* unit) { return fits(unit, tieBreak); };
        if (std::ranges::any_of(units, passes))
            std::erase_if(units, std::not_fn(passes));
    }
    return units.size() == 1 ? units.front() : nullptr;
}

} // namespace

std::vector<Match> matchUnits(const network::Terminal& terminal, const Preset& preset)
{
    std::vector<Match> matches(preset.units.size());
    std::vector<Unit*> free = terminal.units();
    for (const By by : {By::Identifier, By::Name, By::Address}) {
        for (std::size_t position = 0; position < matches.size(); ++position) {
            const Preset::Unit& stored = preset.units[position];
            Unit* unit = matches[position].unit ? nullptr : onlyFit(terminal, free, stored.mark, by);
            // Another identifier, another name and other blocks make it another unit, wherever it is.
            if (!unit ||
                (by == By::Address && stored.mark.identifier && !changedBlocks(stored, *unit).empty()))
                continue;
            matches[position] = {unit, by};
            std::erase(free, unit);
        }
    }
    return matches;
}

Unit* findSource(const network::Terminal& terminal, const UnitMark& mark)
{
    for (const By by : {By::Identifier, By::Name}) {
        if (Unit* unit = onlyFit(terminal, terminal.units(), mark, by))
            return unit;
    }
    return mark.identifier ? nullptr : terminal.unitAt(mark.address);
}

std::vector<standard::BlockId> changedBlocks(const Preset::Unit& stored, const Unit& unit)
{
    std::vector<standard::BlockId> changed;
    for (const auto& [id, signature] : stored.blocks) {
        if (blockSignature(unit, id) != signature)
            changed.push_back(id);
    }
    for (const auto& [id, block] : unit.structure().blocks) {
        if (stored.whole && block.kind != standard::BlockKind::NetworkPort && !stored.blocks.contains(id))
            changed.push_back(id);
    }
    std::ranges::sort(changed);
    return changed;
}

Result<Preset> capturedAgain(network::Terminal& terminal, const Preset& preset)
{
    Preset fresh{preset.name};
    const std::vector<Match> matches = matchUnits(terminal, preset);
    for (std::size_t position = 0; position < matches.size(); ++position) {
        const Preset::Unit& stored = preset.units[position];
        if (!matches[position].unit)
            return failure(MatchingText::tr("%1 is not among the units found.").arg(stored.mark.toString()));
        auto whole = Preset::capture(terminal, {matches[position].unit->id()});
        if (!whole)
            return whole;
        Preset::Unit& unit = fresh.units.emplace_back(std::move(whole->units.front()));
        unit.whole = stored.whole;
        std::erase_if(unit.blocks, [&](const auto& block) {
            return !stored.whole && !stored.blocks.contains(block.first);
        });
        std::erase_if(unit.values,
                      [&](const auto& value) { return !unit.blocks.contains(*value.first.block()); });
        std::erase_if(unit.inputs,
                      [&](const auto& input) { return !unit.blocks.contains(input.first.block); });
    }
    return fresh;
}

} // namespace signalbox::site
