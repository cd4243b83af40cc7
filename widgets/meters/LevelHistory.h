#pragma once

#include "model/standard/Types.h"
#include "snmp/Clock.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace signalbox::widgets {

/// The highest peak of each second of the last hour, in 7 kB however long it runs.
class LevelHistory {
public:
    static constexpr std::chrono::seconds span{3600};

    void record(standard::Level peak, Instant at);
    /// Nothing for a second in which no level arrived: that is not silence.
    std::optional<standard::Level> peakAt(Instant at) const;

private:
    std::vector<std::int16_t> m_seconds;
    std::int64_t m_newest = 0;
};

} // namespace signalbox::widgets
