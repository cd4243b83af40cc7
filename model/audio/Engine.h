#pragma once

#include "model/audio/CommandQueue.h"

#include <atomic>
#include <chrono>
#include <functional>
#include <list>
#include <memory>
#include <thread>

namespace signalbox::audio {

class Schedule;

/// Renders every Rack, tick by tick, on one timeline. Rendering never allocates, locks or logs.
/// All of its functions belong to one control thread.
class Engine {
public:
    enum class Pace {
        RealTime, ///< A thread of its own renders each tick as it falls due.
        Stepped,  ///< The caller renders, with step().
    };

    explicit Engine(Pace pace);
    ~Engine();
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;

    /// Runs the command on the audio thread, before the upcoming tick.
    /// What it captures is freed on this thread.
    void post(std::function<void()> command);
    /// Frees what finished commands hold. Posting does so too.
    void collect() { m_commands.collect(); }
    Tick upcomingTick() const;

    /// Renders the next tick of a stepped engine.
    void step();

private:
    friend class Rack;
    using SteadyClock = std::chrono::steady_clock;
    void keepTime();

    Pace m_pace;
    CommandQueue m_commands;
    std::list<std::shared_ptr<Schedule>> m_schedules; // Audio thread; changed only by splicing.
    Tick m_next = 0;                                  // Audio thread.
    std::atomic<SteadyClock::time_point> m_epoch{SteadyClock::now()};
    std::atomic<bool> m_stopping{false};
    std::thread m_thread;
};

} // namespace signalbox::audio
