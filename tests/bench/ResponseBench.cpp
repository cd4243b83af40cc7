#include "model/network/Changes.h"
#include "tests/bench/Benches.h"
#include "tests/bench/Child.h"
#include "tests/bench/TimedWindow.h"
#include "widgets/controls/Fader.h"

#include <QKeyEvent>
#include <QTimer>

#include <random>

namespace signalbox::bench {
namespace {

constexpr int crawlsWatched = 5;

/// The longest time in which a timer of a millisecond did not fire, from now until the crawl has been shown.
double longestHoldInCrawl(TimedWindow& window, qsizetype units)
{
    double longest = 0;
    Stopwatch sinceTick;
    QTimer tick;
    tick.setTimerType(Qt::PreciseTimer);
    QObject::connect(&tick, &QTimer::timeout, &tick,
                     [&] { longest = std::max(longest, std::exchange(sinceTick, {}).milliseconds()); });
    tick.start(1);
    window.awaitCrawl(units);
    TimedWindow::runFor(Duration(1500));
    return longest;
}

/// Steps a fader at random moments while the crawl lasts. Each move is timed from when it was due, so the
/// wait for a busy event loop counts.
void moveFaderInCrawl(TimedWindow& window, qsizetype units, Samples& confirmations, Samples& fromKey)
{
    constexpr standard::BlockId firstMixer{30};
    TimedWindow::runUntil([&] { return window.window().isShowingNetwork(); }, "the first unit");
    window.context().select(window.terminal().units().front()->id(), firstMixer);
    window.timeToOpen("unit");
    auto& fader = window.find<widgets::Fader>();

    std::minstd_rand random(static_cast<unsigned>(confirmations.size() + 1));
    Stopwatch sincePlanned;
    Stopwatch sinceKey;
    QTimer next;
    next.setTimerType(Qt::PreciseTimer);
    next.setSingleShot(true);
    const auto plan = [&] {
        sincePlanned = {};
        next.start(std::uniform_int_distribution(5, 25)(random));
    };
    QObject::connect(&next, &QTimer::timeout, &next, [&] {
        sinceKey = {};
        QKeyEvent key(QEvent::KeyPress, confirmations.size() % 2 == 0 ? Qt::Key_Down : Qt::Key_Up,
                      Qt::NoModifier);
        QCoreApplication::sendEvent(&fader, &key);
    });
    bool allConfirmed = true;
    QObject::connect(&window.terminal().changes(), &network::Changes::ended, &next,
                     [&](const network::Outcome& outcome) {
                         allConfirmed = allConfirmed && outcome.isConfirmed();
                         fromKey.push_back(sinceKey.milliseconds());
                         confirmations.push_back(sincePlanned.milliseconds() - next.interval());
                         plan();
                     });
    plan();
    window.awaitCrawl(units);
    require(allConfirmed, "A move was not confirmed.");
}

} // namespace

void measureEventLoop(Report& report)
{
    const ServedPlant plant({"--synthetic", "1000"});
    for (const QString view : {"map", "routing", "meters"}) {
        Samples holds;
        for (int run = 0; run < (view == "map" ? crawlsWatched : 1); ++run) {
            TimedWindow window({plant.addresses.first()});
            window.window().workspace()->showView(view);
            holds.push_back(longestHoldInCrawl(window, plant.addresses.size()));
        }
        report.atMost(QString("Longest hold of the event loop in a crawl, %1 view").arg(view),
                      percentile(holds, 100), "ms", 50);
    }
}

void measureFader(Report& report)
{
    const ServedPlant plant({"--synthetic", "1000"});
    Samples confirmations;
    Samples fromKey;
    for (int run = 0; run < crawlsWatched; ++run) {
        TimedWindow window({plant.addresses.at(1)});
        moveFaderInCrawl(window, plant.addresses.size(), confirmations, fromKey);
    }
    require(confirmations.size() >= 100, "Too few moves were made.");
    report.atMost("Fader move to confirmed value in a crawl, 99th percentile", percentile(confirmations, 99),
                  "ms", 10);
    report.note("    median", percentile(confirmations, 50), "ms");
    report.note("    99th percentile from when the window takes the key", percentile(fromKey, 99), "ms");
    report.note("    moves", static_cast<double>(confirmations.size()), "");
}

} // namespace signalbox::bench
