#include "model/network/check/ConformanceCheck.h"
#include "tests/field/OddUnit.h"
#include "tests/support/Process.h"

#include <QJsonArray>
#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using snmp::Value;
using test::OddAgent;
using test::OddUnit;

namespace {

QStringList linesOf(const ConformanceReport& report)
{
    QStringList lines;
    for (const Finding& finding : report.findings.listed())
        lines << finding.kindInWords() + " | " + finding.subject + " | " + finding.clause;
    lines.sort();
    return lines;
}

ConformanceReport checked(OddUnit& odd, const std::function<void()>& whileListening = [] {})
{
    const ConformanceCheck check(odd.open(OddUnit::Way::Direct));
    odd.clock.advance(1s);
    whileListening();
    odd.clock.advanceUntil([&] { return check.isFinished(); });
    return check.report();
}

} // namespace

class ConformanceTest : public QObject {
    Q_OBJECT

private slots:
    void everyUnitOfTheDemoConforms()
    {
        test::TestNetwork network(test::networkFile("resources/demo/station.json"), {.monitor = false},
                                  reference::AudioMode::None);
        std::list<ConformanceCheck> checks;
        for (Unit* unit : network.terminal->units())
            checks.emplace_back(*unit);
        network.clock.advance(5s);
        std::size_t pages = 0;
        for (const ConformanceCheck& check : checks) {
            QVERIFY(check.isFinished());
            QVERIFY2(check.report().isClean(),
                     qPrintable(check.report().unit + linesOf(check.report()).join('\n')));
            pages += check.report().pages;
        }
        QVERIFY(pages > 100);
    }

    void eachFaultInTheObjectsIsFoundWithItsClause()
    {
        OddUnit odd;
        odd.agent.values.erase(OddAgent::oid(obj::aPortFormat({700})));
        odd.agent.hold(obj::blockType({5}).to(blockTypeOf(BlockKind::Limiter, Layout::Published)));
        odd.agent.hold({obj::aMixerInputLevel({3}, 2), Value(0, Value::Type::Gauge32)});
        odd.agent.hold(OddAgent::fader().to({-20001}));
        odd.agent.hold({obj::aPortName({1}), Value(QByteArray::fromHex("52E9676965"))});
        odd.agent.hold({{&obj::aPortName, {1, 2}}, Value(QByteArray())});
        odd.agent.hold(obj::connTxBlockId({3}, 1).to({44}));
        odd.agent.hold(obj::connTxBlockOutput({700}, 1).to(2));
        odd.agent.detours[OddAgent::oid(obj::unitLocation())] = standardRoot();
        const ConformanceReport report = checked(odd);
        QCOMPARE(linesOf(report), (QStringList{
                                      "Bad index | 1.0.62379.2.1.1.1.1.5.1.2 | Part 2, 5.3.1.7",
                                      "Broken walk | unitLocation.0 | RFC 3416, 4.2.2",
                                      "Connector to nowhere | connTxBlockId.3.1 | Part 2, 5.1",
                                      "Connector to nowhere | connTxBlockId.700.1 | Part 2, 5.1",
                                      "Missing | aLimiterThreshold.5 | Part 2, 5.4.4.4",
                                      "Missing | aPortFormat.700 | Part 2, 5.3.1.5",
                                      "Out of range | aMixerInputLevel.3.1 | Part 2, 5.4.1.10",
                                      "Out of range | aPortName.1 | Part 2, 5.3.1.7",
                                      "Wrong type | aMixerInputLevel.3.2 | Part 2, 5.4.1.10",
                                  }));
        QVERIFY(report.notes.at(0).contains("No status pages"));
        QVERIFY(odd.agent.written.empty());
    }

    void eachFaultInThePagesIsFoundWithItsClause()
    {
        OddUnit odd;
        odd.agent.hold(obj::blockType({5}).to(blockTypeOf(BlockKind::Limiter, Layout::Published)));
        odd.agent.hold(obj::aLimiterThreshold({5}).to({0}));
        const ConformanceReport report = checked(odd, [&] {
            for (int round = 0; round < 3; ++round) {
                odd.agent.send(MixerPage{{3}, {{1, 0, {-600}}}});
                odd.agent.send(PortPage{{1}, 1, {{-1200}}});
                odd.agent.send(PortPage{{9}, 2, {{-1200}}});
                odd.agent.send(PageGroup::Ports,
                               {{status::pageOid(1, {700}), Value(QByteArray::fromHex("0001 02BC 0000"))}});
            }
        });
        QCOMPARE(linesOf(report), (QStringList{
                                      "Malformed page | Block 700 | Part 2, 6.4",
                                      "Missing page | Block 5 | Part 2, 6.4.6",
                                      "Page disagrees | Block 1 | Part 2, 6.4.1",
                                      "Page disagrees | Block 9 | Part 2, 6.3",
                                      "Page disagrees | Block 9 | Part 2, 6.4",
                                      "Page disagrees | aMixerInputLevel.3.1 | Part 2, 6.4.3",
                                  }));
    }

    void aFaderThatMovesDuringTheCheckIsNoDisagreement()
    {
        OddUnit odd;
        const ConformanceReport report = checked(odd, [&] {
            odd.agent.hold(OddAgent::fader().to({-600}));
            odd.agent.send(MixerPage{{3}, {{1, 0, {-600}}}});
        });
        QCOMPARE(linesOf(report).filter("disagrees"), QStringList());
    }

    void theCommandGivesTheReportAndTheStatus()
    {
        OddUnit odd;
        const QStringList command{"check", odd.relay.endpoint().toString(), "--no-pages", "-t", "20"};
        const test::Finished clean = test::signalboxctl(command);
        QCOMPARE(clean.status, 0);
        QVERIFY2(clean.out.endsWith("Odd: Objects: 15. Pages: 0. Findings: 0.\n"), qPrintable(clean.out));

        for (int input = 1; input <= 25; ++input)
            odd.agent.hold(obj::aMixerInputLevel({3}, input).to({30000}));
        const test::Finished faulty = test::signalboxctl(command + QStringList{"--json"});
        QCOMPARE(faulty.status, 1);
        QCOMPARE(faulty.json()["findings"].toArray().at(0).toObject(),
                 (QJsonObject{{"kind", "outOfRange"},
                              {"subject", "aMixerInputLevel.3.1"},
                              {"clause", "Part 2, 5.4.1.10"},
                              {"text", "It holds 30000, outside -20000 to 20000."}}));
        QCOMPARE(faulty.json()["unlisted"].toInt(), 15);
        QCOMPARE(std::ranges::count(odd.relay.requests, snmp::PduType::Set, &snmp::Message::type), 0);

        odd.agent.values.clear();
        const test::Finished foreign = test::signalboxctl(command);
        QCOMPARE(foreign.status, 1);
        QVERIFY(foreign.err.contains("no IEC 62379 objects"));
    }
};

QTEST_GUILESS_MAIN(ConformanceTest)
#include "ConformanceTest.moc"
