#pragma once

#include "snmp/Clock.h"
#include "snmp/Endpoint.h"
#include "snmp/Result.h"

#include <functional>
#include <memory>

class QUdpSocket;

namespace signalbox::snmp {

/// A bound UDP socket that hands each datagram to a function, from the event loop.
class Socket {
public:
    using Receiver = std::function<void(const QByteArray& datagram, const Endpoint& from)>;

    /// Port 0 takes a free one.
    static Result<std::unique_ptr<Socket>> open(const Endpoint& local, Receiver receiver);
    ~Socket();
    Q_DISABLE_COPY_MOVE(Socket)

    static QString cannotListen(const Endpoint& local, const QString& cause);

    Endpoint local() const;
    qintptr descriptor() const;
    /// How many datagrams of one Ethernet frame can wait here before the system drops any.
    int capacity() const;
    /// A datagram that cannot be sent counts as lost.
    void send(const QByteArray& datagram, const Endpoint& to);
    /// How much to take at once: a fraction of a millisecond's work, or all that a crawl can have asked for.
    enum class Batch { Turn, Backlog };
    /// Delivers what is waiting, up to a bound, so that a flood cannot hold the event loop.
    void receiveWaiting(Batch batch = Batch::Turn);
    /// From now on, lets datagrams gather for that long before it delivers them. Waking for each of thousands
    /// a second costs more than reading them. The clock must outlive this.
    void gather(Clock& clock, Duration span);

private:
    explicit Socket(Receiver receiver);
    void takeTurn();

    std::unique_ptr<QUdpSocket> m_socket;
    Receiver m_receiver;
    std::optional<Timer> m_gathering;
    Duration m_gatheringSpan{0};
    bool m_isDelivering = false;
};

} // namespace signalbox::snmp
