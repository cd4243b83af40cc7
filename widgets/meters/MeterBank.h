#pragma once

#include "model/network/UnitId.h"
#include "widgets/controls/FrameTimer.h"
#include "widgets/controls/Meter.h"

#include <QObject>

#include <unordered_map>

namespace signalbox::network {
class Terminal;
class Unit;
} // namespace signalbox::network

namespace signalbox::widgets {

/// One meter for each port of the network, which every view shares: an overload latches while nobody looks,
/// and a lamp that is reset goes out everywhere. A view that shows meters repaints on frames().frame(), and
/// holds Unit::watchLevels().
class MeterBank final : public QObject {
    Q_OBJECT

public:
    explicit MeterBank(network::Terminal& terminal, QObject* parent = nullptr);

    FrameTimer& frames() { return m_frames; }
    Instant now() const { return m_frames.now(); }

    /// The reference stays valid for as long as the bank lives.
    const Meter& meter(network::BlockRef port) { return meter(port, now()); }
    const Meter& meter(network::BlockRef port, Instant now);
    void resetOverload(network::BlockRef port);

signals:
    /// The loudest channel of each page, as it arrives.
    void peakArrived(signalbox::network::BlockRef port, signalbox::standard::Level peak);

private:
    struct Entry {
        Meter meter;
        Instant fed;
    };

    Entry& entryOf(network::BlockRef port);
    void follow(network::Unit& unit);
    void takePage(const network::Unit& unit, standard::BlockId port);

    network::Terminal& m_terminal;
    FrameTimer m_frames;
    /// By unit and block together. A wall looks thousands up in each frame.
    std::unordered_map<std::uint64_t, Entry> m_meters;
};

} // namespace signalbox::widgets
