#include "model/network/crawl/UnitAddress.h"

#include "model/flexilink/wire/Datagram.h"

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
    // Digits and dots must be a whole IPv4 address:
    // "10.1" and "010.0.0.1" would reach hosts that nobody meant.
    static const QRegularExpression numeric(R"(^[\d.]+$)");
    if (numeric.match(host).hasMatch())
        return QHostAddress(host).toString() == host;
    return host.contains(':') ? !QHostAddress(host).isNull() : name.match(host).hasMatch();
}

constexpr QStringView flexilinkScheme = u"flexilink://";

/// `text` is the whole address, for messages.
Result<UnitAddress> parseHostAndPort(const QString& part, quint16 usualPort, const QString& text)
{
    static const QRegularExpression withPort(R"(^(?:\[(.*)\]|([^:\[\]]*?))(?:\s*:\s*([^:]*))?$)");
    const auto match = withPort.match(part);
    UnitAddress address{match.hasMatch() ? match.captured(1) + match.captured(2) : part, usualPort};
    if (!isHost(address.host))
        return failure(
            UnitAddressText::tr(
                "\"%1\" is not an address: write host, host:port, [IPv6]:port or flexilink://host.")
                .arg(text));
    if (match.hasCaptured(3)) {
        address.port = match.captured(3).toUShort();
        if (address.port == 0)
            return failure(
                UnitAddressText::tr("\"%1\" has no valid port: it must be from 1 to 65535.").arg(text));
    }
    return address;
}

} // namespace

Result<UnitAddress> UnitAddress::parse(const QString& text)
{
    const QString whole = text.trimmed();
    if (!whole.startsWith(flexilinkScheme, Qt::CaseInsensitive))
        return parseHostAndPort(whole, snmp::standardPort, text);
    const QString rest = whole.sliced(flexilinkScheme.size());
    auto address = parseHostAndPort(rest.section('/', 0, 0), flexilink::standardPort, text);
    if (!address)
        return address;
    address->isFlexilink = true;
    if (const QString unit = rest.section('/', 1); !unit.isEmpty()) {
        address->behindGateway = standard::Eui64::parse(unit);
        if (!address->behindGateway)
            return failure(
                UnitAddressText::tr("\"%1\" is not an EUI-64: write sixteen hexadecimal digits.").arg(unit));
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
    QString text = literal ? literal->toString() : host.toLower() + ':' + QString::number(port);
    if (isFlexilink)
        text.prepend(flexilinkScheme);
    return behindGateway ? text + '/' + behindGateway->toString() : text;
}

} // namespace signalbox::network
