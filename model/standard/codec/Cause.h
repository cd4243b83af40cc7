#pragma once

#include "snmp/Oid.h"

#include <QString>

#include <cstdint>
#include <optional>

/// Why a call failed or was cleared.
namespace signalbox::standard {

/// The causes of ITU-T Q.850 that the program gives by name. Any value up to 127 may arrive.
enum class Cause : std::uint8_t {
    UnallocatedNumber = 1,
    NoRouteToDestination = 3,
    Preemption = 8,
    NormalClearing = 16,
    UserBusy = 17,
    NoUserResponding = 18,
    CallRejected = 21,
    RoutingError = 25,
    DestinationOutOfOrder = 27,
    InvalidNumberFormat = 28,
    NormalUnspecified = 31,
    NoChannelAvailable = 34,
    NetworkOutOfOrder = 38,
    TemporaryFailure = 41,
    PrecedenceCallBlocked = 46,
    ResourceUnavailable = 47,
    BearerNotAuthorised = 57,
    BearerNotAvailable = 58,
    BearerNotImplemented = 65,
    InvalidCallReference = 81,
    IncompatibleDestination = 88,
    InvalidMessage = 95,
    MandatoryElementMissing = 96,
    TimerExpired = 102,
    ProtocolError = 111,
};

/// What usCause and udCause hold: 0.0 for normal clearing, otherwise the number under our own arc.
snmp::Oid oidOf(Cause cause);
/// Normal clearing for 0.0 and the empty OID; nothing for a cause that is defined elsewhere.
std::optional<Cause> causeFromOid(const snmp::Oid& oid);

/// Words for an operator, without a full stop: "No route to the other unit".
QString nameOf(Cause cause);
/// The same for any OID that a unit reports as a cause.
QString causeName(const snmp::Oid& oid);

} // namespace signalbox::standard
