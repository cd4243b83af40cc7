#include "tests/model/reference/PlantFixture.h"

#include <QTest>
#include <QUdpSocket>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using enum snmp::ErrorStatus;
using test::PlantFixture;

namespace {

constexpr int silent = -20000;

} // namespace

/// The agent, the status binding and the connector table, on the units of Annex E.
class ReferenceUnitTest : public QObject {
    Q_OBJECT

private slots:
    void servesEveryObjectOfTheAnnex()
    {
        const NetworkFile file = test::annexE();
        PlantFixture rig(file);
        for (int unit = 0; unit < 3; ++unit) {
            const snmp::Bindings walked = rig.walk(unit);
            QVERIFY(std::ranges::is_sorted(walked, {}, &snmp::Binding::oid));
            for (const auto& [key, value] : file.units[static_cast<std::size_t>(unit)].objects) {
                const snmp::Binding wanted{rig.oidOf(unit, key), value};
                QVERIFY2(key.is(obj::nPortPartnerAddr) || std::ranges::count(walked, wanted) == 1,
                         qPrintable(key.toString()));
            }
        }
        const quint16 switchPort = rig.plant->units()[2].endpoint.port;
        QCOMPARE(rig.get(0, "nPortPartnerAddr.9"),
                 QString("0005047f0000010811%1").arg(switchPort, 4, 16, QChar('0')));
        QCOMPARE(rig.column(0, obj::aes3ChannelData).size(), 6); // E.1.4
        QCOMPARE(rig.column(1, obj::aes3ChannelData).size(), 8); // E.2.3
    }

    void faderMovesTheOutputsPage()
    {
        PlantFixture rig(test::annexE());
        QCOMPARE(rig.peaks(0, 5), QList({-1800, -1800}));
        QCOMPARE(rig.peaks(0, 2), QList({-1200, -2400}));
        QCOMPARE(rig.set(0, "aMixerInputLevel.3.1=-6dB", Privilege::Operator), NoError);
        QCOMPARE(rig.peaks(0, 5), QList({-2400, -2400}));
        QCOMPARE(rig.set(0, "aLimiterThreshold.4=-60dB"), NoError); // E.1.6
        QCOMPARE(rig.peaks(0, 5), QList({-6000, -6000}));
        QCOMPARE(rig.set(0, "aMixerInputLevel.3.1=off"), NoError);
        QCOMPARE(rig.peaks(0, 5), QList({silent, silent}));
    }

    void everyObjectNeedsItsPrivilege()
    {
        PlantFixture rig(test::annexE(), reference::AudioMode::None);
        QCOMPARE(rig.set(0, "aMixerInputLevel.3.1=-6dB", Privilege::Listener), NoAccess);
        QCOMPARE(rig.set(0, "aPortName.1=Mic", Privilege::Operator), NoAccess);
        for (const snmp::Binding& held : rig.walk(0)) {
            const ObjectDef& def = *columnOf(held.oid, Layout::Published);
            for (const Privilege privilege :
                 {Privilege::Listener, Privilege::Operator, Privilege::Supervisor, Privilege::Maintenance}) {
                const auto allowed = &def == &obj::nPortState ? WrongValue : NoError;
                const auto expected = !def.write ? NotWritable : privilege < *def.write ? NoAccess : allowed;
                QVERIFY2(rig.set(0, {held}, privilege).error == expected, def.name);
            }
        }
    }

    void refusedSetChangesNothing()
    {
        PlantFixture rig(test::annexE(), reference::AudioMode::None);
        const snmp::Bindings before = rig.walk(0);
        const snmp::Binding good{rig.oidOf(0, obj::aPortName({1})), snmp::Value(QByteArray("Changed"))};
        const snmp::Oid fader = rig.oidOf(0, obj::aMixerInputLevel({3}, 1));
        const std::vector<std::pair<snmp::Binding, snmp::ErrorStatus>> cases{
            {{fader, snmp::Value(20001)}, WrongValue},
            {{fader, snmp::Value(QByteArray("0"))}, WrongType},
            {{fader + 1, snmp::Value(0)}, NoCreation},
            {{rig.oidOf(0, obj::aMixerInputLevel({3}, 3)), snmp::Value(0)}, NoCreation},
            {{rig.oidOf(0, obj::acpTrackControl({3})), snmp::Value(1)}, NoCreation},
            {{rig.oidOf(0, {&obj::aCrosspointCopy, {}}), snmp::Value(1)}, NoCreation},
            {{good.oid, snmp::Value(QByteArray(256, 'x'))}, WrongLength},
            {{{1, 3, 6, 1, 2, 1, 1, 5, 0}, snmp::Value(0)}, NotWritable},
            {{rig.oidOf(0, obj::connTxBlockId({3}, 1)), snmp::Value(4)}, InconsistentValue},
        };
        for (const auto& [bad, status] : cases) {
            const snmp::Reply reply = rig.set(0, {good, bad}, Privilege::Maintenance);
            QCOMPARE(reply.error, status);
            QCOMPARE(reply.errorIndex, 2);
        }
        QVERIFY(rig.walk(0) == before);
    }

    void objectsOutsideTheCatalogueAreWalkedInOrder()
    {
        PlantFixture rig(test::networkOf(
            R"({"objects": {"1.0.62379.1.1.1.12.0": 7, "1.0.62379.9.1": "ff", "blockType.700": "1.3.6.1.4.1.99",
            "aPortDirection.1": 1, "connTxBlockId.700.1": 1, "connTxBlockId.2.1": 700, "aPortDirection.2": 2}, "signals": {"1": {"sine": 997}}})"));
        const snmp::Bindings walked = rig.walk(0, {1, 0});
        QVERIFY(std::ranges::is_sorted(walked, {}, &snmp::Binding::oid));
        QCOMPARE(std::ranges::count(walked, snmp::Oid{1, 0, 62379, 1, 1, 1, 12, 0}, &snmp::Binding::oid), 1);
        QCOMPARE(walked.back().oid.toString(), "1.0.62379.9.1");
        QCOMPARE(rig.peaks(0, 2), QList({-1800, -1800}));
    }

    void rewiringMovesTheAudio()
    {
        PlantFixture rig(test::annexE());
        QCOMPARE(rig.set(0, "connTxBlockId.5.1=2 connTxBlockOutput.5.1=1"), NoError);
        QCOMPARE(rig.peaks(0, 5), QList({-1200, -2400}));
        QCOMPARE(rig.set(0, "connTxBlockId.5.1=0 connTxBlockOutput.5.1=0"), NoError);
        QCOMPARE(rig.peaks(0, 5), QList({silent, silent}));
        QCOMPARE(rig.get(0, "aPortFormat.5"), "1.0.62379.2.2.1.1");
        // The limiter goes in front of the mixer: either half of this alone would make a loop or leave one.
        QCOMPARE(rig.set(0, "connTxBlockId.3.1=4 connTxBlockId.4.1=2 connTxBlockId.5.1=3"), NoError);
        QCOMPARE(rig.peaks(0, 5), QList({-1200, -2400}));
    }

    void impossibleWiresAreRefused()
    {
        NetworkFile file = test::annexE();
        file.units[1].extras["fixed"] = true;
        PlantFixture rig(file, reference::AudioMode::None);
        const BlockId mono = rig.plant->addBlock(0, {BlockKind::Limiter, 1}).value();
        for (const QString& source : {QString("3"), QString("4"), QString("5"), QString("9"), QString("77"),
                                      QString::number(mono.value)})
            QCOMPARE(rig.set(0, "connTxBlockOutput.3.2=1 connTxBlockId.3.2=" + source), InconsistentValue);
        QCOMPARE(rig.set(0, "connTxBlockOutput.3.2=2"), InconsistentValue);
        QCOMPARE(rig.set(1, "connTxBlockId.7.1=1 connTxBlockOutput.7.1=1"), NotWritable);
        QCOMPARE(rig.get(1, "connTxBlockId.7.1"), 6);
        QVERIFY(!rig.plant->addBlock(1, {}));
    }

    void pagesKeepTheirRatesUntilTheLeaseEnds()
    {
        PlantFixture rig(test::annexE(), reference::AudioMode::None);
        QCOMPARE(rig.subscribe(0, PageGroup::Ports, 3001), WrongValue);
        QCOMPARE(rig.subscribe(0, PageGroup::Ports, 120), NoError);
        QCOMPARE(rig.subscribe(0, PageGroup::Blocks, 60), NoError);
        QCOMPARE(rig.pages<PortPage>(0, 4s).size(), 3U * 8);
        QCOMPARE(rig.pages<Aes3Page>(0, 4s).size(), 3U * 4);
        QCOMPARE(rig.pages<MixerPage>(0, 1s),
                 std::vector<MixerPage>({{{3}, {{1, 0, Level::unity()}, {2, 0, Level::off()}}}}));
        QCOMPARE(rig.pages<LimiterPage>(0, 1s),
                 std::vector<LimiterPage>({{{4}, {-100}, 1, {0}, 100, RecoveryMode::Auto}}));
        QCOMPARE(rig.subscribe(0, PageGroup::Blocks, 60), NoError);
        rig.clock.advance(20s);
        QVERIFY(rig.pages<PortPage>(0, 2s).empty());
        QCOMPARE(rig.pages<MixerPage>(0, 2s).size(), 2U);
        QCOMPARE(rig.subscribe(0, PageGroup::Blocks, 0), NoError);
        QVERIFY(rig.pages<MixerPage>(0, 2s).empty());
    }

    void eachSubscriberGetsThePeakSinceItsOwnLastPage()
    {
        PlantFixture rig(test::annexE());
        QUdpSocket other;
        QVERIFY(other.bind(QHostAddress::LocalHost));
        const status::Subscription fast{PageGroup::Ports, other.localPort()};
        QVERIFY(rig.set(0, {{fast.toOid(), snmp::Value(3000)}}, Privilege::Listener).isDone());
        rig.subscribe(0, PageGroup::Ports, 60);
        // The first comes early, and has heard the audio already.
        QCOMPARE(rig.pages<PortPage>(0, 100ms).at(2).peaks[0].value, -1800);
        rig.clock.advance(100ms);
        rig.set(0, "aMixerInputLevel.3.1=-20dB");
        const auto first = rig.pages<PortPage>(0, 900ms).back();
        QCOMPARE(first.peaks[0].value, -1800);
        QCOMPARE(rig.pages<PortPage>(0, 1s).back().peaks[0].value, -3800);
        QCOMPARE(rig.get(0, QString("afmFormat.%1").arg(first.formatNumber)),
                 "1.0.62379.2.2.1.3.2.2.24.48000");
    }

    void subscribersAreCapped()
    {
        PlantFixture rig(test::annexE(), reference::AudioMode::None);
        std::array<QUdpSocket, 17> sockets;
        for (QUdpSocket& socket : sockets) {
            QVERIFY(socket.bind(QHostAddress::LocalHost));
            snmp::Bindings all;
            for (const PageGroup group : allPageGroups)
                all.push_back({status::Subscription{group, socket.localPort()}.toOid(), snmp::Value(1)});
            QCOMPARE(rig.set(0, all, Privilege::Listener).error,
                     &socket == &sockets.back() ? ResourceUnavailable : NoError);
        }
    }

    void withoutAudioPortsReadSilence()
    {
        PlantFixture rig(test::annexE(), reference::AudioMode::None);
        QCOMPARE(rig.peaks(0, 5), QList({silent, silent}));
        QVERIFY(!rig.plant->tap(0, {{5}}));
    }

    void restartKeepsSettingsAndForgetsSubscribers()
    {
        PlantFixture rig(test::annexE());
        rig.set(0, "aMixerInputLevel.3.1=-6dB");
        rig.subscribe(0, PageGroup::Ports, 600);
        rig.clock.advance(3s);
        QCOMPARE(rig.get(0, "unitUpTime.0"), 3);
        QCOMPARE(rig.get(0, "1.3.6.1.2.1.1.3.0"), 300);

        QVERIFY(rig.plant->setRunning(0, false));
        QCOMPARE(rig.get(2, "nPortState.1"), 3);
        QVERIFY(rig.get(0, "unitName.0").isUndefined());
        QVERIFY(rig.plant->setRunning(0, true));
        QCOMPARE(rig.get(0, "unitUpTime.0"), 0);
        QCOMPARE(rig.get(2, "nPortState.1"), 5);
        QVERIFY(rig.pages<PortPage>(0, 1s).empty());
        QCOMPARE(rig.peaks(0, 5), QList({-2400, -2400}));
    }
};

QTEST_GUILESS_MAIN(ReferenceUnitTest)
#include "ReferenceUnitTest.moc"
