#pragma once

#include "model/standard/Types.h"
#include "snmp/Credential.h"

#include <QObject>
#include <QStringList>

#include <map>

namespace signalbox::network {

/// The role that the person has taken, and the credential that goes with each role.
/// Reading and monitoring use the listener's, whatever the role.
class Access : public QObject {
    Q_OBJECT

public:
    using Credentials = std::map<standard::Privilege, snmp::Credential>;
    /// For single units, by address as UnitAddress spells it. A role that is left out has the site's.
    using Overrides = std::map<QString, Credentials>;

    /// Unset for a credential that came with no role: its privilege is unknown, so the unit decides.
    std::optional<standard::Privilege> role() const { return m_role; }
    /// False, and no change, where that role has no credential yet.
    bool setRole(standard::Privilege role);
    bool allows(standard::Privilege needed) const { return !m_role || *m_role >= needed; }

    bool hasCredential(standard::Privilege role) const;
    void setCredential(standard::Privilege role, const snmp::Credential& credential);
    /// Replaces them all. A role that is left without a credential falls back to listener.
    void setCredentials(Credentials site, Overrides overrides);
    /// Gives every role the community that reference units take by default.
    void useReferenceCredentials();

    const Overrides& overrides() const { return m_overrides; }
    /// For the unit that has these addresses; unset for the one in the terminal's options.
    std::optional<snmp::Credential> credentialFor(standard::Privilege role,
                                                  const QStringList& addresses) const;

signals:
    void changed();
    void credentialsChanged();

private:
    std::optional<standard::Privilege> m_role;
    Credentials m_credentials;
    Overrides m_overrides;
};

} // namespace signalbox::network
