#include "model/audio/PeakMeter.h"
#include "model/audio/analysis/Tone.h"
#include "tests/model/reference/Computers.h"

#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using test::Computers;

namespace {

constexpr int linkDown = static_cast<int>(PortState::LinkDown);
constexpr int pointToPoint = static_cast<int>(PortState::PointToPoint);

/// The studio's input 1 is on JACK, and its port 9 listens on 1.
QByteArray studio(const QByteArray& moreTrunks = {})
{
    return R"("objects": {}, "devices": {"1": {"jack": "in"}}, "trunks": {"9": {"listen": "127.0.0.1:1"})" +
           moreTrunks + '}';
}

/// Outputs 1 and 2 are on JACK.
QByteArray mast(const QByteArray& trunks)
{
    return R"("objects": {"aPortDirection.1": 2, "aPortDirection.2": 2},
              "devices": {"1": {"jack": "a"}, "2": {"jack": "b"}}, "trunks": {)" +
           trunks + '}';
}

const QByteArray hub =
    R"("objects": {}, "trunks": {"1": {"call": "127.0.0.1:1"}, "2": {"listen": "127.0.0.1:2"}})";

/// Studio, Hub and Mast in a line; or in a ring, with port 10 of each end joined too.
void startThree(Computers& all, bool ring = false)
{
    all.outside.devices["Studio"].input = test::sineOf(997);
    all.start("Studio", studio(ring ? R"(, "10": {"listen": "127.0.0.1:3"})" : ""), true);
    all.start("Hub", hub, true);
    all.start("Mast",
              mast(R"("9": {"call": "127.0.0.1:2"})" +
                   QByteArray(ring ? R"(, "10": {"call": "127.0.0.1:3"})" : "")),
              true);
    all.clock.advance(300ms);
}

bool mastSounds(Computers& all)
{
    return audio::peakOf(std::span(all.outside.devices["Mast"].played[0]).last(480)) > 0.45F;
}

/// White noise of 24 bits, from which a frame's number can be told.
float numbered(std::size_t channel, std::int64_t frame)
{
    return static_cast<float>((frame * 7919 + static_cast<std::int64_t>(channel)) % 8'000'009) * 0x1p-23F;
}

} // namespace

/// Calls between computers, on the injected clock.
class TrunksTest : public QObject {
    Q_OBJECT

private slots:
    void partnersLearnWhereEachOtherServes()
    {
        Computers all;
        startThree(all);
        const quint16 port = all["Studio"].plant->units()[0].endpoint.port;
        QCOMPARE(all["Hub"].get(0, "nPortState.1"), pointToPoint);
        QCOMPARE(all["Hub"].get(0, "nPortPartnerAddr.1"),
                 QString("0005047f0000010811%1").arg(port, 4, 16, QChar('0')));
        QCOMPARE(all["Hub"].get(0, "trunkAddress.1"), "Calls 127.0.0.1:1");
        QCOMPARE(all["Hub"].get(0, "trunkProblem.1"), "");
        QCOMPARE(all["Hub"].get(0, "trunkRoundTrip.1"), 300);
        QCOMPARE(all["Hub"].get(0, "trunkBuffer.1"), 40);
    }

    void sharedClockIsBitExactAndSoon_data()
    {
        QTest::addColumn<int>("sent");
        QTest::addColumn<int>("played");
        for (const auto& [sent, played] : {std::pair(32, 32), {1024, 1024}, {2048, 64}, {100, 2048}})
            QTest::addRow("%d to %d", sent, played) << sent << played;
    }
    void sharedClockIsBitExactAndSoon()
    {
        QFETCH(int, sent);
        QFETCH(int, played);
        Computers all;
        all.outside.devices["Studio"] = {.period = static_cast<std::size_t>(sent), .input = numbered};
        all.outside.devices["Mast"].period = static_cast<std::size_t>(played);
        all.start("Studio", studio());
        // One end's word is enough, for both of these.
        all.start("Mast", mast(R"("9": {"call": "127.0.0.1:1", "latency": 60, "resample": false})"));
        all.clock.advance(300ms);
        QVERIFY(all.awaitActive("Mast", all.take("Mast", 1, "Studio", 1)));
        all.clock.advance(3s);

        const auto& heard = all.outside.devices["Mast"].played;
        const std::int64_t end = std::ssize(heard[0]);
        std::int64_t delay = 0;
        while (delay < 20'000 && numbered(0, end - 1 - delay) != heard[0].back())
            ++delay;
        QCOMPARE_GE(delay, 60 * 48);
        QCOMPARE_LE(delay, (60 + 15) * 48 + sent + played);
        for (std::int64_t frame = end - 96000; frame < end; ++frame) {
            for (const std::size_t channel : {0U, 1U})
                QVERIFY(heard[channel][static_cast<std::size_t>(frame)] == numbered(channel, frame - delay));
        }
    }

    void farClockIsFollowedAtThisComputersRate()
    {
        Computers all;
        all.outside.devices["Studio"] = {.period = 1024, .partsPerMillion = 100, .input = test::sineOf(997)};
        all.outside.devices["Mast"] = {.rate = 44100, .period = 512};
        all.start("Studio", studio());
        all.start("Mast", mast(R"("9": {"call": "127.0.0.1:1"})"));
        all.clock.advance(300ms);
        QVERIFY(all.awaitActive("Mast", all.take("Mast", 1, "Studio", 1)));
        all.clock.advance(60s);
        const auto tone = audio::analysis::fitTone(
            test::lastSecond(all.outside.devices["Mast"].played[0], 44100), 44100, 997);
        QCOMPARE_LT(std::abs(tone.frequencyHz / 997 - 1.0001), 20e-6);
        QCOMPARE_LT(tone.thdnDb, -110);
        QCOMPARE(all["Mast"].get(0, "aPortFormat.1"), "1.0.62379.2.2.1.3.2.2.24.44100");
        QCOMPARE(all["Mast"].get(0, "aLockedSamplesInserted.1"), 0);
        QCOMPARE(all["Mast"].get(0, "aLockedSamplesDropped.1"), 0);
    }

    void modesShowTheRateAfterResampling()
    {
        Computers all;
        all.outside.devices["Mast"] = {.rate = 44100};
        all.start("Studio", studio());
        all.start("Mast", R"("objects": {"aMixerInputLevel.2.1": 0, "connTxBlockId.1.1": 2},
            "devices": {"1": {"jack": "tx"}}, "trunks": {"9": {"call": "127.0.0.1:1"}})");
        all.clock.advance(300ms);
        QVERIFY(all.awaitActive("Mast", all.take("Mast", 2, "Studio", 1)));
        for (const QString block : {"2", "9"})
            QCOMPARE(all["Mast"].get(0, "mEnabled." + block + ".1.11.1.0.62379.2.2.1.3.2.2.24.44100"), 1);
    }

    void cellsCrossEachTrunkOnce()
    {
        Computers all;
        startThree(all);
        const auto octetsInASecond = [&] {
            all.outside.paths[1].cellOctets = all.outside.paths[2].cellOctets = 0;
            all.clock.advance(1s);
            return std::max(all.outside.paths[1].cellOctets, all.outside.paths[2].cellOctets);
        };
        QCOMPARE(octetsInASecond(), 0);
        const QStringList rows{all.take("Mast", 1, "Studio", 1), all.take("Mast", 2, "Studio", 1)};
        for (const QString& row : rows)
            QVERIFY(all.awaitActive("Mast", row));
        // 8,000 cells of 48 octets, and the headers of their datagrams.
        const std::int64_t octets = octetsInASecond();
        QCOMPARE_GT(octets, 380'000);
        QCOMPARE_LT(octets, 400'000);
        QVERIFY(mastSounds(all));
        QCOMPARE_GT(audio::peakOf(test::lastSecond(all.outside.devices["Mast"].played[2])), 0.45F);
        for (const QString& row : rows)
            all["Mast"].set(0, "udState." + row + "=terminating");
        all.clock.advance(200ms);
        QCOMPARE(octetsInASecond(), 0);
    }

    void messagesAreAcknowledgedAndRepeated()
    {
        Computers all;
        startThree(all);
        all.outside.paths[1].loss = all.outside.paths[2].loss = 0.4;
        for (int round = 0; round < 5; ++round) {
            const QString row = all.take("Mast", 1, "Studio", 1);
            QVERIFY(all.awaitActive("Mast", row, 20s));
            all["Mast"].set(0, "udState." + row + "=terminating");
            QVERIFY(all.clock.advanceUntil([&] { return all["Studio"].column(0, obj::usState).isEmpty(); }));
        }
        // After the frame's kind and number comes the header of Part 5-2, 5.2: FindRoute is type 8.
        const auto& frames = all.outside.paths[1].frames;
        const auto countOf = [&](int header) {
            return std::ranges::count(frames, static_cast<char>(header),
                                      [](const QByteArray& frame) { return frame.at(5); });
        };
        QCOMPARE_GT(countOf(0x08), 5);
        QCOMPARE_GE(countOf(0x88), 5);
        QCOMPARE_GT(all["Hub"].get(0, "trunkUnrepaired.1").toInt(), 0);
        QCOMPARE_GT(all["Hub"].get(0, "trunkLoss.1").toInt(), 100'000);
    }

    void cutInARingIsSurvived()
    {
        Computers all;
        startThree(all, true);
        const QString row = all.take("Mast", 1, "Studio", 1);
        QVERIFY(all.awaitActive("Mast", row));
        QCOMPARE(all["Mast"].get(0, "udNetBlockId." + row), 10);
        all.outside.paths[3].cut = true;
        all.clock.advance(1s);
        QVERIFY(!mastSounds(all));
        QCOMPARE(all["Mast"].get(0, "nPortState.10"), linkDown);
        QCOMPARE(all["Studio"].get(0, "nPortState.10"), linkDown);
        QVERIFY(all["Mast"].get(0, "trunkRoundTrip.10").isUndefined());
        all.clock.advance(1s);
        QVERIFY(mastSounds(all));
        QCOMPARE(all["Mast"].get(0, "udNetBlockId." + row), 9);

        // With both ways cut, it waits for either.
        all.outside.paths[1].cut = true;
        all.clock.advance(20s);
        QVERIFY(!mastSounds(all));
        all.outside.paths[3].cut = false;
        all.clock.advance(2s);
        QVERIFY(mastSounds(all));
    }

    void callReturnsAfterAnyComputerIsKilled()
    {
        Computers all;
        startThree(all);
        QVERIFY(all.awaitActive("Mast", all.take("Mast", 1, "Studio", 1)));
        for (const auto& [name, keys] : {std::pair<QString, QByteArray>("Studio", studio()),
                                         {"Hub", hub},
                                         {"Mast", mast(R"("9": {"call": "127.0.0.1:2"})")}}) {
            all.clock.advance(1s);
            QVERIFY(mastSounds(all));
            all.kill(name);
            all.start(name, keys, true);
            all.clock.advance(500ms);
            QVERIFY2(!mastSounds(all), qPrintable(name));
            all.clock.advance(2s);
            QVERIFY2(mastSounds(all), qPrintable(name));
        }
    }

    void closingATrunkMovesItsCallWithoutAGap()
    {
        Computers all;
        startThree(all, true);
        const QString row = all.take("Mast", 1, "Studio", 1);
        QVERIFY(all.awaitActive("Mast", row));
        all.clock.advance(1s);
        all["Studio"].set(0, "nPortState.10=closing");
        all.clock.advance(1s);
        QCOMPARE(all["Mast"].get(0, "udNetBlockId." + row), 9);
        QCOMPARE(all["Studio"].get(0, "nPortState.10"), static_cast<int>(PortState::Disabled));
        const auto heard = test::lastSecond(all.outside.devices["Mast"].played[0]);
        for (std::size_t start = 0; start < heard.size(); start += 480)
            QCOMPARE_GT(audio::peakOf(heard.subspan(start, 480)), 0.2F);
        all["Studio"].set(0, "nPortState.10=linkDown");
        all.clock.advance(1s);
        QCOMPARE(all["Mast"].get(0, "nPortState.10"), pointToPoint);
    }

    void twoUnitsWithOneIdentifierAreRefused()
    {
        const auto twin = [](const QByteArray& trunks) {
            return R"("objects": {"unitIdentifier.0": "0200000000000077"}, "trunks": {)" + trunks + '}';
        };
        Computers all;
        all.start("One", twin(R"("9": {"listen": "127.0.0.1:1"}, "10": {"listen": "127.0.0.1:5"})"));
        all.start("Hub", hub);
        all.clock.advance(1s);
        all.start("Two", twin(R"("9": {"call": "127.0.0.1:2"}, "10": {"call": "127.0.0.1:5"})"));
        all.clock.advance(10s);
        QCOMPARE(all["One"].get(0, "nPortState.10"), linkDown);
        QCOMPARE(all["One"].get(0, "trunkProblem.10"),
                 "The trunk is refused: both units have the identifier 02-00-00-00-00-00-00-77.");
        QCOMPARE(all.logged("both units").size(), 2);
        QCOMPARE(all["Hub"].get(0, "nPortState.1"), pointToPoint);
        QCOMPARE(all["Hub"].get(0, "nPortState.2"), linkDown);
        QCOMPARE(all["Two"].get(0, "nPortState.9"), linkDown);
        QVERIFY(all["Two"].get(0, "trunkProblem.9").toString().contains("another unit with the identifier"));

        all.kill("One");
        all.clock.advance(2s);
        QCOMPARE(all["Two"].get(0, "nPortState.9"), pointToPoint);
    }

    void withoutStateAnIdentifierIsStillUniqueAndLasting()
    {
        Computers all;
        const QJsonValue first = all.start("Studio", studio()).get(0, "unitIdentifier.0");
        QVERIFY(all.start("Hub", hub).get(0, "unitIdentifier.0") != first);
        const QByteArray alone = R"("objects": {}, "devices": {"1": {"jack": "in"}})";
        QCOMPARE_NE(all.start("One", alone).get(0, "unitIdentifier.0"),
                    all.start("Two", alone).get(0, "unitIdentifier.0"));
        all.kill("Studio");
        QCOMPARE(all.start("Studio", studio()).get(0, "unitIdentifier.0"), first);
    }

    void malformedDatagramsAreLoggedOnceAndCostNothing()
    {
        Computers all;
        startThree(all);
        QVERIFY(all.awaitActive("Mast", all.take("Mast", 1, "Studio", 1)));
        QRandomGenerator random(5);
        for (int count = 0; count < 2000; ++count) {
            QByteArray junk(1 + random.bounded(120), '\0');
            std::ranges::generate(junk, [&] { return static_cast<char>(random.generate()); });
            junk[0] = static_cast<char>(random.bounded(5));
            all.outside.forge(static_cast<quint16>(1 + count % 2), junk);
            all.clock.advance(5ms);
        }
        QCOMPARE(all.logged("malformed"), QStringList({"Studio / Port 9: A malformed datagram was ignored.",
                                                       "Hub / Port 2: A malformed datagram was ignored."}));
        QVERIFY(mastSounds(all));
        QCOMPARE(all["Mast"].get(0, "aLockedSamplesInserted.1"), 0);
    }

    void wireThatIsMadeWhileACallIsDownStays()
    {
        Computers all;
        all.start("Studio", studio());
        test::PlantFixture& unit =
            all.start("Mast", R"("objects": {"aPortDirection.1": 2, "aPortDirection.5": 1},
            "trunks": {"9": {"call": "127.0.0.1:1"}})");
        all.clock.advance(300ms);
        QVERIFY(all.awaitActive("Mast", all.take("Mast", 1, "Studio", 1)));
        all.outside.paths[1].cut = true;
        all.clock.advance(2s);
        QCOMPARE(unit.set(0, "connTxBlockId.1.1=5 connTxBlockOutput.1.1=1"), snmp::ErrorStatus::NoError);
        all.outside.paths[1].cut = false;
        all.clock.advance(5s);
        QCOMPARE(unit.get(0, "nPortState.9"), pointToPoint);
        QCOMPARE(unit.get(0, "connTxBlockId.1.1"), 5);
    }

    void oneDamagedCellNumberCostsNothing()
    {
        Computers all;
        all.start("Far", R"("objects": {"aPortDirection.1": 1}, "signals": {"1": {"sine": 997}},
            "trunks": {"9": {"call": "127.0.0.1:4"}})");
        all.start("Near", mast(R"("9": {"listen": "127.0.0.1:4"})"));
        all.clock.advance(300ms);
        QVERIFY(all.awaitActive("Near", all.take("Near", 1, "Far", 1)));
        all.outside.forge(4, QByteArray::fromHex("03 00000001 400000000000") + QByteArray(48, 0));
        QCOMPARE(all["Near"].peaks(0, 1), QList({-1800, -1800}));
    }

    void sourceThatComesBackWithOtherChannelsIsWaitedFor()
    {
        Computers all;
        const auto restartStudio = [&](const QByteArray& channels) {
            all.kill("Studio");
            all.start("Studio", R"("channels": {"1": )" + channels + "}, " + studio());
            all.clock.advance(3s);
        };
        all.outside.devices["Studio"].input = test::sineOf(997);
        all.start("Studio", studio());
        test::PlantFixture& unit = all.start("Mast", mast(R"("9": {"call": "127.0.0.1:1"})"));
        all.clock.advance(300ms);
        QVERIFY(all.awaitActive("Mast", all.take("Mast", 1, "Studio", 1)));
        // This one names no input, and is wired by hand.
        QVERIFY(all.awaitActive("Mast", all.take("Mast", 0, "Studio", 1)));
        QCOMPARE(unit.set(0, "connTxBlockId.2.1=9 connTxBlockOutput.2.1=2"), snmp::ErrorStatus::NoError);
        for (const QByteArray channels : {"6", "1"}) {
            restartStudio(channels);
            QCOMPARE(unit.get(0, "aPortFormat.2"), "1.0.62379.2.2.1.13");
            QVERIFY(!mastSounds(all));
        }
        restartStudio("2");
        QVERIFY(mastSounds(all));
        QCOMPARE_GT(unit.peaks(0, 2).at(0), -700);
    }

    void routeIsFoundThroughAMeshWithoutAMap()
    {
        // A grid of 6 x 6 switches, with a source and a destination on opposite corners.
        QByteArray units =
            R"({"address": "S", "objects": {"unitIdentifier.0": "0200000000000051", "aPortDirection.1": 1}},
            {"address": "D", "objects": {"aPortDirection.1": 2}, "calls": [{"to": 1, "from": "S", "block": 1, "priority": 255}]})";
        QByteArray links =
            R"({"from": "S", "fromPort": 9, "to": "0"}, {"from": "D", "fromPort": 9, "to": "35"})";
        for (int place = 0; place < 36; ++place) {
            units += QString(R"(, {"address": "%1", "objects": {}})").arg(place).toUtf8();
            for (const auto& [port, next] : {std::pair(1, place % 6 < 5 ? place + 1 : 36), {2, place + 6}}) {
                if (next < 36)
                    links += QString(R"(, {"from": "%1", "fromPort": %2, "to": "%3"})")
                                 .arg(place)
                                 .arg(port)
                                 .arg(next)
                                 .toUtf8();
            }
        }
        test::PlantFixture rig(test::networkOf(units, links), reference::AudioMode::None);
        const auto switchesOnTheRoute = [&] {
            int count = 0;
            for (int unit = 2; unit < 38; ++unit)
                count += static_cast<int>(rig.column(unit, obj::usState).size());
            return count;
        };
        QCOMPARE(switchesOnTheRoute(), 11);
        // Two walls, with their doors at opposite ends, leave only a winding way.
        for (int column = 0; column < 5; ++column) {
            QVERIFY(rig.plant->setCableFaults({2 + 6 + column, {2}}, {.pulled = true}));
            QVERIFY(rig.plant->setCableFaults({2 + 19 + column, {2}}, {.pulled = true}));
        }
        rig.clock.advance(1s);
        QCOMPARE(switchesOnTheRoute(), 21);
    }
};

QTEST_GUILESS_MAIN(TrunksTest)
#include "TrunksTest.moc"
