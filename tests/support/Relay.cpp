#include "tests/support/Relay.h"

namespace signalbox::test {

using namespace snmp;

Relay::Relay(Clock& clock, Endpoint agent)
    : m_clock(clock),
      m_agent(std::move(agent)),
      m_socket(Socket::open({QHostAddress::LocalHost, 0}, std::bind_front(&Relay::receive, this)).value())
{
}

void Relay::receive(const QByteArray& datagram, const Endpoint& from)
{
    auto message = decode(datagram);
    if (!message)
        return;
    const bool isRequest = from != m_agent;
    if (isRequest) {
        m_terminal = from;
        requests.push_back(*message);
    }
    const Rule& rule = isRequest ? onRequest : onResponse;
    m_delayed.remove_if([](const Timer& timer) { return !timer.isActive(); });
    for (const Duration delay : rule ? rule(*message) : pass()) {
        const auto forward = [this, octets = encode(*message).value(),
                              to = isRequest ? m_agent : m_terminal] { m_socket->send(octets, to); };
        if (delay == Duration(0))
            forward();
        else
            m_delayed.emplace_back(m_clock, forward).start(delay);
    }
}

} // namespace signalbox::test
