#pragma once

#include "model/flexilink/gateway/ServedUnit.h"
#include "model/reference/Vocabulary.h"

namespace signalbox::reference {

class Unit;

/// A unit as Flexilink shows it: its SNMP agent, but with partners named by EUI-64.
class GatewayFace : public flexilink::ServedUnit, public snmp::Agent {
public:
    explicit GatewayFace(Unit& unit) : m_unit(unit) {}

    /// Called before each request is served.
    virtual void refresh() {}
    virtual void powerOff() {}

    snmp::Agent& agent() override { return *this; }
    QByteArray communityOf(Privilege privilege) const override;
    bool isReported(const snmp::Oid& name) const override;
    /// A reference unit keeps every setting anyway.
    bool setStored(const snmp::Oid& /*name*/, bool stored) override { return stored; }

    bool accepts(const QByteArray& community) const override;
    snmp::Value get(const snmp::Oid& name, const snmp::Requester& requester) override;
    std::optional<snmp::Binding> next(const snmp::Oid& name, const snmp::Requester& requester) override;
    std::optional<snmp::SetRefusal> check(const snmp::Bindings& bindings,
                                          const snmp::Requester& requester) override;
    void apply(const snmp::Bindings& bindings, const snmp::Requester& requester) override;

protected:
    Unit& unit() const { return m_unit; }

private:
    snmp::Value shown(const snmp::Oid& name, const snmp::Value& value) const;

    Unit& m_unit;
};

} // namespace signalbox::reference
