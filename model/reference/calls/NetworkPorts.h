#pragma once

#include "model/reference/Vocabulary.h"
#include "snmp/Clock.h"

#include <map>
#include <memory>
#include <set>
#include <vector>

namespace signalbox::reference {

class Unit;
struct Cable;

/// A unit's network ports and their states (Part 5-1, 5.4.2).
class NetworkPorts {
public:
    explicit NetworkPorts(Unit& unit) : m_unit(unit) {}

    void add(BlockId id);
    /// Takes its cable away too. Any other block id is passed over.
    void remove(BlockId id);
    bool contains(BlockId id) const { return m_ports.contains(id); }
    /// The first that has no cable.
    std::optional<BlockId> firstFree(const std::set<BlockId>& reserved) const;

    void plug(BlockId id, std::shared_ptr<Cable> cable);
    std::shared_ptr<Cable> cableIn(BlockId id) const;
    std::vector<std::shared_ptr<Cable>> cables() const;
    void linkChanged(BlockId id);
    bool wantsLink(BlockId id) const;
    bool admitsCalls(BlockId id) const;

    static Refusal check(const Assignment& write);
    void write(const Assignments& writes);

private:
    enum class Mode {
        Open,
        Closing,   ///< Waiting for its calls to leave.
        Relinking, ///< Down for a moment, on the way back to Open.
        Disabled,
    };
    struct Port {
        Port(Clock& clock, std::function<void()> look) : timer(clock, std::move(look)) {}

        std::shared_ptr<Cable> cable;
        Mode mode = Mode::Open;
        Mode afterClosing = Mode::Disabled;
        bool wasEmpty = false;
        Timer timer;
    };

    void request(BlockId id, standard::PortState state);
    void enter(BlockId id, Mode mode);
    void look(BlockId id);
    void show(BlockId id);

    Unit& m_unit;
    std::map<BlockId, Port> m_ports;
};

} // namespace signalbox::reference
