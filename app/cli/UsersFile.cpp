#include "app/cli/UsersFile.h"

#include "model/site/credentials/UserText.h"
#include "model/standard/JsonFile.h"
#include "model/standard/objects/Syntaxes.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonArray>

namespace signalbox::app {

namespace {

struct UsersText {
    Q_DECLARE_TR_FUNCTIONS(UsersText)
};

bool isOpenToOthers([[maybe_unused]] const QFileInfo& file)
{
#ifdef Q_OS_WIN
    return false; // Qt does not read access lists unless told to, and then only slowly.
#else
    // systemd shares a service's credentials by an access list, which reads as the group's permission.
    const bool isCredential = file.absolutePath() == qEnvironmentVariable("CREDENTIALS_DIRECTORY");
    return !isCredential && (file.permissions() &
                             (QFile::ReadGroup | QFile::WriteGroup | QFile::ReadOther | QFile::WriteOther));
#endif
}

Result<reference::PlantUser> readUser(const QJsonObject& json)
{
    const QStringList known{"user", "role", "authPassword", "privPassword", "authentication", "privacy"};
    // The key is not quoted: a slip of the hand may have made a password of it.
    if (!std::ranges::all_of(json.keys(), [&](const QString& key) {
            return known.contains(key) && json.value(key).isString();
        }))
        return failure(UsersText::tr("It may have only these keys, each with text between quotes: %1.")
                           .arg(known.join(", ")));
    const auto& roles = standard::syntax::privilegeNames;
    const auto* role = std::ranges::find(roles, json.value("role").toString().trimmed().toLower(),
                                         [](const standard::Enumerator& each) { return QString(each.name); });
    if (role == std::end(roles))
        return failure(UsersText::tr("\"role\" must be listener, operator, supervisor or maintenance."));
    const auto authentication = site::parseAuthentication(json.value("authentication").toString("SHA-256"));
    const auto privacy = site::parsePrivacy(json.value("privacy").toString("AES"));
    if (!authentication || !privacy)
        return failure(authentication ? privacy.error() : authentication.error());
    if (*authentication == snmp::User::Authentication::None)
        return failure(UsersText::tr("A user must be authenticated."));
    const snmp::User user{json.value("user").toString().toUtf8(), *authentication,
                          json.value("authPassword").toString().toUtf8(), *privacy,
                          json.value("privPassword").toString().toUtf8()};
    return site::checkUser(user).and_then([&] { return site::checkPasswords(user); }).map([&] {
        return reference::PlantUser{user, static_cast<standard::Privilege>(role->value)};
    });
}

Result<std::vector<reference::PlantUser>> readUsers(const QJsonDocument& document)
{
    if (document.array().isEmpty())
        return failure(UsersText::tr("The file must hold a list of users between [ and ]."));
    std::vector<reference::PlantUser> users;
    for (const auto entry : document.array()) {
        auto user = readUser(entry.toObject());
        if (user &&
            std::ranges::any_of(users, [&](const auto& other) { return other.user.name == user->user.name; }))
            user = failure(UsersText::tr("Another user has this name too."));
        if (!user)
            return failure(UsersText::tr("User %1: %2").arg(QString::number(users.size() + 1), user.error()));
        users.push_back(*user);
    }
    return users;
}

} // namespace

Result<std::vector<reference::PlantUser>> loadUsers(const QString& path)
{
    const auto content = standard::readFile(path);
    if (!content)
        return failure(content.error());
    if (isOpenToOthers(QFileInfo(path)))
        return failure(
            UsersText::tr("%1 holds passwords, so only its owner may read it. Run chmod 600 on it.")
                .arg(path));
    return standard::parseJson(*content).and_then(readUsers).map_error(
        [&](const QString& why) { return QString(path + ": " + why); });
}

} // namespace signalbox::app
