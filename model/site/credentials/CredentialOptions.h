#pragma once

#include "snmp/Credential.h"
#include "snmp/Result.h"

namespace signalbox::site {

/// A credential as Net-SNMP's options give it: -c -u -l -a -A -x -X.
struct CredentialOptions {
    std::optional<QString> community;
    std::optional<QString> user;
    std::optional<QString> level;
    std::optional<QString> authentication;
    std::optional<QString> authenticationPassword;
    std::optional<QString> privacy;
    std::optional<QString> privacyPassword;
    bool wantsVersion3 = false;
    bool wantsCommunity = false;

    bool hasSecrets() const { return community || authenticationPassword || privacyPassword; }
    /// Fills what is unset from SIGNALBOX_COMMUNITY, SIGNALBOX_USER and so on. What the options ask for
    /// decides between a community and a user.
    CredentialOptions withEnvironment() const;
    /// `described` supplies the user's name and protocols where the options do not.
    Result<snmp::Credential> resolve(const std::optional<snmp::User>& described = {}) const;
};

} // namespace signalbox::site
