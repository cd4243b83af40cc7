#include "model/site/presets/Recall.h"

#include "model/network/Terminal.h"
#include "model/network/unit/Wiring.h"
#include "model/site/presets/Rereading.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"

#include <QPointer>

#include <algorithm>
#include <set>

namespace signalbox::site {
namespace {

using namespace standard;
using network::Outcome;
using network::RouteOutcome;
using RecallStage = Difference::Stage;
using RowState = Recall::Row::State;

constexpr Duration longestFadeAwaited = std::chrono::seconds(10);

Duration fadeTimeOf(const network::Unit& unit, const ObjectKey& key)
{
    const BlockId block = *key.block();
    const auto time = key.is(obj::aMixerInputLevel) ? unit.objects().get(obj::aMixerFadeDuration(block))
                      : key.is(obj::acpMainFaderLevelNow)
                          ? unit.objects().get(obj::acpMainFaderDuration(block))
                          : std::nullopt;
    return std::clamp(Duration(time.value_or(0)), Duration(0), longestFadeAwaited);
}

} // namespace

Recall::Recall(network::Terminal& terminal, Preset preset, network::Origin origin, QObject* parent)
    : QObject(parent),
      m_terminal(terminal),
      m_preset(std::move(preset)),
      m_origin(origin),
      m_next(terminal.clock(), [this] { advance(); })
{
    readAgain(terminal, m_preset, this, [this](const QStringList& silentUnits) { begin(silentUnits); });
}

void Recall::begin(const QStringList& silentUnits)
{
    Comparison comparison = Comparison::of(m_terminal, m_preset);
    m_flags = comparison.flags;
    m_complete = comparison.complete && silentUnits.isEmpty();
    for (const QString& address : silentUnits)
        m_flags << tr("%1 could not be read, and is left alone.").arg(m_terminal.unitAt(address)->name());
    for (Difference& difference : comparison.differences) {
        if (silentUnits.contains(m_terminal.unit(difference.unit)->address()))
            difference.obstacle = tr("The unit could not be read.");
        m_rows.push_back({difference, difference.liveText(m_terminal),
                          difference.obstacle.isEmpty() ? RowState::Waiting : RowState::NotSent,
                          difference.obstacle});
    }
    for (const network::UnitId id : comparison.units) {
        // It may come back with other blocks under the same ids.
        connect(m_terminal.unit(id), &network::Unit::restarted, this, [this, id] {
            for (Row& row : m_rows) {
                if (row.difference.unit == id && row.state == RowState::Waiting)
                    conclude(row, RowState::NotSent, tr("The unit restarted."));
            }
        });
    }
    advance();
}

void Recall::advance()
{
    holdBackUnfedLevels();
    Rows rows;
    for (Row& row : m_rows) {
        if (row.state == RowState::Waiting &&
            (rows.empty() || row.difference.stage == rows.front()->difference.stage))
            rows.push_back(&row);
    }
    emit progressed();
    if (rows.empty()) {
        m_ended = true;
        emit ended();
        return;
    }
    if (const Duration fade = std::exchange(m_fade, {});
        fade.count() > 0 && std::ranges::any_of(m_rows, [](const Row& row) {
            return row.state == RowState::Waiting &&
                   (row.difference.input || !row.difference.caution.isEmpty());
        })) {
        m_next.start(fade);
        return;
    }

    ++m_underWay;
    if (const RecallStage stage = rows.front()->difference.stage;
        stage == RecallStage::Disconnect || stage == RecallStage::Wire) {
        sendWires(rows);
    } else if (stage == RecallStage::Call) {
        for (Row* row : rows) {
            network::Take take = *row->difference.take;
            take.origin = m_origin;
            ++m_underWay;
            m_terminal.calls().take(take, this, [this, row](const RouteOutcome& outcome) {
                conclude(*row,
                         outcome.done         ? RowState::Done
                         : outcome.unanswered ? RowState::Unknown
                                              : RowState::Failed,
                         outcome.reason);
                operationEnded();
            });
        }
    } else {
        sendValues(rows);
    }
    operationEnded();
}

void Recall::operationEnded()
{
    if (--m_underWay == 0)
        m_next.start(Duration(0));
}

/// A fader is not brought up on a source that the preset would have replaced.
void Recall::holdBackUnfedLevels()
{
    std::set<network::InputRef> unfed;
    std::set<network::BlockRef> stuckSwitches;
    for (const Row& row : m_rows) {
        if (row.difference.input && row.state != RowState::Waiting && row.state != RowState::Done)
            unfed.insert({row.difference.unit, *row.difference.input});
    }
    for (Row& row : m_rows) {
        const Difference& level = row.difference;
        if (row.state != RowState::Waiting || level.stage != RecallStage::Raise)
            continue;
        const int input = level.key.is(obj::aMixerInputLevel) ? static_cast<int>(level.key.index[1]) : 1;
        if (unfed.contains({level.unit, {*level.key.block(), input}}) &&
            level.wanted.number() > level.live.number()) {
            conclude(row, RowState::NotSent, tr("Its source is not the preset's."));
            if (m_terminal.annotations().isSelector(*m_terminal.unit(level.unit), *level.key.block()))
                stuckSwitches.insert({level.unit, *level.key.block()});
        }
    }
    for (Row& row : m_rows) {
        const Difference& level = row.difference;
        if (row.state == RowState::Waiting && level.stage == RecallStage::Raise &&
            stuckSwitches.contains({level.unit, *level.key.block()}))
            conclude(row, RowState::NotSent, tr("The switch has nothing to change over to."));
    }
}

void Recall::sendValues(const Rows& rows)
{
    // One request for each block, as far as it fits, so that a block's values move together.
    std::map<network::BlockRef, Rows> blocks;
    for (Row* row : rows)
        blocks[{row->difference.unit, *row->difference.key.block()}].push_back(row);
    for (const auto& [block, ofBlock] : blocks) {
        Rows batch;
        Assignments values;
        for (Row* row : ofBlock) {
            batch.push_back(row);
            values.push_back({row->difference.key, row->difference.wanted});
            if (batch.size() == network::Changes::mostValuesInRequest || row == ofBlock.back())
                write(std::exchange(batch, {}), std::exchange(values, {}));
        }
    }
}

void Recall::write(const Rows& rows, Assignments values)
{
    ++m_underWay;
    const network::Change change{
        .unit = rows.front()->difference.unit, .values = std::move(values), .origin = m_origin};
    m_terminal.changes().submit(change, this, [this, rows](const Outcome& outcome) {
        // A Set is all or nothing, so only one at a time shows which value the unit will not have.
        const bool separate =
            rows.size() > 1 && outcome.kind == Outcome::Kind::Refused && !outcome.unanswered;
        for (Row* row : rows) {
            if (!separate)
                conclude(*row, outcome);
            else if (row->state == RowState::Waiting)
                write({row}, {{row->difference.key, row->difference.wanted}});
        }
        operationEnded();
    });
}

/// One wire for each unit in each round, and one that closes no loop with those that are still to be moved.
void Recall::sendWires(const Rows& rows)
{
    std::set<network::UnitId> busy;
    for (Row* row : rows) {
        const Difference& feed = row->difference;
        const auto wire = feed.wantedFeed.wire;
        const bool loops =
            wire && m_terminal.unit(feed.unit)->structure().feeds(feed.input->block, wire->block);
        if (!loops && busy.insert(feed.unit).second)
            rewire(*row);
    }
    for (Row* row : rows) {
        if (!busy.contains(row->difference.unit))
            conclude(*row, RowState::NotSent, tr("That would make a loop."));
    }
}

void Recall::rewire(Row& row)
{
    const network::InputRef input{row.difference.unit, *row.difference.input};
    const Assignments values = network::wireValues(input.input, row.difference.wantedFeed.wire);
    const auto call = row.difference.liveFeed.call ? m_terminal.calls().current(input) : std::nullopt;
    if (!call || call->isScheduled()) {
        write({&row}, values);
        return;
    }
    ++m_underWay;
    const auto cleared = [this, &row, input, values](const RouteOutcome& outcome) {
        if (!outcome.done) {
            conclude(row, outcome.unanswered ? RowState::Unknown : RowState::Failed, outcome.reason);
            operationEnded();
            return;
        }
        // Units differ in whether clearing a call also takes its wire away.
        network::Unit* unit = m_terminal.unit(input.unit);
        unit->read({values[0].key, values[1].key}, snmp::Priority::Write,
                   [this, self = QPointer(this), &row, unit, values](const snmp::Reply&) {
                       if (!self)
                           return;
                       if (unit->structure().sourceOf(*row.difference.input) ==
                           row.difference.wantedFeed.wire)
                           conclude(row, RowState::Done);
                       else
                           write({&row}, values);
                       operationEnded();
                   });
    };
    m_terminal.calls().clear(input, this, cleared, m_origin, call->id);
}

void Recall::conclude(Row& row, const Outcome& outcome)
{
    const Difference& difference = row.difference;
    const auto adopted = std::ranges::find(outcome.adopted, difference.key, &Assignment::key);
    const auto sent = std::ranges::find(outcome.change.values, difference.key, &Assignment::key);
    if (outcome.kind == Outcome::Kind::Superseded)
        conclude(row, RowState::NotSent, tr("A later change took its place."));
    else if (!outcome.isConfirmed())
        conclude(row, outcome.kind == Outcome::Kind::Unknown ? RowState::Unknown : RowState::Failed,
                 outcome.reason);
    else if (adopted != outcome.adopted.end() && adopted->value != sent->value)
        conclude(row, RowState::Adjusted,
                 tr("The unit holds %1 instead.").arg(displayValue(difference.key.def, adopted->value)));
    else
        conclude(row, RowState::Done);
    if (outcome.isConfirmed() && difference.stage == RecallStage::Lower)
        m_fade = std::max(m_fade, fadeTimeOf(*m_terminal.unit(difference.unit), difference.key));
}

void Recall::conclude(Row& row, RowState state, const QString& reason)
{
    row.state = state;
    row.reason = reason;
    emit progressed();
}

Result<void> Recall::result() const
{
    const auto missed =
        std::ranges::find_if(m_rows, [](const Row& row) { return row.state != RowState::Done; });
    if (missed != m_rows.end())
        return failure(missed->reason);
    if (!m_complete)
        return failure(m_flags.join(' '));
    return {};
}

Preset Recall::before() const
{
    return {m_preset.name, touchedBy(m_rows, m_terminal, Moment::BeforeRecall)};
}

Preset Recall::after() const
{
    return {m_preset.name, touchedBy(m_rows, m_terminal, Moment::AfterRecall)};
}

} // namespace signalbox::site
