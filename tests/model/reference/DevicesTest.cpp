#include "model/audio/PeakMeter.h"
#include "model/audio/analysis/Tone.h"
#include "model/standard/codec/AudioFormat.h"
#include "tests/model/reference/Computers.h"

#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using test::Computers;

namespace {

/// In at 1, through a mixer and a limiter, and out at 2.
const QByteArray desk =
    R"("objects": {"aPortName.1": "Playout", "connTxBlockId.3.1": 1, "aMixerInputLevel.3.1": 0,
    "aLimiterThreshold.4": 0, "connTxBlockId.4.1": 3, "connTxBlockId.2.1": 4},
    "devices": {"1": {"jack": "playout", "connect": ["liq:l", "liq:r"]}, "2": {"jack": "tx"}})";

float ramp(std::size_t channel, std::int64_t frame)
{
    return static_cast<float>(frame % 5000 + static_cast<std::int64_t>(channel)) * 0x1p-13F;
}

QString refusalOf(const QByteArray& keys, const QByteArray& key = {})
{
    Computers all;
    const auto plant = reference::Plant::create(test::networkOf('{' + keys + '}'), all.clock,
                                                {.outside = &all.outside, .trunkKey = key});
    return plant ? QString() : plant.error().message;
}

} // namespace

/// Ports on sound devices, on the injected clock.
class DevicesTest : public QObject {
    Q_OBJECT

private slots:
    void wiresMixersAndLimitersAddNoDelay()
    {
        for (const int rate : {44100, 48000, 96000}) {
            for (const std::size_t period : {32U, 100U, 480U, 1024U, 2048U}) {
                Computers all;
                auto& jack = all.outside.devices["Desk"] = {.rate = rate, .period = period, .input = ramp};
                QCOMPARE(all.start("Desk", desk).get(0, "aPortFormat.2"),
                         AudioFormat::pcm(2, 24, rate).toOid().toString());
                all.clock.advance(300ms);
                QCOMPARE_GT(jack.frames, rate / 4);
                for (std::int64_t frame = 0; frame < jack.frames; ++frame)
                    QVERIFY(jack.played[1][static_cast<std::size_t>(frame)] == ramp(1, frame));
            }
        }
    }

    void jackPortsAreNamedAndConnectedAsTheFileSays()
    {
        Computers all;
        all.start("Desk", desk);
        const io::DeviceSettings& settings = all.outside.devices["Desk"].settings;
        QCOMPARE(settings.jackInputs.at(1).name, "playout_2");
        QCOMPARE(settings.jackInputs.at(1).partner, "liq:r");
        QCOMPARE(settings.jackOutputs.at(0).name, "tx_1");
        QCOMPARE(all["Desk"].get(0, "deviceName.1"), "JACK Desk:playout");
    }

    void secondDeviceIsResampledToTheFirst()
    {
        Computers all;
        all.outside.devices["Desk"].input = test::sineOf(997);
        auto& card = all.outside.devices["USB"] = {
            .rate = 44100, .period = 512, .partsPerMillion = -80, .input = test::sineOf(440, 44100)};
        all.start("Desk", R"("objects": {"connTxBlockId.3.1": 1, "connTxBlockId.4.1": 2},
            "devices": {"1": {"jack": "in"}, "2": {"card": "USB", "channels": [2, 2]}, "3": {"card": "USB", "channels": [3, 4]}, "4": {"jack": "out"}})");
        all.clock.advance(30s);
        QCOMPARE(audio::peakOf(card.played[0]), 0.0F);
        const auto onCard = audio::analysis::fitTone(test::lastSecond(card.played[3], 44100), 44100, 997);
        QCOMPARE_LT(std::abs(onCard.frequencyHz / 997 - 1.00008), 5e-6);
        QCOMPARE_LT(onCard.thdnDb, -110);
        const auto onJack =
            audio::analysis::fitTone(test::lastSecond(all.outside.devices["Desk"].played[0]), 48000, 440);
        QCOMPARE_LT(std::abs(onJack.frequencyHz / 440 - 0.99992), 5e-6);
        QCOMPARE_LT(onJack.thdnDb, -110);
        QCOMPARE(all["Desk"].get(0, "aLockedSamplesInserted.3"), 0);
    }

    void absentDeviceIsNamedAndTakenBack()
    {
        Computers all;
        auto& jack = all.outside.devices["Desk"] = {.present = false, .input = test::sineOf(997)};
        auto& card = all.outside.devices["USB"];
        test::PlantFixture& unit = all.start(
            "Desk",
            R"("objects": {"connTxBlockId.2.1": 1, "connTxBlockId.4.1": 3, "connTxBlockId.5.1": 3, "aPortDirection.3": 1},
            "signals": {"3": {"sine": 440}}, "devices": {"1": {"jack": "in"}, "2": {"jack": "out"}, "4": {"card": "USB"}, "5": {"jack": "tone"}})");
        const QString noAudio = AudioFormat::noAudio().toOid().toString();
        for (const int rate : {48000, 44100}) {
            all.clock.advance(2s);
            QCOMPARE(unit.get(0, "deviceProblem.1"), "Desk is absent.");
            QCOMPARE(unit.get(0, "aPortFormat.1"), noAudio);
            QCOMPARE(unit.get(0, "aPortFormat.5"), noAudio);
            QCOMPARE(unit.peaks(0, 5), QList({-20000, -20000}));
            // The unit carries on without the device that clocks it.
            QCOMPARE(unit.get(0, "deviceProblem.4"), "");
            QCOMPARE_GT(audio::peakOf(std::span(card.played[0]).last(480)), 0.12F);

            jack.present = true;
            jack.rate = rate;
            all.clock.advance(1s);
            QCOMPARE(unit.get(0, "deviceProblem.1"), "");
            QCOMPARE(unit.get(0, "aPortFormat.2"), AudioFormat::pcm(2, 24, rate).toOid().toString());
            QCOMPARE_GT(audio::peakOf(std::span(jack.played[0]).last(480)), 0.49F);
            QCOMPARE_GT(audio::peakOf(std::span(jack.played[2]).last(480)), 0.12F);
            jack.present = false;
        }
        QCOMPARE(
            all.logged("Input 1"),
            QStringList({"Desk / Input 1: Desk is absent.", "Desk / Input 1: Its sound device is back.",
                         "Desk / Input 1: Desk is absent.", "Desk / Input 1: Its sound device is back."}));
    }

    void overrunsShowInTheLockCounters()
    {
        Computers all;
        test::PlantFixture& unit = all.start("Desk", desk);
        all.clock.advance(5s);
        all.outside.devices["Desk"].lostFrames = 512;
        all.clock.advance(5100ms);
        QCOMPARE(unit.get(0, "aLockedSamplesDropped.1"), 512);
        QCOMPARE(unit.get(0, "aLockedSamplesInserted.2"), 512);
        QCOMPARE(unit.get(0, "aLockedTime.2"), 5);
    }

    void samplesThatAreNotNumbersGoNoFurther()
    {
        Computers all;
        auto& jack = all.outside.devices["Desk"];
        jack.input = [](std::size_t, std::int64_t frame) { return frame < 1000 ? std::nanf("") : 0.25F; };
        all.start("Desk", desk);
        all.clock.advance(100ms);
        QCOMPARE(jack.played[0][999], 0.0F);
        QCOMPARE(jack.played[0][1000], 0.25F);
    }

    void rehearsalTouchesNothingAndKeepsTheKeys()
    {
        test::PlantFixture rig(
            test::networkOf('{' + desk + R"(, "trunks": {"9": {"call": "192.0.2.1:17000"}}})"));
        QVERIFY(rig.get(0, "deviceName.1").isUndefined());
        QCOMPARE(rig.get(0, "nPortState.9"), static_cast<int>(PortState::LinkDown));
        QCOMPARE(rig.plant->toFile().units[0].extras["trunks"].toObject().keys(), QStringList{"9"});
    }

    void badKeysAreRefusedWithTheirCause_data()
    {
        QTest::addColumn<QByteArray>("keys");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* keys, const char* words) {
            QTest::newRow(words) << QByteArray(keys) << words;
        };
        row(R"("devices": {"1": {}})", "exactly one of \"jack\" and \"card\"");
        row(R"("devices": {"1": {"jack": 5}})", "\"jack\" must be text");
        row(R"("devices": {"1": {"jack": "system:capture_1"}})", "without a colon");
        row(R"("devices": {"1": {"jack": "a", "connect": ["b"]}})", "client:port");
        row(R"("devices": {"1": {"jack": "a", "conect": []}})", "\"conect\" is not one of");
        row(R"("devices": {"1": {"jack": "a"}, "2": {"jack": "a"}})", "JACK name \"a\" too");
        row(R"("devices": {"1": {"card": "a", "channels": [0]}})", "from 1 to 240");
        row(R"("devices": {"7": {"card": "a"}, "8": {"card": "a", "channels": [2, 3]}})",
            "Output 2 of the card \"a\" is used twice");
        row(R"("devices": {"5": {"jack": "a"}})", "not an audio port");
        row(R"("devices": {"x": {"jack": "a"}})", "no such block");
        row(R"("devices": {"1": {"jack": "a"}}, "signals": {"1": {"sine": 1}})", "but not both");
        row(R"("trunks": {"9": {"listen": "17000"}})", "an address and a port");
        row(R"("trunks": {"9": {"listen": "mast:17000"}})", "an IP address of this computer");
        row(R"("trunks": {"9": {"call": "0.0.0.0:17000"}})", "the other computer");
        row(R"("trunks": {"9": {"call": "[::1]:1", "latency": 0}})", "\"latency\" must be a whole number");
        row(R"("trunks": {"7": {"call": "[::1]:1"}})", "not a network port");
        row(R"("trunks": {"9": {"listen": "0.0.0.0:17000"}})", "needs a passphrase");
        row(R"("trunks": {"9": {"call": "mast.example:17000"}})", "set SIGNALBOX_TRUNK_KEY");
    }
    void badKeysAreRefusedWithTheirCause()
    {
        QFETCH(QByteArray, keys);
        QFETCH(QString, words);
        const QString refusal = refusalOf(
            R"("objects": {"aMixerInputLevel.5.1": 0, "aPortDirection.7": 2, "aPortDirection.8": 2}, )" +
            keys);
        QVERIFY2(refusal.contains(words), qPrintable(refusal));
    }

    void passphraseMustFitAndIsNeverQuoted()
    {
        const QByteArray keys = R"("objects": {}, "trunks": {"9": {"listen": "0.0.0.0:17000"}})";
        QCOMPARE(refusalOf(keys, "too short"), "SIGNALBOX_TRUNK_KEY needs 10 to 79 characters.");
        QCOMPARE(refusalOf(keys, QByteArray(80, 'x')), "SIGNALBOX_TRUNK_KEY needs 10 to 79 characters.");
        QCOMPARE(refusalOf(keys, "long enough"), "");
    }
};

QTEST_GUILESS_MAIN(DevicesTest)
#include "DevicesTest.moc"
