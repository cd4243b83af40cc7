#include "model/network/LateWrites.h"

#include "model/network/Terminal.h"

#include <QPointer>

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;
using namespace std::chrono_literals;

constexpr Duration lateWriteLookPeriod = 250ms;
/// How long a stray reply marks a network as one that delays or copies.
constexpr Duration strayMemory = 60s;

bool writesTo(const Assignments& values, const ObjectKey& key)
{
    return std::ranges::find(values, key, &Assignment::key) != values.end();
}

bool isPlainSetting(const Change& change)
{
    return change.values.size() <= Changes::mostValuesInRequest &&
           std::ranges::none_of(change.values, [](const Assignment& value) {
               return value.key.def->is(Action) || value.key.def->is(CallRules);
           });
}

} // namespace

LateWrites::LateWrites(Terminal& terminal)
    : m_terminal(terminal), m_look(terminal.clock(), [this] { look(); })
{
}

void LateWrites::noteAsked(const Change& change)
{
    const bool plain = isPlainSetting(change);
    m_watches.remove_if([&](const Watch& watch) {
        const auto isWatched = [&](const Assignment& value) {
            return writesTo(watch.change.values, value.key);
        };
        return watch.change.unit == change.unit && (!plain || std::ranges::any_of(change.values, isWatched));
    });
}

void LateWrites::noteSent(const Change& change, bool answered)
{
    if (!isPlainSetting(change))
        return;
    for (const Assignment& value : change.values)
        m_sent.push_back({change.unit, value, m_terminal.clock().now(), answered});
    if (!m_look.isActive())
        m_look.repeat(lateWriteLookPeriod);
}

void LateWrites::noteConfirmed(const Change& change)
{
    const auto isOvertaken = [&](const Assignment& value) {
        return m_terminal.changes().pending(change.unit, value.key).has_value();
    };
    if (isPlainSetting(change) && std::ranges::none_of(change.values, isOvertaken))
        m_watches.push_back({change, m_terminal.clock().now() + watchTime});
}

void LateWrites::forget(UnitId unit)
{
    m_watches.remove_if([unit](const Watch& watch) { return watch.change.unit == unit; });
}

Assignments LateWrites::atLarge(const Watch& watch) const
{
    const auto stray = m_terminal.unit(watch.change.unit)->session().disorder().lastStray;
    const bool copies = stray > m_terminal.clock().now() - strayMemory;
    Assignments values;
    for (const Sent& sent : m_sent) {
        if ((copies || !sent.answered) && sent.unit == watch.change.unit &&
            writesTo(watch.change.values, sent.value.key) &&
            std::ranges::count(watch.change.values, sent.value) == 0)
            values.push_back(sent.value);
    }
    return values;
}

void LateWrites::look()
{
    const Instant now = m_terminal.clock().now();
    while (!m_sent.empty() && now - m_sent.front().time > 2 * watchTime)
        m_sent.pop_front();
    m_watches.remove_if([now](const Watch& watch) { return now > watch.until; });
    if (m_sent.empty() && m_watches.empty())
        m_look.stop();

    std::map<UnitId, std::vector<ObjectKey>> doubtful;
    for (const Watch& watch : m_watches) {
        if (atLarge(watch).empty())
            continue;
        for (const Assignment& value : watch.change.values)
            doubtful[watch.change.unit].push_back(value.key);
    }
    for (const auto& [unit, keys] : doubtful)
        m_terminal.unit(unit)->read(keys, snmp::Priority::Read,
                                    [alive = QPointer(this), unit](const snmp::Reply& reply) {
                                        if (alive && reply.isDone())
                                            alive->judge(unit);
                                    });
}

void LateWrites::judge(UnitId unit)
{
    const ObjectStore& objects = m_terminal.unit(unit)->objects();
    const auto isHeld = [&](const Assignment& value) {
        const snmp::Value* held = objects.find(value.key);
        return held && *held == value.value;
    };
    std::vector<Change> undone;
    for (const Watch& watch : m_watches) {
        if (watch.change.unit == unit && std::ranges::any_of(atLarge(watch), isHeld))
            undone.push_back(watch.change);
    }
    for (Change& change : undone) {
        change.origin = Origin::Call;
        m_terminal.changes().submit(std::move(change));
    }
}

} // namespace signalbox::network
