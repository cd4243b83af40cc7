#include "model/reference/links/Trunk.h"

#include "model/reference/links/CellPacket.h"

namespace signalbox::reference {

namespace {

constexpr Duration trunkLookPeriod{100};
/// Looks are counted, and not time, so that a pause of this computer's own is not blamed on the partner.
constexpr std::size_t silentLooksUntilDead = 7;
constexpr std::size_t looksRemembered = 100;

} // namespace

Trunk::Trunk(Clock& clock, TrunkPlan plan) : m_plan(std::move(plan)), m_looks(clock, [this] { look(); }) {}

Trunk::~Trunk()
{
    m_connection.reset(); // Its thread uses the rest.
}

bool Trunk::staysOnThisComputer() const
{
    return m_plan.connection.host == u"localhost" || QHostAddress(m_plan.connection.host).isLoopback();
}

Result<void> Trunk::open(io::Outside& outside)
{
    return outside.openConnection(m_plan.connection, *this)
        .map([this](std::unique_ptr<io::Connection>&& opened) { m_connection = std::move(opened); });
}

void Trunk::attach(Listener& listener, CellInlet inlet)
{
    m_listener = &listener;
    m_inlet = std::move(inlet);
}

void Trunk::detach()
{
    m_listener = nullptr;
    setWanted(false);
}

void Trunk::setWanted(bool wanted)
{
    m_wanted = wanted;
    if (m_connection)
        m_connection->setOpen(wanted);
    if (!wanted)
        goDown({});
}

void Trunk::reset()
{
    goDown({});
}

void Trunk::goDown(const QString& reason)
{
    const Session session = m_session.exchange(0);
    if (session == 0)
        return;
    m_connection->hangUp(session);
    m_looks.stop();
    m_history.clear();
    if (m_listener && !reason.isEmpty())
        m_listener->linkFailed(reason);
    if (m_listener)
        m_listener->linkChanged();
}

Duration Trunk::delay() const
{
    if (m_history.empty())
        return m_plan.connection.latency;
    return m_history.back().latency + std::chrono::ceil<Duration>(m_history.back().roundTrip / 2);
}

QString Trunk::address() const
{
    return (m_plan.connection.listens ? tr("Listens on %1") : tr("Calls %1")).arg(m_plan.address);
}

std::optional<TrunkFigures> Trunk::figures() const
{
    if (m_history.size() < 2)
        return std::nullopt;
    const io::ConnectionStatistics& now = m_history.back();
    const std::int64_t lost = now.lost - m_history.front().lost;
    // What was lost and sent again counts among those received.
    const std::int64_t sent =
        now.received - m_history.front().received + now.unrepaired - m_history.front().unrepaired;
    return TrunkFigures{now.roundTrip, now.latency,
                        static_cast<int>(lost * 1'000'000 / std::max({sent, lost, std::int64_t{1}})),
                        std::max<std::int64_t>(now.lost - now.unrepaired, 0), now.unrepaired};
}

void Trunk::look()
{
    const io::ConnectionStatistics now = m_connection->statistics();
    if (m_history.size() >= silentLooksUntilDead &&
        m_history[m_history.size() - silentLooksUntilDead].received >= now.received)
        return goDown(tr("Nothing comes from the partner any more."));
    // A connection that has just ended has no statistics, and is about to say so.
    if (m_history.empty() || now.received >= m_history.back().received)
        m_history.push_back(now);
    if (m_history.size() > looksRemembered)
        m_history.pop_front();
}

void Trunk::send(const QByteArray& frame)
{
    sendCells(
        {reinterpret_cast<const std::uint8_t*>(frame.constData()), static_cast<std::size_t>(frame.size())},
        {});
}

void Trunk::sendCells(Octets frame, audio::Time /*arrived*/) noexcept
{
    if (const Session session = m_session; session != 0)
        m_connection->send(session, frame);
}

void Trunk::onPlantThread(std::function<void()> work)
{
    QMetaObject::invokeMethod(
        &m_plantThread,
        [this, work = std::move(work)] {
            if (m_listener)
                work();
        },
        Qt::QueuedConnection);
}

void Trunk::connected(Session session, const QHostAddress& partner)
{
    onPlantThread([this, session, partner] {
        if (!m_wanted)
            return m_connection->hangUp(session);
        m_session = session;
        m_farHost = partner;
        m_looks.repeat(trunkLookPeriod);
        m_listener->linkChanged();
    });
}

void Trunk::disconnected()
{
    onPlantThread([this] { goDown(tr("The partner has hung up.")); });
}

void Trunk::failed(const QString& reason)
{
    onPlantThread([this, reason] { m_listener->linkFailed(reason); });
}

void Trunk::received(Octets datagram, audio::Time arrived)
{
    constexpr int mostFramesWaiting = 10'000;
    if (CellPacket::decode(datagram))
        return m_inlet(datagram, arrived);
    if (m_framesWaiting >= mostFramesWaiting)
        return;
    ++m_framesWaiting;
    onPlantThread([this, frame = QByteArrayView(datagram).toByteArray()] {
        --m_framesWaiting;
        if (isUp())
            m_listener->received(frame);
    });
}

} // namespace signalbox::reference
