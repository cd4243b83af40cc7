#include "snmp/Endpoint.h"

namespace signalbox::snmp {

Endpoint Endpoint::of(const QHostAddress& address, quint16 port)
{
    bool convertible = false;
    const QHostAddress asIPv4(address.toIPv4Address(&convertible));
    const bool mapped = convertible && asIPv4.isEqual(address, QHostAddress::ConvertV4MappedToIPv4);
    return {mapped ? asIPv4 : address, port};
}

QString Endpoint::toString() const
{
    const QString host = isIPv6() ? '[' + address.toString() + ']' : address.toString();
    return host + ':' + QString::number(port);
}

} // namespace signalbox::snmp
