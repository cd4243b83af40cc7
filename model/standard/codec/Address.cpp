#include "model/standard/codec/Address.h"

#include "model/standard/codec/Octets.h"
#include "snmp/Ber.h"

#include <QCoreApplication>
#include <QStringList>

namespace signalbox::standard {
namespace {

struct AddressText {
    Q_DECLARE_TR_FUNCTIONS(AddressText)
};

constexpr qsizetype longestCountedField = 255;

Result<AddressPart> decodeOidPart(AddressType type, QByteArrayView content)
{
    OctetReader reader(content);
    const auto oid = snmp::ber::decodeOidContent(reader.take(reader.u8()));
    if (!oid)
        return failure(AddressText::tr("The object identifier in the address is cut short or malformed."));
    QByteArrayView rest = reader.rest();
    if (type == AddressType::InDomain)
        return DomainAddress{*oid, rest.toByteArray()};
    const auto value = snmp::ber::take(rest);
    if (!value || !rest.empty())
        return failure(AddressText::tr("The address does not end with exactly one BER value."));
    return ObjectMatch{type, *oid, *value};
}

Result<AddressPart> decodeAddressPart(QByteArrayView octets)
{
    OctetReader reader(octets);
    const std::uint8_t code = reader.u8();
    const auto type = static_cast<AddressType>(code);
    const QByteArrayView content = reader.rest();
    const qsizetype size = content.size();
    const auto wrongSize = [&](const QString& expected) {
        return failure(
            AddressText::tr("Address type %1 takes %2 octets, not %3.").arg(code).arg(expected).arg(size));
    };
    if (reader.overran())
        return failure(AddressText::tr("The address, or a part of it, is empty."));

    switch (type) {
    case AddressType::Located:
        return failure(AddressText::tr("A locator may not itself be of type 0."));
    case AddressType::UnitMatch:
    case AddressType::ResourceMatch:
    case AddressType::InDomain:
        return decodeOidPart(type, content);
    case AddressType::Ipv4:
        if (size == 4)
            return QHostAddress(reader.u32());
        if (size == 8)
            return Ipv4Subnet{reader.u32(), reader.u32()};
        return wrongSize(AddressText::tr("4 or 8"));
    case AddressType::Eui64:
        if (size == 8)
            return Eui64{numberFrom(content)};
        return wrongSize(QString::number(8));
    case AddressType::Ipv6:
        if (size == 16)
            return QHostAddress(reinterpret_cast<const quint8*>(content.data()));
        return wrongSize(QString::number(16));
    case AddressType::Port:
        if (size == 3)
            return ProtocolPort{reader.u8(), reader.u16()};
        return wrongSize(QString::number(3));
    case AddressType::Block:
        if (size >= 1 && size <= 4)
            return BlockId{static_cast<std::uint32_t>(numberFrom(content))};
        return wrongSize(AddressText::tr("1 to 4"));
    case AddressType::Nsap:
        if (size < 1 || size > 20)
            return wrongSize(AddressText::tr("1 to 20"));
        [[fallthrough]];
    case AddressType::Url:
    case AddressType::ServiceName:
    case AddressType::NetBiosName:
    case AddressType::NetBiosGroup:
    case AddressType::E164:
        if (size >= 1)
            return NamedAddress{type, content.toByteArray()};
        return wrongSize(AddressText::tr("1 or more"));
    }
    return failure(AddressText::tr("Address type %1 is reserved.").arg(code));
}

/// Appends what follows the type octet; false where it cannot be coded.
struct AddressPartWriter {
    QByteArray& out;

    bool counted(const QByteArray& field) const
    {
        out.append(static_cast<char>(field.size())).append(field);
        return !field.isEmpty() && field.size() <= longestCountedField;
    }
    bool number(std::uint64_t value, int width) const
    {
        appendNumber(out, value, width);
        return true;
    }
    bool octets(QByteArrayView value) const
    {
        out.append(value);
        return true;
    }

    bool operator()(Eui64 part) const { return number(part.value, 8); }
    bool operator()(Ipv4Subnet part) const { return number(part.network, 4) && number(part.mask, 4); }
    bool operator()(ProtocolPort part) const { return number(part.protocol, 1) && number(part.port, 2); }
    bool operator()(BlockId part) const { return number(part.value, 4); }
    bool operator()(const NamedAddress& part) const { return octets(part.name); }
    bool operator()(const QHostAddress& part) const
    {
        if (part.protocol() == QHostAddress::IPv4Protocol)
            return number(part.toIPv4Address(), 4);
        return octets(QByteArrayView(part.toIPv6Address().c, 16));
    }
    bool operator()(const ObjectMatch& part) const
    {
        return counted(snmp::ber::encodeOidContent(part.object)) && octets(snmp::ber::encode(part.value));
    }
    bool operator()(const DomainAddress& part) const
    {
        return counted(snmp::ber::encodeOidContent(part.domain)) && octets(part.address);
    }
};

struct AddressPartTyper {
    AddressType operator()(Eui64) const { return AddressType::Eui64; }
    AddressType operator()(Ipv4Subnet) const { return AddressType::Ipv4; }
    AddressType operator()(ProtocolPort) const { return AddressType::Port; }
    AddressType operator()(BlockId) const { return AddressType::Block; }
    AddressType operator()(const NamedAddress& part) const { return part.type; }
    AddressType operator()(const ObjectMatch& part) const { return part.type; }
    AddressType operator()(const DomainAddress&) const { return AddressType::InDomain; }
    AddressType operator()(const QHostAddress& part) const
    {
        return part.protocol() == QHostAddress::IPv4Protocol ? AddressType::Ipv4 : AddressType::Ipv6;
    }
};

struct AddressPartDescriber {
    QString operator()(Eui64 part) const { return AddressText::tr("unit %1").arg(part.toString()); }
    QString operator()(BlockId part) const { return AddressText::tr("block %1").arg(part.value); }
    QString operator()(const QHostAddress& part) const
    {
        return QStringLiteral("IPv%1 %2")
            .arg(part.protocol() == QHostAddress::IPv4Protocol ? 4 : 6)
            .arg(part.toString());
    }
    QString operator()(Ipv4Subnet part) const
    {
        return AddressText::tr("IPv4 subnet %1 with mask %2")
            .arg(QHostAddress(part.network).toString(), QHostAddress(part.mask).toString());
    }
    QString operator()(ProtocolPort part) const
    {
        if (part.protocol == ProtocolPort::udp)
            return AddressText::tr("UDP port %1").arg(part.port);
        if (part.protocol == ProtocolPort::tcp)
            return AddressText::tr("TCP port %1").arg(part.port);
        return AddressText::tr("port %1 of protocol %2").arg(part.port).arg(part.protocol);
    }
    QString operator()(const DomainAddress& part) const
    {
        return AddressText::tr("address %1 in domain %2")
            .arg(spacedHex(part.address), part.domain.toString());
    }
    QString operator()(const ObjectMatch& part) const
    {
        QString value = AddressText::tr("empty");
        if (const auto octets = part.value.octets())
            value = u'"' + printableText(*octets) + u'"';
        else if (const auto number = part.value.number())
            value = QString::number(*number);
        else if (const auto oid = part.value.oid())
            value = oid->toString();
        return (part.type == AddressType::UnitMatch ? AddressText::tr("the unit whose %1 is %2")
                                                    : AddressText::tr("the resource whose %1 is %2"))
            .arg(part.object.toString(), value);
    }
    QString operator()(const NamedAddress& part) const
    {
        const QString text = printableText(part.name);
        switch (part.type) {
        case AddressType::Url:
            return AddressText::tr("URL %1").arg(text);
        case AddressType::NetBiosName:
            return AddressText::tr("NetBIOS name \"%1\"").arg(text.trimmed());
        case AddressType::NetBiosGroup:
            return AddressText::tr("NetBIOS group \"%1\"").arg(text.trimmed());
        case AddressType::Nsap:
            return (part.name.size() == 20 ? AddressText::tr("NSAP %1") : AddressText::tr("NSAP prefix %1"))
                .arg(spacedHex(part.name));
        case AddressType::E164:
            return AddressText::tr("E.164 number %1")
                .arg(text.contains(QChar::ReplacementCharacter) ? spacedHex(part.name) : text);
        default:
            return AddressText::tr("service \"%1\"").arg(text);
        }
    }
};

} // namespace

AddressType typeOf(const AddressPart& part)
{
    return std::visit(AddressPartTyper{}, part);
}

QString describe(const AddressPart& part)
{
    return std::visit(AddressPartDescriber{}, part);
}

Result<Address> Address::decode(QByteArrayView octets)
{
    Address address;
    OctetReader reader(octets);
    for (bool located = true; located;) {
        QByteArrayView coded = reader.rest();
        located = coded.startsWith(static_cast<char>(AddressType::Located));
        if (located) {
            reader.u8();
            coded = reader.take(reader.u8());
            if (reader.overran())
                return failure(AddressText::tr("The address ends inside its locator."));
        }
        auto part = decodeAddressPart(coded);
        if (!part)
            return failure(part.error());
        address.parts.push_back(std::move(*part));
    }
    return address;
}

QByteArray Address::encode() const
{
    QByteArray octets;
    const AddressPartWriter whole{octets};
    for (const AddressPart& part : parts) {
        QByteArray coded(1, static_cast<char>(typeOf(part)));
        if (!std::visit(AddressPartWriter{coded}, part))
            return {};
        if (&part == &parts.back())
            whole.octets(coded);
        else if (!whole.number(static_cast<std::uint8_t>(AddressType::Located), 1) || !whole.counted(coded))
            return {};
    }
    return octets;
}

QString Address::describe() const
{
    QStringList words;
    for (const AddressPart& part : parts)
        words << standard::describe(part);
    return words.join(u", ");
}

snmp::Oid addressDomain()
{
    return {1, 0, 62379, 5, 2, 2};
}

} // namespace signalbox::standard
