#pragma once

#include "snmp/Endpoint.h"
#include "snmp/Session.h"

#include <QHash>

#include <array>

namespace signalbox::snmp {

class RequestQueue;
class Socket;
class Usm;

/// Opens SNMP sessions over UDP. They all share its sockets, at most six, so the number of units is not
/// bound by the limit on descriptors. It must outlive its sessions.
class Client {
public:
    explicit Client(Clock& clock);
    ~Client();
    Q_DISABLE_COPY_MOVE(Client)

    std::unique_ptr<Session> open(const Endpoint& unit, const SessionOptions& options);
    /// How many replies from units like that one can arrive together without any being dropped.
    int replyCapacity(const Endpoint& unit);

private:
    friend class RequestQueue;

    /// Each has a socket of its own: a flood of notifications cannot push replies out, and the answer to a
    /// person's write does not wait behind a crawl's.
    enum class Use { Reads, Writes, Notifications };

    Socket* socketFor(const Endpoint& unit, Use use);
    std::int32_t expectReply(RequestQueue& queue);
    void receive(const QByteArray& datagram, const Endpoint& from);
    void receiveNotification(const QByteArray& datagram, const Endpoint& from);

    Clock& m_clock;
    std::unique_ptr<Usm> m_usm;
    std::array<std::unique_ptr<Socket>, 6> m_sockets;
    QHash<std::int32_t, RequestQueue*> m_awaited;
    QHash<Endpoint, QList<RequestQueue*>> m_queues;
};

} // namespace signalbox::snmp
