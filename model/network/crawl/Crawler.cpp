#include "model/network/crawl/Crawler.h"

#include "model/flexilink/Link.h"
#include "model/network/Terminal.h"
#include "model/network/unit/Hardware.h"
#include "model/standard/objects/Catalogue.h"
#include "snmp/Client.h"

#include <QHostInfo>

#include <algorithm>
#include <set>

namespace signalbox::network {
namespace {

using namespace standard;
using namespace std::chrono_literals;
using Cause = Unreached::Cause;

/// Their replies fit the smallest usual socket buffer together.
constexpr int usualUnitsAtOnce = 64;
/// A near network is read quickest a few units at a time, whose values then stay in the processor's cache.
/// A distant one takes more at once to keep the line full.
constexpr int fewestUnitsAtOnce = 16;
constexpr int furtherUnitsEachMillisecond = 24;
constexpr int mostUnitsAtOnce = 512;
/// Joining the cables reads every unit's claims, so a crawl with many waits a millisecond for each four.
constexpr int unitsJoinedEachMillisecond = 4;
/// An address that has said nothing for this long gives up its place, and goes on waiting without one.
/// With fewer places it does so sooner.
constexpr Duration patienceWithSilence = 300ms;
constexpr Duration retryPeriod = 5s;

QString causeInWords(Cause cause)
{
    switch (cause) {
    case Cause::NoAnswer:
        return Crawler::tr("no answer");
    case Cause::Refused:
        return Crawler::tr("it refuses this credential");
    case Cause::UnknownHost:
        return Crawler::tr("unknown host name");
    case Cause::OutOfScope:
        return Crawler::tr("outside the scope");
    case Cause::NoAddress:
        return Crawler::tr("known only by its EUI-64");
    case Cause::BadAddress:
        return Crawler::tr("not the address of a unit");
    case Cause::Cancelled:
        break;
    }
    return Crawler::tr("the crawl was cancelled");
}

bool namesOneHost(const snmp::Endpoint& endpoint)
{
    const QHostAddress& address = endpoint.address;
    return endpoint.port != 0 && !address.isMulticast() && !address.isBroadcast() &&
           !address.isEqual(QHostAddress::Any, QHostAddress::ConvertUnspecifiedAddress);
}

} // namespace

Crawler::Crawler(Terminal& terminal)
    : m_terminal(terminal),
      m_flexilink(terminal.clock()),
      m_scope(terminal.options().scope),
      m_places(usualUnitsAtOnce),
      m_retry(terminal.clock(), [this] { retryUnreached(); }),
      m_announce(terminal.clock(), [this] { announceTopology(); })
{
    if (terminal.options().monitor)
        m_retry.repeat(retryPeriod);
}

Crawler::~Crawler() = default;

void Crawler::addSeed(const UnitAddress& address)
{
    if (m_cancelled)
        resume();
    if (!m_seeds.contains(address.toString()))
        m_seeds << address.toString();
    want(address, true);
}

void Crawler::restore(const NetworkFile& picture, Duration age)
{
    std::vector<Unit*> restored;
    for (const NetworkFile::Unit& kept : picture.units) {
        const auto address = UnitAddress::parse(kept.address);
        const auto endpoint = address ? address->endpoint() : std::nullopt;
        if (!endpoint || !namesOneHost(*endpoint) || m_targets.contains(address->toString()))
            continue;
        auto unit = makeUnit(*address, *endpoint);
        unit->restore(kept.objects, kept.layout, age);
        restored.push_back(&m_terminal.enrol(std::move(unit)));
        m_targets.try_emplace(address->toString(),
                              Target{.address = *address, .unit = restored.back()->id()});
    }
    // Only now, or each would take the others for partners that are still to be found.
    for (Unit* unit : restored)
        keepFollowing(*unit);
    for (const Unit* unit : restored)
        emit m_terminal.unitAdded(unit->id());
}

Result<void> Crawler::widenScope(const QString& range)
{
    return m_scope.add(range).map([this] { resume(); });
}

void Crawler::cancel()
{
    m_cancelled = true;
    m_queue.clear();
    for (auto& [name, target] : m_targets) {
        if (!target.inHand)
            continue;
        target.probe.reset();
        fail(target, target.failure ? target.failure->cause : Cause::Cancelled);
    }
    touch();
}

void Crawler::resume()
{
    m_cancelled = false;
    for (auto& [name, target] : m_targets) {
        if (target.failure && !target.inHand) {
            target.failure.reset();
            enqueue(target);
        }
    }
    touch();
}

CrawlProgress Crawler::progress() const
{
    return {static_cast<int>(m_terminal.units().size()), m_firstAttempts, m_cancelled};
}

UnitId Crawler::unitAt(const UnitAddress& address) const
{
    const auto target = m_targets.find(address.toString());
    return target == m_targets.end() ? UnitId() : target->second.unit;
}

UnitId Crawler::partnerOf(BlockRef port) const
{
    const auto claims = m_claims.find(port.unit);
    if (claims == m_claims.end() || !claims->second.contains(port.block))
        return {};
    return resolve(claims->second.at(port.block));
}

UnitId Crawler::resolve(const PartnerClaim& claim) const
{
    if (const Unit* unit = claim.identifier ? m_terminal.unitWith(*claim.identifier) : nullptr)
        return unit->id();
    const auto target = claim.address ? m_targets.find(claim.name) : m_targets.end();
    return target == m_targets.end() ? UnitId() : target->second.unit;
}

void Crawler::want(const UnitAddress& address, bool isSeed)
{
    const auto [entry, isNew] = m_targets.try_emplace(address.toString(), Target{address});
    Target& target = entry->second;
    target.isSeed = target.isSeed || isSeed;
    if (isNew || (isSeed && target.failure && !target.inHand)) {
        target.failure.reset();
        enqueue(target);
        if (m_cancelled) {
            m_queue.clear();
            fail(target, Cause::Cancelled);
        }
    }
    touch();
}

void Crawler::enqueue(Target& target)
{
    target.inHand = true;
    m_firstAttempts += target.failure ? 0 : 1;
    m_queue.push_back(&target);
}

void Crawler::startQueued()
{
    while (!m_queue.empty() && m_placesTaken < m_places) {
        Target& target = *m_queue.front();
        m_queue.pop_front();
        target.holdsPlace = true;
        ++m_placesTaken;
        target.patience = std::make_unique<Timer>(m_terminal.clock(), [this, &target] {
            if (!target.probe || !target.probe->session().lastHeard())
                leavePlace(target);
        });
        target.patience->start(patienceWithSilence * std::min(m_places, usualUnitsAtOnce) / usualUnitsAtOnce);
        if (const auto endpoint = target.address.endpoint())
            contact(target, *endpoint);
        else
            lookUp(target);
    }
}

void Crawler::lookUp(Target& target)
{
    const QString name = target.address.toString();
    QHostInfo::lookupHost(
        target.address.host, this, [this, name, lookup = ++target.lookup](const QHostInfo& host) {
            const auto entry = m_targets.find(name);
            if (entry == m_targets.end() || !entry->second.inHand || entry->second.lookup != lookup)
                return;
            QList<QHostAddress> addresses = host.addresses();
            // Most agents listen on IPv4 only.
            std::ranges::stable_sort(addresses, {}, &QHostAddress::protocol);
            if (addresses.isEmpty())
                fail(entry->second, Cause::UnknownHost);
            else
                contact(entry->second, snmp::Endpoint::of(addresses.front(), entry->second.address.port));
        });
}

void Crawler::contact(Target& target, const snmp::Endpoint& endpoint)
{
    if (!namesOneHost(endpoint) ||
        (target.address.isFlexilink && target.isSeed && flexilink::isBroadcast(endpoint.address))) {
        fail(target, Cause::BadAddress);
        return;
    }
    if (target.isSeed && m_terminal.options().scope.isEmpty() && !m_scope.contains(endpoint.address))
        widenScope(Scope::rangeAround(endpoint.address));
    // A partner by EUI-64 is reached through a gateway that is in use already.
    if (!target.isSeed && !target.address.isFlexilink && !m_scope.contains(endpoint.address)) {
        fail(target, Cause::OutOfScope, Scope::rangeAround(endpoint.address));
        return;
    }
    target.probe = makeUnit(target.address, endpoint);
    readNext(target, 0);
}

std::unique_ptr<Unit> Crawler::makeUnit(const UnitAddress& address, const snmp::Endpoint& endpoint)
{
    const snmp::SessionOptions options = m_terminal.sessionOptions({address.toString(), endpoint.toString()});
    if (address.isFlexilink)
        return std::make_unique<Unit>(m_terminal.clock(), endpoint,
                                      m_flexilink.open(endpoint, address.behindGateway, options));
    return std::make_unique<Unit>(m_terminal.clock(), endpoint, m_terminal.m_client->open(endpoint, options));
}

void Crawler::readNext(Target& target, std::size_t root)
{
    const std::vector<snmp::Oid>& roots = m_terminal.options().firstRead;
    const snmp::Oid& next = roots.empty() ? standardRoot() : roots[root];
    target.probe->walk(
        next, snmp::Priority::Background,
        [this, &target, root, count = roots.size()](const snmp::Reply& reply) {
            if (reply.isDone() && root + 1 < count) {
                readNext(target, root + 1);
            } else if (reply.isDone()) {
                arrive(target);
            } else if (reply.outcome == snmp::Reply::Outcome::Denied && target.probe->objects().size() == 0) {
                fail(target, Cause::Refused);
                // A reason is put inside other sentences, so it has no full stop of its own.
                target.failure->reason = reply.denial.chopped(reply.denial.endsWith('.') ? 1 : 0);
            } else if (target.probe->objects().size() == 0) {
                fail(target,
                     reply.outcome == snmp::Reply::Outcome::Refused ? Cause::Refused : Cause::NoAnswer);
            } else {
                target.probe->setProblem("unfinished",
                                         tr("Only part of the unit could be read. %1").arg(reply.reason()));
                target.probe->setOnline(reply.outcome != snmp::Reply::Outcome::NoAnswer);
                arrive(target);
            }
        });
}

/// By the quickest unit so far: the others' round trips include the wait behind our own requests.
void Crawler::widenFor(const Unit& unit)
{
    if (speaksFlexilink(unit) || unit.session().roundTrip() >= m_leastRoundTrip)
        return;
    m_leastRoundTrip = unit.session().roundTrip();
    const int most =
        std::clamp(m_terminal.m_client->replyCapacity(unit.endpoint()), usualUnitsAtOnce, mostUnitsAtOnce);
    m_places = static_cast<int>(std::min<Duration::rep>(
        fewestUnitsAtOnce + furtherUnitsEachMillisecond * m_leastRoundTrip.count(), most));
}

void Crawler::arrive(Target& target)
{
    widenFor(*target.probe);
    const QString listedAs = target.probe->address();
    const UnitAddress literal = *UnitAddress::parse(listedAs);
    const std::size_t known = m_terminal.units().size();
    Unit& unit = m_terminal.adopt(target.probe, m_terminal.unit(unitAt(literal)));
    target.unit = unit.id();
    if (Target& alias = m_targets.try_emplace(listedAs, Target{literal}).first->second; !alias.inHand) {
        alias.unit = unit.id();
        alias.failure.reset();
    }
    if (m_terminal.units().size() > known)
        keepFollowing(unit);
    conclude(target);
    target.failure.reset();
    if (m_terminal.units().size() > known)
        emit m_terminal.unitAdded(unit.id());
}

void Crawler::fail(Target& target, Cause cause, const QString& suggestedRange)
{
    conclude(target);
    target.failure = {
        target.address.toString(), cause, causeInWords(cause), target.isSeed, {}, suggestedRange};
}

void Crawler::conclude(Target& target)
{
    m_firstAttempts -= target.failure ? 0 : 1;
    target.inHand = false;
    target.patience.reset();
    if (target.probe)
        m_spentProbes.push_back(std::move(target.probe));
    leavePlace(target);
}

void Crawler::leavePlace(Target& target)
{
    m_placesTaken -= std::exchange(target.holdsPlace, false) ? 1 : 0;
    touch();
}

void Crawler::keepFollowing(Unit& unit)
{
    connect(&unit, &Unit::objectsChanged, this, [this, &unit](const std::vector<ObjectKey>& keys) {
        if (std::ranges::any_of(
                keys, [](const ObjectKey& key) { return key.def && key.def->table == &obj::netPortTable; }))
            follow(unit);
    });
    follow(unit);
}

void Crawler::follow(const Unit& unit)
{
    PartnerClaims& claims = m_claims[unit.id()];
    claims = readClaims(unit, claims);
    const std::size_t limit = m_terminal.options().mostAddresses;
    bool full = false;
    for (const auto& [port, claim] : claims) {
        if (!m_terminal.options().followPartners || !claim.up || !claim.address)
            continue;
        if (m_targets.size() < limit || m_targets.contains(claim.name))
            want(*claim.address, false);
        else
            full = true;
    }
    m_terminal.unit(unit.id())->setProblem(
        "partners",
        full ? tr("Some of its partners were not followed: a crawl tries at most %1 addresses.").arg(limit)
             : QString());
    touch();
}

void Crawler::retryUnreached()
{
    m_topology.reset();
    std::set<QString> named;
    for (const Unreached& unreached : topology().unreached)
        named.insert(unreached.address);
    std::erase_if(m_targets, [&](const auto& entry) {
        return entry.second.failure && !entry.second.inHand && !named.contains(entry.first);
    });
    for (auto& [name, target] : m_targets) {
        const bool mayPass = target.failure && target.failure->cause <= Cause::UnknownHost;
        if (mayPass && !target.inHand && !m_cancelled)
            enqueue(target);
    }
    if (!m_queue.empty())
        touch();
}

const Topology& Crawler::topology() const
{
    if (m_topology)
        return *m_topology;
    std::map<QString, Unreached> unreached;
    for (const auto& [name, target] : m_targets) {
        if (target.isSeed && target.failure)
            unreached.emplace(name, *target.failure);
    }
    std::vector<CableEnd> ends;
    for (const auto& [unit, claims] : m_claims) {
        for (const auto& [port, claim] : claims) {
            if (const UnitId partner = resolve(claim); !partner.isNull()) {
                ends.push_back({{unit, port}, partner, claim.up, claim.barred});
                continue;
            }
            const QString& name = claim.name;
            const Cause cause = claim.identifier ? Cause::NoAddress : Cause::BadAddress;
            const auto target = m_targets.find(name);
            const auto failure = !claim.address              ? Unreached{name, cause, causeInWords(cause)}
                                 : target == m_targets.end() ? std::optional<Unreached>()
                                                             : target->second.failure;
            if (claim.up && failure)
                unreached.try_emplace(name, *failure).first->second.reportedBy.push_back({unit, port});
        }
    }
    m_topology = Topology{joinCables(ends)};
    for (auto& [name, entry] : unreached)
        m_topology->unreached.push_back(std::move(entry));
    return *m_topology;
}

bool Crawler::joinsCablesNowAndThen() const
{
    return progress().isBusy() && progress().found >= usualUnitsAtOnce;
}

void Crawler::announceTopology()
{
    m_announce.stop();
    m_topology.reset();
    if (topology() == m_announced)
        return;
    m_announced = topology();
    emit m_terminal.topologyChanged();
}

/// Everything that follows from a change is done once, in the next turn of the event loop.
void Crawler::touch()
{
    if (!joinsCablesNowAndThen())
        m_topology.reset();
    if (std::exchange(m_turnPosted, true))
        return;
    const auto turn = [this] {
        m_spentProbes.clear();
        startQueued();
        m_turnPosted = false;
        if (!joinsCablesNowAndThen())
            announceTopology();
        else if (!m_announce.isActive())
            m_announce.start(Duration(progress().found / unitsJoinedEachMillisecond));
        emit m_terminal.progressChanged();
    };
    QMetaObject::invokeMethod(this, turn, Qt::QueuedConnection);
}

} // namespace signalbox::network
