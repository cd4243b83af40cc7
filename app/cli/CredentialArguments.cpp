#include "app/cli/CredentialArguments.h"

#include "app/cli/Console.h"
#include "model/site/SiteStorage.h"
#include "model/site/credentials/SecretStore.h"

#include <algorithm>

namespace signalbox::app {

using standard::Privilege;

void CredentialArguments::declare(Arguments& arguments)
{
    arguments.option("-v", "1|2c|3", m_version,
                     tr("SNMP version (default: 3 with a user; else 2c, then 1 if that gets no answer)"));
    arguments.option("-c", "COMMUNITY", m_given.community,
                     tr("Community (default: $SIGNALBOX_COMMUNITY, or public)"));
    arguments.option("-u", "USER", m_given.user, tr("SNMPv3 user (default: $SIGNALBOX_USER)"));
    arguments.option("-l", "LEVEL", m_given.level,
                     tr("noAuthNoPriv, authNoPriv or authPriv (default: as the passwords given)"));
    arguments.option("-a", "PROTOCOL", m_given.authentication,
                     tr("MD5, SHA, SHA-224, SHA-256, SHA-384 or SHA-512 (default: SHA-256)"));
    arguments.option("-A", "PASSWORD", m_given.authenticationPassword,
                     tr("Authentication password (default: $SIGNALBOX_AUTH_PASSWORD)"));
    arguments.option("-x", "PROTOCOL", m_given.privacy, tr("DES, AES, AES-192 or AES-256 (default: AES)"));
    arguments.option("-X", "PASSWORD", m_given.privacyPassword,
                     tr("Privacy password (default: $SIGNALBOX_PRIV_PASSWORD)"));
    arguments.option("--site", "FILE", m_sitePath,
                     tr("Take credentials, scope and labels from a site, and its secrets from the keychain"));
    arguments.option("--role", "ROLE", m_roleName,
                     tr("The site's role to write with (default: its lowest above listener)"));
}

Result<void> CredentialArguments::applyTo(network::TerminalOptions& options)
{
    const QString version = m_version.value_or(QString()).toLower();
    if (version == "1" || version == "2c")
        options.session.version = version == "1" ? snmp::Version::V1 : snmp::Version::V2c;
    else if (m_version && version != "3")
        return failure(tr("SNMP version \"%1\" is not supported: use 1, 2c or 3.").arg(*m_version));
    m_given.wantsVersion3 = version == "3";
    m_given.wantsCommunity = options.session.version.has_value();
    if (!m_sitePath) {
        if (m_roleName)
            return failure(tr("--role needs --site: a credential that is given by itself has whatever "
                              "privilege the unit grants it."));
        return m_given.withEnvironment().resolve().map(
            [&](const snmp::Credential& credential) { options.session.credential = credential; });
    }

    auto site = site::SiteFile::load(*m_sitePath);
    if (!site)
        return failure(site.error());
    m_site = std::move(*site);
    for (const QString& range : options.scope.isEmpty() ? m_site->scope : QStringList())
        options.scope.add(range);
    return unlockSite();
}

Result<void> CredentialArguments::unlockSite()
{
    site::Keyring& keyring = m_site->keyring;
    if (m_roleName) {
        const auto role = site::parseRole(*m_roleName);
        if (!role)
            return failure(role.error());
        m_role = *role;
    } else {
        const auto writer = std::ranges::find_if(
            keyring.entries, [](const auto& entry) { return entry.first.role > Privilege::Listener; });
        m_role = writer == keyring.entries.end() ? Privilege::Listener : writer->first.role;
    }
    if (const auto keychain = site::systemKeychain();
        keychain && (keyring.lacksSecrets(m_role) || keyring.lacksSecrets(keyring.lowestRole()))) {
        std::optional<QByteArray> secrets;
        QObject receiver;
        keychain->read(site::canonicalSitePath(*m_sitePath), &receiver,
                       [&](const Result<QByteArray>& read) { secrets = read.value_or(QByteArray()); });
        Console::waitUntil([&] { return secrets.has_value(); });
        keyring.takeSecrets(*secrets);
    }

    const site::Holder writer{{}, m_role};
    const auto isWithheld = [&](const site::Holder& holder) {
        return keyring.entries.contains(holder) && keyring.entries.at(holder).withheld;
    };
    const site::CredentialOptions given = isWithheld(writer) ? m_given.withEnvironment() : m_given;
    if (given.hasSecrets() || given.user) {
        const auto credential =
            given.resolve(keyring.entries.contains(writer) ? keyring.entries.at(writer).user : std::nullopt);
        if (!credential)
            return failure(credential.error());
        keyring.entries[writer] = *credential;
        // It then reads as well, unless a lower one is at hand.
        std::erase_if(keyring.entries,
                      [](const auto& entry) { return entry.first.unit.isEmpty() && entry.second.withheld; });
    }
    const bool hasRole =
        m_role == Privilege::Listener || std::ranges::any_of(keyring.entries, [this](const auto& entry) {
            return entry.first.role == m_role;
        });
    if (!hasRole)
        return failure(tr("The site has no credential for the %1 role.").arg(standard::nameOf(m_role)));
    for (const Privilege needed : {keyring.lowestRole(), m_roleName ? m_role : keyring.lowestRole()}) {
        if (isWithheld({{}, needed}))
            return failure(tr("No keychain holds the secret of the site's %1 role: give it with -c, or with "
                              "-A and -X, or in the environment.")
                               .arg(standard::nameOf(needed)));
    }
    return {};
}

void CredentialArguments::applyTo(network::Terminal& terminal) const
{
    if (!m_site)
        return;
    m_site->keyring.applyTo(terminal.access());
    terminal.annotations().restore(m_site->annotations);
    // A secret that is typed for no named role has whatever privilege the unit grants it.
    if (m_role == Privilege::Listener && !m_roleName && m_given.hasSecrets())
        return;
    if (!terminal.access().setRole(m_role))
        terminal.access().setRole(Privilege::Listener);
}

} // namespace signalbox::app
