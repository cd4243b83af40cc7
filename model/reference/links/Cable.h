#pragma once

#include "model/reference/PlantTypes.h"
#include "model/reference/links/Link.h"

#include <array>
#include <atomic>
#include <deque>
#include <memory>

namespace signalbox::reference {

class Cable;

/// The frames that are on their way along a plant's cables, and a record of the latest messages.
class CableTraffic {
public:
    /// The time that a message takes to cross a cable. Cells take none.
    static constexpr Duration transit{1};

    explicit CableTraffic(Clock& clock) : m_clock(clock), m_timer(clock, [this] { deliverDue(); }) {}

    /// Delivers everything now, and all that it gives rise to.
    void flush();
    const std::deque<SignallingRecord>& log() const { return m_log; }

private:
    friend class Cable;

    struct Delivery {
        Instant due;
        std::shared_ptr<Cable> cable;
        std::size_t end;
        std::uint64_t session;
        QByteArray frame;
    };

    void post(std::shared_ptr<Cable> cable, std::size_t toEnd, const QByteArray& frame);
    void deliverFirst();
    void deliverDue();

    Clock& m_clock;
    std::deque<Delivery> m_deliveries;
    Timer m_timer;
    std::deque<SignallingRecord> m_log;
};

/// Two Links, back to back, inside one process.
class Cable : public std::enable_shared_from_this<Cable> {
public:
    /// `seed` decides which cells its faults strike.
    Cable(CableTraffic& traffic, PortAddress from, PortAddress to, std::uint64_t seed);

    /// 0 is the end that it runs from. The pointer keeps the whole cable.
    std::shared_ptr<Link> link(std::size_t end) { return {shared_from_this(), &m_ends.at(end)}; }
    CableInfo info() const { return {m_ends[0].place, m_ends[1].place, m_faults}; }
    bool isUp() const { return m_up; }
    void setFaults(const CableFaults& faults);

private:
    friend class CableTraffic;

    struct End final : Link {
        End(Cable& cable, std::size_t farEnd, PortAddress place) : cable(cable), farEnd(farEnd), place(place)
        {
        }

        void attach(Listener& given, CellInlet cells) override;
        void detach() override;
        void setWanted(bool now) override;
        void reset() override;
        bool isUp() const override { return cable.m_up; }
        Timing timing() const override { return Timing::OneEngine; }
        Duration delay() const override { return CableTraffic::transit; }
        void send(const QByteArray& frame) override;
        void sendCells(Octets frame, audio::Time arrived) noexcept override;

        Cable& cable;
        std::size_t farEnd;
        PortAddress place;
        Listener* listener = nullptr;
        CellInlet inlet;
        bool wanted = false;
    };

    void refresh();

    CableTraffic& m_traffic;
    std::array<End, 2> m_ends;
    std::uint64_t m_seed;
    CableFaults m_faults;
    /// Rises whenever it goes up or down, which loses what was on its way.
    std::uint64_t m_session = 0;
    // For the threads that carry cells.
    std::atomic<bool> m_up{false};
    std::atomic<double> m_loss{0};
    std::atomic<double> m_damage{0};
};

} // namespace signalbox::reference
