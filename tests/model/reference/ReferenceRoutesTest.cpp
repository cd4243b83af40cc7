#include "model/audio/PeakMeter.h"
#include "model/audio/blocks/SampleCoding.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/codec/Signalling.h"
#include "tests/model/reference/RingFixture.h"
#include "tests/support/Process.h"

#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using enum snmp::ErrorStatus;
using reference::AudioMode;
using test::RingFixture;
using enum RingFixture::Place;
using Call = RingFixture::Call;

namespace {

/// Records the studio's noise and what output 1 of a destination gives out.
struct Comparison {
    Comparison(RingFixture& rig, int destination)
        : sent(rig.plant->tap(Studio, {{1}}, 3).value()), heard(rig.plant->tap(destination, {{1}}, 3).value())
    {
    }

    /// The number of frames so far that are not those sent `latency` frames before, rounded to `bits`.
    int differences(std::size_t latency = 480, int bits = 24)
    {
        sent->read(in);
        heard->read(out);
        int count = out[0].size() > 2 * latency && audio::peakOf(in[0]) > 0.5F ? 0 : -1;
        for (std::size_t frame = latency; frame < out[0].size(); ++frame) {
            bool same = true;
            for (std::size_t channel = 0; channel < in.size(); ++channel)
                same = same && out[channel][frame] ==
                                   audio::fromWord(audio::toWord(in[channel][frame - latency], bits), bits);
            count += same ? 0 : 1;
        }
        return count;
    }

    std::shared_ptr<audio::Tap> sent;
    std::shared_ptr<audio::Tap> heard;
    test::Samples in;
    test::Samples out;
};

} // namespace

/// How calls find their way, and the cells that they carry.
class ReferenceRoutesTest : public QObject {
    Q_OBJECT

private slots:
    void audioCrossesTwoSwitchesBitForBit_data()
    {
        QTest::addColumn<QJsonObject>("cells");
        QTest::addColumn<int>("channels");
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("bits");
        QTest::addColumn<int>("latency");
        const auto cells = [](int size, bool ancillary, bool overhead) {
            return QJsonObject{{"subframeBits", size}, {"ancillary", ancillary}, {"overhead", overhead}};
        };
        QTest::newRow("4.3.2") << QJsonObject() << 2 << 48000 << 24 << 480;
        QTest::newRow("cells straddle ticks") << QJsonObject() << 2 << 44100 << 24 << 441 + 6;
        QTest::newRow("by channel") << QJsonObject{{"byChannel", true}} << 3 << 44100 << 24 << 441 + 4;
        QTest::newRow("an unused channel") << QJsonObject() << 5 << 96000 << 24 << 960;
        QTest::newRow("4.3.3") << QJsonObject() << 56 << 48000 << 24 << 480;
        QTest::newRow("8") << cells(8, false, false) << 1 << 8000 << 8 << 80 + 48;
        QTest::newRow("16") << cells(16, false, true) << 2 << 48000 << 12 << 480;
        QTest::newRow("24") << cells(24, true, true) << 2 << 48000 << 16 << 480;
        QTest::newRow("48") << cells(48, true, true) << 2 << 48000 << 24 << 480;
    }

    void audioCrossesTwoSwitchesBitForBit()
    {
        QFETCH(QJsonObject, cells);
        QFETCH(int, channels);
        QFETCH(int, rate);
        QFETCH(int, bits);
        QFETCH(int, latency);
        NetworkFile file = RingFixture::network();
        file.units[Studio].extras["cells"] = cells;
        file.units[Studio].objects.set(
            obj::aPortFormat({1}).to(AudioFormat::pcm(channels, 24, rate).toOid()));
        file.units[Desk].extras["channels"] = QJsonObject{{"1", channels}};
        RingFixture rig(AudioMode::Clocked, file);
        rig.take(Desk, 1, 1);
        QCOMPARE(rig.get(Desk, "aPortFormat.1"), AudioFormat::pcm(channels, bits, rate).toOid().toString());
        Comparison comparison(rig, Desk);
        rig.clock.advance(300ms);
        QCOMPARE(comparison.differences(static_cast<std::size_t>(latency), bits), 0);
        QVERIFY(rig.get(Desk, "aes3ValidityError.1.1") != 1);
    }

    /// 6.2 with Net-SNMP's own programs, and OIDs and octets worked out from the standards.
    void callMadeWithSnmpgetAndSnmpsetIsBitTransparent()
    {
        const QTemporaryDir folder;
        qputenv("SNMPCONFPATH", folder.path().toUtf8());
        qputenv("SNMP_PERSISTENT_DIR", folder.path().toUtf8());
        RingFixture rig(AudioMode::Clocked);
        for (const auto& [unit, nextId, entry] :
             {std::tuple{Booth, "3.2.0", "3.3.1"}, {Desk, "4.1.0", "4.2.1"}}) {
            const QString address = rig.plant->units()[unit].endpoint.toString();
            const auto tool = [&](const QString& program, const QString& arguments) {
                return test::run(program, QStringList{"-v1", "-c", "operator", "-m", "", "-Oqvx", "-t", "60",
                                                      "-r", "0", address} +
                                              arguments.split(' '));
            };
            const QString group = ".1.0.62379.5.1.1.";
            const QByteArray id = QByteArray::fromHex(tool("snmpget", group + nextId).out.toLatin1());
            QCOMPARE(id.size(), 16);
            QString row = ".16";
            for (const char octet : id)
                row += '.' + QString::number(static_cast<std::uint8_t>(octet));
            const auto column = [&, table = group + entry](int number) {
                return table + '.' + QString::number(number) + row;
            };

            QCOMPARE(tool("snmpset", column(21) + " i 1").status, 0);
            QCOMPARE(tool("snmpset", column(4) + " o .1.0.62379.5.2.2 " + column(5) +
                                         " x 00090502000000000000510900000001")
                         .status,
                     0);
            QCOMPARE(tool("snmpset", column(9) + " i 1").status, 0);
            rig.clock.advance(100ms);
            QCOMPARE(tool("snmpget", column(9)).out, "4\n");
            Comparison comparison(rig, unit);
            rig.clock.advance(1s);
            QCOMPARE(comparison.differences(), 0);
        }
    }

    void connectorTablesShowTheWay()
    {
        RingFixture rig;
        const Call call = rig.take(Desk, 4, 4, "udDestBlockInput=2");
        QCOMPARE(rig.get(Desk, "connTxBlockId.4.2"), 9);
        QCOMPARE(rig.read(call, "udNetBlockId"), 9);
        QCOMPARE(rig.column(B, obj::connTxBlockId), QJsonObject({{"3.1", 2}}));
        QCOMPARE(rig.column(A, obj::connTxBlockId), QJsonObject({{"1.1", 3}}));
        QCOMPARE(rig.get(Studio, "connTxBlockId.9.1"), 4);
        QCOMPARE(rig.set(A, "connTxBlockId.1.1=0"), NotWritable);
        rig.write(call, "udState=terminating");
        rig.clock.advance(10ms);

        QStringList story;
        for (const reference::SignallingRecord& record : rig.plant->signallingLog()) {
            const auto message = signalling::Message::decode(record.octets).value();
            QCOMPARE(obj::udState(FlowId{*message.route(), true}.encode()).index.toString(), call.row);
            story << QString("%1>%2 %3")
                         .arg(record.from.unit)
                         .arg(record.to.unit)
                         .arg(record.octets.first(1).toHex().constData());
        }
        // Request and response of FindRoute (type 8), then ClearDown (type 9).
        QCOMPARE(story.join(", "), "1>5 08, 5>4 08, 4>0 08, 0>4 28, 4>5 28, 5>1 28, 1>5 09, 5>4 09, 4>0 09");
        QCOMPARE(rig.plant->signallingLog(7).size(), 2U);
    }

    void furtherDestinationsJoinAtTheNearestSwitch()
    {
        RingFixture rig;
        // Both ask at the same moment, so the second joins a flow that is still being connected.
        const std::array calls{rig.prepare(Desk, 1, 2), rig.prepare(Booth, 1, 2)};
        for (const Call& call : calls)
            rig.write(call, "udState=readyToConnect");
        rig.take(Mast, 1, 2);
        QCOMPARE(rig.sendingPorts(Studio), QList({9}));
        QCOMPARE(rig.sendingPorts(A), QList({1, 2}));
        QCOMPARE(rig.sendingPorts(B), QList({3, 4}));
        rig.write(calls[0], "udState=terminating");
        rig.clock.advance(10ms);
        QCOMPARE(rig.state(calls[1]), "active");
        QCOMPARE(rig.sendingPorts(B), QList({4}));
    }

    void newCallsKeepOffBarredPortsAndFlowsThatCrossThem()
    {
        RingFixture rig;
        const Call old = rig.take(Desk, 1, 2);
        QCOMPARE(rig.set(A, "nPortBarred.1=true"), NoError);
        QCOMPARE(rig.state(rig.take(Booth, 1, 2)), "active");
        QCOMPARE(rig.state(old), "active");
        QCOMPARE(rig.sendingPorts(C), QList({2}));
        QCOMPARE(rig.sendingPorts(A), QList({1, 2}));
        rig.set(C, "nPortBarred.1=true");
        QCOMPARE(rig.cause(rig.take(Booth, 2, 2)), Cause::NoRouteToDestination);
    }

    void requestThatMeetsANewBarTriesAnotherWay()
    {
        RingFixture rig;
        const Call call = rig.prepare(Desk, 1, 2);
        rig.write(call, "udState=readyToConnect");
        rig.clock.advance(1ms);
        rig.set(A, "nPortBarred.1=true");
        rig.clock.advance(60ms);
        QCOMPARE(rig.state(call), "active");
        QCOMPARE(rig.sendingPorts(A), QList({2}));
    }

    void unitCanCallItself()
    {
        RingFixture rig(AudioMode::Clocked);
        const Call call = rig.take(Studio, 4, 1);
        const Call other = rig.take(Desk, 1, 1);
        QCOMPARE(rig.state(call), "active");
        QCOMPARE(rig.sendingPorts(A), QList({1, 3}));
        rig.write(call, "udState=terminating");
        Comparison comparison(rig, Desk);
        rig.clock.advance(100ms);
        QCOMPARE(rig.state(other), "active");
        QCOMPARE(comparison.differences(), 0);
    }

    void rememberedCallReturnsRoundTheRing()
    {
        RingFixture rig(AudioMode::Clocked);
        const Call remembered = rig.take(Desk, 1, 2, "udRemembered=true udPriority=246");
        const Call plain = rig.take(Booth, 1, 2, "udPriority=255");
        rig.setFaults(A, 1, {.pulled = true});
        QCOMPARE(rig.peaks(Desk, 1), QList({-20000, -20000}));
        QCOMPARE(rig.state(remembered), "readyToConnect");
        QCOMPARE(rig.cause(remembered), Cause::NetworkOutOfOrder);
        rig.clock.advance(700ms);
        QCOMPARE(rig.peaks(Desk, 1), QList({-1800, -1800}));
        QCOMPARE(rig.sendingPorts(C), QList({2}));
        QCOMPARE(rig.state(plain), "failed");
        rig.clock.advance(9s);
        QCOMPARE(rig.get(Desk, "aLockedSamplesInserted.1"), 480);
    }

    void closingPortMovesItsCallsWithoutLosingASample_data()
    {
        QTest::addColumn<int>("unit");
        QTest::addColumn<int>("port");
        QTest::newRow("upstream end") << int{A} << 1;
        QTest::newRow("downstream end") << int{B} << 2;
    }

    void closingPortMovesItsCallsWithoutLosingASample()
    {
        QFETCH(int, unit);
        QFETCH(int, port);
        const QString state = "nPortState." + QString::number(port);
        RingFixture rig(AudioMode::Clocked);
        const std::array calls{rig.take(Desk, 1, 1), rig.take(Booth, 1, 1)};
        Comparison comparison(rig, Desk);
        rig.clock.advance(50ms);
        QCOMPARE(rig.set(unit, state + "=closing"), NoError);
        QCOMPARE(rig.get(unit, state), 2);
        rig.clock.advance(500ms);
        QCOMPARE(rig.get(unit, state), 1);
        QCOMPARE(rig.sendingPorts(A), QList({2}));
        QCOMPARE(rig.sendingPorts(C), QList({2}));
        for (const Call& call : calls)
            QCOMPARE(rig.state(call), "active");
        QCOMPARE(comparison.differences(), 0);

        QCOMPARE(rig.set(unit, state + "=linkDown"), NoError);
        rig.clock.advance(100ms);
        QCOMPARE(rig.get(unit, state), 5);
    }

    void callThatCannotMoveIsClosedDown()
    {
        RingFixture rig;
        const Call plain = rig.take(Desk, 1, 2);
        const Call remembered = rig.take(Desk, 2, 2, "udRemembered=true udPriority=250");
        rig.set(B, "nPortState.3=closing");
        rig.clock.advance(200ms);
        QCOMPARE(rig.state(plain), "failed");
        QCOMPARE(rig.cause(plain), Cause::NoRouteToDestination);
        QCOMPARE(rig.get(Desk, "nPortState.9"), 3);
        rig.set(B, "nPortState.3=linkDown");
        rig.clock.advance(1s);
        QCOMPARE(rig.state(remembered), "active");
    }

    void lostCellsAreFoundConcealedAndCounted()
    {
        RingFixture rig(AudioMode::Clocked);
        rig.take(Desk, 1, 1);
        rig.take(Mast, 1, 1);
        Comparison comparison(rig, Desk);
        rig.clock.advance(50ms);
        rig.setFaults(A, 1, {.loss = 0.01});
        rig.clock.advance(1s);
        rig.setFaults(A, 1, {});
        rig.clock.advance(50ms);
        // One cell in a hundred, of 8,000, each with six frames; and every other frame is in its place.
        const int missing = comparison.differences();
        QVERIFY2(missing > 300 && missing < 700 && missing % 6 == 0, qPrintable(QString::number(missing)));
        rig.clock.advance(9s);
        QCOMPARE(rig.get(Desk, "aLockedSamplesInserted.1"), missing);
        QCOMPARE(rig.get(Desk, "aes3ValidityError.1.2"), 1);
        QCOMPARE(rig.get(Desk, "aLockedTime.1"), 9);
        QCOMPARE(rig.get(Desk, "aLockedSamplesInserted.2"), 0);
        QCOMPARE(rig.get(Mast, "aLockedSamplesInserted.1"), 0);
        QCOMPARE(rig.get(Mast, "aLockedTime.1"), 10);
    }

    void damageThatMattersIsConcealed()
    {
        RingFixture rig(AudioMode::Clocked);
        rig.take(Desk, 1, 2);
        rig.setFaults(A, 1, {.damage = 0.5});
        // The protection covers a sample's top nine bits,
        // so what gets through is less than 1/256 of full scale.
        QVERIFY(audio::peakOf(rig.listen(Desk, 1, 10s)[0]) < Level{-1800}.amplitude() + 1.0 / 256);
        QVERIFY(rig.get(Desk, "aLockedSamplesInserted.1").toInt() > 10000);
    }

    void formatAndUserDataFollowTheSource()
    {
        NetworkFile file = RingFixture::network();
        for (const int rate : {48000, 96000})
            file.units[Studio].objects.set(
                obj::mEnabled({2}, 1, AudioFormat::pcm(2, 24, rate).toOid()).to(true));
        RingFixture rig(AudioMode::Clocked, file);
        rig.take(Desk, 1, 2);
        rig.clock.advance(200ms);
        QCOMPARE(rig.get(Desk, "aes3UserData.1.1"), "5369676e616c626f7800000000000000000000000000ff01");
        QCOMPARE(rig.set(Studio, "mEnabled.2.1.11.1.0.62379.2.2.1.3.2.2.24.48000=false"), NoError);
        QCOMPARE(rig.peaks(Desk, 1), QList({-1800, -1800}));
        QCOMPARE(rig.get(Desk, "aPortFormat.1"), "1.0.62379.2.2.1.3.2.2.24.96000");
        QCOMPARE(rig.column(B, obj::udPackageRate).toVariantMap().values(), QVariantList{16000});
    }

    void noStormOfChangesLeavesAnythingBehind()
    {
        for (quint32 seed = 1; seed <= 12; ++seed) {
            RingFixture rig(seed == 1 ? AudioMode::Clocked : AudioMode::None);
            QRandomGenerator random(seed);
            std::vector<Call> calls;
            for (int step = 0; step < 120; ++step) {
                const int hub = A + random.bounded(3);
                const quint32 port = 1 + random.bounded(3U);
                const int dice = random.bounded(10);
                if (dice < 4) {
                    const int unit = random.bounded(4);
                    calls.push_back(rig.prepare(unit, unit == Studio ? 4 : port, 1 + random.bounded(2U),
                                                "udRemembered=true udPriority=255"));
                    rig.write(calls.back(), "udState=readyToConnect");
                } else if (dice == 4) {
                    rig.setFaults(hub, port, {.pulled = random.bounded(3) == 0});
                } else if (dice == 5) {
                    rig.set(hub, QString("nPortBarred.%1=%2")
                                     .arg(port)
                                     .arg(random.bounded(3) == 0 ? "true" : "false"));
                } else if (dice < 9) {
                    rig.set(hub,
                            QString("nPortState.%1=%2").arg(port).arg(dice == 6 ? "closing" : "linkDown"));
                } else {
                    QVERIFY(rig.plant->restart(random.bounded(7)));
                }
                rig.clock.advance(Duration(random.bounded(4) == 0 ? 60 : random.bounded(3)));
            }
            for (const int hub : {A, B, C}) {
                for (const quint32 port : {1U, 2U, 3U}) {
                    rig.setFaults(hub, port, {});
                    rig.set(hub, QString("nPortBarred.%1=false nPortState.%1=linkDown").arg(port));
                    rig.clock.advance(300ms);
                }
            }
            rig.clock.advance(1s);
            // A call that was replaced is no longer remembered, so a restart may have taken its row.
            QVERIFY(!rig.sendingPorts(Studio).isEmpty());
            for (const Call& call : calls) {
                const QString state = rig.state(call);
                QVERIFY2(state == "active" || state == "disconnected" || state == "gone",
                         qPrintable(QString("%1 with seed %2").arg(state).arg(seed)));
                rig.write(call, "udState=terminating");
            }
            rig.clock.advance(50ms);
            for (int unit = Studio; unit <= C; ++unit)
                QVERIFY(rig.sendingPorts(unit).isEmpty() &&
                        (unit < A || rig.column(unit, obj::udState).isEmpty()));
        }
    }
};

QTEST_GUILESS_MAIN(ReferenceRoutesTest)
#include "ReferenceRoutesTest.moc"
