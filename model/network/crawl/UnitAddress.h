#pragma once

#include "model/standard/codec/Eui64.h"
#include "snmp/Endpoint.h"
#include "snmp/Result.h"

namespace signalbox::network {

/// Where a person says that a unit is.
struct UnitAddress {
    QString host; ///< A name, or an IP address without brackets.
    quint16 port = snmp::standardPort;
    /// The host is then a gateway, and the unit is `behindGateway`, or else the gateway itself.
    bool isFlexilink = false;
    std::optional<standard::Eui64> behindGateway;

    /// "host", "host:port", "[v6]:port", a bare IPv6 address, or "flexilink://host[:port][/EUI-64]".
    static Result<UnitAddress> parse(const QString& text);
    /// Unset while the host is a name.
    std::optional<snmp::Endpoint> endpoint() const;
    QString toString() const;
};

} // namespace signalbox::network
