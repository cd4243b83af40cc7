#pragma once

#include "model/standard/codec/Eui64.h"

#include <variant>

/// The UDP datagrams of a virtual link (ETSI GS NIN 005, A.1.5 and B.2 to B.4).
namespace signalbox::flexilink {

constexpr quint16 standardPort = 35037;

/// Names a flow on a link, in 13 bits. The flow's receiver chooses it.
using Label = std::uint16_t;
constexpr Label highestLabel = 0x1FFF;
constexpr qsizetype largestPayload = 2000;

/// A 13-bit value above three check bits, as lengths and labels travel.
std::uint16_t withCheckBits(std::uint16_t value);
/// Nothing where the check fails.
std::optional<std::uint16_t> withoutCheckBits(std::uint16_t field);

/// A packet's length field holds one less than its payload, or on older units three more.
enum class LengthCoding { Standard, Legacy };

struct LinkRequest {
    LengthCoding coding = LengthCoding::Standard;
    friend bool operator==(const LinkRequest&, const LinkRequest&) = default;
};
struct LinkAccept {
    std::optional<standard::Eui64> gateway;
    Label signallingLabel = 0;
    /// For the client to use as the owner of its calls.
    std::optional<standard::Eui64> lentIdentifier;
    LengthCoding coding = LengthCoding::Legacy;
    friend bool operator==(const LinkAccept&, const LinkAccept&) = default;
};
/// Refuses a link, or ends one.
struct LinkReject {
    friend bool operator==(LinkReject, LinkReject) = default;
};
/// Link timing messages are read as this too.
struct KeepAlive {
    friend bool operator==(KeepAlive, KeepAlive) = default;
};
struct Packet {
    Label label = 0;
    QByteArray payload;
    friend bool operator==(const Packet&, const Packet&) = default;
};
using Datagram = std::variant<LinkRequest, LinkAccept, LinkReject, KeepAlive, Packet>;

/// The coding matters to packets only. Empty for a payload that is empty or over largestPayload.
QByteArray encodeDatagram(const Datagram& datagram, LengthCoding coding = LengthCoding::Standard);
std::optional<Datagram> decodeDatagram(QByteArrayView octets, LengthCoding coding = LengthCoding::Standard);

} // namespace signalbox::flexilink
