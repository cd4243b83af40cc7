#pragma once

#include "model/audio/Source.h"
#include "model/audio/Tap.h"
#include "model/reference/PlantTypes.h"
#include "model/standard/objects/NetworkFile.h"
#include "snmp/Result.h"

#include <QCoreApplication>

#include <map>
#include <memory>
#include <vector>

namespace signalbox::reference {

class KeptState;
class PlantGateway;
class Trunk;
class Unit;
struct Surroundings;
struct UnitPlan;

/// A network of reference units: SNMP agents in front of an audio engine, joined by cables, and to other
/// plants by trunks.
/// It belongs to the thread of its clock, which needs an event loop and outlives it.
/// The functions here are those that no management protocol has; everything else goes through SNMP.
/// Where one brings a cable up, its two ends have greeted each other by the time that it returns.
class Plant {
    Q_DECLARE_TR_FUNCTIONS(Plant)

public:
    /// The file's calls are active by the time that this returns, but for those that need a trunk.
    static tl::expected<std::unique_ptr<Plant>, PlantError>
    create(const standard::NetworkFile& file, Clock& clock, const PlantOptions& options = {});
    ~Plant();
    Q_DISABLE_COPY_MOVE(Plant)

    /// In the file's order.
    std::vector<UnitInfo> units() const;
    std::optional<UnitId> unitNamed(const QString& name) const;
    std::optional<UnitId> unitAt(const snmp::Endpoint& endpoint) const;
    /// Where the first unit takes Flexilink links, if the options asked for that.
    std::optional<snmp::Endpoint> flexilinkGateway() const;
    /// The most requests that one unit has had unanswered at once, where the options give a delay.
    int mostOutstanding() const;
    /// The plant as it is now, from which create() makes the same again.
    standard::NetworkFile toFile() const;

    /// A unit with network ports and no other blocks, which makes it a switch until it is given some.
    Result<UnitInfo> addUnit(const QString& name, const QString& location, int networkPorts = 1);
    Result<void> removeUnit(UnitId id);
    /// A stopped unit answers nothing and its links are down. It keeps its settings and its remembered calls.
    Result<void> setRunning(UnitId id, bool running);
    Result<void> restart(UnitId id);

    Result<standard::BlockId> addBlock(UnitId id, const NewBlock& block);
    /// Its wires, its calls and its cable go with it.
    Result<void> removeBlock(UnitId id, standard::BlockId block);

    std::vector<CableInfo> cables() const;
    /// An end with a null block takes the unit's first free network port, or a new one.
    Result<CableInfo> addCable(PortAddress from, PortAddress to);
    /// A cable is named by either of its ends.
    Result<void> removeCable(PortAddress end);
    Result<void> setCableFaults(PortAddress end, const CableFaults& faults);
    /// The most recent messages, oldest first.
    std::vector<SignallingRecord> signallingLog(std::uint64_t afterSerial = 0) const;

    std::vector<PortInfo> ports(UnitId id) const;
    /// Of a block's output, or of what leaves an output port.
    Result<audio::Shape> shapeOf(UnitId id, standard::Pin pin) const;
    /// Plays a source, made for the port's shape, in place of an input port's own signal,
    /// until null is injected.
    Result<void> inject(UnitId id, standard::BlockId port, std::shared_ptr<audio::Source> source);
    /// Listens to a block's output, or to what leaves an output port, for as long as the tap is held. The tap
    /// keeps its shape, and hears silence while the signal has another.
    Result<std::shared_ptr<audio::Tap>> tap(UnitId id, standard::Pin pin, double bufferSeconds = 2);

private:
    Plant(Clock& clock, const PlantOptions& options);
    Result<void> load(standard::NetworkFile file);
    Result<void> loadUnit(const standard::NetworkFile::Unit& description, const QString& folder);
    Result<void> loadLinks(const standard::NetworkFile& file);
    Result<void> listen();
    void start();
    std::vector<Unit*> allUnits() const;
    void showStateProblem();
    void log(const QString& line) const;
    void advance();
    Result<Unit*> find(UnitId id) const;

    std::unique_ptr<Surroundings> m_surroundings;
    std::map<UnitId, std::unique_ptr<Unit>> m_units;
    std::unique_ptr<PlantGateway> m_gateway;
    UnitId m_nextId = 0;
    QJsonObject m_extras;
    Instant m_renderedUntil;
    Instant m_supervised;
    UnitId m_nextSupervised = 0;
    Timer m_timer;
    bool m_hasTrunks = false;
    /// Those that have yet to be opened.
    std::vector<std::shared_ptr<Trunk>> m_newTrunks;
    std::unique_ptr<KeptState> m_state;
    Timer m_keeping;
};

} // namespace signalbox::reference
