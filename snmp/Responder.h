#pragma once

#include "snmp/Agent.h"
#include "snmp/Clock.h"
#include "snmp/Credential.h"
#include "snmp/SocketSet.h"

#include <deque>
#include <map>

namespace signalbox::snmp {

class Authority;

/// Hosts any number of agents on the calling thread, each on a UDP port of its own.
class Responder {
public:
    Responder();
    ~Responder();
    Q_DISABLE_COPY_MOVE(Responder)

    /// Returns where the agent listens; port 0 takes a free one. The agent must last until it is closed.
    Result<Endpoint> listen(Agent& agent, const Endpoint& local);
    /// Not to be called from inside one of the agent's own functions.
    void close(const Agent& agent);

    /// Who may use SNMPv3, with any agent that has an engine.
    void setUsers(std::vector<User> users);
    /// Sends an SNMPv2-Trap from the agent's address, under the security with which `to` asked.
    /// `upTime` is in hundredths of a second.
    void notify(const Agent& agent, const Requester& to, std::uint32_t upTime, const Oid& trap,
                Bindings bindings);

    /// Holds each reply back for that long, as a distant network would. The clock must outlive this.
    void delayReplies(Clock& clock, Duration delay);
    /// The most replies that one agent has had held back at once.
    int mostHeld() const { return m_mostHeld; }

private:
    struct HeldReply {
        Instant due;
        const Agent* agent;
        QByteArray datagram;
        Endpoint to;
    };

    void reply(const Agent& agent, const QByteArray& datagram, const Endpoint& to);
    void releaseDue();

    SocketSet m_sockets;
    std::unique_ptr<Authority> m_authority;
    Clock* m_clock = nullptr;
    Duration m_delay{0};
    std::optional<Timer> m_release;
    std::deque<HeldReply> m_held;
    std::map<const Agent*, int> m_heldFor;
    int m_mostHeld = 0;
    std::uint32_t m_notifications = 0;
};

} // namespace signalbox::snmp
