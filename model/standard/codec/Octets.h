#pragma once

#include "snmp/Result.h"

#include <QByteArray>
#include <QByteArrayView>
#include <QString>

#include <cstdint>

namespace signalbox::standard {

/// Appends the low `width` octets of `number`, most significant first.
void appendNumber(QByteArray& octets, std::uint64_t number, int width);
/// Up to eight octets, most significant first.
std::uint64_t numberFrom(QByteArrayView octets);

/// Reads big-endian fields in turn. Reading past the end gives zeros, and sets overran().
class OctetReader {
public:
    explicit OctetReader(QByteArrayView octets) : m_rest(octets) {}

    QByteArrayView take(qsizetype count);
    std::uint8_t u8() { return static_cast<std::uint8_t>(numberFrom(take(1))); }
    std::uint16_t u16() { return static_cast<std::uint16_t>(numberFrom(take(2))); }
    std::int16_t s16() { return static_cast<std::int16_t>(u16()); }
    std::uint32_t u32() { return static_cast<std::uint32_t>(numberFrom(take(4))); }

    QByteArrayView rest() const { return m_rest; }
    bool atEnd() const { return m_rest.empty(); }
    bool overran() const { return m_overran; }

private:
    QByteArrayView m_rest;
    bool m_overran = false;
};

/// Octets as people paste them from a capture: "0005 04", "00:05:04", "0x000504".
Result<QByteArray> parseHex(const QString& text);
/// "00 05 04"
QString spacedHex(QByteArrayView octets);
/// UTF-8 from the network, with control characters replaced so that it is safe to print.
QString printableText(QByteArrayView octets);

} // namespace signalbox::standard
