#pragma once

#include "model/network/Access.h"
#include "snmp/Result.h"

#include <QJsonArray>

namespace signalbox::site {

/// Whom a credential is for.
struct Holder {
    QString unit; ///< An address; empty for the whole site.
    standard::Privilege role = standard::Privilege::Listener;

    friend bool operator==(const Holder&, const Holder&) = default;
    friend bool operator<(const Holder& left, const Holder& right)
    {
        return std::tie(left.unit, left.role) < std::tie(right.unit, right.role);
    }
};

/// A site's credentials. It comes apart into a description, for the site file, and secrets, for the keychain.
struct Keyring {
    std::map<Holder, snmp::Credential> entries;

    /// Kinds, user names and protocols: nothing secret.
    QJsonArray description() const;
    /// Every entry that has secrets is withheld.
    static Result<Keyring> fromDescription(const QJsonValue& json);

    /// Empty where there are none.
    QByteArray secrets() const;
    /// Fills withheld entries. A secret goes only to an entry that is described exactly as it was, so that
    /// editing the site file cannot send a password to another unit or under a weaker protocol.
    void takeSecrets(const QByteArray& secrets);

    /// Whether something that the role needs, for the site or for a unit, is withheld.
    bool lacksSecrets(standard::Privilege role) const;
    /// The role whose credential monitoring uses: the lowest that the site has one for.
    standard::Privilege lowestRole() const;

    void applyTo(network::Access& access) const;

    friend bool operator==(const Keyring&, const Keyring&) = default;
};

/// "listener" to "maintenance", as files and the command line spell them.
QString roleKeyword(standard::Privilege role);
Result<standard::Privilege> parseRole(const QString& text);

} // namespace signalbox::site
