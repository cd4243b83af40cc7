#include "model/audio/PeakMeter.h"
#include "model/standard/codec/Aes3.h"
#include "model/standard/codec/AudioFormat.h"
#include "tests/model/reference/PlantFixture.h"

#include <QTest>

#include <cmath>
#include <set>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using enum snmp::ErrorStatus;
using test::PlantFixture;

namespace {

constexpr int silence = -20000;
constexpr const char* tone = R"({"sine": 997, "level": -18})";

/// Input 1, then block 2, then output 3.
NetworkFile chainOf(const QByteArray& objects, const QByteArray& signal = tone, const QByteArray& keys = {})
{
    return test::networkOf(
        R"({"objects": {"aPortDirection.1": 1, "aPortDirection.3": 2, "connTxBlockId.2.1": 1, "connTxBlockId.3.1": 2, )" +
        objects + R"(}, "signals": {"1": )" + signal + "}" + keys + "}");
}

/// Two sequences, whose tracks can be told apart by their levels.
NetworkFile clipChain()
{
    return chainOf(R"("acpMainFaderLevelStart.2": -20000)", tone, R"(, "clips": {"2": {
        "1": [{"sine": 1000, "level": -1, "seconds": 1}, {"sine": 1000, "level": -2, "seconds": 1}, {"sine": 1000, "level": -3, "seconds": 1}],
        "5": [{"sine": 1000, "level": -5, "seconds": 2}]}})");
}

QString modeOf(int block, const AudioFormat& format)
{
    return obj::mEnabled({static_cast<std::uint32_t>(block)}, 1, format.toOid()).toString();
}

} // namespace

/// Each block of Part 2, driven through its objects and judged by its samples.
class ReferenceBlocksTest : public QObject {
    Q_OBJECT

private slots:
    void channelStatusDescribesTheSignal()
    {
        PlantFixture rig(test::annexE(), reference::AudioMode::None);
        for (const auto& [unit, object, opening] :
             {std::tuple{0, "aes3ChannelData.5.1", "85022c"}, {1, "aes3ChannelData.7.1", "05022c"}}) {
            const QString status = rig.get(unit, object).toString();
            QCOMPARE(status.first(6),
                     opening); // Professional, no emphasis, 48 kHz or "see octet 4", stereo, 24 bits.
            const aes3::Block block = aes3::blockFrom(QByteArray::fromHex(status.toLatin1())).value();
            QCOMPARE(block.back(), aes3::crcOf(block));
        }
    }

    void validityFlagLatchesUntilItIsReset()
    {
        PlantFixture rig(chainOf(R"("aLimiterThreshold.2": 0)", R"({"sine": 997, "invalid": true})"));
        QCOMPARE(rig.set(0, "aes3ValidityError.3.1=false"), NoError);
        QCOMPARE(rig.get(0, "aes3ValidityError.3.1"), 1);
        rig.set(0, "connTxBlockId.3.1=0");
        rig.clock.advance(1s);
        QCOMPARE(rig.get(0, "aes3ValidityError.3.1"), 1);
        rig.set(0, "aes3ValidityError.3.1=false");
        rig.subscribe(0, PageGroup::Ports, 60);
        const Aes3Page page = rig.pages<Aes3Page>(0, 2s).at(1);
        QVERIFY(!page.channels[0].validityError && page.channels[1].validityError);
    }

    void condenserMicrophoneNeedsPhantomPower()
    {
        PlantFixture rig(chainOf(R"("aLimiterThreshold.2": 0, "aPortFormat.1": "1.0.62379.2.2.1.2.1.1")",
                                 R"({"sine": 997, "needsPhantom": true})"));
        QCOMPARE(rig.peaks(0, 1), QList({silence}));
        QCOMPARE(rig.set(0, "aPhantomEnabled.1=true", Privilege::Operator), NoError);
        QCOMPARE(rig.peaks(0, 1), QList({-1800}));
        QCOMPARE(rig.set(0, "aPhantomEnabled.3=true"), NoCreation);
    }

    void slipCountersHalveEveryTenSeconds()
    {
        PlantFixture rig(chainOf(R"("aLimiterThreshold.2": 0)", R"({"silence": true, "ppm": 250.001})"));
        for (const int expected : {120, 180, 210}) {
            rig.clock.advance(9900ms);
            QVERIFY(rig.get(0, "aLockedSamplesDropped.1").toInt() < expected);
            rig.clock.advance(100ms);
            QCOMPARE(rig.get(0, "aLockedSamplesDropped.1"), expected);
        }
        QCOMPARE(rig.get(0, "aLockedTime.1"), 0);
        QCOMPARE(rig.get(0, "aLockedTime.3"), 30);
        rig.set(0, "aLockedSamplesDropped.1=0 aLockedSamplesInserted.1=9");
        rig.clock.advance(10s);
        QCOMPARE(rig.get(0, "aLockedSamplesDropped.1"), 120);
        QCOMPARE(rig.get(0, "aLockedSamplesInserted.1"), 4);
    }

    void preparedCrossFadeRunsForItsDuration()
    {
        PlantFixture rig(test::annexE());
        QCOMPARE(rig.set(0, "aMixerFadeNow.3=true aMixerFadeDuration.3=2000 aMixerInputFadeToLevel.3.1=off "
                            "aMixerInputFadeToLevel.3.2=0dB"),
                 NoError);
        rig.clock.advance(1s);
        QCOMPARE(rig.get(0, "aMixerFadeNow.3"), 1);
        QCOMPARE(rig.get(0, "aMixerInputLevel.3.1"), silence);
        const double halfway = (Level{-1800}.amplitude() + Level{-1200}.amplitude()) / 2;
        QVERIFY(std::abs(audio::peakOf(rig.listen(0, 5, 30ms)[0]) - halfway) < 0.003);
        rig.clock.advance(970ms);
        QCOMPARE(rig.get(0, "aMixerFadeNow.3"), 2);
        QCOMPARE(rig.peaks(0, 5), QList({-1200, -2400}));
    }

    void secondExampleSwitchesAndConverts()
    {
        NetworkFile file = test::annexE();
        file.units[1].extras["selectors"] = QJsonArray{5};
        file.units[1].extras["fixedDelays"] = QJsonObject{{"5", QJsonArray{3}}};
        PlantFixture rig(file);
        QCOMPARE(rig.peaks(1, 8), QList({-1800, -1800}));
        QCOMPARE(rig.listen(1, 7, 10ms)[0].size(), 960U);
        for (const char* refused : {"aMixerInputLevel.5.2=-6dB", "aMixerInputFadeToLevel.5.2=1dB",
                                    "aMixerInputDelay.5.3=1", "aMixerInputDelay.5.1=10000001"})
            QCOMPARE(rig.set(1, refused), WrongValue);
        QCOMPARE(rig.set(1, "aMixerInputDelay.5.3=0 aMixerInputDelay.5.2=500 aMixerInputLevel.5.1=off "
                            "aMixerInputLevel.5.3=0dB"),
                 NoError);
        QCOMPARE(rig.peaks(1, 7), QList({-2400, -2400}));

        const AudioFormat compactDisc = AudioFormat::pcm(2, 16, 44100);
        QCOMPARE(rig.set(1, modeOf(6, compactDisc) + "=true " + modeOf(6, AudioFormat::pcm(2, 24, 96000)) +
                                "=false"),
                 NoError);
        QCOMPARE(rig.get(1, "aPortFormat.7"), compactDisc.toOid().toString());
        QCOMPARE(rig.peaks(1, 7), QList({-2400, -2400}));
        const test::Samples heard = rig.listen(1, 6, 10ms);
        QCOMPARE(heard[0].size(), 441U);
        QVERIFY(std::ranges::all_of(
            heard[0], [](float sample) { return sample * 32768 == std::round(sample * 32768); }));
    }

    void stereoSwapAndMonoGiveTheRightSamples()
    {
        PlantFixture rig(chainOf(R"("aCrosspointConfigure.2": 1)", R"({"noise": "white", "level": -6})"));
        const double m6 = std::pow(10, -6.0 / 20);
        // Left to left, right to left, left to right, right to right, as in 5.4.2.
        for (const auto& [gains, factors] :
             {std::pair{QStringList{"0", "off", "off", "0"}, std::array{1.0, 0.0, 0.0, 1.0}},
              {{"off", "0", "0", "off"}, {0, 1, 1, 0}},
              {{"-6", "-6", "-6", "-6"}, {m6, m6, m6, m6}}}) {
            rig.set(0, QString("aCrosspointPathGain.2.1.1=%1 aCrosspointPathGain.2.2.1=%2 "
                               "aCrosspointPathGain.2.1.2=%3 aCrosspointPathGain.2.2.2=%4")
                           .arg(gains[0], gains[1], gains[2], gains[3]));
            rig.clock.advance(10ms);
            const auto input = rig.plant->tap(0, {{1}}).value();
            const test::Samples out = rig.listen(0, 3, 20ms);
            test::Samples in;
            QCOMPARE(input->read(in), 960U);
            const double tolerance = factors[0] == m6 ? 0x1p-23 : 0;
            for (std::size_t frame = 0; frame < 960; ++frame) {
                QVERIFY(std::abs(out[0][frame] - (in[0][frame] * factors[0] + in[1][frame] * factors[1])) <=
                        tolerance);
                QVERIFY(std::abs(out[1][frame] - (in[0][frame] * factors[2] + in[1][frame] * factors[3])) <=
                        tolerance);
            }
        }
    }

    void crosspointStagesAndCopies()
    {
        PlantFixture rig(chainOf(
            R"("aCrosspointConfigure.2": 1, "aCrosspointPathGain.4.2.2": -1000, "aCrosspointPathPhase.4.2.2": 9000,
            "aCrosspointPathGain.5.2.1": 0, "aCrosspointPathGain.6.3.3": 0)"));
        rig.set(0, "aCrosspointPathNewGain.2.2.1=0dB aCrosspointPathNewPhase.2.2.1=180");
        QCOMPARE(rig.get(0, "aCrosspointConfigure.2"), 2);
        QCOMPARE(rig.peaks(0, 3), QList({-1800, -1800}));
        rig.set(0, "aCrosspointConfigure.2=true");
        QCOMPARE(rig.get(0, "aCrosspointConfigure.2"), 1);
        QCOMPARE(rig.peaks(0, 3), QList({silence, -1800}));

        for (const char* other : {"1", "2", "5", "6", "99"})
            QCOMPARE(rig.set(0, QString("aCrosspointCopy.2=") + other), InconsistentValue);
        QCOMPARE(rig.set(0, "aCrosspointCopy.2=4", Privilege::Operator), NoError);
        QVERIFY(rig.get(0, "aCrosspointCopy.2").isUndefined());
        QCOMPARE(rig.peaks(0, 3), QList({silence, -2800}));
        rig.subscribe(0, PageGroup::Blocks, 60);
        QCOMPARE(rig.pages<CrosspointPage>(0, 1s).at(0).paths.at(3),
                 CrosspointPage::Path(2, 2, {9000}, {-1000}));
    }

    void largestCrosspointWorks()
    {
        PlantFixture rig(chainOf(R"("aCrosspointPathGain.2.1.240": -600, "aCrosspointPathGain.2.240.1": 0)"));
        const QList<int> peaks = rig.peaks(0, 3);
        QCOMPARE(peaks.size(), 240);
        QCOMPARE(QList({peaks[0], peaks[1], peaks[239]}), QList({-1800, silence, -2400}));
    }

    void clipPlayerRunsThroughItsSequence()
    {
        PlantFixture rig(clipChain());
        rig.set(0, "acpActivation.2=play acpStartDelay.2=500 acpMainFaderLevelStop.2=-6dB "
                   "acpClipFaderLevelStart.2=-10dB");
        QCOMPARE(rig.peaks(0, 3)[0], silence);
        for (const int track : {1, 2, 3}) {
            rig.clock.advance(track == 1 ? 300ms : 700ms);
            QCOMPARE(rig.peaks(0, 3)[0], -1000 - 100 * track);
            QCOMPARE(rig.get(0, "acpTrackNumber.2"), track);
        }
        rig.clock.advance(600ms);
        QCOMPARE(rig.peaks(0, 3)[0], -2400);
        rig.subscribe(0, PageGroup::Blocks, 60);
        QCOMPARE(rig.pages<ClipPlayerPage>(0, 1s).at(0),
                 ClipPlayerPage({2}, ClipActivation::Stop, 1, 0, {-600}, {0}));
    }

    void clipPlayerObeysItsTransport()
    {
        PlantFixture rig(clipChain());
        for (const char* refused : {"acpTrackControl.2=next", "acpTrackNumber.2=0", "acpTrackNumber.2=4",
                                    "acpTrackNumber.2=2 acpSelection.2=5"})
            QCOMPARE(rig.set(0, refused), InconsistentValue);
        QCOMPARE(rig.set(0, "acpSelection.2=2"), WrongValue);
        QCOMPARE(rig.set(0, "acpStartDelay.2=-1"), WrongValue);
        // Each step takes 300 ms, and then the wait.
        const std::vector<std::tuple<const char*, Duration, int, int>> steps{
            {"acpTrackNumber.2=3", 0ms, 0, -1800},         {"acpActivation.2=play", 0ms, 3, -300},
            {"acpTrackControl.2=next", 0ms, 1, -100},      {"acpTrackControl.2=previous", 0ms, 3, -300},
            {"acpRepeat.2=all", 600ms, 1, -100},           {"acpRepeat.2=track", 2s, 1, -100},
            {"acpClipFaderLevelNow.2=-3dB", 0ms, 1, -400}, {"acpSelection.2=5", 0ms, 1, -800},
            {"acpActivation.2=stopAtEnd", 1s, 1, -800},    {"acpRepeat.2=all", 400ms, 0, -1800},
            {"acpActivation.2=play", 0ms, 1, -500},        {"acpActivation.2=stop", 0ms, 0, -1800}};
        for (const auto& [write, wait, track, peak] : steps) {
            QCOMPARE(rig.set(0, write, Privilege::Operator), NoError);
            rig.clock.advance(wait);
            QVERIFY2(rig.peaks(0, 3)[0] == peak, write);
            QVERIFY2(rig.get(0, "acpTrackNumber.2") == track, write);
        }
    }

    void converterReportsWhatItCannotMake()
    {
        for (const AudioFormat& format : {AudioFormat{.codec = Codec::Mp3}, AudioFormat::pcm(2, 24, 12345),
                                          AudioFormat::pcm(6, 24, 48000)}) {
            PlantFixture rig(
                chainOf(R"("aConverterQuality.2": 32, ")" + modeOf(2, format).toLatin1() + R"(": 1)", tone,
                        R"(, "channels": {"2": 2})"));
            QCOMPARE(rig.get(0, "aConverterError.2"), 1);
            QCOMPARE(rig.get(0, "aPortFormat.3"), "1.0.62379.2.2.1.13");
            QCOMPARE(rig.get(0, "aes3ValidityError.3.1"), 1);
            QCOMPARE(rig.peaks(0, 3), QList({silence, silence}));

            rig.set(0, "aConverterEnabled.2=false");
            QCOMPARE(rig.peaks(0, 3), QList({-1800, -1800}));
            rig.subscribe(0, PageGroup::Blocks, 60);
            const ConverterPage page = rig.pages<ConverterPage>(0, 1s).at(0);
            QVERIFY(page.converting && !page.enabled);
            QCOMPARE(rig.get(0, QString("afmFormat.%1").arg(page.formatNumber)),
                     "1.0.62379.2.2.1.3.2.2.24.48000");
        }
    }

    void converterCompandsAndDithers()
    {
        PlantFixture rig(chainOf(
            R"("aConverterOutputFormat.2": "1.0.62379.2.2.1.7.2", "aPortFormat.1": "1.0.62379.2.2.1.2.1.1")",
            R"({"sine": 997, "level": -1})"));
        rig.clock.advance(500ms);
        const auto companded = rig.listen(0, 3, 1s)[0];
        QCOMPARE(companded.size(), 8000U);
        const std::size_t values = std::set(companded.begin(), companded.end()).size();
        QVERIFY(values > 150 && values < 256);

        rig.set(0, modeOf(2, AudioFormat::pcm(1, 16, 48000)) + "=true connTxBlockId.2.1=0");
        QCOMPARE(rig.get(0, "aPortFormat.3"), "1.0.62379.2.2.1.1");
        PlantFixture quiet(chainOf(R"("aConverterOutputFormat.2": "1.0.62379.2.2.1.3.2.2.16.48000")",
                                   R"({"silence": true})"));
        QCOMPARE(quiet.peaks(0, 3)[0], silence);
        quiet.set(0, "aConverterDithering.2=true");
        QCOMPARE(quiet.peaks(0, 3)[0], -9031);
    }

    void disabledModeMakesAnOutputInvalid()
    {
        PlantFixture rig(test::annexE());
        rig.set(0, modeOf(3, AudioFormat::pcm(2, 24, 48000)) + "=false");
        QCOMPARE(rig.get(0, "aPortFormat.5"), "1.0.62379.2.2.1.13");
        QCOMPARE(rig.peaks(0, 5), QList({silence, silence}));
        rig.set(0, modeOf(1, AudioFormat::pcm(2, 24, 48000)) + "=false");
        QCOMPARE(rig.get(0, "aPortFormat.5"), "1.0.62379.2.2.1.3.2.2.24.44100");
        QCOMPARE(rig.peaks(0, 5), QList({-1800, -1800}));
    }

    void levelAlarmCountsWarnsAndFails()
    {
        PlantFixture rig(chainOf(R"("alaThreshold.2": -2000, "alaWarningTime.2": 2, "alaFailureTime.2": 5)",
                                 R"({"sine": 997, "level": [-200, -18]})"));
        const auto after = [&](const char* write, Duration wait) {
            rig.set(0, write);
            rig.clock.advance(wait);
            return QList{rig.get(0, "alaCounter.2").toInt(), rig.get(0, "alaStatus.2").toInt()};
        };
        QCOMPARE(after("alaCounter.2=100", 3s), QList({0, 1})); // The louder channel is above the threshold.
        QCOMPARE(after("alaThreshold.2=-10dB", 1900ms), QList({1, 1}));
        QCOMPARE(after("alaEnabled.2=true", 100ms), QList({2, 2}));
        QCOMPARE(after("alaCounter.2=4", 1s), QList({5, 3}));
        QCOMPARE(after("alaEnabled.2=false", 1s), QList({6, 1}));
        QCOMPARE(after("alaEnabled.2=true alaType.2=higher", 1s), QList({0, 1}));
        QCOMPARE(after("alaThreshold.2=-19dB", 2200ms), QList({2, 2}));
        rig.subscribe(0, PageGroup::Alarms, 60);
        QCOMPARE(rig.pages<LevelAlarmPage>(0, 1s).at(0),
                 LevelAlarmPage({2}, true, AlarmStatus::Warning, 2, {-1900}, 2, 5));
        QCOMPARE(after("connTxBlockId.2.1=0", 200ms), QList({0, 1}));
    }
};

QTEST_GUILESS_MAIN(ReferenceBlocksTest)
#include "ReferenceBlocksTest.moc"
