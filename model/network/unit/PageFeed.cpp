#include "model/network/unit/PageFeed.h"

#include "model/network/unit/Hardware.h"
#include "model/network/unit/PageValues.h"
#include "model/network/unit/PollingLoad.h"
#include "model/network/unit/Unit.h"
#include "model/standard/codec/StatusBinding.h"
#include "model/standard/objects/Catalogue.h"

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;
using namespace std::chrono_literals;

struct PageFeedText {
    Q_DECLARE_TR_FUNCTIONS(PageFeedText)
};

constexpr Duration renewal = status::lease / 3;
/// Still leaves time to try again before the lease ends.
constexpr Duration sparingRenewal = status::lease * 3 / 5;
constexpr Duration retryAfterRefusal = 60s;
/// How long a flood or a malformed page stays among the unit's problems.
constexpr Duration oddityMemory = 60s;
/// Quick enough for a fade to be seen moving.
constexpr int watchedBlockRate = 300;
/// For the settings of units that nobody is looking at, in a large network.
constexpr int sparingRate = 6;
/// Past this, a unit's block pages are too long to send more often than the default.
constexpr std::size_t mostObjectsForQuickPages = 5000;

/// Compares sysUpTime values, which wrap. A step back of over a minute is a restart, and not a late page.
bool isJustBefore(std::uint32_t time, std::optional<std::uint32_t> other)
{
    return other && *other != time && *other - time < 6000;
}

bool mayCarryAlarm(PageGroup group, const ObjectStore& objects)
{
    if (group == PageGroup::Blocks)
        return !objects.column(obj::aConverterError).empty();
    return std::ranges::any_of(objects.column(obj::alaStatus), [&objects](const auto& row) {
        return objects.get(obj::alaEnabled.inRow(row.first.index)) != false;
    });
}

std::optional<PageGroup> groupReporting(BlockKind kind)
{
    if (kind == BlockKind::Unknown || kind == BlockKind::NetworkPort)
        return std::nullopt;
    return kind == BlockKind::Port         ? PageGroup::Ports
           : kind == BlockKind::LevelAlarm ? PageGroup::Alarms
                                           : PageGroup::Blocks;
}

} // namespace

PageFeed::PageFeed(Unit& unit, int fastRate, const std::size_t& networkObjects)
    : m_unit(unit),
      m_fastRate(fastRate),
      m_networkObjects(networkObjects),
      m_groups{{{PageGroup::Ports}, {PageGroup::Blocks}, {PageGroup::Alarms}}},
      m_review(unit.clock(), [this] { review(); })
{
    connect(&unit, &Unit::notified, this, &PageFeed::takePages);
    connect(&unit, &Unit::interestGrew, this, [this] { m_review.start(0ms); });
    connect(&unit, &Unit::objectsChanged, this, [this](const std::vector<ObjectKey>& keys) {
        // Up-time changes with every read, and no page carries it.
        if (!m_isTaking &&
            std::ranges::any_of(keys, [](const ObjectKey& key) { return !key.is(obj::unitUpTime); }))
            m_taken.clear();
    });
    connect(&unit, &Unit::restarted, this, &PageFeed::startAfresh);
    connect(&unit, &Unit::statusChanged, this, [this] {
        if (!std::exchange(m_wasOnline, m_unit.isOnline()) && m_unit.isOnline())
            startAfresh();
    });
    m_review.start(0ms);
}

PageFeed::~PageFeed()
{
    snmp::Bindings endings;
    for (const Group& group : m_groups) {
        if (group.rate > 0)
            endings.push_back(subscription(group, 0));
    }
    if (!endings.empty() && m_unit.isOnline() && !speaksFlexilink(m_unit))
        m_unit.session().set(endings, {.priority = snmp::Priority::Write, .repeatable = false},
                             [](const snmp::Reply&) {});
}

void PageFeed::startAfresh()
{
    m_taken.clear();
    for (Group& group : m_groups) {
        group.renewAt = {};
        group.newestPage.reset();
    }
    m_levelsDueBy.reset();
    m_review.start(0ms);
}

void PageFeed::review()
{
    m_review.start(isSparing() ? inStep(m_unit.clock(), 1950ms) : Duration(1s));
    nameOddities();
    if (!m_unit.isOnline() || speaksFlexilink(m_unit))
        return;
    const Instant now = m_unit.clock().now();
    if (m_levelsDueBy && now > *m_levelsDueBy) {
        m_unit.setMetering(Metering::Stale);
        m_unit.setProblem("pages",
                          PageFeedText::tr("The unit's status pages do not arrive. A firewall may be "
                                           "blocking UDP port %1 on this computer.")
                              .arg(m_unit.session().notificationPort()));
    }
    for (Group& group : m_groups) {
        const int rate = wantedRate(group.group);
        const bool due = now >= group.renewAt || (rate != group.rate && !group.refused);
        // One at a time: a Set that waits behind another would hold up the poll that finds a lost unit.
        if (due && std::ranges::none_of(m_groups, &Group::asking) && (rate > 0 || group.rate > 0))
            subscribe(group, rate);
    }
}

void PageFeed::nameOddities()
{
    const Instant recently = m_unit.clock().now() - oddityMemory;
    m_unit.setProblem(
        "flood", m_unit.session().disorder().lastFlood > recently
                     ? PageFeedText::tr(
                           "The unit sends far more status pages than were asked for, and some are dropped.")
                     : QString());
    if (m_lastMalformed && m_lastMalformed < recently) {
        m_lastMalformed.reset();
        m_unit.setProblem("malformed page", {});
    }
}

bool PageFeed::isSparing() const
{
    return !m_unit.areObjectsWatched() && isLargeNetwork(m_networkObjects);
}

int PageFeed::wantedRate(PageGroup group) const
{
    const auto reportsHere = [group](const auto& block) {
        return groupReporting(block.second.kind) == group;
    };
    if (std::ranges::none_of(m_unit.structure().blocks, reportsHere))
        return 0;
    if (group == PageGroup::Ports)
        return m_unit.areLevelsWatched() ? m_fastRate : defaultPageRate;
    if (isSparing() && !mayCarryAlarm(group, m_unit.objects()))
        return sparingRate;
    const bool quick = m_unit.areObjectsWatched() && m_unit.objects().size() <= mostObjectsForQuickPages;
    return quick ? watchedBlockRate : defaultPageRate;
}

snmp::Binding PageFeed::subscription(const Group& group, int rate) const
{
    return {status::Subscription{group.group, m_unit.session().notificationPort()}.toOid(),
            snmp::Value(rate)};
}

void PageFeed::subscribe(Group& group, int rate)
{
    group.asking = true;
    if (group.group == PageGroup::Ports)
        m_taken.clear(); // Now and then, in case a page crossed a read-back and was passed over.
    m_unit.session().set({subscription(group, rate)}, {}, [this, &group, rate](const snmp::Reply& reply) {
        // Some agents answer a Set of an unknown object with an exception in place of an error.
        const bool granted =
            reply.isDone() && !reply.bindings.empty() && reply.bindings.front().value.exists();
        const bool silent = !reply.isDone() && reply.outcome != snmp::Reply::Outcome::Refused;
        const Instant now = m_unit.clock().now();
        group.asking = false;
        m_review.start(0ms);
        group.refused = !granted;
        group.renewAt = now + (granted  ? (isSparing() ? sparingRenewal : renewal)
                               : silent ? renewal / 2
                                        : retryAfterRefusal);
        if (!silent)
            group.rate = granted ? rate : 0;
        if (group.group != PageGroup::Ports || !m_unit.isOnline())
            return;
        if (group.rate == 0) {
            m_levelsDueBy.reset();
            m_unit.setMetering(Metering::None);
        } else if (!m_levelsDueBy) {
            m_levelsDueBy = now + 3s + Duration(1min) / group.rate;
        }
    });
}

void PageFeed::takePages(const snmp::Notification& notification)
{
    const auto pageGroup = pageGroupFromOid(notification.trap);
    Group* group = pageGroup ? &*std::ranges::find(m_groups, *pageGroup, &Group::group) : nullptr;
    if (!group || (group->rate == 0 && !group->asking && !group->refused) || !m_unit.isOnline() ||
        isJustBefore(notification.upTime, group->newestPage))
        return;
    group->newestPage = notification.upTime;
    const auto lastRead = m_unit.lastReadAt();
    const bool olderThanRead = lastRead == notification.upTime || isJustBefore(notification.upTime, lastRead);

    Assignments values;
    for (const snmp::Binding& binding : notification.bindings) {
        if (!status::carriesPage(binding))
            continue;
        auto page = status::unpackPage(*pageGroup, binding);
        if (!page) {
            if (!std::exchange(m_lastMalformed, m_unit.clock().now()))
                m_unit.setProblem("malformed page",
                                  PageFeedText::tr("A status page could not be read. %1").arg(page.error()));
            continue;
        }
        if (!olderThanRead && !repeatsValues(*pageGroup, binding, *page)) {
            PageValues reported = valuesIn(*page, m_unit.objects());
            std::ranges::move(reported.values, std::back_inserter(values));
            if (reported.hasUnknownFormat) {
                m_taken.clear();
                rereadFormatMap();
            }
        }
        if (auto* port = std::get_if<PortPage>(&*page))
            m_unit.takePeaks(port->block, std::move(port->peaks));
    }
    m_isTaking = true;
    m_unit.takeReported(values);
    m_isTaking = false;
    if (pageGroup == PageGroup::Ports) {
        m_levelsDueBy = m_unit.clock().now() + 4s + Duration(1min) / std::max(group->rate, 1);
        m_unit.setProblem(QStringLiteral("pages"), {});
    }
}

bool PageFeed::repeatsValues(PageGroup group, const snmp::Binding& binding, const StatusPage& page)
{
    // Without the unit's clock, the picture passes over pages for a while after a write.
    if (!isSparing() || !m_unit.lastReadAt()) {
        m_taken.clear();
        return false;
    }
    const auto* port = std::get_if<PortPage>(&page);
    const std::size_t digest = port ? port->formatNumber : qHash(*binding.value.octets());
    const auto [taken, isNew] = m_taken.try_emplace({group, pageNumberOf(page), blockOf(page)});
    return std::exchange(taken->second, digest) == digest && !isNew;
}

void PageFeed::rereadFormatMap()
{
    if (m_unit.clock().now() - m_formatMapReadAt < 2s)
        return;
    m_formatMapReadAt = m_unit.clock().now();
    m_unit.walk(standardRoot() + snmp::Oid{2, 4}, snmp::Priority::Background);
}

} // namespace signalbox::network
