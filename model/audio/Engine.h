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
/// All of its functions but drive() belong to one control thread.
class Engine {
public:
    enum class Pace {
        RealTime, ///< A thread of its own renders each tick as it falls due, unless a device is driving.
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

    /// Renders the next tick of a stepped engine, unless a device is driving.
    void step(Time now = {});
    /// Renders exactly one period, in the callback of the device that clocks the engine.
    /// Once such calls stop, the engine keeps its own time again.
    void drive(const Period& period);

private:
    friend class Rack;
    bool isDriven(Time now) const;
    void renderSlice(Slice slice);
    void finishTick(Time now);
    void keepTime();

    Pace m_pace;
    CommandQueue m_commands;
    std::list<std::shared_ptr<Schedule>> m_schedules; // Audio thread; changed only by splicing.
    /// Whichever thread has set this is the audio thread.
    std::atomic_flag m_rendering;
    Slice m_rest; // Audio thread: what is left of the tick.
    std::atomic<Tick> m_firstUnbegun{0};
    std::atomic<Time> m_drivenUntil{Time::min()};
    std::atomic<Time> m_epoch{steadyTime()};
    std::atomic<bool> m_stopping{false};
    std::thread m_thread;
};

} // namespace signalbox::audio
