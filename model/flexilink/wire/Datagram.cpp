#include "model/flexilink/wire/Datagram.h"

#include "model/standard/codec/Octets.h"

#include <map>

namespace signalbox::flexilink {
namespace {

using standard::appendNumber;
using standard::Eui64;
using standard::OctetReader;

enum DatagramType : std::uint8_t {
    PacketType = 0x26,
    LinkTimingType = 0x27,
    LinkRequestType = 0x80,
    LinkAcceptType = 0x81,
    LinkRejectType = 0x82,
    KeepAliveType = 0x84,
};
enum LinkTag : std::uint8_t { GatewayTag = 0x82, SignallingLabelTag, LentIdentifierTag, LinkTypeTag };

constexpr std::uint8_t linkVersion = 0x02;
constexpr std::uint32_t noTiming = 0xFFFFFFFF;
constexpr char standardLinkType = 0x11;
/// The top two of a length's 13 bits must be zero.
constexpr int highestLength = 0x7FF;

int lengthBias(LengthCoding coding)
{
    return coding == LengthCoding::Standard ? -1 : 3;
}

QByteArray linkHeader(DatagramType type)
{
    QByteArray octets;
    appendNumber(octets, linkVersion, 1);
    appendNumber(octets, type, 1);
    appendNumber(octets, noTiming, 4);
    return octets;
}

QByteArray linkElement(LinkTag tag, const QByteArray& value)
{
    return QByteArray(1, static_cast<char>(tag)).append(static_cast<char>(value.size())).append(value);
}

QByteArray linkTypeElement(LengthCoding coding)
{
    return coding == LengthCoding::Standard
               ? linkElement(LinkTypeTag, QByteArray(1, standardLinkType).append(3, '\0'))
               : QByteArray();
}

struct DatagramWriter {
    LengthCoding coding;

    QByteArray operator()(const LinkRequest& request) const
    {
        return linkHeader(LinkRequestType) + linkTypeElement(request.coding);
    }
    QByteArray operator()(const LinkAccept& accept) const
    {
        QByteArray octets = linkHeader(LinkAcceptType);
        if (accept.gateway)
            octets += linkElement(GatewayTag, accept.gateway->toOctets());
        if (accept.signallingLabel != 0) {
            QByteArray label;
            appendNumber(label, accept.signallingLabel, 2);
            octets += linkElement(SignallingLabelTag, label);
        }
        if (accept.lentIdentifier)
            octets += linkElement(LentIdentifierTag, accept.lentIdentifier->toOctets());
        return octets + linkTypeElement(accept.coding);
    }
    QByteArray operator()(LinkReject) const { return linkHeader(LinkRejectType); }
    QByteArray operator()(KeepAlive) const { return linkHeader(KeepAliveType); }
    QByteArray operator()(const Packet& packet) const
    {
        if (packet.payload.isEmpty() || packet.payload.size() > largestPayload)
            return {};
        QByteArray octets = linkHeader(PacketType);
        const auto length = static_cast<std::uint16_t>(packet.payload.size() + lengthBias(coding));
        appendNumber(octets, withCheckBits(length), 2);
        appendNumber(octets, withCheckBits(packet.label), 2);
        return octets + packet.payload;
    }
};

std::optional<Datagram> readLinkOffer(OctetReader reader, bool isAccept)
{
    std::map<std::uint8_t, QByteArrayView> elements;
    for (std::uint8_t tag = 0; !reader.atEnd() && (tag = reader.u8()) != 0;)
        elements[tag] = reader.take(reader.u8());
    const QByteArrayView label = elements[SignallingLabelTag];
    if (reader.overran() || label.size() > 2 || standard::numberFrom(label) > highestLabel)
        return std::nullopt;
    const LengthCoding coding =
        elements[LinkTypeTag].startsWith(standardLinkType) ? LengthCoding::Standard : LengthCoding::Legacy;
    if (!isAccept)
        return LinkRequest{coding};
    return LinkAccept{Eui64::fromOctets(elements[GatewayTag]),
                      static_cast<Label>(standard::numberFrom(label)),
                      Eui64::fromOctets(elements[LentIdentifierTag]), coding};
}

std::optional<Datagram> readPacket(OctetReader reader, LengthCoding coding)
{
    const auto length = withoutCheckBits(reader.u16());
    const auto label = withoutCheckBits(reader.u16());
    if (!length || !label || *length > highestLength)
        return std::nullopt;
    const qsizetype size = *length - lengthBias(coding);
    if (size < 1 || size > std::min(reader.rest().size(), largestPayload))
        return std::nullopt;
    return Packet{*label, reader.take(size).toByteArray()};
}

} // namespace

std::uint16_t withCheckBits(std::uint16_t value)
{
    constexpr unsigned generator = 0b1011; // x³ + x + 1
    const unsigned shifted = static_cast<unsigned>(value & highestLabel) << 3U;
    unsigned remainder = shifted;
    for (unsigned bit = 15; bit >= 3; --bit) {
        if ((remainder >> bit & 1U) != 0)
            remainder ^= generator << (bit - 3);
    }
    return static_cast<std::uint16_t>(shifted | (~remainder & 7U));
}

std::optional<std::uint16_t> withoutCheckBits(std::uint16_t field)
{
    const auto value = static_cast<std::uint16_t>(field >> 3U);
    return withCheckBits(value) == field ? std::optional(value) : std::nullopt;
}

QByteArray encodeDatagram(const Datagram& datagram, LengthCoding coding)
{
    return std::visit(DatagramWriter{coding}, datagram);
}

std::optional<Datagram> decodeDatagram(QByteArrayView octets, LengthCoding coding)
{
    OctetReader reader(octets);
    const std::uint8_t version = reader.u8();
    const std::uint8_t type = reader.u8();
    reader.u32(); // Timing, of use only to a link that carries audio.
    if (reader.overran() || version != linkVersion)
        return std::nullopt;
    switch (type) {
    case LinkRequestType:
    case LinkAcceptType:
        return readLinkOffer(reader, type == LinkAcceptType);
    case LinkRejectType:
        return LinkReject();
    case KeepAliveType:
    case LinkTimingType:
        return KeepAlive();
    case PacketType:
        return readPacket(reader, coding);
    default:
        return std::nullopt;
    }
}

} // namespace signalbox::flexilink
