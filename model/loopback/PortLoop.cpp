#include "model/loopback/PortLoop.h"

#include "model/audio/Tap.h"
#include "model/audio/sources/Signal.h"

#include <QPointer>

namespace signalbox::loopback {

PortLoop::PortLoop(network::AudioRig& rig, const network::Unit& inUnit, standard::BlockId in,
                   const network::Unit& outUnit, standard::BlockId out)
    : m_rig(rig), m_inUnit(inUnit), m_outUnit(outUnit), m_in(in), m_out(out)
{
}

void PortLoop::open(std::function<void(const Result<audio::Shape>&)> opened)
{
    m_rig.inputShape(
        m_inUnit, m_in, [this, guard = QPointer(this), opened](const Result<audio::Shape>& shape) {
            if (!guard)
                return;
            if (!shape)
                return opened(shape);
            // Formats follow the signal, so the output has its final shape only once the input is live.
            m_hold = inject(audio::makeSource({.kind = audio::Signal::Kind::Silence}, *shape));
            m_rig.tap(m_outUnit, m_out,
                      [this, guard, opened, shape](const Result<std::shared_ptr<audio::Tap>>& tap) {
                          if (!guard)
                              return;
                          m_tap = tap.value_or(nullptr);
                          opened(tap.and_then([&](const auto&) { return shape; }));
                      });
        });
}

void PortLoop::play(std::shared_ptr<const audio::Recording> stimulus)
{
    m_stimulus = std::make_shared<audio::RecordingSource>(std::move(stimulus),
                                                          audio::RecordingSource::Ending::Silence);
    m_hold = inject(m_stimulus);
}

network::AudioRig::Hold PortLoop::inject(std::shared_ptr<audio::Source> source)
{
    return m_rig.inject(m_inUnit, m_in, std::move(source),
                        [guard = QPointer(this)](const Result<void>& injected) {
                            if (guard && !injected)
                                guard->m_refusal = injected.error();
                        });
}

Result<void> PortLoop::collect(audio::Recording& returned)
{
    if (!m_refusal.isEmpty())
        return failure(m_refusal);
    if (m_tap->hasOverrun())
        return failure(tr("This computer was too busy to keep up with the recording. Run the test again."));
    returned.rate = m_tap->shape().rate;
    m_tap->read(returned.channels);
    return {};
}

std::optional<double> PortLoop::departure() const
{
    const auto sent = m_stimulus ? m_stimulus->startTick() : std::nullopt;
    const auto heard = m_tap ? m_tap->startTick() : std::nullopt;
    if (!sent || !heard)
        return std::nullopt;
    return static_cast<double>(*sent - *heard) * static_cast<double>(m_tap->shape().frames());
}

} // namespace signalbox::loopback
