#include "model/loopback/adapters/PortListener.h"

#include "model/audio/Tap.h"
#include "model/loopback/adapters/SampleStream.h"
#include "model/network/unit/Unit.h"

#include <QAudioSink>
#include <QPointer>

#include <algorithm>
#include <utility>

namespace signalbox::loopback {
namespace {

constexpr Duration listenerFeedPeriod{20};
/// Microseconds. What is heard lags the meters by about half of this.
constexpr qint64 listenerBuffer = 200'000;

} // namespace

PortListener::PortListener(Clock& clock, network::AudioRig& rig)
    : m_rig(rig), m_feed(clock, [this] { feed(); })
{
}

PortListener::~PortListener() = default;

void PortListener::listen(const network::Unit& unit, standard::BlockId port, const QString& device)
{
    stop();
    m_port = network::BlockRef{unit.id(), port};
    emit changed();
    m_rig.tap(unit, port, [this, guard = QPointer(this), wanted = m_port, device](const auto& tap) {
        if (!guard || m_port != wanted || m_tap)
            return;
        if (const auto begun = tap.and_then([&](const auto& made) { return begin(made, device); }); !begun)
            abandon(begun.error());
    });
}

Result<void> PortListener::begin(const std::shared_ptr<audio::Tap>& tap, const QString& device)
{
    const auto output = findSoundDevice(QAudioDevice::Output, device);
    if (!output)
        return failure(output.error());
    const auto format =
        streamFormat(*output, {std::min(output->maximumChannelCount(), 2), tap->shape().rate});
    if (!format)
        return failure(format.error());
    m_sink = std::make_unique<QAudioSink>(*output, *format);
    m_sink->setBufferSize(format->bytesForDuration(listenerBuffer));
    m_stream = m_sink->start();
    if (!m_stream)
        return failure(tr("Cannot open %1. Another program may be using it.").arg(output->description()));
    m_tap = tap;
    m_waiting = QByteArray(format->bytesForDuration(listenerBuffer / 2), '\0');
    m_feed.repeat(listenerFeedPeriod);
    return {};
}

void PortListener::feed()
{
    if (m_sink->error() == QAudio::IOError || m_sink->error() == QAudio::FatalError)
        return abandon(tr("The sound card failed, or was unplugged."));
    audio::Recording heard;
    m_tap->read(heard.channels);
    for (std::vector<float>& channel : heard.channels)
        std::ranges::transform(channel, channel.begin(),
                               [](float sample) { return std::clamp(sample, -1.0F, 1.0F); });
    const QAudioFormat format = m_sink->format();
    m_waiting += interleave(heard, format);

    const qsizetype room = m_sink->bytesFree() / format.bytesPerFrame() * format.bytesPerFrame();
    m_waiting.remove(0, std::max<qint64>(m_stream->write(m_waiting.left(room)), 0));
    // The card's clock is not the engine's. Where it is slower, the backlog is dropped instead of growing.
    if (m_waiting.size() > format.bytesForDuration(listenerBuffer))
        m_waiting.clear();
}

void PortListener::stop()
{
    m_feed.stop();
    m_stream = nullptr;
    m_sink.reset();
    m_tap.reset();
    if (std::exchange(m_port, std::nullopt))
        emit changed();
}

void PortListener::abandon(const QString& reason)
{
    stop();
    emit failed(reason);
}

} // namespace signalbox::loopback
