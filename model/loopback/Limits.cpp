#include "model/loopback/Limits.h"

#include "model/standard/JsonFile.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonValue>
#include <QStringList>

#include <algorithm>
#include <array>

namespace signalbox::loopback {
namespace {

struct LimitText {
    Q_DECLARE_TR_FUNCTIONS(LimitText)
};

constexpr QLatin1String transparencyKey("bitTransparent");

constexpr auto limitFieldTable = std::to_array<LimitField>({
    {"gainDb", &Limits::gainDb, QT_TRANSLATE_NOOP("LimitText", "Expected gain"), "dB", -60, 60, 2},
    {"gainToleranceDb", &Limits::gainToleranceDb, QT_TRANSLATE_NOOP("LimitText", "Gain within ±"), "dB", 0,
     60, 2},
    {"responseToleranceDb", &Limits::responseToleranceDb, QT_TRANSLATE_NOOP("LimitText", "Response within ±"),
     "dB", 0, 60, 2},
    {"responseFromHz", &Limits::responseFromHz, QT_TRANSLATE_NOOP("LimitText", "Response from"), "Hz", 20,
     20000, 0},
    {"responseToHz", &Limits::responseToHz, QT_TRANSLATE_NOOP("LimitText", "Response up to"), "Hz", 20, 20000,
     0},
    {"thdnDb", &Limits::thdnDb, QT_TRANSLATE_NOOP("LimitText", "THD+N at most"), "dB", -200, 0, 1},
    {"noiseDbfs", &Limits::noiseDbfs, QT_TRANSLATE_NOOP("LimitText", "Noise at most"), "dBFS", -200, 0, 1},
    {"crosstalkDb", &Limits::crosstalkDb, QT_TRANSLATE_NOOP("LimitText", "Crosstalk at most"), "dB", -200, 0,
     1},
    {"phaseDegrees", &Limits::phaseDegrees, QT_TRANSLATE_NOOP("LimitText", "Phase between channels"), "°", 0,
     180, 1},
    {"skewSamples", &Limits::skewSamples, QT_TRANSLATE_NOOP("LimitText", "Delay between channels"),
     QT_TRANSLATE_NOOP("LimitText", "samples"), 0, 1e6, 2},
    {"compressionDb", &Limits::compressionDb, QT_TRANSLATE_NOOP("LimitText", "Compression at most"), "dB", 0,
     60, 2},
    {"latencyMs", &Limits::latencyMs, QT_TRANSLATE_NOOP("LimitText", "Latency at most"), "ms", 0, 1e5, 2},
    {"dropouts", &Limits::dropouts, QT_TRANSLATE_NOOP("LimitText", "Dropouts at most"), "", 0, 1e4, 0},
});

constexpr auto limitPresetTable = std::to_array<LimitPreset>({
    {"digital", QT_TRANSLATE_NOOP("LimitText", "Digital path"), {}},
    {"transparent", QT_TRANSLATE_NOOP("LimitText", "Bit-transparent path"), {.bitTransparent = true}},
    {"analogue",
     QT_TRANSLATE_NOOP("LimitText", "Analogue path"),
     {.gainToleranceDb = 1,
      .responseToleranceDb = 1,
      .responseFromHz = 40,
      .responseToHz = 15000,
      .thdnDb = -55,
      .noiseDbfs = -75,
      .crosstalkDb = -55,
      .phaseDegrees = 15,
      .skewSamples = 1}},
});

Result<void> assignLimit(Limits& limits, const QString& key, const QJsonValue& value)
{
    if (key == transparencyKey) {
        if (!value.isBool())
            return failure(LimitText::tr("The limit %1 takes true or false.").arg(key));
        limits.bitTransparent = value.toBool();
        return {};
    }
    const auto field = std::ranges::find_if(
        limitFieldTable, [&](const LimitField& each) { return key == QLatin1String(each.key); });
    if (field == limitFieldTable.end())
        return failure(LimitText::tr("There is no limit called \"%1\". The limits are %2.")
                           .arg(key, limits.toJson().keys().join(u", ")));
    const bool inRange =
        value.isDouble() && value.toDouble() >= field->lowest && value.toDouble() <= field->highest;
    if (!inRange && !value.isNull())
        return failure(LimitText::tr("The limit %1 takes a number from %2 to %3, or can be turned off.")
                           .arg(key)
                           .arg(field->lowest)
                           .arg(field->highest, 0, 'f', 0));
    limits.*field->member = inRange ? std::optional(value.toDouble()) : std::nullopt;
    return {};
}

} // namespace

Result<void> Limits::set(const QString& assignment)
{
    if (!assignment.contains(u'='))
        return failure(
            LimitText::tr("A limit is written NAME=VALUE, as in thdnDb=-70, not \"%1\".").arg(assignment));
    const QString text = assignment.section(u'=', 1).trimmed();
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    QJsonValue value = text;
    if (isNumber && qIsFinite(number))
        value = number;
    else if (text == u"true" || text == u"false")
        value = text == u"true";
    else if (text == u"off")
        value = QJsonValue::Null;
    return assignLimit(*this, assignment.section(u'=', 0, 0).trimmed(), value);
}

Result<void> Limits::check() const
{
    if (responseFromHz && responseToHz && *responseFromHz >= *responseToHz)
        return failure(LimitText::tr("The band for the response has to end above where it begins."));
    return {};
}

Result<Limits> Limits::fromJson(const QJsonObject& json)
{
    Limits limits;
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        if (const auto assigned = assignLimit(limits, entry.key(), entry.value()); !assigned)
            return failure(assigned.error());
    }
    return limits.check().map([&] { return limits; });
}

QJsonObject Limits::toJson() const
{
    QJsonObject json{{transparencyKey, bitTransparent}};
    for (const LimitField& field : limitFieldTable) {
        const std::optional<double>& value = this->*field.member;
        json.insert(QLatin1String(field.key), value ? QJsonValue(*value) : QJsonValue());
    }
    return json;
}

QString LimitField::translatedLabel() const
{
    return LimitText::tr(label);
}

std::span<const LimitField> limitFields()
{
    return limitFieldTable;
}

QString LimitPreset::translatedLabel() const
{
    return LimitText::tr(label);
}

std::span<const LimitPreset> limitPresets()
{
    return limitPresetTable;
}

Result<Limits> loadLimits(const QString& presetOrPath)
{
    QStringList keys;
    for (const LimitPreset& preset : limitPresetTable) {
        keys << QLatin1String(preset.key);
        if (presetOrPath == keys.back())
            return preset.limits;
    }
    if (!QFileInfo::exists(presetOrPath))
        return failure(LimitText::tr("\"%1\" is neither a file of limits nor one of %2.")
                           .arg(presetOrPath, keys.join(u", ")));
    return standard::loadJsonFile<Limits>(presetOrPath, [](const QJsonObject& json) {
        return Limits::fromJson(json[u"limits"].toObject(json));
    });
}

} // namespace signalbox::loopback
