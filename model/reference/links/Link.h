#pragma once

#include "model/io/trunk/Connection.h"
#include "snmp/Clock.h"

#include <functional>
#include <optional>

namespace signalbox::reference {

using io::Octets;

/// How the clocks at the two ends of a link, or of a route, stand to each other. A route has its links'
/// worst.
enum class Timing : std::uint8_t {
    OneEngine,
    SharedClock,
    OwnClocks,
};

/// The first octet of all that a link carries.
enum class FrameKind : std::uint8_t { Message = 1, Acknowledgement, Cells };

struct TrunkFigures {
    std::chrono::microseconds roundTrip{0};
    Duration buffer{0};
    int lossPerMillion = 0;
    std::int64_t repaired = 0;
    std::int64_t unrepaired = 0;
};

/// A network port's one way to another unit: a cable in this process, or a trunk to another computer.
/// It carries frames of octets in order, and may lose or delay them.
class Link {
public:
    /// These come on the plant's thread.
    class Listener {
    public:
        virtual ~Listener() = default;
        virtual void linkChanged() = 0;
        virtual void received(QByteArrayView frame) = 0;
        /// One translated sentence.
        virtual void linkFailed(const QString& reason) = 0;
    };
    /// Takes frames of cells on whichever thread brings them, without allocating or locking.
    using CellInlet = std::function<void(Octets frame, audio::Time arrived)>;

    Link() = default;
    virtual ~Link() = default;
    Q_DISABLE_COPY_MOVE(Link)

    /// Once, before it is first wanted.
    virtual void attach(Listener& listener, CellInlet inlet) = 0;
    /// The listener hears no more, and the link goes down.
    virtual void detach() = 0;
    /// It can be up only while both ends want it.
    virtual void setWanted(bool wanted) = 0;
    /// Takes it down, to come up afresh.
    virtual void reset() = 0;

    virtual bool isUp() const = 0;
    virtual Timing timing() const = 0;
    /// How long a frame takes to cross.
    virtual Duration delay() const = 0;
    /// Of a trunk: the address that it was given, its far end as seen from here, and how it is doing.
    virtual QString address() const { return {}; }
    virtual QHostAddress farHost() const { return {}; }
    virtual std::optional<TrunkFigures> figures() const { return std::nullopt; }

    virtual void send(const QByteArray& frame) = 0;
    /// From any thread, without allocating or locking. `arrived` is when the cells reached this process.
    virtual void sendCells(Octets frame, audio::Time arrived) noexcept = 0;
};

} // namespace signalbox::reference
