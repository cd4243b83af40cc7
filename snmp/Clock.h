#pragma once

#include <QDateTime>

#include <chrono>
#include <functional>
#include <map>
#include <memory>
#include <optional>

class QTimer;

namespace signalbox {

using Duration = std::chrono::milliseconds;
using Instant = std::chrono::time_point<std::chrono::steady_clock, Duration>;

class Timer;

/// The source of time for everything that waits, so that tests can supply their own.
/// A clock and its timers belong to one thread, and the clock outlives them.
class Clock {
public:
    Clock() = default;
    virtual ~Clock() = default;
    Q_DISABLE_COPY_MOVE(Clock)

    virtual Instant now() const = 0;
    /// Calendar time in UTC. It may jump, so intervals use now().
    virtual QDateTime wallTime() const = 0;

protected:
    std::optional<Instant> nextDeadline() const;
    /// Fires the earliest timer if it is due.
    bool fireNext();
    virtual void nextDeadlineChanged() {}

private:
    friend class Timer;
    using Schedule = std::multimap<Instant, Timer*>;
    Schedule m_schedule;
};

/// Real time, driven by the event loop of the thread that made it.
class SystemClock final : public Clock {
public:
    SystemClock();
    ~SystemClock() override;

    Instant now() const override;
    QDateTime wallTime() const override;

private:
    void nextDeadlineChanged() override;

    std::unique_ptr<QTimer> m_wakeUp;
};

/// Calls back after a delay on a Clock. The callback may restart or destroy its timer.
class Timer {
public:
    Timer(Clock& clock, std::function<void()> callback);
    ~Timer();
    Q_DISABLE_COPY_MOVE(Timer)

    void start(Duration delay);
    /// Keeps to the period without drift; ticks that were missed are dropped.
    void repeat(Duration period);
    void stop();
    bool isActive() const { return m_entry.has_value(); }

private:
    friend class Clock;
    void scheduleAt(Instant deadline);
    void fire();

    Clock& m_clock;
    std::function<void()> m_callback;
    std::optional<Clock::Schedule::iterator> m_entry;
    Duration m_period{0};
};

} // namespace signalbox
