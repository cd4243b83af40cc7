#include "model/site/credentials/Keyring.h"

#include "model/network/crawl/UnitAddress.h"
#include "model/site/credentials/UserText.h"
#include "model/standard/objects/Syntaxes.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace signalbox::site {
namespace {

using snmp::Credential;
using snmp::User;
using standard::Privilege;

struct KeyringText {
    Q_DECLARE_TR_FUNCTIONS(KeyringText)
};

bool hasSecrets(const Credential& credential)
{
    return credential.withheld || !credential.password.isEmpty() ||
           (credential.user ? credential.user->authentication != User::Authentication::None
                            : credential.community != Credential().community);
}

QJsonObject describeEntry(const Holder& holder, const Credential& credential)
{
    QJsonObject json{{"role", roleKeyword(holder.role)},
                     {"kind", credential.user          ? "user"
                              : hasSecrets(credential) ? "community"
                                                       : "public"}};
    if (!holder.unit.isEmpty())
        json["unit"] = holder.unit;
    if (credential.user) {
        json["user"] = QString::fromUtf8(credential.user->name);
        json["authentication"] = nameOf(credential.user->authentication);
        json["privacy"] = nameOf(credential.user->privacy);
    }
    return json;
}

Result<Holder> holderFromJson(const QJsonObject& json)
{
    const auto role = parseRole(json["role"].toString());
    if (!role || !json.contains("unit"))
        return role.map([](Privilege known) { return Holder{{}, known}; });
    return network::UnitAddress::parse(json["unit"].toString()).map([&](const network::UnitAddress& address) {
        return Holder{address.toString(), *role};
    });
}

Result<Credential> credentialFromJson(const QJsonObject& json)
{
    const QStringList describing{"role", "unit", "kind", "user", "authentication", "privacy"};
    for (const QString& key : json.keys()) {
        if (!describing.contains(key))
            return failure(
                KeyringText::tr("\"%1\" has no place here: a site file holds no secrets.").arg(key));
    }
    const QString kind = json["kind"].toString().trimmed().toLower();
    if (kind == "public" || kind == "community")
        return Credential{.withheld = kind == "community"};
    if (kind != "user")
        return failure(KeyringText::tr("\"kind\" must be \"public\", \"community\" or \"user\"."));
    const auto authentication = parseAuthentication(json["authentication"].toString());
    const auto privacy = parsePrivacy(json["privacy"].toString());
    if (!authentication || !privacy)
        return failure(authentication ? privacy.error() : authentication.error());
    const User user{json["user"].toString().toUtf8(), *authentication, {}, *privacy, {}};
    return checkUser(user).map(
        [&] { return Credential{.user = user, .withheld = *authentication != User::Authentication::None}; });
}

} // namespace

QString roleKeyword(Privilege role)
{
    return standard::syntax::privilegeNames[static_cast<std::size_t>(role) - 1].name;
}

Result<Privilege> parseRole(const QString& text)
{
    for (const standard::Enumerator& role : standard::syntax::privilegeNames) {
        if (text.trimmed().toLower() == role.name)
            return static_cast<Privilege>(role.value);
    }
    return failure(KeyringText::tr("The role must be listener, operator, supervisor or maintenance."));
}

QJsonArray Keyring::description() const
{
    QJsonArray list;
    for (const auto& [holder, credential] : entries)
        list.append(describeEntry(holder, credential));
    return list;
}

Result<Keyring> Keyring::fromDescription(const QJsonValue& json)
{
    if (!json.isArray() && !json.isUndefined())
        return failure(KeyringText::tr("\"credentials\" must be a list between [ and ]."));
    Keyring keyring;
    for (const auto entry : json.toArray()) {
        const auto holder = holderFromJson(entry.toObject());
        auto credential = holder ? credentialFromJson(entry.toObject()) : failure(holder.error());
        if (credential && keyring.entries.contains(*holder))
            credential = failure(KeyringText::tr("That role is given twice."));
        if (!credential)
            return failure(KeyringText::tr("Credential %1: %2")
                               .arg(QString::number(keyring.entries.size() + 1), credential.error()));
        keyring.entries.emplace(*holder, *credential);
    }
    return keyring;
}

QByteArray Keyring::secrets() const
{
    QJsonArray list;
    for (const auto& [holder, credential] : entries) {
        if (credential.withheld || !hasSecrets(credential))
            continue;
        const User user = credential.user.value_or(User());
        QJsonArray parts;
        for (const QByteArray& part :
             {credential.community, credential.password, user.authenticationPassword, user.privacyPassword})
            parts.append(QString(part.toBase64()));
        list.append(QJsonObject{{"for", describeEntry(holder, credential)}, {"secrets", parts}});
    }
    return list.isEmpty() ? QByteArray() : QJsonDocument(list).toJson(QJsonDocument::Compact);
}

void Keyring::takeSecrets(const QByteArray& secrets)
{
    for (const QJsonValue kept : QJsonDocument::fromJson(secrets).array()) {
        const auto part = [&kept](int place) {
            return QByteArray::fromBase64(kept["secrets"][place].toString().toLatin1());
        };
        for (auto& [holder, credential] : entries) {
            if (!credential.withheld || kept["for"] != describeEntry(holder, credential))
                continue;
            credential = {.community = part(0), .user = credential.user, .password = part(1)};
            if (credential.user) {
                credential.user->authenticationPassword = part(2);
                credential.user->privacyPassword = part(3);
            }
        }
    }
}

bool Keyring::lacksSecrets(Privilege role) const
{
    return std::ranges::any_of(
        entries, [role](const auto& entry) { return entry.first.role == role && entry.second.withheld; });
}

Privilege Keyring::lowestRole() const
{
    // The site's own entries sort first.
    return !entries.empty() && entries.begin()->first.unit.isEmpty() ? entries.begin()->first.role
                                                                     : Privilege::Listener;
}

void Keyring::applyTo(network::Access& access) const
{
    network::Access::Credentials site;
    network::Access::Overrides overrides;
    for (const auto& [holder, credential] : entries)
        (holder.unit.isEmpty() ? site : overrides[holder.unit]).emplace(holder.role, credential);
    // Without a listener's credential, the lowest that there is stands in for it.
    if (!site.contains(Privilege::Listener)) {
        for (auto& [unit, own] : overrides) {
            if (site.empty() || own.begin()->first <= site.begin()->first)
                own.emplace(Privilege::Listener, own.begin()->second);
        }
        if (!site.empty())
            site.emplace(Privilege::Listener, site.begin()->second);
    }
    access.setCredentials(std::move(site), std::move(overrides));
}

} // namespace signalbox::site
