#include "model/reference/file/UnitKeys.h"

#include "model/audio/PeakMeter.h"
#include "model/audio/sources/Recording.h"
#include "model/reference/file/KeyReading.h"
#include "model/reference/file/OutsideKeys.h"
#include "model/reference/file/UnitPlan.h"

#include <QDir>
#include <QJsonArray>

#include <algorithm>
#include <cmath>

namespace signalbox::reference {

namespace {

using SignalKind = audio::Signal::Kind;

Result<void> readSoundFile(QJsonObject& json, const QString& folder, audio::Signal& signal)
{
    const QString path = QDir(folder).absoluteFilePath(json.value("file").toString());
    auto recording = audio::loadRecording(std::filesystem::path(path.toStdU16String()));
    if (!recording)
        return failure(KeyText::tr("Cannot read the sound file %1: %2")
                           .arg(path, QString::fromStdString(recording.error())));
    if (recording->seconds() < 0.01)
        return failure(KeyText::tr("The sound file %1 is shorter than 10 ms.").arg(path));
    json["file"] = path;

    float peak = 0;
    for (const auto& channel : recording->channels)
        peak = std::max(peak, audio::peakOf(channel));
    for (float& amplitude : signal.amplitudes)
        amplitude = json.contains("level") && peak > 0 ? amplitude / peak : 1;
    signal.kind = SignalKind::Recording;
    signal.recording = std::make_shared<audio::Recording>(std::move(*recording));
    return {};
}

Result<void> readSignalKind(QJsonObject& json, const QString& kind, const QString& folder,
                            audio::Signal& signal)
{
    const QJsonValue value = json.value(kind);
    if (kind == "file")
        return readSoundFile(json, folder, signal);
    if (kind == "sine") {
        signal.kind = SignalKind::Sine;
        return numberIn(value, kind, 1, 96000).map([&](double frequency) { signal.frequency = frequency; });
    }
    if (kind == "noise") {
        if (value != "white" && value != "pink")
            return failure(KeyText::tr("\"noise\" must be \"white\" or \"pink\"."));
        signal.kind = value == "pink" ? SignalKind::PinkNoise : SignalKind::WhiteNoise;
    } else if (kind != "silence") {
        signal.kind = kind == "speech" ? SignalKind::Speech : SignalKind::Music;
        return wholeNumberIn(value, kind, 1, 999999).map([&](int seed) {
            signal.seed = static_cast<std::uint32_t>(seed);
        });
    }
    return {};
}

Result<audio::Signal> readSignal(QJsonObject& json, const QStringList& otherKeys, const QString& folder,
                                 BlockId block)
{
    const QStringList kinds{"sine", "noise", "speech", "music", "file", "silence"};
    if (const auto known = refuseOtherKeys(json, kinds + QStringList{"level"} + otherKeys); !known)
        return failure(known.error());
    const auto given = [&](const QString& kind) { return json.contains(kind); };
    if (std::ranges::count_if(kinds, given) != 1)
        return failure(KeyText::tr("A signal needs exactly one of: %1.").arg(kinds.join(", ")));

    constexpr double lineUpLevel = -18;
    audio::Signal signal{.amplitudes = {}, .seed = block.value};
    const QJsonArray levels = listIn(json.contains("level") ? json.value("level") : lineUpLevel);
    for (const auto level : levels.isEmpty() ? QJsonArray{QJsonValue()} : levels) {
        const auto decibels = numberIn(level, "level", -200, 200);
        if (!decibels)
            return failure(decibels.error());
        signal.amplitudes.push_back(*decibels <= -200 ? 0 : static_cast<float>(std::pow(10, *decibels / 20)));
    }
    return readSignalKind(json, *std::ranges::find_if(kinds, given), folder, signal).map([&] {
        return signal;
    });
}

Result<void> readFeed(QJsonValue& value, BlockId id, BlockPlan& block, const QString& folder)
{
    if (block.kind != BlockKind::Port || block.pins.inputs > 0)
        return failure(KeyText::tr("It is not an input port."));
    QJsonObject json = value.toObject();
    PortFeed& feed = block.feed.emplace();
    return readSignal(json, {"needsPhantom", "invalid", "ppm"}, folder, id)
        .map([&](const audio::Signal& signal) {
            feed.signal = signal;
            value = json;
        })
        .and_then([&] { return readFlag(json, "needsPhantom", feed.needsPhantom); })
        .and_then([&] { return readFlag(json, "invalid", feed.invalid); })
        .and_then(
            [&] { return numberIn(json.contains("ppm") ? json.value("ppm") : 0, "ppm", -50000, 50000); })
        .map([&](double offset) { feed.partsPerMillion = offset; });
}

Result<ClipTrack> readTrack(QJsonObject& json, BlockId id, const QString& folder)
{
    return readSignal(json, {"seconds"}, folder, id).and_then([&](const audio::Signal& signal) {
        const double usual = signal.recording ? signal.recording->seconds() : ClipTrack().seconds;
        return numberIn(json.contains("seconds") ? json.value("seconds") : usual, "seconds", 0.01, 86400)
            .map([&](double seconds) { return ClipTrack{signal, seconds}; });
    });
}

Result<void> readClips(QJsonValue& value, BlockId id, BlockPlan& block, const QString& folder)
{
    if (block.kind != BlockKind::ClipPlayer)
        return failure(KeyText::tr("It is not a clip player."));
    const QString wrongShape = KeyText::tr("Each sequence needs a number from 1 up, and a list of tracks.");
    if (!value.isObject())
        return failure(wrongShape);
    QJsonObject sequences = value.toObject();
    for (auto sequence = sequences.begin(); sequence != sequences.end(); ++sequence) {
        QJsonArray tracks = sequence->toArray();
        if (sequence.key().toInt() < 1 || tracks.isEmpty())
            return failure(wrongShape);
        for (auto entry : tracks) {
            QJsonObject json = entry.toObject();
            const auto track = readTrack(json, id, folder);
            if (!track)
                return failure(track.error());
            block.clips[sequence.key().toInt()].push_back(*track);
            entry = json;
        }
        *sequence = tracks;
    }
    value = sequences;
    return {};
}

Result<void> readChannels(QJsonValue& value, BlockId /*id*/, BlockPlan& block)
{
    const bool pair = block.kind == BlockKind::Crosspoint && value.toArray().size() == 2;
    const auto inputs = wholeNumberIn(pair ? value[0] : value, "channels", 1, mostChannels);
    const auto outputs = wholeNumberIn(pair ? value[1] : value, "channels", 1, mostChannels);
    if (!inputs || !outputs)
        return failure(inputs ? outputs.error() : inputs.error());
    block.pins.inputChannels = *inputs;
    block.pins.outputChannels = *outputs;
    return {};
}

Result<void> readFixedDelays(QJsonValue& value, BlockId /*id*/, BlockPlan& block)
{
    if (block.kind != BlockKind::Mixer)
        return failure(KeyText::tr("It is not a mixer."));
    for (const auto input : listIn(value)) {
        const auto number = wholeNumberIn(input, "fixedDelays", 1, block.pins.inputs);
        if (!number)
            return failure(number.error());
        block.fixedDelays.insert(*number);
    }
    return {};
}

Result<void> readSelectors(UnitPlan& plan)
{
    if (!plan.extras.contains("selectors"))
        return {};
    const QJsonArray ids = listIn(plan.extras.value("selectors"));
    for (const auto id : ids) {
        const auto block = plan.blocks.find({static_cast<std::uint32_t>(id.toInt())});
        if (block == plan.blocks.end() || block->second.kind != BlockKind::Mixer)
            return failure(KeyText::tr("\"selectors\" must list the block ids of mixers."));
        block->second.selector = true;
        for (const auto* column : {&obj::aMixerInputLevel, &obj::aMixerInputFadeToLevel}) {
            for (const auto& [key, value] : plan.objects.column(*column, block->first)) {
                if (value != standard::toValue(Level::off()) && value != standard::toValue(Level::unity()))
                    return failure(
                        KeyText::tr("%1: A selector's levels are 0 or -20000.").arg(key.toString()));
            }
        }
    }
    plan.extras["selectors"] = ids;
    return {};
}

Result<void> readCellFormat(UnitPlan& plan)
{
    if (plan.extras.contains("cells") && !plan.extras.value("cells").isObject())
        return failure(KeyText::tr("\"cells\" must hold names and values between { and }."));
    const QJsonObject json = plan.extras.value("cells").toObject();
    standard::CellFormat& cells = plan.cells;
    return refuseOtherKeys(json, {"subframeBits", "ancillary", "overhead", "byChannel"})
        .and_then([&] { return readFlag(json, "ancillary", cells.ancillary); })
        .and_then([&] { return readFlag(json, "overhead", cells.overhead); })
        .and_then([&]() -> Result<void> {
            bool byChannel = false;
            auto read = readFlag(json, "byChannel", byChannel);
            cells.packing = byChannel ? standard::Packing::ByChannel : standard::Packing::Temporal;
            cells.subframeBits =
                json.contains("subframeBits") ? json["subframeBits"].toInt() : cells.subframeBits;
            if (!cells.isValid())
                return failure(KeyText::tr(
                    "\"subframeBits\" must be 8, 16, 24, 32 or 48, and leave room for the sample."));
            return read;
        });
}

Result<void> readProfile(UnitPlan& plan)
{
    const QJsonValue name = plan.extras.value("profile");
    if (name.isUndefined() || name == "standard")
        return {};
    if (name != "hardware" && name != "legacy-hardware")
        return failure(KeyText::tr("\"profile\" must be \"standard\", \"hardware\" or \"legacy-hardware\"."));
    plan.profile = name == "hardware" ? Profile::Hardware : Profile::LegacyHardware;
    if (plan.layout != standard::Layout::Published)
        return failure(KeyText::tr("The hardware's profile needs the layout \"published\"."));
    for (const auto& [id, block] : plan.blocks) {
        if (block.kind != BlockKind::Port && block.kind != BlockKind::NetworkPort &&
            block.kind != BlockKind::Unknown)
            return failure(
                KeyText::tr("The hardware's profile has ports only, and block %1 is not one.").arg(id.value));
    }
    return {};
}

} // namespace

Result<void> readUnitKeys(UnitPlan& plan, const QString& folder)
{
    using namespace std::placeholders;
    for (const auto& [key, reader] : std::initializer_list<std::pair<const char*, BlockKeyReader>>{
             {"channels", readChannels},
             {"signals", std::bind(readFeed, _1, _2, _3, folder)},
             {"clips", std::bind(readClips, _1, _2, _3, folder)},
             {"fixedDelays", readFixedDelays}}) {
        if (auto read = readByBlock(plan, key, reader); !read)
            return read;
    }
    // Saving works these two out afresh.
    plan.extras.remove("channels");
    plan.extras.remove("calls");
    return readFlag(plan.extras, "fixed", plan.fixed)
        .and_then([&] { return readOutsideKeys(plan); })
        .and_then([&] { return readProfile(plan); })
        .and_then([&] { return readSelectors(plan); })
        .and_then([&] { return readCellFormat(plan); });
}

} // namespace signalbox::reference
