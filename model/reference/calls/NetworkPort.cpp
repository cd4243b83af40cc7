#include "model/reference/calls/NetworkPort.h"

#include "model/reference/Unit.h"

namespace signalbox::reference {

using standard::PortState;

namespace {

/// How often a closing port looks for calls, and how long a link takes to come back.
constexpr Duration portLookPeriod{50};

} // namespace

NetworkPort::NetworkPort(Unit& unit, BlockId id)
    : m_unit(unit), m_id(id), m_looks(unit.clock(), [this] { look(); })
{
    if (!isListed())
        return;
    UnitObjects& objects = unit.objects();
    const PortState given = objects.get(obj::nPortState(id));
    m_mode = given == PortState::Disabled || given == PortState::Closing ? Mode::Disabled : Mode::Open;

    objects.set(obj::blockType(id), standard::blockTypeOf(BlockKind::NetworkPort, unit.layout()));
    objects.setDefault(obj::nPortName(id), QStringLiteral("Port %1").arg(id.value));
    objects.setDefault(obj::nPortBarred(id), false);
    // A port has no hardware address, so it goes by its unit and its block.
    objects.setDefault(obj::nPortAddressType(id), standard::addressDomain());
    objects.setDefault(obj::nPortAddress(id),
                       standard::SourceAddress{{.eui64 = unit.identifier()}, id}.encode());
    objects.set(obj::nPortPAddrType(id), standard::addressDomain());
    show();
}

NetworkPort::~NetworkPort()
{
    if (m_link)
        m_link->detach();
}

void NetworkPort::plug(std::shared_ptr<Link> link)
{
    const auto old = std::exchange(m_link, std::move(link));
    if (old)
        old->detach();
    if (m_link) {
        m_isSpare = false;
        m_link->attach(*this,
                       [cells = m_unit.router().cellSwitch(), id = m_id](Octets frame, audio::Time arrived) {
                           cells->take(id, *CellPacket::decode(frame), arrived);
                       });
    }
    if (isTrunk()) {
        m_unit.objects().set(obj::trunkAddress(m_id), m_link->address());
        m_problem = tr("It has had no partner yet.");
    }
    linkChanged();
}

bool NetworkPort::isOpenHere() const
{
    return isListed() && m_mode == Mode::Open && !m_unit.objects().get(obj::nPortBarred(m_id));
}

bool NetworkPort::admitsCalls() const
{
    return partner() && m_partner->admitsCalls && isOpenHere();
}

Timing NetworkPort::timing() const
{
    return m_link->timing() == Timing::OwnClocks && m_partner->sharesClock ? Timing::SharedClock
                                                                           : m_link->timing();
}

void NetworkPort::send(const standard::signalling::Message& message)
{
    if (partner())
        m_channel->send(message);
}

void NetworkPort::linkChanged()
{
    m_channel.reset();
    m_greeted.reset();
    m_partner.reset();
    if (m_link && m_link->isUp())
        m_channel.emplace(m_unit.clock(), *m_link);
    m_linkCameUp = m_unit.clock().now();
    review();
    // A partner that was refused for being this one's twin may now be welcome.
    if (isTrunk())
        m_unit.networkPorts().review();
}

void NetworkPort::received(QByteArrayView frame)
{
    const auto [isSound, message] = m_channel->receive(frame);
    const bool greets = message && message->type == greetingType;
    const auto greeting = greets ? Greeting::in(*message) : std::nullopt;
    if (!isSound || (greets && !greeting)) {
        log(tr("A malformed datagram was ignored."));
    } else if (greeting) {
        m_partner = greeting;
        review();
    } else if (message && m_isUp && isListed()) {
        m_unit.router().receive(m_id, *message);
    }
}

void NetworkPort::linkFailed(const QString& reason)
{
    log(reason);
    if (!m_isUp || !m_link->isUp()) {
        m_problem = reason;
        show();
    }
}

void NetworkPort::log(const QString& sentence)
{
    constexpr qsizetype mostLogged = 64;
    if (!isTrunk() || m_logged.size() >= mostLogged || m_logged.contains(sentence))
        return;
    m_logged.insert(sentence);
    m_unit.log(m_unit.objects().get(obj::nPortName(m_id)), sentence);
}

QString NetworkPort::objectionToPartner() const
{
    const Greeting& own = m_unit.introduction();
    const QString identifier = m_partner->identifier.toString();
    if (m_partner->instance == own.instance)
        return tr("The trunk is refused: it leads back to this unit.");
    if (m_partner->identifier == own.identifier)
        return tr("The trunk is refused: both units have the identifier %1.").arg(identifier);
    if (!m_isUp && isTrunk() && m_unit.networkPorts().hasTwinOf(*m_partner))
        return tr("The trunk is refused: the partner on another port has the identifier %1 too.")
            .arg(identifier);
    return {};
}

void NetworkPort::greet(bool refusing)
{
    Greeting greeting = m_unit.introduction();
    greeting.admitsCalls = isOpenHere();
    greeting.hasOtherLinks = m_unit.networkPorts().linkCount() > 1;
    greeting.sharesClock = m_link->timing() != Timing::OwnClocks;
    greeting.refusesUs = refusing;
    if (std::exchange(m_greeted, greeting) != greeting)
        m_channel->send(greeting.toMessage());
}

void NetworkPort::review()
{
    if (m_link) // This calls back if it takes the link up or down.
        m_link->setWanted(m_unit.isRunning() && (m_mode == Mode::Open || m_mode == Mode::Closing));
    QString objection = m_partner ? objectionToPartner() : QString();
    if (m_channel)
        greet(!objection.isEmpty());
    if (objection.isEmpty() && m_partner && m_partner->refusesUs)
        objection = tr("The partner refuses the trunk: it has one to another unit with the identifier %1.")
                        .arg(m_unit.identifier().toString());

    const bool wasUp = std::exchange(m_isUp, m_partner && objection.isEmpty());
    if (m_isUp && !wasUp) {
        m_logged.clear();
        m_problem = tr("The trunk went down.");
        log(tr("The trunk is up."));
    } else if (!objection.isEmpty()) {
        linkFailed(objection);
    }
    show();
    if (wasUp && !m_isUp)
        m_unit.router().linkLost(m_id);
    if (const bool admits = admitsCalls(); std::exchange(m_admittedCalls, admits) != admits)
        m_unit.router().followPorts();
}

void NetworkPort::show()
{
    if (!isListed())
        return;
    UnitObjects& objects = m_unit.objects();
    objects.set(obj::nPortState(m_id), m_mode == Mode::Disabled  ? PortState::Disabled
                                       : m_mode == Mode::Closing ? PortState::Closing
                                       : m_isUp                  ? PortState::PointToPoint
                                                                 : PortState::LinkDown);
    QByteArray address;
    if (partner()) {
        snmp::Endpoint served = m_partner->endpoint;
        if (served.isWildcard() && isTrunk())
            served.address = m_link->farHost();
        address = addressOf(served);
    }
    objects.set(obj::nPortPartnerAddr(m_id), address);
    if (!isTrunk())
        return;
    objects.setText(obj::trunkProblem(m_id), m_isUp || m_mode == Mode::Disabled ? QString() : m_problem);
    showFigures();
}

void NetworkPort::showFigures()
{
    const auto figures = m_isUp ? m_link->figures() : std::nullopt;
    const TrunkFigures now = figures.value_or(TrunkFigures());
    for (const auto& [key, number] : std::initializer_list<std::pair<standard::Key<int>, std::int64_t>>{
             {obj::trunkRoundTrip(m_id), now.roundTrip.count()},
             {obj::trunkLoss(m_id), now.lossPerMillion},
             {obj::trunkRepaired(m_id), now.repaired},
             {obj::trunkUnrepaired(m_id), now.unrepaired},
             {obj::trunkBuffer(m_id), now.buffer.count()}}) {
        if (figures)
            m_unit.objects().set(key, static_cast<int>(std::min(number, standard::syntax::largestInteger)));
        else
            m_unit.objects().erase(key);
    }
}

void NetworkPort::supervise()
{
    if (!isTrunk())
        return;
    showFigures();
    // Otherwise it would keep the true partner out.
    if (m_channel && !m_partner &&
        m_unit.clock().now() - m_linkCameUp > std::chrono::seconds(3) + 4 * m_link->delay()) {
        linkFailed(tr("The partner does not say who it is."));
        m_link->reset();
    }
}

void NetworkPort::request(PortState state)
{
    m_afterClosing = state == PortState::LinkDown ? Mode::Relinking : Mode::Disabled;
    m_wasEmpty = false;
    enter(state != PortState::Disabled && m_unit.router().uses(m_id) ? Mode::Closing : m_afterClosing);
}

void NetworkPort::enter(Mode mode)
{
    m_mode = mode;
    if (mode == Mode::Closing || mode == Mode::Relinking)
        m_looks.repeat(portLookPeriod + (isTrunk() ? m_link->delay() : Duration(0)));
    else
        m_looks.stop();
    review();
}

void NetworkPort::look()
{
    const bool empty = !m_unit.router().uses(m_id);
    // Two looks in a row give the last call's audio time to fade across to its new route.
    if (m_mode == Mode::Relinking)
        enter(Mode::Open);
    else if (std::exchange(m_wasEmpty, empty) && empty)
        enter(m_afterClosing);
}

} // namespace signalbox::reference
