#include "model/network/Access.h"

namespace signalbox::network {

using standard::Privilege;

bool Access::setRole(Privilege role)
{
    if (!hasCredential(role))
        return false;
    m_role = role;
    emit changed();
    return true;
}

bool Access::hasCredential(Privilege role) const
{
    return role == Privilege::Listener || m_credentials.contains(role);
}

void Access::setCredential(Privilege role, const snmp::Credential& credential)
{
    m_credentials[role] = credential;
    emit changed();
}

void Access::useReferenceCredentials()
{
    setCredential(Privilege::Operator, {"operator"});
    setCredential(Privilege::Supervisor, {"supervisor"});
    setCredential(Privilege::Maintenance, {"maintenance"});
}

std::optional<snmp::Credential> Access::writeCredential() const
{
    const auto found = m_role ? m_credentials.find(*m_role) : m_credentials.end();
    return found == m_credentials.end() ? std::nullopt : std::optional(found->second);
}

} // namespace signalbox::network
