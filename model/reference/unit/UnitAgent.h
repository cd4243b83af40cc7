#pragma once

#include "model/reference/Vocabulary.h"
#include "model/reference/unit/Connectors.h"
#include "snmp/Agent.h"

namespace signalbox::reference {

class Unit;

/// A unit's face to SNMP: it applies the catalogue's rules,
/// and hands each write to the part that it concerns.
class UnitAgent final : public snmp::Agent {
public:
    explicit UnitAgent(Unit& unit) : m_unit(unit) {}

    bool accepts(const QByteArray& community) const override;
    std::optional<snmp::Engine> engine() const override;
    snmp::Value get(const snmp::Oid& name, const snmp::Requester& requester) override;
    std::optional<snmp::Binding> next(const snmp::Oid& name, const snmp::Requester& requester) override;
    snmp::Bindings following(const snmp::Oid& name, std::size_t count,
                             const snmp::Requester& requester) override;
    std::optional<snmp::SetRefusal> check(const snmp::Bindings& bindings,
                                          const snmp::Requester& requester) override;
    void apply(const snmp::Bindings& bindings, const snmp::Requester& requester) override;

private:
    std::optional<Privilege> privilegeOf(const snmp::Requester& requester) const;
    Assignments assignmentsIn(const snmp::Bindings& bindings) const;
    Refusal checkObject(const Assignment& write, const Assignments& request, Privilege privilege) const;
    Wires wiresAskedFor(const Assignments& request) const;
    Refusal checkWire(Pin input, const Wires& asked, Privilege privilege) const;

    Unit& m_unit;
};

} // namespace signalbox::reference
