#pragma once

#include "model/io/sound/SoundStream.h"

#include <vector>

namespace signalbox::io {

struct JackPort {
    QString name;
    /// Another client's port, to which this one is kept connected; or empty.
    QString partner;
};

struct DeviceSettings {
    enum class Kind { Jack, Card };

    Kind kind = Kind::Jack;
    /// Of the JACK client, or of the card as findCard() takes it.
    QString name;
    /// A period has these, in this order.
    std::vector<JackPort> jackInputs;
    std::vector<JackPort> jackOutputs;
    /// A period has at least so many of the card's channels.
    int cardInputs = 0;
    int cardOutputs = 0;
};

struct DeviceStatus {
    /// 0 while it is absent.
    int rate = 0;
    /// Why it is absent: one translated sentence that names it.
    QString problem;
    /// Frames that overruns have cost, since the device was first asked for.
    std::int64_t lostFrames = 0;
    /// What is amiss while it runs, such as a JACK port that has not come.
    QStringList remarks;
};

/// A sound device that may come and go.
class SoundDevice {
public:
    virtual ~SoundDevice() = default;
    virtual DeviceStatus status() const = 0;
};

} // namespace signalbox::io
