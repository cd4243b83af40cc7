#include "model/loopback/adapters/PortListener.h"

#include "model/audio/Tap.h"
#include "model/io/sound/Cards.h"
#include "model/network/unit/Unit.h"

#include <QPointer>

#include <algorithm>
#include <utility>

namespace signalbox::loopback {
namespace {

constexpr Duration listenerFeedPeriod{20};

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
    const auto card = io::findCard(io::Side::Playback, device);
    if (!card)
        return failure(card.error());
    const int channels = std::min(card->channels, 2);
    m_buffer = std::make_unique<audio::ElasticBuffer>(audio::Shape{channels, tap->shape().rate}, card->rate);
    auto stream = io::openCard({.playback = *card, .rate = card->rate}, [this](const audio::Period& period) {
        m_buffer->read(period.frames, period.time,
                       [&](int channel) { return period.outputs[static_cast<std::size_t>(channel)]; });
    });
    if (!stream)
        return failure(stream.error());
    m_stream = std::move(*stream);
    m_tap = tap;
    m_feed.repeat(listenerFeedPeriod);
    return {};
}

void PortListener::feed()
{
    if (m_stream->hasFailed())
        return abandon(tr("The sound card failed, or was unplugged."));
    std::vector<std::vector<float>> heard;
    const std::size_t frames = m_tap->read(heard);
    for (std::vector<float>& channel : heard)
        std::ranges::transform(channel, channel.begin(),
                               [](float sample) { return std::clamp(sample, -1.0F, 1.0F); });
    m_buffer->append(frames, audio::steadyTime(), [&](int channel) {
        return heard[static_cast<std::size_t>(channel) % heard.size()].data();
    });
}

void PortListener::stop()
{
    m_feed.stop();
    m_stream.reset();
    m_buffer.reset();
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
