#include "model/network/crawl/Scope.h"

#include <QCoreApplication>

#include <algorithm>

namespace signalbox::network {
namespace {

struct ScopeText {
    Q_DECLARE_TR_FUNCTIONS(ScopeText)
};

QString rangeText(const std::pair<QHostAddress, int>& range)
{
    return range.first.toString() + '/' + QString::number(range.second);
}

} // namespace

Result<void> Scope::add(const QString& range)
{
    const auto subnet = QHostAddress::parseSubnet(range.simplified().remove(' '));
    if (subnet.first.isNull())
        return failure(ScopeText::tr("\"%1\" is not a range of addresses, such as 10.1.0.0/16.").arg(range));
    if (!m_ranges.contains(subnet))
        m_ranges << subnet;
    return {};
}

QString Scope::rangeAround(const QHostAddress& address)
{
    for (const char* local : {"127.0.0.0/8", "10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16",
                              "169.254.0.0/16", "::1/128", "fc00::/7", "fe80::/10"}) {
        if (address.isInSubnet(QHostAddress::parseSubnet(local)))
            return local;
    }
    const int bits = address.protocol() == QAbstractSocket::IPv6Protocol ? 64 : 24;
    return rangeText(QHostAddress::parseSubnet(rangeText({address, bits})));
}

bool Scope::contains(const QHostAddress& address) const
{
    return std::ranges::any_of(m_ranges, [&](const auto& range) { return address.isInSubnet(range); });
}

QStringList Scope::ranges() const
{
    QStringList texts;
    std::ranges::transform(m_ranges, std::back_inserter(texts), rangeText);
    return texts;
}

} // namespace signalbox::network
