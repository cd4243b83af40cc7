#include "snmp/Responder.h"

#include "snmp/Platform.h"
#include "snmp/Socket.h"

namespace signalbox::snmp {

Responder::Responder()
{
    raiseDescriptorLimit();
}

Responder::~Responder() = default;

Result<Endpoint> Responder::listen(Agent& agent, const Endpoint& local)
{
    auto socket = Socket::open(local, [this, &agent](const QByteArray& datagram, const Endpoint& from) {
        if (const auto reply = answer(agent, datagram, from))
            m_sockets.at(&agent)->send(*reply, from);
    });
    if (!socket)
        return failure(socket.error());
    return (m_sockets[&agent] = std::move(*socket))->local();
}

void Responder::close(const Agent& agent)
{
    m_sockets.erase(&agent);
}

void Responder::notify(const Agent& agent, const Requester& to, std::uint32_t upTime, const Oid& trap,
                       Bindings bindings)
{
    const auto socket = m_sockets.find(&agent);
    if (socket == m_sockets.end())
        return;
    bindings.insert(bindings.begin(),
                    {{sysUpTimeOid(), Value(upTime, Value::Type::TimeTicks)}, {trapOidOid(), Value(trap)}});
    const auto datagram = encode({.community = to.community,
                                  .type = PduType::Trap,
                                  .requestId = static_cast<std::int32_t>(++m_notifications & 0x7FFFFFFF),
                                  .bindings = std::move(bindings)});
    if (datagram)
        socket->second->send(*datagram, to.from);
}

} // namespace signalbox::snmp
