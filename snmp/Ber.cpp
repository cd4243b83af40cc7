#include "snmp/Ber.h"

#include "snmp/Library.h"

// clang-format off: Net-SNMP's configuration has to come first.
#include <net-snmp/net-snmp-config.h>
#include <net-snmp/net-snmp-includes.h>
// clang-format on

#include <array>
#include <vector>

namespace signalbox::snmp::ber {
namespace {

using Type = Value::Type;

/// Room for a tag, a length, and any number or OID.
constexpr qsizetype encodingRoom = 16 + 5 * Oid::maxLength;

u_char* octetsOf(QByteArray& buffer)
{
    return reinterpret_cast<u_char*>(buffer.data());
}

u_char* buildValue(u_char* out, std::size_t* room, const Value& value)
{
    const auto tag = static_cast<u_char>(value.type());
    if (auto octets = value.octets())
        return asn_build_string(out, room, tag, octetsOf(*octets), static_cast<std::size_t>(octets->size()));
    if (const auto identifier = value.oid()) {
        if (!identifier->empty() && !identifier->isEncodable())
            return nullptr;
        std::vector<oid> arcs(identifier->begin(), identifier->end());
        arcs.resize(std::max<std::size_t>(arcs.size(), 2));
        return asn_build_objid(out, room, tag, arcs.data(), arcs.size());
    }
    const auto number = value.number();
    if (!number)
        return asn_build_null(out, room, tag);
    if (value.type() == Type::Integer) {
        const auto integer = static_cast<long>(*number);
        return asn_build_int(out, room, tag, &integer, sizeof integer);
    }
    const auto bits = static_cast<std::uint64_t>(*number);
    const counter64 halves{static_cast<u_long>(bits >> 32U), static_cast<u_long>(bits & 0xFFFFFFFFU)};
    if (value.type() == Type::Counter64)
        return asn_build_unsigned_int64(out, room, tag, &halves, sizeof halves);
    return asn_build_unsigned_int(out, room, tag, &halves.low, sizeof halves.low);
}

/// `element` is one whole tag, length and content. Net-SNMP would cut down a number that is too wide.
std::optional<Value> parseElement(QByteArray element, QByteArrayView content)
{
    auto size = static_cast<std::size_t>(element.size());
    u_char tag = *octetsOf(element);
    const auto type = static_cast<Type>(tag);
    switch (type) {
    case Type::Octets:
    case Type::IpAddress:
    case Type::Opaque:
        return Value(content.toByteArray(), type);
    case Type::Null:
    case Type::NoSuchObject:
    case Type::NoSuchInstance:
    case Type::EndOfMibView:
        return content.empty() ? std::optional(Value(type)) : std::nullopt;
    case Type::Integer: {
        long number = 0;
        if (content.size() > 4 || !asn_parse_int(octetsOf(element), &size, &tag, &number, sizeof number))
            return std::nullopt;
        return Value(std::int64_t{number});
    }
    case Type::Counter32:
    case Type::Gauge32:
    case Type::TimeTicks: {
        u_long number = 0;
        const bool fits = content.size() <= 4 || (content.size() == 5 && content.front() == 0);
        if (!fits || !asn_parse_unsigned_int(octetsOf(element), &size, &tag, &number, sizeof number))
            return std::nullopt;
        return Value(static_cast<std::int64_t>(number), type);
    }
    case Type::Counter64: {
        counter64 halves{};
        if (!asn_parse_unsigned_int64(octetsOf(element), &size, &tag, &halves, sizeof halves))
            return std::nullopt;
        return Value(static_cast<std::int64_t>(std::uint64_t{halves.high} << 32U | halves.low), type);
    }
    case Type::ObjectId: {
        std::array<oid, Oid::maxLength> arcs{};
        std::size_t count = arcs.size();
        const bool endsAnArc = !content.empty() && (static_cast<u_char>(content.back()) & 0x80U) == 0;
        if (!endsAnArc || !asn_parse_objid(octetsOf(element), &size, &tag, arcs.data(), &count))
            return std::nullopt;
        Oid identifier;
        for (const oid arc : std::span(arcs).first(count))
            identifier += static_cast<Oid::Arc>(arc);
        return Value(identifier);
    }
    }
    return std::nullopt;
}

/// The content of the element that `octets` starts with. Needs the library lock.
std::optional<QByteArrayView> contentOfElement(QByteArrayView octets)
{
    QByteArray copy = octets.toByteArray();
    auto length = static_cast<std::size_t>(copy.size());
    u_char tag = 0;
    const u_char* content = length < 2 ? nullptr : asn_parse_header(octetsOf(copy), &length, &tag);
    if (!content)
        return std::nullopt;
    return octets.sliced(content - octetsOf(copy), static_cast<qsizetype>(length));
}

} // namespace

QByteArray encode(const Value& value)
{
    const auto lock = lockLibrary();
    QByteArray buffer(encodingRoom + value.octets().value_or(QByteArray()).size(), '\0');
    auto room = static_cast<std::size_t>(buffer.size());
    const u_char* end = buildValue(octetsOf(buffer), &room, value);
    return end ? buffer.first(end - octetsOf(buffer)) : QByteArray();
}

std::optional<Value> take(QByteArrayView& rest)
{
    const auto lock = lockLibrary();
    const auto content = contentOfElement(rest);
    if (!content)
        return std::nullopt;
    const qsizetype size = content->end() - rest.begin();
    auto value = parseElement(rest.first(size).toByteArray(), *content);
    if (value)
        rest = rest.sliced(size);
    return value;
}

QByteArray encodeOidContent(const Oid& identifier)
{
    const auto lock = lockLibrary();
    const QByteArray element = encode(Value(identifier));
    return contentOfElement(element).value_or(QByteArrayView()).toByteArray();
}

std::optional<Oid> decodeOidContent(QByteArrayView content)
{
    QByteArray element = encode(Value(content.toByteArray()));
    if (element.isEmpty())
        return std::nullopt;
    element[0] = static_cast<char>(Type::ObjectId);
    QByteArrayView rest = element;
    const auto value = take(rest);
    return value ? value->oid() : std::nullopt;
}

} // namespace signalbox::snmp::ber
