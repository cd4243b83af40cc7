#pragma once

#include "model/audio/Buffer.h"

#include <atomic>
#include <deque>
#include <functional>

namespace signalbox::audio {

/// Carries work from the control thread to the audio thread, in order and without a lock. Commands are made
/// and destroyed on the control thread, and so is everything that they capture.
class CommandQueue {
public:
    CommandQueue();

    /// Control thread.
    void push(Tick due, std::function<void()> command);
    /// Control thread: destroys the commands that have run.
    void collect();

    /// Audio thread.
    void runUpTo(Tick tick);

private:
    struct Entry {
        Tick due = 0;
        std::function<void()> command;
        std::atomic<Entry*> next{nullptr};
    };

    std::deque<Entry> m_entries; // The audio thread sees only the entries, which never move.
    std::atomic<Entry*> m_lastRun;
};

} // namespace signalbox::audio
