#include "model/standard/codec/Octets.h"

#include <QCoreApplication>

namespace signalbox::standard {
namespace {

struct HexText {
    Q_DECLARE_TR_FUNCTIONS(HexText)
};

} // namespace

void appendNumber(QByteArray& octets, std::uint64_t number, int width)
{
    for (int shift = 8 * (width - 1); shift >= 0; shift -= 8)
        octets.append(static_cast<char>(number >> shift));
}

std::uint64_t numberFrom(QByteArrayView octets)
{
    std::uint64_t number = 0;
    for (const char octet : octets)
        number = number << 8U | static_cast<std::uint8_t>(octet);
    return number;
}

QByteArrayView OctetReader::take(qsizetype count)
{
    if (count > m_rest.size()) {
        m_overran = true;
        m_rest = {};
        return {};
    }
    const QByteArrayView taken = m_rest.first(count);
    m_rest = m_rest.sliced(count);
    return taken;
}

Result<QByteArray> parseHex(const QString& text)
{
    QString spaced = text.simplified();
    for (const char separator : {':', '-', ','})
        spaced.replace(QLatin1Char(separator), u' ');

    QByteArray octets;
    for (QString group : spaced.split(u' ', Qt::SkipEmptyParts)) {
        if (group.startsWith(u"0x", Qt::CaseInsensitive))
            group.remove(0, 2);
        for (const QChar digit : std::as_const(group)) {
            if (!QStringView(u"0123456789abcdefABCDEF").contains(digit))
                return failure(HexText::tr("\"%1\" is not a hexadecimal digit.")
                                   .arg(printableText(QString(digit).toUtf8())));
        }
        if (group.size() % 2 != 0)
            return failure(HexText::tr("An octet needs two hexadecimal digits, and \"%1\" has an odd number.")
                               .arg(group));
        octets += QByteArray::fromHex(group.toLatin1());
    }
    if (octets.isEmpty())
        return failure(HexText::tr("No octets were given."));
    return octets;
}

QString spacedHex(QByteArrayView octets)
{
    return QString::fromLatin1(octets.toByteArray().toHex(' ').toUpper());
}

QString printableText(QByteArrayView octets)
{
    QString text = QString::fromUtf8(octets);
    for (QChar& letter : text) {
        if (letter.category() == QChar::Other_Control)
            letter = QChar::ReplacementCharacter;
    }
    return text;
}

} // namespace signalbox::standard
