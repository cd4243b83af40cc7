#include "snmp/Walk.h"
#include "tests/field/OddUnit.h"

#include <QSignalSpy>
#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using snmp::ErrorStatus;
using snmp::Message;
using snmp::Oid;
using snmp::PduType;
using snmp::Value;
using test::OddAgent;
using test::OddUnit;
using test::Relay;

namespace {

void addMixerInputs(OddAgent& agent, int count)
{
    for (int input = 2; input <= count; ++input)
        agent.hold(obj::aMixerInputLevel({3}, input).to({-input}));
}

/// Fails each reply that would hold the object, as an agent does that cannot read it.
Relay::Rule failAt(const Oid& broken)
{
    return [broken](Message& response) {
        const auto found = std::ranges::find(response.bindings, broken, &snmp::Binding::oid);
        if (found != response.bindings.end()) {
            response.error = ErrorStatus::GenErr;
            response.errorIndex = static_cast<int>(found - response.bindings.begin()) + 1;
        }
        return Relay::pass();
    };
}

QByteArray element(char tag, const QByteArray& content)
{
    return QByteArray(1, tag) + static_cast<char>(content.size()) + content;
}

} // namespace

class OddAgentsTest : public QObject {
    Q_OBJECT

private slots:
    void anEndlessColumnIsCutAndLaterTablesLoad()
    {
        OddUnit odd;
        odd.agent.hold(obj::aPortTransport({1}).to({1, 3}));
        odd.agent.endless = columnOid(obj::aPortTransport, Layout::Published);
        const Unit& unit = odd.open(OddUnit::Way::Direct, {.monitor = false, .subscribe = false});
        QCOMPARE(odd.shown(), Level{0});
        QVERIFY(unit.objects().contains(obj::aPortTransport({1})));
        QCOMPARE(unit.problems().size(), 2);
        QVERIFY2(unit.problems().at(0).contains("After aPortTransport.10000 "),
                 qPrintable(unit.problems().at(0)));
    }

    void aTableThatIsEndlessInAnyArcIsLeftForTheNext()
    {
        snmp::Walk walk({1, 3});
        const QByteArray large(60000, 'x');
        for (Oid::Arc row = 1; walk.reply.gaps.empty(); ++row)
            QVERIFY(walk.take({{{1, 3, 5, 2, row, 1}, Value(large)}}));
        QCOMPARE(walk.cursor, (Oid{1, 3, 5, 3}));
        Oid::Arc row = 1;
        while (walk.take({{{1, 3, 6, row, 1}, Value(large)}}))
            ++row;
        QVERIFY(row > 100 && walk.reply.bindings.size() * 60000 < snmp::Walk::mostOctets * 5 / 4);
    }

    void anAgentThatAlwaysGivesTheSameObjectIsLeft()
    {
        OddUnit odd;
        odd.relay.onResponse = [](Message& response) {
            response.bindings = {{OddAgent::oid(obj::unitName()), Value(QByteArray("Stuck"))}};
            return Relay::pass();
        };
        const Unit& unit = odd.open(OddUnit::Way::Relayed, {.monitor = false, .subscribe = false});
        QCOMPARE(unit.name(), "Stuck");
        QVERIFY(odd.relay.requests.size() < 100);
        QVERIFY(unit.problems().at(0).contains("unitName.0"));
    }

    void anObjectThatFailsCostsOnlyItself_data()
    {
        QTest::addColumn<QString>("object");
        for (const char* object : {"aMixerInputLevel.3.5", "aPortDirection.700", "unitLocation.0"})
            QTest::newRow(object) << object;
    }
    void anObjectThatFailsCostsOnlyItself()
    {
        QFETCH(QString, object);
        OddUnit odd;
        addMixerInputs(odd.agent, 9);
        const ObjectKey broken = parseKey(object).value();
        odd.relay.onResponse = failAt(OddAgent::oid(broken));
        Unit& unit = odd.open();
        QVERIFY(!unit.objects().contains(broken));
        QCOMPARE(unit.objects().size(), odd.agent.values.size() - 1);
        bool done = false;
        unit.read({broken, OddAgent::fader()}, snmp::Priority::Read,
                  [&](const snmp::Reply& reply) { done = reply.isDone(); });
        test::settle();
        QVERIFY(done);
    }

    void whatHasGoneGoesEvenWhereWalksHaveGaps()
    {
        OddUnit odd;
        addMixerInputs(odd.agent, 9);
        const Unit& unit = odd.open();
        odd.relay.onResponse = failAt(OddAgent::oid(obj::aMixerInputLevel({3}, 5)));
        odd.agent.drop(obj::unitLocation);
        odd.clock.advance(5s);
        QVERIFY(!unit.objects().contains(obj::unitLocation()));
        QVERIFY(unit.objects().contains(obj::aMixerInputLevel({3}, 5)));
        odd.clock.leap(61s);
        odd.clock.advance(2s);
        QVERIFY(!unit.objects().contains(obj::aMixerInputLevel({3}, 5)));
    }

    void everyRowArrivesWhateverBecomesOfGetBulk_data()
    {
        QTest::addColumn<QString>("fault");
        for (const char* fault : {"short", "tooBig", "dropped", "noSuchName", "genErr", "empty", "repeated"})
            QTest::newRow(fault) << fault;
    }
    void everyRowArrivesWhateverBecomesOfGetBulk()
    {
        QFETCH(QString, fault);
        OddUnit odd;
        addMixerInputs(odd.agent, 100);
        odd.relay.onResponse = [&](Message& response) {
            if (response.bindings.size() <= 6)
                return Relay::pass();
            if (fault == "repeated")
                response.bindings[3] = response.bindings[2];
            else
                response.bindings.resize(fault == "short" ? 3 : 0);
            response.error = fault == "tooBig"       ? ErrorStatus::TooBig
                             : fault == "noSuchName" ? ErrorStatus::NoSuchName
                             : fault == "genErr"     ? ErrorStatus::GenErr
                                                     : ErrorStatus::NoError;
            return fault == "dropped" ? std::vector<Duration>() : Relay::pass();
        };
        const Unit& unit = odd.open();
        odd.clock.advance(10s);
        QCOMPARE(unit.objects().size(), odd.agent.values.size());
        QVERIFY(unit.isOnline());
        QCOMPARE(unit.problems().filter("After"), QStringList());
    }

    void aReplyThatLeavesObjectsOutDoesNotRemoveThem()
    {
        OddUnit odd;
        odd.open();
        odd.relay.onResponse = [](Message& response) {
            response.bindings.resize(1);
            return Relay::pass();
        };
        QCOMPARE(odd.write(OddAgent::fader().to({-600})).adopted, Assignments{OddAgent::fader().to({-600})});
    }

    void aValueThatTheLibraryWouldRefuseOrCutCostsOnlyItself_data()
    {
        QTest::addColumn<QByteArray>("hex");
        QTest::addColumn<bool>("isMinus600");
        QTest::newRow("2^32, which would be cut to 0 dB") << QByteArray("02 05 0100000000") << false;
        QTest::newRow("no content") << QByteArray("02 00") << false;
        QTest::newRow("nine octets") << QByteArray("02 09 010000000000000000") << false;
        QTest::newRow("wide gauge") << QByteArray("42 05 0100000000") << false;
        QTest::newRow("short IpAddress") << QByteArray("40 02 0A00") << false;
        QTest::newRow("unknown type") << QByteArray("4F 01 00") << false;
        QTest::newRow("cut OID") << QByteArray("06 02 2B86") << false;
        QTest::newRow("padded") << QByteArray("02 06 FFFFFFFFFDA8") << true;
    }
    void aValueThatTheLibraryWouldRefuseOrCutCostsOnlyItself()
    {
        QFETCH(QByteArray, hex);
        QFETCH(bool, isMinus600);
        const QByteArray name = QByteArray::fromHex("06 02 2B06");
        const QByteArray list = element(0x30, name + QByteArray::fromHex(hex)) +
                                element(0x30, name + QByteArray::fromHex("020107"));
        const auto message = snmp::decode(element(
            0x30, QByteArray::fromHex("020101 040170") +
                      element('\xA2', QByteArray::fromHex("020101 020100 020100") + element(0x30, list))));
        QVERIFY(message);
        QCOMPARE(message->bindings.at(0).value, isMinus600 ? Value(-600) : Value());
        QCOMPARE(message->bindings.at(1).value, Value(7));
    }

    void namesAreReadAsPeopleMeantThemAndNeverWrittenBack()
    {
        OddUnit odd;
        odd.agent.hold({obj::unitName(), Value(QByteArray::fromHex("52E9676965 2020 0000"))});
        odd.agent.hold(obj::aPortName({1}).to("   "));
        const Unit& unit = odd.open();
        odd.clock.advance(5s);
        QCOMPARE(unit.name(), "Régie");
        QVERIFY(!odd.terminal->annotations().blockName(unit, {1}).trimmed().isEmpty());
        QVERIFY(odd.agent.written.empty());
    }

    void eachOddityIsNamedOnceAndWithdrawnWhenItEnds()
    {
        OddUnit odd;
        for (int input = 2; input <= 301; ++input)
            odd.agent.hold({obj::aMixerInputLevel({3}, input), Value(QByteArray("0"))});
        odd.agent.hold({obj::aPortDirection({1}), Value(9)});
        odd.agent.hold({obj::aMixerInputDelay({3}, 1), Value(250, Value::Type::Gauge32)});
        odd.agent.hold({{&obj::aPortName, {1, 2}}, Value(QByteArray("Two arcs"))});
        const Unit& unit = odd.open(OddUnit::Way::Relayed, {.subscribe = false});
        const QSignalSpy changes(&unit, &Unit::statusChanged);
        odd.clock.advance(4s);
        QCOMPARE(unit.problems(),
                 (QStringList{"A row of aPortName has an index of the wrong shape, and is shown as "
                              "1.0.62379.2.1.1.1.1.5.1.2.",
                              "aMixerInputLevel.3.2 has the wrong type, and is left out. Rows like it: 299.",
                              "aPortDirection.1 is out of range."}));
        QCOMPARE(changes.size(), 0);
        QCOMPARE(unit.objects().get(obj::aMixerInputDelay({3}, 1)), 250);
        QVERIFY(!unit.objects().get(obj::aMixerInputLevel({3}, 2)));

        for (const ObjectDef* column :
             std::initializer_list<const ObjectDef*>{&obj::aPortName, &obj::aMixerInputLevel})
            odd.agent.drop(*column);
        odd.agent.hold(obj::aPortDirection({1}).to(Direction::Input));
        odd.clock.advance(2s);
        QCOMPARE(unit.problems(), QStringList());
    }

    void aUnitWithoutBlockOrModeTablesStillHasItsDiagram()
    {
        OddUnit odd;
        odd.agent.drop(obj::blockType);
        const Structure structure = odd.open().structure();
        QCOMPARE(structure.blocks.size(), 3U);
        QCOMPARE(structure.kindOf({3}), BlockKind::Mixer);
        QVERIFY(structure.feeds({1}, {700}));
    }

    void aHostThatIsNotAUnitIsShownAsSuch()
    {
        OddUnit odd;
        odd.agent.values = {{{1, 3, 6, 1, 2, 1, 1, 1, 0}, Value(QByteArray("Printer"))}};
        const Unit& unit = odd.open();
        odd.clock.advance(10s);
        QVERIFY(unit.isOnline());
        QCOMPARE(unit.problems(), QStringList{"This host answers SNMP, but shows no IEC 62379 objects."});
        QCOMPARE(std::ranges::count(odd.relay.requests, PduType::Set, &Message::type), 0);
    }

    void pagesAloneDoNotKeepADeadAgentOnline()
    {
        OddUnit odd;
        const Unit& unit = odd.open(OddUnit::Way::Direct);
        odd.agent.silent = true;
        for (int second = 0; second < 15; ++second) {
            odd.agent.send(PortPage{{1}, 1, {{-1200}, {-1200}}});
            odd.clock.advance(1s);
        }
        QVERIFY(!unit.isOnline());
        QCOMPARE(unit.metering(), Metering::Stale);
    }

    void aWriteNeverLandsOnAUnitThatRestartedUnnoticed_data()
    {
        QTest::addColumn<bool>("hasSysUpTime");
        QTest::newRow("sysUpTime") << true;
        QTest::newRow("unitUpTime alone") << false;
    }
    void aWriteNeverLandsOnAUnitThatRestartedUnnoticed()
    {
        QFETCH(bool, hasSysUpTime);
        OddUnit odd;
        odd.agent.hasSysUpTime = hasSysUpTime;
        odd.agent.hold(obj::unitUpTime().to(1800));
        const Unit& unit = odd.open();
        odd.clock.advance(700ms);
        odd.agent.started = odd.clock.now();
        odd.agent.hold(obj::aMixerInputLevel({8}, 1).to({0}));
        odd.submit(OddAgent::fader().to({-600}));
        odd.submit(obj::aMixerInputLevel({3}, 2).to({-600}));
        test::settle();
        QCOMPARE(odd.outcomes.size(), 2U);
        for (const Outcome& outcome : odd.outcomes)
            QCOMPARE(outcome.reason, "The unit restarted before this was sent.");
        QVERIFY(odd.agent.written.empty());
        QCOMPARE(unit.structure().kindOf({8}), BlockKind::Mixer);
        QVERIFY(odd.write(OddAgent::fader().to({-600})).isConfirmed());
    }

    void aLostWriteIsNotRepeatedAfterARestartNorANewOneTakenBeforeTheUnitIsRead()
    {
        OddUnit odd;
        odd.open(OddUnit::Way::Relayed, {.subscribe = false});
        odd.relay.onRequest = [&](Message& request) {
            if (request.type == PduType::Set)
                odd.agent.started = odd.clock.now();
            return request.type == PduType::Get ? Relay::pass() : std::vector<Duration>();
        };
        QVERIFY(odd.write(OddAgent::fader().to({-600})).reason.contains("restarted"));
        QCOMPARE(odd.write(OddAgent::fader().to({-600})).reason,
                 "The unit has restarted, and is being read again.");
        QCOMPARE(std::ranges::count(odd.relay.requests, PduType::Set, &Message::type), 1);
    }

    void aSilentAndASlowUnitAreNamedAndHoldNobodyUp()
    {
        OddUnit odd;
        odd.open(OddUnit::Way::Direct, {.subscribe = false});
        OddAgent slow(odd.clock);
        OddAgent dying(odd.clock);
        Relay slowly(odd.clock, slow.endpoint());
        slowly.onResponse = [](Message&) { return std::vector<Duration>{2s}; };
        QVERIFY(odd.terminal->addSeed(slowly.endpoint().toString()));
        QVERIFY(odd.terminal->addSeed(dying.endpoint().toString()));
        odd.clock.advance(1s);
        dying.silent = true;
        for (int step = 1; step <= 15; ++step) {
            odd.agent.hold(OddAgent::fader().to({-step}));
            odd.clock.advance(1600ms);
            QCOMPARE(odd.shown(), Level{-step});
        }
        QVERIFY(!odd.terminal->unitAt(dying.endpoint().toString())->isOnline());
        const Unit& lagging = *odd.terminal->unitAt(slowly.endpoint().toString());
        QVERIFY(lagging.isOnline());
        QCOMPARE(lagging.problems(),
                 QStringList{"The unit takes over a second to answer, so its values lag."});
    }
};

QTEST_GUILESS_MAIN(OddAgentsTest)
#include "OddAgentsTest.moc"
