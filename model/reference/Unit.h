#pragma once

#include "model/audio/Rack.h"
#include "model/audio/Tap.h"
#include "model/reference/PlantTypes.h"
#include "model/reference/blocks/Block.h"
#include "model/reference/calls/Destinations.h"
#include "model/reference/calls/NetworkPorts.h"
#include "model/reference/calls/Router.h"
#include "model/reference/links/Greeting.h"
#include "model/reference/unit/StatusPublisher.h"
#include "model/reference/unit/UnitAgent.h"
#include "model/reference/unit/UnitObjects.h"
#include "model/standard/codec/Eui64.h"
#include "model/standard/objects/NetworkFile.h"

#include <QCoreApplication>

#include <map>
#include <memory>
#include <set>

namespace signalbox::reference {

struct BlockPlan;
struct Surroundings;
struct UnitPlan;

/// One reference unit: its objects, its blocks and its call control. It is stopped until start().
class Unit {
    Q_DECLARE_TR_FUNCTIONS(Unit)

public:
    using Blocks = std::map<BlockId, std::unique_ptr<Block>>;

    Unit(UnitId id, UnitPlan plan, Surroundings& surroundings);
    ~Unit();
    Q_DISABLE_COPY_MOVE(Unit)

    UnitId id() const { return m_id; }
    QString name() const { return m_objects.get(obj::unitName()); }
    standard::Eui64 identifier() const { return m_introduction.identifier; }
    standard::Layout layout() const { return m_layout; }
    const snmp::Endpoint& endpoint() const { return m_introduction.endpoint; }
    /// The address by which the network file knew it.
    const QString& fileAddress() const { return m_fileAddress; }
    /// The part of a greeting that is the same on every port.
    const Greeting& introduction() const { return m_introduction; }
    const QDateTime& startTime() const { return m_startTime; }
    /// It has a device or a trunk.
    bool isReal() const { return m_isReal; }
    /// snmpEngineBoots (RFC 3414, 2.2.2).
    int engineBoots() const;
    bool isRunning() const { return m_running; }
    bool isFixed() const { return m_fixed; }
    Profile profile() const { return m_profile; }
    /// A switch has network ports only, so it can be neither a source nor a destination.
    bool isSwitch() const { return m_blocks.empty(); }
    UnitInfo info() const { return {m_id, name(), endpoint(), m_running, m_fixed}; }
    standard::NetworkFile::Unit describe() const;

    Surroundings& surroundings() const { return m_surroundings; }
    Clock& clock() const;
    UnitObjects& objects() { return m_objects; }
    UnitAgent& agent() { return m_agent; }
    StatusPublisher& publisher() { return m_publisher; }
    NetworkPorts& networkPorts() { return m_networkPorts; }
    Router& router() { return m_router; }
    Destinations& destinations() { return m_destinations; }

    /// These three leave out network ports.
    const Blocks& blocks() const { return m_blocks; }
    std::vector<BlockId> blockIds() const;
    Block* block(BlockId id) const;
    bool hasBlock(BlockId id) const { return block(id) || m_networkPorts.contains(id); }

    Result<void> listen(quint16 port);
    void start();
    void stop();
    /// Lets whatever watches the audio have a look.
    void supervise();
    /// `part` names the port that it is about.
    void log(const QString& part, const QString& sentence) const;

    Result<BlockId> addBlock(const NewBlock& wanted);
    Result<void> removeBlock(BlockId id);
    /// The first without a cable, or a new one; null if the layout has none.
    BlockId freeNetworkPort(const std::set<BlockId>& reserved = {});

    /// Works out the signal at every output again, after anything has changed, and tells the engine.
    void propagate();
    /// Nothing where there is no such output.
    std::optional<Stream> streamAt(Pin output) const;
    /// Tells every output port that `output` reaches of samples that were made up or left out.
    void reportSlips(Pin output, std::int64_t inserted, std::int64_t dropped);
    Result<audio::Shape> shapeOf(Pin pin) const;
    Result<std::shared_ptr<audio::Tap>> tap(Pin pin, double bufferSeconds);

private:
    struct Listener {
        Pin pin;
        std::shared_ptr<audio::Tap> tap;
        std::weak_ptr<audio::Tap> holder;
    };

    void setIdentity();
    void createBlock(BlockId id, const BlockPlan& plan);
    std::optional<BlockId> freeBlockId() const;
    /// Also what leaves an output port.
    std::optional<Stream> audibleAt(Pin pin) const;

    UnitId m_id;
    Surroundings& m_surroundings;
    standard::Layout m_layout;
    QString m_fileAddress;
    bool m_isReal;
    bool m_fixed;
    Profile m_profile;
    QJsonObject m_extras;
    Greeting m_introduction;
    QDateTime m_startTime;
    bool m_running = false;

    UnitObjects m_objects;
    BlockContext m_context;
    Blocks m_blocks;
    std::unique_ptr<audio::Rack> m_rack;
    std::vector<Listener> m_listeners;
    NetworkPorts m_networkPorts{*this};
    Router m_router;
    Destinations m_destinations{*this, m_objects};
    StatusPublisher m_publisher{*this};
    UnitAgent m_agent{*this};
};

} // namespace signalbox::reference
