#include "snmp/Clock.h"

#include <QDeadlineTimer>
#include <QTimer>

#include <algorithm>

namespace signalbox {

std::optional<Instant> Clock::nextDeadline() const
{
    if (m_schedule.empty())
        return std::nullopt;
    return m_schedule.begin()->first;
}

bool Clock::fireNext()
{
    if (m_schedule.empty() || m_schedule.begin()->first > now())
        return false;
    m_schedule.begin()->second->fire();
    return true;
}

SystemClock::SystemClock() : m_wakeUp(std::make_unique<QTimer>())
{
    m_wakeUp->setSingleShot(true);
    m_wakeUp->setTimerType(Qt::PreciseTimer);
    QObject::connect(m_wakeUp.get(), &QTimer::timeout, m_wakeUp.get(), [this] {
        // Sockets and painting get their turn even when thousands of timers fall due together.
        const QDeadlineTimer yield(std::chrono::microseconds(500), Qt::PreciseTimer);
        bool fired = fireNext();
        while (fired && !yield.hasExpired())
            fired = fireNext();
        nextDeadlineChanged();
    });
}

SystemClock::~SystemClock() = default;

Instant SystemClock::now() const
{
    return std::chrono::time_point_cast<Duration>(std::chrono::steady_clock::now());
}

QDateTime SystemClock::wallTime() const
{
    return QDateTime::currentDateTimeUtc();
}

void SystemClock::nextDeadlineChanged()
{
    if (const auto deadline = nextDeadline())
        m_wakeUp->start(std::clamp<Duration>(*deadline - now(), Duration(0), std::chrono::hours(1)));
}

Timer::Timer(Clock& clock, std::function<void()> callback) : m_clock(clock), m_callback(std::move(callback))
{
}

Timer::~Timer()
{
    stop();
}

void Timer::start(Duration delay)
{
    m_period = Duration(0);
    scheduleAt(m_clock.now() + delay);
}

void Timer::repeat(Duration period)
{
    m_period = std::max(period, Duration(1));
    scheduleAt(m_clock.now() + m_period);
}

void Timer::stop()
{
    if (m_entry)
        m_clock.m_schedule.erase(*m_entry);
    m_entry.reset();
}

void Timer::scheduleAt(Instant deadline)
{
    stop();
    m_entry = m_clock.m_schedule.emplace(deadline, this);
    if (*m_entry == m_clock.m_schedule.begin())
        m_clock.nextDeadlineChanged();
}

void Timer::fire()
{
    const Instant due = (*m_entry)->first;
    if (m_period > Duration(0))
        scheduleAt(due + m_period * ((m_clock.now() - due) / m_period + 1));
    else
        stop();
    const auto callback = m_callback; // A copy, because the call may destroy this timer.
    callback();
}

} // namespace signalbox
