#pragma once

#include "model/audio/clocks/ElasticBuffer.h"
#include "model/io/sound/SoundStream.h"
#include "model/network/AudioRig.h"
#include "model/network/UnitId.h"
#include "snmp/Clock.h"

#include <QObject>

#include <memory>
#include <optional>

namespace signalbox::loopback {

/// Plays the first two channels of one reference port through a sound card.
class PortListener final : public QObject {
    Q_OBJECT

public:
    PortListener(Clock& clock, network::AudioRig& rig);
    ~PortListener() override;

    /// Takes the place of any other port. See io::findCard() for the ways to name a device.
    void listen(const network::Unit& unit, standard::BlockId port, const QString& device);
    void stop();
    std::optional<network::BlockRef> port() const { return m_port; }

signals:
    void changed();
    void failed(const QString& reason);

private:
    Result<void> begin(const std::shared_ptr<audio::Tap>& tap, const QString& device);
    void feed();
    void abandon(const QString& reason);

    network::AudioRig& m_rig;
    Timer m_feed;
    std::optional<network::BlockRef> m_port;
    std::shared_ptr<audio::Tap> m_tap;
    std::unique_ptr<audio::ElasticBuffer> m_buffer;
    std::unique_ptr<io::SoundStream> m_stream;
};

} // namespace signalbox::loopback
