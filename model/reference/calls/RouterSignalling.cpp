#include "model/reference/Unit.h"
#include "model/reference/calls/Router.h"

#include <algorithm>

namespace signalbox::reference {

using standard::signalling::Element;
using standard::signalling::ElementType;
using standard::signalling::MessageClass;
using standard::signalling::MessageType;

namespace {

constexpr int mostCallsOnTrunk = 1024;

/// NetworkData carries a change to a flow that is already there.
standard::signalling::Message networkData(const standard::RouteId& route, std::vector<Element> elements)
{
    return {.type = MessageType::NetworkData, .fixedPart = route.encode(), .elements = std::move(elements)};
}

} // namespace

void Router::send(BlockId port, const Message& message)
{
    m_unit.networkPorts().send(port, message);
}

void Router::sendClearDown(BlockId port, const RouteId& route, const snmp::Oid& cause, bool tryAnotherRoute)
{
    Message message = Message::clearDown(0, route); // The link gives it its serial number.
    if (standard::causeFromOid(cause) != Cause::NormalClearing)
        message.elements.push_back(Element::ofCause(cause, tryAnotherRoute));
    send(port, message);
}

bool Router::forward(Flow& flow, BlockId preferredPort)
{
    const auto ways = m_unit.networkPorts().waysTo(flow.source.unit, flow.portsTried);
    flow.hasSeenEverywhere = flow.hasSeenEverywhere && ways.areAll;
    if (ways.ports.empty())
        return false;
    const BlockId onlyPort = ways.ports.size() == 1 ? ways.ports.front() : BlockId();
    for (const BlockId port : {preferredPort, ways.direct, m_search.takeHint(flow.route), onlyPort}) {
        if (std::ranges::count(ways.ports, port) > 0) {
            requestBy(flow, port);
            return true;
        }
    }
    flow.output = noPin;
    show(flow);
    m_search.begin(flow.route, flow.source, flow.portsTried);
    return true;
}

void Router::searchEnded(const RouteId& route, BlockId port, bool hasSeenEverywhere)
{
    const auto flow = std::ranges::find_if(
        m_flows, [&](const Flow& each) { return each.output == noPin && each.route == route; });
    if (flow == m_flows.end())
        return;
    flow->hasSeenEverywhere = flow->hasSeenEverywhere && hasSeenEverywhere;
    if (port.isNull() || !forward(*flow, port))
        removeFlow(*flow, standard::oidOf(noWayFor(*flow)), true);
    m_unit.propagate();
}

Router::Cause Router::noWayFor(const Flow& flow)
{
    return flow.hasSeenEverywhere ? Cause::UnallocatedNumber : Cause::NoRouteToDestination;
}

void Router::requestBy(Flow& flow, BlockId port)
{
    flow.portsTried.insert(port);
    flow.output = {port, freeOutput(port)};
    std::vector elements{Element{ElementType::CalledAddress, flow.calledAddress}, Element::ofFlow({}),
                         Element::ofNumber(ElementType::RouteMetric, flow.links + 1, 2)};
    std::ranges::copy(flow.identity.elements(), std::back_inserter(elements));
    send(port, Message::findRoute(MessageClass::Request, flow.route, std::move(elements)));
    show(flow);
}

void Router::receive(BlockId port, const Message& message)
{
    if (message.type == searchType)
        return m_search.receive(port, message);
    const auto route = message.route();
    constexpr std::array understood{MessageType::FindRoute, MessageType::ClearDown, MessageType::NetworkData};
    if (!route || std::ranges::count(understood, message.type) == 0)
        return;
    const auto named = [&](const Leg& leg) { return leg.input.block == port && leg.route == *route; };
    const auto arrivesThere = std::ranges::find_if(
        m_flows, [&](const Flow& flow) { return flow.output.block == port && flow.route == *route; });
    const auto leavesThere = std::ranges::find_if(
        m_flows, [&](const Flow& flow) { return std::ranges::any_of(flow.legs, named); });

    // A message about a route that is not here has crossed with our own ClearDown, and needs no answer.
    if (message.type == MessageType::FindRoute && message.messageClass == MessageClass::Request) {
        if (leavesThere == m_flows.end())
            onRequest(port, message);
    } else if (arrivesThere != m_flows.end()) {
        if (message.type == MessageType::ClearDown)
            onClearedUpstream(*arrivesThere, message);
        else if (message.find(ElementType::Cause))
            askToMove(*arrivesThere, std::nullopt);
        else
            onDescribed(*arrivesThere, message);
    } else if (leavesThere != m_flows.end() && message.type == MessageType::ClearDown) {
        removeLegs(*leavesThere, named, message.cause(), false);
    } else if (leavesThere != m_flows.end()) {
        std::ranges::find_if(leavesThere->legs, named)->identity = CallIdentity::in(message);
        followLegs(*leavesThere);
    }
    m_unit.propagate();
}

void Router::onRequest(BlockId port, const Message& message)
{
    const Leg leg{*message.route(), {port, freeInput(port)}, CallIdentity::in(message), m_unit.clock().now()};
    const Element* const called = message.find(ElementType::CalledAddress);
    const auto source = SourceAddress::decode(called ? called->value : QByteArray());
    const bool isHere = source && m_unit.introduction().answersTo(source->unit);
    std::optional<Cause> refusal;
    if (!source)
        refusal = Cause::InvalidNumberFormat;
    else if (!m_unit.networkPorts().admitsCalls(port))
        refusal = Cause::NoRouteToDestination;
    else if (m_unit.networkPorts().at(port).isTrunk() && leg.input.number > mostCallsOnTrunk)
        refusal = Cause::NoChannelAvailable;
    else if (isHere)
        refusal = acceptAtSource(*source, leg);
    else
        refusal = acceptInTransit(*source, leg, message);
    // Another route can help, unless the address is at fault.
    if (refusal)
        sendClearDown(port, leg.route, standard::oidOf(*refusal),
                      source && (!isHere || refusal == Cause::NoRouteToDestination));
}

std::optional<Router::Cause> Router::acceptAtSource(const SourceAddress& source, const Leg& leg)
{
    const Block* const block = m_unit.block(source.block);
    if (!block || block->pins().outputs == 0)
        return Cause::UnallocatedNumber;
    auto flow = std::ranges::find_if(m_flows, [&](const Flow& each) {
        return each.role == Flow::Role::Source && each.source.block == source.block;
    });
    if (flow == m_flows.end()) {
        flow = m_flows.insert(flow, {.role = Flow::Role::Source,
                                     .source = source,
                                     .output = {source.block, 1},
                                     .connected = true,
                                     .multicastRoute = {m_unit.identifier(), source.block.value}});
        followSource(*flow);
    }
    addLeg(*flow, leg);
    return std::nullopt;
}

std::optional<Router::Cause> Router::acceptInTransit(const SourceAddress& source, const Leg& leg,
                                                     const Message& message)
{
    // A unit may call itself, and then its request comes straight back along the cable.
    const BlockId port = leg.input.block;
    const bool turnsBack = m_unit.networkPorts().at(port).partner()->answersTo(source.unit);
    if (carries(leg.route) || leg.route.owner == m_unit.identifier())
        return Cause::RoutingError;
    for (Flow& flow : m_flows) {
        if (isJoinable(flow, source) && (flow.output.block != port || turnsBack)) {
            addLeg(flow, leg);
            return std::nullopt;
        }
    }

    const Element* const metric = message.find(ElementType::RouteMetric);
    // One cable cannot tell two routes of the same name apart, so one that turns back takes a name of ours.
    Flow flow{.source = source,
              .route = turnsBack ? m_unit.destinations().newRoute() : leg.route,
              .calledAddress = message.find(ElementType::CalledAddress)->value,
              .identity = leg.identity,
              .legs = {leg},
              .links = metric ? metric->number().value_or(0) : 0,
              .portsTried = turnsBack ? std::set<BlockId>() : std::set{port},
              .since = leg.since};
    if (!forward(flow))
        return noWayFor(flow);
    m_flows.push_back(std::move(flow));
    return std::nullopt;
}

void Router::addLeg(Flow& flow, const Leg& leg)
{
    flow.legs.push_back(leg);
    if (flow.connected)
        describeTo(leg, flow, true);
    followLegs(flow);
}

void Router::followLegs(Flow& flow)
{
    CallIdentity joined = flow.legs.front().identity;
    for (const Leg& leg : flow.legs)
        joined = joined.joinedWith(leg.identity);
    passIdentityUp(flow, joined);
    show(flow);
}

void Router::passIdentityUp(Flow& flow, const CallIdentity& identity)
{
    if (std::exchange(flow.identity, identity) != identity && flow.role != Flow::Role::Source)
        send(flow.output.block, networkData(flow.route, identity.elements()));
}

void Router::describeTo(const Leg& leg, const Flow& flow, bool asResponse)
{
    std::vector elements{Element::ofDataType(flow.format.toOid()),
                         Element::ofText(ElementType::SourceName, flow.sourceName), flow.onwards.toElement()};
    if (asResponse) {
        elements.push_back(Element::ofFlow({}));
        elements.push_back(Element::ofMulticastRoute(flow.multicastRoute));
    }
    send(leg.input.block, asResponse ? Message::findRoute(MessageClass::Response, leg.route, elements)
                                     : networkData(leg.route, elements));
}

void Router::onDescribed(Flow& flow, const Message& message)
{
    auto circuit = Circuit::in(message);
    if (!circuit) {
        sendClearDown(flow.output.block, flow.route, standard::oidOf(Cause::InvalidMessage));
        return removeFlow(flow, standard::oidOf(Cause::InvalidMessage));
    }
    circuit->timing = std::max(circuit->timing, m_unit.networkPorts().at(flow.output.block).timing());
    if (const Element* const shared = message.find(ElementType::MulticastRoute))
        flow.multicastRoute = shared->route().value_or(RouteId());
    const Element* const type = message.find(ElementType::DataType);
    const Element* const name = message.find(ElementType::SourceName);
    flow.format = AudioFormat::fromOid(type ? type->dataType().value_or(snmp::Oid()) : snmp::Oid())
                      .value_or(AudioFormat());
    flow.sourceName = name ? UnitObjects::shortened(name->text()) : QString();
    const Circuit before = std::exchange(flow.circuit, *circuit);
    if (!flow.connected || before.label != circuit->label || before.shape != circuit->shape) {
        flow.receiver.reset();
        flow.onwards.label = labelFor(flow);
    }
    followCircuit(flow);

    const bool first = !std::exchange(flow.connected, true);
    if (first)
        flow.since = m_unit.clock().now();
    for (Leg& leg : flow.legs) {
        leg.since = first ? flow.since : leg.since;
        describeTo(leg, flow, first);
    }
    const bool endsHere = flow.role == Flow::Role::Destination;
    if (endsHere)
        listenTo(flow);
    show(flow);
    if (endsHere)
        m_unit.destinations().routeDescribed(flow, first);
}

void Router::followPorts()
{
    for (Flow& flow : m_flows) {
        if (!flow.connected || !followCircuit(flow))
            continue;
        for (const Leg& leg : flow.legs)
            describeTo(leg, flow, false);
    }
}

void Router::onClearedUpstream(Flow& flow, const Message& message)
{
    const Element* const cause = message.find(ElementType::Cause);
    const bool tryAnother = !flow.connected && cause && cause->triesAnotherRoute();
    if (!tryAnother)
        return removeFlow(flow, message.cause());
    if (standard::causeFromOid(message.cause()) == Cause::NoRouteToDestination)
        flow.hasSeenEverywhere = false;
    if (!forward(flow))
        removeFlow(flow, standard::oidOf(noWayFor(flow)), true);
}

void Router::askToMove(const Flow& flow, std::optional<BlockId> onlyPort)
{
    for (const Leg& leg : flow.legs) {
        if (!onlyPort || leg.input.block == *onlyPort)
            send(leg.input.block, networkData(leg.route, {Element::ofCause(Cause::NetworkOutOfOrder, true)}));
    }
    if (flow.role == Flow::Role::Destination && !onlyPort)
        m_unit.destinations().reroute(RouteId(flow.route));
}

} // namespace signalbox::reference
