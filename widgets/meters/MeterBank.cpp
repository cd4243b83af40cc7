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
    m_meters[{unit.id(), port}].feed(levels->peaks, levels->received);
    if (!levels->peaks.empty())
        emit peakArrived({unit.id(), port}, std::ranges::max(levels->peaks));
}

const Meter& MeterBank::meter(network::BlockRef port, Instant now)
{
    Meter& shown = m_meters[port];
    const network::Unit* unit = m_terminal.unit(port.unit);
    const network::PortLevels* levels = unit ? unit->levels(port.block) : nullptr;
    if (unit && unit->metering() == network::Metering::None)
        shown.setStatus(Meter::Status::NoMetering);
    else if (!levels || !unit->isOnline() || unit->metering() != network::Metering::Live ||
             now - levels->received > longestPageGap)
        shown.setStatus(Meter::Status::Stale);
    return shown;
}

void MeterBank::resetOverload(network::BlockRef port)
{
    m_meters[port].resetOverload();
}

} // namespace signalbox::widgets
