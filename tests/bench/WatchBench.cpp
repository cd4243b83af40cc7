#include "app/window/Screenshot.h"
#include "tests/bench/Benches.h"
#include "tests/bench/Child.h"
#include "tests/bench/TimedWindow.h"
#include "widgets/diagram/DiagramCanvas.h"
#include "widgets/diagram/DiagramProjection.h"
#include "widgets/map/MapCanvas.h"

#include <QDir>
#include <QTemporaryDir>

#include <thread>

namespace signalbox::bench {
namespace {

using namespace std::chrono_literals;

/// No status page carries a port's name, so a new one has the longest way to the screen.
double slowestChange(TimedWindow& window, const QString& address)
{
    window.context().select(window.terminal().unitAt(address)->id());
    window.timeToOpen("unit");
    const widgets::BlockCard* card = window.find<widgets::DiagramCanvas>().blockCard(
        widgets::DiagramProjection::keyOf(standard::BlockId{10}));
    require(card != nullptr, "The port has no card.");
    Samples seconds;
    for (int change = 0; change < 12; ++change) {
        TimedWindow::runFor(Duration(change * 70));
        const QString name = QString("Name %1").arg(change);
        QProcess writer;
        const Stopwatch watch;
        writer.start("snmpset",
                     {"-v2c", "-c", "supervisor", "-m", "", address, "1.0.62379.2.1.1.1.1.5.10", "s", name});
        TimedWindow::runUntil([&] { return card->face().name == name; }, "the new name");
        seconds.push_back(watch.seconds());
        writer.waitForFinished();
    }
    return percentile(seconds, 100);
}

double secondsToShowAllLost(TimedWindow& window, const ServedPlant& plant)
{
    window.timeToOpen("map");
    TimedWindow::runFor(2s);
    const auto& map = window.find<widgets::MapCanvas>();
    const Stopwatch watch;
    plant.freeze();
    const auto showsLost = [&map](const auto& card) { return map.unitCard(card.first)->face().absent; };
    TimedWindow::runUntil([&] { return std::ranges::all_of(map.cards(), showsLost); }, "the loss");
    const double seconds = watch.seconds();
    window.keepPicture("map-lost");
    return seconds;
}

} // namespace

void measureWatching(Report& report)
{
    const ServedPlant plant({"--synthetic", "1000"});
    {
        const Child window(test::builtProgram("signalbox"),
                           {plant.addresses.first(), "--size", "1920x1080", "--view", "map"});
        std::this_thread::sleep_for(15s);
        // Long enough for every unit to be read in full.
        report.atMost("Watching 1,000 units, idle", window.loadOver(55s), "% of a core", 15);
        report.atMost("  peak memory", window.peakMegabytes(), "MB", 300);
    }
    TimedWindow window({plant.addresses.first()});
    window.awaitCrawl(plant.addresses.size());
    TimedWindow::runFor(3s);
    report.atMost("  a change to a unit on screen shows, slowest of 12",
                  slowestChange(window, plant.addresses.at(1)), "s", 1);
    report.atMost("  all fall silent, and the last shows as lost", secondsToShowAllLost(window, plant), "s",
                  5);
}

void measureLaunch(Report& report)
{
    // --screenshot waits until every unit has sent levels, then for a fixed time, and then opens its file.
    Samples seconds;
    for (int run = 0; run < 5; ++run) {
        const QTemporaryDir folder;
        const Stopwatch watch;
        Child demo(test::builtProgram("signalbox"),
                   {"--demo", "--view", "meters", "--screenshot", folder.filePath("demo.png")});
        while (QDir(folder.path()).isEmpty() && watch.seconds() < 30)
            std::this_thread::sleep_for(5ms);
        seconds.push_back(watch.seconds() - std::chrono::duration<double>(app::Screenshot::settling).count());
        require(demo.process().waitForFinished() && demo.process().exitCode() == 0, "The demo failed.");
    }
    report.atMost("Launch to a live, metered demo", percentile(seconds, 50), "s", 1);
    for (const QString view : {"map", "unit", "meters"}) {
        const Child demo(test::builtProgram("signalbox"), {"--demo", "--size", "1920x1080", "--view", view});
        std::this_thread::sleep_for(2s);
        report.atMost(QString("  then, in the %1 view").arg(view), demo.loadOver(8s), "% of a core", 25);
    }
}

} // namespace signalbox::bench
