#include "model/audio/clocks/ClockFollower.h"

#include <algorithm>
#include <cmath>

namespace signalbox::audio {

namespace {

/// No two working clocks are further apart.
constexpr double mostDrift = 0.003;
/// More than drift explains in one interval: one end has lost time, or the reader has had to wait.
constexpr double leastStep = 0.002;

} // namespace

double ClockFollower::wantedDelay() const
{
    return std::min(std::max(m_leastSpread + margin, m_mostSpread + leastStep), longestDelay);
}

double ClockFollower::start(double spread)
{
    m_leastSpread = m_mostSpread = spread;
    restart();
    return m_target;
}

void ClockFollower::restart()
{
    m_lastDelay = m_target = wantedDelay();
    m_error = 0;
}

void ClockFollower::update(double delay, double spread)
{
    constexpr double secondsToForget = 300;
    m_leastSpread = std::min(m_leastSpread, spread);
    m_mostSpread = std::max(m_mostSpread * (1 - interval / secondsToForget), std::min(spread, longestDelay));
    if (std::abs(delay - m_lastDelay) > leastStep)
        m_target += delay - m_lastDelay;
    m_lastDelay = delay;

    // Too little delay risks a dropout, so it is made up sooner than too much is shed.
    const double shortfall = wantedDelay() - m_target;
    const double creep = shortfall > 0 ? std::min(shortfall / 10, 0.001) : std::max(shortfall / 60, -0.0003);
    m_creep += (creep - m_creep) * interval;
    m_target += m_creep * interval;

    // A critically damped loop that narrows as it learns the drift, so that jitter does not move the pitch.
    // It widens again if it finds itself far out.
    m_age = std::abs(m_error) > leastStep ? std::min(m_age, 20.0) : m_age + interval;
    const double radiansPerSecond = std::clamp(2 / std::max(m_age, interval), 0.02, 0.3);
    m_error += (delay - m_target - m_error) * 8 * radiansPerSecond * interval;
    m_drift =
        std::clamp(m_drift + radiansPerSecond * radiansPerSecond * m_error * interval, -mostDrift, mostDrift);
    m_speed = 1 + std::clamp(m_drift + 2 * radiansPerSecond * m_error, -mostDrift, mostDrift) - m_creep;
}

} // namespace signalbox::audio
