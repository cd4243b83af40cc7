#include "model/flexilink/wire/Management.h"

#include "model/standard/codec/Octets.h"
#include "snmp/Ber.h"

#include <QCryptographicHash>

#include <algorithm>

namespace signalbox::flexilink {
namespace {

using snmp::Value;
using standard::OctetReader;

constexpr qsizetype managementHeaderSize = 2;
constexpr qsizetype passwordSize = 32;
constexpr qsizetype hashBlockSize = 64;
constexpr qsizetype authenticatorSize = 4 + hashBlockSize;
constexpr unsigned responseFlag = 0x80;

/// Units hold the hash's input and output as 64-bit words of the other byte order.
QByteArray reversedInEights(QByteArray octets)
{
    for (qsizetype word = 0; word < octets.size(); word += 8)
        std::reverse(octets.begin() + word, octets.begin() + word + 8);
    return octets;
}

std::optional<Authenticator> takeAuthenticator(QByteArrayView& rest)
{
    const auto value = snmp::ber::take(rest);
    const QByteArray octets = value ? value->octets().value_or(QByteArray()) : QByteArray();
    if (octets.size() != authenticatorSize)
        return std::nullopt;
    return Authenticator{OctetReader(octets).u32(), octets.last(hashBlockSize)};
}

bool startsWithAuthenticator(QByteArrayView rest)
{
    return rest.startsWith(static_cast<char>(Value::Type::Octets));
}

/// One value that cannot be read must not cost the others in its message,
/// so it is stepped over as if it were a string.
std::optional<Value> takePairValue(QByteArrayView& rest)
{
    if (auto value = snmp::ber::take(rest))
        return value;
    QByteArray retagged = rest.toByteArray();
    retagged[0] = static_cast<char>(Value::Type::Octets);
    QByteArrayView after = retagged;
    if (!snmp::ber::take(after))
        return std::nullopt;
    rest = rest.last(after.size());
    return Value(Value::Type::NoSuchInstance);
}

} // namespace

const snmp::Oid& endOfMib()
{
    static const snmp::Oid end{2, 47}; // The single content octet 7F.
    return end;
}

ManagementMessage ManagementMessage::answered(Status status, snmp::Bindings values) const
{
    return {true, operation, static_cast<std::uint8_t>(status), serial, std::move(values)};
}

QByteArray ManagementMessage::encode() const
{
    QByteArray octets;
    standard::appendNumber(
        octets, (isResponse ? responseFlag : 0U) | static_cast<unsigned>(operation) << 4U | (code & 0xFU), 1);
    standard::appendNumber(octets, serial, 1);
    if (authenticator) {
        QByteArray content;
        standard::appendNumber(content, authenticator->counter, 4);
        octets += snmp::ber::encode(Value(content + authenticator->digest));
    }
    for (const auto& [oid, value] : bindings) {
        const QByteArray name = snmp::ber::encode(Value(oid));
        const QByteArray content = snmp::ber::encode(value);
        if (name.isEmpty() || content.isEmpty())
            return {};
        const bool leftOut = value == Value() && &oid == &bindings.back().oid;
        octets += leftOut ? name : name + content;
    }
    return octets;
}

std::optional<ManagementMessage> ManagementMessage::decode(QByteArrayView octets)
{
    OctetReader reader(octets);
    const unsigned header = reader.u8();
    ManagementMessage message{(header & responseFlag) != 0, static_cast<Operation>(header >> 4U & 7U),
                              static_cast<std::uint8_t>(header & 0xFU), reader.u8()};
    if (reader.overran())
        return std::nullopt;
    QByteArrayView rest = message.operation == Operation::Console ? QByteArrayView() : reader.rest();
    if (startsWithAuthenticator(rest)) {
        message.authenticator = takeAuthenticator(rest);
        if (!message.authenticator)
            return std::nullopt;
    }
    while (!rest.empty()) {
        const auto name = snmp::ber::take(rest);
        const auto value = rest.empty() ? Value() : takePairValue(rest);
        if (!name || !name->oid() || !value)
            return std::nullopt;
        message.bindings.push_back({*name->oid(), *value});
    }
    return message;
}

qsizetype encodedSize(const snmp::Binding& binding)
{
    return snmp::ber::encode(Value(binding.oid)).size() + snmp::ber::encode(binding.value).size();
}

Authenticator CallSecret::authenticate(QByteArrayView plain, std::uint32_t counter) const
{
    QByteArray block = password.leftJustified(passwordSize, '\0', true) + unitNonce + clientNonce;
    standard::appendNumber(block, counter, 4);
    block = block.leftJustified(hashBlockSize, '\0', true);
    for (qsizetype position = 0; position < plain.size(); ++position) {
        char& octet = block[position % hashBlockSize];
        octet = static_cast<char>(octet ^ plain[position]);
    }
    return {counter, reversedInEights(
                         QCryptographicHash::hash(reversedInEights(block), QCryptographicHash::Sha3_512))};
}

bool CallSecret::verify(QByteArrayView octets) const
{
    QByteArrayView rest = octets.sliced(std::min(managementHeaderSize, octets.size()));
    const auto given = startsWithAuthenticator(rest) ? takeAuthenticator(rest) : std::nullopt;
    if (!given)
        return false;
    const QByteArray plain = octets.first(managementHeaderSize).toByteArray().append(rest);
    const QByteArray expected = authenticate(plain, given->counter).digest;
    // The time taken must not tell how much of a guess was right.
    int difference = 0;
    for (qsizetype position = 0; position < hashBlockSize; ++position)
        difference |= expected[position] ^ given->digest[position];
    return difference == 0;
}

} // namespace signalbox::flexilink
