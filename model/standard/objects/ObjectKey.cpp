#include "model/standard/objects/ObjectKey.h"

#include "model/standard/objects/Syntaxes.h"

#include <QCoreApplication>
#include <QStringDecoder>

namespace signalbox::standard {

using snmp::Oid;

QString labelOf(const ObjectDef& def)
{
    return QCoreApplication::translate("Catalogue", def.label);
}

QString labelOf(const Enumerator& enumerator)
{
    return QCoreApplication::translate("Catalogue", enumerator.label);
}

std::optional<BlockId> ObjectKey::block() const
{
    if (!def || def->table->isScalar() || def->table->index.front().syntax != &syntax::blockId ||
        index.empty())
        return std::nullopt;
    return BlockId{index[0]};
}

QString ObjectKey::toString() const
{
    if (!def)
        return index.toString();
    return index.empty() ? QString(def->name) : QString(def->name) + '.' + index.toString();
}

QString decodeText(const QByteArray& octets)
{
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    const QString text = utf8(octets);
    return utf8.hasError() ? QString::fromLatin1(octets) : text;
}

QString displayText(const QByteArray& octets)
{
    const qsizetype end = octets.indexOf('\0');
    return decodeText(end < 0 ? octets : octets.first(end)).trimmed();
}

QByteArray encodeDateTime(const QDateTime& time)
{
    if (!time.isValid())
        return {};
    const QDate date = time.toUTC().date();
    const QTime clock = time.toUTC().time();
    QByteArray octets;
    for (const int field : {date.year() >> 8, date.year() & 0xFF, date.month(), date.day(), clock.hour(),
                            clock.minute(), clock.second(), clock.msec() / 100, int{'+'}, 0, 0})
        octets += static_cast<char>(field);
    return octets;
}

std::optional<QDateTime> decodeDateTime(const QByteArray& octets)
{
    if (octets.isEmpty())
        return QDateTime();
    if (octets.size() != 8 && octets.size() != 11)
        return std::nullopt;
    const auto at = [&](qsizetype position) { return int{static_cast<std::uint8_t>(octets[position])}; };
    const QDate date(at(0) << 8 | at(1), at(2), at(3));
    const QTime clock(at(4), at(5), at(6) == 60 ? 59 : at(6), at(7) * 100);
    if (!date.isValid() || !clock.isValid())
        return std::nullopt;
    if (octets.size() == 8)
        return QDateTime(date, clock).toUTC();
    if ((at(8) != '+' && at(8) != '-') || at(9) > 14 || at(10) > 59)
        return std::nullopt;
    const int offset = (at(9) * 3600 + at(10) * 60) * (at(8) == '+' ? 1 : -1);
    return QDateTime(date, clock, Qt::UTC).addSecs(-offset);
}

void appendIndex(Oid& index, BlockId part)
{
    index += part.value;
}

void appendIndex(Oid& index, int part)
{
    index += static_cast<Oid::Arc>(part);
}

void appendIndex(Oid& index, const QByteArray& part)
{
    index += static_cast<Oid::Arc>(part.size());
    for (const char octet : part)
        index += static_cast<std::uint8_t>(octet);
}

void appendIndex(Oid& index, const Oid& part)
{
    index += static_cast<Oid::Arc>(part.size());
    index += part;
}

bool takeIndex(const Oid& index, std::size_t& position, BlockId& part)
{
    if (position >= index.size())
        return false;
    part = {index[position++]};
    return true;
}

bool takeIndex(const Oid& index, std::size_t& position, int& part)
{
    if (position >= index.size() || !std::in_range<int>(index[position]))
        return false;
    part = static_cast<int>(index[position++]);
    return true;
}

bool takeIndex(const Oid& index, std::size_t& position, QByteArray& part)
{
    Oid arcs;
    if (!takeIndex(index, position, arcs))
        return false;
    part.clear();
    for (const Oid::Arc arc : arcs) {
        if (arc > 0xFF)
            return false;
        part += static_cast<char>(arc);
    }
    return true;
}

bool takeIndex(const Oid& index, std::size_t& position, Oid& part)
{
    if (position >= index.size() || index[position] > index.size() - position - 1)
        return false;
    part = index.mid(position + 1, index[position]);
    position += part.size() + 1;
    return true;
}

} // namespace signalbox::standard
