#include "model/standard/codec/StatusBinding.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/bench/Benches.h"
#include "tests/bench/TimedWindow.h"
#include "tests/support/TableAgent.h"
#include "widgets/meters/WallCanvas.h"

#include <QEventLoop>
#include <QThread>

#include <future>
#include <list>
#include <random>

namespace signalbox::bench {
namespace {

constexpr int meteredUnits = 128;
constexpr std::uint32_t portsInUnit = 16;

/// Sends pages of random stereo levels at the rate that it is asked for. Real audio for this many ports
/// would need both cores.
class RestlessUnit final : public test::TableAgent {
public:
    RestlessUnit(Clock& clock, int number)
        : m_random(static_cast<unsigned>(number)), m_pace(clock, [this] { broadcast(); })
    {
        using namespace standard;
        const auto hold = [this](const Assignment& object) {
            values[*oidOf(object.key, Layout::None)] = object.value;
        };
        hold(obj::unitName().to(QString("Stage box %1").arg(number)));
        hold(obj::afmFormat(1).to(standardRoot() + snmp::Oid{2, 2, 1, 3, 2, 2, 24, 48000}));
        for (std::uint32_t port = 1; port <= portsInUnit; ++port)
            hold(obj::aPortDirection(BlockId{port}).to(Direction::Input));
    }

    std::optional<snmp::SetRefusal> check(const snmp::Bindings&, const snmp::Requester&) override
    {
        return std::nullopt;
    }

    void apply(const snmp::Bindings& bindings, const snmp::Requester& requester) override
    {
        const auto subscription = standard::status::Subscription::fromOid(bindings.front().oid);
        const std::int64_t rate = bindings.front().value.number().value_or(0);
        if (!subscription || rate <= 0)
            return m_pace.stop();
        m_subscriber = {{requester.from.address, subscription->udpPort}, requester.community};
        m_pace.repeat(Duration(60'000 / rate));
    }

private:
    void broadcast()
    {
        const auto level = [this] {
            return standard::Level{std::uniform_int_distribution(-6000, -300)(m_random)};
        };
        std::vector<standard::StatusPage> pages;
        for (std::uint32_t port = 1; port <= portsInUnit; ++port)
            pages.emplace_back(standard::PortPage{{port}, 1, {level(), level()}});
        for (snmp::Bindings& message : standard::status::packPages(pages, m_subscriber.community.size()))
            responder().notify(*this, m_subscriber, ++m_sent, standard::oidOf(standard::PageGroup::Ports),
                               std::move(message));
    }

    std::minstd_rand m_random;
    Timer m_pace;
    snmp::Requester m_subscriber;
    std::uint32_t m_sent = 0;
};

/// Runs the units on a thread of their own.
class RestlessPlant {
public:
    RestlessPlant()
    {
        std::promise<QStringList> listening;
        auto ready = listening.get_future();
        m_thread.reset(QThread::create([listening = std::move(listening)]() mutable {
            QEventLoop loop;
            SystemClock clock;
            std::list<RestlessUnit> units;
            QStringList opened;
            for (int number = 1; number <= meteredUnits; ++number)
                opened << units.emplace_back(clock, number).endpoint().toString();
            listening.set_value(opened);
            loop.exec();
        }));
        m_thread->start();
        addresses = ready.get();
    }
    ~RestlessPlant()
    {
        m_thread->quit();
        m_thread->wait();
    }
    Q_DISABLE_COPY_MOVE(RestlessPlant)

    QStringList addresses;

private:
    std::unique_ptr<QThread> m_thread;
};

class PaintCounter final : public QObject {
public:
    int paints = 0;

private:
    bool eventFilter(QObject*, QEvent* event) override
    {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

} // namespace

void measureMeters(Report& report)
{
    constexpr int meters = meteredUnits * portsInUnit;
    constexpr std::chrono::seconds span{8};
    const RestlessPlant plant;
    TimedWindow window(plant.addresses);
    window.awaitCrawl(meteredUnits);
    auto& wall = window.find<widgets::WallCanvas>();
    wall.setTileSize(widgets::WallSize::Dense);
    window.timeToOpen("meters");
    TimedWindow::runFor(Duration(2000));
    require(wall.tilesOnScreen().size() == meters, "Some meters are not on screen.");

    PaintCounter counter;
    wall.viewport()->installEventFilter(&counter);
    int pages = 0;
    for (const network::Unit* unit : window.terminal().units())
        QObject::connect(unit, &network::Unit::levelsArrived, &counter, [&pages] { ++pages; });
    window.frames.clear();
    const Stopwatch watch;
    TimedWindow::runFor(span);
    report.atLeast("2,048 stereo meters, pages taken for each", pages / watch.seconds() / meters, "a second",
                   24.5);
    report.atLeast("  frames", counter.paints / watch.seconds(), "a second", 24.5);
    report.atMost("  painting, 95th percentile", percentile(window.frames, 95), "ms a frame", 4);
    report.note("    median", percentile(window.frames, 50), "ms a frame");
    window.keepPicture("meters");

    window.timeToOpen("alarms");
    counter.paints = 0;
    TimedWindow::runFor(Duration(2000));
    report.atMost("  frames painted while hidden", counter.paints, "", 0);
}

} // namespace signalbox::bench
