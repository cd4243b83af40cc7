#include "model/site/presets/RecallRow.h"

#include "model/network/Terminal.h"

namespace signalbox::site {

QString RecallRow::resultText() const
{
    switch (state) {
    case State::Waiting:
        return tr("Waiting");
    case State::Done:
        return tr("Done");
    case State::Failed:
        return tr("Failed. %1").arg(reason);
    case State::NotSent:
        return tr("Not sent. %1").arg(reason);
    case State::Adjusted:
    case State::Unknown:
        break;
    }
    return reason;
}

std::vector<Preset::Unit> touchedBy(const std::vector<RecallRow>& rows, const network::Terminal& terminal,
                                    Moment moment)
{
    using State = RecallRow::State;
    const bool asBefore = moment == Moment::BeforeRecall;
    std::map<network::UnitId, Preset::Unit> units;
    for (const RecallRow& row : rows) {
        const Difference& difference = row.difference;
        const network::Unit& unit = *terminal.unit(difference.unit);
        // A wire that is refused may have had a call cleared out of its way.
        const bool clearedInVain = row.state == State::Failed && difference.liveFeed.call && !difference.take;
        if (row.state == State::Waiting || row.state == State::NotSent ||
            (row.state == State::Failed && !clearedInVain))
            continue;
        Preset::Unit& stored =
            units.try_emplace(unit.id(), Preset::Unit{UnitMark::of(unit), false}).first->second;
        stored.blocks.emplace(*difference.key.block(), blockSignature(unit, *difference.key.block()));
        const snmp::Value* held = unit.objects().find(difference.key);
        if (difference.input)
            stored.inputs.emplace(*difference.input, asBefore ? difference.liveFeed : difference.wantedFeed);
        else
            stored.values.emplace(difference.key, asBefore                               ? difference.live
                                                  : row.state == State::Adjusted && held ? *held
                                                                                         : difference.wanted);
    }
    std::vector<Preset::Unit> touched;
    touched.reserve(units.size());
    for (auto& [id, unit] : units)
        touched.push_back(std::move(unit));
    return touched;
}

} // namespace signalbox::site
