#include "model/network/calls/CallOperation.h"

#include "model/network/Terminal.h"
#include "model/network/calls/CallTables.h"

namespace signalbox::network {

CallOperation::CallOperation(Terminal& terminal, RouteOutcome outcome, Calls::Handler done, QObject* parent)
    : QObject(parent),
      m_terminal(terminal),
      m_unit(*terminal.unit(outcome.destination.unit)),
      m_outcome(std::move(outcome)),
      m_done(std::move(done)),
      m_look(terminal.clock(), [this] { std::exchange(m_nextLook, {})(); })
{
}

QByteArray CallOperation::sourceAddress() const
{
    const Take& take = *m_outcome.take;
    const Unit* source = m_terminal.unit(take.source.unit);
    return source ? sourceAddressOf(*source, take.source.block) : take.sourceAddress;
}

void CallOperation::lookAgainAfter(Duration shortest, Step step)
{
    m_nextLook = std::move(step);
    m_look.start(std::max(shortest, 2 * m_unit.session().roundTrip()));
}

void CallOperation::report()
{
    m_done(m_outcome);
    deleteLater();
}

} // namespace signalbox::network
