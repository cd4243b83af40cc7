#include "widgets/history/RouteStep.h"

#include "model/network/PlaceNames.h"
#include "model/network/Terminal.h"
#include "model/network/unit/Wiring.h"

namespace signalbox::widgets {
namespace {

bool isBooking(const network::RouteOutcome& route)
{
    return route.take && route.state == standard::CallState::Pending;
}

bool isCallOf(const network::Call& call, const network::Take& take)
{
    return call.source == take.source ||
           (!take.sourceAddress.isEmpty() && call.sourceAddress == take.sourceAddress);
}

network::Calls::Handler reportingRouteTo(const Step::Done& done)
{
    return [done](const network::RouteOutcome& outcome) {
        done(outcome.done ? Result<void>() : failure(outcome.reason));
    };
}

} // namespace

RouteStep::RouteStep(network::Terminal& terminal, const network::RouteOutcome& outcome)
    : m_terminal(terminal), m_routes{outcome}
{
    setText((outcome.take ? tr("Take to %1") : tr("Clear of %1")).arg(nameOf(outcome.destination)));
}

QString RouteStep::nameOf(network::InputRef destination) const
{
    return network::placeName(m_terminal, network::BlockRef{destination.unit, destination.input.block});
}

bool RouteStep::mergeWith(const QUndoCommand* next)
{
    const network::RouteOutcome& later = static_cast<const RouteStep&>(*next).m_routes.front();
    if (later.gesture == 0 || later.gesture != m_routes.front().gesture)
        return false;
    m_routes.push_back(later);
    setText(tr("Salvo of %1 takes").arg(m_routes.size()));
    return true;
}

void RouteStep::refresh(const std::function<void()>& done) const
{
    const Done part = afterAll(m_routes.size(), [done](const Result<void>&) { done(); });
    for (const network::RouteOutcome& route : m_routes) {
        if (network::Unit* unit = m_terminal.unit(route.destination.unit); unit->isOnline())
            unit->refresh([part](const snmp::Reply&) { part({}); });
        else
            part({});
    }
}

QString RouteStep::warning(Way way) const
{
    for (const network::RouteOutcome& route : m_routes) {
        if (isBooking(route))
            continue;
        const QString place = nameOf(route.destination);
        const auto& expected = way == Way::Back ? route.take : route.previousCall;
        const auto call = m_terminal.calls().current(route.destination);
        const auto wire =
            m_terminal.unit(route.destination.unit)->structure().sourceOf(route.destination.input);
        if (call && !call->isIdle()) {
            if (!expected || !isCallOf(*call, *expected))
                return tr("%1 has been given another source since: %2. Going ahead replaces it.")
                    .arg(place, call->sourceName);
            if (call->isImportant())
                return tr("The call to %1 is important. Going ahead takes it off air.").arg(place);
        } else if (expected || wire != (way == Way::Back ? std::nullopt : route.previousWire)) {
            return tr("What feeds %1 has been changed since.").arg(place);
        }
    }
    return {};
}

void RouteStep::replay(Way way, const Done& done) const
{
    const Done part = afterAll(m_routes.size(), done);
    for (const network::RouteOutcome& route : m_routes) {
        if (way == Way::Back)
            restore(route, part);
        else
            feed(route.destination, route.take, part);
    }
}

void RouteStep::restore(const network::RouteOutcome& route, const Done& done) const
{
    if (isBooking(route)) {
        // A booking that has been undone and redone has a new id, so it is found by what was asked for.
        for (const network::Call& call : m_terminal.calls().at(route.destination))
            if (call.isScheduled() && isCallOf(call, *route.take))
                return m_terminal.calls().clear(route.destination, &m_terminal, reportingRouteTo(done),
                                                network::Origin::Undo, call.id);
        return done(failure(tr("The booking has already started or been cleared.")));
    }
    if (route.previousCall || !route.previousWire)
        return feed(route.destination, route.previousCall, done);

    const network::Change rewire{.unit = route.destination.unit,
                                 .values = network::wireValues(route.destination.input, route.previousWire),
                                 .origin = network::Origin::Undo};
    // Clearing the call and then failing to put the wire back would leave silence.
    if (const auto allowed = m_terminal.changes().check(rewire); !allowed)
        return done(allowed);
    feed(route.destination, std::nullopt,
         [terminal = &m_terminal, rewire, done](const Result<void>& cleared) {
             if (!cleared)
                 return done(cleared);
             terminal->changes().submit(rewire, terminal, [done](const network::Outcome& outcome) {
                 done(outcome.isConfirmed() ? Result<void>() : failure(outcome.reason));
             });
         });
}

void RouteStep::feed(network::InputRef destination, const std::optional<network::Take>& take,
                     const Done& done) const
{
    if (take) {
        network::Take again = *take;
        again.origin = network::Origin::Undo;
        return m_terminal.calls().take(again, &m_terminal, reportingRouteTo(done));
    }
    // Only the call that is there now: bookings for the same input are not this step's to remove.
    const auto call = m_terminal.calls().current(destination);
    if (!call || call->isScheduled())
        return done({});
    m_terminal.calls().clear(destination, &m_terminal, reportingRouteTo(done), network::Origin::Undo,
                             call->id);
}

} // namespace signalbox::widgets
