#include "snmp/Pdu.h"

#include <QScopeGuard>

// Net-SNMP needs its configuration first.
#include <net-snmp/net-snmp-config.h>
// Then the library.
#include <net-snmp/net-snmp-includes.h>

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <memory>

namespace signalbox::snmp {
namespace {

using LibraryOid = std::vector<oid>;

Oid fromLibrary(const oid* arcs, std::size_t count)
{
    Oid narrowed;
    narrowed.reserve(count);
    for (const oid arc : std::span(arcs, count))
        narrowed += static_cast<Oid::Arc>(arc);
    return narrowed;
}

/// Appends at `list`, which is the end of the PDU's bindings: the library would search for the end each time.
netsnmp_variable_list* appendVariable(netsnmp_variable_list** list, const Binding& binding)
{
    if (!binding.oid.isEncodable())
        return nullptr;
    const LibraryOid name(binding.oid.begin(), binding.oid.end());
    const Value& value = binding.value;
    const auto append = [&](const void* content, std::size_t size) {
        return snmp_varlist_add_variable(list, name.data(), name.size(), static_cast<u_char>(value.type()),
                                         content, size);
    };
    if (const auto number = value.number()) {
        if (value.type() == Value::Type::Counter64) {
            const auto bits = static_cast<std::uint64_t>(*number);
            const counter64 halves{static_cast<u_long>(bits >> 32), static_cast<u_long>(bits & 0xFFFFFFFF)};
            return append(&halves, sizeof halves);
        }
        // The library would cut a wider number to 32 bits without a word.
        const bool fits = value.type() == Value::Type::Integer ? std::in_range<std::int32_t>(*number)
                                                               : std::in_range<std::uint32_t>(*number);
        const auto word = static_cast<long>(*number);
        return fits ? append(&word, sizeof word) : nullptr;
    }
    if (const auto octets = value.octets())
        return append(octets->constData(), static_cast<std::size_t>(octets->size()));
    if (const auto given = value.oid()) {
        const Oid carried = given->empty() ? Oid{0, 0} : *given;
        const LibraryOid arcs(carried.begin(), carried.end());
        return carried.isEncodable() ? append(arcs.data(), arcs.size() * sizeof(oid)) : nullptr;
    }
    return append(nullptr, 0);
}

Value valueOf(const netsnmp_variable_list& variable)
{
    const auto type = static_cast<Value::Type>(variable.type);
    switch (type) {
    case Value::Type::Integer:
        return Value(*variable.val.integer);
    case Value::Type::Counter32:
    case Value::Type::Gauge32:
    case Value::Type::TimeTicks:
        return Value(static_cast<std::uint32_t>(*variable.val.integer), type);
    case Value::Type::Counter64: {
        const counter64& halves = *variable.val.counter64;
        return Value(static_cast<std::int64_t>(std::uint64_t{halves.high} << 32 | halves.low), type);
    }
    case Value::Type::Octets:
    case Value::Type::IpAddress:
    case Value::Type::Opaque:
        return Value(QByteArray(reinterpret_cast<const char*>(variable.val.string),
                                static_cast<qsizetype>(variable.val_len)),
                     type);
    case Value::Type::ObjectId:
        return Value(fromLibrary(variable.val.objid, variable.val_len / sizeof(oid)));
    case Value::Type::Null:
    case Value::Type::NoSuchObject:
    case Value::Type::NoSuchInstance:
    case Value::Type::EndOfMibView:
        return Value(type);
    }
    return {};
}

int boundedField(long field)
{
    return static_cast<int>(std::clamp<long>(field, 0, std::numeric_limits<int>::max()));
}

/// Whether the number is the same in its last `width` octets.
bool fitsWidth(std::span<const u_char> number, std::size_t width, bool isSigned)
{
    if (number.size() <= width)
        return !number.empty();
    const u_char padding = isSigned && number[number.size() - width] >= 0x80 ? 0xFF : 0;
    const std::size_t longest = std::max(sizeof(long), width + (isSigned ? 0 : 1)); // That the library reads.
    return number.size() <= longest &&
           std::ranges::all_of(number.first(number.size() - width),
                               [padding](u_char octet) { return octet == padding; });
}

bool isSoundValue(u_char tag, std::span<const u_char> content)
{
    using enum Value::Type;
    switch (static_cast<Value::Type>(tag)) {
    case Integer:
        return fitsWidth(content, 4, true);
    case Counter32:
    case Gauge32:
    case TimeTicks:
        return fitsWidth(content, 4, false);
    case Counter64:
        return fitsWidth(content, 8, false);
    case IpAddress:
        return content.size() == 4;
    case ObjectId:
        return content.empty() || content.back() < 0x80;
    case Octets:
    case Opaque:
    case Null:
    case NoSuchObject:
    case NoSuchInstance:
    case EndOfMibView:
        return true;
    }
    return false;
}

/// Returns the content of the first element and moves `rest` past it. Where there is none, both are empty.
std::span<u_char> takeContent(std::span<u_char>& rest)
{
    std::size_t length = rest.size();
    u_char tag = 0;
    u_char* content = length < 2 ? nullptr : asn_parse_header(rest.data(), &length, &tag);
    rest = content ? rest.subspan(static_cast<std::size_t>(content - rest.data()) + length) : rest.last(0);
    return content ? std::span(content, length) : rest;
}

/// For one bad value the library drops the whole message,
/// and it cuts a wide number to 32 bits without a word.
void blankUnsoundValues(std::span<u_char> pdu)
{
    std::span<u_char> fields = takeContent(pdu);
    for (int number = 0; number < 3; ++number) // The request id, the error and its index.
        takeContent(fields);
    for (std::span<u_char> list = takeContent(fields); !list.empty();) {
        std::span<u_char> binding = takeContent(list);
        takeContent(binding);
        if (binding.empty())
            return;
        u_char& tag = binding.front();
        if (!isSoundValue(tag, takeContent(binding)))
            tag = ASN_NULL;
    }
}

} // namespace

std::optional<Message> parsePdu(unsigned char* octets, std::size_t size)
{
    blankUnsoundValues({octets, size});
    const PduPointer pdu(snmp_pdu_create(0), snmp_free_pdu);
    return snmp_pdu_parse(pdu.get(), octets, &size) == 0 ? std::optional(fromPdu(*pdu)) : std::nullopt;
}

PduPointer toPdu(const Message& message)
{
    PduPointer pdu(snmp_pdu_create(static_cast<int>(message.type)), snmp_free_pdu);
    const bool bulk = message.type == PduType::GetBulk;
    pdu->reqid = message.requestId;
    pdu->errstat = bulk ? message.nonRepeaters : static_cast<long>(message.error);
    pdu->errindex = bulk ? message.maxRepetitions : message.errorIndex;

    netsnmp_variable_list** end = &pdu->variables;
    for (const Binding& binding : message.bindings) {
        netsnmp_variable_list* added = appendVariable(end, binding);
        if (!added)
            return {nullptr, snmp_free_pdu};
        end = &added->next_variable;
    }

    return pdu;
}

std::optional<QByteArray> serialise(snmp_pdu& pdu, snmp_session& session)
{
    // The library fills the buffer from its end, and grows it with realloc().
    std::size_t capacity = 2048;
    std::size_t used = 0;
    auto* buffer = static_cast<u_char*>(std::malloc(capacity));
    const auto release = qScopeGuard([&buffer] { std::free(buffer); });
    if (!buffer || snmp_build(&buffer, &capacity, &used, &session, &pdu) != 0)
        return std::nullopt;
    return QByteArray(reinterpret_cast<const char*>(buffer) + (capacity - used),
                      static_cast<qsizetype>(used));
}

Message fromPdu(const snmp_pdu& pdu)
{
    Message message;
    message.type = static_cast<PduType>(pdu.command);
    message.requestId = static_cast<std::int32_t>(pdu.reqid);
    if (message.type == PduType::GetBulk) {
        message.nonRepeaters = boundedField(pdu.errstat);
        message.maxRepetitions = boundedField(pdu.errindex);
    } else {
        const bool known =
            pdu.errstat >= 0 && pdu.errstat <= static_cast<long>(ErrorStatus::InconsistentName);
        message.error = known ? static_cast<ErrorStatus>(pdu.errstat) : ErrorStatus::GenErr;
        message.errorIndex = boundedField(pdu.errindex);
    }
    message.bindings.reserve(static_cast<std::size_t>(count_varbinds(pdu.variables)));
    for (const netsnmp_variable_list* variable = pdu.variables; variable; variable = variable->next_variable)
        message.bindings.push_back({fromLibrary(variable->name, variable->name_length), valueOf(*variable)});
    return message;
}

} // namespace signalbox::snmp
