#pragma once

#include "model/flexilink/wire/Management.h"
#include "model/standard/Types.h"
#include "model/standard/codec/Eui64.h"
#include "snmp/Agent.h"

namespace signalbox::flexilink {

/// A unit behind a gateway: an SNMP agent's objects, and the little more that Flexilink needs.
class ServedUnit {
public:
    ServedUnit() = default;
    virtual ~ServedUnit() = default;
    Q_DISABLE_COPY_MOVE(ServedUnit)

    virtual snmp::Agent& agent() = 0;
    /// The community by which the agent knows a privilege. Above the listener's, it is the password too.
    /// Empty where the unit lacks that level.
    virtual QByteArray communityOf(standard::Privilege privilege) const = 0;
    /// Whether status reports carry the object.
    virtual bool isReported(const snmp::Oid& /*name*/) const { return true; }
    /// Keeps the object's present value through restarts, or no longer does. False where it cannot be kept.
    virtual bool setStored(const snmp::Oid& /*name*/, bool /*stored*/) { return false; }
};

/// The network to which a gateway leads.
class ServedNetwork {
public:
    ServedNetwork() = default;
    virtual ~ServedNetwork() = default;
    Q_DISABLE_COPY_MOVE(ServedNetwork)

    /// Nothing while the gateway is switched off.
    virtual std::optional<standard::Eui64> gateway() const = 0;
    /// Null where there is no route to it. Asked afresh for each request, and not kept.
    virtual ServedUnit* reach(standard::Eui64 unit) = 0;
};

/// The response to a Get, a GetNext or either Set, made with the given privilege.
ManagementMessage answer(ServedUnit& unit, const ManagementMessage& request, standard::Privilege privilege,
                         const snmp::Endpoint& from);

} // namespace signalbox::flexilink
