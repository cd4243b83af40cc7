#pragma once

#include <QByteArray>
#include <QByteArrayView>
#include <QString>

#include <compare>
#include <cstdint>
#include <optional>

namespace signalbox::standard {

/// A unit's globally unique identifier (Part 5-2, 4.2).
struct Eui64 {
    std::uint64_t value = 0;

    /// Exactly eight octets.
    static std::optional<Eui64> fromOctets(QByteArrayView octets);
    /// Sixteen hexadecimal digits, with or without separators.
    static std::optional<Eui64> parse(const QString& text);

    QByteArray toOctets() const;
    /// "00-90-A8-99-00-00-00-19"
    QString toString() const;

    friend constexpr auto operator<=>(Eui64, Eui64) = default;
};

} // namespace signalbox::standard
