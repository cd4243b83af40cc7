#include "tests/bench/Benches.h"
#include "tests/bench/Child.h"
#include "tests/support/Paths.h"

#include <QFile>
#include <QTemporaryDir>

namespace signalbox::bench {
namespace {

constexpr int crawlRuns = 5;

qsizetype linesHolding(const QString& path, QByteArrayView text)
{
    QFile file(path);
    require(file.open(QIODevice::ReadOnly), path + " cannot be read.");
    qsizetype count = 0;
    while (!file.atEnd())
        count += file.readLine().contains(text) ? 1 : 0;
    return count;
}

/// The median of several crawls, each of which must find every unit and nothing amiss.
Cost costOfCrawl(const ServedPlant& plant, int runs)
{
    const QTemporaryDir folder;
    const QString output = folder.filePath("network.json");
    Samples seconds;
    Samples megabytes;
    for (int run = 0; run < runs; ++run) {
        const Cost cost = runChild(
            {test::builtProgram("signalboxctl"), "crawl", plant.addresses.first(), "--json"}, output);
        require(linesHolding(output, "\"unitUpTime.0\"") == plant.addresses.size(),
                "The crawl missed units.");
        require(linesHolding(output, "Only part") == 0, "The crawl missed objects.");
        seconds.push_back(cost.seconds);
        megabytes.push_back(cost.peakMegabytes);
    }
    return {percentile(seconds, 50), percentile(megabytes, 50)};
}

double secondsForNetSnmp(const ServedPlant& plant, Report& report)
{
    const QTemporaryDir folder;
    QFile list(folder.filePath("addresses"));
    require(list.open(QIODevice::WriteOnly) && list.write(plant.addresses.join('\n').toUtf8()) > 0 &&
                list.flush(),
            "The addresses cannot be written.");
    const QString output = folder.filePath("walks");
    // Without MIB files and with numeric output, which is Net-SNMP at its quickest.
    const QStringList command =
        QStringList{"xargs", "-a", list.fileName()} +
        QString("-P8 -I{} snmpbulkwalk -v2c -c public -Cr40 -m  -On {} 1.0.62379").split(' ');
    Samples seconds;
    for (int run = 0; run < 3; ++run)
        seconds.push_back(runChild(command, output).seconds);
    report.note(
        "Objects in a unit, on average",
        static_cast<double>(linesHolding(output, " = ")) / static_cast<double>(plant.addresses.size()), "");
    return percentile(seconds, 50);
}

} // namespace

void measureCrawl(Report& report)
{
    ServedPlant near({"--synthetic", "1000"});
    const double ours = costOfCrawl(near, crawlRuns).seconds;
    const double theirs = secondsForNetSnmp(near, report);
    near.stop();
    report.note("xargs -P8 snmpbulkwalk, 1,000 units", theirs, "s");
    report.note("crawl --json, 1,000 units", ours, "s");
    report.atLeast("  speed against xargs", theirs / ours, "times", 4);

    ServedPlant far({"--synthetic", "1000", "--delay", "20"});
    const double delayed = costOfCrawl(far, crawlRuns).seconds;
    report.note("crawl --json, 1,000 units, 20 ms of round trip", delayed, "s");
    report.atMost("  time against no delay", delayed / ours, "times", 2);
    const int outstanding = far.stop().section(':', -1).toInt();
    require(outstanding > 0, "The plant did not say how many requests were outstanding.");
    report.atMost("  most requests outstanding to a unit", outstanding, "", 4);
}

void measureLargeCrawl(Report& report)
{
    const ServedPlant thousand({"--synthetic", "1000"});
    const ServedPlant tenThousand({"--synthetic", "10000"});
    // Turn about, since a shared machine's speed drifts.
    std::vector<std::pair<Cost, Cost>> rounds(3);
    for (auto& [small, large] : rounds) {
        small = costOfCrawl(thousand, 3);
        large = costOfCrawl(tenThousand, 1);
    }
    std::ranges::sort(rounds, {},
                      [](const auto& round) { return round.second.seconds / round.first.seconds; });
    const auto [small, large] = rounds[1];
    report.note("crawl --json, 10,000 units", large.seconds, "s");
    report.atMost("  time against 1,000", large.seconds / small.seconds, "times", 12);
    report.note("  peak memory", large.peakMegabytes, "MB");
    report.atMost("  memory against 1,000", large.peakMegabytes / small.peakMegabytes, "times", 12);
}

} // namespace signalbox::bench
