#include "model/standard/objects/NetworkFile.h"

#include "model/standard/JsonFile.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonArray>
#include <QSet>

namespace signalbox::standard {
namespace {

struct NetworkFileText {
    Q_DECLARE_TR_FUNCTIONS(NetworkFileText)
};

constexpr auto& layoutNames = NetworkFile::layoutNames;

Result<Assignment> readObject(const QString& name, const QJsonValue& json, Layout layout)
{
    auto key = parseKey(name);
    if (!key)
        return failure(key.error());
    if (!key->def)
        key = keyOf(key->index, layout);
    if (!hasWellFormedIndex(*key))
        return failure(NetworkFileText::tr("\"%1\" needs an index.").arg(name));
    if (!oidOf(*key, layout))
        return failure(NetworkFileText::tr("%1 does not exist in the layout \"%2\".")
                           .arg(name, layoutNames.at(static_cast<std::size_t>(layout))));
    const auto value = fromJson(key->def, json);
    if (!value)
        return failure(name + ": " + value.error());
    return Assignment{*key, *value};
}

Result<NetworkFile::Unit> readUnit(QJsonObject json)
{
    NetworkFile::Unit unit;
    unit.address = json.take("address").toString().trimmed();
    if (const QJsonValue layout = json.take("layout"); !layout.isUndefined()) {
        const auto known = std::ranges::find(layoutNames, layout.toString().trimmed().toLower());
        if (known == layoutNames.end())
            return failure(NetworkFileText::tr("\"layout\" must be \"published\", \"draft\" or \"none\"."));
        unit.layout = static_cast<Layout>(known - layoutNames.begin());
    }
    const QJsonValue given = json.take("objects");
    if (!given.isObject())
        return failure(NetworkFileText::tr("\"objects\" must hold names and values between { and }."));
    const QJsonObject objects = given.toObject();
    if (objects.size() > NetworkFile::mostObjectsInUnit)
        return failure(
            NetworkFileText::tr("It has more than %1 objects.").arg(NetworkFile::mostObjectsInUnit));
    for (auto entry = objects.begin(); entry != objects.end(); ++entry) {
        const auto object = readObject(entry.key(), entry.value(), unit.layout);
        if (!object)
            return failure(object.error());
        if (unit.objects.contains(object->key))
            return failure(NetworkFileText::tr("%1 is given twice.").arg(object->key.toString()));
        unit.objects.set(*object);
    }
    unit.problems = json.take("problems").toVariant().toStringList();
    unit.extras = json;
    return unit;
}

Result<NetworkFile::Link> readLink(QJsonObject json, const QSet<QString>& addresses)
{
    NetworkFile::Link link;
    link.from = json.take("from").toString().trimmed();
    link.to = json.take("to").toString().trimmed();
    for (const QString& end : {link.from, link.to}) {
        if (!addresses.contains(end))
            return failure(NetworkFileText::tr("No unit has the address \"%1\".").arg(end));
    }
    const auto port = [](const QJsonValue& number) {
        const qint64 id = number.toInteger();
        return id >= 1 && id <= BlockId::highest ? std::optional(BlockId{static_cast<std::uint32_t>(id)})
                                                 : std::nullopt;
    };
    const auto fromPort = port(json.take("fromPort"));
    const QJsonValue toPort = json.take("toPort");
    link.toPort = port(toPort);
    if (!fromPort || !(link.toPort || toPort.isNull() || toPort.isUndefined()))
        return failure(NetworkFileText::tr("A port must be a block id from 1 to 65535."));
    link.fromPort = *fromPort;
    link.extras = json;
    return link;
}

} // namespace

Result<NetworkFile> NetworkFile::parse(const QByteArray& content)
{
    auto root = parseJsonObject(content);
    if (!root)
        return failure(root.error());
    if (const auto known = checkFormat(*root, format, version); !known)
        return failure(known.error());
    for (const QString list : {"units", "links", "unreached"}) {
        if (!root->value(list).isArray() && (list == "units" || root->contains(list)))
            return failure(NetworkFileText::tr("\"%1\" must be a list between [ and ].").arg(list));
    }
    if (std::cmp_greater(root->value("units").toArray().size(), mostUnits))
        return failure(NetworkFileText::tr("The file has more than %1 units.").arg(mostUnits));

    NetworkFile file;
    QSet<QString> addresses;
    for (const auto json : root->take("units").toArray()) {
        auto unit = readUnit(json.toObject());
        if (unit && addresses.contains(unit->address))
            unit =
                failure(NetworkFileText::tr("Another unit has the address \"%1\" too.").arg(unit->address));
        if (!unit)
            return failure(
                NetworkFileText::tr("Unit %1: %2").arg(QString::number(file.units.size() + 1), unit.error()));
        if (!unit->address.isEmpty())
            addresses.insert(unit->address);
        file.units.push_back(std::move(*unit));
    }
    for (const auto json : root->take("links").toArray()) {
        auto link = readLink(json.toObject(), addresses);
        if (!link)
            return failure(
                NetworkFileText::tr("Link %1: %2").arg(QString::number(file.links.size() + 1), link.error()));
        file.links.push_back(std::move(*link));
    }
    for (const auto json : root->take("unreached").toArray())
        file.unreached.push_back(
            {json.toObject().value("address").toString(), json.toObject().value("reason").toString()});
    root->remove("format");
    root->remove("version");
    file.extras = *root;
    return file;
}

Result<NetworkFile> NetworkFile::load(const QString& path)
{
    const auto content = readFile(path);
    if (!content)
        return failure(content.error());
    auto file = parse(*content);
    if (!file)
        return failure(path + ": " + file.error());
    file->folder = QFileInfo(path).absolutePath();
    return file;
}

} // namespace signalbox::standard
