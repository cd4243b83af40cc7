#include "model/flexilink/wire/ReportCycle.h"

namespace signalbox::flexilink {
namespace {

/// Bounds what a unit whose cycles never end can make us remember.
constexpr std::size_t mostObjectsReported = 100'000;

} // namespace

std::uint8_t nextInCycle(std::uint8_t serial)
{
    return serial == 255 ? 2 : static_cast<std::uint8_t>(serial + 1);
}

snmp::Bindings ReportCycle::take(const ManagementMessage& report)
{
    const bool isChange = report.serial == 0;
    if (report.serial == 1) {
        m_inThisCycle.clear();
        m_lastSerial = 1;
    } else if (!isChange && m_lastSerial != report.serial) {
        const bool follows = m_lastSerial && nextInCycle(*m_lastSerial) == report.serial;
        m_lastSerial = follows ? std::optional(report.serial) : std::nullopt;
    }

    snmp::Bindings news;
    for (const snmp::Binding& binding : report.bindings) {
        if (!binding.value.exists())
            continue;
        news.push_back(binding);
        if (m_reported.size() < mostObjectsReported)
            m_reported.insert(binding.oid);
        if (m_reported.contains(binding.oid))
            m_inThisCycle.insert(binding.oid);
    }
    if (isChange || report.status() != Status::EndOfCycle || !std::exchange(m_lastSerial, std::nullopt))
        return news;
    for (const snmp::Oid& oid : m_reported) {
        if (!m_inThisCycle.contains(oid))
            news.push_back({oid, snmp::Value(snmp::Value::Type::NoSuchInstance)});
    }
    m_reported = m_inThisCycle;
    return news;
}

} // namespace signalbox::flexilink
