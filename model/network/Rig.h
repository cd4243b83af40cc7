#pragma once

#include "model/standard/Types.h"
#include "snmp/Result.h"

#include <QByteArray>
#include <QDateTime>
#include <QObject>
#include <QString>

#include <functional>
#include <vector>

namespace signalbox::network {

class AudioRig;
class Terminal;
class Unit;

/// A block for a reference unit to build.
struct BlockRecipe {
    standard::BlockKind kind = standard::BlockKind::Mixer;
    standard::Direction direction = standard::Direction::Input; ///< Of an audio port.
    int channels = 2;
    int inputs = 4; ///< Of a mixer.
};

/// Whether a network file's sound devices and trunks are opened, or its ports left idle.
enum class RigReach { Nothing, DevicesAndTrunks };

enum class CableFault { None, Pulled, LosesCells, DamagesCells };

/// A cable as it really is, whether or not a crawl can see it.
struct RigCable {
    QString from; ///< The units' addresses.
    standard::BlockId fromPort;
    QString to;
    standard::BlockId toPort; ///< Null at a unit that has no network ports to show.
    CableFault fault = CableFault::None;
};

/// One Part 5-2 message on a cable between reference units.
struct SignallingRecord {
    QDateTime time;
    QString from; ///< The units' addresses.
    QString to;
    QByteArray octets;
};

/// What can be done to reference units that no management protocol does. They may be on another thread, so
/// each handler runs later, on the rig's own thread, and not at all once the rig has gone.
class Rig : public QObject {
    Q_OBJECT

public:
    template <typename T>
    using Handler = std::function<void(const Result<T>&)>;

    /// Gives a new terminal the units' communities and what the file notes of them, and starts its crawl.
    virtual void attach(Terminal& terminal) = 0;
    virtual bool runs(const Unit& unit) const = 0;
    /// Null where the units render no audio.
    virtual AudioRig* audio() { return nullptr; }

    virtual void addBlock(const Unit& unit, const BlockRecipe& recipe, Handler<standard::BlockId> done) = 0;
    virtual void removeBlock(const Unit& unit, standard::BlockId block, Handler<void> done) = 0;
    /// An audio unit with an input and an output, or a switch. Hands back its address.
    virtual void addUnit(const QString& name, bool isSwitch, Handler<QString> done) = 0;

    /// Between free network ports; a unit that has none gains one.
    virtual void addCable(const Unit& from, const Unit& to, Handler<void> done) = 0;
    /// A cable is named by either of its ends.
    virtual void removeCable(const Unit& unit, standard::BlockId port, Handler<void> done) = 0;
    virtual void setCableFault(const Unit& unit, standard::BlockId port, CableFault fault,
                               Handler<void> done) = 0;
    virtual const std::vector<RigCable>& cables() const = 0;

    /// Writes the units as they are now as a network file, with their signals, cables and annotations.
    virtual void save(const QString& path, const Terminal& terminal, Handler<void> done) = 0;
    /// Whether blocks, units or cables have been added or removed since the last save.
    virtual bool isModified() const = 0;

signals:
    void changed();
    void signalled(const std::vector<signalbox::network::SignallingRecord>& records);
};

} // namespace signalbox::network
