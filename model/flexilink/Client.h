#pragma once

#include "model/standard/codec/Eui64.h"
#include "snmp/Endpoint.h"
#include "snmp/Session.h"

#include <QHash>

namespace signalbox::flexilink {

class Link;

/// Opens Flexilink sessions. Those through one gateway share a link, which ends with the last of them.
class Client {
public:
    explicit Client(Clock& clock) : m_clock(clock) {}

    /// Without a `unit`, the session is with the gateway itself.
    std::unique_ptr<snmp::Session> open(const snmp::Endpoint& gateway, std::optional<standard::Eui64> unit,
                                        const snmp::SessionOptions& options);

private:
    Clock& m_clock;
    QHash<snmp::Endpoint, std::weak_ptr<Link>> m_links;
};

} // namespace signalbox::flexilink
