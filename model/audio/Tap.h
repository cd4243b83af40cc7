#pragma once

#include "model/audio/Node.h"

#include <atomic>
#include <optional>
#include <vector>

namespace signalbox::audio {

/// Hands the samples at one point to one reader, on any thread, through a ring.
class Tap final : public Node {
public:
    /// The ring holds `seconds` of audio that has not been read.
    Tap(Shape shape, double seconds);

    Shape shape() const { return inputShape(); }
    /// The tick of the first frame. Frame n was rendered n frames after that tick began, unless hasOverrun().
    std::optional<Tick> startTick() const;
    /// Whether ticks have been left out because the ring was full.
    bool hasOverrun() const { return m_overrun; }

    std::size_t framesAvailable() const { return m_written - m_read; }
    /// Appends all that is available, one vector to a channel, and returns the number of frames.
    std::size_t read(std::vector<std::vector<float>>& channels);

    void render(Inputs inputs, const Slice& slice) override;

private:
    std::vector<Buffer> m_ring;
    std::atomic<std::size_t> m_written{0};
    std::atomic<std::size_t> m_read{0};
    std::atomic<Tick> m_startTick{-1};
    std::atomic<bool> m_overrun{false};
    bool m_hasRoom = false; // Audio thread: for the tick that is being rendered.
};

} // namespace signalbox::audio
