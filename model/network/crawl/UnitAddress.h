#pragma once

#include "snmp/Endpoint.h"
#include "snmp/Result.h"

namespace signalbox::network {

/// Where a person says that a unit is.
struct UnitAddress {
    QString host; ///< A name, or an IP address without brackets.
    quint16 port = snmp::standardPort;

    /// "host", "host:port", "[v6]:port" or a bare IPv6 address.
    static Result<UnitAddress> parse(const QString& text);
    /// Unset while the host is a name.
    std::optional<snmp::Endpoint> endpoint() const;
    QString toString() const;
};

} // namespace signalbox::network
