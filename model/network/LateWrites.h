#pragma once

#include "model/network/Changes.h"

#include <list>

namespace signalbox::network {

/// A network can deliver a Set, or a copy of it, after a newer one has been confirmed,
/// and SNMP cannot call it back. So where a unit's network has shown that it delays or copies,
/// the unit is watched for a few seconds after a change, and the change is made again if one of this
/// terminal's own earlier values comes back.
class LateWrites : public QObject {
public:
    static constexpr Duration watchTime{5000};

    explicit LateWrites(Terminal& terminal);

    /// A newer write to the same objects, or any action, ends the watch on a change.
    void noteAsked(const Change& change);
    void noteSent(const Change& change, bool answered);
    void noteConfirmed(const Change& change);
    void forget(UnitId unit);

private:
    struct Sent {
        UnitId unit;
        standard::Assignment value;
        Instant time;
        bool answered;
    };
    struct Watch {
        Change change;
        Instant until;
    };

    void look();
    void judge(UnitId unit);
    /// This terminal's earlier values for a watch's objects that may still be on their way.
    standard::Assignments atLarge(const Watch& watch) const;

    Terminal& m_terminal;
    std::deque<Sent> m_sent;
    std::list<Watch> m_watches;
    Timer m_look;
};

} // namespace signalbox::network
