#pragma once

#include "model/audio/Buffer.h"

#include <QStringList>

#include <atomic>
#include <functional>

namespace signalbox::io {

/// Runs on a device's own thread, once for each period.
using Process = std::function<void(const audio::Period&)>;

/// A running callback from JACK or a sound card. None is made once it has been destroyed.
class SoundStream {
public:
    SoundStream() = default;
    virtual ~SoundStream() = default;
    Q_DISABLE_COPY_MOVE(SoundStream)

    virtual int rate() const = 0;
    /// Called now and then, for whatever has to be kept up.
    virtual void maintain() {}
    /// What maintain() could not do, a translated sentence each.
    const QStringList& remarks() const { return m_remarks; }
    /// The device has gone. The stream never moves to another, and never starts again.
    bool hasFailed() const { return m_failed; }
    /// Frames that overruns have cost since this was last asked.
    std::int64_t takeLostFrames() { return m_lostFrames.exchange(0); }

protected:
    QStringList m_remarks;
    std::atomic<bool> m_failed{false};
    std::atomic<std::int64_t> m_lostFrames{0};
};

} // namespace signalbox::io
