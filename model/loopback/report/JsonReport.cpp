#include "model/loopback/report/Report.h"
#include "model/standard/JsonFile.h"
#include "model/standard/Locale.h"

#include <QCoreApplication>
#include <QJsonArray>

#include <array>
#include <cmath>

namespace signalbox::loopback {
namespace {

using audio::analysis::ChannelMeasurement;
using audio::analysis::Curve;

struct JsonReportText {
    Q_DECLARE_TR_FUNCTIONS(JsonReportText)
};

constexpr QLatin1String reportFormat("signalbox-loopback");

template <typename T>
using ReportMember = std::pair<const char*, T ChannelMeasurement::*>;

constexpr auto reportFigures = std::to_array<ReportMember<double>>({
    {"gainDb", &ChannelMeasurement::gainDb},
    {"thdnDb", &ChannelMeasurement::thdnDb},
    {"noiseDbfs", &ChannelMeasurement::noiseDbfs},
    {"latencySamples", &ChannelMeasurement::latencySamples},
    {"phaseDegrees", &ChannelMeasurement::phaseDegrees},
    {"clockOffsetPpm", &ChannelMeasurement::clockOffsetPpm},
    {"compressionDb", &ChannelMeasurement::compressionDb},
    {"loudPeakDbfs", &ChannelMeasurement::loudPeakDbfs},
});
constexpr auto reportFlags = std::to_array<ReportMember<bool>>({
    {"inverted", &ChannelMeasurement::inverted},
    {"clipped", &ChannelMeasurement::clipped},
    {"bitTransparent", &ChannelMeasurement::bitTransparent},
});
constexpr auto reportCurves = std::to_array<ReportMember<Curve>>({
    {"response", &ChannelMeasurement::response},
    {"phase", &ChannelMeasurement::phase},
    {"spectrum", &ChannelMeasurement::spectrum},
    {"impulse", &ChannelMeasurement::impulse},
});

QStringList timingKeywords()
{
    return {QStringLiteral("exact"), QStringLiteral("soundCard"), QStringLiteral("file")};
}

double roundedTo(double value, double scale)
{
    return std::round(value * scale) / scale + 0.0; // The sum turns -0 into 0.
}

/// A channel on which nothing came back has the same keys, with null for every figure.
QJsonObject channelToJson(const Run& run, int index, Report::Curves curves)
{
    const ChannelMeasurement blank;
    const ChannelMeasurement& channel = run.channel(index) ? *run.channel(index) : blank;
    QJsonArray dropouts;
    for (const double time : channel.dropouts)
        dropouts << roundedTo(time, 1e3);
    QJsonObject json{
        {"source", channel.source + 1},
        {"crosstalkFrom", channel.intruder ? QJsonValue(*channel.intruder + 1) : QJsonValue()},
        {"crosstalkDb", channel.intruder ? QJsonValue(roundedTo(channel.crosstalkDb, 1e3)) : QJsonValue()},
        {"latencyMs", roundedTo(run.milliseconds(channel.latencySamples), 1e3)},
        {"dropouts", dropouts.size()},
        {"dropoutSeconds", dropouts},
        {"wordLength", channel.wordLength > 0 ? QJsonValue(channel.wordLength) : QJsonValue()},
    };
    for (const auto& [key, member] : reportFigures)
        json[QLatin1String(key)] = roundedTo(channel.*member, 1e3);
    for (const auto& [key, member] : reportFlags)
        json[QLatin1String(key)] = channel.*member;
    if (!run.channel(index)) {
        for (const QString& key : json.keys())
            json[key] = QJsonValue();
    } else if (curves == Report::Curves::With) {
        for (const auto& [key, member] : reportCurves) {
            QJsonArray points;
            for (const audio::analysis::Point point : channel.*member)
                points.append(QJsonArray{roundedTo(point.x, 1e4), roundedTo(point.y, 1e5)});
            json[QLatin1String(key)] = points;
        }
    }
    json[u"channel"] = index + 1;
    json[u"signal"] = run.channel(index) != nullptr;
    return json;
}

std::optional<ChannelMeasurement> channelFromJson(const QJsonObject& json, int sentChannels)
{
    ChannelMeasurement channel{.source = json[u"source"].toInt() - 1};
    if (channel.source < 0 || channel.source >= sentChannels)
        return std::nullopt;
    if (const int intruder = json[u"crosstalkFrom"].toInt(); intruder > 0)
        channel.intruder = intruder - 1;
    channel.crosstalkDb = json[u"crosstalkDb"].toDouble(audio::analysis::silenceDb);
    channel.wordLength = json[u"wordLength"].toInt();
    for (const auto& time : json[u"dropoutSeconds"].toArray())
        channel.dropouts.push_back(time.toDouble());
    for (const auto& [key, member] : reportFigures) {
        if (!json[QLatin1String(key)].isDouble())
            return std::nullopt;
        channel.*member = json[QLatin1String(key)].toDouble();
    }
    for (const auto& [key, member] : reportFlags)
        channel.*member = json[QLatin1String(key)].toBool();
    for (const auto& [key, member] : reportCurves) {
        for (const auto& point : json[QLatin1String(key)].toArray())
            (channel.*member).push_back({point[0].toDouble(), point[1].toDouble()});
    }
    return channel;
}

} // namespace

QJsonObject Report::toJson(Curves curves) const
{
    const standard::Unlocalised forFile;
    const Verdict judged = verdict();
    const audio::analysis::StimulusSpec& sent = run.measurement.stimulus;
    QJsonArray channels;
    for (int index = 0; index < run.channelCount(); ++index)
        channels << channelToJson(run, index, curves);
    return {
        {"format", reportFormat},
        {"version", 1},
        {"pass", judged.passed()},
        {"findings", QJsonArray::fromStringList(judged.findings)},
        {"notes", QJsonArray::fromStringList(judged.notes)},
        {"path", run.pathForFiles()},
        {"time", run.time.toUTC().toString(Qt::ISODate)},
        {"timing", timingKeywords().at(static_cast<int>(run.timing))},
        {"stimulus", QJsonObject{{"channels", sent.channels},
                                 {"sampleRate", sent.rate},
                                 {"bitDepth", sent.bitDepth},
                                 {"toneHz", sent.toneHz},
                                 {"loudDbfs", sent.loudDbfs}}},
        {"returnedSampleRate", run.measurement.returnedRate},
        {"limits", limits.toJson()},
        {"channels", channels},
    };
}

Result<Run> runFromJson(const QJsonObject& json)
{
    if (const auto known = standard::checkFormat(json, reportFormat, 1); !known)
        return failure(known.error());
    const QJsonObject sent = json[u"stimulus"].toObject();
    const qsizetype timing = timingKeywords().indexOf(json[u"timing"].toString());
    Run run{json[u"path"].toString(),
            QDateTime::fromString(json[u"time"].toString(), Qt::ISODate),
            static_cast<Timing>(std::max<qsizetype>(timing, 0)),
            {{sent[u"channels"].toInt(), sent[u"sampleRate"].toInt(), sent[u"bitDepth"].toInt(),
              sent[u"toneHz"].toDouble(), sent[u"loudDbfs"].toDouble()},
             json[u"returnedSampleRate"].toInt()}};
    const int sentChannels = run.measurement.stimulus.channels;
    if (timing < 0 || run.measurement.returnedRate <= 0 || sentChannels < 1 ||
        sentChannels > audio::analysis::StimulusSpec::mostChannels)
        return failure(JsonReportText::tr("The report does not say how the run was made."));

    for (const auto& entry : json[u"channels"].toArray()) {
        auto& channel = run.measurement.channels.emplace_back();
        if (!entry[u"signal"].toBool())
            continue;
        channel = channelFromJson(entry.toObject(), sentChannels);
        if (!channel)
            return failure(
                JsonReportText::tr("Channel %1 of the report is incomplete.").arg(run.channelCount()));
    }
    return run;
}

Result<Run> loadRun(const QString& path)
{
    return standard::loadJsonFile<Run>(path, runFromJson);
}

} // namespace signalbox::loopback
