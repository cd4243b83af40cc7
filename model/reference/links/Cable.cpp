#include "model/reference/links/Cable.h"

#include "model/reference/links/CellPacket.h"
#include "model/reference/links/MessageChannel.h"

namespace signalbox::reference {

namespace {

constexpr std::size_t longestSignallingLog = 5000;

/// SplitMix64. A cell's fate follows from its number, so a run can be repeated.
std::uint64_t scramble(std::uint64_t value)
{
    value += 0x9E3779B97F4A7C15;
    value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
    value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
    return value ^ (value >> 31);
}

bool happens(double chance, std::uint64_t draw)
{
    return static_cast<double>(draw >> 11) * 0x1p-53 < chance;
}

/// Greetings, searches and acknowledgements would bury the rest.
bool isAboutACall(const QByteArray& frame)
{
    constexpr int typeBits = 0x1F;
    return frame.front() == static_cast<char>(FrameKind::Message) &&
           (frame.at(MessageChannel::headerSize) & typeBits) >=
               static_cast<int>(standard::signalling::MessageType::FindRoute);
}

} // namespace

void CableTraffic::post(std::shared_ptr<Cable> cable, std::size_t toEnd, const QByteArray& frame)
{
    if (isAboutACall(frame)) {
        m_log.push_back({m_log.empty() ? 1 : m_log.back().serial + 1, m_clock.wallTime(),
                         cable->m_ends.at(1 - toEnd).place, cable->m_ends.at(toEnd).place,
                         frame.mid(MessageChannel::headerSize)});
    }
    if (m_log.size() > longestSignallingLog)
        m_log.pop_front();
    const std::uint64_t session = cable->m_session;
    m_deliveries.push_back({m_clock.now() + transit, std::move(cable), toEnd, session, frame});
    if (!m_timer.isActive())
        m_timer.start(transit);
}

void CableTraffic::deliverFirst()
{
    const Delivery delivery = std::move(m_deliveries.front());
    m_deliveries.pop_front();
    if (delivery.session == delivery.cable->m_session)
        delivery.cable->m_ends.at(delivery.end).listener->received(delivery.frame);
}

void CableTraffic::deliverDue()
{
    while (!m_deliveries.empty() && m_deliveries.front().due <= m_clock.now())
        deliverFirst();
    if (!m_deliveries.empty())
        m_timer.start(transit);
}

void CableTraffic::flush()
{
    while (!m_deliveries.empty())
        deliverFirst();
}

Cable::Cable(CableTraffic& traffic, PortAddress from, PortAddress to, std::uint64_t seed)
    : m_traffic(traffic), m_ends{{{*this, 1, from}, {*this, 0, to}}}, m_seed(seed)
{
}

void Cable::setFaults(const CableFaults& faults)
{
    m_faults = faults;
    m_loss = faults.loss;
    m_damage = faults.damage;
    refresh();
}

void Cable::refresh()
{
    const bool up = !m_faults.pulled && m_ends[0].wanted && m_ends[1].wanted;
    if (m_up.exchange(up) == up)
        return;
    ++m_session;
    for (const End& end : m_ends) {
        if (end.listener)
            end.listener->linkChanged();
    }
}

void Cable::End::attach(Listener& given, CellInlet cells)
{
    listener = &given;
    inlet = std::move(cells);
}

void Cable::End::detach()
{
    listener = nullptr;
    setWanted(false);
}

void Cable::End::setWanted(bool now)
{
    wanted = now;
    cable.refresh();
}

void Cable::End::reset()
{
    setWanted(false);
    setWanted(true);
}

void Cable::End::send(const QByteArray& frame)
{
    if (isUp())
        cable.m_traffic.post(cable.shared_from_this(), farEnd, frame);
}

void Cable::End::sendCells(Octets frame, audio::Time arrived) noexcept
{
    if (!isUp())
        return;
    const CellInlet& deliver = cable.m_ends[farEnd].inlet;
    const double loss = cable.m_loss;
    const double damage = cable.m_damage;
    if (loss == 0 && damage == 0)
        return deliver(frame, arrived);
    const CellPacket packet = *CellPacket::decode(frame);
    CellPacket::Storage storage;
    for (std::size_t index = 0; index < packet.count(); ++index) {
        const std::int64_t number = packet.firstCell + static_cast<std::int64_t>(index);
        const std::uint64_t draw =
            scramble(scramble(cable.m_seed << 32U | packet.label) + static_cast<std::uint64_t>(number));
        if (happens(loss, draw))
            continue;
        const Octets one =
            CellPacket{packet.label, number,
                       packet.cells.subspan(index * CellPacket::cellSize, CellPacket::cellSize)}
                .encode(storage);
        if (const std::uint64_t second = scramble(draw); happens(damage, second))
            storage[CellPacket::headerSize + second / 8 % CellPacket::cellSize] ^=
                static_cast<std::uint8_t>(1U << (second % 8));
        deliver(one, arrived);
    }
}

} // namespace signalbox::reference
