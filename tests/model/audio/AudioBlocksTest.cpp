#include "model/audio/blocks/ClipPlayer.h"
#include "model/audio/blocks/Converter.h"
#include "model/audio/blocks/Crosspoint.h"
#include "model/audio/blocks/Limiter.h"
#include "model/audio/blocks/Mixer.h"
#include "model/audio/blocks/SampleCoding.h"
#include "model/audio/sources/Recording.h"
#include "tests/model/audio/Workbench.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTest>
#include <QtEndian>

using namespace signalbox::audio;
using namespace signalbox::test;

namespace {

const Signal whiteNoise{.kind = Signal::Kind::WhiteNoise, .amplitudes = {0.5F}};

/// A 100 Hz tone of amplitude 0.5 moves by at most 0.0066 between samples; a click moves much further.
constexpr float smoothStep = 0.012F;

Samples noiseFor(int ticks)
{
    return Workbench(portPlaying(whiteNoise), {}).run(ticks);
}

QByteArray throughSox(const QByteArray& input, const QString& from, const QString& to)
{
    QProcess sox;
    sox.start("sox", QString("-D -t raw -r 8000 -c 1 %1 - -t raw %2 -").arg(from, to).split(' '));
    sox.write(input);
    sox.closeWriteChannel();
    sox.waitForFinished();
    return sox.readAllStandardOutput();
}

ClipPlayer::Track steadyTrack(float value, std::size_t frames)
{
    const auto recording = std::make_shared<Recording>(Recording{48000, {std::vector(frames, value)}});
    return {std::make_shared<RecordingSource>(recording, RecordingSource::Ending::Silence), frames};
}

} // namespace

class AudioBlocksTest : public QObject {
    Q_OBJECT

private slots:
    void mixerDelaysByWholeSamples()
    {
        const auto mixer = std::make_shared<Mixer>(Shape{}, std::vector<Mixer::Strip>{{1, 0.001}, {0, 0}});
        auto heard = Workbench(mixer, {portPlaying(whiteNoise), tonePort(100, {1})}).run(9)[1];
        auto sent = noiseFor(9)[1];
        sent.insert(sent.begin(), 48, 0.0F);
        sent.resize(heard.size());
        QVERIFY(heard == sent);
    }

    void mixerFadesInTheTimeGiven()
    {
        const auto mixer = std::make_shared<Mixer>(Shape{}, std::vector<Mixer::Strip>{{1, 0}});
        Workbench bench(mixer, {tonePort(1000, {1})});
        Mixer::adjust(mixer, bench.engine, {{0, 0}}, 1);
        bench.run(50);
        QVERIFY(std::abs(peakOf(bench.run(1)[0]) - 0.5) < 0.01);
        bench.run(49);
        QCOMPARE(peakOf(bench.run(1)[0]), 0.0F);
    }

    void mixerChangesWithoutClicks()
    {
        const auto mixer = std::make_shared<Mixer>(Shape{}, std::vector<Mixer::Strip>{{1, 0}});
        Workbench bench(mixer, {tonePort(103, {0.5F})});
        for (const Mixer::Strip strip :
             {Mixer::Strip{1, 0}, {0, 0}, {1, 0}, {1, 0.005}, {1, 0.2371}, {1, 0.001}}) {
            Mixer::adjust(mixer, bench.engine, {strip}, 0);
            bench.run(33);
        }
        QCOMPARE_LT(largestStep(bench.all), smoothStep);
    }

    void crosspointInvertsExactly()
    {
        Crosspoint::Settings settings(2);
        settings.addPath(0, 1, 1, 180);
        settings.addPath(1, 0, 1, 0);
        settings.addPath(0, 0, 0, 90); // A closed path's angle costs the others nothing.
        const auto heard =
            Workbench(std::make_shared<Crosspoint>(Shape{}, 2, settings), {portPlaying(whiteNoise)}).run(2);
        auto sent = noiseFor(2);
        std::ranges::transform(sent[0], sent[0].begin(), std::negate());
        QVERIFY(heard[0] == sent[1]);
        QVERIFY(heard[1] == sent[0]);
    }

    void crosspointSumsEverySource()
    {
        const Shape wide{239, 48000};
        Crosspoint::Settings settings(240);
        for (int source = 0; source < wide.channels; ++source)
            settings.addPath(source, 239, static_cast<float>(source + 1), 0);
        const auto heard =
            Workbench(std::make_shared<Crosspoint>(wide, 240, settings), {tonePort(1000, {1}, wide)}).run(1);
        QCOMPARE(peakOf(heard[239]), 239.0F * 240 / 2);
        QCOMPARE(peakOf(heard[238]), 0.0F);
    }

    void crosspointHoldsAnglesAcrossTheBand()
    {
        const std::array angles{0.0, 45.0, -90.0, 133.0, 180.0};
        for (const int rate : {32000, 44100, 48000, 192000}) {
            for (const double frequency : {100, 1000, 7000, 15000}) {
                Crosspoint::Settings settings(5);
                for (std::size_t path = 0; path < angles.size(); ++path)
                    settings.addPath(0, static_cast<int>(path), 1, angles[path]);
                Workbench bench(std::make_shared<Crosspoint>(Shape{1, rate}, 5, settings),
                                {tonePort(frequency, {1}, {1, rate})});
                bench.run(40);
                const auto heard = bench.run(5);
                for (std::size_t path = 1; path < angles.size(); ++path) {
                    const auto wanted = component(heard[0], frequency, rate) *
                                        std::polar(1.0, angles[path] * std::numbers::pi / 180);
                    const auto found = component(heard[path], frequency, rate);
                    QCOMPARE_LT(std::abs(std::arg(found / wanted)) * 180 / std::numbers::pi, 0.1);
                    QCOMPARE_LT(std::abs(decibels(std::abs(found))), 0.02);
                }
            }
        }
    }

    void crosspointChangesWithoutClicks()
    {
        const auto crosspoint = std::make_shared<Crosspoint>(Shape{1, 48000}, 1, Crosspoint::Settings(1));
        Workbench bench(crosspoint, {tonePort(103, {0.5F}, {1, 48000})});
        for (const double angle : {0, 180, 60, -120, 0}) {
            for (const float gain : {9.0F, 1.0F}) {
                Crosspoint::Settings settings(1);
                settings.addPath(0, 0, gain, angle);
                crosspoint->apply(settings);
            }
            bench.run(7);
        }
        // The all-pass starts from rest, and what is left of its ringing is allowed for.
        QCOMPARE_LT(largestStep(bench.all), 2 * smoothStep);
    }

    void limiterIsTransparentBelowItsThreshold()
    {
        const auto limiter = std::make_shared<Limiter>(Shape{}, Limiter::Settings{0.6F, 0.001, 0.1});
        QVERIFY(Workbench(limiter, {portPlaying(whiteNoise)}).run(5) == noiseFor(5));
    }

    void limiterHoldsTheLouderChannelThenMakesUp()
    {
        const auto limiter = std::make_shared<Limiter>(
            Shape{}, Limiter::Settings{0.1F, 0.05, 0.1, Limiter::Recovery::Slow, 2});
        Workbench bench(limiter, {tonePort(1000, {0.25F, 1})});
        bench.run(5);
        QVERIFY(std::abs(peakOf(bench.run(1)[1]) - 2 * 0.19) < 0.01); // Nine tenths of the way from 1 to 0.1.
        bench.run(50);
        const auto heard = bench.run(5);
        QVERIFY(std::abs(peakOf(heard[1]) - 0.2) < 1e-4);
        QVERIFY(std::abs(peakOf(heard[0]) - 0.05) < 1e-4);
    }

    void limiterRecoversByItsMode()
    {
        const auto ticksToRecover = [](Limiter::Recovery mode, int ticksLimiting) {
            Limiter::Settings settings{0.5F, 0, 0.8, mode};
            const auto limiter = std::make_shared<Limiter>(Shape{}, settings);
            Workbench bench(limiter, {tonePort(1000, {1})});
            bench.run(ticksLimiting);
            settings.threshold = 2;
            limiter->apply(settings);
            int ticks = 0;
            while (peakOf(bench.run(1)[0]) < 0.95F)
                ++ticks;
            return ticks;
        };
        using enum Limiter::Recovery;
        QVERIFY(std::abs(ticksToRecover(Slow, 2) - 80) <= 1);
        QVERIFY(std::abs(ticksToRecover(Fast, 200) - 20) <= 1);
        QVERIFY(std::abs(ticksToRecover(Auto, 2) - 21) <= 1);
        QVERIFY(std::abs(ticksToRecover(Auto, 200) - 80) <= 1);
    }

    void converterKeepsAToneAcrossRates()
    {
        using enum Resampler::Quality;
        for (const auto& [from, to] :
             {std::pair{48000, 44100}, {48000, 96000}, {44100, 48000}, {48000, 8000}, {8000, 192000}}) {
            for (const auto quality : {Low, High, VeryHigh}) {
                Workbench bench(std::make_shared<Converter>(Shape{1, from}, to, quality, 1),
                                {tonePort(1000, {0.5F}, {1, from})});
                bench.run(50);
                // A single slipped sample in ten seconds would spread the tone and lower this reading.
                const double level = std::abs(component(bench.run(1000)[0], 1000, to));
                QVERIFY2(std::abs(decibels(level / 0.5)) < 0.005,
                         qPrintable(QString("%1 to %2: %3").arg(from).arg(to).arg(level)));
            }
        }
    }

    void ditherKeepsASignalSmallerThanOneStep()
    {
        constexpr float step = 1.0F / 32768;
        const auto converter = std::make_shared<Converter>(Shape{}, 48000, Resampler::Quality::High, 1);
        Workbench bench(converter, {tonePort(1000, {0.4F * step, 0})});
        converter->apply({.wordLength = 16});
        QCOMPARE(peakOf(bench.run(10)[0]), 0.0F);

        converter->apply({.wordLength = 16, .dither = true});
        const auto heard = bench.run(200);
        QVERIFY(std::abs(std::abs(component(heard[0], 1000)) / step - 0.4) < 0.01);
        double power = 0;
        for (const float sample : heard[1]) {
            QVERIFY(sample == 0 || std::abs(sample) == step);
            power += sample * sample / (step * step);
        }
        QVERIFY(std::abs(power / static_cast<double>(heard[1].size()) - 0.25) <
                0.01); // 1/6 of dither, 1/12 of rounding.
    }

    void g711AgreesWithSox()
    {
        if (QStandardPaths::findExecutable("sox").isEmpty())
            QSKIP("sox is not installed");
        QByteArray codes;
        for (int code = 0; code < 256; ++code)
            codes.append(static_cast<char>(code));
        for (const bool aLaw : {true, false}) {
            const QByteArray words =
                throughSox(codes, aLaw ? "-e a-law -b 8" : "-e mu-law -b 8", "-e signed -b 16 -L");
            QCOMPARE(words.size(), 512);
            const auto decode = aLaw ? decodeALaw : decodeMuLaw;
            const auto encode = aLaw ? encodeALaw : encodeMuLaw;
            for (qsizetype code = 0; code < 256; ++code) {
                const int word = qFromLittleEndian<qint16>(words.constData() + 2 * code);
                QCOMPARE(decode(static_cast<std::uint8_t>(code)), word);
                QCOMPARE(decode(encode(word)), word);
            }
            for (int word = -32768; word < 32768; ++word)
                QVERIFY(std::abs(decode(encode(word)) - word) <= 16 + std::abs(word) / 31);
        }
    }

    void clipPlayerJoinsTracksWithoutGaps_data()
    {
        QTest::addColumn<AfterTrack>("rule");
        QTest::addColumn<QList<float>>("expected");
        QTest::newRow("stop") << AfterTrack::Stop << QList<float>{0, 1, 0, 0, 0};
        QTest::newRow("next") << AfterTrack::Next << QList<float>{0, 1, 2, 0, 0};
        QTest::newRow("track") << AfterTrack::Repeat << QList<float>{0, 1, 1, 1, 1};
        QTest::newRow("all") << AfterTrack::NextOrFirst << QList<float>{0, 1, 2, 1, 2};
    }

    void clipPlayerJoinsTracksWithoutGaps()
    {
        QFETCH(AfterTrack, rule);
        QFETCH(QList<float>, expected);
        const auto player = std::make_shared<ClipPlayer>(
            Shape{}, std::vector<ClipPlayer::Sequence>{{steadyTrack(1, 700), steadyTrack(2, 700)}}, 1, 1);
        player->setAfterTrack(rule);
        player->play(0, 0, 700);
        const auto heard = Workbench(player, {portPlaying({})}).run(7)[1];
        for (std::size_t frame = 0; frame < heard.size(); ++frame)
            QCOMPARE(heard[frame], expected[static_cast<qsizetype>(frame / 700)]);
    }

    void clipPlayerStopsWithoutAClick()
    {
        const auto player = std::make_shared<ClipPlayer>(
            Shape{}, std::vector<ClipPlayer::Sequence>{{steadyTrack(1, 9000)}}, 1, 1);
        Workbench bench(player, {portPlaying({})});
        player->play(0, 0, 0);
        bench.run(2);
        player->stop();
        bench.run(1);
        QCOMPARE(peakOf(bench.run(1)[0]), 0.0F);
        QCOMPARE_LT(largestStep(bench.all), smoothStep);
    }

    void outputPortMetersOverloadBeforeClipping()
    {
        const auto port = std::make_shared<Monitor>(Shape{});
        port->apply({16});
        const auto heard = Workbench(port, {tonePort(1000, {2})}).run(1);
        QCOMPARE(port->meter().take(0), 2.0F);
        QCOMPARE(std::ranges::max(heard[0]), 32767.0F / 32768);
    }

    void unlockedInputSlipsSamples()
    {
        for (const double partsPerMillion : {1000, -1000}) {
            const auto port = std::make_shared<InputPort>(Shape{});
            InputPort::Settings settings{makeSource({Signal::Kind::Sine, 1000}, {}), 24, partsPerMillion};
            port->apply(settings);
            const auto heard = Workbench(port, {}).run(101);
            QCOMPARE(port->slips().dropped.load(), partsPerMillion > 0 ? 48 : 0);
            QCOMPARE(port->slips().inserted.load(), partsPerMillion > 0 ? 0 : 48);
            QVERIFY(std::abs(component(heard[0], 1000 + partsPerMillion / 1000)) > 0.99);
        }
    }
};

QTEST_GUILESS_MAIN(AudioBlocksTest)
#include "AudioBlocksTest.moc"
