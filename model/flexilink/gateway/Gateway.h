#pragma once

#include "model/flexilink/gateway/ServedUnit.h"
#include "model/flexilink/wire/Datagram.h"
#include "snmp/Clock.h"
#include "snmp/Socket.h"

#include <list>

namespace signalbox::flexilink {

class ServedLink;

/// Takes clients' links on one UDP port, and carries their management calls to the units of a network.
class Gateway {
public:
    static constexpr std::size_t mostLinks = 32;

    /// The network outlives it. Port 0 takes a free one. With the legacy coding it acts as older firmware.
    static Result<std::unique_ptr<Gateway>> open(Clock& clock, ServedNetwork& network,
                                                 const snmp::Endpoint& local,
                                                 LengthCoding coding = LengthCoding::Standard);
    ~Gateway();
    Q_DISABLE_COPY_MOVE(Gateway)

    snmp::Endpoint endpoint() const { return m_socket->local(); }
    /// A unit has lost power. Its calls are cleared; if it is the gateway, the links go too, without a word.
    void unitStopped(standard::Eui64 unit);

private:
    Gateway(Clock& clock, ServedNetwork& network, LengthCoding coding);
    void receive(const QByteArray& octets, const snmp::Endpoint& from);
    void accept(const LinkRequest& request, const snmp::Endpoint& from, standard::Eui64 gateway);
    void tick();

    struct Peer {
        snmp::Endpoint endpoint;
        std::unique_ptr<ServedLink> link;
    };

    Clock& m_clock;
    ServedNetwork& m_network;
    LengthCoding m_coding;
    std::unique_ptr<snmp::Socket> m_socket;
    std::list<Peer> m_peers;
    Timer m_tick;
};

} // namespace signalbox::flexilink
