#include "model/standard/codec/Address.h"
#include "model/standard/codec/Octets.h"

#include <QCoreApplication>
#include <QUrl>

namespace signalbox::standard {
namespace {

struct LocatorText {
    Q_DECLARE_TR_FUNCTIONS(LocatorText)
};

std::optional<std::uint16_t> portIfGiven(std::int64_t port)
{
    return port > 0 ? std::optional(static_cast<std::uint16_t>(port)) : std::nullopt;
}

/// The UDP domains of RFC 3417 and RFC 3419: an IP address, then a port.
Result<UnitLocator> locateInUdpDomain(const snmp::Oid& domain, QByteArrayView octets)
{
    const bool ipv4 =
        domain == snmp::Oid{1, 3, 6, 1, 6, 1, 1} || domain == snmp::Oid{1, 3, 6, 1, 2, 1, 100, 1, 1};
    if (!ipv4 && domain != snmp::Oid{1, 3, 6, 1, 2, 1, 100, 1, 2})
        return failure(LocatorText::tr("Addresses in domain %1 cannot be followed.").arg(domain.toString()));
    const qsizetype size = ipv4 ? 6 : 18;
    if (octets.size() != size)
        return failure(LocatorText::tr("An address in domain %1 takes %2 octets, not %3.")
                           .arg(domain.toString())
                           .arg(size)
                           .arg(octets.size()));
    const QHostAddress host = ipv4 ? QHostAddress(OctetReader(octets).u32())
                                   : QHostAddress(reinterpret_cast<const quint8*>(octets.data()));
    return UnitLocator{.host = host.toString(), .port = portIfGiven(OctetReader(octets.last(2)).u16())};
}

/// A later part is more local than an earlier one, so it has the last word.
Result<UnitLocator> locateUnit(const Address& address)
{
    UnitLocator unit;
    for (const AddressPart& part : address.parts) {
        if (const auto* eui64 = std::get_if<Eui64>(&part)) {
            unit.eui64 = *eui64;
        } else if (const auto* host = std::get_if<QHostAddress>(&part)) {
            unit = {.host = host->toString()};
        } else if (const auto* port = std::get_if<ProtocolPort>(&part)) {
            if (port->protocol == ProtocolPort::udp)
                unit.port = portIfGiven(port->port);
        } else if (const auto* inDomain = std::get_if<DomainAddress>(&part)) {
            auto located = locateInUdpDomain(inDomain->domain, inDomain->address);
            if (!located)
                return located;
            unit = *located;
        } else if (typeOf(part) == AddressType::Url) {
            const QString text = QString::fromUtf8(std::get<NamedAddress>(part).name);
            const QUrl url(text.contains(u"//") ? text : QStringLiteral("//") + text, QUrl::StrictMode);
            unit = {.host = url.isValid() ? url.host() : QString(), .port = portIfGiven(url.port())};
        }
    }
    if (unit.host.isEmpty() && !unit.eui64)
        return failure(
            LocatorText::tr("The address (%1) gives neither a host nor an EUI-64.").arg(address.describe()));
    return unit;
}

} // namespace

Address UnitLocator::toAddress() const
{
    if (eui64)
        return {{*eui64}};
    const QHostAddress ip(host);
    if (ip.isNull())
        return {{NamedAddress{AddressType::Url, "snmp://" + toString().toUtf8()}}};
    if (port)
        return {{ip, ProtocolPort{.port = *port}}};
    return {{ip}};
}

QString UnitLocator::toString() const
{
    if (host.isEmpty())
        return eui64 ? eui64->toString() : QString();
    if (!port)
        return host;
    return (host.contains(u':') ? u'[' + host + u']' : host) + u':' + QString::number(*port);
}

Result<UnitLocator> resolvePartner(const snmp::Oid& domain, QByteArrayView octets)
{
    if (domain == addressDomain())
        return Address::decode(octets).and_then(locateUnit);
    return locateInUdpDomain(domain, octets);
}

Result<SourceAddress> SourceAddress::decode(QByteArrayView octets)
{
    const auto address = Address::decode(octets);
    if (!address)
        return failure(address.error());
    const auto* block = std::get_if<BlockId>(&address->parts.back());
    if (!block)
        return failure(
            LocatorText::tr("The source address (%1) does not end with a block.").arg(address->describe()));
    return locateUnit(*address).map([&](const UnitLocator& unit) { return SourceAddress{unit, *block}; });
}

QByteArray SourceAddress::encode() const
{
    Address address = unit.toAddress();
    address.parts.emplace_back(block);
    return address.encode();
}

} // namespace signalbox::standard
