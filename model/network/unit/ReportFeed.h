#pragma once

#include <QObject>

namespace signalbox::network {

class Unit;

/// Takes a Flexilink unit's status reports into its picture. They carry no levels, and it says so.
/// It does nothing while the unit is reached by SNMP.
class ReportFeed : public QObject {
public:
    ReportFeed(Unit& unit, bool subscribe);

private:
    void followSession();

    Unit& m_unit;
    bool m_subscribe;
    bool m_spokeFlexilink = false;
};

} // namespace signalbox::network
