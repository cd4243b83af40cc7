#include "model/network/unit/Unit.h"

#include "model/network/crawl/UnitAddress.h"
#include "model/network/unit/Hardware.h"
#include "model/standard/objects/Catalogue.h"

#include <algorithm>

namespace signalbox::network {

using namespace standard;
using snmp::Reply;

Unit::Unit(Clock& clock, snmp::Endpoint endpoint, std::unique_ptr<snmp::Session> session)
    : m_clock(clock), m_endpoint(std::move(endpoint)), m_session(std::move(session)), m_picture(clock)
{
    connect(m_session.get(), &snmp::Session::notified, this, &Unit::notified);
}

Unit::~Unit() = default;

const Unit::Identity& Unit::identity() const
{
    // A gateway tells its own EUI-64 only once the link is up.
    if (m_identity && (m_identity->identifier || !speaksFlexilink(*this)))
        return *m_identity;
    const auto called = calledIdentifierOf(*this);
    const QString address =
        UnitAddress{m_endpoint.address.toString(), m_endpoint.port, speaksFlexilink(*this), called}
            .toString();
    const QString given = objects().get(obj::unitName()).value_or(QString());
    const auto own = Eui64::fromOctets(objects().get(obj::unitIdentifier()).value_or(QByteArray()));
    // All zeros and all ones are what a unit without an identifier puts in its place.
    const auto identifier = called ? called : own && own->value != 0 && ~own->value != 0 ? own : std::nullopt;
    return m_identity.emplace(Identity{address, given.isEmpty() ? address : given,
                                       objects().get(obj::unitLocation()).value_or(QString()), identifier,
                                       identifier ? identifier->toString() : address});
}

bool Unit::hasTrunks() const
{
    return !objects().column(obj::trunkAddress).empty();
}

bool Unit::lacksDevice(BlockId port) const
{
    return !objects().get(obj::deviceProblem(port)).value_or(QString()).isEmpty();
}

QString Unit::portName(BlockId block) const
{
    const auto audio = objects().get(obj::aPortName(block));
    const auto network = audio ? audio : objects().get(obj::nPortName(block));
    return network ? *network : videoPortName(*this, block);
}

const PortLevels* Unit::levels(BlockId port) const
{
    const auto found = m_levels.find(port);
    return found == m_levels.end() ? nullptr : &found->second;
}

Interest Unit::watchLevels()
{
    return hold(m_levelInterest);
}

Interest Unit::watchObjects()
{
    return hold(m_objectInterest);
}

Interest Unit::hold(std::weak_ptr<const void>& interest)
{
    Interest held = interest.lock();
    if (!held) {
        held = std::make_shared<char>();
        interest = held;
        emit interestGrew();
    }
    return held;
}

void Unit::walk(const snmp::Oid& root, snmp::Priority priority, snmp::Session::Handler done)
{
    m_session->walk(root, {priority},
                    [this, root, stamp = m_picture.stamp(), done = std::move(done)](const Reply& reply) {
                        const QStringList before = problems();
                        if (root == standardRoot() && reply.isDone()) {
                            QStringList places;
                            for (const snmp::Oid& gap : reply.gaps)
                                places << keyOf(gap, layout()).toString();
                            m_picture.setProblem("gaps",
                                                 places.isEmpty()
                                                     ? QString()
                                                     : tr("After %1 the unit fails, goes round in circles or "
                                                          "lists too much, so some values may be missing.")
                                                           .arg(places.mid(0, 5).join(", ")));
                            m_picture.setProblem(
                                "foreign", reply.bindings.empty() && reply.gaps.empty()
                                               ? tr("This host answers SNMP, but shows no IEC 62379 objects.")
                                               : QString());
                            m_picture.setProblem("unfinished", {});
                            if (stamp.order > m_restartOrder)
                                m_restartOrder.reset();
                        }
                        announce(m_picture.takeWalk(root, reply, stamp), before);
                        if (done)
                            done(reply);
                    });
}

void Unit::read(const std::vector<ObjectKey>& keys, snmp::Priority priority, snmp::Session::Handler done)
{
    std::vector<snmp::Oid> names{snmp::sysUpTimeOid()};
    for (const ObjectKey& key : keys) {
        auto oid = oidOf(key);
        // With the layout undecided, any OID under Part 5-1 might be the one that creates a row.
        const ObjectDef* column = oid ? columnOf(*oid, layout()) : nullptr;
        const bool unsafe = column ? column->is(CreatesRow) || column->is(WriteOnly)
                                   : oid && layout() == Layout::None && oid->startsWith(networkRoot());
        if (oid && !unsafe)
            names.push_back(std::move(*oid));
    }
    // A page that left the unit before a write can arrive while that write is being read back.
    const Picture::Keys readBack = priority == snmp::Priority::Write ? keys : Picture::Keys();
    m_picture.holdOffPages(readBack, std::chrono::minutes(1));
    m_session->get(std::move(names), {priority},
                   [this, readBack, stamp = m_picture.stamp(), done = std::move(done)](const Reply& reply) {
                       if (reply.isDone())
                           takeRead(reply.bindings, stamp);
                       // Without the unit's clock, only time can tell a late page from a new one.
                       m_picture.holdOffPages(readBack, std::chrono::seconds(m_lastReadAt ? 0 : 3));
                       if (done)
                           done(reply);
                   });
}

void Unit::takeRead(const snmp::Bindings& bindings, Picture::Stamp stamp)
{
    using namespace std::chrono_literals;
    const auto ticks = bindings.front().value.number();
    if (ticks && stamp.order > m_lastReadOrder) {
        m_lastReadAt = static_cast<std::uint32_t>(*ticks);
        m_lastReadOrder = stamp.order;
    }
    const auto own = std::ranges::find(bindings, oidOf(obj::unitUpTime()), &snmp::Binding::oid);
    const auto count = ticks ? ticks : own == bindings.end() ? std::nullopt : own->value.number();
    const Duration step = ticks ? 10ms : 1000ms;
    if (count && m_upTime.take({static_cast<std::uint32_t>(*count) * step,
                                (ticks ? 1LL << 32 : 1LL << 31) * step, stamp.time, m_clock.now()}))
        noteRestart();
    const QStringList before = problems();
    announce(m_picture.takeValues(bindings, stamp), before);
}

void Unit::refresh(snmp::Session::Handler done)
{
    walk(standardRoot(), snmp::Priority::Read, std::move(done));
}

void Unit::restore(const ObjectStore& objects, Layout layout, Duration age)
{
    Reply kept;
    for (const auto& [key, value] : objects) {
        if (auto oid = standard::oidOf(key, layout))
            kept.bindings.push_back({std::move(*oid), value});
    }
    Picture::Stamp then = m_picture.stamp();
    then.time -= age;
    announce(m_picture.takeWalk(standardRoot(), kept, then), problems());
    m_onlyRemembered = true;
    setOnline(false);
}

void Unit::setOnline(bool online)
{
    m_onlyRemembered = m_onlyRemembered && !online;
    if (std::exchange(m_online, online) == online)
        return;
    if (!online && m_metering != Metering::None)
        m_metering = Metering::Stale;
    emit statusChanged();
}

void Unit::setMetering(Metering metering)
{
    if (std::exchange(m_metering, metering) != metering)
        emit statusChanged();
}

void Unit::setProblem(const QString& topic, const QString& text)
{
    if (m_picture.setProblem(topic, text))
        emit statusChanged();
}

void Unit::noteRestart()
{
    m_restartOrder = m_picture.stamp().order;
    emit restarted();
}

void Unit::takeReported(const Assignments& values)
{
    if (const auto changed = m_picture.takeReported(values); !changed.empty())
        announce(changed, problems());
}

void Unit::takeUnasked(const snmp::Bindings& bindings)
{
    const QStringList before = problems();
    announce(m_picture.takeValues(bindings, m_picture.stamp()), before);
}

void Unit::takePeaks(BlockId port, std::vector<Level> peaks)
{
    if (m_structure.kindOf(port) != BlockKind::Port)
        return;
    m_levels[port] = {std::move(peaks), m_clock.now()};
    setMetering(Metering::Live);
    emit levelsArrived(port);
}

void Unit::moveTo(Unit& other)
{
    const auto old = std::exchange(m_session, std::move(other.m_session));
    m_endpoint = other.m_endpoint;
    m_identity.reset();
    connect(m_session.get(), &snmp::Session::notified, this, &Unit::notified);
    old->cancel();
    emit statusChanged();
}

void Unit::announce(const Picture::Keys& changed, const QStringList& problemsBefore)
{
    if (std::ranges::any_of(changed, [](const ObjectKey& key) {
            return key.is(obj::unitName) || key.is(obj::unitLocation) || key.is(obj::unitIdentifier);
        }))
        m_identity.reset();
    // Most changes are a level or a counter on a block that is already known, and cannot alter the structure.
    const auto mayReshape = [this](const ObjectKey& key) {
        if (!key.def || key.def->table->isScalar())
            return false;
        const auto block = key.block();
        if (!block)
            return key.is(obj::udNetBlockId) || key.is(obj::udNetBlockOutput);
        return key.def->table->blockKind != m_structure.kindOf(*block) ||
               key.def->table->blockKind == BlockKind::Unknown || key.is(obj::aPortDirection) ||
               !objects().contains(key) ||
               (key.is(obj::aMixerInputLevel) && !std::ranges::binary_search(m_structure.find(*block)->inputs,
                                                                             static_cast<int>(key.index[1])));
    };
    if (std::ranges::any_of(changed, mayReshape)) {
        if (Structure fresh = Structure::of(objects()); fresh != m_structure) {
            m_structure = std::move(fresh);
            std::erase_if(m_levels, [this](const auto& port) {
                return m_structure.kindOf(port.first) != BlockKind::Port;
            });
            emit structureChanged();
        }
    }
    if (const Assignments before = m_picture.collectReplaced(); !before.empty())
        emit valuesReplaced(before);
    if (!changed.empty())
        emit objectsChanged(changed);
    if (problems() != problemsBefore)
        emit statusChanged();
}

} // namespace signalbox::network
