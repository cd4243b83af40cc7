#include "model/reference/links/MessageChannel.h"

#include "model/standard/codec/Octets.h"

namespace signalbox::reference {

namespace {

constexpr std::size_t mostInFlight = 128;
/// A partner that is so far behind is not listening.
constexpr std::size_t mostUnacknowledged = 20'000;

QByteArray messageFrame(FrameKind kind, std::uint32_t number, const MessageChannel::Message& message)
{
    QByteArray frame(1, static_cast<char>(kind));
    standard::appendNumber(frame, number, 4);
    return frame + message.encode();
}

} // namespace

MessageChannel::MessageChannel(Clock& clock, Link& link)
    : m_link(link), m_repeat(clock, [this] {
          if (m_unacknowledged.size() > mostUnacknowledged)
              return m_link.reset();
          transmit(0);
      })
{
}

void MessageChannel::send(Message message)
{
    const std::uint32_t number = m_acknowledged + static_cast<std::uint32_t>(m_unacknowledged.size()) + 1;
    if (message.type == standard::signalling::MessageType::ClearDown) {
        constexpr std::uint32_t serials = 0xFFFFFF; // 0 would ask for no acknowledgement.
        message.fixedPart.clear();
        standard::appendNumber(message.fixedPart, number % serials + 1, 3);
    }
    // A frame that is too long would never arrive, and nothing after it would be taken.
    QByteArray frame = messageFrame(FrameKind::Message, number, message);
    while (std::cmp_greater(frame.size(), io::largestDatagram)) {
        message.elements.erase(std::ranges::max_element(message.elements, {},
                                                        [](const auto& each) { return each.value.size(); }));
        frame = messageFrame(FrameKind::Message, number, message);
    }
    m_unacknowledged.push_back(frame);
    transmit(m_transmitted);
}

void MessageChannel::transmit(std::size_t first)
{
    for (m_transmitted = first; m_transmitted < std::min(m_unacknowledged.size(), mostInFlight);
         ++m_transmitted)
        m_link.send(m_unacknowledged[m_transmitted]);
    if (!m_repeat.isActive() && !m_unacknowledged.empty())
        m_repeat.start(2 * m_link.delay() + Duration(50));
}

MessageChannel::Arrival MessageChannel::receive(QByteArrayView frame)
{
    standard::OctetReader reader(frame);
    const FrameKind kind{reader.u8()};
    const std::uint32_t number = reader.u32();
    auto message = Message::decode(reader.rest());
    if (!message || reader.overran() || (kind != FrameKind::Message && kind != FrameKind::Acknowledgement))
        return {false};

    if (kind == FrameKind::Acknowledgement) {
        // It stands for all before it too, since those are taken in order.
        if (const std::uint32_t count = number - m_acknowledged; count > 0 && count <= m_transmitted) {
            m_unacknowledged.erase(m_unacknowledged.begin(), m_unacknowledged.begin() + count);
            m_acknowledged = number;
            m_repeat.stop();
            transmit(m_transmitted - count);
        }
        return {};
    }
    // One that follows a gap will come again. One that we have had is acknowledged again.
    const auto ahead = static_cast<std::int32_t>(number - m_received);
    if (ahead <= 1)
        m_link.send(messageFrame(FrameKind::Acknowledgement, number, message->acknowledged()));
    if (ahead != 1)
        return {};
    m_received = number;
    return {true, std::move(*message)};
}

} // namespace signalbox::reference
