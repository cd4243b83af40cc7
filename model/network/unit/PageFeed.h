#pragma once

#include "model/standard/codec/StatusPage.h"
#include "snmp/Session.h"

#include <QObject>

#include <array>
#include <map>

namespace signalbox::network {

class Unit;

/// Keeps up one unit's status subscriptions, and takes its pages into the picture and the levels.
class PageFeed : public QObject {
public:
    /// Block pages are spread by the size of the whole network, which `networkObjects` follows.
    PageFeed(Unit& unit, int fastRate, const std::size_t& networkObjects);
    /// Ends the subscriptions, without waiting to hear that they have ended.
    ~PageFeed() override;

private:
    struct Group {
        standard::PageGroup group;
        int rate = 0; ///< As last granted.
        bool asking = false;
        bool refused = false;
        Instant renewAt;
        std::optional<std::uint32_t> newestPage;
    };

    void review();
    void nameOddities();
    void startAfresh();
    int wantedRate(standard::PageGroup group) const;
    void subscribe(Group& group, int rate);
    snmp::Binding subscription(const Group& group, int rate) const;
    void takePages(const snmp::Notification& notification);
    bool isSparing() const;
    /// Notes the page's values as taken, and tells whether they had been already.
    bool repeatsValues(standard::PageGroup group, const snmp::Binding& binding,
                       const standard::StatusPage& page);
    void rereadFormatMap();

    Unit& m_unit;
    int m_fastRate;
    const std::size_t& m_networkObjects;
    std::array<Group, 3> m_groups;
    Timer m_review;
    std::optional<Instant> m_levelsDueBy;
    std::optional<Instant> m_lastMalformed;
    Instant m_formatMapReadAt;
    bool m_wasOnline = true;
    /// A digest of each page as last taken, by group, number and block. Any other change empties it.
    std::map<std::tuple<standard::PageGroup, int, standard::BlockId>, std::size_t> m_taken;
    bool m_isTaking = false;
};

} // namespace signalbox::network
