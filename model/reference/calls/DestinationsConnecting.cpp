#include "model/reference/Unit.h"
#include "model/reference/calls/Destinations.h"
#include "model/reference/calls/FlowRows.h"

#include <algorithm>

namespace signalbox::reference {

using standard::oidOf;

namespace {

using namespace std::chrono_literals;

/// From the network's answer until the new stream is switched in, by when its cells are arriving steadily.
constexpr Duration lockingTime = 3 * audio::tickLength;
constexpr Duration lockingTimeAcrossTrunk = audio::ElasticBuffer::settlingTime + 120ms;
/// For a remembered call that was given no priority. The standard's wait would keep it off air for 25.6 s.
constexpr Duration waitWithoutPriority = 250ms;
/// A scheduled call is begun this much early, so as to be active by its start time (6.2).
constexpr Duration connectingTime = 100ms;
/// Start and end times are looked at this often at least, since the calendar clock may be set.
constexpr Duration calendarPeriod = 1min;

bool isTemporary(const snmp::Oid& cause)
{
    using enum standard::Cause;
    constexpr std::array temporary{NoRouteToDestination, RoutingError,      DestinationOutOfOrder,
                                   NoChannelAvailable,   NetworkOutOfOrder, TemporaryFailure,
                                   ResourceUnavailable,  TimerExpired};
    return std::ranges::count(temporary, standard::causeFromOid(cause)) > 0;
}

bool liesWithSource(const snmp::Oid& cause)
{
    using enum standard::Cause;
    constexpr std::array causes{UnallocatedNumber, IncompatibleDestination, InvalidMessage};
    return std::ranges::count(causes, standard::causeFromOid(cause)) > 0;
}

bool isNormalClearing(const snmp::Oid& cause)
{
    return standard::causeFromOid(cause) == standard::Cause::NormalClearing;
}

} // namespace

void Destinations::after(Call& call, Duration delay, void (Destinations::*step)(Call&))
{
    call.nextStep = step;
    call.step.start(delay);
}

void Destinations::arm(Call& call)
{
    call.take = ++m_takes;
    call.wiresItself = !read(call, obj::udDestBlockId).isNull();
    call.fedBefore.clear();
    call.expiry.stop();
    put(call, obj::udCause, oidOf(Cause::NormalClearing));
    put(call, obj::udState, CallState::ReadyToConnect);
    watchEndTime(call);
    if (read(call, obj::udState) == CallState::ReadyToConnect)
        begin(call);
}

void Destinations::waitToReconnect(Call& call)
{
    const int priority = read(call, obj::udPriority);
    const Duration wait((256 - priority) * 100); // 6.2 and 6.4
    after(call, priority == 0 && read(call, obj::udRemembered) ? waitWithoutPriority : wait,
          &Destinations::begin);
}

void Destinations::begin(Call& call)
{
    const QDateTime start = read(call, obj::udStartTime);
    const Duration wait =
        start.isValid() ? Duration(m_unit.clock().wallTime().msecsTo(start)) - connectingTime : 0ms;
    if (wait <= 0ms) {
        // A scheduled call takes its turn when it starts, not when it was booked.
        if (read(call, obj::udState) == CallState::Pending)
            call.take = ++m_takes;
        attempt(call);
        return;
    }
    put(call, obj::udState, CallState::Pending);
    after(call, std::min(wait, calendarPeriod), &Destinations::begin);
}

void Destinations::watchEndTime(Call& call)
{
    const QDateTime end = read(call, obj::udEndTime);
    if (!end.isValid())
        return;
    if (const Duration left(m_unit.clock().wallTime().msecsTo(end)); left > 0ms)
        call.endTime.start(std::min(left, calendarPeriod));
    else
        disconnect(call, oidOf(Cause::NormalClearing));
}

void Destinations::attempt(Call& call)
{
    constexpr int routesPerCall = 127;
    do {
        call.lastRoute = static_cast<std::uint8_t>(call.lastRoute % routesPerCall + 1);
        call.attempt = RouteId{m_unit.identifier(), call.reference, call.lastRoute};
    } while (call.attempt == call.route);
    auto refusal = obstacleTo(call);
    if (!refusal)
        refusal = m_unit.router().request(*call.attempt, read(call, obj::udSourceAddress), identityOf(call),
                                          call.preferredPort);
    if (refusal) {
        attemptFailed(call, oidOf(*refusal));
        return;
    }
    if (!call.route)
        put(call, obj::udState, CallState::CallProceeding);
    after(call, m_unit.router().answerTimeout(), &Destinations::giveUp);
}

void Destinations::giveUp(Call& call)
{
    attemptFailed(call, oidOf(Cause::TimerExpired));
}

std::optional<standard::Cause> Destinations::obstacleTo(const Call& call) const
{
    if (read(call, obj::udSourceAddrType) != standard::addressDomain())
        return Cause::InvalidNumberFormat;
    const auto input = inputOf(call);
    if (!input)
        return Cause::IncompatibleDestination;
    if (*input == noPin)
        return std::nullopt;
    const Flow* const flow = m_unit.router().arriving(*call.attempt);
    if (flow && flow->circuit.shape.channels != m_unit.block(input->block)->pins().inputChannels)
        return Cause::IncompatibleDestination;

    const Pin feeder = sourceOf(m_objects, *input);
    const Privilege privilege = read(call, obj::udPrivilege);
    if (privilegeOfCallAt(feeder) > privilege)
        return Cause::PrecedenceCallBlocked; // 0.4.2
    if (m_unit.block(feeder.block) && m_unit.isFixed())
        return Cause::CallRejected;
    if (m_unit.block(feeder.block) && privilege < Privilege::Operator)
        return Cause::BearerNotAuthorised;
    return std::nullopt;
}

void Destinations::routeDescribed(const Flow& flow, bool first)
{
    Call* const call = callOn(flow.route);
    if (call && first)
        after(*call, flow.circuit.timing == Timing::OneEngine ? lockingTime : lockingTimeAcrossTrunk,
              &Destinations::activate);
    else if (call && call->route == flow.route)
        showRoute(*call, &flow);
}

void Destinations::activate(Call& call)
{
    call.step.stop();
    if (const auto obstacle = obstacleTo(call)) {
        attemptFailed(call, oidOf(*obstacle));
        return;
    }
    const Flow& flow = *m_unit.router().arriving(*call.attempt);
    if (call.route)
        leaveRoute(call, oidOf(Cause::NormalClearing));
    call.route = std::exchange(call.attempt, std::nullopt);
    call.output = flow.output;

    if (const Pin input = *inputOf(call); input != noPin)
        takeInput(call, input);
    for (const Pin& input : std::exchange(call.fedBefore, {})) {
        // A kept state may name an input that is no longer there.
        if (m_objects.contains(obj::connTxBlockId(input.block, input.number)) &&
            sourceOf(m_objects, input) == noPin)
            connect(m_objects, input, call.output);
    }

    if (read(call, obj::udState) != CallState::Active)
        m_objects.countFrom(obj::udConnectTime.inRow(call.row), m_unit.clock().now());
    put(call, obj::udState, CallState::Active);
    put(call, obj::udCause, oidOf(Cause::NormalClearing));
    showRoute(call, &flow);
    call.counting.start(Router::timeToCount);
    call.expiry.stop();
}

void Destinations::takeInput(Call& call, Pin input)
{
    const Pin displaced = sourceOf(m_objects, input);
    connect(m_objects, input, call.output);
    for (auto& [row, other] : m_calls) {
        const bool replaced =
            other.route && other.output == displaced && inputsFedBy(m_objects, displaced).empty();
        // An earlier call that is waiting to reconnect must not come back later and undo this take.
        const bool superseded = isWaitingFor(other, input) && other.take < call.take &&
                                read(other, obj::udPrivilege) <= read(call, obj::udPrivilege);
        if (&other != &call && (replaced || superseded))
            supersede(other);
    }
    followWires();
}

bool Destinations::isWaitingFor(const Call& call, Pin input) const
{
    return !call.route && call.step.isActive() && read(call, obj::udState) != CallState::Pending &&
           inputOf(call) == input;
}

void Destinations::supersede(Call& call)
{
    put(call, obj::udRemembered, false);
    disconnect(call, oidOf(Cause::NormalClearing));
}

void Destinations::showRoute(const Call& call, const Flow* flow)
{
    put(call, obj::udNetBlockId, flow ? flow->output.block : BlockId());
    put(call, obj::udNetBlockOutput, flow ? flow->output.number : 0);
    put(call, obj::udPackageSize, flow ? static_cast<int>(sizeof(standard::Cell)) : 0);
    put(call, obj::udPackageRate, flow ? cellsPerSecond(flow->circuit) : 0);
    if (flow)
        put(call, obj::udSource, flow->sourceName);
    else
        m_objects.countFrom(obj::udConnectTime.inRow(call.row), std::nullopt);
}

void Destinations::reroute(const RouteId& route)
{
    Call* const call = callOn(route);
    if (!call || (call->attempt && call->attempt != route))
        return;
    if (call->attempt)
        m_unit.router().release(*call->attempt, oidOf(Cause::NormalClearing));
    attempt(*call);
}

void Destinations::routeCleared(const RouteId& route, const snmp::Oid& cause, bool foundNoWay)
{
    Call* const call = callOn(route);
    if (!call)
        return;
    if (isNormalClearing(cause)) {
        disconnect(*call, cause);
    } else if (call->attempt == route) {
        attemptFailed(*call, cause, foundNoWay);
    } else if (call->attempt) { // The route that it was leaving has gone first.
        leaveRoute(*call, cause);
        showRoute(*call, nullptr);
        put(*call, obj::udState, CallState::CallProceeding);
    } else {
        dropped(*call, cause);
    }
}

void Destinations::attemptFailed(Call& call, const snmp::Oid& cause, bool foundNoWay)
{
    m_unit.router().release(*std::exchange(call.attempt, std::nullopt), cause);
    call.step.stop();
    if (call.route) { // It had to move and cannot, so it is closed down (5.4.2.5).
        dropped(call, cause);
        return;
    }
    put(call, obj::udState, CallState::Failed);
    put(call, obj::udCause, cause);
    showRoute(call, nullptr);
    // Retries do not put the time-out off, or a call that nobody wants any more would try for ever.
    if (!read(call, obj::udRemembered) && !call.expiry.isActive())
        call.expiry.start(rowLifetime);
    // A unit that is nowhere to be found may yet be cabled in, and a computer restarted with a better file.
    const bool mayMend = foundNoWay || (m_unit.isReal() && liesWithSource(cause));
    if (isTemporary(cause) || (mayMend && read(call, obj::udRemembered)))
        waitToReconnect(call);
}

void Destinations::dropped(Call& call, const snmp::Oid& cause)
{
    leaveRoute(call, cause);
    showRoute(call, nullptr);
    put(call, obj::udCause, cause);
    if (!read(call, obj::udRemembered)) {
        rest(call, CallState::Failed);
        return;
    }
    put(call, obj::udState, CallState::ReadyToConnect);
    waitToReconnect(call);
}

void Destinations::leaveRoute(Call& call, const snmp::Oid& cause)
{
    if (!call.route)
        return;
    call.fedBefore = inputsFedBy(m_objects, std::exchange(call.output, noPin));
    for (const Pin& input : call.fedBefore)
        connect(m_objects, input, noPin);
    m_unit.router().release(*std::exchange(call.route, std::nullopt), cause);
    call.counting.stop();
}

void Destinations::disconnect(Call& call, const snmp::Oid& cause)
{
    if (call.attempt)
        m_unit.router().release(*std::exchange(call.attempt, std::nullopt), cause);
    leaveRoute(call, cause);
    showRoute(call, nullptr);
    put(call, obj::udCause, cause);
    rest(call, CallState::Disconnected);
}

} // namespace signalbox::reference
