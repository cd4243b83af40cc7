#include "model/standard/JsonFile.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"
#include "tests/support/SoundServer.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

#include <cmath>

using namespace signalbox;
using namespace signalbox::test;

class LoopbackCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_network = sourcePath("tests/data/loopback.json");

    /// Words are parted by "|", and "@" stands for the test's own folder.
    QStringList words(QString text) const { return text.replace(u'@', m_folder.path() + u'/').split(u'|'); }
    Finished loopback(const QString& text) const { return signalboxctl(words("loopback|" + text)); }
    bool sox(const QString& text) const { return run("sox", words(text)).status == 0; }
    QByteArray content(const char* name) const { return standard::readFile(m_folder.filePath(name)).value(); }

private slots:
    void linesUpAPathAcrossANetworkFile()
    {
        const Finished lined = loopback("--network|" + m_network + "|--in|Bench:1|--out|far:spare|--json");
        const QJsonObject json = lined.json();
        QCOMPARE(lined.err, "");
        QCOMPARE(lined.status, 0);
        QCOMPARE(json["pass"], true);
        QCOMPARE(json["findings"], QJsonArray());
        QCOMPARE(json["steps"], QJsonArray{"Take Bench / In to Far / Spare"});
        QCOMPARE(json["channels"].toArray().size(), 2);
        QCOMPARE(json["channels"][1]["gainDb"], 0);
        QCOMPARE(json["channels"][1]["latencySamples"], 480);
        QCOMPARE(json["channels"][1]["inverted"], false);
        QCOMPARE(json["channels"][1]["bitTransparent"], true);
    }

    void showsAndRefusesADisturbance()
    {
        const QString path = "--network|" + m_network + "|--in|Bench:1|--out|Far:20";
        const Finished refused = loopback(path);
        QCOMPARE(refused.status, 1);
        QCOMPARE(
            refused.err,
            "Far / On air is in use: it carries Far / Playout. Give --force to interrupt it for the test.\n");
        const Finished shown = loopback(path + "|--dry-run");
        QCOMPARE(shown.status, 0);
        QVERIFY(shown.out.startsWith("Take Bench / In to Far / On air"));
    }

    void measuresARecordingAndReportsInEveryForm()
    {
        QCOMPARE(loopback("--write-stimulus|@sent.wav").status, 0);
        QVERIFY(sox("@sent.wav|@before.flac|pad|100s"));
        QCOMPARE(loopback("--recording|@before.flac|--limits|transparent|--report|@before.json").status, 0);

        QVERIFY(sox("-D|@sent.wav|@after.wav|remix|1|2i0|pad|148s"));
        const Finished after =
            loopback("--recording|@after.wav|--compare|@before.json|--report|@r.pdf|--report|@r.csv");
        QCOMPARE(after.status, 1);
        QCOMPARE(after.err, "");
        QVERIFY(after.out.startsWith("FAIL  after.wav\n  ! Right channel is inverted\n"));
        QVERIFY(after.out.contains("Latency is 48 samples (1.00 ms) more than in the earlier run"));
        QVERIFY(content("r.csv").contains("\"Polarity\",2,,\"Inverted\",,\"Normal\",fail"));
        QVERIFY(content("r.pdf").startsWith("%PDF-"));
        QCOMPARE(content("r.pdf").count("/Type /Page\n"), 1);

        QVERIFY(sox("@sent.wav|@cut.wav|trim|0|5"));
        QVERIFY(loopback("--recording|@cut.wav").err.contains("3.10 s before the stimulus does"));
    }

    void analysesATone()
    {
        QVERIFY(sox("-D|-r|44100|-n|-b|24|@tone.wav|synth|2|sine|1000.3|gain|-20|remix|1|0"));
        const Finished analysed = signalboxctl(words("analyse|@tone.wav|--json"));
        const QJsonObject json = analysed.json();
        QCOMPARE(analysed.status, 0);
        QVERIFY(std::abs(json["channels"][0]["frequencyHz"].toDouble() - 1000.3) < 0.01);
        QVERIFY(std::abs(json["channels"][0]["peakDbfs"].toDouble() + 20) < 0.01);
        // Rounding to 24 bits is 146.3 dB below full scale, and 20 kHz hold 0.4 dB less than that.
        QVERIFY(std::abs(json["channels"][0]["thdnDb"].toDouble() + 126.7) < 0.5);
        QVERIFY(json["channels"][1]["frequencyHz"].isNull());

        QVERIFY(sox("-r|48000|-n|@noise.wav|synth|1|whitenoise|gain|-40"));
        const Finished noise = signalboxctl(words("analyse|@noise.wav"));
        QVERIFY(noise.status == 1 && noise.out.isEmpty() && noise.err.startsWith("No signal returned"));
        QCOMPARE(signalboxctl({"analyse", m_network}).status, 2);
    }

    void refusesBadUsageInOneSentence()
    {
        const QString network = "--network|" + m_network;
        const QString path = network + "|--in|Bench:1|--out|Bench:20";
        const QStringList cases{"--json",
                                network,
                                network + "|--in|Bench:20|--out|Bench:21",
                                network + "|--in|Nowhere:1|--out|Bench:20",
                                network + "|--in|Bench|--out|Bench:20",
                                network + "|--in|Bench:99|--out|Bench:20",
                                path + "|--via|Bench:21",
                                path + "|--demo",
                                path + "|--limit|loudness=3",
                                path + "|--limits|strict",
                                path + "|--report|@r.doc",
                                path + "|--report|@none/r.csv",
                                path + "|--compare|" + m_network,
                                "--play|default",
                                "--recording|@absent.wav",
                                "--write-stimulus|@none/s.wav"};
        for (const QString& text : cases) {
            const Finished refused = loopback(text);
            QVERIFY2(refused.status == 2 && refused.out.isEmpty() && refused.err.count(u'\n') == 1,
                     qPrintable(text + ": " + refused.err));
        }
    }

#ifdef Q_OS_LINUX
    void aMachineWithoutASoundCardSaysSo()
    {
        // First with a sound server that has no devices, and then with none.
        for (auto server = std::make_unique<SoundServer>(SoundServer::Cards::None);; server.reset()) {
            const Finished refused = loopback("--play|default|--record|default");
            QCOMPARE(refused.status, 1);
            QCOMPARE(refused.err, "This computer has no sound card to play through.\n");
            if (!server)
                break;
        }
    }

    void measuresThroughASoundCard()
    {
        const SoundServer server(SoundServer::Cards::CrossedLoop);
        QVERIFY(loopback("--play|absent|--record|default").err.contains("\"CardOut\""));
        // An overloaded machine really does drop samples, which the bench then reports.
        const QJsonObject json = loopback("--play|CardOut|--record|cardin|--json").json();
        QVERIFY2(json["findings"].toArray().contains("Left and right are swapped"),
                 qPrintable(json["findings"].toVariant().toStringList().join(u'|')));
        QVERIFY(std::abs(json["channels"][0]["gainDb"].toDouble(99)) < 0.02);
        QCOMPARE(json["timing"], "soundCard");
    }

    void anInterruptPutsTheNetworkBack()
    {
        const SoundServer server(SoundServer::Cards::CrossedLoop);
        Server units(builtProgram("signalboxctl"),
                     {"serve", m_network, "--port", "0", "--no-audio", "--json"});
        const QString far = standard::parseJsonObject(units.awaitOutput("\n").toUtf8())
                                ->value("units")[2]["address"]
                                .toString();
        const auto feed = [&] {
            return signalboxctl({"get", far, "connTxBlockId.20.1", "--json"})
                .json()
                .value("connTxBlockId.20.1")
                .toInt();
        };

        QProcess bench;
        bench.start(builtProgram("signalboxctl"),
                    words("loopback|--play|default|--record|CardIn|--unit|" + far +
                          "|-c|supervisor|--in|Bench:1|--out|Far:20|--force"));
        QTRY_COMPARE_WITH_TIMEOUT(feed(), 40, 60'000);
        QCOMPARE(run("sh", {"-c", "kill -INT " + QString::number(bench.processId())}).status, 0);
        QVERIFY(bench.state() == QProcess::NotRunning || bench.waitForFinished(60'000));
        QCOMPARE(bench.readAllStandardError(), "The test was cancelled.\n");
        QCOMPARE(bench.exitCode(), 1);
        QCOMPARE(feed(), 1);
        QCOMPARE(signalboxctl({"calls", far, "--all", "--json"}).json().value("calls"), QJsonArray());
    }
#endif
};

QTEST_GUILESS_MAIN(LoopbackCommandTest)
#include "LoopbackCommandTest.moc"
