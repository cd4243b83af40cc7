#include "model/site/Disk.h"
#include "tests/bench/Benches.h"
#include "widgets/theme/Theme.h"

#include <QApplication>
#include <QFile>
#include <QTemporaryDir>

#include <cstdio>

namespace {

/// The time for which a virtual machine's cores have wanted to run while its host ran others.
double stolenSeconds()
{
    QFile times("/proc/stat");
    return times.open(QIODevice::ReadOnly)
               ? times.readLine().simplified().split(' ').value(8).toDouble() / 100
               : 0;
}

} // namespace

/// Runs the measurements that are named, or all.
/// It exits with 1 if a target is missed, and 2 if it cannot tell.
int main(int argc, char** argv)
{
    using namespace signalbox::bench;
    // The crawls come first: a child's peak memory is never reported as less than its parent's.
    const std::vector<std::pair<QString, void (*)(Report&)>> benches{
        {"crawl", measureCrawl},   {"large", measureLargeCrawl}, {"watch", measureWatching},
        {"meters", measureMeters}, {"views", measureViews},      {"loop", measureEventLoop},
        {"fader", measureFader},   {"launch", measureLaunch},    {"audio", measureCrosspoint},
        {"trunk", measureTrunks}};

    // Neither this nor the programs that it starts may touch the user's settings, journals or keychain.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("SIGNALBOX_KEYCHAIN", "off");
    qputenv("LC_ALL", "C.UTF-8");
    const QApplication application(argc, argv);
    signalbox::widgets::theme::apply(signalbox::widgets::theme::Scheme::Dark);

    QStringList known;
    for (const auto& [name, measure] : benches)
        known << name;
    const QStringList wanted = QApplication::arguments().mid(1);
    Report report;
    try {
        for (const QString& name : wanted)
            require(known.contains(name), "Choose from: " + known.join(' '));
        for (const auto& [name, measure] : benches) {
            if (!wanted.isEmpty() && !wanted.contains(name))
                continue;
            const Stopwatch watch;
            const double stolenBefore = stolenSeconds();
            measure(report);
            if (const double stolen = 100 * (stolenSeconds() - stolenBefore) / watch.seconds(); stolen > 3)
                report.note("  (distrust these: the host took away", stolen, "% of a core)");
        }
    } catch (const std::exception& failure) {
        std::fprintf(stderr, "signalbox_bench: %s\n", failure.what());
        return 2;
    }
    signalbox::site::waitForDisk();
    return report.missed() > 0 ? 1 : 0;
}
