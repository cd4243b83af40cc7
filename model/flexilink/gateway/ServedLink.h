#pragma once

#include "model/flexilink/gateway/Reporter.h"
#include "model/flexilink/wire/CallSetup.h"

#include <list>

namespace signalbox::flexilink {

/// The gateway's end of one client's link, with the management calls on it.
class ServedLink {
public:
    static constexpr std::size_t mostCalls = 2048;
    using Sender = std::function<void(const QByteArray& datagram)>;

    ServedLink(Clock& clock, ServedNetwork& network, snmp::Endpoint client, const LinkAccept& terms,
               Sender send);

    const LinkAccept& terms() const { return m_terms; }
    bool isSilent() const;
    void receive(const Datagram& datagram);
    /// Repeats what is unacknowledged, sends reports and keep-alives, and clears calls that have died.
    void tick();
    /// The unit has lost its calls, as by a power cut.
    void dropCallsTo(standard::Eui64 unit);

private:
    struct Call {
        CallRequest request;
        CallResponse response;
        Instant lastHeard;
        std::uint32_t lastCounter = 0;
        Reporter reporter;
    };
    using Calls = std::map<Label, Call>;
    struct Unacknowledged {
        standard::signalling::Message message;
        int repeatsLeft;
    };

    void takeSignalling(const standard::signalling::Message& message);
    void takeCallRequest(const standard::signalling::Message& message);
    void takeManagement(Calls::iterator entry, const QByteArray& payload);
    void clear(Calls::iterator call, standard::Cause cause);
    void refuse(const standard::RouteId& route, standard::Cause cause);
    void sendUntilAcknowledged(const standard::signalling::Message& message);
    void send(Label label, const QByteArray& payload);

    Clock& m_clock;
    ServedNetwork& m_network;
    snmp::Endpoint m_client;
    LinkAccept m_terms;
    Sender m_send;
    Calls m_calls;
    std::list<Unacknowledged> m_unacknowledged;
    Label m_lastLabel = 0;
    std::uint32_t m_lastSerial = 0;
    Instant m_lastHeard;
    Instant m_nextKeepAlive;
};

} // namespace signalbox::flexilink
