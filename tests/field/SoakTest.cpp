#include "tests/field/OddUnit.h"

#include <QDir>
#include <QTest>

#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
extern "C" std::size_t __sanitizer_get_current_allocated_bytes();
#elif defined(__GLIBC__)
#include <malloc.h>
#endif

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;

namespace {

/// 0 where the platform does not say.
std::int64_t heapInUse()
{
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
    return static_cast<std::int64_t>(__sanitizer_get_current_allocated_bytes());
#elif defined(__GLIBC__)
    // Each thread's cache of freed blocks counts as in use. Filling it makes it count the same every time.
    for (std::size_t size = 24; size <= 1032; size += 16)
        const std::vector<std::vector<char>> blocks(8, std::vector<char>(size));
    return static_cast<std::int64_t>(mallinfo2().uordblks + mallinfo2().hblkhd);
#else
    return 0;
#endif
}

qsizetype openDescriptors()
{
    return QDir("/dev/fd").entryList(QDir::AllEntries | QDir::System).size();
}

/// Five units with a watching terminal, and something going wrong every quarter of an hour.
class Day : public test::TestNetwork {
public:
    Day() : TestNetwork(test::networkFile("tests/data/triangle.json"), {}, reference::AudioMode::None) {}

    void liveQuarterHour(int quarter)
    {
        const Instant end = clock.now() + 15min;
        const int victim = static_cast<int>(m_random() % 5);
        const reference::PortAddress cable = plant->cables().at(m_random() % plant->cables().size()).from;
        const auto oneOrTwo = [this] { return BlockId{static_cast<std::uint32_t>(m_random() % 2 + 1)}; };
        const InputRef output{unit("Transmitter").id(), {oneOrTwo(), 1}};
        takes +=
            take({output, {unit("Studio").id(), oneOrTwo()}, {.remembered = quarter % 2 == 0}}).done ? 1 : 0;
        write(unit("Studio"), {obj::aPortName({1}).to(QString("Take %1").arg(quarter))});

        if (quarter % 3 == 0)
            plant->setRunning(victim, false);
        else if (quarter % 3 == 1)
            plant->setCableFaults(cable, {.pulled = true});
        else
            plant->restart(victim);
        clock.advance(quarter % 3 == 0 ? 5s : 2s);
        plant->setRunning(victim, true);
        plant->setCableFaults(cable, {});
        clock.advance(3s);
        if (quarter % 5 == 0)
            clear(output);

        // Polling through every quiet second takes a hundred times as long, so that is done on request.
        if (qEnvironmentVariableIsSet("SIGNALBOX_UNBROKEN_SOAK"))
            clock.advance(end - 3s - clock.now());
        else
            clock.leap(end - 3s - clock.now());
        clock.advance(3s);
    }

    /// Against what a terminal without a past reads from the units.
    QString differenceFromTheUnits()
    {
        clock.advance(4s);
        const auto fresh = openTerminal({.monitor = false, .subscribe = false});
        if (fresh->units().size() != 5 || terminal->units().size() != 5)
            return "A unit is missing, or is listed twice.";
        for (const Unit* read : fresh->units()) {
            const Unit& watched = unit(read->name());
            const QString difference =
                test::firstDifference(test::steadyValues(watched), test::steadyValues(*read));
            if (!watched.isOnline() || !difference.isEmpty() || !watched.problems().isEmpty())
                return read->name() + ": " + difference + watched.problems().join(' ');
        }
        return fresh->calls().list().size() == terminal->calls().list().size() ? "" : "The calls differ.";
    }

    /// With no calls, and without the log of signalling, which grows until it reaches its own limit.
    std::int64_t memoryAtRest()
    {
        for (const std::uint32_t port : {1, 2})
            clear({unit("Transmitter").id(), {{port}, 1}});
        clock.advance(2s);
        clock.leap(6min);
        clock.advance(2s);
        clock.leap(2min);
        clock.advance(2s);
        std::int64_t log = 0;
        for (const reference::SignallingRecord& record : plant->signallingLog())
            log += std::int64_t{sizeof record} + record.octets.capacity() + 32;
        return heapInUse() - log;
    }

    int takes = 0;

private:
    std::mt19937 m_random{24};
};

} // namespace

class SoakTest : public QObject {
    Q_OBJECT

private slots:
    void aDayOfRestartsPulledCablesAndTakes()
    {
        Day day;
        int restarts = 0;
        for (const Unit* unit : day.terminal->units())
            connect(unit, &Unit::restarted, [&restarts] { ++restarts; });
        const Instant start = day.clock.now();
        std::int64_t memory = 0;
        qsizetype descriptors = 0;
        for (int quarter = 1; quarter <= 96; ++quarter) {
            day.liveQuarterHour(quarter);
            if (quarter % 8 == 0)
                QCOMPARE(day.differenceFromTheUnits(), "");
            if (quarter == 16) {
                memory = day.memoryAtRest();
                descriptors = openDescriptors();
            }
        }
        const std::int64_t growth = day.memoryAtRest() - memory;
        qInfo("%d takes, %d restarts; the heap grew by %lld of %lld octets.", day.takes, restarts,
              static_cast<long long>(growth), static_cast<long long>(memory));
        QVERIFY(day.clock.now() - start >= 24h);
        QCOMPARE(day.takes, 96);
        QCOMPARE(restarts, 64);
        QCOMPARE(openDescriptors(), descriptors);
        QVERIFY(growth < 32 << 10);
    }
};

QTEST_GUILESS_MAIN(SoakTest)
#include "SoakTest.moc"
