#pragma once

#include "model/network/UnitId.h"
#include "snmp/Clock.h"

#include <QObject>

#include <array>
#include <map>
#include <optional>

namespace signalbox::network {

class Terminal;

/// Each port's highest peak of the last two to three seconds,
/// so that a pause in speech is not taken for silence.
class RecentPeaks final : public QObject {
public:
    /// After listening for this long, it has heard enough of every port that sends pages.
    static constexpr Duration span{3000};

    explicit RecentPeaks(Terminal& terminal);

    /// Unset unless the port's pages are arriving.
    std::optional<standard::Level> at(BlockRef port) const;

private:
    struct Second {
        Duration::rep number = 0;
        standard::Level peak = standard::Level::off();
    };

    void listen(UnitId id);

    Terminal& m_terminal;
    std::map<BlockRef, std::array<Second, 3>> m_ports;
};

} // namespace signalbox::network
