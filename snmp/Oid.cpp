#include "snmp/Oid.h"

#include <QList>

#include <algorithm>
#include <array>
#include <charconv>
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
    std::string text;
    appendDotted(text);
    return QString::fromLatin1(text.data(), std::ssize(text));
}

void Oid::appendDotted(std::string& text) const
{
    std::array<char, 10> digits{};
    for (std::size_t position = 0; position < size(); ++position) {
        if (position > 0)
            text += '.';
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), (*this)[position]).ptr;
        text.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
    }
}

bool Oid::isEncodable() const
{
    if (size() < 2 || size() > maxLength || m_arcs[0] > 2)
        return false;
    return m_arcs[0] == 2 ? m_arcs[1] <= std::numeric_limits<Arc>::max() - 80 : m_arcs[1] < 40;
}

Oid Oid::mid(std::size_t position, std::size_t count) const
{
    Oid part;
    part.m_arcs.assign(m_arcs, std::min(position, size()), count);
    return part;
}

Oid& Oid::operator+=(const Oid& tail)
{
    m_arcs += tail.m_arcs;
    return *this;
}

} // namespace signalbox::snmp
