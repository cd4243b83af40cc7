#pragma once

#include "model/audio/Buffer.h"

#include <atomic>
#include <optional>

namespace signalbox::audio {

/// A signal that feeds an input port or a clip player. It is made for one shape, and played in one place.
class Source {
public:
    Source() = default;
    virtual ~Source() = default;
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;

    /// An input port calls this before it has a slice rendered, for a source that is live.
    virtual void prepare(const Slice& /*slice*/) {}
    /// Writes the next `count` frames to every channel, from frame `first`. Runs on the audio thread.
    virtual void render(Buffer& out, std::size_t first, std::size_t count) = 0;
    /// Goes back to the start, where the signal has one. Runs on the audio thread.
    virtual void rewind() {}

    /// The tick in whose first frame a port began to play this. Any thread may ask.
    std::optional<Tick> startTick() const
    {
        const Tick tick = m_startTick.load();
        return tick < 0 ? std::nullopt : std::optional(tick);
    }

private:
    friend class InputPort;
    std::atomic<Tick> m_startTick{-1};
};

} // namespace signalbox::audio
