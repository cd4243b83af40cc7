#pragma once

#include "model/standard/Types.h"
#include "model/standard/codec/Eui64.h"
#include "snmp/Oid.h"
#include "snmp/Result.h"
#include "snmp/Value.h"

#include <QByteArray>
#include <QByteArrayView>
#include <QHostAddress>
#include <QString>

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

/// Addresses (Part 5-2, 4.4), and the two uses that Part 5-1 makes of them.
namespace signalbox::standard {

/// Table 1.
enum class AddressType : std::uint8_t {
    Located,
    UnitMatch,
    ResourceMatch,
    InDomain,
    Ipv4,
    Eui64,
    Ipv6,
    Url,
    Port,
    Block,
    ServiceName,
    NetBiosName,
    NetBiosGroup,
    Nsap,
    E164,
};

/// The unit (type 1), or the resource in a unit (type 2), whose `object` holds `value`.
struct ObjectMatch {
    AddressType type = AddressType::UnitMatch;
    snmp::Oid object;
    snmp::Value value;
    friend bool operator==(const ObjectMatch&, const ObjectMatch&) = default;
};

struct DomainAddress {
    snmp::Oid domain;
    QByteArray address;
    friend bool operator==(const DomainAddress&, const DomainAddress&) = default;
};

struct Ipv4Subnet {
    std::uint32_t network = 0;
    std::uint32_t mask = 0;
    friend bool operator==(Ipv4Subnet, Ipv4Subnet) = default;
};

struct ProtocolPort {
    static constexpr std::uint8_t tcp = 6;
    static constexpr std::uint8_t udp = 17;

    std::uint8_t protocol = udp;
    std::uint16_t port = 0;
    friend bool operator==(ProtocolPort, ProtocolPort) = default;
};

/// A URL, service name, NetBIOS name, NSAP or E.164 address: types whose content has no fields.
struct NamedAddress {
    AddressType type = AddressType::ServiceName;
    QByteArray name;
    friend bool operator==(const NamedAddress&, const NamedAddress&) = default;
};

using AddressPart = std::variant<Eui64, QHostAddress, Ipv4Subnet, ProtocolPort, BlockId, ObjectMatch,
                                 DomainAddress, NamedAddress>;

AddressType typeOf(const AddressPart& part);
/// "UDP port 16100"
QString describe(const AddressPart& part);

struct Address {
    /// Each part is interpreted at the place that the one before it names. Two or more make type 0.
    std::vector<AddressPart> parts;

    static Result<Address> decode(QByteArrayView octets);
    /// Empty where a part is too long for the one octet that gives its length.
    QByteArray encode() const;
    /// "IPv4 127.0.0.1, UDP port 16100"
    QString describe() const;

    friend bool operator==(const Address&, const Address&) = default;
};

/// The TDomain of these addresses, 1.0.62379.5.2.2.
snmp::Oid addressDomain();

/// How to find a unit: by `host`, by `eui64`, or by either.
struct UnitLocator {
    QString host; ///< An IP address without brackets, or a URL's host name.
    std::optional<std::uint16_t> port;
    std::optional<Eui64> eui64;

    /// By EUI-64 where there is one.
    Address toAddress() const;
    /// "[::1]:16100", or the EUI-64.
    QString toString() const;

    friend bool operator==(const UnitLocator&, const UnitLocator&) = default;
};

/// Reads nPortPAddrType and nPortPartnerAddr: Part 5-2's domain, snmpUDPDomain, and UDP over IPv4 or IPv6.
Result<UnitLocator> resolvePartner(const snmp::Oid& domain, QByteArrayView octets);

/// What udSourceAddress names: a unit, then one of its blocks.
struct SourceAddress {
    UnitLocator unit;
    BlockId block;

    static Result<SourceAddress> decode(QByteArrayView octets);
    QByteArray encode() const;

    friend bool operator==(const SourceAddress&, const SourceAddress&) = default;
};

} // namespace signalbox::standard
