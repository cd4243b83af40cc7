#include "model/site/journal/JournalRecorder.h"

#include "model/network/Terminal.h"
#include "model/site/journal/Journal.h"
#include "model/standard/Locale.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"

#include <algorithm>

namespace signalbox::site {
namespace {

using namespace standard;
using namespace network;
using EntryKind = JournalEntry::Kind;

/// Longer than the time between two status pages, which is how often a fade elsewhere is seen.
constexpr Duration moveEndsAfter{2000};

/// What a person sets and the unit then keeps. Calls are journalled as a whole.
bool isJournalledSetting(const ObjectKey& key)
{
    if (key.is(obj::acpActivation) || key.is(obj::acpRepeat) || key.is(obj::nPortBarred))
        return true;
    return key.def && key.def->write && !key.def->is(Volatile) && !key.def->is(Action) &&
           !key.is(obj::nPortState) && key.def->table->rank < obj::unitCallSourceList.rank;
}

const snmp::Value* valueAmong(const Assignments& values, const ObjectKey& key)
{
    const auto found = std::ranges::find(values, key, &Assignment::key);
    return found == values.end() ? nullptr : &found->value;
}

BlockId blockNamedBy(const snmp::Value& value)
{
    return {static_cast<std::uint32_t>(value.number().value_or(0))};
}

QString withReason(const QString& word, const QString& reason)
{
    return reason.isEmpty() ? word : JournalRecorder::tr("%1: %2").arg(word, reason);
}

} // namespace

JournalRecorder::JournalRecorder(Terminal& terminal, AlarmList& alarms, Journal& journal)
    : m_terminal(terminal),
      m_journal(journal),
      m_release(terminal.clock(), [this] { release(m_terminal.clock().now() - moveEndsAfter); }),
      m_callReview(terminal.clock(), [this] { recordCalls(); })
{
    for (const Unit* unit : terminal.units())
        watch(unit->id());
    recordCalls();
    connect(&terminal, &Terminal::unitAdded, this, &JournalRecorder::watch);
    connect(&alarms, &AlarmList::happened, this, &JournalRecorder::recordAlarm);
    connect(&terminal.changes(), &Changes::started, this, [this](const Change& change) {
        if (change.origin != Origin::Call)
            m_askedBy[{change.unit, change.values.front().key}] = roleName();
    });
    connect(&terminal.changes(), &Changes::ended, this, &JournalRecorder::recordOutcome);
    connect(&terminal.calls(), &Calls::ended, this, &JournalRecorder::recordRoute);
    connect(&terminal.calls(), &Calls::changed, this, [this] {
        if (!m_callReview.isActive())
            m_callReview.start(Duration(200 + std::ssize(m_terminal.units())));
    });
}

JournalRecorder::~JournalRecorder()
{
    release(Instant::max());
}

void JournalRecorder::watch(UnitId id)
{
    const Unit* unit = m_terminal.unit(id);
    connect(unit, &Unit::valuesReplaced, this,
            [this, unit](const Assignments& before) { recordObjects(*unit, before); });
}

QString JournalRecorder::roleName() const
{
    const auto role = m_terminal.access().role();
    return role ? nameOf(*role) : tr("Not known");
}

QString JournalRecorder::sourceName(BlockRef source, const QString& otherwise) const
{
    return m_terminal.unit(source.unit) ? AlarmWords::placeOf(m_terminal, {source.unit, source.block})
                                        : otherwise;
}

JournalEntry JournalRecorder::entryAt(EntryKind kind, const AlarmKey& place) const
{
    const Unit* unit = m_terminal.unit(place.unit);
    return {.time = m_terminal.clock().wallTime(),
            .kind = kind,
            .unit = unit ? unit->name() : QString(),
            .block = unit ? AlarmWords::blockOf(m_terminal, place) : QString()};
}

JournalEntry JournalRecorder::entryFor(EntryKind kind, const Subject& subject, const snmp::Value* before,
                                       const snmp::Value* after) const
{
    const auto& [unit, key] = subject;
    const bool isWire = key.is(obj::connTxBlockId);
    const bool byInput = isWire || key.is(obj::connTxBlockOutput) || key.def->table == &obj::aMixerInputTable;
    JournalEntry entry = entryAt(kind, {.unit = unit,
                                        .block = key.block().value_or(BlockId()),
                                        .input = byInput ? static_cast<int>(key.index.back()) : 0});
    entry.subject = isWire ? tr("Source") : labelOf(*key.def);
    if (key.def->table == &obj::aCrosspointPathTable)
        entry.subject = tr("%1, channel %2 to %3").arg(entry.subject).arg(key.index[1]).arg(key.index[2]);
    // Whoever shows the entry puts in their own decimal mark.
    const Unlocalised forFile(Unlocalised::Extent::Numbers);
    const auto inWords = [&](const snmp::Value* value) {
        if (!value || !isWire)
            return value ? displayValue(key.def, *value) : QString();
        return blockNamedBy(*value).isNull() ? tr("Nothing")
                                             : AlarmWords::blockOf(m_terminal, {unit, blockNamedBy(*value)});
    };
    entry.before = inWords(before);
    entry.after = inWords(after);
    return entry;
}

void JournalRecorder::recordAlarm(const Alarm& alarm, AlarmList::Event event)
{
    using enum AlarmList::Event;
    JournalEntry entry = entryAt(EntryKind::Alarm, alarm.key);
    entry.subject = AlarmWords::nameOf(alarm.key.kind);
    const Instant now = m_terminal.clock().now();
    switch (event) {
    case Raised:
    case Worsened:
    case Eased:
    case Confirmed:
        entry.after = AlarmWords::nameOf(alarm.severity);
        entry.outcome = withReason(event == Raised     ? tr("Raised")
                                   : event == Worsened ? tr("Worse")
                                                       : tr("Still there"),
                                   alarm.detail);
        break;
    case Doubted:
        entry.outcome = tr("No longer known");
        break;
    case Cleared:
        if (alarm.key.kind == AlarmKind::UnitRestarted)
            return;
        entry.outcome = tr("Cleared after %1").arg(AlarmWords::spanOf(now - alarm.since));
        break;
    case Acknowledged:
        entry.role = roleName();
        entry.outcome = tr("Acknowledged");
        break;
    case Shelved:
        entry.role = roleName();
        entry.outcome =
            tr("Shelved for %1").arg(AlarmWords::spanOf(*alarm.shelvedUntil - now + Duration(500)));
        break;
    case Unshelved:
        entry.outcome = tr("Off the shelf");
        break;
    }
    m_journal.add(std::move(entry));
}

void JournalRecorder::recordOutcome(const Outcome& outcome)
{
    const Change& change = outcome.change;
    if (change.origin == Origin::Call || outcome.kind == Outcome::Kind::Superseded || change.values.empty() ||
        !m_terminal.unit(change.unit))
        return;
    const auto asked = m_askedBy.extract({change.unit, change.values.front().key});
    const QString word = outcome.kind == Outcome::Kind::Refused   ? tr("Refused")
                         : outcome.kind == Outcome::Kind::Unknown ? tr("Not known")
                         : change.origin == Origin::Undo          ? tr("Confirmed (undo or redo)")
                                                                  : tr("Confirmed");
    for (const auto& [key, sent] : change.values) {
        if (!key.def || !hasWellFormedIndex(key))
            continue;
        const snmp::Value* before = valueAmong(outcome.before, key);
        const snmp::Value* adopted =
            outcome.isConfirmed() && !key.def->is(Action) ? valueAmong(outcome.adopted, key) : nullptr;
        // A wire is two objects, and its output's number is nearly always 1.
        if (key.is(obj::connTxBlockOutput) && change.values.size() > 1 && sent.number() <= 1)
            continue;
        JournalEntry entry = entryFor(EntryKind::ChangeHere, {change.unit, key},
                                      before ? before : m_terminal.unit(change.unit)->objects().find(key),
                                      adopted ? adopted : &sent);
        entry.role = asked ? asked.mapped() : roleName();
        entry.outcome = withReason(word, outcome.reason);
        hold({change.unit, key}, std::move(entry), change.gesture);
    }
}

void JournalRecorder::recordObjects(const Unit& unit, const Assignments& replaced)
{
    for (const auto& [key, before] : replaced) {
        if (!isJournalledSetting(key))
            continue;
        const snmp::Value* now = unit.objects().find(key);
        bool isNews = now && *now != before && !m_terminal.changes().pending(unit.id(), key) &&
                      !key.is(obj::connTxBlockOutput);
        if (isNews && key.is(obj::connTxBlockId)) {
            // Calls make and break wires as they come and go.
            const InputRef input{unit.id(), {*key.block(), static_cast<int>(key.index.back())}};
            isNews = !m_terminal.calls().isBusy(input) &&
                     std::ranges::none_of(std::array{*key.block(), blockNamedBy(before), blockNamedBy(*now)},
                                          [&](BlockId block) {
                                              return unit.structure().kindOf(block) == BlockKind::NetworkPort;
                                          });
        }
        if (isNews)
            hold({unit.id(), key}, entryFor(EntryKind::ChangeElsewhere, {unit.id(), key}, &before, now),
                 key.def->syntax->form == Form::Decibels ? 1 : 0);
    }
}

void JournalRecorder::hold(const Subject& subject, JournalEntry entry, std::uint64_t gesture)
{
    if (const auto earlier = m_moves.extract(subject)) {
        const JournalEntry& begun = earlier.mapped().entry;
        if (earlier.mapped().gesture == gesture && begun.kind == entry.kind &&
            begun.outcome == entry.outcome && begun.before != entry.after)
            entry.before = begun.before;
        else
            m_journal.add(begun);
    }
    if (gesture == 0)
        return m_journal.add(std::move(entry));
    m_moves[subject] = {std::move(entry), gesture, m_terminal.clock().now()};
    if (!m_release.isActive())
        m_release.start(moveEndsAfter);
}

void JournalRecorder::release(Instant untouchedSince)
{
    std::erase_if(m_moves, [&](const auto& move) {
        if (move.second.last <= untouchedSince)
            m_journal.add(move.second.entry);
        return move.second.last <= untouchedSince;
    });
    if (!m_moves.empty())
        m_release.start(moveEndsAfter / 4);
}

void JournalRecorder::recordRoute(const RouteOutcome& outcome)
{
    const InputRef to = outcome.destination;
    JournalEntry entry =
        entryAt(EntryKind::ChangeHere, {.unit = to.unit, .block = to.input.block, .input = to.input.number});
    entry.subject = outcome.take ? tr("Take") : tr("Clear");
    entry.before = outcome.previousCall
                       ? sourceName(outcome.previousCall->source, tr("A unit that is not known"))
                   : outcome.previousWire ? sourceName({to.unit, outcome.previousWire->block}, {})
                                          : tr("Nothing");
    entry.after =
        outcome.take ? sourceName(outcome.take->source, tr("A unit that is not known")) : tr("Nothing");
    entry.role = roleName();
    entry.outcome = !outcome.done
                        ? withReason(outcome.unanswered ? tr("Not known") : tr("Refused"), outcome.reason)
                    : outcome.state == CallState::Pending ? tr("Booked")
                                                          : tr("Confirmed");
    m_journal.add(std::move(entry));
    if (outcome.done) {
        m_routedHere.insert(to);
        m_callReview.start({});
    }
}

void JournalRecorder::recordCalls()
{
    std::map<InputRef, Feed> feeds;
    std::set<InputRef> inputs;
    for (const Call& call : m_terminal.calls().list()) {
        // A call that has failed and is being tried again is an alarm, and nobody's change.
        const auto known = m_feeds.find(call.destination);
        const bool interrupted =
            !call.isIdle() && known != m_feeds.end() && known->second.address == call.sourceAddress;
        if (call.onAir || (interrupted && !feeds.contains(call.destination)))
            feeds[call.destination] = {call.sourceAddress,
                                       sourceName(call.source.value_or(BlockRef()), call.sourceName)};
    }
    for (const auto* side : {&feeds, &m_feeds})
        for (const auto& [input, feed] : *side)
            inputs.insert(input);
    for (const InputRef input : inputs) {
        const Feed nothing{{}, tr("Nothing")};
        const Feed before = m_feeds.contains(input) ? m_feeds.at(input) : nothing;
        const Feed after = feeds.contains(input) ? feeds.at(input) : nothing;
        if (before.address == after.address || input.unit > m_lastFed || m_routedHere.contains(input) ||
            m_terminal.calls().isBusy(input))
            continue;
        JournalEntry entry =
            entryAt(EntryKind::ChangeElsewhere,
                    {.unit = input.unit, .block = input.input.block, .input = input.input.number});
        entry.subject = tr("Call");
        entry.before = before.name;
        entry.after = after.name;
        m_journal.add(std::move(entry));
    }
    m_feeds = std::move(feeds);
    m_routedHere.clear();
    m_lastFed = {static_cast<int>(m_terminal.units().size())};
}

} // namespace signalbox::site
