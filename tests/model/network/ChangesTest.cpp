#include "model/network/unit/Wiring.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/Relay.h"
#include "tests/support/TableAgent.h"
#include "tests/support/TestNetwork.h"

#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using snmp::Message;
using snmp::PduType;
using test::Relay;
using Kind = Outcome::Kind;

namespace {

Key<Level> fader()
{
    return obj::aMixerInputLevel({3}, 1);
}

/// A terminal and one plain mixer, with a relay between them.
struct RelayedMixer {
    RelayedMixer()
    {
        for (const Assignment& object : {fader().to({0}), obj::acpTrackControl({4}).to(TrackControl::Next)})
            agent.values[*oidOf(object.key, Layout::None)] = object.value;
        terminal.access().setCredential(Privilege::Operator, {"private"});
        terminal.access().setRole(Privilege::Operator);
        terminal.addSeed(relay.endpoint().toString());
        clock.advance(10ms);
        QObject::connect(&terminal.changes(), &Changes::ended,
                         [this](const Outcome& outcome) { outcomes.push_back(outcome); });
    }

    void submit(const Assignment& value) { terminal.changes().submit({UnitId{1}, {value}}); }
    Outcome write(const Assignment& value)
    {
        outcomes.clear();
        submit(value);
        clock.advanceUntil([this] { return !outcomes.empty(); });
        return outcomes.at(0);
    }
    std::optional<Level> shown() const { return terminal.unit({1})->objects().get(fader()); }

    test::ManualClock clock;
    test::TableAgent agent;
    Relay relay{clock, agent.endpoint()};
    Terminal terminal{clock, {.subscribe = false}};
    std::vector<Outcome> outcomes;
};

/// Loses the first message that passes the test.
Relay::Rule loseFirst(const std::function<bool(const Message&)>& matches)
{
    return [matches, lost = false](Message& message) mutable {
        return matches(message) && !std::exchange(lost, true) ? std::vector<Duration>() : Relay::pass();
    };
}

bool isSet(const Message& message)
{
    return message.type == PduType::Set;
}

bool answersSet(const Message& message)
{
    return message.community == "private";
}

} // namespace

class ChangesTest : public QObject {
    Q_OBJECT

private slots:
    void aFaderAtMinusSixGivesMinusTwentyFour()
    {
        test::TestNetwork network(test::networkFile("tests/data/annex-e.json"));
        const Unit& unit = network.unit("Annex E.1");
        const Outcome outcome = network.write(unit, {fader().to({-600})});
        QVERIFY(outcome.isConfirmed());
        QCOMPARE(outcome.before, Assignments{fader().to({0})});
        network.clock.advance(3s);
        QCOMPARE(unit.levels({5})->peaks.size(), 2U);
        for (const Level peak : unit.levels({5})->peaks)
            QVERIFY2(std::abs(peak.value + 2400) <= 5, qPrintable(QString::number(peak.value)));
    }

    void rolesAreCheckedBeforeSendingAndByTheUnit()
    {
        test::TestNetwork network(test::networkFile("tests/data/annex-e.json"));
        const Unit& unit = network.unit("Annex E.1");
        network.terminal->access().setRole(Privilege::Listener);
        QCOMPARE(network.write(unit, {fader().to({-600})}).reason, "Needs the Operator role.");
        network.terminal->access().setRole(Privilege::Operator);
        QCOMPARE(network.write(unit, {obj::aPortName({1}).to("x")}).reason, "Needs the Supervisor role.");
        network.terminal->access().setCredential(Privilege::Operator, {"public"});
        QCOMPARE(network.write(unit, {fader().to({-600})}).reason,
                 "The unit needs a higher privilege for this.");
        QCOMPARE(unit.objects().get(fader()), Level{0});
    }

    void anotherTerminalsChangeShowsWithinTwoSeconds()
    {
        test::TestNetwork network(test::networkFile("tests/data/annex-e.json"));
        const auto other = network.openTerminal();
        QVERIFY(
            network.write(network.unit("Annex E.1"), {fader().to({-600}), obj::aPortName({1}).to("Guest")})
                .isConfirmed());
        network.clock.advance(2s);
        QCOMPARE(other->unit({1})->objects().get(fader()), Level{-600});
        QCOMPARE(other->unit({1})->portName({1}), "Guest");
    }

    void wiresAreCheckedAndWritten()
    {
        test::TestNetwork network(test::networkFile("tests/data/annex-e.json"));
        const Unit& unit = network.unit("Annex E.1");
        QCOMPARE(checkWire(unit, {{4}, 1}, {{3}, 2}).error(), "That would make a loop.");
        QVERIFY(checkWire(unit, {{2}, 1}, {{5}, 1}));
        QVERIFY(network.write(unit, wireValues({{5}, 1}, Pin{{2}, 1})).isConfirmed());
        QCOMPARE(unit.structure().sourceOf({{5}, 1}), (Pin{{2}, 1}));
        QVERIFY(network.write(unit, wireValues({{5}, 1}, std::nullopt)).isConfirmed());
        QVERIFY(!unit.structure().sourceOf({{5}, 1}));
    }

    void showsWhatTheUnitAdopted()
    {
        RelayedMixer mixer;
        mixer.agent.adopt = [](const snmp::Value& value) {
            return snmp::Value(std::min<std::int64_t>(*value.number(), 600));
        };
        const Outcome outcome = mixer.write(fader().to({1200}));
        QCOMPARE(outcome.adopted, Assignments{fader().to({600})});
        QCOMPARE(outcome.reason, "The unit holds +6.0 dB instead.");
        QCOMPARE(mixer.shown(), Level{600});
    }

    void sendsAValueThatThePictureAlreadyHolds()
    {
        RelayedMixer mixer;
        QVERIFY(mixer.write(fader().to({0})).isConfirmed());
        QCOMPARE(mixer.agent.written.size(), 1U);
    }

    void aBurstEndsOnItsLastValueWithOneOutcomeEach()
    {
        RelayedMixer mixer;
        mixer.relay.onRequest = loseFirst(isSet);
        for (int step = 1; step <= 20; ++step)
            mixer.submit(fader().to({-100 * step}));
        QCOMPARE(mixer.terminal.changes().pending({1}, fader()), snmp::Value(-2000));
        QCOMPARE(mixer.shown(), Level{0});
        mixer.clock.advance(10s);
        QCOMPARE(mixer.agent.written.size(), 1U); // The lost first value was not tried again.
        QCOMPARE(mixer.shown(), Level{-2000});
        QCOMPARE(std::ranges::count(mixer.outcomes, Kind::Superseded, &Outcome::kind), 19);
        QCOMPARE(mixer.outcomes.size(), 20U);
    }

    void aLostRequestIsRepeatedAndALostReplyIsNot()
    {
        RelayedMixer mixer;
        mixer.relay.onRequest = loseFirst(isSet);
        QVERIFY(mixer.write(fader().to({-100})).isConfirmed());
        mixer.relay.onResponse = loseFirst(answersSet);
        QVERIFY(mixer.write(fader().to({-200})).isConfirmed());
        QCOMPARE(mixer.agent.written.size(), 2U);
    }

    void anActionIsNeverSentTwice()
    {
        RelayedMixer mixer;
        mixer.relay.onResponse = loseFirst(answersSet);
        QCOMPARE(mixer.write(obj::acpTrackControl({4}).to(TrackControl::Next)).kind, Kind::Unknown);
        mixer.clock.advance(10s);
        QCOMPARE(mixer.agent.written.size(), 1U);
    }

    void aWrongCommunityAndALostUnitAreTold()
    {
        RelayedMixer mixer;
        mixer.terminal.access().setCredential(Privilege::Operator, {"mistyped"});
        QVERIFY(mixer.write(fader().to({-100})).reason.contains("Check the credential"));
        mixer.agent.silent = true;
        QCOMPARE(mixer.write(fader().to({-100})).kind, Kind::Unknown);
        mixer.clock.advance(5s);
        QCOMPARE(mixer.write(fader().to({-100})).reason, "The unit is not answering.");
    }

    void aSlowWalkDoesNotUndoAConfirmedValue()
    {
        RelayedMixer mixer;
        mixer.relay.onResponse = [](Message&) { return std::vector<Duration>{500ms}; };
        mixer.terminal.unit({1})->refresh();
        test::settle();
        mixer.relay.onResponse = {};
        QVERIFY(mixer.write(fader().to({-600})).isConfirmed());
        mixer.clock.advance(510ms);
        QCOMPARE(mixer.shown(), Level{-600});
    }

    void nothingIsWrittenUnderPart5WithoutALayout()
    {
        RelayedMixer mixer;
        QVERIFY(mixer.write(obj::udState("x").to(CallState::Terminating)).reason.contains("which layout"));
        QCOMPARE(std::ranges::count_if(mixer.relay.requests, isSet), 0);
    }
};

QTEST_GUILESS_MAIN(ChangesTest)
#include "ChangesTest.moc"
