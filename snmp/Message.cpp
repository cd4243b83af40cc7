#include "snmp/Message.h"

#include "snmp/Library.h"
#include "snmp/Pdu.h"

// Net-SNMP needs its configuration first.
#include <net-snmp/net-snmp-config.h>
// Then the library.
#include <net-snmp/net-snmp-includes.h>

#include <array>

namespace signalbox::snmp {

const Oid& sysUpTimeOid()
{
    static const Oid name{1, 3, 6, 1, 2, 1, 1, 3, 0};
    return name;
}

const Oid& trapOidOid()
{
    static const Oid name{1, 3, 6, 1, 6, 3, 1, 1, 4, 1, 0};
    return name;
}

std::optional<QByteArray> encode(const Message& message)
{
    const auto lock = lockLibrary();
    const PduPointer pdu = toPdu(message);
    if (!pdu)
        return std::nullopt;
    pdu->version = static_cast<long>(message.version);
    pdu->community_len = static_cast<std::size_t>(message.community.size());
    pdu->community =
        static_cast<u_char*>(netsnmp_memdup(message.community.constData(), pdu->community_len + 1));
    netsnmp_session session{};
    session.version = pdu->version;
    return serialise(*pdu, session);
}

std::optional<Message> decode(const QByteArray& datagram)
{
    const auto lock = lockLibrary();
    std::vector<u_char> octets(datagram.begin(), datagram.end());
    std::size_t remaining = octets.size();
    std::array<u_char, COMMUNITY_MAX_LEN + 1> community{};
    std::size_t communityLength = COMMUNITY_MAX_LEN;
    long version = -1;
    u_char* body = octets.empty() ? nullptr
                                  : snmp_comstr_parse(octets.data(), &remaining, community.data(),
                                                      &communityLength, &version);
    if (!body || (version != SNMP_VERSION_1 && version != SNMP_VERSION_2c))
        return std::nullopt;
    auto message = parsePdu(body, remaining);
    if (!message)
        return std::nullopt;
    message->version = static_cast<Version>(version);
    message->community =
        QByteArray(reinterpret_cast<const char*>(community.data()), static_cast<qsizetype>(communityLength));
    return message;
}

} // namespace signalbox::snmp
