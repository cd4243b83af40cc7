#pragma once

#include "model/reference/links/Cable.h"
#include "model/standard/codec/Address.h"

#include <map>
#include <set>
#include <vector>

namespace signalbox::reference {

class Unit;

/// Which units a plant has, and how they are cabled. It is for whoever runs the plant, and for the Flexilink
/// gateway. A unit's call control never looks here: it knows only its ports.
class Fabric {
public:
    explicit Fabric(Clock& clock) : m_traffic(clock) {}

    /// False if the identifier is taken.
    bool reserve(standard::Eui64 identifier) { return m_identifiers.insert(identifier).second; }
    /// Unique in this plant only.
    standard::Eui64 newIdentifier();
    void enrol(Unit& unit);
    void withdraw(const Unit& unit);
    const std::map<standard::Eui64, Unit*>& units() const { return m_units; }
    Unit* locate(const standard::UnitLocator& locator) const;

    const std::vector<std::shared_ptr<Cable>>& cables() const { return m_cables; }
    /// A null port is for a unit that has none to show.
    Cable& add(Unit& from, standard::BlockId fromPort, Unit& to, standard::BlockId toPort);
    /// Every cable with an end for which `goes` is true.
    void remove(const std::function<bool(PortAddress)>& goes);
    CableTraffic& traffic() { return m_traffic; }

private:
    std::set<standard::Eui64> m_identifiers;
    std::uint64_t m_lastMadeUp = 0;
    std::map<standard::Eui64, Unit*> m_units;
    CableTraffic m_traffic;
    std::vector<std::shared_ptr<Cable>> m_cables;
    std::uint64_t m_cablesEver = 0;
};

} // namespace signalbox::reference
