#pragma once

#include "model/standard/codec/Eui64.h"
#include "snmp/Result.h"

#include <QByteArray>
#include <QByteArrayView>
#include <QString>

#include <compare>
#include <cstdint>

/// Route and flow identifiers (Part 5-2, 4.3).
namespace signalbox::standard {

/// The first 13 octets of a flow identifier, without the direction bit.
struct RouteId {
    Eui64 owner;
    std::uint32_t call = 0;
    std::uint8_t route = 1; ///< 1 to 127, or 0 for all routes of the call.

    static Result<RouteId> decode(QByteArrayView octets);
    QByteArray encode() const;
    /// "call 7 of 00-90-A8-99-00-00-00-19, route 1"
    QString describe() const;

    friend constexpr auto operator<=>(const RouteId&, const RouteId&) = default;
};

struct FlowId {
    static constexpr qsizetype size = 16;
    static constexpr qsizetype callIdSize = 12;

    RouteId route;
    bool towardsOwner = false;
    std::uint32_t flow = 1; ///< 24 bits; 0 stands for all flows of the route.

    static Result<FlowId> decode(QByteArrayView octets);
    QByteArray encode() const;
    QString describe() const;

    friend constexpr auto operator<=>(const FlowId&, const FlowId&) = default;
};

/// The row index for what unitNextCallId handed out. A 12-octet call identifier gains route 1 and flow 1,
/// towards the owner; any other length is used as it is.
QByteArray rowIndexForCallId(const QByteArray& handedOut);

} // namespace signalbox::standard
