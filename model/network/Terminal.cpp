#include "model/network/Terminal.h"

#include "model/network/calls/Calls.h"
#include "model/network/calls/HardwareCalls.h"
#include "model/network/crawl/Crawler.h"
#include "model/network/unit/Monitor.h"
#include "model/network/unit/PageFeed.h"
#include "model/network/unit/ReportFeed.h"
#include "model/standard/objects/GeneralObjects.h"
#include "snmp/Client.h"

namespace signalbox::network {

using namespace standard;

namespace {

QString serialNumberOf(const Unit& unit)
{
    return unit.objects().get(obj::unitSerialNumber()).value_or(QString());
}

} // namespace

struct Terminal::Member {
    std::unique_ptr<Unit> unit;
    std::unique_ptr<Monitor> monitor;
    std::unique_ptr<PageFeed> pages;
    std::unique_ptr<ReportFeed> reports;
};

Terminal::Terminal(Clock& clock, TerminalOptions options)
    : m_clock(clock),
      m_options(std::move(options)),
      m_client(std::make_unique<snmp::Client>(clock)),
      m_changes(*this),
      m_crawler(std::make_unique<Crawler>(*this)),
      m_calls(std::make_unique<Calls>(*this))
{
    connect(&m_access, &Access::credentialsChanged, this, &Terminal::renewCredentials);
}

Terminal::~Terminal() = default;

Result<void> Terminal::addSeed(const QString& address)
{
    return UnitAddress::parse(address).map([this](const UnitAddress& seed) { m_crawler->addSeed(seed); });
}

Result<void> Terminal::widenScope(const QString& range)
{
    return m_crawler->widenScope(range);
}

const Scope& Terminal::scope() const
{
    return m_crawler->scope();
}

QStringList Terminal::seeds() const
{
    return m_crawler->seeds();
}

void Terminal::restore(const NetworkFile& picture, Duration age)
{
    m_crawler->restore(picture, age);
}

std::optional<snmp::Credential> Terminal::writeCredential(UnitId unit) const
{
    const auto role = m_access.role();
    auto credential = role && role != Privilege::Listener
                          ? m_access.credentialFor(*role, overriddenAddresses(unit))
                          : std::nullopt;
    if (credential)
        credential->level = static_cast<int>(*role);
    return credential;
}

QStringList Terminal::overriddenAddresses(UnitId unit) const
{
    QStringList addresses;
    for (const auto& [address, credentials] : m_access.overrides()) {
        if (const Unit* there = unitAt(address); there && there->id() == unit)
            addresses << address;
    }
    return addresses;
}

snmp::SessionOptions Terminal::sessionOptions(const QStringList& addresses) const
{
    snmp::SessionOptions options = m_options.session;
    options.credential = m_access.credentialFor(Privilege::Listener, addresses).value_or(options.credential);
    return options;
}

void Terminal::renewCredentials()
{
    for (Unit* each : m_unitList) {
        each->session().setCredential(sessionOptions(overriddenAddresses(each->id())).credential);
        each->setProblem("credential", {});
    }
    if (!progress().cancelled)
        resumeCrawl();
}

void Terminal::cancelCrawl()
{
    m_crawler->cancel();
}

void Terminal::resumeCrawl()
{
    m_crawler->resume();
}

CrawlProgress Terminal::progress() const
{
    return m_crawler->progress();
}

const Topology& Terminal::topology() const
{
    return m_crawler->topology();
}

Unit* Terminal::unit(UnitId id) const
{
    const auto position = static_cast<std::size_t>(id.value) - 1;
    return position < m_unitList.size() ? m_unitList[position] : nullptr;
}

Unit* Terminal::unitAt(const QString& address) const
{
    const auto parsed = UnitAddress::parse(address);
    return parsed ? unit(m_crawler->unitAt(*parsed)) : nullptr;
}

Unit* Terminal::unitWith(Eui64 identifier) const
{
    const auto [first, last] = m_byIdentifier.equal_range(identifier);
    const auto found = std::find_if(
        first, last, [&](const auto& entry) { return entry.second->identifier() == identifier; });
    return found == last ? nullptr : found->second;
}

Unit* Terminal::partnerOf(BlockRef port) const
{
    return unit(m_crawler->partnerOf(port));
}

NetworkFile Terminal::snapshot() const
{
    NetworkFile file = snapshotWithoutObjects();
    for (std::size_t position = 0; position < m_unitList.size(); ++position) {
        ObjectStore& kept = file.units[position].objects = m_unitList[position]->objects();
        // What a unit says of its trunks and devices is true only of that computer, and only now.
        for (const ObjectDef* def : obj::privateObjects) {
            for (const auto& [key, value] : m_unitList[position]->objects().column(*def))
                kept.erase(key);
        }
    }
    return file;
}

QByteArray Terminal::toJson() const
{
    return snapshotWithoutObjects().toJson(
        [this](std::size_t position) -> const ObjectStore& { return m_unitList[position]->objects(); });
}

NetworkFile Terminal::snapshotWithoutObjects() const
{
    NetworkFile file;
    for (const Unit* each : m_unitList)
        file.units.push_back(
            {each->address(), each->layout(), {}, each->problems(), hardwareKeysOf(*this, *each)});
    for (const Cable& cable : topology().cables) {
        if (cable.up)
            file.links.push_back({unit(cable.from.unit)->address(), cable.from.block,
                                  unit(cable.to)->address(), cable.toPort});
    }
    for (const Unreached& partner : topology().unreached)
        file.unreached.push_back({partner.address, partner.reason});
    return file;
}

Unit* Terminal::twinOf(const Unit& found) const
{
    const auto agree = [&](const Unit& known, const auto& object) {
        return known.objects().get(object()) == found.objects().get(object());
    };
    if (const auto identifier = found.identifier()) {
        // Units that were copied from one image can share an identifier. Their names tell them apart.
        Unit* known = unitWith(*identifier);
        return known && (!known->isOnline() || agree(*known, obj::unitName)) ? known : nullptr;
    }
    const auto [first, last] = m_bySerialNumber.equal_range(serialNumberOf(found));
    const auto known = std::find_if(first, last, [&](const Unit* each) {
        return agree(*each, obj::unitSerialNumber) && agree(*each, obj::unitProductName) &&
               agree(*each, obj::unitName);
    });
    return known == last ? nullptr : *known;
}

Unit& Terminal::adopt(std::unique_ptr<Unit>& found, Unit* atSameAddress)
{
    if (atSameAddress)
        return *atSameAddress;
    if (Unit* known = twinOf(*found)) {
        if (!known->isOnline())
            known->moveTo(*found);
        return *known;
    }
    return enrol(std::move(found));
}

Unit& Terminal::enrol(std::unique_ptr<Unit> found)
{
    Unit& added = *found;
    m_unitList.push_back(&added);
    const UnitId id{static_cast<int>(m_unitList.size())};
    added.setId(id);
    m_objectCount += added.objects().size();
    if (const auto identifier = added.identifier()) {
        if (const Unit* other = unitWith(*identifier))
            added.setProblem(
                "identifier",
                tr("%1 has the same identifier, so calls may reach the wrong one.").arg(other->name()));
        m_byIdentifier.emplace(*identifier, &added);
    }
    const auto noteSerialNumber = [this, &added] {
        if (const QString number = serialNumberOf(added);
            !number.isEmpty() && !m_bySerialNumber.contains(number, &added))
            m_bySerialNumber.insert(number, &added);
    };
    noteSerialNumber();
    connect(&added, &Unit::objectsChanged, this,
            [this, id, &added, noteSerialNumber](const std::vector<ObjectKey>& keys) {
                if (std::ranges::find(keys, obj::unitSerialNumber()) != keys.end())
                    noteSerialNumber();
                if (const auto identifier = added.identifier(); identifier && !unitWith(*identifier))
                    m_byIdentifier.emplace(*identifier, &added);
                emit unitChanged(id);
            });
    connect(&added, &Unit::statusChanged, this, [this, id] { emit unitChanged(id); });
    m_members.push_back(
        {std::move(found), m_options.monitor ? std::make_unique<Monitor>(added, m_objectCount) : nullptr,
         m_options.subscribe ? std::make_unique<PageFeed>(added, m_options.fastPageRate, m_objectCount)
                             : nullptr,
         std::make_unique<ReportFeed>(added, m_options.subscribe)});
    return added;
}

} // namespace signalbox::network
