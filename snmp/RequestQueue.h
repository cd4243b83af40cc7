#pragma once

#include "snmp/Endpoint.h"
#include "snmp/Session.h"
#include "snmp/usm/Peer.h"

#include <array>
#include <deque>
#include <list>

namespace signalbox::snmp {

class Client;
class Socket;

/// One unit's single exchanges: orders them, bounds them, repeats them and finds the version that it speaks.
class RequestQueue {
public:
    static constexpr std::size_t mostWaiting = 512; ///< For each priority, so walks cannot crowd a write out.
    static constexpr std::size_t mostOutstanding = 4;
    /// What one unit's notifications may come to in a second. Each counts as 512 octets at least.
    static constexpr qsizetype notificationOctetsPerSecond = 1 << 20;

    using Handler = std::function<void(Reply)>;
    using TrapHandler = std::function<void(const Message&)>;

    RequestQueue(Client& client, Endpoint unit, SessionOptions options, TrapHandler onTrap);
    ~RequestQueue();
    Q_DISABLE_COPY_MOVE(RequestQueue)

    /// Fills in the version, community and id. In version 1 a GetBulk goes as a GetNext.
    void submit(Message request, const RequestOptions& options, Handler handler);
    void cancel();
    void setCredential(const Credential& credential) { m_options.credential = credential; }

    void takeResponse(Message response);
    void takeSecure(const QByteArray& datagram, const SecureHeader& header);
    void noteStray();
    /// Asked before a notification is decoded, so that a flood costs little.
    bool hasRoomFor(const QByteArray& notification);
    void takeTrap(const QByteArray& datagram);

    quint16 notificationPort();
    std::optional<Instant> lastHeard() const { return m_lastHeard; }
    Duration roundTrip() const { return m_roundTrip; }
    Disorder disorder() const { return m_disorder; }

private:
    /// Each attempt has its own id, so a late reply still counts and gives a true round trip.
    struct Attempt {
        std::int32_t id;
        Instant sent;
        bool isDiscovery = false;
    };
    struct Exchange {
        Message request;
        RequestOptions options;
        Handler handler;
        std::vector<Attempt> attempts;
        std::unique_ptr<Timer> timeout;
        // For version 3.
        std::optional<User> user;
        int restartsSeen = 0;
        int freshStarts = 0;
        bool unitIsThere = false; ///< It answered the discovery that went beside the last attempt.
    };
    using Outstanding = std::list<Exchange>::iterator;

    void settleVersion(Version answered);
    void forgetVersionTrials();
    void sendWaiting();
    bool maySend(const Exchange& exchange) const;
    bool transmit(Exchange& exchange);
    bool send(Exchange& exchange, bool asDiscovery);
    Socket* socketFor(Priority priority);
    bool sendFor(Priority priority, const QByteArray& datagram);
    bool mayBeIgnoredForItsKey(const Exchange& exchange) const;
    void startAfresh(Outstanding exchange);
    Outstanding exchangeWith(std::int32_t id);
    void answer(Outstanding exchange, Message response);
    void end(Outstanding exchange, Reply reply);
    void timedOut(Outstanding exchange);
    Handler retire(Outstanding exchange);
    void failLater(Handler handler, Reply reply);

    Client& m_client;
    Endpoint m_unit;
    SessionOptions m_options;
    TrapHandler m_onTrap;
    Peer m_peer;
    std::array<std::deque<Exchange>, 3> m_waiting;
    std::list<Exchange> m_outstanding;
    std::optional<Instant> m_lastHeard;
    Duration m_roundTrip{0};
    Disorder m_disorder;
    Instant m_secondBegan;
    qsizetype m_octetsThisSecond = 0;
    int m_versionTrialsLeft = 0;
    std::vector<std::int32_t> m_versionTrials;
    QObject m_lifetime;
};

} // namespace signalbox::snmp
