#include "model/loopback/report/Charts.h"
#include "model/loopback/report/Report.h"

#include <QJsonArray>
#include <QTest>

#include <algorithm>
#include <functional>

using namespace signalbox::loopback;
using signalbox::audio::analysis::ChannelMeasurement;

class VerdictTest : public QObject {
    Q_OBJECT

    static Run cleanRun(int channels)
    {
        Run run{"A to B", QDateTime::fromSecsSinceEpoch(0), Timing::Exact, {{.channels = channels}, 48000}};
        for (int index = 0; index < channels; ++index)
            run.measurement.channels.emplace_back(ChannelMeasurement{.source = index,
                                                                     .intruder = 0,
                                                                     .thdnDb = -120,
                                                                     .wordLength = 24,
                                                                     .response = {{20, 0}, {20000, 0}}});
        return run;
    }

    static ChannelMeasurement& channel(Run& run, std::size_t index)
    {
        return *run.measurement.channels.at(index);
    }
    static QString findings(const Run& run, const Limits& limits = {})
    {
        return judge(run, limits).findings.join(u'|');
    }

private slots:
    void aFigureOnItsLimitPasses()
    {
        Run run = cleanRun(2);
        channel(run, 0).gainDb = -0.504;
        QCOMPARE(findings(run), "");
        channel(run, 0).gainDb = -0.506;
        QCOMPARE(findings(run), "Gain is -0.51 dB on the left channel (limit 0 ±0.5 dB)");
        QCOMPARE(findings(run, {.gainDb = -1}), "Gain is 0.00 dB on the right channel (limit -1 ±0.5 dB)");
        QCOMPARE(findings(run, {.gainToleranceDb = {}}), "");
    }

    /// Faults take the readings that they explain with them, and must never take the verdict too.
    void anyFailedReadingFailsTheRun()
    {
        const std::vector<std::function<void(ChannelMeasurement&)>> faults{
            [](auto& each) { each.source = 0; },
            [](auto& each) { each.crosstalkDb = -3; },
            [](auto& each) { each.noiseDbfs = -90; },
            [](auto& each) { each.thdnDb = -70; },
            [](auto& each) { each.wordLength = 16; },
            [](auto& each) { each.compressionDb = -2; },
            [](auto& each) { each.clipped = true; },
            [](auto& each) { each.dropouts = {1}; },
            [](auto& each) { each.latencySamples = 2; },
            [](auto& each) { each.phaseDegrees = 45; },
            [](auto& each) { each.response.back().y = -3; }};
        for (unsigned chosen = 0; chosen < 1U << faults.size(); ++chosen) {
            Run run = cleanRun(2);
            for (std::size_t fault = 0; fault < faults.size(); ++fault) {
                if ((chosen >> fault & 1U) != 0)
                    faults[fault](channel(run, 1));
            }
            const Verdict verdict = judge(run, {});
            const bool anyFails = std::ranges::any_of(verdict.rows, [](const MeasureRow& row) {
                return row.readings.back().standing == Standing::Fail;
            });
            QCOMPARE(verdict.passed(), !anyFails);
        }
    }

    void aShortWordDoesNotHideCrosstalk()
    {
        Run run = cleanRun(2);
        channel(run, 1) = {.source = 1,
                           .intruder = 0,
                           .crosstalkDb = -70,
                           .thdnDb = -76,
                           .noiseDbfs = -94,
                           .wordLength = 16};
        QCOMPARE(findings(run),
                 "Words are cut to 16 bits on the right channel, with dither or noise at -94.0 dBFS|"
                 "Crosstalk is -70.0 dB into the right channel (limit ≤ -80 dB)");
    }

    void namesChannelsOfAWidePath()
    {
        Run run = cleanRun(8);
        std::swap(channel(run, 2).source, channel(run, 3).source);
        for (const std::size_t index : {0U, 4U, 5U}) {
            channel(run, index).inverted = true;
            channel(run, index).phaseDegrees = 180;
        }
        channel(run, 6).latencySamples = 1;
        run.measurement.channels.pop_back();
        QCOMPARE(findings(run),
                 "Channel 8 is missing|Channels 3 and 4 are swapped|Channels 1, 5 and 6 are inverted|"
                 "Channel 7 is 1 sample (0.02 ms) later than channel 1");
    }

    void responseIsJudgedWithinItsBand()
    {
        Run run = cleanRun(1);
        channel(run, 0).response.back().y = -3;
        QCOMPARE(findings(run), "Response is -3.00 dB at 20.0 kHz on channel 1 (limit ±0.5 dB)");
        QCOMPARE(findings(run, {.responseToHz = 15000}), "");
        const Chart chart = chartOf(ChartKind::Response, &run, {.responseToHz = 15000}, &run);
        QCOMPARE(chart.limitLines.at(1).at(1).x, 15000.0);
        QCOMPARE(chart.limitLines.at(1).at(1).y, 0.5);
        QVERIFY(chart.traces.at(0).earlier && !chart.traces.at(1).earlier && chart.y.low <= -3);
    }

    void limitsAreReadAndRefusedByName()
    {
        Limits limits;
        QVERIFY(limits.set("thdnDb=-70") && limits.set("noiseDbfs=off") && limits.set("bitTransparent=true"));
        QVERIFY(limits == Limits({.thdnDb = -70, .noiseDbfs = {}, .bitTransparent = true}));
        QVERIFY(Limits::fromJson(limits.toJson()) == limits);
        QVERIFY(limits.set("thd=1").error().contains("thdnDb"));
        for (const char* bad : {"thdnDb=70", "thdnDb=nan", "thdnDb=", "thdnDb", "bitTransparent=1"})
            QVERIFY2(!limits.set(bad), bad);
        QVERIFY(!Limits::fromJson({{"responseFromHz", 20000}}));
    }

    void aJsonReportGivesItsRunBack()
    {
        Run run = cleanRun(2);
        channel(run, 0).dropouts = {1.5};
        run.measurement.channels[1].reset();
        QJsonObject json = Report{run}.toJson(Report::Curves::With);
        QVERIFY(json["channels"].toArray()[1].toObject()["gainDb"].isNull());
        QCOMPARE(Report{runFromJson(json).value()}.toJson(Report::Curves::With), json);
        json["channels"] = QJsonArray{QJsonObject{{"signal", true}, {"source", 1}}};
        QCOMPARE(runFromJson(json).error(), "Channel 1 of the report is incomplete.");
        QVERIFY(!runFromJson({{"format", "signalbox-network"}, {"version", 1}}));
    }

    void aNameCannotBecomeAFormula()
    {
        Run run = cleanRun(1);
        run.path = "=HYPERLINK(\"x\"), y";
        channel(run, 0).gainDb = -3;
        const QByteArray csv = Report{run}.toCsv();
        QVERIFY(csv.contains("\r\n\"Path\",,,\"'=HYPERLINK(\"\"x\"\"), y\",,,fail\r\n"));
        QVERIFY(csv.contains("\r\n\"Gain\",1,,-3,\"dB\",\"0 ±0.5 dB\",fail\r\n"));
    }
};

QTEST_GUILESS_MAIN(VerdictTest)
#include "VerdictTest.moc"
