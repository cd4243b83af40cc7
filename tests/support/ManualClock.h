#pragma once

#include "snmp/Clock.h"

namespace signalbox::test {

/// Handles events until none is left. Loopback datagrams are delivered as they are sent, so every exchange
/// between sessions and responders on this thread has ended when it returns.
void settle();

/// Time that moves only when a test says so.
class ManualClock final : public Clock {
public:
    Instant now() const override { return m_now; }
    QDateTime wallTime() const override;

    /// Fires each timer at its own deadline, and lets the traffic that it causes settle.
    void advance(Duration span);
    /// Moves on as a suspended computer does: each timer that fell due meanwhile fires once, late.
    void leap(Duration span);
    /// Advances until the condition holds, for at most `limit`.
    bool advanceUntil(const std::function<bool()>& condition, Duration limit = std::chrono::seconds(60));

private:
    Instant m_now{std::chrono::hours(1)};
};

} // namespace signalbox::test
