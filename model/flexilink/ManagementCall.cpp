#include "model/flexilink/ManagementCall.h"

#include <algorithm>

namespace signalbox::flexilink {
namespace {

using namespace standard::signalling;
using standard::Cause;

constexpr std::chrono::milliseconds setUpRepeatPeriod{500};

bool isRejection(const snmp::Oid& cause)
{
    constexpr auto rejectedByDestination = static_cast<Cause>(24); // What hardware gives.
    const auto known = standard::causeFromOid(cause);
    return known == Cause::CallRejected || known == rejectedByDestination ||
           known == Cause::BearerNotAuthorised;
}

} // namespace

ManagementCall::ManagementCall(Clock& clock, std::shared_ptr<Link> link, std::optional<standard::Eui64> unit,
                               Duration patience, Events events)
    : m_link(std::move(link)),
      m_unit(unit),
      m_patience(patience),
      m_events(std::move(events)),
      m_repeat(clock, [this] { repeat(); }),
      m_giveUp(clock, [this] { end(Ending::NoAnswer); })
{
    m_link->join(*this);
}

ManagementCall::~ManagementCall()
{
    hangUp();
    m_link->leave(*this);
}

void ManagementCall::open(standard::Privilege privilege)
{
    hangUp();
    m_privilege = privilege;
    m_state = State::Linking;
    m_giveUp.start(m_patience);
    m_repeat.repeat(setUpRepeatPeriod);
    if (m_link->isUp())
        linkCameUp();
    else
        m_link->request();
}

void ManagementCall::hangUp()
{
    if (std::exchange(m_state, State::Closed) > State::Linking)
        m_link->signal(Message::clearDown(0, m_request.route));
    m_repeat.stop();
    m_giveUp.stop();
}

void ManagementCall::send(ManagementMessage message, const QByteArray& password)
{
    if (!isOpen())
        return;
    if (!password.isEmpty() && takesHashes()) {
        const CallSecret secret{password, m_response.nonce, m_request.nonce};
        message.authenticator = secret.authenticate(message.encode(), ++m_hashes);
    }
    m_link->send(m_response.label, message.encode());
}

void ManagementCall::linkCameUp()
{
    const auto label = m_state == State::Linking ? m_link->newLabel(*this) : std::nullopt;
    if (!label)
        return;
    m_unit = m_unit.value_or(m_link->gatewayIdentifier());
    const bool listens = m_privilege == standard::Privilege::Listener;
    m_request = {m_link->newRoute(), *m_unit, m_privilege, *label,
                 listens ? QByteArray() : makeNonce(clientNonceSize)};
    m_state = State::Calling;
    m_giveUp.start(m_patience);
    m_repeat.repeat(setUpRepeatPeriod);
    repeat();
}

void ManagementCall::repeat()
{
    if (m_state == State::Linking)
        m_link->request();
    else if (m_state == State::Calling)
        m_link->signal(m_request.toMessage());
}

void ManagementCall::linkWentDown(bool refused)
{
    if (!isClosed())
        end(refused ? Ending::LinkRefused : isOpen() ? Ending::Lost : Ending::NoAnswer);
}

void ManagementCall::takeSignalling(const Message& message)
{
    if (m_state <= State::Linking)
        return;
    if (message.type == MessageType::ClearDown) {
        takeClearDown(message);
        return;
    }
    if (isOpen() || message.type != MessageType::FindRoute || message.route() != m_request.route)
        return;
    if (message.acknowledgement) {
        m_state = State::Proceeding;
    } else if (const auto response = CallResponse::from(message)) {
        m_response = *response;
        m_hashes = 0;
        m_state = State::Open;
        m_repeat.stop();
        m_giveUp.stop();
        m_events.opened();
    } else if (message.messageClass == MessageClass::Response) {
        end(Ending::CallRefused);
    }
}

void ManagementCall::takeClearDown(const Message& message)
{
    const auto namesOurs = [this](const Element& element) {
        return element.type == ElementType::Route && element.route() == m_request.route;
    };
    if (std::ranges::none_of(message.elements, namesOurs))
        return;
    if (std::exchange(m_state, State::Closed) == State::Open)
        end(message.find(ElementType::Cause) ? Ending::Lost : Ending::HungUp);
    else
        end(isRejection(message.cause()) ? Ending::CallRefused : Ending::NoAnswer);
}

void ManagementCall::takePayload(const QByteArray& payload)
{
    if (const auto message = isOpen() ? ManagementMessage::decode(payload) : std::nullopt)
        m_events.received(*message);
}

void ManagementCall::end(Ending ending)
{
    hangUp();
    m_events.ended(ending);
}

} // namespace signalbox::flexilink
