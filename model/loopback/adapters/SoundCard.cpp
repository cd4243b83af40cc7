#include "model/loopback/adapters/SoundCard.h"

#include "model/loopback/adapters/SampleStream.h"

#include <QAudioSink>
#include <QAudioSource>
#include <QBuffer>
#include <QCoreApplication>
#include <QMediaDevices>

namespace signalbox::loopback {
namespace {

std::vector<SoundDevice> listSoundDevices(const QList<QAudioDevice>& devices)
{
    std::vector<SoundDevice> list;
    for (const QAudioDevice& device : devices)
        list.insert(device.isDefault() ? list.begin() : list.end(),
                    {QString::fromUtf8(device.id()), device.description()});
    return list;
}

struct SoundCardEnd {
    QAudioDevice device;
    QAudioFormat format;
};

Result<SoundCardEnd> findSoundCardEnd(QAudioDevice::Mode mode, const QString& name, audio::Shape shape)
{
    return findSoundDevice(mode, name).and_then([&](const QAudioDevice& device) {
        return streamFormat(device, shape).map([&](const QAudioFormat& format) {
            return SoundCardEnd{device, format};
        });
    });
}

class SoundCardLoop final : public Loop {
    Q_DECLARE_TR_FUNCTIONS(SoundCardLoop)

public:
    SoundCardLoop(const SoundCardEnd& playback, const SoundCardEnd& capture)
        : m_playback(playback),
          m_capture(capture),
          m_sink(playback.device, playback.format),
          m_source(capture.device, capture.format)
    {
    }

    ~SoundCardLoop() override
    {
        m_source.stop();
        m_sink.reset();
        m_sink.stop();
    }

    Timing timing() const override { return Timing::SoundCard; }

    QString description() const override
    {
        return QStringLiteral("%1 → %2").arg(m_playback.device.description(), m_capture.device.description());
    }

    void open(std::function<void(const Result<audio::Shape>&)> opened) override
    {
        QIODevice* const stream = m_source.start();
        if (!stream || m_source.error() != QAudio::NoError)
            return opened(failure(cannotOpen(m_capture)));
        // A device's own buffer is short, so it is emptied as it fills and not at the bench's pace.
        QObject::connect(stream, &QIODevice::readyRead, &m_source,
                         [this, stream] { m_captured += stream->readAll(); });
        opened(audio::Shape{m_playback.format.channelCount(), m_playback.format.sampleRate()});
    }

    void play(std::shared_ptr<const audio::Recording> stimulus) override
    {
        m_stimulus.setData(interleave(*stimulus, m_playback.format));
        m_stimulus.open(QIODevice::ReadOnly);
    }

    Result<void> collect(audio::Recording& returned) override
    {
        deinterleave(m_captured, m_capture.format, returned);
        // Playing waits for the first captured samples, since some inputs take seconds to start.
        if (!m_departure && returned.frames() > 0 && m_stimulus.isOpen()) {
            m_departure = static_cast<double>(returned.frames());
            // Long enough to ride out a busy window.
            m_sink.setBufferSize(m_playback.format.bytesForDuration(500'000));
            m_sink.start(&m_stimulus);
        }
        if (m_sink.error() == QAudio::OpenError)
            return failure(cannotOpen(m_playback));
        for (const auto& [error, end] :
             {std::pair(m_sink.error(), &m_playback), std::pair(m_source.error(), &m_capture)}) {
            if (error == QAudio::IOError || error == QAudio::FatalError)
                return failure(
                    tr("%1 failed, or was unplugged, during the test.").arg(end->device.description()));
        }
        return {};
    }

    std::optional<double> departure() const override { return m_departure; }

private:
    static QString cannotOpen(const SoundCardEnd& end)
    {
        return tr("Cannot open %1. Another program may be using it, or this one may lack permission.")
            .arg(end.device.description());
    }

    SoundCardEnd m_playback;
    SoundCardEnd m_capture;
    QBuffer m_stimulus;
    QByteArray m_captured;
    QAudioSink m_sink;
    QAudioSource m_source;
    std::optional<double> m_departure;
};

} // namespace

std::vector<SoundDevice> playbackDevices()
{
    return listSoundDevices(QMediaDevices::audioOutputs());
}

std::vector<SoundDevice> captureDevices()
{
    return listSoundDevices(QMediaDevices::audioInputs());
}

Result<std::unique_ptr<Loop>> soundCardLoop(const QString& playback, const QString& capture,
                                            audio::Shape shape)
{
    const auto out = findSoundCardEnd(QAudioDevice::Output, playback, shape);
    const auto in = findSoundCardEnd(QAudioDevice::Input, capture, shape);
    if (!out || !in)
        return failure(out ? in.error() : out.error());
    return std::make_unique<SoundCardLoop>(*out, *in);
}

} // namespace signalbox::loopback
