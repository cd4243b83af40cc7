#include "model/network/crawl/UnitAddress.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace signalbox::network {
namespace {

struct UnitAddressText {
    Q_DECLARE_TR_FUNCTIONS(UnitAddressText)
};

bool isHost(const QString& host)
{
    static const QRegularExpression name(R"(^[\p{L}\d_]([\p{L}\d_-]|\.(?!\.)){0,252}$)");
    // Digits and dots must be a whole IPv4 address: "10.1" and "010.0.0.1" would reach hosts that nobody
    // meant.
    static const QRegularExpression numeric(R"(^[\d.]+$)");
    if (numeric.match(host).hasMatch())
        return QHostAddress(host).toString() == host;
    return host.contains(':') ? !QHostAddress(host).isNull() : name.match(host).hasMatch();
}

} // namespace

Result<UnitAddress> UnitAddress::parse(const QString& text)
{
    static const QRegularExpression withPort(R"(^(?:\[(.*)\]|([^:\[\]]*?))(?:\s*:\s*([^:]*))?$)");
    const auto match = withPort.match(text.trimmed());
    UnitAddress address{match.hasMatch() ? match.captured(1) + match.captured(2) : text.trimmed()};
    if (!isHost(address.host))
        return failure(
            UnitAddressText::tr("\"%1\" is not an address: write host, host:port or [IPv6]:port.").arg(text));
    if (match.hasCaptured(3)) {
        address.port = match.captured(3).toUShort();
        if (address.port == 0)
            return failure(
                UnitAddressText::tr("\"%1\" has no valid port: it must be from 1 to 65535.").arg(text));
    }
    return address;
}

std::optional<snmp::Endpoint> UnitAddress::endpoint() const
{
    const QHostAddress address(host);
    return address.isNull() ? std::nullopt : std::optional(snmp::Endpoint::of(address, port));
}

QString UnitAddress::toString() const
{
    const auto literal = endpoint();
    return literal ? literal->toString() : host.toLower() + ':' + QString::number(port);
}

} // namespace signalbox::network
