#include "model/audio/Engine.h"

#include "model/audio/Schedule.h"
#include "model/audio/Vectors.h"

#include <algorithm>

namespace signalbox::audio {

Engine::Engine(Pace pace) : m_pace(pace)
{
    if (pace == Pace::RealTime)
        m_thread = std::thread([this] { keepTime(); });
}

Engine::~Engine()
{
    m_stopping = true;
    if (m_thread.joinable())
        m_thread.join();
}

void Engine::post(std::function<void()> command)
{
    m_commands.collect();
    m_commands.push(upcomingTick(), std::move(command));
}

Tick Engine::upcomingTick() const
{
    if (m_pace == Pace::Stepped)
        return m_firstUnbegun;
    // Going by the time rather than by the thread's progress keeps commands as far apart in the audio as they
    // were in time, even when the thread is catching up.
    const Time now = steadyTime();
    return isDriven(now) ? m_firstUnbegun.load() : (now - m_epoch.load()) / tickLength;
}

bool Engine::isDriven(Time now) const
{
    return now < m_drivenUntil.load();
}

void Engine::renderSlice(Slice slice)
{
    if (slice.startsTick()) {
        m_firstUnbegun = slice.tick + 1;
        m_commands.runUpTo(slice.tick);
    }
    for (const auto& schedule : m_schedules)
        schedule->render(slice);
    m_rest =
        slice.endsTick() ? Slice{slice.tick + 1} : Slice{slice.tick, slice.end, slice.parts, slice.parts};
}

void Engine::finishTick(Time now)
{
    m_rest.time = now;
    renderSlice(m_rest);
}

void Engine::step(Time now)
{
    if (isDriven(now) || m_rendering.test_and_set(std::memory_order_acquire))
        return;
    finishTick(now);
    m_rendering.clear(std::memory_order_release);
}

void Engine::drive(const Period& period)
{
    // A device that is merely late must not have ticks rendered behind its back.
    constexpr std::chrono::milliseconds patience{200};
    const Time length = Time(std::chrono::seconds(period.frames)) / period.rate;
    m_drivenUntil = period.time + 2 * length + patience;
    // The engine's own thread is in the middle of its last tick, so this one period stays silent.
    if (m_rendering.test_and_set(std::memory_order_acquire))
        return;
    clearWideRegisters();
    const std::size_t parts = Shape{0, period.rate}.frames();
    if (!m_rest.startsTick() && m_rest.parts != parts)
        finishTick(period.time);
    for (std::size_t done = 0; done < period.frames;) {
        const std::size_t count = std::min(period.frames - done, parts - m_rest.begin);
        renderSlice({m_rest.tick, m_rest.begin, m_rest.begin + count, parts, period.time, &period, done});
        done += count;
    }
    m_rendering.clear(std::memory_order_release);
}

void Engine::keepTime()
{
    // After a longer stall, such as a suspended machine, the timeline moves instead of racing to catch up.
    constexpr auto longestCatchUp = std::chrono::seconds(1);
    clearWideRegisters();
    while (!m_stopping) {
        const Time due = m_epoch.load() + (m_firstUnbegun + 1) * tickLength;
        std::this_thread::sleep_for(std::min<Time>(due - steadyTime(), tickLength));
        const Time now = steadyTime();
        if (isDriven(now) || now - due > longestCatchUp)
            m_epoch = now - m_firstUnbegun.load() * tickLength;
        else if (now >= due)
            step(now);
    }
}

} // namespace signalbox::audio
