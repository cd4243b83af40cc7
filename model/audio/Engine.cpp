#include "model/audio/Engine.h"

#include "model/audio/Schedule.h"
#include "model/audio/Vectors.h"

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
    // Going by the time rather than by the thread's progress keeps commands as far apart in the audio as they
    // were in time, even when the thread is catching up.
    return m_pace == Pace::Stepped ? m_next : (SteadyClock::now() - m_epoch.load()) / tickLength;
}

void Engine::step()
{
    m_commands.runUpTo(m_next);
    for (const auto& schedule : m_schedules)
        schedule->render(m_next);
    ++m_next;
}

void Engine::keepTime()
{
    // After a longer stall, such as a suspended machine, the timeline moves instead of racing to catch up.
    constexpr auto longestCatchUp = std::chrono::seconds(1);
    clearWideRegisters();
    while (!m_stopping) {
        const auto due = m_epoch.load() + (m_next + 1) * tickLength;
        std::this_thread::sleep_until(due);
        if (const auto late = SteadyClock::now() - due; late > longestCatchUp)
            m_epoch = m_epoch.load() + late;
        step();
    }
}

} // namespace signalbox::audio
