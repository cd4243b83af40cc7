#pragma once

#include "model/loopback/Loop.h"
#include "model/network/AudioRig.h"

#include <QObject>

namespace signalbox::loopback {

/// In at an input port of a reference unit, and back at an output port of the same unit or another.
class PortLoop final : public QObject, public Loop {
    Q_OBJECT

public:
    /// The rig and the units outlive it.
    PortLoop(network::AudioRig& rig, const network::Unit& inUnit, standard::BlockId in,
             const network::Unit& outUnit, standard::BlockId out);

    Timing timing() const override { return Timing::Exact; }
    QString description() const override { return {}; }
    void open(std::function<void(const Result<audio::Shape>&)> opened) override;
    void play(std::shared_ptr<const audio::Recording> stimulus) override;
    Result<void> collect(audio::Recording& returned) override;
    std::optional<double> departure() const override;

private:
    network::AudioRig::Hold inject(std::shared_ptr<audio::Source> source);

    network::AudioRig& m_rig;
    const network::Unit& m_inUnit;
    const network::Unit& m_outUnit;
    standard::BlockId m_in;
    standard::BlockId m_out;
    network::AudioRig::Hold m_hold;
    std::shared_ptr<audio::Source> m_stimulus;
    std::shared_ptr<audio::Tap> m_tap;
    QString m_refusal;
};

} // namespace signalbox::loopback
