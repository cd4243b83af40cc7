#include "widgets/meters/MeterBank.h"

#include "model/network/Terminal.h"

#include <algorithm>

namespace signalbox::widgets {
namespace {

/// One port's pages can stop while the rest of its unit's carry on.
constexpr std::chrono::seconds longestPageGap{6};

} // namespace

MeterBank::MeterBank(network::Terminal& terminal, QObject* parent)
    : QObject(parent), m_terminal(terminal), m_frames(terminal.clock())
{
    for (network::Unit* unit : terminal.units())
        follow(*unit);
    connect(&terminal, &network::Terminal::unitAdded, this,
            [this](network::UnitId id) { follow(*m_terminal.unit(id)); });
}

MeterBank::Entry& MeterBank::entryOf(network::BlockRef port)
{
    return m_meters[static_cast<std::uint64_t>(port.unit.value) << 32 | port.block.value];
}

void MeterBank::follow(network::Unit& unit)
{
    connect(&unit, &network::Unit::levelsArrived, this,
            [this, &unit](standard::BlockId port) { takePage(unit, port); });
}

void MeterBank::takePage(const network::Unit& unit, standard::BlockId port)
{
    const network::PortLevels* levels = unit.levels(port);
    if (!levels)
        return;
    Entry& entry = entryOf({unit.id(), port});
    entry.fed = levels->received;
    entry.meter.feed(levels->peaks, levels->received);
    if (!levels->peaks.empty())
        emit peakArrived({unit.id(), port}, std::ranges::max(levels->peaks));
}

const Meter& MeterBank::meter(network::BlockRef port, Instant now)
{
    auto& [shown, fed] = entryOf(port);
    const network::Unit* unit = m_terminal.unit(port.unit);
    if (unit && unit->metering() == network::Metering::None)
        shown.setStatus(Meter::Status::NoMetering);
    else if (!unit || !unit->isOnline() || unit->metering() != network::Metering::Live ||
             now - fed > longestPageGap)
        shown.setStatus(Meter::Status::Stale);
    return shown;
}

void MeterBank::resetOverload(network::BlockRef port)
{
    entryOf(port).meter.resetOverload();
}

} // namespace signalbox::widgets
