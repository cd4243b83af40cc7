#pragma once

#include "snmp/Value.h"

#include <QByteArrayView>

/// The messages that travel on a management call.
namespace signalbox::flexilink {

/// Three bits; other values may arrive.
enum class Operation : std::uint8_t { Get, GetNext, Status, Set, StoredSet, Console = 7 };

/// Four bits; other values may arrive.
enum class Status : std::uint8_t {
    Success,
    Truncated,
    NoSuchObject,
    BadValue,
    ReadOnly,
    OtherError,
    NotStorable, ///< Applied as an ordinary Set.
    OutOfResources,
    Corrupt,
    Busy = 14,
    EndOfCycle,
};

/// As a GetNext's count: as many pairs as fit.
constexpr std::uint8_t asManyAsFit = 15;
constexpr qsizetype largestReport = 1400;

/// What stands, without a value, for the object after the last.
const snmp::Oid& endOfMib();

struct Authenticator {
    std::uint32_t counter = 0;
    QByteArray digest;
    friend bool operator==(const Authenticator&, const Authenticator&) = default;
};

struct ManagementMessage {
    bool isResponse = false;
    Operation operation = Operation::Get;
    /// In a GetNext request, one less than the pairs wanted. In a response, its status.
    std::uint8_t code = 0;
    std::uint8_t serial = 0;
    /// Only the last may lack its value, which is then Null.
    snmp::Bindings bindings;
    std::optional<Authenticator> authenticator;

    Status status() const { return static_cast<Status>(code); }
    /// The response to this request.
    ManagementMessage answered(Status status, snmp::Bindings values = {}) const;

    /// Empty where BER cannot carry one of its OIDs.
    QByteArray encode() const;
    /// A console message's text is not kept. A value of a type that SNMP lacks reads as NoSuchInstance.
    static std::optional<ManagementMessage> decode(QByteArrayView octets);

    friend bool operator==(const ManagementMessage&, const ManagementMessage&) = default;
};

/// The octets that a pair takes in a message.
qsizetype encodedSize(const snmp::Binding& binding);

/// What both ends of a call know, and prove that they know with each hashed request.
struct CallSecret {
    QByteArray password;
    QByteArray unitNonce;
    QByteArray clientNonce;

    /// `plain` is the request as it would travel without an authenticator.
    Authenticator authenticate(QByteArrayView plain, std::uint32_t counter) const;
    /// Whether `octets`, a whole request that has an authenticator, was made with this secret.
    bool verify(QByteArrayView octets) const;
};

} // namespace signalbox::flexilink
