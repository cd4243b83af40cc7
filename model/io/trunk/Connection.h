#pragma once

#include "model/audio/Buffer.h"

#include <QByteArray>
#include <QHostAddress>

#include <cstdint>
#include <span>

namespace signalbox::io {

using Octets = std::span<const std::uint8_t>;

/// It fits the packets of a tunnel, as well as those of Ethernet.
inline constexpr std::size_t largestDatagram = 1316;

struct ConnectionSettings {
    /// Otherwise it calls.
    bool listens = false;
    /// An IP address; or for a caller, a name.
    QString host;
    quint16 port = 0;
    std::chrono::milliseconds latency{40};
    /// A secret. Empty for no encryption.
    QByteArray passphrase;
};

/// The counts are since the connection came up.
struct ConnectionStatistics {
    std::chrono::microseconds roundTrip{0};
    /// The greater of the two ends'.
    std::chrono::milliseconds latency{0};
    /// Counted as they come off the network. An idle partner still sends twenty a second.
    std::int64_t received = 0;
    std::int64_t lost = 0;
    std::int64_t unrepaired = 0;
};

/// Datagrams to and from one other computer, in order and after a fixed delay. Some may be missing.
/// It goes on trying to connect for as long as it lives.
class Connection {
public:
    /// Counts the times that it has come up, from 1.
    using Session = std::uint32_t;

    /// These come on the connection's own thread.
    class Events {
    public:
        virtual ~Events() = default;
        virtual void connected(Session session, const QHostAddress& partner) = 0;
        virtual void disconnected() = 0;
        /// Why an attempt came to nothing: one translated sentence.
        virtual void failed(const QString& reason) = 0;
        virtual void received(Octets datagram, audio::Time arrived) = 0;
    };

    virtual ~Connection() = default;

    /// From any thread, without allocating or locking. What is meant for an earlier session is dropped.
    virtual void send(Session session, Octets datagram) noexcept = 0;
    virtual void hangUp(Session session) = 0;
    /// While it is closed, it neither calls nor takes calls. It begins closed.
    virtual void setOpen(bool open) = 0;
    virtual ConnectionStatistics statistics() = 0;
};

} // namespace signalbox::io
