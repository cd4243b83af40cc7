#pragma once

#include "model/reference/PlantTypes.h"
#include "model/reference/Vocabulary.h"
#include "model/reference/calls/CellStream.h"
#include "model/standard/codec/Address.h"
#include "model/standard/codec/Signalling.h"

#include <deque>
#include <map>
#include <memory>
#include <set>
#include <vector>

namespace signalbox::audio {
class Engine;
}

namespace signalbox::reference {

class Unit;

struct CableEnd {
    Unit* unit = nullptr;
    BlockId port;

    PortAddress address() const;
    friend bool operator==(const CableEnd&, const CableEnd&) = default;
};

struct Cable {
    std::array<CableEnd, 2> ends;
    CableFaults faults;
    bool removed = false;
    /// Plugged in at both ends, to ports that are working.
    bool up = false;
    std::shared_ptr<Line> line;

    const CableEnd& farFrom(const Unit& unit) const { return ends[ends[0].unit == &unit ? 1 : 0]; }
    /// Whether a new call may use it: it is up, and neither end is barred or closing.
    bool admitsCalls() const;
};

/// The virtual circuit on which a flow's cells arrive. It goes beside the messages that set it up, standing
/// in for the parts of ATM signalling that are not available.
struct Circuit {
    audio::Shape shape;
    standard::CellFormat cells;
    /// Null when there is no audio.
    std::shared_ptr<const CellSender> sender;
    /// From the source onwards.
    std::vector<std::shared_ptr<Cable>> cables;
};

/// Everything between the units: the cables, the messages on their way, and who is where.
class Fabric {
public:
    /// The time that a message takes to cross a cable.
    static constexpr Duration transit{1};

    Fabric(Clock& clock, audio::Engine* engine);

    /// False if the identifier is taken.
    bool reserve(standard::Eui64 identifier) { return m_identifiers.insert(identifier).second; }
    standard::Eui64 newIdentifier();
    void enrol(Unit& unit);
    void withdraw(const Unit& unit);
    const std::map<standard::Eui64, Unit*>& units() const { return m_units; }
    Unit* locate(const standard::UnitLocator& locator) const;

    const std::vector<std::shared_ptr<Cable>>& cables() const { return m_cables; }
    std::shared_ptr<Cable> add(const std::array<CableEnd, 2>& ends);
    void remove(const std::shared_ptr<Cable>& cable);
    /// Brings the link up or down after any change to the cable or its ports, and tells both ends.
    void refresh(Cable& cable);
    void refreshCablesOf(Unit& unit);

    /// Does nothing where the link is down, and a message on its way is lost if the link goes down.
    void send(Unit& from, BlockId port, const standard::signalling::Message& message, Circuit circuit = {});
    /// Delivers everything now, and all that it gives rise to.
    void flush();
    const std::deque<SignallingRecord>& log() const { return m_log; }

private:
    struct Delivery {
        Instant due;
        std::shared_ptr<Cable> cable;
        CableEnd to;
        QByteArray octets;
        Circuit circuit;
    };
    void deliverFirst();
    void deliverDue();

    Clock& m_clock;
    audio::Engine* m_engine;
    std::set<standard::Eui64> m_identifiers;
    std::uint64_t m_lastMadeUp = 0;
    std::map<standard::Eui64, Unit*> m_units;
    std::vector<std::shared_ptr<Cable>> m_cables;
    std::uint64_t m_cablesEver = 0;
    std::deque<Delivery> m_deliveries;
    Timer m_delivery;
    std::deque<SignallingRecord> m_log;
};

} // namespace signalbox::reference
