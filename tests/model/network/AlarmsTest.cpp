#include "model/network/alarms/AlarmMonitor.h"
#include "model/network/alarms/SilenceWatch.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/Relay.h"
#include "tests/support/TestNetwork.h"

#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using State = Alarm::State;

namespace {

/// Annex E's units, with a silence alarm (block 6) that listens to the first one's limiter.
NetworkFile annexWithAlarm()
{
    NetworkFile file = test::networkFile("tests/data/annex-e.json");
    for (const Assignment& value :
         {obj::blockType({6}).to(blockTypeOf(BlockKind::LevelAlarm, Layout::Published)),
          obj::alaType({6}).to(AlarmType::Lower), obj::alaThreshold({6}).to({-4500}),
          obj::alaWarningTime({6}).to(2), obj::alaFailureTime({6}).to(6), obj::connTxBlockId({6}, 1).to({4})})
        file.units.front().objects.set(value);
    return file;
}

struct Watched : test::TestNetwork {
    Watched() : TestNetwork(annexWithAlarm()) { clock.advance(2s); }

    void fader(Level level) { QVERIFY(write(desk, {obj::aMixerInputLevel({3}, 1).to(level)}).isConfirmed()); }
    bool reaches(const AlarmKey& key, State state)
    {
        return clock.advanceUntil([&] { return list.find(key) && list.find(key)->state == state; });
    }
    const Alarm& at(const AlarmKey& key) const { return list.all().at(key); }
    QStringList headlines() const
    {
        QStringList lines;
        for (const Alarm* alarm : list.byUrgency())
            lines << AlarmWords::headlineOf(*terminal, alarm->key);
        return lines;
    }

    AlarmList list{clock};
    AlarmMonitor monitor{*terminal, list};
    Unit& desk = unit("Annex E.1");
    Unit& sink = unit("Annex E.2");
    const AlarmKey silence{desk.id(), {6}, AlarmKind::Silence};
};

} // namespace

class AlarmsTest : public QObject {
    Q_OBJECT

private slots:
    void silenceWarnsThenFailsAndIsNewsEachTime()
    {
        Watched at;
        QCOMPARE(at.headlines(), QStringList());
        at.fader(Level::off());
        QVERIFY(at.reaches(at.silence, State::Active));
        QCOMPARE(at.at(at.silence).severity, Severity::Warning);
        QCOMPARE(at.at(at.silence).detail, "Below -45.0 dB");
        QVERIFY(at.clock.now() - at.at(at.silence).since >= 2s);
        at.list.acknowledge(at.silence);
        QVERIFY(at.clock.advanceUntil([&] { return at.at(at.silence).severity == Severity::Failure; }));
        QVERIFY(!at.at(at.silence).acknowledged);
        QCOMPARE(at.at(at.silence).count, 1);
        at.list.acknowledge(at.silence);
        at.fader(Level::unity());
        QVERIFY(at.clock.advanceUntil([&] { return at.list.all().empty(); }));
    }

    void aFlappingAlarmIsOneRowThatStaysUntilAcknowledged()
    {
        Watched at;
        for (int flap = 0; flap < 3; ++flap) {
            at.fader(Level::off());
            QVERIFY(at.reaches(at.silence, State::Active));
            at.fader(Level::unity());
            QVERIFY(at.reaches(at.silence, State::Cleared));
        }
        at.clock.advance(10s);
        QCOMPARE(at.list.all().size(), 1U);
        QCOMPARE(at.at(at.silence).count, 3);
        QVERIFY(at.at(at.silence).first.secsTo(at.at(at.silence).last) >= 4);
        at.list.acknowledgeAll();
        QVERIFY(at.list.all().empty());
    }

    void aShelvedAlarmIsCountedAndComesBack()
    {
        test::ManualClock clock;
        AlarmList list(clock);
        const AlarmKey key{{1}, {2}, AlarmKind::SampleSlips};
        const AlarmKey other{{1}, {3}, AlarmKind::SampleSlips};
        for (const AlarmKey& each : {key, other})
            list.raise(each, Severity::Warning, {});
        list.acknowledge(key);
        list.shelve(key, 5min);
        list.shelve(other, 1h);
        list.clear(key);
        list.raise(key, Severity::Warning, {});
        list.acknowledge(key);
        clock.advance(299s);
        QVERIFY(list.byUrgency().empty());
        clock.advance(1s);
        QCOMPARE(list.byUrgency().size(), 1U);
        QVERIFY(list.find(key)->isStanding() && !list.find(key)->acknowledged);
        QCOMPARE(list.find(key)->count, 2);
        clock.advance(55min);
        QVERIFY(list.find(other)->isStanding());
    }

    void aUnitThatStopsAnsweringIsLostAndNotSilent()
    {
        Watched at;
        SilenceWatch::set(at.terminal->annotations(), at.sink, {7}, SilenceWatch{.raiseAfter = 2s});
        at.clock.advance(2s);
        QVERIFY(at.plant->setRunning(at.plantUnit("Annex E.2"), false));
        at.clock.advance(15s);
        QCOMPARE(at.sink.metering(), Metering::Stale);
        QCOMPARE(at.headlines(), (QStringList{"Unit lost: Annex E.2", "Link down: Core switch / Port 2"}));

        QVERIFY(at.plant->setRunning(at.plantUnit("Annex E.2"), true));
        QVERIFY(at.reaches({at.sink.id(), {}, AlarmKind::UnitLost}, State::Cleared));
        at.clock.advance(5s);
        QVERIFY(std::ranges::none_of(at.list.byUrgency(), &Alarm::isStanding));
        QCOMPARE(at.at({at.sink.id(), {}, AlarmKind::UnitRestarted}).count, 1);
        QVERIFY(!at.list.find({at.sink.id(), {7}, AlarmKind::WatchedSilence}));
    }

    void theAlarmsOfALostUnitAreNotKnown()
    {
        Watched at;
        at.fader(Level::off());
        QVERIFY(at.reaches(at.silence, State::Active));
        QVERIFY(at.plant->setRunning(at.plantUnit("Annex E.1"), false));
        QVERIFY(at.reaches(at.silence, State::Unknown));
    }

    void aRememberedUnitIsLostOnlyIfOthersAnswer()
    {
        test::TestNetwork network(annexWithAlarm(), {}, reference::AudioMode::None);
        const NetworkFile picture = network.terminal->snapshot();
        for (const reference::UnitInfo& unit : network.plant->units())
            QVERIFY(network.plant->setRunning(unit.id, false));
        Terminal terminal(network.clock);
        AlarmList list(network.clock);
        const AlarmMonitor monitor(terminal, list);
        terminal.restore(picture, 1h);
        network.clock.advance(45s);
        QCOMPARE(terminal.units().size(), 3U);
        QVERIFY(list.all().empty());
        QVERIFY(network.plant->setRunning(network.plantUnit("Core switch"), true));
        QVERIFY(network.clock.advanceUntil([&] { return list.find({{1}, {}, AlarmKind::UnitLost}); }, 120s));
    }

    void aPulledCableIsOneAlarmAndFailsItsCall()
    {
        Watched at;
        QVERIFY(at.take({{at.sink.id(), {{5}, 2}}, {at.desk.id(), {1}}, {.remembered = true}}).done);
        const reference::PortAddress end{at.plantUnit("Annex E.1"), {9}};
        const AlarmKey call{at.sink.id(), {5}, AlarmKind::CallFailed, 2};
        QVERIFY(at.plant->setCableFaults(end, {.pulled = true}));
        at.clock.advance(20s);
        QCOMPARE(at.headlines(),
                 (QStringList{"Link down: Annex E.1 / Port 9", "Call failed: Annex E.2 / Mixer 5, input 2"}));
        QVERIFY(at.at(call).detail.startsWith("From Annex E.1 / Input A: "));
        QCOMPARE(at.at(call).count, 1);
        QVERIFY(at.plant->setCableFaults(end, {}));
        QVERIFY(at.reaches(call, State::Cleared));
        QVERIFY(at.reaches({at.desk.id(), {9}, AlarmKind::LinkDown}, State::Cleared));
    }

    void aPortThatIsClosedOnPurposeRaisesNothing()
    {
        Watched at;
        QVERIFY(at.write(at.desk, {obj::nPortState({9}).to(PortState::Disabled)}).isConfirmed());
        at.clock.advance(5s);
        QCOMPARE(at.headlines(), QStringList());
    }

    void lostCellsShowAsSlipsAndInvalidSamples()
    {
        Watched at;
        QVERIFY(at.take({{at.desk.id(), {{5}, 1}}, {at.sink.id(), {1}}}).done);
        QVERIFY(at.plant->setCableFaults({at.plantUnit("Annex E.1"), {9}}, {.loss = 0.01}));
        QVERIFY(at.reaches({at.desk.id(), {5}, AlarmKind::SampleSlips}, State::Active));
        const AlarmKey invalid{at.desk.id(), {5}, AlarmKind::InvalidSamples};
        QVERIFY(at.reaches(invalid, State::Active));
        QVERIFY(at.plant->setCableFaults({at.plantUnit("Annex E.1"), {9}}, {}));
        at.clock.advance(1s);
        QVERIFY(at.write(at.desk,
                         {obj::aes3ValidityError({5}, 1).to(false), obj::aes3ValidityError({5}, 2).to(false)})
                    .isConfirmed());
        QVERIFY(at.reaches(invalid, State::Cleared));
    }

    void overloadsAndConverterErrorsAreListed()
    {
        Watched at;
        QVERIFY(
            at.write(at.desk, {obj::aLimiterGainMakeup({4}).to({2400}),
                               obj::alaType({6}).to(AlarmType::Higher), obj::alaThreshold({6}).to({-100})})
                .isConfirmed());
        const AlarmKey clipping{at.desk.id(), {5}, AlarmKind::Clipping};
        QVERIFY(at.reaches(clipping, State::Active));
        QVERIFY(at.reaches({at.desk.id(), {6}, AlarmKind::Overload}, State::Active));
        QCOMPARE(at.at(clipping).count, 1);
        QVERIFY(at.write(at.desk, {obj::aLimiterGainMakeup({4}).to({0})}).isConfirmed());
        QVERIFY(at.reaches(clipping, State::Cleared));

        Assignments noModes;
        for (const auto& [key, value] : at.sink.objects().column(obj::mEnabled, BlockId{6}))
            noModes.push_back({key, toValue(false)});
        QVERIFY(at.write(at.sink, noModes).isConfirmed());
        QVERIFY(at.reaches({at.sink.id(), {6}, AlarmKind::ConverterError}, State::Active));
    }

    void theWatchKeepsToItsRaiseAndReleaseTimes()
    {
        Watched at;
        QCOMPARE(SilenceWatch::alarmBlockAt(at.desk, {5}), BlockId{6});
        QVERIFY(!SilenceWatch::alarmBlockAt(at.sink, {7}));
        SilenceWatch::set(at.terminal->annotations(), at.sink, {7}, SilenceWatch{{-5000}, 8s, 4s});
        const AlarmKey key{at.sink.id(), {7}, AlarmKind::WatchedSilence};
        const auto fade = [&](Level level) { at.write(at.sink, {obj::aMixerInputLevel({5}, 1).to(level)}); };
        fade({-4000});
        at.clock.advance(7s);
        QVERIFY(!at.list.find(key));
        at.clock.advance(4s);
        QCOMPARE(at.headlines(), QStringList{"Silence (terminal): Annex E.2 / AES out 1"});
        fade({0});
        at.clock.advance(3s);
        QCOMPARE(at.at(key).state, State::Active);
        at.clock.advance(3s);
        QCOMPARE(at.at(key).state, State::Cleared);
        fade(Level::off());
        QVERIFY(at.reaches(key, State::Active));
        SilenceWatch::set(at.terminal->annotations(), at.sink, {7}, std::nullopt);
        QCOMPARE(at.at(key).state, State::Cleared);
    }

    void speechReleasesTheWatchAndAClickDoesNot()
    {
        const SilenceWatch watch{{-5000}, 10s, 3s};
        const auto releases = [&](Duration period) {
            SilenceTimer timer;
            for (Duration time{}; time < 30s; time += 40ms)
                if (timer.feed(watch, time % period < 200ms ? Level{-1000} : Level::off(), Instant(time)) ==
                    SilenceTimer::Verdict::Sounding)
                    return true;
            return false;
        };
        QVERIFY(releases(800ms));
        QVERIFY(!releases(5s));
    }

    void pollingBacksOffForASmallUnitAndATakeGoesFirst()
    {
        test::TestNetwork network(test::networkFile("tests/data/annex-e.json"),
                                  {.monitor = false, .subscribe = false}, reference::AudioMode::None);
        test::Relay relay(network.clock, network.unit("Annex E.2").endpoint());
        // It serves one request each 50 ms, in turn, and ten values at most in each.
        Instant freeAt;
        Duration longestQueue{};
        relay.onRequest = [&](snmp::Message&) {
            freeAt = std::max(freeAt, network.clock.now()) + 50ms;
            longestQueue = std::max(longestQueue, freeAt - network.clock.now());
            return std::vector{freeAt - network.clock.now()};
        };
        relay.onResponse = [&](snmp::Message& reply) {
            if (std::ranges::any_of(relay.requests,
                                    [&](const snmp::Message& request) {
                                        return request.requestId == reply.requestId &&
                                               request.type == snmp::PduType::GetBulk;
                                    }) &&
                reply.bindings.size() > 10)
                reply.bindings.resize(10);
            return test::Relay::pass();
        };
        Terminal terminal(network.clock, {.followPartners = false, .subscribe = false});
        terminal.access().useReferenceCredentials();
        terminal.access().setRole(Privilege::Supervisor);
        AlarmList list(network.clock);
        const AlarmMonitor monitor(terminal, list);
        QVERIFY(terminal.addSeed(relay.endpoint().toString()));
        QVERIFY(network.clock.advanceUntil([&] { return terminal.units().size() == 1; }));
        QVERIFY(terminal.addSeed(network.unit("Annex E.1").address()));
        const Interest onScreen = terminal.unit({1})->watchObjects();
        network.clock.advance(5s);

        relay.requests.clear();
        network.clock.advance(20s);
        QVERIFY2(relay.requests.size() > 20 && relay.requests.size() < 200,
                 "It should be polled, at under half of what it can serve.");
        QVERIFY(longestQueue <= 250ms);

        // Begin in the middle of a walk.
        relay.requests.clear();
        terminal.unit({1})->refresh();
        network.clock.advance(60ms);
        bool walked = false;
        terminal.unit({1})->refresh([&](const snmp::Reply&) { walked = true; });
        std::optional<RouteOutcome> taken;
        terminal.calls().take({{{1}, {{5}, 2}}, {{2}, {1}}}, nullptr,
                              [&](const RouteOutcome& outcome) { taken = outcome; });
        const auto isSet = [](const snmp::Message& request) { return request.type == snmp::PduType::Set; };
        QVERIFY(network.clock.advanceUntil([&] { return std::ranges::any_of(relay.requests, isSet); }));
        QVERIFY(!walked);
        QVERIFY(network.clock.advanceUntil([&] { return taken && walked; }));
        QVERIFY2(taken->done, qPrintable(taken->reason));
        for (const Alarm* alarm : list.byUrgency())
            QFAIL(qPrintable(AlarmWords::headlineOf(terminal, alarm->key)));
    }
};

QTEST_GUILESS_MAIN(AlarmsTest)
#include "AlarmsTest.moc"
