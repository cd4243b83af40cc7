#include "model/network/Access.h"

#include <algorithm>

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
    const auto isIn = [role](const Credentials& credentials) {
        return credentials.contains(role) && !credentials.at(role).withheld;
    };
    return role == Privilege::Listener || isIn(m_credentials) ||
           (!m_credentials.contains(role) &&
            std::ranges::any_of(m_overrides, isIn, &Overrides::value_type::second));
}

void Access::setCredential(Privilege role, const snmp::Credential& credential)
{
    m_credentials[role] = credential;
    emit credentialsChanged();
    emit changed();
}

void Access::setCredentials(Credentials site, Overrides overrides)
{
    m_credentials = std::move(site);
    m_overrides = std::move(overrides);
    if (m_role && !hasCredential(*m_role))
        m_role = Privilege::Listener;
    emit credentialsChanged();
    emit changed();
}

void Access::useReferenceCredentials()
{
    setCredential(Privilege::Operator, {"operator"});
    setCredential(Privilege::Supervisor, {"supervisor"});
    setCredential(Privilege::Maintenance, {"maintenance"});
}

std::optional<snmp::Credential> Access::credentialFor(Privilege role, const QStringList& addresses) const
{
    for (const QString& address : addresses) {
        if (const auto unit = m_overrides.find(address);
            unit != m_overrides.end() && unit->second.contains(role))
            return unit->second.at(role);
    }
    const auto found = m_credentials.find(role);
    return found == m_credentials.end() ? std::nullopt : std::optional(found->second);
}

} // namespace signalbox::network
