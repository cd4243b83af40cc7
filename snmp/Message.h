#pragma once

#include "snmp/Value.h"

namespace signalbox::snmp {

enum class Version { V1 = 0, V2c = 1 };

enum class PduType { Get = 0xA0, GetNext, Response, Set, TrapV1, GetBulk, Inform, Trap, Report };

/// RFC 3416, section 3. Version 1 knows only the first six.
enum class ErrorStatus {
    NoError,
    TooBig,
    NoSuchName,
    BadValue,
    ReadOnly,
    GenErr,
    NoAccess,
    WrongType,
    WrongLength,
    WrongEncoding,
    WrongValue,
    NoCreation,
    InconsistentValue,
    ResourceUnavailable,
    CommitFailed,
    UndoFailed,
    AuthorizationError,
    NotWritable,
    InconsistentName,
};

/// The largest UDP payload over IPv4.
constexpr qsizetype largestMessage = 65507;

const Oid& sysUpTimeOid();
const Oid& trapOidOid();

/// One community-based message.
struct Message {
    Version version = Version::V2c;
    QByteArray community;
    PduType type = PduType::Get;
    std::int32_t requestId = 0;
    ErrorStatus error = ErrorStatus::NoError;
    int errorIndex = 0; ///< Counts bindings from 1.
    int nonRepeaters = 0;
    int maxRepetitions = 0;
    Bindings bindings;

    friend bool operator==(const Message&, const Message&) = default;
};

/// Both go through Net-SNMP, and may be called from any thread. An empty OID value travels as 0.0.
std::optional<QByteArray> encode(const Message& message);
std::optional<Message> decode(const QByteArray& datagram);

} // namespace signalbox::snmp
