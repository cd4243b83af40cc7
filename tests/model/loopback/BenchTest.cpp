#include "model/loopback/Bench.h"

#include "app/common/PlantRig.h"
#include "model/audio/analysis/Tone.h"
#include "model/loopback/PortLoop.h"
#include "model/loopback/SignalGenerator.h"
#include "model/loopback/Verdict.h"
#include "model/network/unit/Wiring.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/TestNetwork.h"

#include <QSignalSpy>
#include <QTest>
#include <QThreadPool>

using namespace signalbox;
using namespace signalbox::loopback;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using network::BlockRef;
using network::InputRef;

/// Each fault is planted with the units' own controls, over SNMP,
/// and the bench has to name it and nothing else.
class BenchTest : public QObject {
    Q_OBJECT

    static constexpr BlockId mixer{10}, crosspoint{11}, limiter{12}, converter{13};

    struct Fixture {
        NetworkFile file = test::networkFile("tests/data/loopback.json");
        test::TestNetwork network{file};
        app::PlantRig rig{*network.plant, file, network.clock};
        Bench bench{network.clock, network.terminal.get()};
        std::optional<TestOutcome> outcome;
    };
    std::unique_ptr<Fixture> m_fixture;

    test::TestNetwork& net() const { return m_fixture->network; }
    BlockRef at(const char* unit, std::uint32_t block) const { return {net().unit(unit).id(), {block}}; }
    InputRef into(const char* unit, std::uint32_t block) const
    {
        return {net().unit(unit).id(), {{block}, 1}};
    }
    Route throughBench() const { return {at("Bench", 1), at("Bench", 20)}; }
    Route across(std::uint32_t port) const { return {at("Bench", 1), at("Far", port)}; }

    void plant(Assignments values) const
    {
        QVERIFY(net().write(net().unit("Bench"), std::move(values)).isConfirmed());
    }

    void useMode(int bitDepth, int rate) const
    {
        plant({obj::mEnabled(converter, 1, AudioFormat::pcm(2, bitDepth, rate).toOid()).to(true),
               obj::mEnabled(converter, 1, AudioFormat::pcm(2, 24, 48000).toOid()).to(false)});
    }

    Result<void> start(const Route& route, bool mayDisturb = false) const
    {
        network::Terminal& terminal = *net().terminal;
        m_fixture->outcome.reset();
        return planRoute(terminal, route).and_then([&](const Plan& plan) {
            return m_fixture->bench.start(
                {plan,
                 std::make_unique<PortLoop>(*m_fixture->rig.audio(), *terminal.unit(route.in.unit),
                                            route.in.block, *terminal.unit(route.out.unit), route.out.block),
                 {},
                 mayDisturb});
        });
    }

    bool reach(Bench::Stage stage) const
    {
        return net().clock.advanceUntil([&] { return m_fixture->bench.stage() == stage; });
    }

    /// The analysis takes real time, during which the clock stands still.
    TestOutcome finish() const
    {
        net().clock.advanceUntil([&] {
            QThreadPool::globalInstance()->waitForDone();
            return m_fixture->outcome.has_value();
        });
        return m_fixture->outcome.value();
    }

    Run measure(const Route& route, bool mayDisturb = false) const
    {
        if (const auto started = start(route, mayDisturb); !started)
            qFatal("%s", qPrintable(started.error()));
        const TestOutcome outcome = finish();
        if (!outcome.run || !outcome.notRestored.isEmpty())
            qFatal("%s", qPrintable(outcome.run ? outcome.notRestored.join(u' ') : outcome.run.error()));
        return *outcome.run;
    }

    QString findings(const Route& route) const { return judge(measure(route), {}).findings.join(u'|'); }

    /// The frequency of the tone that a port carries now, or 0.
    int heardAt(const char* unit, std::uint32_t port) const
    {
        net().clock.advance(200ms);
        const auto tap = net().plant->tap(net().plantUnit(unit), {{port}, 1}).value();
        net().clock.advance(500ms);
        std::vector<std::vector<float>> channels;
        tap->read(channels);
        return qRound(
            audio::analysis::findTone(channels.at(0), 48000).value_or(audio::analysis::Tone()).frequencyHz);
    }

    std::size_t callCount() const
    {
        net().clock.advance(5s);
        return net().terminal->calls().list().size();
    }

private slots:
    void init()
    {
        m_fixture = std::make_unique<Fixture>();
        connect(&m_fixture->bench, &Bench::finished, this,
                [this](const TestOutcome& given) { m_fixture->outcome = given; });
    }

    void cleanup() { m_fixture.reset(); }

    void aCleanUnitIsTransparentAndGetsItsSignalBack()
    {
        const Run run = measure(throughBench());
        QCOMPARE(judge(run, {.bitTransparent = true}).findings, QStringList());
        QCOMPARE(run.path, "Bench / In → Bench / Out");
        QCOMPARE(heardAt("Bench", 20), 440);
    }

    void namesALossOfThreeDecibels()
    {
        plant({obj::aMixerInputLevel(mixer, 1).to(Level{-300})});
        QCOMPARE(findings(throughBench()), "Gain is -3.00 dB on both channels (limit 0 ±0.5 dB)");
    }

    void namesADelayOfOneMillisecond()
    {
        const Run before = measure(throughBench());
        plant({obj::aMixerInputDelay(mixer, 1).to(1000)});
        const Run after = measure(throughBench());
        QCOMPARE(after.channel(0)->latencySamples - before.channel(0)->latencySamples, 48.0);
        QVERIFY(judge(after, {}, &before)
                    .notes.contains("Latency is 48 samples (1.00 ms) more than in the earlier run"));
    }

    void keepsRecordingForALongDelay()
    {
        plant({obj::aMixerInputDelay(mixer, 1).to(900'000)});
        const Run run = measure(throughBench());
        QCOMPARE(run.channel(1)->latencySamples, 43200.0);
        QVERIFY(run.channel(1)->bitTransparent);
    }

    void namesAnInvertedChannel()
    {
        plant({obj::aCrosspointPathPhase(crosspoint, 2, 2).to(Phase{18000})});
        QCOMPARE(findings(throughBench()), "Right channel is inverted");
    }

    void namesAQuarterTurn()
    {
        plant({obj::aCrosspointPathPhase(crosspoint, 2, 2).to(Phase{9000})});
        const QString found = findings(throughBench());
        QVERIFY2(found.contains("Right channel is 90° out of phase with the left channel"),
                 qPrintable(found));
        QVERIFY2(!found.contains("inverted") && !found.contains("later"), qPrintable(found));
    }

    void namesASwapAMixAndAMissingChannel()
    {
        const auto route = [&](int source, int destination, bool on) {
            return obj::aCrosspointPathGain(crosspoint, source, destination)
                .to(on ? Level::unity() : Level::off());
        };
        plant({route(1, 1, false), route(2, 2, false), route(1, 2, true), route(2, 1, true)});
        QCOMPARE(findings(throughBench()), "Left and right are swapped");
        plant({route(2, 1, false)});
        QCOMPARE(findings(throughBench()),
                 "Left channel is missing|Right channel carries what was sent on the left channel");
        plant({route(1, 1, true), route(2, 2, true)});
        QVERIFY(
            findings(throughBench()).startsWith("Left and right are mixed together on the right channel"));
    }

    void namesSixteenBitDither()
    {
        useMode(16, 48000);
        plant({obj::aConverterDithering(converter).to(true)});
        const QString found = findings(throughBench());
        QVERIFY2(
            found.startsWith("Words are cut to 16 bits on both channels, with dither or noise at -94.") &&
                !found.contains(u'|'),
            qPrintable(found));
    }

    void namesALimiterAtWork()
    {
        plant({obj::aLimiterThreshold(limiter).to(Level{-900})});
        QCOMPARE(findings(throughBench()), "A limiter is at work on both channels: a tone at -3 dBFS loses "
                                           "6.0 dB, and comes back at -9.0 dBFS");
        plant({obj::aLimiterThreshold(limiter).to(Level{-2400})});
        const QString found = findings(throughBench());
        QVERIFY2(found.startsWith("A limiter is at work") && !found.contains("dropout"), qPrintable(found));
    }

    void namesLostCells()
    {
        QVERIFY(net().plant->setCableFaults({net().plantUnit("Far"), {40}}, {.loss = 0.001}));
        const QString found = findings(across(21));
        QVERIFY2(found.contains(" dropouts on both channels") && !found.contains(u'|'), qPrintable(found));
    }

    void copesWithARateConverter()
    {
        useMode(24, 96000);
        const Verdict verdict = judge(measure(throughBench()), {});
        QCOMPARE(verdict.findings, QStringList());
        QVERIFY(verdict.notes.contains("The signal went in at 48 kHz and came back at 96 kHz"));
    }

    void saysThatNoSignalReturned()
    {
        plant({obj::aMixerInputLevel(mixer, 1).to(Level::off())});
        const Verdict verdict = judge(measure(throughBench()), {});
        QCOMPARE(verdict.findings, QStringList{"No signal returned"});
        QVERIFY(verdict.rows.empty());
    }

    void aRoundTripAcrossTheNetworkIsBitTransparent()
    {
        const Route route{at("Bench", 1), at("Bench", 21), into("Far", 10)};
        const Plan plan = planRoute(*net().terminal, route).value();
        QCOMPARE(plan.steps.size(), 2U);
        QCOMPARE(plan.bystanders, QStringList{"Bench / Out"});
        const Run run = measure(route);
        QVERIFY(run.channel(0)->bitTransparent && run.channel(1)->bitTransparent);
        QCOMPARE(run.channel(0)->latencySamples, 960.0); // A tick for each call.
        QCOMPARE(callCount(), 0U);
    }

    void measuresOneBlockAlone()
    {
        plant({obj::aMixerInputLevel(mixer, 1).to(Level{-300}),
               obj::aLimiterThreshold(limiter).to(Level{-900})});
        const network::Structure before = net().unit("Bench").structure();
        const Route route{at("Bench", 1), at("Bench", 21), into("Bench", 11)};
        QVERIFY(start(route).error().contains("is in use"));
        QCOMPARE(judge(measure(route, true), {.bitTransparent = true}).findings, QStringList());
        QVERIFY(net().unit("Bench").structure() == before);
    }

    void refusesADestinationInUseUnlessTold()
    {
        QCOMPARE(start(across(20)).error(), "Far / On air is in use: it carries Far / Playout.");
        QCOMPARE(callCount(), 0U);
        QVERIFY(measure(across(20), true).channel(0)->bitTransparent);
        QCOMPARE(heardAt("Far", 20), 220);
        QCOMPARE(callCount(), 0U);
    }

    void refusesWhatItCouldNotPutBack()
    {
        net().terminal->access().setRole(Privilege::Operator);
        QVERIFY(start(across(20), true).error().contains("could not be put back"));
        net().terminal->access().setRole(Privilege::Listener);
        QVERIFY(start(across(21)).error().contains("Operator"));
        QCOMPARE(start({at("Bench", 20), at("Far", 21)}).error(), "Bench / Out is not an input port.");
    }

    void putsACallBackAfterACancelAtAnyMoment()
    {
        const InputRef destination = into("Bench", 21);
        QVERIFY(net().take({destination, at("Far", 1), {.service = "News", .importance = 90}}).done);
        for (const auto delay : {0ms, 10ms, 40ms, 3000ms}) {
            QVERIFY(start({at("Bench", 1), at("Bench", 21), into("Far", 10)}, true));
            if (delay > 0ms)
                net().clock.advance(delay);
            m_fixture->bench.cancel();
            const TestOutcome outcome = finish();
            QVERIFY(outcome.cancelled && !outcome.run);
            QCOMPARE(outcome.notRestored, QStringList());
            QCOMPARE(callCount(), 1U);
            const network::Call call = net().terminal->calls().current(destination).value();
            QVERIFY(call.options.service == "News" && call.options.importance == 90);
            QCOMPARE(heardAt("Bench", 21), 220);
            QCOMPARE(heardAt("Bench", 20), 440);
        }
    }

    void undoesTheFirstStepWhenTheSecondFails()
    {
        QVERIFY(net().plant->setCableFaults({net().plantUnit("Bench"), {40}}, {.pulled = true}));
        QVERIFY(net().write(net().unit("Bench"), network::wireValues({limiter, 1}, {})).isConfirmed());
        QVERIFY(start({at("Bench", 1), at("Far", 21), into("Bench", 12)}));
        const TestOutcome outcome = finish();
        QVERIFY(!outcome.run && outcome.run.error().startsWith("Could not connect Bench / Limiter"));
        QCOMPARE(outcome.notRestored, QStringList());
        QVERIFY(!net().unit("Bench").structure().sourceOf({limiter, 1}));
        QCOMPARE(callCount(), 0U);
    }

    void leavesWhatSomebodyTookDuringTheTest()
    {
        QVERIFY(start(across(20), true));
        QVERIFY(reach(Bench::Stage::Playing));
        QVERIFY(net().take({into("Far", 20), at("Bench", 10)}).done);
        QVERIFY(finish().notRestored.join(u' ').contains("Somebody gave it another source"));
        QCOMPARE(heardAt("Far", 20), 440);
    }

    void aSignalLeftRunningOutlastsATest()
    {
        SignalGenerator generator(*m_fixture->rig.audio());
        generator.play(net().unit("Bench"), {1}, audio::analysis::TestSignal::Tone1000);
        QCOMPARE(heardAt("Bench", 20), 1000);
        QCOMPARE(findings(throughBench()), "");
        QCOMPARE(heardAt("Bench", 20), 1000);
        generator.stop(at("Bench", 1));
        QCOMPARE(heardAt("Bench", 20), 440);

        const QSignalSpy failures(&generator, &SignalGenerator::failed);
        generator.play(net().unit("Bench"), {20}, audio::analysis::TestSignal::Sweep);
        test::settle();
        QCOMPARE(failures.size(), 1);
        QVERIFY(generator.playing().empty());
    }
};

QTEST_GUILESS_MAIN(BenchTest)
#include "BenchTest.moc"
