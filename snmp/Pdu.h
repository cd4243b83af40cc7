#pragma once

#include "snmp/Message.h"

#include <memory>

struct snmp_pdu;
struct snmp_session;

/// Between messages and Net-SNMP's PDUs, whatever the version. Hold the library's lock.
namespace signalbox::snmp {

using PduPointer = std::unique_ptr<snmp_pdu, void (*)(snmp_pdu*)>;

/// Without a version or a community. Null where SNMP cannot carry one of the bindings.
PduPointer toPdu(const Message& message);
Message fromPdu(const snmp_pdu& pdu);
/// A value that is ill-formed, or too wide for its type, is read as Null. It may change the octets.
std::optional<Message> parsePdu(unsigned char* octets, std::size_t size);
std::optional<QByteArray> serialise(snmp_pdu& pdu, snmp_session& session);

} // namespace signalbox::snmp
