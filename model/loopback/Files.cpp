#include "model/loopback/Files.h"

#include "model/audio/analysis/SoundFile.h"
#include "model/standard/JsonFile.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QTemporaryDir>

namespace signalbox::loopback {
namespace {

struct SoundFileText {
    Q_DECLARE_TR_FUNCTIONS(SoundFileText)
};

Result<audio::Recording> readSoundFile(const QString& path)
{
    const QFileInfo file(path);
    if (!file.isFile())
        return failure((file.isDir() ? SoundFileText::tr("%1 is a folder, not a sound file.")
                                     : SoundFileText::tr("There is no file %1."))
                           .arg(path));
    // Samples are held in memory, at up to four times the size that they have in an uncompressed file.
    constexpr qint64 largestSoundFile = 500 << 20;
    if (file.size() > largestSoundFile)
        return failure(
            SoundFileText::tr("%1 is larger than 500 MB. Cut out the part that holds the test.").arg(path));
    auto recording = audio::loadRecording(path.toStdU16String());
    if (!recording)
        return failure(SoundFileText::tr("Cannot read %1 as a sound file: %2")
                           .arg(path, QString::fromStdString(recording.error())));
    if (recording->rate < 8000 || recording->rate > 768000)
        return failure(SoundFileText::tr("%1 has a sample rate of %2 Hz, outside 8 to 768 kHz.")
                           .arg(path, QString::number(recording->rate)));
    return std::move(*recording);
}

} // namespace

Result<void> writeStimulus(const audio::analysis::StimulusSpec& spec, const QString& path)
{
    // libsndfile writes in place, so it is given a file of its own.
    const QTemporaryDir folder;
    QFile draft(folder.filePath(QStringLiteral("stimulus.wav")));
    const auto saved = audio::analysis::saveRecording(audio::analysis::makeStimulus(spec),
                                                      draft.fileName().toStdU16String(), spec.bitDepth);
    if (!saved || !draft.open(QIODevice::ReadOnly))
        return failure(SoundFileText::tr("Cannot write %1: %2.")
                           .arg(path, saved ? draft.errorString() : QString::fromStdString(saved.error())));
    return standard::writeFile(path, draft.readAll());
}

Result<Run> analyseRecording(audio::analysis::StimulusSpec spec, const QString& path)
{
    const auto recording = readSoundFile(path);
    if (!recording)
        return failure(recording.error());
    if (spec.channels == 0)
        spec.channels = std::min(static_cast<int>(recording->channels.size()), spec.mostChannels);
    if (spec.rate == 0)
        spec.rate = recording->rate;
    const auto measurement = audio::analysis::measurePath(spec, *recording);
    if (measurement.missingSeconds > 0)
        return failure(SoundFileText::tr("%1 ends %2 s before the stimulus does. Record for longer.")
                           .arg(path, figure(measurement.missingSeconds, 2)));
    return Run{QFileInfo(path).fileName(), QDateTime::currentDateTimeUtc(), Timing::File, measurement};
}

Result<std::vector<std::optional<audio::analysis::Tone>>> analyseTones(const QString& path)
{
    return readSoundFile(path).map([](const audio::Recording& recording) {
        std::vector<std::optional<audio::analysis::Tone>> tones;
        tones.reserve(recording.channels.size());
        for (const std::vector<float>& channel : recording.channels)
            tones.push_back(audio::analysis::findTone(channel, recording.rate));
        return tones;
    });
}

} // namespace signalbox::loopback
