#pragma once

#include "model/reference/flexilink/GatewayFace.h"
#include "model/reference/flexilink/HardwareLists.h"

namespace signalbox::reference {

/// A unit with the hardware's profile: fewer tables and columns,
/// the maker's own, the hardware's call lists, and names that outlast a restart only if they were stored.
/// Flexilink sets one object at a time, and so does this.
class HardwareFace final : public GatewayFace {
public:
    explicit HardwareFace(Unit& unit);

    void refresh() override;
    void powerOff() override;
    bool isReported(const snmp::Oid& name) const override;
    bool setStored(const snmp::Oid& name, bool stored) override;

    snmp::Value get(const snmp::Oid& name, const snmp::Requester& requester) override;
    std::optional<snmp::Binding> next(const snmp::Oid& name, const snmp::Requester& requester) override;
    std::optional<snmp::SetRefusal> check(const snmp::Bindings& bindings,
                                          const snmp::Requester& requester) override;
    void apply(const snmp::Bindings& bindings, const snmp::Requester& requester) override;

private:
    Privilege privilegeOf(const snmp::Requester& requester) const;
    bool isShown(const ObjectKey& key) const;

    HardwareLists m_lists;
    std::map<snmp::Oid, snmp::Value> m_view;
    /// For each setting that can be stored: its value in the file, and what a restart gives it.
    std::map<ObjectKey, snmp::Value> m_factory;
    std::map<ObjectKey, snmp::Value> m_flash;
};

} // namespace signalbox::reference
