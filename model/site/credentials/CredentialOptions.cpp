#include "model/site/credentials/CredentialOptions.h"

#include "model/site/credentials/UserText.h"

#include <QCoreApplication>

namespace signalbox::site {
namespace {

using snmp::User;

struct CredentialOptionsText {
    Q_DECLARE_TR_FUNCTIONS(CredentialOptionsText)
};

/// How many of authentication and privacy a level has. The short names are Net-SNMP's too.
Result<int> protectionsAt(const QString& level)
{
    const QStringList names{"noauthnopriv", "authnopriv", "authpriv", "noauth", "auth",
                            "priv",         "nanp",       "anp",      "ap"};
    const qsizetype place = names.indexOf(level.trimmed().toLower());
    if (place < 0)
        return failure(
            CredentialOptionsText::tr("The security level must be noAuthNoPriv, authNoPriv or authPriv."));
    return static_cast<int>(place % 3);
}

} // namespace

CredentialOptions CredentialOptions::withEnvironment() const
{
    CredentialOptions filled = *this;
    const auto fill = [](std::optional<QString>& option, const char* variable) {
        if (!option && !qEnvironmentVariableIsEmpty(variable))
            option = qEnvironmentVariable(variable);
    };
    fill(filled.community, "SIGNALBOX_COMMUNITY");
    if (wantsCommunity || (community && !wantsVersion3 && !user))
        return filled;
    fill(filled.user, "SIGNALBOX_USER");
    fill(filled.level, "SIGNALBOX_SECURITY_LEVEL");
    fill(filled.authentication, "SIGNALBOX_AUTH_PROTOCOL");
    fill(filled.authenticationPassword, "SIGNALBOX_AUTH_PASSWORD");
    fill(filled.privacy, "SIGNALBOX_PRIV_PROTOCOL");
    fill(filled.privacyPassword, "SIGNALBOX_PRIV_PASSWORD");
    return filled;
}

Result<snmp::Credential> CredentialOptions::resolve(const std::optional<User>& described) const
{
    const bool namesUser =
        user || level || authentication || authenticationPassword || privacy || privacyPassword;
    if (namesUser && wantsCommunity)
        return failure(CredentialOptionsText::tr("Users and their passwords need SNMP version 3."));
    if (!namesUser && !wantsVersion3 && (!described || wantsCommunity || community))
        return snmp::Credential{community.value_or("public").toUtf8()};
    if (!user && !described)
        return failure(
            CredentialOptionsText::tr("SNMP version 3 needs a user: give -u, or set SIGNALBOX_USER."));

    // Without a level, a protocol or a password that was given is never silently left unused.
    const User known = described.value_or(User{{}, User::Authentication::None, {}, User::Privacy::None, {}});
    const bool knownToSign = known.authentication != User::Authentication::None;
    const bool knownToEncrypt = known.privacy != User::Privacy::None;
    const auto protections = level                                                     ? protectionsAt(*level)
                             : privacy || privacyPassword || knownToEncrypt            ? 2
                             : authentication || authenticationPassword || knownToSign ? 1
                                                                                       : 0;
    const auto signing = authentication ? parseAuthentication(*authentication)
                         : knownToSign  ? known.authentication
                                        : User().authentication;
    const auto cipher = privacy ? parsePrivacy(*privacy) : knownToEncrypt ? known.privacy : User().privacy;
    if (!protections || !signing || !cipher)
        return failure(!protections ? protections.error() : !signing ? signing.error() : cipher.error());
    if (level && ((*protections >= 1 && signing == User::Authentication::None) ||
                  (*protections == 2 && cipher == User::Privacy::None)))
        return failure(
            CredentialOptionsText::tr("That security level needs a protocol other than \"none\"."));

    const User made{
        user ? user->toUtf8() : known.name, *protections >= 1 ? *signing : User::Authentication::None,
        authenticationPassword.value_or(QString()).toUtf8(),
        *protections == 2 ? *cipher : User::Privacy::None, privacyPassword.value_or(QString()).toUtf8()};
    return checkUser(made).and_then([&] { return checkPasswords(made); }).map([&] {
        return snmp::Credential{.user = made};
    });
}

} // namespace signalbox::site
