#include "widgets/meters/LiveMeters.h"

#include "widgets/meters/MeterBank.h"

#include <QEvent>

namespace signalbox::widgets {

LiveMeters::LiveMeters(network::Terminal& terminal, MeterBank& bank, QWidget& surface)
    : m_terminal(terminal), m_bank(bank), m_surface(surface)
{
    surface.installEventFilter(this);
}

void LiveMeters::setUnits(std::set<network::UnitId> units)
{
    if (units == m_units)
        return;
    m_units = std::move(units);
    follow(m_surface.isVisible());
}

bool LiveMeters::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        follow(event->type() == QEvent::Show);
    return false;
}

void LiveMeters::follow(bool shown)
{
    // The new interests are taken before the old are dropped, so that a unit in both sees no gap.
    std::vector<network::Interest> interests;
    for (const network::UnitId id : m_units)
        if (network::Unit* unit = m_terminal.unit(id); unit && shown)
            interests.push_back(unit->watchLevels());
    m_interests = std::move(interests);
    disconnect(m_frames);
    if (!m_interests.empty())
        m_frames = connect(&m_bank.frames(), &FrameTimer::frame, this,
                           [this] { m_surface.update(m_moving.isEmpty() ? m_surface.rect() : m_moving); });
}

} // namespace signalbox::widgets
