#include "widgets/shell/Context.h"

#include "model/network/Rig.h"
#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/history/History.h"
#include "widgets/meters/MeterBank.h"

namespace signalbox::widgets {

Context::Context(network::Terminal& terminal, network::Rig* rig)
    : m_terminal(terminal),
      m_rig(rig),
      m_meters(std::make_unique<MeterBank>(terminal)),
      m_history(std::make_unique<History>(terminal)),
      m_supervision(std::make_unique<Supervision>(terminal))
{
    connect(m_history.get(), &History::noticed, this, &Context::noticed);
}

Context::~Context() = default;

Clock& Context::clock() const
{
    return m_terminal.clock();
}

network::Rig* Context::rigFor(const network::Unit* unit) const
{
    return m_rig && unit && m_rig->runs(*unit) ? m_rig : nullptr;
}

network::Unit* Context::selectedUnit() const
{
    return m_terminal.unit(m_selection.unit);
}

void Context::select(network::UnitId unit, standard::BlockId block)
{
    if (m_selection == network::BlockRef{unit, block})
        return;
    m_selection = {unit, block};
    emit selectionChanged();
}

std::optional<network::Call> Context::selectedCall() const
{
    if (!m_callDestination)
        return std::nullopt;
    if (m_callId.isEmpty())
        return m_terminal.calls().current(*m_callDestination);
    for (const network::Call& call : m_terminal.calls().at(*m_callDestination))
        if (call.id == m_callId)
            return call;
    // A call that was moved is a new row with the same ends.
    return m_terminal.calls().current(*m_callDestination);
}

void Context::selectCall(std::optional<network::InputRef> destination, const QByteArray& id)
{
    if (m_callDestination == destination && m_callId == id)
        return;
    m_callDestination = destination;
    m_callId = id;
    emit selectedCallChanged();
}

} // namespace signalbox::widgets
