#pragma once

#include "app/cli/Arguments.h"
#include "model/network/Terminal.h"
#include "model/site/SiteFile.h"
#include "model/site/credentials/CredentialOptions.h"

#include <QCoreApplication>

namespace signalbox::app {

/// The options that say who is asking: Net-SNMP's, the environment's, and a site's.
class CredentialArguments {
    Q_DECLARE_TR_FUNCTIONS(CredentialArguments)

public:
    void declare(Arguments& arguments);

    /// Before the terminal is made. With a site, this waits for the keychain.
    Result<void> applyTo(network::TerminalOptions& options);
    /// Gives it the site's credentials, role and labels.
    void applyTo(network::Terminal& terminal) const;

private:
    Result<void> unlockSite();

    std::optional<QString> m_version;
    site::CredentialOptions m_given;
    std::optional<QString> m_sitePath;
    std::optional<QString> m_roleName;
    std::optional<site::SiteFile> m_site;
    standard::Privilege m_role = standard::Privilege::Listener;
};

} // namespace signalbox::app
