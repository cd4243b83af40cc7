#include "model/site/presets/Comparison.h"

#include "model/network/Terminal.h"
#include "model/network/unit/Wiring.h"
#include "model/site/presets/Matching.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/Catalogue.h"

#include <algorithm>

namespace signalbox::site {
namespace {

using namespace standard;
using network::Terminal;
using network::Unit;
using Stage = Difference::Stage;

Stage stageOfValue(const ObjectKey& key, const snmp::Value& live, const snmp::Value& wanted)
{
    const bool switchesOn = wanted == toValue(true);
    if (key.is(obj::aMixerInputLevel) || key.is(obj::aCrosspointPathGain) ||
        key.is(obj::acpMainFaderLevelNow) || key.is(obj::acpClipFaderLevelNow) ||
        key.is(obj::aLimiterThreshold) || key.is(obj::aLimiterGainMakeup))
        return wanted.number() < live.number() ? Stage::Lower : Stage::Raise;
    if (key.is(obj::alaEnabled))
        return switchesOn ? Stage::ArmAlarms : Stage::Lower;
    return key.is(obj::mEnabled) && switchesOn ? Stage::AllowModes : Stage::Settings;
}

QString reasonOrNothing(const Result<void>& result)
{
    return result ? QString() : result.error();
}

/// Compares one stored unit with the live one that it was matched to.
class UnitComparer {
public:
    UnitComparer(Terminal& terminal, const Preset::Unit& stored, const Unit& unit)
        : m_terminal(terminal), m_stored(stored), m_unit(unit), m_changed(changedBlocks(stored, unit))
    {
    }

    void addTo(Comparison& comparison)
    {
        for (const auto& [key, wanted] : m_stored.values) {
            const snmp::Value* live = m_unit.objects().find(key);
            if (live ? *live != wanted : !isModeAtAnotherRate(key, wanted))
                comparison.differences.push_back(valueDifference(key, live ? *live : snmp::Value(), wanted));
        }
        for (const auto& [input, wanted] : m_stored.inputs) {
            if (auto difference = feedDifference(input, wanted))
                comparison.differences.push_back(std::move(*difference));
        }
        std::ranges::sort(m_changed);
        QStringList ids;
        for (const BlockId block : m_changed)
            ids << QString::number(block.value);
        ids.removeDuplicates();
        if (!ids.isEmpty())
            comparison.flags << Comparison::tr(
                                    "The blocks of %1 have changed since the preset was stored: %2.")
                                    .arg(m_unit.name(), ids.join(", "));
    }

private:
    /// A block's only mode follows the rate of the unit's sound device, which is not ours to set.
    bool isModeAtAnotherRate(const ObjectKey& key, const snmp::Value& wanted) const
    {
        if (!key.is(obj::mEnabled))
            return false;
        const auto modes = m_unit.objects().column(obj::mEnabled, *key.block());
        const auto withoutRate = [](const ObjectKey& mode) {
            AudioFormat format = AudioFormat::fromOid(mode.index.mid(3)).value_or(AudioFormat());
            format.sampleRate = 0;
            return format;
        };
        return std::distance(modes.begin(), modes.end()) == 1 && modes.begin()->second == wanted &&
               withoutRate(modes.begin()->first) == withoutRate(key);
    }

    bool isAnotherBlock(BlockId block) const
    {
        const auto stored = m_stored.blocks.find(block);
        return stored != m_stored.blocks.end() && stored->second != blockSignature(m_unit, block);
    }

    QString noteChanged(BlockId block)
    {
        m_changed.push_back(block);
        return Comparison::tr("Block %1 is not as it was when this was stored.").arg(block.value);
    }

    Difference valueDifference(const ObjectKey& key, const snmp::Value& live, const snmp::Value& wanted)
    {
        Difference row{m_unit.id(), stageOfValue(key, live, wanted), key, live, wanted};
        // A switch changes over in one request, with no silence in between.
        if (key.is(obj::aMixerInputLevel) && m_terminal.annotations().isSelector(m_unit, *key.block()))
            row.stage = Stage::Raise;
        row.obstacle = !live.exists() || isAnotherBlock(*key.block())
                           ? noteChanged(*key.block())
                           : reasonOrNothing(m_terminal.changes().check({m_unit.id(), {{key, wanted}}}));
        if (key.is(obj::aPhantomEnabled) || key.is(obj::aPhantomLevel))
            row.caution =
                Comparison::tr("Phantom power changes on %1 / %2, which can harm what is plugged in.")
                    .arg(m_unit.name(), row.blockText(m_terminal));
        return row;
    }

    network::Take takeOf(Pin input, const StoredCall& call) const
    {
        const Unit* source = call.unit ? findSource(m_terminal, *call.unit) : nullptr;
        return {{m_unit.id(), input},
                source ? network::BlockRef{source->id(), call.block} : network::BlockRef(),
                call.options,
                call.address};
    }

    std::optional<Difference> feedDifference(Pin input, const Feed& wanted)
    {
        Difference row{.unit = m_unit.id(),
                       .stage = wanted.call   ? Stage::Call
                                : wanted.wire ? Stage::Wire
                                              : Stage::Disconnect,
                       .key = obj::connTxBlockId(input.block, input.number),
                       .input = input,
                       .liveFeed = Feed::of(m_terminal, {m_unit.id(), input}),
                       .wantedFeed = wanted};
        const auto call = row.liveFeed.call ? m_terminal.calls().current({m_unit.id(), input}) : std::nullopt;
        if (wanted.call)
            row.take = takeOf(input, *wanted.call);
        const bool sameCall = call && row.take && (call->onAir || call->isConnecting()) &&
                              (row.take->source.unit.isNull() ? call->sourceAddress == row.take->sourceAddress
                                                              : call->source == row.take->source);
        const bool same = call || wanted.call ? sameCall : row.liveFeed.wire == wanted.wire;
        const network::Block* block = m_unit.structure().find(input.block);
        if (isAnotherBlock(input.block) || !block || !std::ranges::binary_search(block->inputs, input.number))
            row.obstacle = noteChanged(input.block);
        else if (same)
            return std::nullopt;
        else
            row.obstacle = obstacleToFeed(row);
        if (call && call->onAir && call->isImportant())
            row.caution = Comparison::tr("The call to %1 / %2 is important, and goes off air.")
                              .arg(m_unit.name(), row.blockText(m_terminal));
        return row;
    }

    QString obstacleToFeed(const Difference& row)
    {
        if (row.take) {
            const auto privilege = row.take->options.privilege;
            return privilege && !m_terminal.access().allows(*privilege)
                       ? Comparison::tr("Needs the %1 role.").arg(nameOf(*privilege))
                       : reasonOrNothing(m_terminal.calls().check(*row.take));
        }
        const auto wire = row.wantedFeed.wire;
        if (wire && (isAnotherBlock(wire->block) || !m_unit.structure().find(wire->block)))
            return noteChanged(wire->block);
        // Whatever arrives on that output now may be another programme.
        if (wire && m_unit.structure().kindOf(wire->block) == BlockKind::NetworkPort)
            return Comparison::tr("It was fed from a network port by no known call.");
        Result<void> allowed;
        if (row.liveFeed.call)
            allowed = m_terminal.calls().checkClear({m_unit.id(), *row.input});
        if (allowed && (wire || !row.liveFeed.call))
            allowed = m_terminal.changes().check({m_unit.id(), network::wireValues(*row.input, wire)});
        return reasonOrNothing(allowed);
    }

    Terminal& m_terminal;
    const Preset::Unit& m_stored;
    const Unit& m_unit;
    std::vector<BlockId> m_changed;
};

} // namespace

Comparison Comparison::of(Terminal& terminal, const Preset& preset)
{
    Comparison comparison;
    const std::vector<Match> matches = matchUnits(terminal, preset);
    for (std::size_t position = 0; position < matches.size(); ++position) {
        const auto& [unit, by] = matches[position];
        const UnitMark& mark = preset.units[position].mark;
        if (!unit || !unit->isOnline()) {
            comparison.complete = false;
            comparison.flags << (unit ? tr("%1 is not answering.").arg(unit->name())
                                      : tr("%1 is not among the units found.").arg(mark.toString()));
            continue;
        }
        if (by == Match::By::Address && (mark.identifier || !mark.name.isEmpty()))
            comparison.flags << tr("%1 is taken for %2 only because it has the same address.")
                                    .arg(unit->name(), mark.toString());
        else if (by == Match::By::Name && mark.identifier)
            comparison.flags
                << tr("%1 has another identifier now, and is matched by its name.").arg(unit->name());
        comparison.units.push_back(unit->id());
        UnitComparer(terminal, preset.units[position], *unit).addTo(comparison);
    }
    std::ranges::stable_sort(comparison.differences, {}, &Difference::stage);
    return comparison;
}

} // namespace signalbox::site
