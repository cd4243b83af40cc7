#pragma once

#include "model/flexilink/Client.h"
#include "model/network/crawl/Cabling.h"
#include "model/network/crawl/Scope.h"
#include "model/standard/objects/NetworkFile.h"
#include "snmp/Session.h"

#include <QObject>

#include <deque>

namespace signalbox::network {

class Terminal;

/// Finds units: tries seeds, follows the partners that units name, and tries again those that did not answer.
class Crawler : public QObject {
    Q_OBJECT

public:
    explicit Crawler(Terminal& terminal);
    ~Crawler() override;

    void addSeed(const UnitAddress& address);
    Result<void> widenScope(const QString& range);
    void restore(const standard::NetworkFile& picture, Duration age);
    void cancel();
    void resume();

    const Scope& scope() const { return m_scope; }
    const QStringList& seeds() const { return m_seeds; }
    CrawlProgress progress() const;
    const Topology& topology() const;
    UnitId unitAt(const UnitAddress& address) const;
    UnitId partnerOf(BlockRef port) const;

private:
    /// One address to try.
    struct Target {
        UnitAddress address;
        bool isSeed = false;
        bool inHand = false; ///< Queued, or being tried.
        bool holdsPlace = false;
        UnitId unit;
        std::optional<Unreached> failure;
        std::unique_ptr<Unit> probe;
        std::unique_ptr<Timer> patience;
        int lookup = 0; ///< Counts attempts, so that a late answer from the resolver can be told.
    };

    void want(const UnitAddress& address, bool isSeed);
    void enqueue(Target& target);
    void startQueued();
    void lookUp(Target& target);
    void contact(Target& target, const snmp::Endpoint& endpoint);
    std::unique_ptr<Unit> makeUnit(const UnitAddress& address, const snmp::Endpoint& endpoint);
    void readNext(Target& target, std::size_t root);
    void arrive(Target& target);
    void fail(Target& target, Unreached::Cause cause, const QString& suggestedRange = {});
    void conclude(Target& target);
    void leavePlace(Target& target);
    void keepFollowing(Unit& unit);
    void follow(const Unit& unit);
    void retryUnreached();
    UnitId resolve(const PartnerClaim& claim) const;
    void touch();
    bool joinsCablesNowAndThen() const;
    void announceTopology();
    void widenFor(const Unit& unit);

    Terminal& m_terminal;
    flexilink::Client m_flexilink;
    Scope m_scope;
    QStringList m_seeds;
    std::map<QString, Target> m_targets;
    std::deque<Target*> m_queue;
    std::map<UnitId, PartnerClaims> m_claims;
    int m_places;
    int m_placesTaken = 0;
    Duration m_leastRoundTrip = Duration::max();
    int m_firstAttempts = 0;
    bool m_cancelled = false;
    bool m_turnPosted = false;
    std::vector<std::unique_ptr<Unit>> m_spentProbes; ///< A session may not be destroyed by its own handler.
    Timer m_retry;
    mutable std::optional<Topology> m_topology;
    Topology m_announced;
    Timer m_announce;
};

} // namespace signalbox::network
