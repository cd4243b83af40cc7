#pragma once

#include "snmp/Clock.h"
#include "snmp/Message.h"
#include "snmp/Socket.h"

#include <list>

namespace signalbox::test {

/// Stands between one terminal and one agent on loopback, and does to their messages what a test says.
class Relay {
public:
    /// May change the message. Returns a delay for each copy to pass on: none loses it, two duplicate it.
    using Rule = std::function<std::vector<Duration>(snmp::Message&)>;
    static std::vector<Duration> pass() { return {Duration(0)}; }

    Relay(Clock& clock, snmp::Endpoint agent);

    snmp::Endpoint endpoint() const { return m_socket->local(); }

    Rule onRequest;
    Rule onResponse;
    std::vector<snmp::Message> requests; ///< All that came, whatever became of them.

private:
    void receive(const QByteArray& datagram, const snmp::Endpoint& from);

    Clock& m_clock;
    snmp::Endpoint m_agent;
    snmp::Endpoint m_terminal;
    std::unique_ptr<snmp::Socket> m_socket;
    std::list<Timer> m_delayed;
};

} // namespace signalbox::test
