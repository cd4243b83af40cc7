#pragma once

#include "model/standard/Types.h"
#include "snmp/Session.h"

#include <QObject>

#include <map>

namespace signalbox::network {

/// The role that the person has taken, and the credential that goes with each role.
/// Reading and monitoring never use these: they use the session's own, which is the listener's.
class Access : public QObject {
    Q_OBJECT

public:
    /// Unset for a credential that came with no role: its privilege is unknown, so the unit decides.
    std::optional<standard::Privilege> role() const { return m_role; }
    /// False, and no change, where that role has no credential yet.
    bool setRole(standard::Privilege role);
    bool allows(standard::Privilege needed) const { return !m_role || *m_role >= needed; }

    bool hasCredential(standard::Privilege role) const;
    void setCredential(standard::Privilege role, const snmp::Credential& credential);
    /// Gives every role the community that reference units take by default.
    void useReferenceCredentials();

    /// What writes are sent with; unset for the session's own.
    std::optional<snmp::Credential> writeCredential() const;

signals:
    void changed();

private:
    std::optional<standard::Privilege> m_role;
    std::map<standard::Privilege, snmp::Credential> m_credentials;
};

} // namespace signalbox::network
