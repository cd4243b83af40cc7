#include "snmp/Oid.h"

#include <QList>

#include <algorithm>
#include <limits>

namespace signalbox::snmp {

std::optional<Oid> Oid::parse(QStringView text)
{
    text = text.trimmed();
    if (text.isEmpty())
        return Oid();
    if (text.startsWith(u'.'))
        text = text.mid(1);
    Oid oid;
    for (const QStringView part : text.split(u'.')) {
        bool fits = false;
        const Arc arc = part.toUInt(&fits);
        const bool digitsOnly = std::ranges::all_of(part, [](QChar c) { return c >= u'0' && c <= u'9'; });
        if (!fits || !digitsOnly || oid.size() == maxLength)
            return std::nullopt;
        oid += arc;
    }
    return oid;
}

QString Oid::toString() const
{
    QString text;
    for (const Arc arc : m_arcs) {
        if (!text.isEmpty())
            text += u'.';
        text += QString::number(arc);
    }
    return text;
}

bool Oid::isEncodable() const
{
    if (size() < 2 || size() > maxLength || m_arcs[0] > 2)
        return false;
    return m_arcs[0] == 2 ? m_arcs[1] <= std::numeric_limits<Arc>::max() - 80 : m_arcs[1] < 40;
}

bool Oid::startsWith(const Oid& prefix) const
{
    return size() >= prefix.size() && std::equal(prefix.begin(), prefix.end(), begin());
}

Oid Oid::mid(std::size_t position, std::size_t count) const
{
    position = std::min(position, size());
    return Oid(std::span(m_arcs).subspan(position, std::min(count, size() - position)));
}

Oid& Oid::operator+=(Arc arc)
{
    m_arcs.push_back(arc);
    return *this;
}

Oid& Oid::operator+=(const Oid& tail)
{
    m_arcs.insert(m_arcs.end(), tail.begin(), tail.end());
    return *this;
}

std::strong_ordering operator<=>(const Oid& left, const Oid& right)
{
    const Oid::Arc* const a = left.m_arcs.data();
    const Oid::Arc* const b = right.m_arcs.data();
    const std::size_t common = std::min(left.size(), right.size());
    for (std::size_t i = 0; i < common; ++i) {
        if (a[i] != b[i])
            return a[i] <=> b[i];
    }
    return left.size() <=> right.size();
}

} // namespace signalbox::snmp
