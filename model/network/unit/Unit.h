#pragma once

#include "model/network/UnitId.h"
#include "model/network/unit/Levels.h"
#include "model/network/unit/Picture.h"
#include "model/network/unit/Structure.h"
#include "model/network/unit/UpTime.h"
#include "model/standard/codec/Eui64.h"
#include "snmp/Endpoint.h"
#include "snmp/Session.h"

#include <QObject>

namespace signalbox::network {

/// Held by a view for as long as it shows a unit.
using Interest = std::shared_ptr<const void>;

/// The terminal's live picture of one unit. Views read it and follow its signals; they write through Changes.
class Unit : public QObject {
    Q_OBJECT

public:
    Unit(Clock& clock, snmp::Endpoint endpoint, std::unique_ptr<snmp::Session> session);
    ~Unit() override;

    UnitId id() const { return m_id; }
    const snmp::Endpoint& endpoint() const { return m_endpoint; }
    /// As UnitAddress spells it. Behind a Flexilink gateway, the endpoint is the gateway's.
    QString address() const { return identity().address; }
    /// Its name, or its address where it has none.
    QString name() const { return identity().name; }
    QString location() const { return identity().location; }
    std::optional<standard::Eui64> identifier() const { return identity().identifier; }
    /// The same from one run to the next: its EUI-64, else its address.
    QString stableKey() const { return identity().stableKey; }
    /// False once it has stopped answering: its values are then only the last known.
    bool isOnline() const { return m_online; }
    /// It comes from a site file, and has not answered since that was opened.
    bool isOnlyRemembered() const { return m_onlyRemembered; }
    /// It has restarted and has not been read since, so its block ids may now mean other things.
    bool isOutOfDate() const { return m_restartOrder.has_value(); }
    bool hasTrunks() const;
    bool lacksDevice(standard::BlockId port) const;
    QStringList problems() const { return m_picture.problems(); }

    standard::Layout layout() const { return m_picture.layout(); }
    const standard::ObjectStore& objects() const { return m_picture.objects(); }
    std::optional<Duration> ageOf(const standard::ObjectKey& key) const { return m_picture.ageOf(key); }
    const Structure& structure() const { return m_structure; }
    /// A port's own name; empty for other blocks and for a port without one.
    QString portName(standard::BlockId block) const;

    Metering metering() const { return m_metering; }
    /// Null until the port's first page.
    const PortLevels* levels(standard::BlockId port) const;

    /// While any is held, levels come at the fast rate.
    [[nodiscard]] Interest watchLevels();
    /// While any is held, every object is read about once a second.
    [[nodiscard]] Interest watchObjects();
    bool areLevelsWatched() const { return !m_levelInterest.expired(); }
    bool areObjectsWatched() const { return !m_objectInterest.expired(); }

    /// These read into the picture, and call back after its signals.
    void walk(const snmp::Oid& root, snmp::Priority priority, snmp::Session::Handler done = {});
    /// Never sends a Get for an object that creates a row. Also asks for sysUpTime.0, to order pages against.
    void read(const std::vector<standard::ObjectKey>& keys, snmp::Priority priority,
              snmp::Session::Handler done = {});
    /// Reads everything again, now.
    void refresh(snmp::Session::Handler done = {});

    // For the rest of model/network.
    Clock& clock() const { return m_clock; }
    snmp::Session& session() const { return *m_session; }
    std::optional<snmp::Oid> oidOf(const standard::ObjectKey& key) const { return m_picture.oidOf(key); }
    /// The unit's sysUpTime at the latest read. A page from before it carries older values.
    std::optional<std::uint32_t> lastReadAt() const { return m_lastReadAt; }
    /// When a read last showed its up-time, and so whether it had restarted; unset if it has none.
    std::optional<Instant> upTimeSeen() const { return m_upTime.lastSeen(); }
    void setId(UnitId id) { m_id = id; }
    /// Takes the values that it was last known to hold, `age` ago, and goes offline.
    void restore(const standard::ObjectStore& objects, standard::Layout layout, Duration age);
    void setOnline(bool online);
    void setMetering(Metering metering);
    void setProblem(const QString& topic, const QString& text);
    void noteRestart();
    void takeReported(const standard::Assignments& values);
    /// Objects that the unit has sent unasked. One without a value has gone.
    void takeUnasked(const snmp::Bindings& bindings);
    void takePeaks(standard::BlockId port, std::vector<standard::Level> peaks);
    /// Carries on at the address where `other` was found.
    void moveTo(Unit& other);

signals:
    /// Objects that changed, came or went. The structure is already up to date.
    void objectsChanged(const std::vector<signalbox::standard::ObjectKey>& keys);
    /// Just before objectsChanged(): what those of its objects held that were there before and still are.
    void valuesReplaced(const signalbox::standard::Assignments& before);
    /// Blocks, pins or wires changed.
    void structureChanged();
    /// Its being online, its address, its metering or its problems changed.
    void statusChanged();
    void restarted();
    /// Peaks are the highest since the last page, so whoever must miss none follows this.
    void levelsArrived(signalbox::standard::BlockId port);
    void interestGrew();
    void notified(const signalbox::snmp::Notification& notification);

private:
    /// Kept, because every list of units asks for it over and over.
    struct Identity {
        QString address;
        QString name;
        QString location;
        std::optional<standard::Eui64> identifier;
        QString stableKey;
    };

    const Identity& identity() const;
    void takeRead(const snmp::Bindings& bindings, Picture::Stamp stamp);
    void announce(const Picture::Keys& changed, const QStringList& problemsBefore);
    Interest hold(std::weak_ptr<const void>& interest);

    Clock& m_clock;
    UnitId m_id;
    snmp::Endpoint m_endpoint;
    std::unique_ptr<snmp::Session> m_session;
    Picture m_picture;
    Structure m_structure;
    mutable std::optional<Identity> m_identity;
    Levels m_levels;
    Metering m_metering = Metering::Waiting;
    bool m_online = true;
    bool m_onlyRemembered = false;
    std::optional<std::uint32_t> m_lastReadAt;
    std::uint64_t m_lastReadOrder = 0;
    UpTime m_upTime;
    std::optional<std::uint64_t> m_restartOrder;
    std::weak_ptr<const void> m_levelInterest;
    std::weak_ptr<const void> m_objectInterest;
};

} // namespace signalbox::network
