#pragma once

#include <QHostAddress>

namespace signalbox::snmp {

constexpr quint16 standardPort = 161;

/// An IP address and a UDP port.
struct Endpoint {
    QHostAddress address;
    quint16 port = 0;

    /// Unwraps an IPv4-mapped address, so that one host has one spelling.
    static Endpoint of(const QHostAddress& address, quint16 port);

    bool isIPv6() const { return address.protocol() == QAbstractSocket::IPv6Protocol; }
    /// It stands for every address of this computer.
    bool isWildcard() const { return address == QHostAddress::AnyIPv4 || address == QHostAddress::AnyIPv6; }
    /// "10.0.0.5:161" or "[::1]:161".
    QString toString() const;

    friend bool operator==(const Endpoint&, const Endpoint&) = default;
    friend size_t qHash(const Endpoint& endpoint, size_t seed = 0)
    {
        return qHash(endpoint.address, seed) ^ endpoint.port;
    }
};

} // namespace signalbox::snmp
