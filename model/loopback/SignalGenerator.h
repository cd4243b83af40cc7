#pragma once

#include "model/audio/analysis/TestSignal.h"
#include "model/network/AudioRig.h"
#include "model/network/UnitId.h"

#include <QObject>

#include <map>

namespace signalbox::loopback {

/// "Line-up tone, 1 kHz"
QString nameOf(audio::analysis::TestSignal signal);

/// Test signals that are left running on reference inputs. Each input's own signal comes back when they stop.
class SignalGenerator final : public QObject {
    Q_OBJECT

public:
    struct Playing {
        audio::analysis::TestSignal signal;
        network::AudioRig::Hold hold;
    };

    explicit SignalGenerator(network::AudioRig& rig) : m_rig(rig) {}

    /// Takes the place of any that is running there.
    void play(const network::Unit& unit, standard::BlockId port, audio::analysis::TestSignal signal);
    void stop(network::BlockRef port);
    const std::map<network::BlockRef, Playing>& playing() const { return m_playing; }

signals:
    void changed();
    void failed(const QString& reason);

private:
    void abandon(network::BlockRef port, const QString& reason);

    network::AudioRig& m_rig;
    std::map<network::BlockRef, Playing> m_playing;
};

} // namespace signalbox::loopback
