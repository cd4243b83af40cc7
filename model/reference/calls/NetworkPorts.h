#pragma once

#include "model/reference/calls/NetworkPort.h"

#include <map>
#include <set>
#include <vector>

namespace signalbox::reference {

/// A unit's network ports. All that it knows of the network comes through them.
class NetworkPorts {
public:
    explicit NetworkPorts(Unit& unit) : m_unit(unit) {}

    void add(BlockId id) { m_ports.try_emplace(id, m_unit, id); }
    /// Any other block id is passed over.
    void remove(BlockId id);
    bool contains(BlockId id) const { return m_ports.contains(id); }
    const NetworkPort& at(BlockId id) const { return m_ports.at(id); }
    /// The first that has no link.
    std::optional<BlockId> firstFree(const std::set<BlockId>& reserved) const;

    /// A null id is for a unit that has no ports to show.
    void plug(BlockId id, std::shared_ptr<Link> link);
    void unplug(const Link& link);
    int linkCount() const { return m_linkCount; }
    Duration longestDelay() const;

    bool admitsCalls(BlockId id) const { return contains(id) && at(id).admitsCalls(); }
    /// Whether a port is up to another unit with this one's identifier.
    bool hasTwinOf(const Greeting& unit) const;
    void send(BlockId id, const standard::signalling::Message& message);

    struct Ways {
        /// Those that take new calls and might lead there, in order.
        std::vector<BlockId> ports;
        /// The first whose partner is that unit; or null.
        BlockId direct;
        /// False if the unit might be behind a port that is down or barred.
        bool areAll = true;
    };
    Ways waysTo(const standard::UnitLocator& unit, const std::set<BlockId>& excluded) const;

    static Refusal check(const Assignment& write);
    void write(const Assignments& writes);
    void review();
    void supervise();

private:
    Unit& m_unit;
    std::map<BlockId, NetworkPort> m_ports;
    int m_linkCount = 0;
};

} // namespace signalbox::reference
