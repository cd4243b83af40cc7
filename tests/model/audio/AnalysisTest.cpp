#include "model/audio/analysis/PathMeasurement.h"
#include "model/audio/analysis/Response.h"
#include "model/audio/analysis/SoundFile.h"
#include "model/audio/analysis/TestSignal.h"
#include "model/audio/analysis/Tone.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <cmath>

using namespace signalbox::audio;
using namespace signalbox::audio::analysis;

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance), QByteArray::number(actual, 'g', 10))

/// Every signal and every path here is made by sox, which shares no code with the analysis.
class AnalysisTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    std::filesystem::path file(const char* name) const { return m_folder.filePath(name).toStdU16String(); }

    /// `arguments` name "in.wav", which holds the stimulus, and "out.wav", which is given back.
    Recording sox(const QString& arguments) const
    {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.start("sox", QStringList{"-R", "-D"} + arguments.split(u' '));
        if (!process.waitForFinished(120'000) || process.exitCode() != 0)
            qFatal("sox %s: %s", qPrintable(arguments), process.readAllStandardError().constData());
        return loadRecording(file("out.wav")).value();
    }

    PathMeasurement through(const QString& effects) const
    {
        return measurePath({}, sox("in.wav out.wav " + effects));
    }

    static double at(const Curve& curve, double x)
    {
        return std::ranges::min(curve, {}, [&](Point point) { return std::abs(point.x - x); }).y;
    }

    static double largest(const Curve& curve)
    {
        return std::abs(std::ranges::max(curve, {}, [](Point point) { return std::abs(point.y); }).y);
    }

private slots:
    void initTestCase()
    {
        QVERIFY2(!QStandardPaths::findExecutable("sox").isEmpty(), "These tests need sox.");
        QVERIFY(saveRecording(makeStimulus({}), file("in.wav"), 24));
    }

    void measuresTonesBetweenBins_data()
    {
        QTest::addColumn<int>("rate");
        QTest::addColumn<double>("hertz");
        QTest::addColumn<double>("dbfs");
        QTest::addColumn<double>("thdn");
        QTest::addColumn<double>("seconds");
        QTest::newRow("line-up") << 48000 << 997.0 << -18.0 << -60.0 << 2.0;
        QTest::newRow("clean") << 48000 << 1000.37 << -1.0 << -120.0 << 1.0;
        QTest::newRow("low") << 44100 << 31.77 << -6.0 << -120.0 << 3.0;
        QTest::newRow("high") << 96000 << 6543.21 << -3.0 << -100.0 << 0.25;
        QTest::newRow("faint") << 32000 << 440.5 << -60.0 << -20.0 << 10.0;
    }

    void measuresTonesBetweenBins()
    {
        QFETCH(int, rate);
        QFETCH(double, hertz);
        QFETCH(double, dbfs);
        QFETCH(double, thdn);
        QFETCH(double, seconds);
        const Recording recording = sox(QString("-r %1 -c 2 -n -b 32 -c 1 out.wav synth %2 sine %3 sine %4 "
                                                "remix 1p%5,2p%6 dcshift 0.01 pad 0.3 0.2")
                                            .arg(rate)
                                            .arg(seconds)
                                            .arg(hertz, 0, 'f')
                                            .arg(3 * hertz, 0, 'f')
                                            .arg(dbfs)
                                            .arg(dbfs + thdn));
        const Tone tone = findTone(recording.channels[0], rate).value();
        VERIFY_NEAR(tone.peakDbfs, dbfs, 0.002);
        VERIFY_NEAR(tone.frequencyHz, hertz, 0.001);
        VERIFY_NEAR(tone.thdnDb, thdn, 0.1);
    }

    void countsOnlyTheAudioBand()
    {
        const Recording recording = sox("-r 96000 -c 3 -n -b 32 -c 1 out.wav synth 2 sine 997 sine 1994 sine "
                                        "30000 remix 1p-6,2p-96,3p-40");
        VERIFY_NEAR(findTone(recording.channels[0], 96000)->thdnDb, -90, 0.1);
    }

    void noiseAndSilenceAreNotTones()
    {
        for (const char* kind :
             {"synth 2 whitenoise gain -20", "synth 2 pinknoise gain -20", "trim 0 1", "trim 0 0"})
            QVERIFY2(!findTone(sox(QString("-r 48000 -n out.wav ") + kind).channels[0], 48000), kind);
        QVERIFY(!through("synth whitenoise gain -20").hasSignal());
        QVERIFY(!through("synth sine 997 gain -18").hasSignal());
        QVERIFY(!through("vol 0").hasSignal());
    }

    void aDelayedCopyIsTransparent()
    {
        const PathMeasurement path = through("delay 123457s 123458s");
        for (const int index : {0, 1}) {
            const ChannelMeasurement channel = path.channels.at(static_cast<std::size_t>(index)).value();
            QCOMPARE(channel.source, index);
            QCOMPARE(channel.latencySamples, 123457.0 + index);
            QVERIFY(channel.bitTransparent && !channel.inverted && !channel.clipped &&
                    channel.dropouts.empty());
            QCOMPARE(channel.wordLength, 24);
            QCOMPARE(channel.noiseDbfs, silenceDb);
            VERIFY_NEAR(channel.gainDb, 0, 0.001);
            VERIFY_NEAR(channel.compressionDb, 0, 0.001);
            VERIFY_NEAR(largest(channel.response), 0, 0.002);
            VERIFY_NEAR(largest(channel.phase), 0, 0.02);
            VERIFY_NEAR(at(channel.impulse, 0), 1, 0.001);
            VERIFY_NEAR(at(channel.spectrum, 997), -18, 0.1);
            QVERIFY(channel.thdnDb < -125 && channel.crosstalkDb < -140);
        }
    }

    void oneWrongBitIsNotTransparent()
    {
        Recording returned = makeStimulus({.channels = 1});
        returned.channels[0][350'000] += 0x1p-23F;
        QVERIFY(!measurePath({.channels = 1}, returned).channels[0]->bitTransparent);
    }

    void findsGainPolaritySwapsAndCrosstalk()
    {
        const PathMeasurement path = through("remix 2p-3,1p-63 1i0 0");
        QCOMPARE(path.channels[0]->source, 1);
        VERIFY_NEAR(path.channels[0]->gainDb, -3, 0.02);
        VERIFY_NEAR(path.channels[0]->crosstalkDb, -60, 0.02);
        QVERIFY(!path.channels[0]->inverted && !path.channels[0]->bitTransparent);
        QCOMPARE(path.channels[1]->source, 0);
        QVERIFY(path.channels[1]->inverted);
        QVERIFY(!path.channels[2]);
    }

    void followsAFilter()
    {
        const ChannelMeasurement channel = through("highpass -1 80 equalizer 10240 2q 4").channels[0].value();
        VERIFY_NEAR(at(channel.response, 80), -3.0, 0.06);
        VERIFY_NEAR(at(channel.phase, 80), 45, 1);
        VERIFY_NEAR(at(channel.response, 10240), 4, 0.06);
        QVERIFY(channel.dropouts.empty() && !channel.inverted);
    }

    void aQuarterTurnIsNeitherADelayNorAnInversion()
    {
        const ChannelMeasurement channel = through("hilbert -n 4095").channels[0].value();
        QCOMPARE(channel.latencySamples, 0.0);
        VERIFY_NEAR(std::abs(channel.phaseDegrees), 90, 0.5);
        QVERIFY(!channel.inverted);
    }

    /// Triangular dither and rounding leave half a step RMS: -93.3 dBFS, of which 20 kHz hold -94.1.
    void measuresSixteenBitDither()
    {
        const auto channel = measurePath({}, sox("in.wav -b 16 out.wav dither")).channels[0].value();
        QCOMPARE(channel.wordLength, 16);
        VERIFY_NEAR(channel.noiseDbfs, -94.1, 0.2);
        VERIFY_NEAR(channel.thdnDb, -76.1, 0.2);
        QVERIFY(channel.dropouts.empty() && !channel.bitTransparent);
    }

    void copesWithAnotherRate_data()
    {
        QTest::addColumn<int>("rate");
        for (const int rate : {8000, 44100, 96000})
            QTest::addRow("%d", rate) << rate;
    }

    void copesWithAnotherRate()
    {
        QFETCH(int, rate);
        const auto channel = through(QString("rate -v %1 pad 777s").arg(rate)).channels[1].value();
        QCOMPARE(channel.latencySamples, 777.0);
        VERIFY_NEAR(channel.gainDb, 0, 0.002);
        VERIFY_NEAR(at(channel.response, 3000), 0, 0.01);
        VERIFY_NEAR(channel.response.back().y, rate == 8000 ? responseFloorDb : 0, 0.02);
        QVERIFY(channel.thdnDb < -115 && channel.dropouts.empty() && !channel.clipped);
    }

    void copesWithAnotherClock()
    {
        const auto channel = through("speed 1.0002 rate -v 48000 pad 4800s").channels[0].value();
        VERIFY_NEAR(channel.clockOffsetPpm, 200, 0.01);
        VERIFY_NEAR(channel.latencySamples, 4800, 0.05);
        VERIFY_NEAR(channel.gainDb, 0, 0.002);
        VERIFY_NEAR(largest(channel.response), 0, 0.02);
        QVERIFY(channel.thdnDb < -115 && channel.dropouts.empty());
    }

    void tellsALimiterFromClipping()
    {
        const auto limited = through("compand 0.005,0.1 -9,-9,0,-9").channels[0].value();
        QVERIFY(limited.compressionDb > 4 && !limited.clipped && limited.dropouts.empty());
        const auto clipped = through("gain 6 gain -6").channels[0].value();
        QVERIFY(clipped.clipped && clipped.dropouts.empty());
    }

    void countsGapsAndSlips()
    {
        Recording gapped = makeStimulus({});
        for (const int frame : {100'000, 168'000, 300'000})
            std::fill_n(gapped.channels[0].begin() + frame, 6, 0.0F);
        std::fill_n(gapped.channels[1].begin() + 150'000, 24000, 0.0F);
        const PathMeasurement path = measurePath({}, gapped);
        QCOMPARE(path.channels[0]->dropouts.size(), 3U);
        VERIFY_NEAR(path.channels[0]->dropouts[1], 3.5, 0.003);
        QCOMPARE(path.channels[1]->dropouts.size(), 1U);
        VERIFY_NEAR(path.channels[1]->gainDb, 0, 0.002);

        const auto slipped = through("pad 1s@3.5 highpass 5").channels[0].value();
        QCOMPARE(slipped.dropouts.size(), 1U);
        VERIFY_NEAR(slipped.clockOffsetPpm, 0, 0.01);
    }

    void saysHowMuchOfACutRecordingIsMissing()
    {
        const PathMeasurement path = through("pad 1 trim 0 7");
        VERIFY_NEAR(path.missingSeconds, 2.1, 0.01);
        QVERIFY(!path.hasSignal());
    }

    void testSignalsPeakAtTheLineUpLevel()
    {
        for (const TestSignal signal : allTestSignals) {
            for (const std::vector<float>& channel : makeTestSignal(signal, {2, 44100}).channels) {
                const auto [low, high] = std::ranges::minmax(channel);
                VERIFY_NEAR(toDecibels(std::max(high, -low)), signal == TestSignal::Silence ? silenceDb : -18,
                            0.1);
            }
        }
        const Recording pips = makeTestSignal(TestSignal::Identification, {});
        for (std::size_t frame = 0; frame < pips.frames(); ++frame)
            QVERIFY(pips.channels[0][frame] == 0 || pips.channels[1][frame] == 0);
    }

    void pinkNoiseHasEqualPowerInEveryOctave()
    {
        const Recording pink = makeTestSignal(TestSignal::PinkNoise, {});
        QVERIFY(saveRecording(pink, file("pink.wav"), 24));
        const auto octave = [&](const char* band) {
            return noiseDbfs(sox(QString("pink.wav out.wav sinc -t 10 ") + band).channels[0], 48000);
        };
        VERIFY_NEAR(octave("400-800") - octave("6400-12800"), 0, 0.5);
    }
};

QTEST_GUILESS_MAIN(AnalysisTest)
#include "AnalysisTest.moc"
