#pragma once

#include "model/network/Access.h"
#include "model/network/Annotations.h"
#include "model/network/Changes.h"
#include "model/network/crawl/Scope.h"
#include "model/network/crawl/Topology.h"
#include "model/network/unit/Unit.h"
#include "model/standard/objects/NetworkFile.h"

namespace signalbox::snmp {
class Client;
}

namespace signalbox::network {

class Calls;
class Crawler;

struct TerminalOptions {
    snmp::SessionOptions session; ///< Its credential is the listener's.
    Scope scope;                  ///< Empty: the ranges around the seeds.
    bool followPartners = true;
    /// Keep polling units and retrying addresses. Without it, each is read once.
    bool monitor = true;
    /// Ask for status pages. Without it, nothing is written but what Changes is given.
    bool subscribe = true;
    int fastPageRate = 1500; ///< Pages a minute, for levels that are watched.
    /// Partners are followed until this many addresses are known.
    std::size_t mostAddresses = standard::NetworkFile::mostUnits;
    /// What is read from a unit when it is found; empty for everything.
    std::vector<snmp::Oid> firstRead;
};

/// One network as the terminal sees it. It lives on one thread and never blocks it.
/// To connect to another network, make another Terminal.
class Terminal : public QObject {
    Q_OBJECT

public:
    explicit Terminal(Clock& clock, TerminalOptions options = {});
    ~Terminal() override;

    Clock& clock() const { return m_clock; }
    const TerminalOptions& options() const { return m_options; }

    /// Fails only for text that is not an address. Also ends a cancellation. Giving the address of a partner
    /// that is known by its EUI-64 alone is the same as adding a seed.
    Result<void> addSeed(const QString& address);
    Result<void> widenScope(const QString& range);
    const Scope& scope() const;
    /// As they were given, each once.
    QStringList seeds() const;
    /// Shows a picture from `age` ago, before any seed is added. Its units are offline until they answer.
    void restore(const standard::NetworkFile& picture, Duration age);
    /// Stops looking for more units; those already found stay live.
    void cancelCrawl();
    /// Tries every unreached address again now.
    void resumeCrawl();
    CrawlProgress progress() const;
    /// While a large crawl lasts, it lags behind units() by a moment.
    const Topology& topology() const;

    /// In the order found. A unit appears once it has been read, and stays, even when lost.
    const std::vector<Unit*>& units() const { return m_unitList; }
    Unit* unit(UnitId id) const;
    /// By any address at which it was reached, as typed or as listed.
    Unit* unitAt(const QString& address) const;
    Unit* unitWith(standard::Eui64 identifier) const;
    /// The unit at the far end of a network port's cable.
    Unit* partnerOf(BlockRef port) const;

    Access& access() { return m_access; }
    const Access& access() const { return m_access; }
    /// What the present role writes to that unit with; unset for the one that it is read with.
    std::optional<snmp::Credential> writeCredential(UnitId unit) const;
    Annotations& annotations() { return m_annotations; }
    const Annotations& annotations() const { return m_annotations; }
    Changes& changes() { return m_changes; }
    Calls& calls() { return *m_calls; }

    /// The picture as a network file.
    standard::NetworkFile snapshot() const;
    /// The same as text, without a copy of every object.
    QByteArray toJson() const;

signals:
    void unitAdded(signalbox::network::UnitId unit);
    /// After any of a unit's objectsChanged() or statusChanged().
    void unitChanged(signalbox::network::UnitId unit);
    void topologyChanged();
    void progressChanged();

private:
    friend class Crawler;
    struct Member;

    standard::NetworkFile snapshotWithoutObjects() const;
    /// Takes a unit that the crawl has read, and returns it. One that is known already is left in `found`.
    Unit& adopt(std::unique_ptr<Unit>& found, Unit* atSameAddress);
    Unit& enrol(std::unique_ptr<Unit> found);
    Unit* twinOf(const Unit& found) const;
    /// Those of a unit's addresses under which it has credentials of its own.
    QStringList overriddenAddresses(UnitId unit) const;
    /// With the credential that a unit at these addresses is read with.
    snmp::SessionOptions sessionOptions(const QStringList& addresses) const;
    void renewCredentials();

    Clock& m_clock;
    TerminalOptions m_options;
    std::unique_ptr<snmp::Client> m_client;
    Access m_access;
    Annotations m_annotations;
    std::vector<Member> m_members;
    std::vector<Unit*> m_unitList;
    std::multimap<standard::Eui64, Unit*> m_byIdentifier;
    QMultiHash<QString, Unit*> m_bySerialNumber;
    std::size_t m_objectCount = 0;
    Changes m_changes;
    std::unique_ptr<Crawler> m_crawler;
    std::unique_ptr<Calls> m_calls;
};

} // namespace signalbox::network
