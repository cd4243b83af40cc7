#include "model/loopback/SignalGenerator.h"

#include "model/network/unit/Unit.h"

#include <QPointer>

namespace signalbox::loopback {

using audio::analysis::TestSignal;

QString nameOf(TestSignal signal)
{
    switch (signal) {
    case TestSignal::Tone1000:
        return SignalGenerator::tr("Line-up tone, 1 kHz");
    case TestSignal::Tone997:
        return SignalGenerator::tr("Line-up tone, 997 Hz");
    case TestSignal::Identification:
        return SignalGenerator::tr("Channel identification");
    case TestSignal::Sweep:
        return SignalGenerator::tr("Log sweep");
    case TestSignal::PinkNoise:
        return SignalGenerator::tr("Pink noise");
    case TestSignal::Silence:
        return SignalGenerator::tr("Silence");
    case TestSignal::PseudoRandom:
        return SignalGenerator::tr("Pseudo-random sequence");
    }
    return {};
}

void SignalGenerator::play(const network::Unit& unit, standard::BlockId port, TestSignal signal)
{
    const network::BlockRef place{unit.id(), port};
    m_playing[place].signal = signal;
    emit changed();
    m_rig.inputShape(
        unit, port, [this, guard = QPointer(this), &unit, place, signal](const Result<audio::Shape>& shape) {
            if (!guard || !m_playing.contains(place) || m_playing[place].signal != signal)
                return;
            if (!shape)
                return abandon(place, shape.error());
            const auto source = std::make_shared<audio::RecordingSource>(
                std::make_shared<audio::Recording>(audio::analysis::makeTestSignal(signal, *shape)),
                audio::RecordingSource::Ending::Loop);
            m_playing[place].hold =
                m_rig.inject(unit, place.block, source, [guard, place](const Result<void>& injected) {
                    if (guard && !injected)
                        guard->abandon(place, injected.error());
                });
        });
}

void SignalGenerator::stop(network::BlockRef port)
{
    if (m_playing.erase(port) > 0)
        emit changed();
}

void SignalGenerator::abandon(network::BlockRef port, const QString& reason)
{
    stop(port);
    emit failed(reason);
}

} // namespace signalbox::loopback
