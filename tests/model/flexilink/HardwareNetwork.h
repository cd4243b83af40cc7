#pragma once

#include "model/flexilink/wire/Management.h"
#include "snmp/Socket.h"
#include "tests/support/TestNetwork.h"

#include <random>

namespace signalbox::test {

/// Reference units behind a Flexilink gateway, and a terminal that reaches them only through it, by way of a
/// relay that can lose and double datagrams.
class HardwareNetwork : public TestNetwork {
public:
    explicit HardwareNetwork(const standard::NetworkFile& file);

    QString address() const { return "flexilink://" + m_socket->local().toString(); }
    /// Replaces the terminal with a supervisor's, and waits until it has every unit.
    bool crawl(const network::TerminalOptions& options = {});

    network::BlockRef port(const QString& unitName, std::uint32_t block) const;
    network::InputRef output(const QString& unitName, std::uint32_t block) const;
    /// What feeds an output by the unit's own state, which the profile does not stand in front of.
    QString onAirAt(const QString& unitName, std::uint32_t block) const;

    /// Chances in a hundred, for each datagram in either direction.
    unsigned loss = 0;
    unsigned doubling = 0;
    /// The terminal's management requests that are not reads.
    std::vector<flexilink::ManagementMessage> writes;
    int linkRequests = 0;
    int callRequests = 0;

private:
    void relay(const QByteArray& octets, const snmp::Endpoint& from);

    std::mt19937 m_random{35037};
    snmp::Endpoint m_client;
    std::unique_ptr<snmp::Socket> m_socket;
};

} // namespace signalbox::test
