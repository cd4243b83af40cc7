#include "widgets/meters/LevelHistory.h"

#include <algorithm>
#include <limits>

namespace signalbox::widgets {
namespace {

constexpr std::int16_t unheardSecond = std::numeric_limits<std::int16_t>::min();

std::int64_t wholeSecondOf(Instant at)
{
    return std::chrono::floor<std::chrono::seconds>(at.time_since_epoch()).count();
}

std::size_t historySlot(std::int64_t second)
{
    const std::int64_t size = LevelHistory::span.count();
    return static_cast<std::size_t>((second % size + size) % size);
}

} // namespace

void LevelHistory::record(standard::Level peak, Instant at)
{
    const std::int64_t second = wholeSecondOf(at);
    if (m_seconds.empty() || second - m_newest >= span.count()) {
        m_seconds.assign(span.count(), unheardSecond);
        m_newest = second;
    }
    if (second <= m_newest - span.count())
        return;
    while (m_newest < second)
        m_seconds[historySlot(++m_newest)] = unheardSecond;
    std::int16_t& highest = m_seconds[historySlot(second)];
    const standard::Level bounded = std::clamp(peak, standard::Level::off(), standard::Level::highest());
    highest = std::max(highest, static_cast<std::int16_t>(bounded.value));
}

std::optional<standard::Level> LevelHistory::peakAt(Instant at) const
{
    const std::int64_t second = wholeSecondOf(at);
    if (m_seconds.empty() || second > m_newest || second <= m_newest - span.count())
        return std::nullopt;
    const std::int16_t highest = m_seconds[historySlot(second)];
    return highest == unheardSecond ? std::nullopt : std::optional(standard::Level{highest});
}

} // namespace signalbox::widgets
