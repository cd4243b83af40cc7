#include "model/loopback/adapters/SampleStream.h"

#include <QCoreApplication>
#include <QMediaDevices>
#include <QStringList>
#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace signalbox::loopback {
namespace {

struct SoundDeviceText {
    Q_DECLARE_TR_FUNCTIONS(SoundDeviceText)
};

// Scaled by a power of two in both directions, unlike Qt's own helpers, so that words pass unchanged.

void putStreamSample(char* at, QAudioFormat::SampleFormat format, float sample)
{
    if (format == QAudioFormat::Float)
        return qToUnaligned(sample, at);
    const auto word = static_cast<qint32>(std::clamp(sample * 0x1p31, -0x1p31, 0x1p31 - 1));
    if (format == QAudioFormat::Int32)
        qToUnaligned(word, at);
    else
        qToUnaligned(static_cast<qint16>(std::min<qint64>((qint64{word} + 0x8000) >> 16, 0x7FFF)), at);
}

float getStreamSample(const char* at, QAudioFormat::SampleFormat format)
{
    if (format == QAudioFormat::Int32)
        return static_cast<float>(qFromUnaligned<qint32>(at)) * 0x1p-31F;
    if (format == QAudioFormat::Int16)
        return static_cast<float>(qFromUnaligned<qint16>(at)) * 0x1p-15F;
    const auto sample = qFromUnaligned<float>(at);
    return std::isfinite(sample) ? sample : 0;
}

} // namespace

Result<QAudioDevice> findSoundDevice(QAudioDevice::Mode mode, const QString& wanted)
{
    const bool plays = mode == QAudioDevice::Output;
    const QList<QAudioDevice> devices = plays ? QMediaDevices::audioOutputs() : QMediaDevices::audioInputs();
    if (devices.isEmpty())
        return failure(plays ? SoundDeviceText::tr("This computer has no sound card to play through.")
                             : SoundDeviceText::tr("This computer has no sound card to record from."));
    if (wanted == u"default") {
        const auto preferred = std::ranges::find_if(devices, &QAudioDevice::isDefault);
        return preferred == devices.end() ? devices.front() : *preferred;
    }
    QList<QAudioDevice> partial;
    QStringList names;
    for (const QAudioDevice& device : devices) {
        if (device.id() == wanted.toUtf8() || device.description() == wanted)
            return device;
        if (device.description().contains(wanted, Qt::CaseInsensitive))
            partial << device;
        names << u'"' + device.description() + u'"';
    }
    if (partial.size() == 1)
        return partial.front();
    return failure((plays ? SoundDeviceText::tr("\"%1\" does not name one sound output. There are: %2.")
                          : SoundDeviceText::tr("\"%1\" does not name one sound input. There are: %2."))
                       .arg(wanted, names.join(u", ")));
}

Result<QAudioFormat> streamFormat(const QAudioDevice& device, audio::Shape shape)
{
    QAudioFormat format;
    format.setChannelCount(shape.channels);
    format.setSampleRate(shape.rate);
    for (const auto depth : {QAudioFormat::Float, QAudioFormat::Int32, QAudioFormat::Int16}) {
        format.setSampleFormat(depth);
        if (device.isFormatSupported(format))
            return format;
    }
    return failure(
        SoundDeviceText::tr("%1 does not take %2 channels at %3 Hz.")
            .arg(device.description(), QString::number(shape.channels), QString::number(shape.rate)));
}

QByteArray interleave(const audio::Recording& recording, const QAudioFormat& format)
{
    const auto channels = static_cast<std::size_t>(format.channelCount());
    const int width = format.bytesPerSample();
    QByteArray stream(static_cast<qsizetype>(recording.frames() * channels) * width, '\0');
    char* at = stream.data();
    for (std::size_t frame = 0, frames = recording.frames(); frame < frames; ++frame) {
        for (std::size_t channel = 0; channel < channels; ++channel, at += width)
            putStreamSample(at, format.sampleFormat(),
                            recording.channels[channel % recording.channels.size()][frame]);
    }
    return stream;
}

void deinterleave(QByteArray& stream, const QAudioFormat& format, audio::Recording& recording)
{
    recording.rate = format.sampleRate();
    recording.channels.resize(static_cast<std::size_t>(format.channelCount()));
    const int width = format.bytesPerSample();
    const qsizetype whole = stream.size() - stream.size() % format.bytesPerFrame();
    for (qsizetype at = 0; at < whole;) {
        for (std::vector<float>& channel : recording.channels) {
            channel.push_back(getStreamSample(stream.constData() + at, format.sampleFormat()));
            at += width;
        }
    }
    stream.remove(0, whole);
}

} // namespace signalbox::loopback
