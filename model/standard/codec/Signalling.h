#pragma once

#include "model/standard/codec/Cause.h"
#include "model/standard/codec/FlowId.h"
#include "snmp/Oid.h"
#include "snmp/Result.h"

#include <QByteArray>
#include <QByteArrayView>
#include <QDateTime>
#include <QString>

#include <cstdint>
#include <optional>
#include <vector>

/// Signalling messages. The header is that of Part 5-2, 5.2.
/// Its later clauses are not available, so types and elements follow ETSI GS NIN 005,
/// with Part 5-2's names and numbering where the two are known to differ.
namespace signalbox::standard::signalling {

enum class MessageClass : std::uint8_t { Request, Response, Confirmation, Completion };

/// Five bits; other values may arrive.
enum class MessageType : std::uint8_t {
    FindRoute = 8,
    ClearDown,
    AddFlow,
    NetworkData,
    EndToEndData,
    AsyncSetup,
    CheckFlow,
};

/// Seven bits; other values may arrive.
enum class ElementType : std::uint8_t {
    CalledAddress = 3,
    FlowDescriptor,
    DataType,
    StartTime,
    EndTime,
    Importance,
    ServiceName,
    SourceName,
    DestinationName,
    PrivilegeLevel,
    Password,
    Charge,
    CallingAddress,
    RouteMetric,
    SyncParameters,
    AsyncParameters,
    SyncAllocation,
    AsyncAllocation,
    Delay,
    MulticastRoute,
    Cause,
    Route,
    Alternatives,
    Group,
    InterimOffer,
    PathMtu,
    DestinationCount,
    DestinationSelector,
    UserData,
};

struct FlowDescriptor {
    bool synchronous = true;
    bool towardsOwner = true;
    bool awayFromOwner = false;
    std::uint32_t flow = 1;
    friend bool operator==(const FlowDescriptor&, const FlowDescriptor&) = default;
};

/// An information element. Each reader gives nothing where the value is not of its shape.
struct Element {
    ElementType type{};
    /// The whole value, or the fixed part where there are children. Addresses are Address::encode().
    QByteArray value;
    std::vector<Element> children;

    /// Importance and privilege take one octet; the route metric, which counts links, takes two.
    static Element ofNumber(ElementType type, std::uint32_t number, int width = 1);
    static Element ofText(ElementType type, const QString& text);
    static Element ofTime(ElementType type, const QDateTime& time);
    static Element ofDataType(const snmp::Oid& format);
    static Element ofFlow(const FlowDescriptor& flow);
    static Element ofRoute(const RouteId& route);
    /// The source's own identifier for a flow that a caller has joined, open to further callers.
    static Element ofMulticastRoute(const RouteId& route);
    static Element ofCause(Cause cause, bool tryAnotherRoute = false);
    /// For a cause as usCause and udCause hold it, which may be defined elsewhere.
    static Element ofCause(const snmp::Oid& cause, bool tryAnotherRoute = false);

    std::optional<std::uint32_t> number() const;
    QString text() const { return QString::fromUtf8(value); }
    std::optional<QDateTime> time() const;
    std::optional<snmp::Oid> dataType() const;
    std::optional<FlowDescriptor> flow() const;
    /// Of a Route or a MulticastRoute.
    std::optional<RouteId> route() const;
    /// As usCause and udCause hold it: see causeFromOid().
    std::optional<snmp::Oid> cause() const;
    bool triesAnotherRoute() const;

    friend bool operator==(const Element&, const Element&) = default;
};

struct Message {
    bool acknowledgement = false;
    MessageClass messageClass = MessageClass::Request;
    MessageType type = MessageType::FindRoute;
    QByteArray fixedPart;
    std::vector<Element> elements;

    static Message findRoute(MessageClass messageClass, const RouteId& route,
                             std::vector<Element> elements = {});
    /// `serial` has 24 bits, and 0 asks for no acknowledgement. Normal clearing sends no cause.
    static Message clearDown(std::uint32_t serial, const RouteId& route, Cause cause = Cause::NormalClearing,
                             bool tryAnotherRoute = false);
    /// The header and fixed part again, with the flag set.
    Message acknowledged() const;

    /// Checks the framing, and the fixed part of known types. Unknown types and elements are kept.
    static Result<Message> decode(QByteArrayView octets);
    /// Empty where a part is too long for its length field.
    QByteArray encode() const;

    /// The first at the top level, or null.
    const Element* find(ElementType wanted) const;
    /// From the fixed part; for a ClearDown, from its first Route element.
    std::optional<RouteId> route() const;
    /// Of a ClearDown.
    std::uint32_t serial() const;
    /// As usCause and udCause hold it: normal clearing where there is no Cause element.
    snmp::Oid cause() const;

    friend bool operator==(const Message&, const Message&) = default;
};

} // namespace signalbox::standard::signalling
