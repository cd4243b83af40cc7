#include "model/network/unit/UpTime.h"

#include <utility>

namespace signalbox::network {

bool UpTime::take(const Reading& reading)
{
    using namespace std::chrono_literals;
    const auto last = std::exchange(m_last, reading);
    if (!last || reading.value == last->value || reading.wrapsAt != last->wrapsAt)
        return false;
    const Duration longest = reading.answered - last->asked;
    if (last->value + longest + longest / 10 + 2s >= reading.wrapsAt)
        return false;
    const Duration elapsed = reading.asked - last->answered;
    if (elapsed <= 0ms && reading.asked != reading.answered) {
        // Both requests were out together, so this one may have reached the unit first.
        const bool overtaken = reading.value < last->value && reading.value >= last->value + 2 * elapsed - 1s;
        if (overtaken) {
            m_last = last;
            return false;
        }
    }
    // The second test is for a unit that was away for longer than it had been up before.
    const Duration slack = 2s + elapsed / 10;
    return reading.value < last->value ||
           (reading.value + slack < last->value + elapsed && reading.value < elapsed);
}

std::optional<Instant> UpTime::lastSeen() const
{
    return m_last ? std::optional(m_last->answered) : std::nullopt;
}

} // namespace signalbox::network
