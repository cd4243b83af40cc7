#pragma once

#include "model/audio/Rack.h"
#include "model/reference/calls/CellSwitch.h"
#include "model/reference/calls/Flow.h"
#include "model/reference/calls/RouteSearch.h"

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

    Router(Unit& unit, const standard::CellFormat& cells) : m_unit(unit), m_cells(cells), m_search(unit) {}
    ~Router();
    Q_DISABLE_COPY_MOVE(Router)

    /// For the unit's own calls. Unless it fails at once, Destinations hears how a request ends.
    std::optional<Cause> request(const RouteId& route, const QByteArray& calledAddress,
                                 const CallIdentity& identity, BlockId preferredPort);
    void identify(const RouteId& route, const CallIdentity& identity);
    void release(const RouteId& route, const snmp::Oid& cause);
    const Flow* arriving(const RouteId& route) const;

    void receive(BlockId port, const standard::signalling::Message& message);
    /// Whether a request of this name has been here.
    bool carries(const RouteId& route) const;
    /// Whether the source passes through here, by a route that a new call from that port may join.
    bool canSupply(const standard::SourceAddress& source, BlockId port) const;
    /// A null port means that there is no way.
    void searchEnded(const RouteId& route, BlockId port, bool hasSeenEverywhere);
    /// Tells the units downstream where a route has become barred, or is so no longer.
    void followPorts();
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
    const std::shared_ptr<CellSwitch>& cellSwitch() const { return m_switch; }
    /// At a network port's output, for a call that ends here.
    std::optional<Stream> streamAt(Pin output) const;
    void supervise();
    /// How long a destination waits for the network.
    Duration answerTimeout() const;

private:
    using Message = standard::signalling::Message;
    using SourceAddress = standard::SourceAddress;

    /// Whether it is this source in transit, by a route that crosses no barred or closing port.
    bool isJoinable(const Flow& flow, const SourceAddress& source) const;
    int freeInput(BlockId port) const;
    int freeOutput(BlockId port) const;
    /// Sends the request on by the best port that has not been tried, or begins to search for that.
    /// False if none is left.
    bool forward(Flow& flow, BlockId preferredPort = {});
    void requestBy(Flow& flow, BlockId port);
    /// Why forward() has failed.
    static Cause noWayFor(const Flow& flow);
    void show(const Flow& flow);
    bool dropUnansweredRequests();
    void send(BlockId port, const Message& message);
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
    std::optional<Cause> acceptAtSource(const SourceAddress& source, const Leg& leg);
    std::optional<Cause> acceptInTransit(const SourceAddress& source, const Leg& leg, const Message& message);
    void onDescribed(Flow& flow, const Message& message);
    void onClearedUpstream(Flow& flow, const Message& message);
    void describeTo(const Leg& leg, const Flow& flow, bool asResponse);

    /// True if anything that destinations are told of has changed.
    bool followSource(Flow& flow);
    /// True if the circuit that the units downstream should know has changed.
    bool followCircuit(Flow& flow);
    Label labelFor(const Flow& flow);
    /// True if it has made a new receiver.
    bool listenTo(Flow& flow);
    void switchCells();
    QString sourceNameOf(BlockId block) const;

    Unit& m_unit;
    standard::CellFormat m_cells;
    std::list<Flow> m_flows;
    RouteSearch m_search;
    /// Shared with the links and the senders, which may outlast the unit on other threads.
    std::shared_ptr<CellSwitch> m_switch = std::make_shared<CellSwitch>();
    Label m_lastLabel = 0;
    /// Calls that have been released, whose receivers are fed for as long as they take to fade out.
    struct Fading {
        BlockId port;
        Label label;
        std::shared_ptr<CellReceiver> receiver;
        Instant until;
    };
    std::vector<Fading> m_fading;
};

} // namespace signalbox::reference
