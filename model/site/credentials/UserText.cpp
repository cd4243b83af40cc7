#include "model/site/credentials/UserText.h"

#include <QCoreApplication>

namespace signalbox::site {
namespace {

using snmp::User;

struct UserWords {
    Q_DECLARE_TR_FUNCTIONS(UserWords)
};

constexpr qsizetype longestUserName = 32; // RFC 3414, 2.4
constexpr qsizetype shortestPassword = 8; // RFC 3414, 11.2

QString plainProtocolName(const QString& text)
{
    const QString plain = text.trimmed().toUpper().remove('-');
    return plain == "SHA1" ? "SHA" : plain == "AES128" ? "AES" : plain;
}

template <typename Protocol>
Result<Protocol> findProtocol(const QString& text, const QStringList& names)
{
    for (qsizetype position = 0; position < names.size(); ++position) {
        if (plainProtocolName(names[position]) == plainProtocolName(text))
            return static_cast<Protocol>(position);
    }
    // The text is not quoted: -a and -A are easily mixed up, and it would then be a password.
    return failure(UserWords::tr("The protocol must be one of %1.").arg(names.mid(1).join(", ")));
}

} // namespace

QStringList authenticationNames()
{
    return {"none", "MD5", "SHA", "SHA-224", "SHA-256", "SHA-384", "SHA-512"};
}

QStringList privacyNames()
{
    return {"none", "DES", "AES", "AES-192", "AES-256"};
}

QString nameOf(User::Authentication protocol)
{
    return authenticationNames().at(static_cast<qsizetype>(protocol));
}

QString nameOf(User::Privacy protocol)
{
    return privacyNames().at(static_cast<qsizetype>(protocol));
}

Result<User::Authentication> parseAuthentication(const QString& text)
{
    return findProtocol<User::Authentication>(text, authenticationNames());
}

Result<User::Privacy> parsePrivacy(const QString& text)
{
    return findProtocol<User::Privacy>(text, privacyNames());
}

Result<void> checkUser(const User& user)
{
    if (user.name.isEmpty() || user.name.size() > longestUserName || user.name.contains('\0'))
        return failure(UserWords::tr("An SNMPv3 user needs a name of 1 to 32 octets."));
    if (user.authentication == User::Authentication::None && user.privacy != User::Privacy::None)
        return failure(UserWords::tr("SNMPv3 has no privacy without authentication."));
    return {};
}

Result<void> checkPasswords(const User& user)
{
    if (user.authentication != User::Authentication::None &&
        user.authenticationPassword.size() < shortestPassword)
        return failure(UserWords::tr("The authentication password needs at least 8 characters."));
    if (user.privacy != User::Privacy::None && user.privacyPassword.size() < shortestPassword)
        return failure(UserWords::tr("The privacy password needs at least 8 characters."));
    return {};
}

} // namespace signalbox::site
