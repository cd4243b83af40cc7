#include "model/flexilink/Client.h"

#include "model/flexilink/Session.h"

namespace signalbox::flexilink {

std::unique_ptr<snmp::Session> Client::open(const snmp::Endpoint& gateway,
                                            std::optional<standard::Eui64> unit,
                                            const snmp::SessionOptions& options)
{
    std::shared_ptr<Link> link = m_links.value(gateway).lock();
    if (!link) {
        link = std::make_shared<Link>(m_clock, gateway);
        m_links.insert(gateway, link);
    }
    return std::make_unique<Session>(m_clock, std::move(link), unit, options);
}

} // namespace signalbox::flexilink
