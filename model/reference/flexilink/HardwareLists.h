#pragma once

#include "model/reference/Vocabulary.h"
#include "snmp/Clock.h"

#include <deque>
#include <map>

namespace signalbox::reference {

class Unit;

/// Shows and changes a unit's calls as Flexilink hardware does.
/// An output has a row in the source list and an input one in the destination list, under an identifier
/// that the source owns. The identifier that a terminal writes to lasts only until the call has connected,
/// and shows state 15 for a moment before it goes.
class HardwareLists {
public:
    /// Gives each output an importance, if the file has not.
    explicit HardwareLists(Unit& unit);

    /// Twelve octets. There is no row until udDestBlockId is written.
    QByteArray handOutCallId();
    Assignments rows();
    Refusal check(const Assignment& write, Privilege privilege) const;
    void apply(const Assignment& write);
    /// Calls to important outputs, and only those, come back by themselves.
    void followImportance();

private:
    /// One of the unit's own calls, by its row in the standard's destination list.
    struct Temporary {
        snmp::Oid row;
        std::optional<Instant> transferred;
    };

    int importanceAt(BlockId output) const;
    /// The index of the source-list row by which that call is shown.
    std::optional<snmp::Oid> sourceRowFor(const snmp::Oid& row) const;
    /// The unit's own calls that a source-list row stands for.
    std::vector<snmp::Oid> callsShownAt(const snmp::Oid& sourceRow) const;
    /// Every call in the network that a row of this unit's destination list stands for.
    std::vector<std::pair<Unit*, snmp::Oid>> callsFedBy(const snmp::Oid& destinationRow) const;
    Refusal checkNewRow(const Assignment& write, Privilege privilege) const;
    void addTemporaryRows(Assignments& rows);

    Unit& m_unit;
    std::deque<snmp::Oid> m_handedOut;
    std::map<snmp::Oid, Temporary> m_temporary;
};

} // namespace signalbox::reference
