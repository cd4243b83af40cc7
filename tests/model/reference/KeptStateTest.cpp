#include "model/standard/JsonFile.h"
#include "tests/model/reference/Computers.h"
#include "tests/support/FullDisk.h"
#include "tests/support/Paths.h"

#include <QDir>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using test::Computers;

namespace {

const QByteArray source =
    R"("objects": {"unitIdentifier.0": "0200000000000051", "aPortDirection.1": 1, "aPortDirection.2": 1},
    "signals": {"1": {"sine": 997}, "2": {"sine": 440}}, "trunks": {"9": {"listen": "127.0.0.1:1"}})";

QByteArray desk(const QByteArray& jackName = "tx", const QByteArray& moreObjects = {})
{
    return R"("objects": {"aMixerInputLevel.3.1": -600, "aPortDirection.1": 2, "aPortDirection.2": 2, "aPortDirection.4": 2)" +
           moreObjects + R"(}, "devices": {"1": {"jack": ")" + jackName +
           R"("}}, "trunks": {"9": {"call": "127.0.0.1:1"}})";
}

QByteArray stateOf(const Computers& all)
{
    return readFile(all.folder.filePath("Desk/state.json")).value_or(QByteArray());
}

/// The writing itself is on another thread, and takes real time.
bool comesTrue(Computers& all, const std::function<bool()>& condition)
{
    return QTest::qWaitFor(
        [&] {
            all.clock.advance(250ms);
            return condition();
        },
        60'000);
}

} // namespace

class KeptStateTest : public QObject {
    Q_OBJECT

private slots:
    void keptValuesWinButDevicesComeFromTheFile()
    {
        Computers all;
        const QJsonValue identifier = all.start("Desk", desk(), true).get(0, "unitIdentifier.0");
        QVERIFY(all.start("Other", R"("objects": {})", true).get(0, "unitIdentifier.0") != identifier);
        all["Desk"].set(
            0, "aMixerInputLevel.3.1=-20dB connTxBlockId.1.1=3 nPortState.9=disabled aPortName.1=Mast");
        // The clock moves no further, so the change is written within this second or not at all.
        all.clock.advance(1s);
        QTRY_VERIFY_WITH_TIMEOUT(stateOf(all).contains("Mast"), 60'000);
        all.kill("Desk");

        test::PlantFixture& again = all.start("Desk", desk("air", R"(, "aLimiterThreshold.8": -300)"), true);
        QCOMPARE(again.get(0, "unitIdentifier.0"), identifier);
        QCOMPARE(again.get(0, "aMixerInputLevel.3.1"), -2000);
        QCOMPARE(again.get(0, "connTxBlockId.1.1"), 3);
        QCOMPARE(again.get(0, "nPortState.9"), static_cast<int>(PortState::Disabled));
        QCOMPARE(again.get(0, "aLimiterThreshold.8"), -300);
        QCOMPARE(again.get(0, "deviceName.1"), "JACK Desk:air");
    }

    void onlyRememberedCallsReturnWithAllTheirWires()
    {
        Computers all;
        all.start("Source", source);
        all.start("Desk", desk(), true);
        all.clock.advance(300ms);
        const QString remembered = all.take("Desk", 1, "Source", 1);
        const QString plain = all.take("Desk", 2, "Source", 2, {});
        const QString cleared = all.take("Desk", 3, "Source", 2, "udRemembered=true udDestBlockInput=1");
        QVERIFY(all.awaitActive("Desk", cleared));
        all["Desk"].set(0, "udState." + cleared + "=terminating");
        const int output = all["Desk"].get(0, "udNetBlockOutput." + remembered).toInt();
        QCOMPARE(all["Desk"].set(0, QString("connTxBlockId.4.1=9 connTxBlockOutput.4.1=%1").arg(output)),
                 snmp::ErrorStatus::NoError);

        // The second restart is while the call is still waiting for its source.
        all.kill("Source");
        for (const QString name : {"First", "Second"}) {
            all.clock.advance(2s);
            all["Desk"].set(0, "unitLocation.0=" + name);
            QVERIFY(comesTrue(all, [&] { return stateOf(all).contains(name.toUtf8()); }));
            all.kill("Desk");
            all.start("Desk", desk(), true);
        }
        all.start("Source", source);
        QVERIFY(all.awaitActive("Desk", remembered));
        QCOMPARE(all["Desk"].column(0, obj::udState).keys(), QStringList{remembered});
        QCOMPARE(all["Desk"].peaks(0, 4), QList({-1800, -1800}));
        QCOMPARE(all["Desk"].get(0, "connTxBlockId.1.1"), 9);
        QCOMPARE(all["Desk"].get(0, "connTxBlockId.2.1"), 0);
    }

    void aUnitAtRestWritesNothing()
    {
        Computers all;
        all.start("Desk", desk("tx", R"(, "alaType.8": 1)"), true);
        QVERIFY(QFile::remove(all.folder.filePath("Desk/state.json")));
        all.clock.advance(60s);
        all.kill("Desk");
        QCOMPARE(QDir(all.folder.filePath("Desk")).entryList(QDir::Files), QStringList());
    }

#ifdef Q_OS_UNIX
    void fullDiskIsReportedAndLosesNothing()
    {
        Computers all;
        test::PlantFixture& unit = all.start("Desk", desk(), true);
        const QByteArray before = stateOf(all);
        QCOMPARE(unit.get(0, "stateProblem.0"), "");
        bool complained = false;
        {
            const test::FullDisk full;
            unit.set(0, "aPortName.1=Mast");
            complained = comesTrue(all, [&] { return unit.get(0, "stateProblem.0") != ""; });
        }
        QVERIFY(complained);
        QVERIFY(stateOf(all) == before || stateOf(all).contains("Mast"));
        QVERIFY(comesTrue(all, [&] { return unit.get(0, "stateProblem.0") == ""; }));
        QVERIFY(stateOf(all).contains("Mast"));
        QCOMPARE(all.logged("kept").size(), 2);
    }
#endif

    void stateThatCannotBeUsedIsLeftAlone()
    {
        Computers all;
        const auto refusal = [&] {
            const auto plant = reference::Plant::create(test::networkOf('{' + desk() + '}'), all.clock,
                                                        {.stateFolder = all.folder.filePath("Desk")});
            return plant ? QString() : plant.error().message;
        };
        all.start("Desk", desk(), true);
        QVERIFY(refusal().startsWith("Another program is keeping its state in"));
        all.kill("Desk");
        const QByteArray torn = stateOf(all).left(200);
        QVERIFY(writeFile(all.folder.filePath("Desk/state.json"), torn));
        QVERIFY(refusal().endsWith("Mend it, or move it away to start afresh."));
        QCOMPARE(stateOf(all), torn);
    }

    void nothingThatIsLeftBehindKeepsAUnitOffAir()
    {
        Computers all;
        test::PlantFixture& unit = all.start("Desk", desk(), true);
        const snmp::Binding latin1{unit.oidOf(0, obj::aPortName({1})), snmp::Value(QByteArray(200, '\xE9'))};
        QCOMPARE(unit.set(0, {latin1}, Privilege::Supervisor).error, snmp::ErrorStatus::WrongLength);
        all.kill("Desk");
        QVERIFY(writeFile(all.folder.filePath("Desk/lock"), ""));
        QCOMPARE(all.start("Desk", desk(), true).get(0, "unitName.0"), "Desk");
    }

    void fileSetsADevicesDirectionAndHearsWhatIsOverridden()
    {
        Computers all;
        const auto start = [&](const QByteArray& objects) -> test::PlantFixture& {
            all.kill("Desk");
            return all.start("Desk", R"("devices": {"4": {"jack": "tx"}}, "objects": {)" + objects + '}',
                             true);
        };
        QCOMPARE(start(R"("aLimiterThreshold.2": -100, "connTxBlockId.2.1": 4)").get(0, "aPortDirection.4"),
                 1);
        test::PlantFixture& unit = start(R"("aLimiterThreshold.2": -300, "connTxBlockId.4.1": 2)");
        QCOMPARE(unit.get(0, "aPortDirection.4"), 2);
        QCOMPARE(unit.get(0, "connTxBlockId.4.1"), 2);
        QCOMPARE(unit.get(0, "connTxBlockId.2.1"), 0);
        QCOMPARE(all.logged("kept"), QStringList{"What is kept wins over the file for: aLimiterThreshold.2"});
    }

    void countOfBootsRisesThoughTheCalendarDoesNot()
    {
        Computers all;
        const auto boots = [&] { return parseJsonObject(stateOf(all))->value("units")[0]["boots"].toInt(); };
        all.start("Desk", desk(), true);
        const int first = boots();
        all.kill("Desk");
        all.start("Desk", desk(), true);
        QCOMPARE(boots(), first + 1);
    }

    void firstVersionOpensWhole()
    {
        Computers all;
        QVERIFY(QDir(all.folder.path()).mkdir("Desk"));
        QVERIFY(
            QFile::copy(test::sourcePath("tests/data/state-1.json"), all.folder.filePath("Desk/state.json")));
        all.start("Source", source);
        test::PlantFixture& unit = all.start("Desk", desk(), true);
        all.clock.advance(2s);
        QCOMPARE(unit.get(0, "unitIdentifier.0"), "02a1b2c3d4e5f607");
        QCOMPARE(unit.get(0, "aMixerInputLevel.3.1"), -1200);
        QCOMPARE(unit.peaks(0, 4), QList({-1800, -1800}));
    }
};

QTEST_GUILESS_MAIN(KeptStateTest)
#include "KeptStateTest.moc"
