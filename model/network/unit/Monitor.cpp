#include "model/network/unit/Monitor.h"

#include "model/network/unit/Hardware.h"
#include "model/network/unit/PollingLoad.h"
#include "model/network/unit/Unit.h"
#include "model/standard/objects/Catalogue.h"

#include <QCoreApplication>

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;
using namespace std::chrono_literals;
using snmp::Reply;

/// With the default three attempts of a second each, a loss shows within 4.5 s.
constexpr Duration pulsePeriod = 1500ms;
/// Pages alone do not keep a unit online for longer than this: its values would stand still.
constexpr int mostSilentPulses = 3;
constexpr Duration watchedPeriod = 800ms;
constexpr Duration shortestFullPeriod = 1500ms;
/// Status reports bring most changes, and a hardware unit has a small processor.
constexpr Duration fullPeriodWithReports = 10s;
constexpr Duration shortestRoutingPeriod = 1000ms;
/// A unit rests three times as long as its last walk took.
constexpr int restFactor = 3;

struct MonitorText {
    Q_DECLARE_TR_FUNCTIONS(MonitorText)
};

} // namespace

Monitor::Monitor(Unit& unit, const std::size_t& networkObjects)
    : m_unit(unit),
      m_networkObjects(networkObjects),
      m_pulse(unit.clock(), [this] { pulse(); }),
      m_full{{standardRoot()},
             [this] { return fullPeriod(); },
             Timer(unit.clock(), [this] { run(m_full, 0, m_unit.clock().now()); })},
      m_routing{{networkRoot(), *entryOid(obj::connectorTable, Layout::None)},
                [this] { return routingPeriod(); },
                Timer(unit.clock(), [this] { run(m_routing, 0, m_unit.clock().now()); })},
      m_private(unit.clock(), [this] { readPrivateObjects(); })
{
    // Units that are found together are not polled together.
    const auto spread = [&](Duration period) {
        return period / 2 + period * (unit.id().value * 37 % 64) / 128;
    };
    m_pulse.start(0ms);
    m_full.timer.start(spread(fullPeriod()));
    m_routing.timer.start(spread(routingPeriod()));
    m_private.start(isLargeNetwork(networkObjects) ? spread(routingPeriod()) : 0ms);
    connect(&unit, &Unit::restarted, this, &Monitor::recover);
    connect(&unit, &Unit::interestGrew, this, [this] {
        if (m_unit.areObjectsWatched() && !m_full.running)
            m_full.timer.start(0ms);
    });
}

Duration Monitor::paced(Duration delay) const
{
    return isLargeNetwork(m_networkObjects) && !m_unit.areObjectsWatched() ? inStep(m_unit.clock(), delay)
                                                                           : delay;
}

Duration Monitor::fullPeriod() const
{
    if (m_unit.areObjectsWatched())
        return std::max(watchedPeriod, timeToPoll(m_unit.objects().size()));
    return std::max(speaksFlexilink(m_unit) ? fullPeriodWithReports : shortestFullPeriod,
                    timeToPoll(m_networkObjects));
}

Duration Monitor::routingPeriod() const
{
    if (m_unit.areObjectsWatched())
        return watchedPeriod;
    return std::max(shortestRoutingPeriod, timeToPoll(m_networkObjects) / 4);
}

void Monitor::pulse()
{
    // In a large network, a unit's pages show that it is there, and a restart ends them.
    const Instant now = m_unit.clock().now();
    const auto heard = m_unit.session().lastHeard();
    const auto seen = m_unit.upTimeSeen();
    if (m_unit.metering() == Metering::Live && !m_unit.areObjectsWatched() && m_silentPulses == 0 &&
        !m_unit.isOutOfDate() && heard > now - pulsePeriod && seen > now - routingPeriod())
        return m_pulse.start(paced(*heard + pulsePeriod - now));
    m_unit.read({obj::unitUpTime()}, snmp::Priority::Read,
                [this, asked = m_unit.clock().now()](const Reply& reply) { takePulse(reply, asked); });
}

void Monitor::takePulse(const Reply& reply, Instant asked)
{
    m_pulse.start(pulsePeriod);
    // Anything that came while the last attempts were out shows that the unit is there.
    const auto heard = m_unit.session().lastHeard();
    const bool silent = reply.outcome == Reply::Outcome::NoAnswer;
    m_silentPulses = silent ? m_silentPulses + 1 : 0;
    if (silent &&
        (m_silentPulses >= mostSilentPulses || !(heard > asked + (m_unit.clock().now() - asked) / 3)))
        m_unit.setOnline(false);
    m_unit.setProblem("credential", reply.denial);
    if (reply.outcome == Reply::Outcome::Denied)
        m_unit.setOnline(false);
    if (!reply.isDone())
        return;

    nameSlowness();
    if (m_unit.isOutOfDate() || !m_unit.isOnline())
        recover();
}

void Monitor::nameSlowness()
{
    const Duration roundTrip = m_unit.session().roundTrip();
    if (roundTrip > 1s)
        m_unit.setProblem("slow",
                          MonitorText::tr("The unit takes over a second to answer, so its values lag."));
    else if (roundTrip < 500ms)
        m_unit.setProblem("slow", {});
}

/// A unit that has none is asked once, and again when it has been away.
void Monitor::readPrivateObjects()
{
    if (!mayHavePrivateObjects(m_unit) || !m_unit.isOnline() || std::exchange(m_readingPrivate, true))
        return;
    m_unit.walk(privateObjectsRoot(), snmp::Priority::Background, [this](const Reply& reply) {
        m_readingPrivate = false;
        if (!reply.isDone() || !reply.bindings.empty())
            m_private.start(shortestRoutingPeriod);
    });
}

void Monitor::recover()
{
    if (std::exchange(m_recovering, true))
        return;
    // The unit counts as online only once its values are its present ones.
    m_unit.refresh([this](const Reply& reply) {
        m_recovering = false;
        if (reply.isDone() && m_unit.isOutOfDate())
            recover();
        else if (reply.isDone())
            m_unit.setOnline(true);
        readPrivateObjects();
    });
}

void Monitor::run(Survey& survey, std::size_t root, Instant began)
{
    const bool redundant = &survey == &m_routing && fullPeriod() < 2 * routingPeriod();
    survey.running = m_unit.isOnline() && !redundant && root < survey.roots.size();
    if (survey.running) {
        m_unit.walk(survey.roots[root], snmp::Priority::Background,
                    [this, &survey, root, began](const Reply& reply) {
                        m_silentPulses = reply.isDone() ? 0 : m_silentPulses;
                        // Time spent waiting for a silent unit says nothing about its speed.
                        run(survey, reply.isDone() ? root + 1 : survey.roots.size(),
                            reply.isDone() ? began : m_unit.clock().now());
                    });
        return;
    }
    const Duration taken = m_unit.clock().now() - began;
    survey.timer.start(paced(std::max(survey.period() - taken, taken * restFactor)));
}

} // namespace signalbox::network
