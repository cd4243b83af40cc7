#include "model/flexilink/gateway/Reporter.h"

#include "model/flexilink/wire/ReportCycle.h"

#include <algorithm>

namespace signalbox::flexilink {
namespace {

using namespace std::chrono_literals;

constexpr Duration subscriptionLife = 2min;
constexpr Duration gapInCycle = 2100ms;
constexpr Duration shortestCycle = 20s;

} // namespace

void Reporter::subscribe(Instant now)
{
    if (!isSubscribed(now))
        *this = {};
    m_lapsesAt = now + subscriptionLife;
}

void Reporter::look(ServedUnit& unit)
{
    const snmp::Requester listener{{}, unit.communityOf(standard::Privilege::Listener)};
    std::map<snmp::Oid, snmp::Value> values;
    for (auto next = unit.agent().next({0, 0}, listener); next;
         next = unit.agent().next(next->oid, listener)) {
        if (!unit.isReported(next->oid))
            continue;
        values.emplace_hint(values.end(), next->oid, next->value);
        if (!m_values)
            continue;
        const auto before = m_values->find(next->oid);
        if ((before == m_values->end() || before->second != next->value) &&
            std::ranges::find(m_changed, next->oid) == m_changed.end())
            m_changed.push_back(next->oid);
    }
    m_values = std::move(values);
}

snmp::Bindings Reporter::takePairs(std::deque<snmp::Oid>& names) const
{
    snmp::Bindings pairs;
    for (qsizetype size = 2; !names.empty(); names.pop_front()) {
        const auto held = m_values->find(names.front());
        if (held == m_values->end())
            continue;
        const snmp::Binding pair{held->first, held->second};
        const qsizetype grown = size + encodedSize(pair);
        if (grown <= largestReport) {
            pairs.push_back(pair);
            size = grown;
        } else if (!pairs.empty()) {
            break;
        }
    }
    return pairs;
}

std::optional<ManagementMessage> Reporter::poll(ServedUnit& unit, Instant now)
{
    look(unit);
    ManagementMessage report{.isResponse = true, .operation = Operation::Status};
    if (now < (m_serial == 0 ? std::max(m_nextCycle, m_nextInCycle) : m_nextInCycle)) {
        report.bindings = takePairs(m_changed);
        return report.bindings.empty() ? std::nullopt : std::optional(report);
    }
    if (m_serial == 0) {
        m_nextCycle = now + shortestCycle;
        for (const auto& [name, value] : *m_values)
            m_leftInCycle.push_back(name);
    }
    m_nextInCycle = now + gapInCycle;
    report.serial = m_serial = nextInCycle(m_serial);
    report.bindings = takePairs(m_leftInCycle);
    if (m_leftInCycle.empty()) {
        report.code = static_cast<std::uint8_t>(Status::EndOfCycle);
        m_serial = 0;
    }
    return report;
}

} // namespace signalbox::flexilink
