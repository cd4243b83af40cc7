#include "model/network/unit/ReportFeed.h"

#include "model/flexilink/Session.h"
#include "model/network/unit/Unit.h"

namespace signalbox::network {

ReportFeed::ReportFeed(Unit& unit, bool subscribe) : m_unit(unit), m_subscribe(subscribe)
{
    connect(&unit, &Unit::notified, this, [this](const snmp::Notification& notification) {
        if (m_spokeFlexilink && notification.trap == flexilink::statusReportOid())
            m_unit.takeUnasked(notification.bindings);
    });
    // A unit that is lost may be found again at an address of the other kind.
    connect(&unit, &Unit::statusChanged, this, &ReportFeed::followSession);
    followSession();
}

void ReportFeed::followSession()
{
    auto* const session = qobject_cast<flexilink::Session*>(&m_unit.session());
    if (session && m_subscribe)
        session->subscribe();
    if (std::exchange(m_spokeFlexilink, session != nullptr) != (session != nullptr))
        m_unit.setMetering(session ? Metering::None : Metering::Waiting);
}

} // namespace signalbox::network
