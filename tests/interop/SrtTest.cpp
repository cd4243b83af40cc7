#include "model/standard/JsonFile.h"
#include "tests/support/ServedUnit.h"

#include <QRandomGenerator>
#include <QTest>
#include <QTimer>
#include <QUdpSocket>

using namespace signalbox;
using namespace signalbox::test;

namespace {

constexpr int patience = 30'000;
constexpr int linkDown = 3;
constexpr int pointToPoint = 5;

QByteArray trunk(const char* end, quint16 port)
{
    return QString(
               R"("objects": {"aPortDirection.1": 1, "aPortDirection.2": 2}, "signals": {"1": {"sine": 997}},
                      "trunks": {"9": {"%1": "127.0.0.1:%2"}})")
        .arg(end)
        .arg(port)
        .toUtf8();
}

} // namespace

/// Trunks between processes, and SRT's own tool as a stranger.
class SrtTest : public QObject {
    Q_OBJECT

private slots:
    void init() { qputenv("SIGNALBOX_TRUNK_KEY", "the right phrase"); }

    void strangersAreRefusedLoggedOnceAndCostNothing()
    {
        const quint16 port = freePort();
        ServedUnit listener(trunk("listen", port));
        QUdpSocket socket;
        QRandomGenerator random(3);
        const quint16 toolPort = freePort();
        // Junk goes straight at the listener, and through the tool once that is connected.
        QTimer noise;
        noise.callOnTimeout([&] {
            QByteArray junk(random.bounded(2, 1300), '\0');
            std::ranges::generate(junk, [&] { return static_cast<char>(random.generate()); });
            socket.writeDatagram(junk, QHostAddress::LocalHost, port);
            socket.writeDatagram(junk, QHostAddress::LocalHost, toolPort);
        });
        noise.start(20);
        const auto stranger = [&](const QString& streamId) {
            return QStringList{QString("udp://127.0.0.1:%1").arg(toolPort),
                               QString("srt://127.0.0.1:%1?passphrase=the right phrase&streamid=%2")
                                   .arg(port)
                                   .arg(streamId)};
        };
        for (const auto& [streamId, words] : {std::pair("video", "it is not a Signalbox trunk"),
                                              {"signalbox-trunk/2", "its trunks are of another version"},
                                              {"signalbox-trunk/1", "does not say who it is"}}) {
            const Server tool("srt-live-transmit", stranger(streamId));
            QVERIFY(!listener.server().awaitOutput(words).isEmpty());
        }
        for (const char* key : {"another phrase", ""}) {
            qputenv("SIGNALBOX_TRUNK_KEY", key);
            ServedUnit caller(trunk("call", port));
            QVERIFY(!caller.server().awaitOutput("its passphrase is not the same as ours").isEmpty());
            QVERIFY(!listener.server().awaitOutput("its passphrase is not the same as ours").isEmpty());
            QCOMPARE(caller.get("nPortState.9"), linkDown);
        }

        init();
        const ServedUnit partner(trunk("call", port));
        const QString log = listener.server().awaitOutput("The trunk is up.");
        for (const char* words : {"not a Signalbox trunk", "another version", "passphrase", "malformed"})
            QCOMPARE(log.count(words), 1);
        QVERIFY(!log.contains("right phrase"));

        ServedUnit intruder(trunk("call", port), {"--no-audio", "--listen", "127.0.0.2"});
        QVERIFY(!intruder.server().awaitOutput("that port already has another").isEmpty());
        QTRY_COMPARE_WITH_TIMEOUT(partner.get("nPortState.9"), pointToPoint, patience);
    }

    void callsGoBothWaysAndNetSnmpReadsTheFigures()
    {
        const quint16 port = freePort();
        const ServedUnit caller(trunk("call", port));
        const ServedUnit listener(trunk("listen", port));
        QTRY_VERIFY_WITH_TIMEOUT(signalboxctl({"crawl", caller.address}).out.contains(listener.address),
                                 patience);
        const QString told =
            signalboxctl({"take", caller.address, "2", "--from", listener.address, "1", "-c", "operator"})
                .out;
        QVERIFY2(told.endsWith("For that, add --remembered.\n"), qPrintable(told));
        for (const auto& [to, from] :
             {std::pair(caller.address, listener.address), {listener.address, caller.address}}) {
            QCOMPARE(
                signalboxctl({"take", to, "2", "--from", from, "1", "-c", "operator", "--remembered"}).err,
                "");
            QTRY_VERIFY_WITH_TIMEOUT(signalboxctl({"watch", to, "--seconds", "2", "--json"})
                                         .out.contains(R"({"block":2,"peaks":[-1800,-1800])"),
                                     patience);
        }
        QTRY_COMPARE_WITH_TIMEOUT(run("snmpget", {"-v2c", "-c", "public", "-m", "", "-Oqv", caller.address,
                                                  ".1.3.6.1.4.1.8072.9999.9999.62379.5.1.1.8.9"})
                                      .out,
                                  "40\n", patience);
        QVERIFY(!signalboxctl({"crawl", caller.address, "--json"}).out.contains("trunk"));
    }

    void portThatIsInUseIsNamed()
    {
        QUdpSocket socket;
        QVERIFY(socket.bind(QHostAddress::LocalHost, 0));
        const QTemporaryDir folder;
        QVERIFY(standard::writeFile(folder.filePath("unit.json"),
                                    R"({"format": "signalbox-network", "version": 1, "units": [{)" +
                                        trunk("listen", socket.localPort()) + "}]}"));
        const Finished refused = signalboxctl({"serve", folder.filePath("unit.json"), "--port", "0"});
        QCOMPARE(refused.status, 1);
        QVERIFY2(
            refused.err.contains(QString("127.0.0.1:%1: Address already in use").arg(socket.localPort())),
            qPrintable(refused.err));
    }
};

QTEST_GUILESS_MAIN(SrtTest)
#include "SrtTest.moc"
