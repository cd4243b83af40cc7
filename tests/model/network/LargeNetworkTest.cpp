#include "model/network/unit/Monitor.h"
#include "model/network/unit/PageFeed.h"
#include "model/reference/file/Synthetic.h"
#include "model/standard/codec/StatusPage.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/TestNetwork.h"

#include <QSignalSpy>
#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;

namespace {

const TerminalOptions readOnce{.monitor = false, .subscribe = false};

/// One desk, watched at the pace of a network that has that many objects.
struct DeskAmong : test::TestNetwork {
    explicit DeskAmong(std::size_t objects)
        : TestNetwork(reference::syntheticNetwork(2), readOnce, reference::AudioMode::None),
          networkObjects(objects)
    {
        QObject::connect(&desk, &Unit::notified, &monitor, [this](const snmp::Notification& notification) {
            ++messages[pageGroupFromOid(notification.trap).value()];
        });
        clock.advance(3s);
        messages.clear();
    }

    int upTimeReadsIn(Duration span)
    {
        std::set<Instant> reads;
        for (Duration passed{0}; passed < span; passed += 500ms) {
            clock.advance(500ms);
            reads.insert(desk.upTimeSeen().value());
        }
        return static_cast<int>(reads.size()) - 1;
    }

    std::size_t networkObjects;
    Unit& desk = unit("Desk 1.1");
    Monitor monitor{desk, networkObjects};
    PageFeed feed{desk, 1500, networkObjects};
    std::map<PageGroup, int> messages;
};

constexpr std::size_t aThousandUnits = 500'000;

} // namespace

class LargeNetworkTest : public QObject {
    Q_OBJECT

private slots:
    void unitsOffScreenAreAskedLessButLevelsAndAlarmsStillComeEachSecond()
    {
        DeskAmong few(1000);
        QVERIFY(few.upTimeReadsIn(30s) >= 19);
        QCOMPARE(few.messages[PageGroup::Blocks], 30);

        DeskAmong many(aThousandUnits);
        const int reads = many.upTimeReadsIn(30s);
        QVERIFY(reads >= 2 && reads <= 3);
        QCOMPARE(many.messages[PageGroup::Blocks], 3);
        QCOMPARE(many.messages[PageGroup::Alarms], 30);
        QCOMPARE(many.messages[PageGroup::Ports], few.messages[PageGroup::Ports]);

        const Interest onScreen = many.desk.watchObjects();
        many.clock.advance(2s);
        many.messages.clear();
        QVERIFY(many.upTimeReadsIn(6s) >= 3);
        QCOMPARE(many.messages[PageGroup::Blocks], 30);
    }

    void alarmPagesSlowDownOnlyWhileEveryAlarmIsDisabled()
    {
        DeskAmong many(aThousandUnits);
        for (const bool enabled : {false, true}) {
            QVERIFY(many.write(many.desk, {obj::alaEnabled(BlockId{50}).to(enabled)}).isConfirmed());
            many.clock.advance(3s);
            many.messages.clear();
            many.clock.advance(20s);
            QCOMPARE(many.messages[PageGroup::Alarms], enabled ? 20 : 2);
        }
    }

    void aPageThatRepeatsStillPutsThePictureRight()
    {
        DeskAmong many(aThousandUnits);
        const auto threshold = obj::alaThreshold(BlockId{51});
        const auto format = obj::aPortFormat(BlockId{10});
        const auto held = std::pair(many.desk.objects().get(threshold), many.desk.objects().get(format));
        // As a slow walk would leave it, after a change that has since been taken back.
        many.desk.takeUnasked({{many.desk.oidOf(threshold).value(), snmp::Value(-123)},
                               {many.desk.oidOf(format).value(), snmp::Value(snmp::Oid{1, 3})}});
        QCOMPARE(many.desk.objects().get(threshold), Level{-123});
        many.clock.advance(2100ms);
        QCOMPARE(std::pair(many.desk.objects().get(threshold), many.desk.objects().get(format)), held);
    }

    void aLossOrARestartStillShowsWithinFiveSeconds_data()
    {
        QTest::addColumn<int>("milliseconds");
        for (const int moment : {0, 150, 990, 4321})
            QTest::addRow("after %d ms", moment) << moment;
    }

    void aLossOrARestartStillShowsWithinFiveSeconds()
    {
        QFETCH(int, milliseconds);
        DeskAmong many(aThousandUnits);
        const reference::UnitId id = many.plantUnit("Desk 1.1");
        many.clock.advance(20s + Duration(milliseconds));
        const QSignalSpy restarts(&many.desk, &Unit::restarted);
        QVERIFY(many.plant->restart(id));
        QVERIFY(many.clock.advanceUntil([&] { return restarts.size() == 1; }, 5s));

        many.clock.advance(5s + Duration(milliseconds));
        QCOMPARE(many.desk.metering(), Metering::Live);
        QVERIFY(many.plant->setRunning(id, false));
        QVERIFY(many.clock.advanceUntil([&] { return !many.desk.isOnline(); }, 4700ms));
    }

    void aDistantPlantIsReadWholeWithFewRequestsToEachUnit()
    {
        constexpr int units = 80;
        test::ManualClock clock;
        const auto plant = reference::Plant::create(reference::syntheticNetwork(units), clock,
                                                    {.audio = reference::AudioMode::None, .delay = 20ms});
        Terminal terminal(clock, readOnce);
        std::size_t announcedCables = 0;
        connect(&terminal, &Terminal::topologyChanged, this,
                [&] { announcedCables = terminal.topology().cables.size(); });
        QVERIFY(terminal.addSeed((*plant)->units().front().endpoint.toString()));
        QVERIFY(clock.advanceUntil([&] { return !terminal.progress().isBusy(); }));
        QCOMPARE(terminal.units().size(), units);
        QCOMPARE(announcedCables, units - 1 + 2); // A tree, and two rings.
        QCOMPARE(terminal.units().back()->session().roundTrip(), 20ms);
        QVERIFY((*plant)->mostOutstanding() < 4);

        Unit& desk = *terminal.units().back();
        int ended = 0;
        for (const snmp::Priority priority : {snmp::Priority::Background, snmp::Priority::Write}) {
            for (int request = 0; request < 10; ++request)
                desk.read({obj::unitName()}, priority, [&ended](const snmp::Reply&) { ++ended; });
        }
        QVERIFY(clock.advanceUntil([&] { return ended == 20; }));
        QCOMPARE((*plant)->mostOutstanding(), 4);
    }

    void theSyntheticPlantAveragesAboutFiveHundredObjects()
    {
        const test::TestNetwork house(reference::syntheticNetwork(24), readOnce, reference::AudioMode::None);
        std::size_t objects = 0;
        for (const Unit* unit : house.terminal->units())
            objects += unit->objects().size();
        QVERIFY(objects / 24 >= 480 && objects / 24 <= 520);
    }
};

QTEST_GUILESS_MAIN(LargeNetworkTest)
#include "LargeNetworkTest.moc"
