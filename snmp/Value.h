#pragma once

#include "snmp/Oid.h"

#include <QByteArray>

#include <variant>

namespace signalbox::snmp {

/// One SNMP value with its wire type.
class Value {
public:
    /// Numbered as BER tags.
    enum class Type : std::uint8_t {
        Integer = 0x02,
        Octets = 0x04,
        Null = 0x05,
        ObjectId = 0x06,
        IpAddress = 0x40,
        Counter32 = 0x41,
        Gauge32 = 0x42,
        TimeTicks = 0x43,
        Opaque = 0x44,
        Counter64 = 0x46,
        NoSuchObject = 0x80,
        NoSuchInstance = 0x81,
        EndOfMibView = 0x82,
    };

    Value() = default;
    /// Null, or one of the three exceptions.
    explicit Value(Type type) : m_type(type) {}
    /// A Counter64 is held as its bit pattern.
    explicit Value(std::int64_t number, Type type = Type::Integer) : m_type(type), m_content(number) {}
    explicit Value(QByteArray octets, Type type = Type::Octets) : m_type(type), m_content(std::move(octets))
    {
    }
    explicit Value(Oid oid) : m_type(Type::ObjectId), m_content(std::move(oid)) {}

    Type type() const { return m_type; }
    /// False for Null and the exceptions, which stand where a value would be.
    bool exists() const { return !std::holds_alternative<std::monostate>(m_content); }

    /// Any of the numeric types.
    std::optional<std::int64_t> number() const { return held<std::int64_t>(); }
    /// Octets, IpAddress or Opaque.
    std::optional<QByteArray> octets() const { return held<QByteArray>(); }
    std::optional<Oid> oid() const { return held<Oid>(); }

    friend bool operator==(const Value&, const Value&) = default;

private:
    template <typename T>
    std::optional<T> held() const
    {
        const T* content = std::get_if<T>(&m_content);
        return content ? std::optional<T>(*content) : std::nullopt;
    }

    Type m_type = Type::Null;
    std::variant<std::monostate, std::int64_t, QByteArray, Oid> m_content;
};

struct Binding {
    Oid oid;
    Value value;

    friend bool operator==(const Binding&, const Binding&) = default;
};
using Bindings = std::vector<Binding>;

} // namespace signalbox::snmp
