#pragma once

#include "model/audio/Buffer.h"
#include "model/standard/Types.h"
#include "snmp/Clock.h"
#include "snmp/Credential.h"
#include "snmp/Endpoint.h"

#include <QByteArray>
#include <QDateTime>
#include <QString>

#include <array>
#include <functional>
#include <optional>
#include <vector>

namespace signalbox::io {
class Outside;
}

namespace signalbox::reference {

/// A unit's place in the network file, counted from 0.
/// Added units take further numbers, and none is used twice.
using UnitId = int;

enum class AudioMode {
    RealTime, ///< Rendered by a thread of its own.
    Clocked,  ///< Rendered on the plant's thread as its clock advances, at any speed.
    None,     ///< The control plane alone: every port reads silence.
};

/// What a unit shows through a Flexilink gateway.
enum class Profile {
    Standard,       ///< What it shows by SNMP.
    Hardware,       ///< The tables and call lists of Flexilink hardware.
    LegacyHardware, ///< The same, and as a gateway it has the older coding of lengths.
};

struct PlantUser {
    snmp::User user;
    standard::Privilege privilege = standard::Privilege::Listener;
};

struct PlantOptions {
    /// Any address but a loopback one needs communities of the user's own.
    QHostAddress address = QHostAddress::LocalHost;
    /// Units listen on this port and those after it, in the file's order. 0 takes free ports.
    quint16 firstPort = 0;
    /// For the listener, the operator, the supervisor and maintenance. An empty one leaves that level out.
    std::array<QByteArray, 4> communities{"public", "operator", "supervisor", "maintenance"};
    AudioMode audio = AudioMode::Clocked;
    /// A unit that has been stopped for longer forgets its remembered calls (Part 5-1, 6.4).
    Duration callMemory = std::chrono::hours(24);
    /// Where set, the first unit is also a Flexilink gateway on this port. 0 takes a free one.
    std::optional<quint16> flexilinkPort;
    /// Added to every SNMP round trip.
    Duration delay{0};
    /// Who may use SNMPv3.
    std::vector<PlantUser> users;
    /// Without it the file's devices and trunks stay closed, so nothing real is touched. It outlives the
    /// plant.
    io::Outside* outside = nullptr;
    QString jackClient = "signalbox";
    /// A secret: the passphrase of every trunk.
    QByteArray trunkKey;
    /// Where set, the units keep their identities, settings and remembered calls there.
    QString stateFolder;
    /// Told, on the plant's thread, when a device, a trunk or the disk fails or comes back.
    std::function<void(const QString& line)> log;
};

struct PlantError {
    enum class Kind { BadFile, BadOptions, BadState, CannotListen };
    Kind kind;
    QString message; ///< One translated sentence.
};

struct UnitInfo {
    UnitId id = 0;
    QString name;
    snmp::Endpoint endpoint;
    bool running = true;
    /// Its blocks and connectors cannot be changed.
    bool fixed = false;
};

struct PortInfo {
    standard::BlockId block;
    QString name;
    standard::Direction direction = standard::Direction::Input;
    audio::Shape shape;
};

struct NewBlock {
    standard::BlockKind kind = standard::BlockKind::Mixer;
    int channels = 2;
    /// Of a port.
    standard::Direction direction = standard::Direction::Input;
    /// Of a mixer.
    int inputs = 4;
};

/// A network port. The block is null at a unit that has no objects of Part 5-1.
struct PortAddress {
    UnitId unit = 0;
    standard::BlockId block;
    friend constexpr auto operator<=>(PortAddress, PortAddress) = default;
};

struct CableFaults {
    bool pulled = false;
    /// The chance, from 0 to 1, that a cell is lost, and that one has a bit changed.
    double loss = 0;
    double damage = 0;
    friend bool operator==(const CableFaults&, const CableFaults&) = default;
};

struct CableInfo {
    PortAddress from;
    PortAddress to;
    CableFaults faults;
};

/// One message as it went onto a cable; standard::signalling::Message::decode() reads it.
struct SignallingRecord {
    /// Counts from 1, so that a reader can ask for what is new.
    std::uint64_t serial = 0;
    QDateTime time;
    PortAddress from;
    PortAddress to;
    QByteArray octets;
};

} // namespace signalbox::reference
