#include "model/standard/codec/Eui64.h"

#include "model/standard/codec/Octets.h"

namespace signalbox::standard {

std::optional<Eui64> Eui64::fromOctets(QByteArrayView octets)
{
    return octets.size() == 8 ? std::optional(Eui64{numberFrom(octets)}) : std::nullopt;
}

std::optional<Eui64> Eui64::parse(const QString& text)
{
    const auto octets = parseHex(text);
    return octets ? fromOctets(*octets) : std::nullopt;
}

QByteArray Eui64::toOctets() const
{
    QByteArray octets;
    appendNumber(octets, value, 8);
    return octets;
}

QString Eui64::toString() const
{
    return spacedHex(toOctets()).replace(u' ', u'-');
}

} // namespace signalbox::standard
