#include "model/loopback/adapters/SoundCard.h"

#include "model/audio/clocks/FrameRing.h"
#include "model/io/sound/Playback.h"

#include <QCoreApplication>

#include <cmath>

namespace signalbox::loopback {
namespace {

class SoundCardLoop final : public Loop {
    Q_DECLARE_TR_FUNCTIONS(SoundCardLoop)

public:
    SoundCardLoop(io::Card playback, io::Card capture, audio::Shape shape)
        : m_playback(std::move(playback)),
          m_capture(std::move(capture)),
          m_shape(shape),
          m_captured(shape.channels, shape.framesIn(10))
    {
    }

    Timing timing() const override { return Timing::SoundCard; }
    QString description() const override
    {
        return QStringLiteral("%1 → %2").arg(m_playback.name, m_capture.name);
    }

    void open(std::function<void(const Result<audio::Shape>&)> opened) override
    {
        auto stream = io::openCard({.capture = m_capture, .rate = m_shape.rate},
                                   [this](const audio::Period& period) { record(period); });
        if (!stream)
            return opened(failure(stream.error()));
        m_recorder = std::move(*stream);
        opened(m_shape);
    }

    void play(std::shared_ptr<const audio::Recording> stimulus) override { m_stimulus = std::move(stimulus); }

    Result<void> collect(audio::Recording& returned) override
    {
        const std::int64_t end = m_captured.end();
        if (end - m_collected >= m_captured.capacity())
            return failure(
                tr("This computer was too busy to keep up with the recording. Run the test again."));
        std::vector<float> samples(static_cast<std::size_t>((end - m_collected) * m_shape.channels));
        m_captured.read(std::exchange(m_collected, end), samples);
        returned.rate = m_shape.rate;
        returned.channels.resize(static_cast<std::size_t>(m_shape.channels));
        for (std::size_t index = 0; index < samples.size(); ++index)
            returned.channels[index % returned.channels.size()].push_back(samples[index]);

        // Playing waits for the first captured samples, since some inputs take seconds to start.
        if (!m_player && end > 0 && m_stimulus) {
            m_departure = static_cast<double>(returned.frames());
            auto stream = io::play(m_playback, m_stimulus);
            if (!stream)
                return failure(stream.error());
            m_player = std::move(*stream);
        }
        for (const auto& [stream, card] :
             {std::pair(m_player.get(), &m_playback), std::pair(m_recorder.get(), &m_capture)}) {
            if (stream && stream->hasFailed())
                return failure(tr("%1 failed, or was unplugged, during the test.").arg(card->name));
        }
        return {};
    }

    std::optional<double> departure() const override { return m_departure; }

private:
    /// A card with fewer channels than the test has them repeated.
    void record(const audio::Period& period)
    {
        const std::int64_t first = m_captured.end();
        const std::int64_t end = first + static_cast<std::int64_t>(period.frames);
        m_captured.open(end);
        for (int channel = 0; channel < m_shape.channels; ++channel) {
            const float* sample = period.inputs[static_cast<std::size_t>(channel) % period.inputs.size()];
            for (std::int64_t frame = first; frame < end; ++frame, ++sample)
                m_captured.put(frame, channel, std::isfinite(*sample) ? *sample : 0);
        }
        m_captured.commit(end);
    }

    io::Card m_playback;
    io::Card m_capture;
    audio::Shape m_shape;
    audio::FrameRing m_captured;
    std::int64_t m_collected = 0;
    std::shared_ptr<const audio::Recording> m_stimulus;
    std::optional<double> m_departure;
    std::unique_ptr<io::SoundStream> m_recorder;
    std::unique_ptr<io::SoundStream> m_player;
};

} // namespace

Result<std::unique_ptr<Loop>> soundCardLoop(const QString& playback, const QString& capture,
                                            audio::Shape shape)
{
    const auto out = io::findCard(io::Side::Playback, playback);
    const auto in = io::findCard(io::Side::Capture, capture);
    if (!out || !in)
        return failure(out ? in.error() : out.error());
    return std::make_unique<SoundCardLoop>(*out, *in, shape);
}

} // namespace signalbox::loopback
