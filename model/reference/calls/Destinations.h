#pragma once

#include "model/reference/calls/Flow.h"
#include "model/reference/unit/UnitObjects.h"

#include <functional>
#include <map>

namespace signalbox::reference {

class Unit;

/// The calls of which a unit is the destination (Part 5-1, clause 6). Destinations.cpp has the rows and the
/// rules for writing them; DestinationsConnecting.cpp connects, replaces, reroutes and clears.
class Destinations {
public:
    using RouteId = standard::RouteId;
    static constexpr std::size_t mostCalls = 1024;
    /// How long a dead row stays (6.1).
    static constexpr std::chrono::minutes rowLifetime{5};

    Destinations(Unit& unit, UnitObjects& objects) : m_unit(unit), m_objects(objects) {}

    /// The answer to a Get of unitNextCallId; nothing when the table is full.
    std::optional<QByteArray> create(Privilege privilege);
    /// Takes on rows that came from a file.
    void adopt(const std::vector<QByteArray>& ids);
    /// The inputs that each remembered call feeds, or will feed again, by its identifier.
    using Feeds = std::map<QByteArray, std::vector<Pin>>;
    Feeds rememberedFeeds() const;
    /// A route of a call that has no row.
    RouteId newRoute();

    bool owns(const ObjectKey& key) const { return m_calls.contains(key.index); }
    Refusal check(const Assignment& write, const Assignments& request, Privilege privilege) const;
    void write(const Assignments& writes);

    /// Of the call that arrives at a network port's output.
    std::optional<Privilege> privilegeOfCallAt(Pin output) const;
    /// Keeps udDestBlockId true after the connector table has been changed by hand.
    void followWires();
    /// A call that is waiting to reconnect must not come back later and undo that wire.
    void giveWayToWire(Pin input, Privilege privilege);
    void blockRemoved(BlockId block);

    void powerOff();
    void powerOn();
    /// Connects the calls that are ready without any time passing, for a plant that has just been made.
    /// `deliver` gets every message that is on a cable to its end.
    void connectAtOnce(const Feeds& feeds, const std::function<void()>& deliver);

    /// From the router. `first` is the answer to a request; later descriptions are changes at the source.
    void routeDescribed(const Flow& flow, bool first);
    /// `foundNoWay` is for a request that never reached the source's unit.
    void routeCleared(const RouteId& route, const snmp::Oid& cause, bool foundNoWay);
    void reroute(const RouteId& route);

private:
    using Cause = standard::Cause;
    using CallState = standard::CallState;

    struct Call {
        Call(Destinations& owner, snmp::Oid row, std::uint32_t reference);

        snmp::Oid row;
        std::uint32_t reference;
        std::uint8_t lastRoute = 0;
        /// The route that is on air, and where it arrives.
        std::optional<RouteId> route;
        Pin output = noPin;
        /// The route that is being found.
        std::optional<RouteId> attempt;
        BlockId preferredPort;
        /// The unit makes the connection inside, rather than the terminal (the note to 5.4.4.24).
        bool wiresItself = false;
        /// The inputs that it fed when it was dropped.
        std::vector<Pin> fedBefore;
        /// Later takes have higher numbers.
        std::uint64_t take = 0;
        /// What `step` will do.
        void (Destinations::*nextStep)(Call&) = nullptr;
        Timer step;
        Timer endTime;
        Timer counting;
        Timer expiry;
    };

    template <typename T>
    T read(const Call& call, const standard::Object<T, QByteArray>& column) const
    {
        return m_objects.get(column.inRow(call.row));
    }
    template <typename T>
    void put(const Call& call, const standard::Object<T, QByteArray>& column,
             const std::type_identity_t<T>& value)
    {
        m_objects.set(column.inRow(call.row), value);
    }

    Call& addRow(const QByteArray& id, std::uint32_t reference, Privilege privilege);
    void erase(Call& call);
    void changeState(Call& call, CallState wanted);
    void rest(Call& call, CallState state);
    CallIdentity identityOf(const Call& call) const;
    Call* callOn(const RouteId& route);
    /// noPin for a call that names none; nothing where the unit has no such input.
    std::optional<Pin> inputOf(const Call& call) const;

    void after(Call& call, Duration delay, void (Destinations::*step)(Call&));
    void arm(Call& call);
    void waitToReconnect(Call& call);
    void begin(Call& call);
    void attempt(Call& call);
    void giveUp(Call& call);
    std::optional<Cause> obstacleTo(const Call& call) const;
    void activate(Call& call);
    void takeInput(Call& call, Pin input);
    bool isWaitingFor(const Call& call, Pin input) const;
    void supersede(Call& call);
    void showRoute(const Call& call, const Flow* flow);
    void attemptFailed(Call& call, const snmp::Oid& cause, bool foundNoWay = false);
    void dropped(Call& call, const snmp::Oid& cause);
    void leaveRoute(Call& call, const snmp::Oid& cause);
    void disconnect(Call& call, const snmp::Oid& cause);
    void watchEndTime(Call& call);

    Unit& m_unit;
    UnitObjects& m_objects;
    std::map<snmp::Oid, Call> m_calls;
    std::uint32_t m_lastReference = 0;
    std::uint64_t m_takes = 0;
    std::optional<Instant> m_poweredOff;
};

} // namespace signalbox::reference
