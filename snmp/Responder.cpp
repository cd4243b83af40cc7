#include "snmp/Responder.h"

#include "snmp/Platform.h"
#include "snmp/Socket.h"
#include "snmp/usm/Authority.h"

namespace signalbox::snmp {

Responder::Responder()
{
    raiseDescriptorLimit();
}

Responder::~Responder() = default;

Result<Endpoint> Responder::listen(Agent& agent, const Endpoint& local)
{
    return m_sockets.open(&agent, local, [this, &agent](const QByteArray& datagram, const Endpoint& from) {
        auto answered = answer(agent, datagram, from);
        if (!answered && m_authority)
            answered = m_authority->answer(agent, datagram, from);
        if (answered)
            reply(agent, *answered, from);
    });
}

void Responder::setUsers(std::vector<User> users)
{
    m_authority = users.empty() ? nullptr : std::make_unique<Authority>(std::move(users));
}

void Responder::close(const Agent& agent)
{
    m_sockets.close(&agent);
    m_heldFor.erase(&agent);
    std::erase_if(m_held, [&agent](const HeldReply& held) { return held.agent == &agent; });
}

void Responder::delayReplies(Clock& clock, Duration delay)
{
    m_clock = &clock;
    m_delay = delay;
    m_release.emplace(clock, [this] { releaseDue(); });
}

void Responder::reply(const Agent& agent, const QByteArray& datagram, const Endpoint& to)
{
    constexpr std::size_t mostHeldInAll = 10'000;
    if (m_delay == Duration(0)) {
        m_sockets.send(&agent, datagram, to);
    } else if (m_held.size() < mostHeldInAll) {
        m_held.push_back({m_clock->now() + m_delay, &agent, datagram, to});
        m_mostHeld = std::max(m_mostHeld, ++m_heldFor[&agent]);
        if (!m_release->isActive())
            m_release->start(m_delay);
    }
}

void Responder::releaseDue()
{
    const Instant now = m_clock->now();
    for (; !m_held.empty() && m_held.front().due <= now; m_held.pop_front()) {
        const HeldReply& held = m_held.front();
        m_sockets.send(held.agent, held.datagram, held.to);
        --m_heldFor[held.agent];
    }
    if (!m_held.empty())
        m_release->start(m_held.front().due - m_clock->now());
}

void Responder::notify(const Agent& agent, const Requester& to, std::uint32_t upTime, const Oid& trap,
                       Bindings bindings)
{
    bindings.insert(bindings.begin(),
                    {{sysUpTimeOid(), Value(upTime, Value::Type::TimeTicks)}, {trapOidOid(), Value(trap)}});
    const Message message{.community = to.community,
                          .type = PduType::Trap,
                          .requestId = static_cast<std::int32_t>(++m_notifications & 0x7FFFFFFF),
                          .bindings = std::move(bindings)};
    const auto datagram =
        to.user.isEmpty() ? encode(message) : m_authority->encodeTrap(agent, message, to.user);
    if (datagram)
        m_sockets.send(&agent, *datagram, to.from);
}

} // namespace signalbox::snmp
