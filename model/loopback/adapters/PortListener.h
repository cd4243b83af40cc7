#pragma once

#include "model/network/AudioRig.h"
#include "model/network/UnitId.h"
#include "snmp/Clock.h"

#include <QObject>

#include <memory>
#include <optional>

class QAudioSink;
class QIODevice;

namespace signalbox::loopback {

/// Plays the first two channels of one reference port through a sound card.
class PortListener final : public QObject {
    Q_OBJECT

public:
    PortListener(Clock& clock, network::AudioRig& rig);
    ~PortListener() override;

    /// Takes the place of any other port. See soundCardLoop() for the ways to name a device.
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
    std::unique_ptr<QAudioSink> m_sink;
    QIODevice* m_stream = nullptr;
    QByteArray m_waiting;
};

} // namespace signalbox::loopback
