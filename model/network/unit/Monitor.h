#pragma once

#include "snmp/Session.h"

#include <QObject>

namespace signalbox::network {

class Unit;

/// Keeps one unit's picture fresh by polling, and notices when the unit is lost, returns or restarts.
class Monitor : public QObject {
public:
    /// Polling is spread by the size of the whole network, which `networkObjects` follows.
    Monitor(Unit& unit, const std::size_t& networkObjects);

private:
    /// A walk that is repeated. Its next round is timed from the end of the last,
    /// so a slow unit is asked less.
    struct Survey {
        std::vector<snmp::Oid> roots;
        std::function<Duration()> period;
        Timer timer;
        bool running = false;
    };

    void pulse();
    void takePulse(const snmp::Reply& reply, Instant asked);
    void nameSlowness();
    void run(Survey& survey, std::size_t root, Instant began);
    void readPrivateObjects();
    void recover();
    Duration paced(Duration delay) const;
    Duration fullPeriod() const;
    Duration routingPeriod() const;

    Unit& m_unit;
    const std::size_t& m_networkObjects;
    Timer m_pulse;
    Survey m_full;
    Survey m_routing;
    Timer m_private;
    bool m_readingPrivate = false;
    int m_silentPulses = 0; ///< Since any request was last answered in full.
    bool m_recovering = false;
};

} // namespace signalbox::network
