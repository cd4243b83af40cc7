#include "app/common/Demo.h"
#include "app/common/PlantHost.h"
#include "model/audio/sources/Signal.h"
#include "model/network/Terminal.h"
#include "model/site/journal/Journal.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/TestNetwork.h"

#include <QTemporaryDir>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;

namespace {

constexpr int patience = 120'000;

} // namespace

/// Keeps our own threads busy at once. It says most in the preset "thread", under ThreadSanitizer.
class ThreadsTest : public QObject {
    Q_OBJECT

private slots:
    void theTerminalThePlantAndTheAudioThreadWorkTogether()
    {
        const NetworkFile file = test::networkFile("tests/data/triangle.json");
        const auto host = app::PlantHost::start(file, {.audio = reference::AudioMode::RealTime}).value();
        SystemClock clock;
        network::Terminal terminal(clock, {.session = {.timeout = std::chrono::seconds(30)}});
        app::connectToPlant(terminal, file, host->firstUnits());
        QVERIFY(QTest::qWaitFor([&] { return terminal.units().size() == 5; }, patience));
        network::Unit& transmitter = *terminal.unitAt(host->firstUnits().at(1).endpoint.toString());
        const network::Interest interest = transmitter.watchLevels();
        const auto hears = [&](int decibels) {
            return QTest::qWaitFor(
                [&] {
                    const network::PortLevels* levels = transmitter.levels({1});
                    return levels && qRound(levels->peaks.at(0).decibels()) == decibels;
                },
                patience);
        };

        std::shared_ptr<audio::Tap> tap;
        host->call([](reference::Plant& plant) { return plant.tap(1, {{1}}).value(); },
                   [&tap](const std::shared_ptr<audio::Tap>& made) { tap = made; });
        for (const auto& [source, decibels] : {std::pair{BlockId{1}, -18}, {BlockId{2}, -30}}) {
            bool taken = false;
            terminal.calls().take({{transmitter.id(), {{1}, 1}}, {network::UnitId{1}, source}}, nullptr,
                                  [&taken](const network::RouteOutcome& outcome) { taken = outcome.done; });
            QVERIFY(QTest::qWaitFor([&] { return taken && tap; }, patience));
            QVERIFY(hears(decibels));
            std::vector<std::vector<float>> samples;
            QVERIFY(tap->read(samples) > 0);
        }

        bool edited = false;
        host->call(
            [](reference::Plant& plant) {
                const auto mixer = plant.addBlock(0, {});
                return mixer && plant.removeBlock(0, *mixer) && plant.restart(4) &&
                       plant.inject(0, {2}, audio::makeSource({audio::Signal::Kind::Sine}, {}));
            },
            [&edited](bool done) { edited = done; });
        QVERIFY(hears(0));
        QVERIFY(QTest::qWaitFor([&] { return edited; }, patience));
    }

    void theJournalIsWrittenAndSearchedAtOnce()
    {
        const QTemporaryDir folder;
        test::ManualClock clock;
        site::Journal journal(clock);
        journal.open(folder.filePath("journal.sqlite"));
        std::vector<std::size_t> counts;
        for (int entry = 1; entry <= 50; ++entry) {
            journal.add({.time = clock.wallTime(), .unit = "Desk", .subject = QString::number(entry)});
            journal.search({.words = "desk"}, this,
                           [&counts](const auto& found) { counts.push_back(found.value().size()); });
            QCoreApplication::processEvents();
        }
        QVERIFY(QTest::qWaitFor([&] { return counts.size() == 50; }, patience));
        QCOMPARE(counts.front(), 1U);
        QCOMPARE(counts.back(), 50U);
    }
};

QTEST_GUILESS_MAIN(ThreadsTest)
#include "ThreadsTest.moc"
