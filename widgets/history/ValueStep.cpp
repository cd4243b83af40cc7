#include "widgets/history/ValueStep.h"

#include "model/network/PlaceNames.h"
#include "model/network/Terminal.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"
#include "widgets/controls/bound/Caution.h"

#include <algorithm>

namespace signalbox::widgets {
namespace {

bool isWiringKey(const standard::ObjectKey& key)
{
    return key.is(standard::obj::connTxBlockId) || key.is(standard::obj::connTxBlockOutput);
}

} // namespace

std::unique_ptr<ValueStep> ValueStep::of(network::Terminal& terminal, const network::Outcome& outcome)
{
    std::unique_ptr<ValueStep> step(new ValueStep(terminal, outcome.change.gesture));
    auto& values = step->m_units[outcome.change.unit];
    for (const auto& [key, sent] : outcome.change.values) {
        const auto before = std::ranges::find(outcome.before, key, &standard::Assignment::key);
        const auto adopted = std::ranges::find(outcome.adopted, key, &standard::Assignment::key);
        if (!key.def || key.def->is(standard::Action) || before == outcome.before.end())
            return nullptr;
        values[key] = {before->value, adopted == outcome.adopted.end() ? sent : adopted->value};
    }
    if (step->changesNothing())
        return nullptr;
    step->setText(step->subject(outcome.change.unit, values.begin()->first));
    return step;
}

bool ValueStep::changesNothing() const
{
    for (const auto& [unit, values] : m_units)
        for (const auto& [key, value] : values)
            if (value.before != value.after)
                return false;
    return true;
}

QString ValueStep::subject(network::UnitId unit, const standard::ObjectKey& key) const
{
    const QString place =
        network::placeName(m_terminal, network::BlockRef{unit, key.block().value_or(standard::BlockId())});
    return tr("%1 of %2").arg(isWiringKey(key) ? tr("Wiring") : standard::labelOf(*key.def), place);
}

bool ValueStep::mergeWith(const QUndoCommand* next)
{
    const auto& later = static_cast<const ValueStep&>(*next);
    if (m_gesture == 0 || later.m_gesture != m_gesture)
        return false;
    for (const auto& [unit, values] : later.m_units)
        for (const auto& [key, value] : values)
            m_units[unit].try_emplace(key, value).first->second.after = value.after;
    setObsolete(changesNothing());
    return true;
}

void ValueStep::refresh(const std::function<void()>& done) const
{
    const Done part = afterAll(m_units.size(), [done](const Result<void>&) { done(); });
    for (const auto& [unit, values] : m_units) {
        std::vector<standard::ObjectKey> keys;
        for (const auto& [key, value] : values)
            keys.push_back(key);
        if (m_terminal.unit(unit)->isOnline())
            m_terminal.unit(unit)->read(keys, snmp::Priority::Write,
                                        [part](const snmp::Reply&) { part({}); });
        else
            part({});
    }
}

QString ValueStep::warning(Way way) const
{
    for (const auto& [unit, values] : m_units) {
        for (const auto& [key, value] : values) {
            const snmp::Value& wanted = way == Way::Back ? value.before : value.after;
            const snmp::Value* held = m_terminal.unit(unit)->objects().find(key);
            if (const auto risk = riskOf(m_terminal, *m_terminal.unit(unit), {key, wanted}))
                return risk->question + ' ' + risk->detail;
            if (!held || *held == wanted || *held == (way == Way::Back ? value.after : value.before))
                continue;
            if (isWiringKey(key))
                return tr("%1 has been changed since. Going ahead replaces that wire.")
                    .arg(subject(unit, key));
            return tr("%1 has been changed since, and is now %2. Going ahead makes it %3.")
                .arg(subject(unit, key), standard::displayValue(key.def, *held),
                     standard::displayValue(key.def, wanted));
        }
    }
    return {};
}

void ValueStep::replay(Way way, const Done& done) const
{
    const Done part = afterAll(m_units.size(), done);
    for (const auto& [unit, values] : m_units) {
        network::Change change{.unit = unit, .origin = network::Origin::Undo};
        for (const auto& [key, value] : values)
            change.values.push_back({key, way == Way::Back ? value.before : value.after});
        m_terminal.changes().submit(std::move(change), &m_terminal, [part](const network::Outcome& outcome) {
            part(outcome.isConfirmed() ? Result<void>() : failure(outcome.reason));
        });
    }
}

} // namespace signalbox::widgets
