#include "model/audio/blocks/ClipPlayer.h"
#include "model/audio/blocks/Converter.h"
#include "model/audio/blocks/Crosspoint.h"
#include "model/audio/blocks/Limiter.h"
#include "model/audio/blocks/Mixer.h"
#include "model/audio/sources/Recording.h"
#include "tests/model/audio/Workbench.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

using namespace signalbox::audio;
using namespace signalbox::test;

class AudioEngineTest : public QObject {
    Q_OBJECT

private slots:
    void sineMatchesItsFormula()
    {
        const auto heard = Workbench(tonePort(997, {0.5F, 0.25F}, {2, 44100}), {}).run(300);
        for (std::size_t frame = 0; frame < heard[0].size(); ++frame) {
            const double expected = std::sin(2 * std::numbers::pi * 997 * static_cast<double>(frame) / 44100);
            QVERIFY(std::abs(heard[0][frame] - 0.5 * expected) < 3e-8);
            QVERIFY(std::abs(heard[1][frame] - 0.25 * expected) < 3e-8);
        }
    }

    void pinkNoiseFallsThreeDecibelsAnOctave()
    {
        const auto noise = Workbench(portPlaying({Signal::Kind::PinkNoise}, {1, 48000}), {}).run(2000)[0];
        const auto powerAt = [&](double frequency) {
            double sum = 0;
            for (std::size_t start = 0; start < noise.size(); start += 2400)
                sum += std::norm(component(std::span(noise).subspan(start, 2400), frequency));
            return 10 * std::log10(sum);
        };
        QVERIFY(std::abs(powerAt(200) - powerAt(3200) - 12) < 1.5);
    }

    void programmeMovesAndKeepsToItsLevel()
    {
        for (const auto kind : {Signal::Kind::Speech, Signal::Kind::Music}) {
            for (std::uint32_t seed = 1; seed <= 4; ++seed) {
                Workbench bench(portPlaying({.kind = kind, .amplitudes = {0.5F}, .seed = seed}), {});
                std::vector<double> peaks(200);
                for (double& peak : peaks)
                    peak = decibels(peakOf(bench.run(10)[0]) / 0.5);
                const auto [lowest, highest] = std::ranges::minmax(peaks);
                QVERIFY2(highest <= 0.001 && highest > -2.5, qPrintable(QString::number(highest)));
                QVERIFY2(kind == Signal::Kind::Speech ? lowest < -40 : lowest < -8 && lowest > -30,
                         qPrintable(QString::number(lowest)));
            }
        }
    }

    void soundFileLoopsAtThePortsRate()
    {
        if (QStandardPaths::findExecutable("sox").isEmpty())
            QSKIP("sox is not installed");
        const QTemporaryDir folder;
        const QString path = folder.filePath("tone.wav");
        QCOMPARE(QProcess::execute("sox", {"-r", "44100", "-n", "-b", "24", path, "synth", "0.5", "sine",
                                           "1000", "vol", "0.25"}),
                 0);
        const auto recording = loadRecording(path.toStdString());
        QVERIFY(recording);
        QCOMPARE(recording->frames(), 22050U);
        const Signal signal{.kind = Signal::Kind::Recording,
                            .recording = std::make_shared<Recording>(*recording)};
        const auto heard = Workbench(portPlaying(signal), {}).run(200);
        QVERIFY(std::abs(std::abs(component(heard[1], 1000)) - 0.25) < 0.001);
        QVERIFY(!loadRecording(folder.filePath("missing.wav").toStdString()));
    }

    void rewiringCrossFades()
    {
        const auto output = std::make_shared<Monitor>(Shape{});
        Workbench bench(output, {tonePort(103, {0.5F})});
        const auto feed = [&](const std::shared_ptr<Node>& source) {
            Wiring wiring{{output, {source}}, {bench.tap, {output}}};
            if (source)
                wiring[source];
            bench.rack.rewire(wiring);
        };
        bench.run(8);
        feed(tonePort(91, {0.5F})); // The old source leaves the rack in the same change.
        bench.run(3);
        feed(tonePort(1000, {9})); // Never heard.
        feed(nullptr);
        bench.run(1);
        QCOMPARE(peakOf(bench.run(1)[0]), 0.0F);
        feed(tonePort(100, {0.25F}));
        bench.run(1);
        QCOMPARE(peakOf(bench.run(1)[0]), 0.25F);
        QCOMPARE_LT(largestStep(bench.all), 0.01F);
    }

    void twoBlocksCanChangePlacesAtOnce()
    {
        const auto source = tonePort(100, {0.5F});
        const auto first = std::make_shared<Monitor>(Shape{});
        const auto second = std::make_shared<Monitor>(Shape{});
        Workbench bench(second, {first});
        bench.rack.rewire({{source, {}}, {first, {source}}, {second, {first}}, {bench.tap, {second}}});
        bench.run(2);
        bench.rack.rewire({{source, {}}, {second, {source}}, {first, {second}}, {bench.tap, {first}}});
        bench.run(1);
        QCOMPARE(peakOf(bench.run(1)[0]), 0.5F);
    }

    /// Every kind of node, with changes under way, at the device's rate and at another.
    void devicesPeriodMakesNoDifference()
    {
        const auto render = [](std::size_t period) {
            const Shape shape;
            const auto tone = tonePort(997, {0.9F, 0.5F});
            const auto mixer = std::make_shared<Mixer>(shape, std::vector<Mixer::Strip>{{1, 0}});
            const auto player = std::make_shared<ClipPlayer>(
                shape,
                std::vector<ClipPlayer::Sequence>{{{makeSource({Signal::Kind::Sine, 300}, shape), 7000}}},
                1.0F, 0.5F);
            const auto crosspoint = std::make_shared<Crosspoint>(shape, 2, Crosspoint::Settings(2));
            const auto limiter = std::make_shared<Limiter>(shape, Limiter::Settings{0.5F, 0.001, 0.05});
            const auto converter = std::make_shared<Converter>(shape, 8000, Resampler::Quality::Quick, 1);
            Workbench bench(converter, {limiter});
            bench.wiring.insert({{tone, {}}, {mixer, {tone}}, {player, {mixer}}, {crosspoint, {player}}});
            bench.wiring[limiter] = {crosspoint};
            Crosspoint::Settings paths(2);
            paths.addPath(0, 0, 1, 45);
            const std::vector<std::function<void()>> changes{
                [&] { bench.rack.rewire(bench.wiring); },
                [&] { bench.engine.post([&] { crosspoint->apply(paths); }); },
                [&] { Mixer::adjust(mixer, bench.engine, {{0.7F, 0.013}}, 0.02); },
                [&] { bench.engine.post([&] { player->play(0, 0, 100); }); },
                [&] {
                    bench.engine.post(
                        [&] { limiter->apply({0.4F, 0.001, 0.05, Limiter::Recovery::Auto, 1.5F}); });
                },
                [&] { bench.engine.post([&] { player->stop(); }); }};
            Samples heard;
            for (const auto& change : changes) {
                change();
                for (std::size_t left = 4800; left > 0; left -= std::min(left, period)) {
                    bench.engine.drive({.frames = std::min(left, period)});
                    bench.tap->read(heard);
                }
            }
            return heard[0];
        };
        const std::vector<float> whole = render(480);
        QCOMPARE_GT(peakOf(std::span(whole).last(800)), 0.3F);
        for (const std::size_t period : {1U, 32U, 333U, 2048U}) {
            const std::vector<float> sliced = render(period);
            QCOMPARE(sliced.size(), whole.size());
            for (std::size_t frame = 0; frame < whole.size(); ++frame)
                QCOMPARE_LT(std::abs(sliced[frame] - whole[frame]), 1e-5F);
        }
    }

    void sourceOfAnotherShapeIsSilent()
    {
        QCOMPARE(
            peakOf(Workbench(std::make_shared<Monitor>(Shape{}), {tonePort(100, {1}, {2, 96000})}).run(2)[0]),
            0.0F);
    }

    void meterKeepsThePeakUntilItIsTaken()
    {
        PeakMeter meter(1);
        Buffer buffer({1, 48000});
        buffer.channel(0)[7] = -0.75F;
        meter.measure(buffer);
        buffer.channel(0)[7] = 0.25F;
        meter.measure(buffer);
        QCOMPARE(meter.take(0), 0.75F);
        QCOMPARE(meter.take(0), 0.25F);
        buffer.clear();
        meter.measure(buffer);
        QCOMPARE(meter.take(0), 0.0F);
    }

    void tapReportsItsStartAndAnOverrun()
    {
        Workbench bench(tonePort(100, {1}), {});
        QVERIFY(!bench.tap->startTick());
        bench.run(3);
        QCOMPARE(bench.tap->startTick(), 0);
        QVERIFY(!bench.tap->hasOverrun());
        for (int tick = 0; tick < 20; ++tick)
            bench.engine.step();
        QVERIFY(bench.tap->hasOverrun());
    }

    void realTimeThreadRunsCommandsInOrderAndLeavesFreeingToTheCaller()
    {
        Engine engine(Engine::Pace::RealTime);
        std::atomic<int> inOrder = 0;
        std::atomic<int> freedElsewhere = 0;
        const auto caller = std::this_thread::get_id();
        for (int index = 0; index < 5000; ++index) {
            const std::shared_ptr<void> witness(
                nullptr, [&](void*) { freedElsewhere += std::this_thread::get_id() != caller; });
            engine.post(
                [&, index, witness] { inOrder += inOrder == index && std::this_thread::get_id() != caller; });
        }
        QTRY_COMPARE_WITH_TIMEOUT(inOrder.load(), 5000, 60000);
        engine.collect();
        QCOMPARE(freedElsewhere.load(), 0);
    }
};

QTEST_GUILESS_MAIN(AudioEngineTest)
#include "AudioEngineTest.moc"
