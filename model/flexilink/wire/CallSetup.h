#pragma once

#include "model/flexilink/wire/Datagram.h"
#include "model/standard/Types.h"
#include "model/standard/codec/Signalling.h"

/// The FindRoute request and response that open a management call.
namespace signalbox::flexilink {

constexpr qsizetype clientNonceSize = 12;
constexpr qsizetype unitNonceSize = 16;

/// What a management call says that it carries.
const snmp::Oid& managementDataType();

struct CallRequest {
    standard::RouteId route;
    standard::Eui64 unit;
    standard::Privilege privilege = standard::Privilege::Listener;
    Label label = 0;  ///< On which the client receives.
    QByteArray nonce; ///< Empty for a listener.

    standard::signalling::Message toMessage() const;
    /// Nothing for any other message, or a call of another kind.
    static std::optional<CallRequest> from(const standard::signalling::Message& message);

    friend bool operator==(const CallRequest&, const CallRequest&) = default;
};

struct CallResponse {
    standard::RouteId route;
    Label label = 0;  ///< On which the unit receives.
    QByteArray nonce; ///< Empty where the unit wants no hashes.

    standard::signalling::Message toMessage() const;
    /// Nothing without a sound label: the call has then failed.
    static std::optional<CallResponse> from(const standard::signalling::Message& message);

    friend bool operator==(const CallResponse&, const CallResponse&) = default;
};

/// From the system's secure generator.
QByteArray makeNonce(qsizetype size);

} // namespace signalbox::flexilink
