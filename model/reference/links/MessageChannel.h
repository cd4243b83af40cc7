#pragma once

#include "model/reference/links/Link.h"
#include "model/standard/codec/Signalling.h"

#include <deque>

namespace signalbox::reference {

/// Gets signalling messages across one link, each once and in order, for as long as the link stays up.
/// A frame is its kind, a number in four octets, and a message of Part 5-2 or its acknowledgement (5.2).
/// Whatever is not acknowledged is repeated.
class MessageChannel {
public:
    using Message = standard::signalling::Message;

    static constexpr qsizetype headerSize = 5;

    MessageChannel(Clock& clock, Link& link);

    void send(Message message);
    struct Arrival {
        bool isSound = true;
        /// Only if it is the next.
        std::optional<Message> message;
    };
    Arrival receive(QByteArrayView frame);

private:
    void transmit(std::size_t first);

    Link& m_link;
    /// Frames, of which the first has the number m_acknowledged + 1.
    std::deque<QByteArray> m_unacknowledged;
    std::size_t m_transmitted = 0;
    std::uint32_t m_acknowledged = 0;
    std::uint32_t m_received = 0;
    Timer m_repeat;
};

} // namespace signalbox::reference
