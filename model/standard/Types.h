#pragma once

#include <QString>

#include <compare>
#include <cstdint>

/// The value types of Parts 1, 2 and 5-1. Enumerators have their wire values.
namespace signalbox::standard {

/// Names a block within its unit: 1 to 65535, or 0 for no block.
struct BlockId {
    std::uint32_t value = 0;

    static constexpr std::uint32_t highest = 65535;
    constexpr bool isNull() const { return value == 0; }
    friend constexpr auto operator<=>(BlockId, BlockId) = default;
};

/// One input or output of a block, numbered from 1.
struct Pin {
    BlockId block;
    int number = 1;

    friend constexpr auto operator<=>(Pin, Pin) = default;
};

/// A level or gain in hundredths of a decibel (Part 2, 5.2.1).
struct Level {
    std::int32_t value = 0;

    static constexpr Level off() { return {-20000}; }
    static constexpr Level unity() { return {0}; }
    static constexpr Level highest() { return {20000}; }
    /// Rounds, and clamps to the range; minus infinity and NaN are off.
    static Level fromDecibels(double decibels);
    static Level fromAmplitude(double amplitude);

    constexpr bool isOff() const { return value <= off().value; }
    constexpr double decibels() const { return value / 100.0; }
    /// The linear factor; exactly 0 when off.
    double amplitude() const;
    friend constexpr auto operator<=>(Level, Level) = default;
};

/// An angle in hundredths of a degree, -18000 to 18000 (Part 2, 5.2.1).
struct Phase {
    std::int32_t value = 0;

    constexpr double degrees() const { return value / 100.0; }
    friend constexpr auto operator<=>(Phase, Phase) = default;
};

enum class Privilege { Listener = 1, Operator, Supervisor, Maintenance };
enum class Direction { Input = 1, Output };
enum class ClipActivation { Play = 1, Stop, StopAtEnd };
enum class TrackControl { Previous = 1, Next };
enum class ClipRepeat { None = 1, Track, All };
enum class RecoveryMode { Auto = 1, Slow, Fast };
enum class AlarmStatus { Ok = 1, Warning, Failure };
enum class AlarmType { Lower = 1, Higher };

/// Part 5-1, 5.2. Hardware adds Tunnel.
enum class PortState {
    Disabled = 1,
    Closing,
    LinkDown,
    LinkUp,
    PointToPoint,
    PeerGroup,
    SharedMedia,
    Tunnel
};

/// Part 5-1, 5.2. Hardware adds Transferred.
enum class CallState {
    ReadyToConnect = 1,
    ConnectionRequested,
    Terminating,
    Active,
    Failed,
    Disconnected,
    Pending,
    Inactive,
    Finished,
    CallProceeding,
    ReceivedOffer,
    AcceptedOffer,
    ReservationRequested,
    Clearing,
    Transferred,
};

/// Which numbering of Part 5-1's groups a unit uses; None where it shows no sign of either.
enum class Layout { None, Published, Draft };

enum class BlockKind {
    Unknown,
    Port,
    Mixer,
    Crosspoint,
    ClipPlayer,
    Limiter,
    Converter,
    LevelAlarm,
    NetworkPort
};

/// Translated names for people: "Operator", "Clip player".
QString nameOf(Privilege privilege);
QString nameOf(BlockKind kind);

} // namespace signalbox::standard
