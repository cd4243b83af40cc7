#pragma once

#include <QByteArray>

#include <cstdint>

namespace signalbox::snmp {

/// A unit's SNMP engine, as a message shows it (RFC 3414, 2.2).
struct Engine {
    /// A message whose time is further out than this may be a replay (2.2.3).
    static constexpr std::int64_t timeWindow = 150;

    QByteArray id;
    std::int32_t boots = 0;
    std::int32_t time = 0; ///< Seconds since it last booted.
};

/// The counters under usmStats (RFC 3414, 5), which name a report's cause.
enum class UsmReport {
    Other,
    UnsupportedLevel,
    NotInTimeWindow,
    UnknownUser,
    UnknownEngine,
    WrongDigest,
    DecryptionError
};

} // namespace signalbox::snmp
