#include "model/audio/PeakMeter.h"
#include "model/audio/sources/Recording.h"
#include "model/standard/JsonFile.h"
#include "tests/support/JackServer.h"
#include "tests/support/ServedUnit.h"
#include "tests/support/SoundServer.h"

#include <QTest>

using namespace signalbox;
using namespace signalbox::test;

namespace {

constexpr int patience = 30'000;
const QString noAudio = "1.0.62379.2.2.1.1";

/// A tone at -18 dBFS on the left, and at -30 dBFS on the right, to output 2 on this device.
QByteArray toneTo(const QByteArray& device)
{
    return R"("objects": {"aPortDirection.1": 1, "connTxBlockId.2.1": 1}, "signals": {"1": {"sine": 997, "level": [-18, -30]}},
              "devices": {"2": )" +
           device + '}';
}

QString pactl(const QString& words)
{
    return run("pactl", words.split(' ')).out.trimmed();
}

QString plugIn(const QString& name)
{
    return pactl(QString("load-module module-null-sink sink_name=%1 format=float32le rate=48000 norewinds=1 "
                         "sink_properties=device.description=%1-card")
                     .arg(name));
}

} // namespace

/// Units on a real JACK server, and on a real PulseAudio server's cards. A busy machine drops samples, so
/// these check levels and routes. Continuity is proved on the injected clock.
class RealSoundTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// Of each channel, in whole decibels.
    QList<long> levelsRecordedBy(const QString& command) const
    {
        const QString path = m_folder.filePath("heard.wav");
        QFile::remove(path);
        run("sh", {"-c", command.arg(path)});
        QList<long> levels;
        for (const auto& channel :
             audio::loadRecording(path.toStdString()).value_or(audio::Recording()).channels)
            levels << std::lround(20 * std::log10(std::max(audio::peakOf(channel), 1e-10F)));
        return levels;
    }
    QList<long> levelsOnCard(const QString& sink) const
    {
        return levelsRecordedBy(
            "timeout -s INT 1 parec --latency-msec=20 --format=float32le --rate=48000 --file-format=wav -d " +
            sink + ".monitor %1");
    }

private slots:
    void jackServerMayComeLateAndGo()
    {
        JackServer::choose("real-sound");
        ServedUnit unit(toneTo(R"({"jack": "tx", "connect": ["system:playback_2", "system:playback_1"]})"),
                        {"--client", "desk"});
        QCOMPARE(unit.get("deviceProblem.2"), "The JACK server \"signalbox-real-sound\" is not running.");
        QVERIFY(signalboxctl({"watch", unit.address, "--seconds", "2", "--json"})
                    .out.contains(R"("object":"alarm.deviceLost.2")"));
        for (const auto& [rate, period] : {std::pair(48000, 2048), {44100, 256}}) {
            QTRY_COMPARE_WITH_TIMEOUT(unit.get("aPortFormat.2"), noAudio, patience);
            const JackServer jack(rate, period);
            QTRY_COMPARE_WITH_TIMEOUT(unit.get("deviceProblem.2"), "", patience);
            QVERIFY(unit.set("aPortName.2=Renamed"));
            QTRY_COMPARE_WITH_TIMEOUT(levelsRecordedBy("jack_rec -f %1 -d 1 -b 24 desk:tx_1 desk:tx_2"),
                                      QList<long>({-18, -30}), patience);
            QCOMPARE(run("jack_disconnect", {"desk:tx_1", "system:playback_2"}).status, 0);
            QTRY_VERIFY_WITH_TIMEOUT(run("jack_lsp", {"-c", "desk:tx_1"}).out.contains("system:playback_2"),
                                     patience);

            const ServedUnit namesake(toneTo(R"({"jack": "tx"})"), {"--client", "desk"});
            QVERIFY(
                namesake.get("deviceProblem.2").toString().endsWith("already has a client called \"desk\"."));
        }
    }

    void soundNeverMovesToAnotherCard()
    {
        const SoundServer server(SoundServer::Cards::None);
        const QString first = plugIn("main");
        plugIn("office");
        pactl("set-default-sink main");
        ServedUnit unit(toneTo(R"({"card": "default", "channels": [2, 1]})"));
        QTRY_COMPARE_WITH_TIMEOUT(levelsOnCard("main"), QList<long>({-30, -18}), patience);

        // The other card is recorded all through the unplugging, and for as long as the unit takes to try
        // again.
        QCOMPARE(levelsRecordedBy("(sleep 1; pactl unload-module " + first +
                                  ") & timeout -s INT 4 parec --latency-msec=20 "
                                  "--format=float32le --file-format=wav -d office.monitor %1"),
                 QList<long>({-200, -200}));
        QTRY_COMPARE_WITH_TIMEOUT(unit.get("deviceProblem.2"),
                                  "The sound card \"main-card\" is unplugged, or does not answer.", patience);
        QCOMPARE(unit.get("aPortFormat.2"), noAudio);
        plugIn("main");
        QTRY_COMPARE_WITH_TIMEOUT(levelsOnCard("main"), QList<long>({-30, -18}), patience);
    }

    void bothSidesOfOneCardShareACallback()
    {
        const SoundServer server(SoundServer::Cards::CrossedLoop);
        const ServedUnit unit(toneTo(R"({"card": "Card"}, "3": {"card": "Card"})"));
        QTRY_VERIFY_WITH_TIMEOUT(signalboxctl({"watch", unit.address, "--seconds", "2", "--json"})
                                     .out.contains(R"({"block":3,"peaks":[-3000,-1800])"),
                                 patience);
    }

    /// ALSA's own plug-in stands in for hardware, and leads to a server that Signalbox cannot find.
    void cardWithoutASoundServerIsOpenedThroughAlsa()
    {
        const SoundServer server(SoundServer::Cards::CrossedLoop);
        const QByteArray socket = qgetenv("PULSE_SERVER");
        const QByteArray plugIn = " { type pulse; server \"" + socket + "\" }\n";
        QVERIFY(standard::writeFile(m_folder.filePath("alsa.conf"),
                                    "pcm.default" + plugIn + "ctl.default" + plugIn));
        qputenv("ALSA_CONFIG_PATH", m_folder.filePath("alsa.conf").toLocal8Bit());
        qputenv("PULSE_SERVER", socket + "-absent");
        const ServedUnit unit(toneTo(R"({"card": "default"})"));
        qputenv("PULSE_SERVER", socket);
        QTRY_COMPARE_WITH_TIMEOUT(unit.get("deviceProblem.2"), "", patience);
        QTRY_COMPARE_WITH_TIMEOUT(levelsOnCard("out"), QList<long>({-18, -30}), patience);
    }

    void thisComputerNeedsNoFileAndFeedsNoOutput()
    {
        const QStringList options{"--this-computer", "--state", m_folder.filePath("state")};
        {
            const SoundServer server(SoundServer::Cards::None);
            const Finished refused = signalboxctl(QStringList{"serve"} + options);
            QCOMPARE(refused.status, 1);
            QCOMPARE(refused.err, "This computer has no sound card. Plug one in, and try again.\n");
        }
        const SoundServer server(SoundServer::Cards::CrossedLoop);
        {
            const ServedUnit unit({}, options);
            QCOMPARE(unit.get("deviceProblem.1"), "");
            QCOMPARE(unit.get("connTxBlockId.100.1"), 1);
            QCOMPARE(unit.get("alaEnabled.101"), 1);
            QCOMPARE(unit.get("connTxBlockId.201.1"), 0);
            QVERIFY(unit.set("aPortName.201=Speakers"));
        }
        plugIn("other");
        pactl("set-default-sink other");
        const ServedUnit again({}, options);
        QCOMPARE(again.get("aPortName.201"), "Speakers");
        QCOMPARE(again.get("deviceName.201"), "out (1, 2)");
    }
};

QTEST_GUILESS_MAIN(RealSoundTest)
#include "RealSoundTest.moc"
