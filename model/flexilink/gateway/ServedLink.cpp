#include "model/flexilink/gateway/ServedLink.h"

#include "model/flexilink/Link.h"

#include <algorithm>

namespace signalbox::flexilink {
namespace {

using namespace standard::signalling;
using standard::Cause;
using standard::Privilege;

constexpr std::chrono::seconds callSilenceLimit{130};
constexpr int signallingRepeats = 6;

} // namespace

ServedLink::ServedLink(Clock& clock, ServedNetwork& network, snmp::Endpoint client, const LinkAccept& terms,
                       Sender send)
    : m_clock(clock),
      m_network(network),
      m_client(std::move(client)),
      m_terms(terms),
      m_send(std::move(send)),
      m_lastHeard(clock.now()),
      m_nextKeepAlive(clock.now() + keepAlivePeriod)
{
}

bool ServedLink::isSilent() const
{
    return m_clock.now() - m_lastHeard > linkSilenceLimit;
}

void ServedLink::receive(const Datagram& datagram)
{
    m_lastHeard = m_clock.now();
    const auto* packet = std::get_if<Packet>(&datagram);
    if (!packet)
        return;
    if (const auto call = m_calls.find(packet->label); call != m_calls.end()) {
        takeManagement(call, packet->payload);
    } else if (packet->label == m_terms.signallingLabel) {
        if (const auto message = Message::decode(packet->payload))
            takeSignalling(*message);
    }
}

void ServedLink::tick()
{
    const Instant now = m_clock.now();
    if (now >= m_nextKeepAlive) {
        m_nextKeepAlive = now + keepAlivePeriod;
        m_send(encodeDatagram(KeepAlive()));
    }
    m_unacknowledged.remove_if([this](Unacknowledged& waiting) {
        send(0, waiting.message.encode());
        return --waiting.repeatsLeft == 0;
    });
    for (auto next = m_calls.begin(); next != m_calls.end();) {
        const auto entry = next++;
        Call& call = entry->second;
        ServedUnit* const unit = m_network.reach(call.request.unit);
        if (!unit || now - call.lastHeard > callSilenceLimit) {
            clear(entry, unit ? Cause::TimerExpired : Cause::NoRouteToDestination);
        } else if (call.reporter.isSubscribed(now)) {
            if (const auto report = call.reporter.poll(*unit, now))
                send(call.request.label, report->encode());
        }
    }
}

void ServedLink::dropCallsTo(standard::Eui64 unit)
{
    for (auto next = m_calls.begin(); next != m_calls.end();) {
        if (const auto call = next++; call->second.request.unit == unit)
            clear(call, Cause::DestinationOutOfOrder);
    }
}

void ServedLink::takeSignalling(const Message& message)
{
    if (message.acknowledgement) {
        m_unacknowledged.remove_if(
            [&](const Unacknowledged& waiting) { return waiting.message.acknowledged() == message; });
    } else if (message.type == MessageType::ClearDown) {
        if (message.serial() != 0)
            send(0, message.acknowledged().encode());
        std::erase_if(m_calls,
                      [&](const auto& call) { return call.second.request.route == message.route(); });
    } else if (message.type == MessageType::FindRoute && message.messageClass == MessageClass::Request) {
        takeCallRequest(message);
    }
}

void ServedLink::takeCallRequest(const Message& message)
{
    const standard::RouteId route = *message.route();
    const auto known =
        std::ranges::find(m_calls, route, [](const auto& call) { return call.second.request.route; });
    if (known != m_calls.end()) {
        send(0, known->second.response.toMessage().encode());
        return;
    }
    const auto request = CallRequest::from(message);
    const ServedUnit* const unit = request ? m_network.reach(request->unit) : nullptr;
    if (!unit) {
        refuse(route, request ? Cause::NoRouteToDestination : Cause::BearerNotImplemented);
        return;
    }
    if (m_calls.size() >= mostCalls || unit->communityOf(Privilege::Listener).isEmpty()) {
        refuse(route, m_calls.size() >= mostCalls ? Cause::ResourceUnavailable : Cause::CallRejected);
        return;
    }
    do {
        m_lastLabel = static_cast<Label>(m_lastLabel % highestLabel + 1);
    } while (m_calls.contains(m_lastLabel) || m_lastLabel == m_terms.signallingLabel);
    const bool hashes = request->privilege != Privilege::Listener && !request->nonce.isEmpty() &&
                        !unit->communityOf(request->privilege).isEmpty();
    const CallResponse response{route, m_lastLabel, hashes ? makeNonce(unitNonceSize) : QByteArray()};
    m_calls.emplace(m_lastLabel, Call{*request, response, m_clock.now()});
    send(0, message.acknowledged().encode());
    sendUntilAcknowledged(response.toMessage());
}

void ServedLink::takeManagement(Calls::iterator entry, const QByteArray& payload)
{
    Call& call = entry->second;
    ServedUnit* const unit = m_network.reach(call.request.unit);
    if (!unit) {
        clear(entry, Cause::NoRouteToDestination);
        return;
    }
    call.lastHeard = m_clock.now();
    const auto request = ManagementMessage::decode(payload);
    if (!request) {
        if (const auto header = ManagementMessage::decode(payload.left(2)); header && !header->isResponse)
            send(call.request.label, header->answered(Status::OtherError).encode());
        return;
    }
    if (request->isResponse)
        return;

    Privilege privilege = Privilege::Listener;
    if (request->authenticator && !call.response.nonce.isEmpty()) {
        privilege = call.request.privilege;
        const CallSecret secret{unit->communityOf(privilege), call.response.nonce, call.request.nonce};
        if (request->authenticator->counter <= call.lastCounter || !secret.verify(payload)) {
            clear(entry, Cause::NormalClearing);
            return;
        }
        call.lastCounter = request->authenticator->counter;
    }
    if (request->operation == Operation::Status) {
        call.reporter.subscribe(m_clock.now());
        send(call.request.label, request->answered(Status::Success).encode());
        return;
    }
    const Label label = call.request.label;
    send(label, answer(*unit, *request, privilege, m_client).encode());
}

void ServedLink::clear(Calls::iterator call, Cause cause)
{
    refuse(call->second.request.route, cause);
    m_calls.erase(call);
}

void ServedLink::refuse(const standard::RouteId& route, Cause cause)
{
    m_lastSerial = m_lastSerial % 0xFFFFFF + 1;
    sendUntilAcknowledged(Message::clearDown(m_lastSerial, route, cause));
}

void ServedLink::sendUntilAcknowledged(const Message& message)
{
    send(0, message.encode());
    if (m_unacknowledged.size() < mostCalls)
        m_unacknowledged.push_back({message, signallingRepeats});
}

void ServedLink::send(Label label, const QByteArray& payload)
{
    if (const QByteArray datagram = encodeDatagram(Packet{label, payload}, m_terms.coding);
        !datagram.isEmpty())
        m_send(datagram);
}

} // namespace signalbox::flexilink
