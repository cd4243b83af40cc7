#pragma once

#include "model/audio/Rack.h"
#include "model/reference/calls/Flow.h"

#include <functional>
#include <list>

namespace signalbox::reference {

/// A unit's part in the network: the flows that begin at it, pass through it or end at it.
/// Router.cpp keeps them, RouterSignalling.cpp answers messages, and RouterMedia.cpp carries their audio.
class Router {
public:
    using RouteId = standard::RouteId;
    using Cause = standard::Cause;
    /// A call counts once it has lasted this long (Part 5-1, 5.4.4.22).
    static constexpr std::chrono::minutes timeToCount{1};

    Router(Unit& unit, const standard::CellFormat& cells) : m_unit(unit), m_cells(cells) {}

    /// For the unit's own calls. Unless it fails at once, Destinations hears how a request ends.
    std::optional<Cause> request(const RouteId& route, const QByteArray& calledAddress,
                                 const CallIdentity& identity, BlockId preferredPort);
    void identify(const RouteId& route, const CallIdentity& identity);
    void release(const RouteId& route, const snmp::Oid& cause);
    const Flow* arriving(const RouteId& route) const;

    void receive(BlockId port, const standard::signalling::Message& message, const Circuit& circuit);
    /// The length of the route by which this source passes through here, if a new call may join it.
    std::optional<std::size_t> cablesFrom(const SourceId& source) const;
    bool uses(BlockId port) const;
    /// Asks the destination of every call through the port to find another route.
    void evacuate(BlockId port);
    void linkLost(BlockId port);
    void blockRemoved(BlockId block);
    /// Forgets every flow without a word: the neighbours see their links go down.
    void powerOff();

    /// For the source list, and for rows of calls in transit (6.3).
    Refusal check(const Assignment& write, Privilege privilege) const;
    void write(const Assignments& writes);

    /// Follows any change in the signals that the unit sends,
    /// and adds the senders and receivers to its wiring.
    void followSources(audio::Wiring& wiring);
    /// At a network port's output, for a call that ends here.
    std::optional<Stream> streamAt(Pin output) const;
    void supervise();

private:
    using Message = standard::signalling::Message;

    tl::expected<SourceId, Cause> resolve(const QByteArray& calledAddress) const;
    /// Whether it is this source in transit, by a route that crosses no barred or closing port.
    bool isJoinable(const Flow& flow, const SourceId& source) const;
    int freeInput(BlockId port) const;
    int freeOutput(BlockId port) const;
    /// Sends the request on by the best port that has not been tried.
    bool forward(Flow& flow, BlockId preferredPort = {});
    void show(const Flow& flow);
    void send(BlockId port, const Message& message, const Circuit& circuit = {});
    void sendClearDown(BlockId port, const RouteId& route, const snmp::Oid& cause,
                       bool tryAnotherRoute = false);
    void addLeg(Flow& flow, const Leg& leg);
    /// The flow goes too, with its last leg.
    void removeLegs(Flow& flow, const std::function<bool(const Leg&)>& goes, const snmp::Oid& cause,
                    bool tellThem);
    void removeFlow(Flow& flow, const snmp::Oid& cause, bool tryAnotherRoute = false);
    void followLegs(Flow& flow);
    void passIdentityUp(Flow& flow, const CallIdentity& identity);
    void askToMove(const Flow& flow, std::optional<BlockId> onlyPort);

    void onRequest(BlockId port, const Message& message);
    std::optional<Cause> acceptAtSource(const SourceId& source, const Leg& leg);
    std::optional<Cause> acceptInTransit(const SourceId& source, const Leg& leg, const Message& message);
    void onDescribed(Flow& flow, const Message& message, const Circuit& circuit);
    void onClearedUpstream(Flow& flow, const Message& message);
    void describeTo(const Leg& leg, const Flow& flow, bool asResponse);

    /// True if anything that destinations are told of has changed.
    bool followSource(Flow& flow);
    static void listenTo(Flow& flow);
    QString sourceNameOf(BlockId block) const;

    Unit& m_unit;
    standard::CellFormat m_cells;
    std::list<Flow> m_flows;
};

} // namespace signalbox::reference
