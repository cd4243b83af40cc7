#pragma once

#include "model/flexilink/wire/Datagram.h"
#include "model/standard/codec/Signalling.h"
#include "snmp/Clock.h"
#include "snmp/Socket.h"

#include <map>

namespace signalbox::flexilink {

/// Either end gives a link up after this much silence, and speaks this often to prevent it.
constexpr std::chrono::seconds linkSilenceLimit{7};
constexpr std::chrono::seconds keepAlivePeriod{2};

/// Whether a datagram to this address would reach every host of a network that this computer is on.
bool isBroadcast(const QHostAddress& address);

/// The client's end of a virtual link to one gateway. All the management calls through that gateway share it.
class Link {
public:
    /// One management call.
    class User {
    public:
        virtual void linkCameUp() = 0;
        /// Its call has gone with the link. `refused`: the gateway turned a request for the link down.
        virtual void linkWentDown(bool refused) = 0;
        /// Every message comes to every user, which knows its own by the route.
        virtual void takeSignalling(const standard::signalling::Message& message) = 0;
        virtual void takePayload(const QByteArray& payload) = 0;

    protected:
        ~User() = default;
    };

    Link(Clock& clock, snmp::Endpoint gateway);
    /// Tells the gateway that the link has ended.
    ~Link();
    Q_DISABLE_COPY_MOVE(Link)

    /// False where there is no socket, or the address is not that of one host.
    bool isUsable() const { return m_socket != nullptr; }
    bool isUp() const { return m_accepted.has_value(); }
    /// Asks for the link, unless that has just been done.
    void request();
    /// While it is up.
    standard::Eui64 gatewayIdentifier() const { return *m_accepted->gateway; }

    void join(User& user) { m_users.push_back(&user); }
    void leave(User& user);
    /// A label that has not been used lately, in place of any that the user had. Nothing if all are taken.
    std::optional<Label> newLabel(User& user);
    standard::RouteId newRoute();

    void signal(const standard::signalling::Message& message);
    void send(Label label, const QByteArray& payload);

private:
    void transmit(const Datagram& datagram);
    void receive(const QByteArray& octets, const snmp::Endpoint& from);
    void takePacket(const Packet& packet);
    void drop(bool refused);
    void tellUsers(const std::function<void(User&)>& news);

    Clock& m_clock;
    snmp::Endpoint m_gateway;
    std::unique_ptr<snmp::Socket> m_socket;
    std::optional<LinkAccept> m_accepted;
    std::optional<Instant> m_requestedAt;
    std::vector<User*> m_users;
    std::map<Label, User*> m_labels;
    Label m_lastLabel = 0;
    /// The owner of our calls, where the gateway lends no identifier.
    standard::Eui64 m_ownIdentifier;
    std::uint32_t m_lastReference;
    Timer m_keepAlive;
    Timer m_silence;
};

} // namespace signalbox::flexilink
