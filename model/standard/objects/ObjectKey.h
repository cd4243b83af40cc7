#pragma once

#include "model/standard/objects/ObjectDef.h"
#include "snmp/Value.h"

#include <QDateTime>

#include <limits>
#include <type_traits>
#include <utility>

namespace signalbox::standard {

/// One instance of an object, such as aMixerInputLevel.3.1. It is the same in both layouts.
struct ObjectKey {
    const ObjectDef* def = nullptr; ///< Null for an object that the catalogue lacks.
    snmp::Oid index;                ///< 0 for a scalar; the whole OID where there is no `def`.

    bool is(const ObjectDef& other) const { return def == &other; }
    /// The block that the row describes, where the index begins with one.
    std::optional<BlockId> block() const;
    /// "name.index", or the numeric OID.
    QString toString() const;

    friend bool operator==(const ObjectKey&, const ObjectKey&) = default;
    friend std::strong_ordering operator<=>(const ObjectKey& left, const ObjectKey& right)
    {
        const auto rankOf = [](const ObjectDef* def) {
            return def ? def->rank() : std::numeric_limits<int>::max();
        };
        return left.def == right.def ? left.index <=> right.index : rankOf(left.def) <=> rankOf(right.def);
    }
};

struct Assignment {
    ObjectKey key;
    snmp::Value value;

    friend bool operator==(const Assignment&, const Assignment&) = default;
};
using Assignments = std::vector<Assignment>;

/// UTF-8, or Latin-1 where it is not valid UTF-8.
QString decodeText(const QByteArray& octets);
/// decodeText() up to any NUL, without the padding that some units add.
QString displayText(const QByteArray& octets);
/// RFC 2579 DateAndTime. An unset time is no octets and an invalid QDateTime.
QByteArray encodeDateTime(const QDateTime& time);
std::optional<QDateTime> decodeDateTime(const QByteArray& octets);

template <typename T>
snmp::Value toValue(const T& typed)
{
    if constexpr (std::is_same_v<T, bool>)
        return snmp::Value(typed ? 1 : 2);
    else if constexpr (std::is_same_v<T, int> || std::is_enum_v<T>)
        return snmp::Value(static_cast<std::int64_t>(typed));
    else if constexpr (std::is_same_v<T, QString>)
        return snmp::Value(typed.toUtf8());
    else if constexpr (std::is_same_v<T, QDateTime>)
        return snmp::Value(encodeDateTime(typed));
    else if constexpr (std::is_same_v<T, QByteArray> || std::is_same_v<T, snmp::Oid>)
        return snmp::Value(typed);
    else
        return snmp::Value(std::int64_t{typed.value});
}

/// Nothing where the value is not a T: there is no default to mistake for a reading.
template <typename T>
std::optional<T> fromValue(const Syntax& syntax, const snmp::Value& value)
{
    if constexpr (std::is_same_v<T, snmp::Oid>) {
        return value.oid();
    } else if constexpr (std::is_same_v<T, QByteArray>) {
        return value.octets();
    } else if constexpr (std::is_same_v<T, QString>) {
        const auto octets = value.octets();
        return octets ? std::optional(displayText(*octets)) : std::nullopt;
    } else if constexpr (std::is_same_v<T, QDateTime>) {
        const auto octets = value.octets();
        return octets ? decodeDateTime(*octets) : std::nullopt;
    } else {
        const auto number = value.number();
        if (!number || !std::in_range<std::int32_t>(*number))
            return std::nullopt;
        if (syntax.form == Form::Enumeration && (*number < syntax.minimum || *number > syntax.maximum))
            return std::nullopt;
        if constexpr (std::is_same_v<T, bool>)
            return *number == 1;
        else if constexpr (std::is_same_v<T, int> || std::is_enum_v<T>)
            return static_cast<T>(*number);
        else
            return T{static_cast<decltype(T::value)>(*number)};
    }
}

/// An instance whose value is a T.
template <typename T>
struct Key : ObjectKey {
    Assignment to(const T& value) const { return {*this, toValue(value)}; }
};

void appendIndex(snmp::Oid& index, BlockId part);
void appendIndex(snmp::Oid& index, int part);
void appendIndex(snmp::Oid& index, const QByteArray& part);
void appendIndex(snmp::Oid& index, const snmp::Oid& part);
/// Each takes its part from `position` on and moves past it; false if the index has no such part.
bool takeIndex(const snmp::Oid& index, std::size_t& position, BlockId& part);
bool takeIndex(const snmp::Oid& index, std::size_t& position, int& part);
bool takeIndex(const snmp::Oid& index, std::size_t& position, QByteArray& part);
bool takeIndex(const snmp::Oid& index, std::size_t& position, snmp::Oid& part);

/// A catalogue entry with the types of its value and index: `obj::aMixerInputLevel(block,
/// 1).to(Level::off())`.
template <typename T, typename... Parts>
struct Object : ObjectDef {
    using Index = std::tuple<Parts...>;

    Key<T> operator()(const Parts&... parts) const
    {
        Key<T> key{{this, sizeof...(Parts) == 0 ? snmp::Oid{0} : snmp::Oid()}};
        (appendIndex(key.index, parts), ...);
        return key;
    }

    /// The same row as another column's key.
    Key<T> inRow(const snmp::Oid& index) const { return {{this, index}}; }

    static std::optional<Index> split(const snmp::Oid& index)
    {
        Index parts;
        std::size_t position = 0;
        const bool whole =
            std::apply([&](auto&... part) { return (takeIndex(index, position, part) && ...); }, parts);
        return whole && position == index.size() ? std::optional(parts) : std::nullopt;
    }
};

} // namespace signalbox::standard
