#include "model/site/SiteFile.h"

#include "model/network/crawl/Scope.h"
#include "model/network/crawl/UnitAddress.h"
#include "model/standard/JsonFile.h"

#include <QCoreApplication>
#include <QJsonDocument>

namespace signalbox::site {
namespace {

using standard::NetworkFile;

struct SiteFileText {
    Q_DECLARE_TR_FUNCTIONS(SiteFileText)
};

Result<QStringList> takeCheckedTexts(QJsonObject& json, const QString& key,
                                     const std::function<Result<void>(const QString&)>& check)
{
    const QJsonValue given = json.take(key);
    const QString notTexts = SiteFileText::tr("\"%1\" must be a list of texts between [ and ].").arg(key);
    if (!given.isArray() && !given.isUndefined())
        return failure(notTexts);
    QStringList texts;
    for (const auto entry : given.toArray()) {
        if (!entry.isString())
            return failure(notTexts);
        texts << entry.toString().trimmed();
        if (const auto checked = check(texts.last()); !checked)
            return failure(SiteFileText::tr("In \"%1\": %2").arg(key, checked.error()));
    }
    return texts;
}

} // namespace

Result<SiteFile> SiteFile::fromJson(QJsonObject json)
{
    if (const auto known = standard::checkFormat(json, format, version); !known)
        return failure(known.error());
    const auto seeds = takeCheckedTexts(json, "seeds", [](const QString& text) {
        return network::UnitAddress::parse(text).map([](const auto&) {});
    });
    const auto scope =
        takeCheckedTexts(json, "scope", [](const QString& text) { return network::Scope().add(text); });
    const auto keyring = Keyring::fromDescription(json.take("credentials"));
    if (!seeds || !scope || !keyring)
        return failure(!seeds ? seeds.error() : !scope ? scope.error() : keyring.error());
    if (seeds->isEmpty())
        return failure(SiteFileText::tr("\"seeds\" must give the address of at least one unit."));
    for (const QString part : {"annotations", "picture"}) {
        if (json.contains(part) && !json.value(part).isObject())
            return failure(SiteFileText::tr("\"%1\" must hold names and values between { and }.").arg(part));
    }

    SiteFile site{*seeds, *scope, *keyring, json.take("annotations").toObject()};
    if (json.contains("picture")) {
        auto picture =
            NetworkFile::parse(QJsonDocument(json.take("picture").toObject()).toJson(QJsonDocument::Compact));
        if (!picture)
            return failure(SiteFileText::tr("In \"%1\": %2").arg("picture", picture.error()));
        site.picture = std::make_shared<NetworkFile>(std::move(*picture));
    }
    site.pictureTime = QDateTime::fromString(json.take("pictureTime").toString(), Qt::ISODate);
    site.extras = json;
    return site;
}

Result<SiteFile> SiteFile::load(const QString& path)
{
    return standard::loadJsonFile<SiteFile>(path, fromJson);
}

QJsonObject SiteFile::toJson() const
{
    QJsonObject json = extras;
    json["format"] = format;
    json["version"] = version;
    json["seeds"] = QJsonArray::fromStringList(seeds);
    json["scope"] = QJsonArray::fromStringList(scope);
    json["credentials"] = keyring.description();
    json["annotations"] = annotations;
    json["picture"] = QJsonDocument::fromJson(picture->toJson()).object();
    if (pictureTime.isValid())
        json["pictureTime"] = pictureTime.toUTC().toString(Qt::ISODate);
    return json;
}

} // namespace signalbox::site
