#include "model/network/trace/Trace.h"

#include "model/network/trace/RecentPeaks.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/TestNetwork.h"

#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using Verdict = Trace::Verdict;

namespace {

struct Traced : test::TestNetwork {
    explicit Traced(const QString& file = "resources/demo/station.json", const TerminalOptions& options = {})
        : TestNetwork(test::networkFile(file), options)
    {
    }

    void plantFault(const QString& name, const Assignments& values)
    {
        const Outcome outcome = write(unit(name), values);
        QVERIFY2(outcome.isConfirmed(), qPrintable(outcome.reason));
    }
    Trace trace(const QString& name, std::uint32_t block, Duration settling = 5s)
    {
        clock.advance(settling);
        return Trace::from({unit(name).id(), {block}}, *terminal, peaks);
    }
    QString at(const TraceStep& step) const
    {
        return terminal->unit(step.place.unit)->name() + ':' + QString::number(step.place.block.value);
    }
    QString stopOf(const Trace& trace) const
    {
        return trace.stop ? at(trace.steps.at(*trace.stop)) : QString();
    }

    RecentPeaks peaks{*terminal};
};

} // namespace

class TraceTest : public QObject {
    Q_OBJECT

private slots:
    void followsTheProgrammeAcrossCallsAndSwitches()
    {
        Traced demo;
        demo.plantFault("Studio 1 desk", {obj::aMixerInputLevel({20}, 1).to(Level::off()),
                                          obj::aMixerInputLevel({20}, 2).to(Level::off()),
                                          obj::aMixerInputLevel({20}, 3).to(Level::off())});
        const Trace trace = demo.trace("FM transmitter", 20);
        QStringList path;
        QStringList metered;
        for (const TraceStep& step : trace.steps) {
            path << demo.at(step);
            if (step.level > Level{-4000})
                metered << demo.at(step);
        }
        QCOMPARE(
            path.join(", "),
            "FM transmitter:20, FM transmitter:12, FM transmitter:11, FM transmitter:10, Transmission "
            "switch:0, "
            "Core switch:0, Continuity:12, Continuity:10, Core switch:0, Studio switch:0, Studio 1 desk:21, "
            "Studio 1 desk:20, Studio switch:0, Core switch:0, Playout:10");
        QCOMPARE(metered.join(", "),
                 "FM transmitter:20, FM transmitter:12, Continuity:12, Studio 1 desk:21, Playout:10");
        QCOMPARE(trace.verdict, Verdict::Sounding);
        QCOMPARE(trace.calls.size(), 3U);
        QVERIFY(!trace.stop);

        demo.plantFault("Playout", {obj::acpActivation({10}).to(ClipActivation::Stop)});
        const Trace stopped = demo.trace("FM transmitter", 20);
        QCOMPARE(stopped.sentence, "Silent from Playout: Clip player 10 is stopped.");
        QCOMPARE(stopped.remarks.first(),
                 "Studio 1 desk / Mixer 20 has signal on inputs 1, 2, 3, 5, which are off.");
    }

    void namesAFaderThatIsOffOrDown()
    {
        Traced demo;
        demo.plantFault("Test bench", {obj::aMixerInputLevel({10}, 1).to({-7000})});
        QCOMPARE(demo.trace("Test bench", 20).sentence,
                 "Silent from Test bench: Mixer 10, input 1 is down at -70.0 dB.");
        demo.plantFault("Continuity", {obj::aMixerInputLevel({10}, 1).to(Level::off())});
        demo.plantFault("Test bench", {obj::aMixerInputLevel({10}, 1).to(Level::off())});
        const Trace trace = demo.trace("FM transmitter", 20);
        QCOMPARE(trace.sentence, "Silent from Continuity: every input of Mixer 10 is off.");
        QCOMPARE(demo.stopOf(trace), "Continuity:10");
        QCOMPARE(demo.trace("Test bench", 20, 0s).sentence,
                 "Silent from Test bench: Mixer 10, input 1 is off.");
    }

    void namesEachFaultInsideAUnit()
    {
        Traced demo;
        demo.plantFault("News booth", {obj::aPhantomEnabled({1}).to(false)});
        demo.plantFault("Studio 1 desk",
                        {obj::connTxBlockId({21}, 1).to({0}), obj::connTxBlockOutput({21}, 1).to(0)});
        demo.plantFault("Outside lines", {obj::aCrosspointPathGain({20}, 1, 1).to(Level::off()),
                                          obj::aCrosspointPathGain({20}, 2, 2).to(Level::off())});
        demo.plantFault("Playout", {obj::acpClipFaderLevelNow({11}).to(Level::off())});
        Assignments noModes;
        for (const auto& [key, value] : demo.unit("DAB encoder").objects().column(obj::mEnabled, BlockId{12}))
            noModes.push_back({key, toValue(false)});
        demo.plantFault("DAB encoder", noModes);
        demo.plantFault("Test bench", {obj::aLimiterThreshold({12}).to({-9000})});
        demo.clock.advance(5s);

        const auto said = [&](const QString& name, std::uint32_t block) {
            return demo.trace(name, block, 0s).sentence;
        };
        QCOMPARE(
            said("News booth", 20),
            "Silent from News booth: nothing at the input Newsreader mic, and its phantom power is off.");
        QCOMPARE(said("FM transmitter", 20),
                 "Silent from Studio 1 desk: Limiter 21 is not connected to anything.");
        QCOMPARE(said("Outside lines", 30), "Silent from Outside lines: every path of Crosspoint 20 is off.");
        QCOMPARE(said("Playout", 21), "Silent from Playout: the clip fader of Clip player 11 is off.");
        QCOMPARE(said("DAB encoder", 20),
                 "Silent from DAB encoder: Converter 12 cannot convert its input to any enabled format.");
        QCOMPARE(said("Test bench", 20),
                 "Silent from Test bench: the threshold of Limiter 12 is down at -90.0 dB.");
    }

    void namesAFailedCallAndWhyItFailed()
    {
        Traced demo;
        QVERIFY(demo.plant->setCableFaults({demo.plantUnit("Studio 1 desk"), {40}}, {.pulled = true}));
        QVERIFY(demo.plant->setRunning(demo.plantUnit("Studio 2 desk"), false));
        const Trace trace = demo.trace("FM transmitter", 20, 8s);
        QCOMPARE(trace.sentence, "Silent from Continuity: the call from Studio 1 desk / Limiter 21 failed: "
                                 "link down at Studio 1 desk.");
        QCOMPARE(trace.cause, Trace::Cause::CallFailed);
        QCOMPARE(demo.stopOf(trace), "Continuity:10");
        QCOMPARE(demo.trace("DAB encoder", 20, 0s).sentence,
                 "Silent from Continuity: the call from Studio 2 desk / Limiter 21 failed: Studio 2 desk is "
                 "not answering.");
        QCOMPARE(demo.trace("Studio 2 desk", 30, 0s).sentence,
                 "Cannot tell whether there is signal: Studio 2 desk is not answering.");
    }

    void prefersTheOneLiveFaderToAnInputThatIsNotInUse()
    {
        Traced annex("tests/data/annex-e.json");
        annex.plantFault("Annex E.1",
                         {obj::aMixerInputLevel({3}, 1).to(Level::off()),
                          obj::aMixerInputLevel({3}, 2).to({0}), obj::connTxBlockId({3}, 2).to({0}),
                          obj::connTxBlockOutput({3}, 2).to(0)});
        const Trace trace = annex.trace("Annex E.1", 5);
        QCOMPARE(trace.sentence, "Silent from Annex E.1: Mixer 3, input 1 is off.");
        QCOMPARE(trace.steps.back().level, Level{-1800});
        annex.terminal->annotations().setSelector(annex.unit("Annex E.1"), {3}, true);
        QCOMPARE(annex.trace("Annex E.1", 5, 0s).sentence,
                 "Silent from Annex E.1: Mixer 3, input 2 is not connected to anything.");
    }

    void saysSoWhereItCannotKnow()
    {
        Traced unmetered("tests/data/annex-e.json", {.subscribe = false});
        const Trace blind = unmetered.trace("Annex E.1", 5, 0s);
        QCOMPARE(blind.sentence, "Cannot tell whether there is signal: no levels are coming from Annex E.1.");
        QVERIFY(
            std::ranges::none_of(blind.steps, [](const TraceStep& step) { return step.level.has_value(); }));

        // Two paths in opposite phase cancel, which no single setting shows.
        Traced demo;
        demo.plantFault("Continuity", {obj::aMixerInputLevel({10}, 1).to(Level::off()),
                                       obj::aMixerInputLevel({10}, 4).to({0}),
                                       obj::aCrosspointPathPhase({14}, 2, 1).to({18000}),
                                       obj::aCrosspointPathPhase({14}, 2, 2).to({18000})});
        QCOMPARE(demo.trace("Continuity", 22).sentence,
                 "Silent, and the cause cannot be seen: there is signal at Continuity / Line-up tone but "
                 "none at Continuity / "
                 "Crosspoint 14, and no setting explains it.");
        QCOMPARE(demo.trace("Continuity", 10, 0s).verdict, Verdict::Open);
    }

    void aLoopOfCallsEnds()
    {
        Traced annex("tests/data/annex-e.json");
        const UnitId first = annex.unit("Annex E.1").id();
        const UnitId second = annex.unit("Annex E.2").id();
        QVERIFY(annex.take({{second, {{5}, 1}}, {first, {4}}}).done);
        QVERIFY(annex.take({{first, {{3}, 1}}, {second, {5}}}).done);
        QVERIFY(annex.trace("Annex E.1", 5).steps.size() < 12);
    }
};

QTEST_GUILESS_MAIN(TraceTest)
#include "TraceTest.moc"
