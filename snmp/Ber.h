#pragma once

#include "snmp/Oid.h"
#include "snmp/Value.h"

#include <QByteArray>
#include <QByteArrayView>

#include <optional>

/// Basic Encoding Rules for values that travel outside SNMP messages.
namespace signalbox::snmp::ber {

/// Tag, length and content. Empty for an OID that BER cannot carry; the empty OID is sent as 0.0.
QByteArray encode(const Value& value);
/// Reads one value and moves `rest` past it. On failure `rest` is left alone.
std::optional<Value> take(QByteArrayView& rest);

/// The content octets alone, as Part 5-2 carries OIDs.
QByteArray encodeOidContent(const Oid& identifier);
std::optional<Oid> decodeOidContent(QByteArrayView content);

} // namespace signalbox::snmp::ber
