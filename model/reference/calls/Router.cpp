#include "model/reference/calls/Router.h"

#include "model/reference/Unit.h"
#include "model/reference/calls/FlowRows.h"

#include <algorithm>

namespace signalbox::reference {

using standard::CallState;

namespace {

int lowestNumberNotIn(const std::set<int>& taken)
{
    int number = 1;
    while (taken.contains(number))
        ++number;
    return number;
}

auto findArriving(auto& flows, const standard::RouteId& route)
{
    return std::ranges::find_if(
        flows, [&](const Flow& flow) { return flow.role == Flow::Role::Destination && flow.route == route; });
}

/// Calls `act` for each flow; it may remove that flow, and Destinations may then remove others.
void forEachFlow(std::list<Flow>& flows, const std::function<void(Flow&)>& act)
{
    std::vector<std::tuple<Flow::Role, standard::RouteId, Pin>> names;
    for (const Flow& flow : flows)
        names.emplace_back(flow.role, flow.route, flow.output);
    for (const auto& name : names) {
        const auto flow = std::ranges::find(
            flows, name, [](const Flow& each) { return std::tuple(each.role, each.route, each.output); });
        if (flow != flows.end())
            act(*flow);
    }
}

} // namespace

Router::~Router()
{
    m_switch->setTable({}); // Its links lead to other switches, and those back to this.
}

std::optional<Router::Cause> Router::request(const RouteId& route, const QByteArray& calledAddress,
                                             const CallIdentity& identity, BlockId preferredPort)
{
    const auto source = SourceAddress::decode(calledAddress);
    if (!source)
        return Cause::InvalidNumberFormat;
    Flow flow{.role = Flow::Role::Destination,
              .source = *source,
              .route = route,
              .calledAddress = calledAddress,
              .identity = identity};
    if (!forward(flow, preferredPort))
        return Cause::NoRouteToDestination;
    m_flows.push_back(std::move(flow));
    return std::nullopt;
}

void Router::identify(const RouteId& route, const CallIdentity& identity)
{
    if (const auto flow = findArriving(m_flows, route); flow != m_flows.end())
        passIdentityUp(*flow, identity);
}

void Router::release(const RouteId& route, const snmp::Oid& cause)
{
    if (const auto flow = findArriving(m_flows, route); flow != m_flows.end()) {
        sendClearDown(flow->output.block, route, cause);
        hideFlow(m_unit.objects(), *flow);
        if (flow->receiver)
            m_fading.push_back({flow->output.block, flow->circuit.label, flow->receiver,
                                m_unit.clock().now() + 10 * audio::tickLength});
        m_flows.erase(flow);
    }
}

const Flow* Router::arriving(const RouteId& route) const
{
    const auto flow = findArriving(m_flows, route);
    return flow == m_flows.end() ? nullptr : &*flow;
}

bool Router::carries(const RouteId& route) const
{
    return std::ranges::any_of(m_flows, [&](const Flow& flow) {
        return (flow.role != Flow::Role::Source && flow.route == route) ||
               std::ranges::count(flow.legs, route, &Leg::route) > 0;
    });
}

bool Router::isJoinable(const Flow& flow, const SourceAddress& source) const
{
    return flow.role == Flow::Role::Transit && flow.source == source && flow.circuit.admitsCalls &&
           (flow.output == noPin || m_unit.networkPorts().admitsCalls(flow.output.block));
}

bool Router::canSupply(const SourceAddress& source, BlockId port) const
{
    return std::ranges::any_of(m_flows, [&](const Flow& flow) {
        return flow.connected && isJoinable(flow, source) && flow.output.block != port;
    });
}

bool Router::uses(BlockId port) const
{
    return std::ranges::any_of(m_flows, [&](const Flow& flow) {
        return flow.output.block == port ||
               std::ranges::any_of(flow.legs, [&](const Leg& leg) { return leg.input.block == port; });
    });
}

int Router::freeInput(BlockId port) const
{
    std::set<int> taken;
    for (const Flow& flow : m_flows) {
        for (const Leg& leg : flow.legs)
            taken.insert(leg.input.block == port ? leg.input.number : 0);
    }
    return lowestNumberNotIn(taken);
}

int Router::freeOutput(BlockId port) const
{
    std::set<int> taken;
    for (const Flow& flow : m_flows)
        taken.insert(flow.output.block == port ? flow.output.number : 0);
    return lowestNumberNotIn(taken);
}

void Router::show(const Flow& flow)
{
    const auto received = flow.receiver ? streamAt(flow.output) : std::nullopt;
    showFlow(m_unit.objects(), flow, received ? received->format : flow.format, m_unit.isSwitch());
}

void Router::removeLegs(Flow& flow, const std::function<bool(const Leg&)>& goes, const snmp::Oid& cause,
                        bool tellThem)
{
    if (std::ranges::none_of(flow.legs, goes))
        return;
    for (const Leg& leg : flow.legs) {
        if (!goes(leg))
            continue;
        if (tellThem)
            sendClearDown(leg.input.block, leg.route, cause);
        hideLeg(m_unit.objects(), leg);
    }
    std::erase_if(flow.legs, goes);
    if (!flow.legs.empty()) {
        followLegs(flow);
        return;
    }
    if (flow.role == Flow::Role::Transit)
        sendClearDown(flow.output.block, flow.route, cause);
    removeFlow(flow, cause);
}

void Router::removeFlow(Flow& flow, const snmp::Oid& cause, bool tryAnotherRoute)
{
    for (const Leg& leg : flow.legs) {
        sendClearDown(leg.input.block, leg.route, cause, tryAnotherRoute);
        hideLeg(m_unit.objects(), leg);
    }
    hideFlow(m_unit.objects(), flow);
    const bool own = flow.role == Flow::Role::Destination;
    const RouteId route = flow.route;
    // A broken route counts as the one last tick over which the receiver fades out.
    if (flow.receiver && standard::causeFromOid(cause) == Cause::NetworkOutOfOrder)
        m_unit.reportSlips(flow.output, static_cast<std::int64_t>(flow.circuit.shape.frames()), 0);
    m_flows.remove_if([&](const Flow& each) { return &each == &flow; });
    if (own)
        m_unit.destinations().routeCleared(route, cause, tryAnotherRoute);
}

Duration Router::answerTimeout() const
{
    return std::max<Duration>(std::chrono::seconds(4), 24 * m_unit.networkPorts().longestDelay());
}

bool Router::dropUnansweredRequests()
{
    // Requests that have joined each other round a ring would otherwise wait for ever.
    const auto isOverdue = [this](const Flow& flow) {
        return flow.role == Flow::Role::Transit && !flow.connected &&
               m_unit.clock().now() - flow.since > 2 * answerTimeout();
    };
    if (std::ranges::none_of(m_flows, isOverdue))
        return false;
    forEachFlow(m_flows, [&](Flow& flow) {
        if (isOverdue(flow))
            removeLegs(flow, [](const Leg&) { return true; }, standard::oidOf(Cause::TimerExpired), true);
    });
    return true;
}

void Router::evacuate(BlockId port)
{
    forEachFlow(m_flows, [&](Flow& flow) {
        askToMove(flow, flow.output.block == port ? std::nullopt : std::optional(port));
    });
}

void Router::linkLost(BlockId port)
{
    m_search.linkLost(port);
    if (!uses(port))
        return;
    const snmp::Oid cause = standard::oidOf(Cause::NetworkOutOfOrder);
    forEachFlow(m_flows, [&](Flow& flow) {
        if (flow.output.block != port)
            return removeLegs(flow, [&](const Leg& leg) { return leg.input.block == port; }, cause, false);
        flow.hasSeenEverywhere = false;
        if (flow.connected || !forward(flow))
            removeFlow(flow, cause);
    });
    m_unit.propagate();
}

void Router::blockRemoved(BlockId block)
{
    forEachFlow(m_flows, [&](Flow& flow) {
        if (flow.role == Flow::Role::Source && flow.source.block == block)
            removeFlow(flow, standard::oidOf(Cause::UnallocatedNumber));
    });
}

void Router::powerOff()
{
    m_search.clear();
    m_fading.clear();
    for (const Flow& flow : std::exchange(m_flows, {})) {
        for (const Leg& leg : flow.legs)
            hideLeg(m_unit.objects(), leg);
        hideFlow(m_unit.objects(), flow);
    }
}

Refusal Router::check(const Assignment& write, Privilege privilege) const
{
    const ObjectKey& key = write.key;
    if (key.is(obj::udConnectCount))
        return write.value.number() == 0 ? std::nullopt : Refusal(ErrorStatus::WrongValue);
    const bool state = key.is(obj::usState) || key.is(obj::udState);
    if (!state && !key.is(obj::usCause) && !key.is(obj::udCause))
        return ErrorStatus::NotWritable;

    const bool sourceList = key.def->table == &obj::unitCallSourceList;
    const bool atSource = sourceList && std::ranges::any_of(m_flows, [&](const Flow& flow) {
                              return flow.role == Flow::Role::Source &&
                                     std::ranges::count(flow.legs, key.index, sourceRowOf) > 0;
                          });
    const Privilege ofCall = m_unit.objects().get(sourceList ? obj::usPrivilege.inRow(key.index)
                                                             : obj::udPrivilege.inRow(key.index));
    if (privilege < std::max(ofCall, atSource ? Privilege::Operator : Privilege::Supervisor))
        return ErrorStatus::NoAccess;
    if (state && write.value != standard::toValue(CallState::Terminating))
        return ErrorStatus::InconsistentValue;
    return std::nullopt;
}

void Router::write(const Assignments& writes)
{
    UnitObjects& objects = m_unit.objects();
    for (const Assignment& each : writes) {
        if (!each.key.is(obj::usState) && !each.key.is(obj::udState))
            objects.set(each);
    }
    for (const Assignment& each : writes) {
        const snmp::Oid& row = each.key.index;
        forEachFlow(m_flows, [&](Flow& flow) {
            const auto leg = std::ranges::find(flow.legs, row, sourceRowOf);
            if (each.key.is(obj::usState) && leg != flow.legs.end()) {
                const auto goes = [all = flow.role == Flow::Role::Source, port = leg->input.block](
                                      const Leg& other) { return all || other.input.block == port; };
                removeLegs(flow, goes, objects.get(obj::usCause.inRow(row)), true);
            } else if (each.key.is(obj::udState) && flow.role == Flow::Role::Transit &&
                       destinationRowOf(flow) == row) {
                removeLegs(flow, [](const Leg&) { return true; }, objects.get(obj::udCause.inRow(row)), true);
            }
        });
    }
}

} // namespace signalbox::reference
