#pragma once

#include "snmp/Agent.h"
#include "snmp/usm/Usm.h"

#include <array>

namespace signalbox::snmp {

/// The agent's end of SNMPv3 (RFC 3414, 3.2). Each user must use exactly the security that is set for it.
class Authority {
public:
    explicit Authority(std::vector<User> users) : m_users(std::move(users)) {}

    /// A response or a report, or nothing where neither is due.
    std::optional<QByteArray> answer(Agent& agent, const QByteArray& datagram, const Endpoint& from);
    std::optional<QByteArray> encodeTrap(const Agent& agent, const Message& trap, const QByteArray& userName);

private:
    const User* find(const QByteArray& name) const;

    std::vector<User> m_users;
    Usm m_usm;
    std::array<std::uint32_t, 7> m_reports{};
};

} // namespace signalbox::snmp
