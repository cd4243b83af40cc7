#pragma once

#include "snmp/Agent.h"
#include "snmp/Result.h"

#include <map>
#include <memory>

namespace signalbox::snmp {

class Socket;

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

    /// Sends an SNMPv2-Trap from the agent's address. `upTime` is in hundredths of a second.
    void notify(const Agent& agent, const Requester& to, std::uint32_t upTime, const Oid& trap,
                Bindings bindings);

private:
    std::map<const Agent*, std::unique_ptr<Socket>> m_sockets;
    std::uint32_t m_notifications = 0;
};

} // namespace signalbox::snmp
