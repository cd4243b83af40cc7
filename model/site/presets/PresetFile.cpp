#include "model/site/presets/Preset.h"
#include "model/standard/JsonFile.h"
#include "model/standard/codec/Octets.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace signalbox::site {
namespace {

using namespace standard;

struct PresetFileText {
    Q_DECLARE_TR_FUNCTIONS(PresetFileText)
};

constexpr const char* presetFormat = "signalbox-preset";

QJsonObject markToJson(const UnitMark& mark)
{
    QJsonObject json{{"name", mark.name}, {"address", mark.address}};
    if (mark.identifier)
        json["identifier"] = mark.identifier->toString();
    return json;
}

Result<UnitMark> markFromJson(const QJsonObject& json)
{
    UnitMark mark{Eui64::parse(json["identifier"].toString()), json["name"].toString(),
                  json["address"].toString().trimmed()};
    if (json.contains("identifier") && !mark.identifier)
        return failure(PresetFileText::tr("\"identifier\" must be 16 hexadecimal digits."));
    if (!mark.identifier && mark.toString().isEmpty())
        return failure(PresetFileText::tr("A unit needs an \"identifier\", a \"name\" or an \"address\"."));
    return mark;
}

std::optional<BlockId> presetBlockId(qint64 number)
{
    return number >= 1 && number <= BlockId::highest
               ? std::optional(BlockId{static_cast<std::uint32_t>(number)})
               : std::nullopt;
}

QJsonValue feedToJson(const Feed& feed)
{
    if (feed.wire)
        return QJsonObject{{"block", qint64{feed.wire->block.value}}, {"output", feed.wire->number}};
    if (!feed.call)
        return {};
    QJsonObject call;
    if (!feed.call->address.isEmpty())
        call["sourceAddress"] = QString(feed.call->address.toHex());
    if (feed.call->unit) {
        call["unit"] = markToJson(*feed.call->unit);
        call["block"] = qint64{feed.call->block.value};
    }
    const auto addIfHeld = [&call](const char* key, const auto& option) {
        if (option)
            call[key] = *option;
    };
    const network::CallOptions& options = feed.call->options;
    addIfHeld("service", options.service);
    addIfHeld("importance", options.importance);
    addIfHeld("priority", options.priority);
    addIfHeld("remembered", options.remembered);
    if (options.privilege)
        call["privilege"] = static_cast<int>(*options.privilege);
    return QJsonObject{{"call", call}};
}

Result<StoredCall> callFromJson(const QJsonObject& json)
{
    StoredCall call;
    if (json.contains("unit")) {
        const auto mark = markFromJson(json["unit"].toObject());
        const auto block = presetBlockId(json["block"].toInteger());
        if (!mark || !block)
            return failure(mark ? PresetFileText::tr("The call needs the \"block\" of its source.")
                                : mark.error());
        call = {*mark, *block};
    }
    const auto address = parseHex(json["sourceAddress"].toString());
    call.address = address.value_or(QByteArray());
    if ((!address && json.contains("sourceAddress")) || (!call.unit && call.address.isEmpty()))
        return failure(
            PresetFileText::tr("The call needs a \"unit\", or a \"sourceAddress\" in hexadecimal."));

    for (const auto& [key, highest] : {std::pair("importance", 255), {"priority", 255}, {"privilege", 4}}) {
        if (json.contains(key) && (json[key].toInt() < 1 || json[key].toInt() > highest))
            return failure(
                PresetFileText::tr("\"%1\" must be a whole number from 1 to %2.").arg(key).arg(highest));
    }
    if (!json["service"].isString() == json.contains("service") ||
        !json["remembered"].isBool() == json.contains("remembered"))
        return failure(PresetFileText::tr("\"service\" must be text, and \"remembered\" true or false."));
    const auto ifGiven = [&json](const char* key, const auto& value) {
        return json.contains(key) ? std::optional(value) : std::nullopt;
    };
    call.options = {.service = ifGiven("service", json["service"].toString()),
                    .importance = ifGiven("importance", json["importance"].toInt()),
                    .priority = ifGiven("priority", json["priority"].toInt()),
                    .remembered = ifGiven("remembered", json["remembered"].toBool()),
                    .privilege = ifGiven("privilege", static_cast<Privilege>(json["privilege"].toInt()))};
    return call;
}

Result<Feed> feedFromJson(const QJsonValue& json)
{
    if (json.isNull())
        return Feed();
    if (json["call"].isObject())
        return callFromJson(json["call"].toObject()).map([](const StoredCall& call) {
            return Feed{{}, call};
        });
    const auto block = presetBlockId(json["block"].toInteger());
    const int output = json["output"].isUndefined() ? 1 : json["output"].toInt();
    if (!block || output < 1)
        return failure(
            PresetFileText::tr("It must be null, a \"block\" with its \"output\", or a \"call\"."));
    return Feed{Pin{*block, output}};
}

Result<void> readPresetValues(const QJsonObject& json, Preset::Unit& unit)
{
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        const auto key = parseKey(entry.key());
        if (!key)
            return failure(key.error());
        if (!key->def || !isPresetSetting(*key->def))
            return failure(
                PresetFileText::tr("%1 is not a setting that a preset may hold.").arg(entry.key()));
        if (!hasWellFormedIndex(*key) || !unit.blocks.contains(*key->block()))
            return failure(PresetFileText::tr("%1 needs an index that begins with one of the \"blocks\".")
                               .arg(entry.key()));
        const auto value = fromJson(key->def, entry.value());
        if (!value)
            return failure(entry.key() + ": " + value.error());
        if (!unit.values.emplace(*key, *value).second)
            return failure(PresetFileText::tr("%1 is given twice.").arg(key->toString()));
    }
    return {};
}

Result<void> readPresetInputs(const QJsonObject& json, Preset::Unit& unit)
{
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        const auto block = presetBlockId(entry.key().section('.', 0, 0).toInt());
        const int number = entry.key().section('.', 1).toInt();
        if (!block || number < 1 || !unit.blocks.contains(*block))
            return failure(PresetFileText::tr(
                               "The input \"%1\" must be one of the \"blocks\" and a number, as in \"3.1\".")
                               .arg(entry.key()));
        const auto feed = feedFromJson(entry.value());
        if (!feed)
            return failure(PresetFileText::tr("Input %1: %2").arg(entry.key(), feed.error()));
        unit.inputs.emplace(Pin{*block, number}, *feed);
    }
    return {};
}

Result<Preset::Unit> presetUnitFromJson(const QJsonObject& json)
{
    const auto mark = markFromJson(json);
    if (!mark)
        return failure(mark.error());
    for (const QString part : {"blocks", "values", "inputs"}) {
        if (!json[part].isObject())
            return failure(
                PresetFileText::tr("\"%1\" must hold names and values between { and }.").arg(part));
    }
    Preset::Unit unit{*mark, json["whole"].toBool()};
    const QJsonObject blocks = json["blocks"].toObject();
    for (auto entry = blocks.begin(); entry != blocks.end(); ++entry) {
        const auto id = presetBlockId(entry.key().toInt());
        if (!id || entry.value().toString().trimmed().isEmpty())
            return failure(PresetFileText::tr("The block \"%1\" needs an id from 1 to 65535, and a kind.")
                               .arg(entry.key()));
        unit.blocks.emplace(*id, entry.value().toString().simplified().toLower());
    }
    return readPresetValues(json["values"].toObject(), unit)
        .and_then([&] { return readPresetInputs(json["inputs"].toObject(), unit); })
        .map([&] { return std::move(unit); });
}

} // namespace

QJsonObject Preset::toJson() const
{
    QJsonArray list;
    for (const Unit& unit : units) {
        QJsonObject blocks;
        for (const auto& [id, signature] : unit.blocks)
            blocks[QString::number(id.value)] = signature;
        QVariantMap values; // A QJsonObject moves all later keys for each one that is put in out of order.
        for (const auto& [key, value] : unit.values)
            values.insert(key.toString(), standard::toJson(key.def, value));
        QJsonObject inputs;
        for (const auto& [input, feed] : unit.inputs)
            inputs[QString("%1.%2").arg(input.block.value).arg(input.number)] = feedToJson(feed);
        QJsonObject json = markToJson(unit.mark);
        json["whole"] = unit.whole;
        json["blocks"] = blocks;
        json["values"] = QJsonObject::fromVariantMap(values);
        json["inputs"] = inputs;
        list.append(json);
    }
    QJsonObject json{{"format", presetFormat}, {"version", version}, {"units", list}};
    if (!name.isEmpty())
        json["name"] = name;
    return json;
}

Result<Preset> Preset::fromJson(const QJsonObject& json)
{
    if (const auto known = checkFormat(json, presetFormat, version); !known)
        return failure(known.error());
    Preset preset{json["name"].toString()};
    for (const auto entry : json["units"].toArray()) {
        auto unit = presetUnitFromJson(entry.toObject());
        if (!unit)
            return failure(PresetFileText::tr("Unit %1: %2")
                               .arg(QString::number(preset.units.size() + 1), unit.error()));
        preset.units.push_back(std::move(*unit));
    }
    if (preset.units.empty())
        return failure(PresetFileText::tr("\"units\" must be a list of at least one unit."));
    return preset;
}

Result<Preset> Preset::load(const QString& path)
{
    return loadJsonFile<Preset>(path, fromJson);
}

Result<void> Preset::save(const QString& path) const
{
    if (const QFileInfo there(path); there.isFile() && there.size() > 0) {
        if (const auto earlier = load(path); !earlier)
            return failure(PresetFileText::tr("%1 It has been left alone: remove it, or choose another name.")
                               .arg(earlier.error()));
    }
    return writeFile(path, QJsonDocument(toJson()).toJson());
}

} // namespace signalbox::site
