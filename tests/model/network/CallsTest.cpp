#include "model/network/calls/Drain.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/TestNetwork.h"

#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;

namespace {

/// Studio - West - East - Transmitter, with a second way from West to East through North.
struct Triangle : test::TestNetwork {
    Triangle() : TestNetwork(test::networkFile("tests/data/triangle.json"))
    {
        terminal->access().setRole(Privilege::Operator);
    }

    BlockRef tone(std::uint32_t block = 1) const { return {unit("Studio").id(), {block}}; }
    InputRef output(std::uint32_t block = 1) const { return {unit("Transmitter").id(), {{block}, 1}}; }
    std::size_t rows() const
    {
        const auto column = unit("Transmitter").objects().column(obj::udState);
        return static_cast<std::size_t>(std::distance(column.begin(), column.end()));
    }
    /// In whole decibels, once pages have caught up.
    int heard()
    {
        clock.advance(2500ms);
        return qRound(unit("Transmitter").levels({1})->peaks.at(0).decibels());
    }
    QString route() const
    {
        QStringList names;
        const Call call = terminal->calls().current(output()).value();
        for (const Hop& hop : call.route)
            names << terminal->unit(hop.unit)->name();
        return names.join(' ');
    }
    std::unique_ptr<Drain> drain(const QString& name, std::vector<BlockId> ports)
    {
        terminal->access().setRole(Privilege::Supervisor);
        auto started = std::make_unique<Drain>(*terminal, unit(name).id(), std::move(ports));
        started->start();
        clock.advanceUntil([&] { return started->isFinished(); });
        return started;
    }
};

} // namespace

class CallsTest : public QObject {
    Q_OBJECT

private slots:
    void aTakeIsHeardListedAndCleared()
    {
        Triangle network;
        const CallOptions options{.service = "Radio", .importance = 200, .priority = 250, .remembered = true};
        const RouteOutcome outcome = network.take({network.output(), network.tone(), options});
        QVERIFY2(outcome.done, qPrintable(outcome.reason));
        const Call call = network.terminal->calls().current(network.output()).value();
        QVERIFY(call.onAir && call.isImportant());
        QCOMPARE(call.source, network.tone());
        QCOMPARE(call.options.service, "Radio");
        QCOMPARE(call.options.privilege, Privilege::Operator);
        QCOMPARE(network.heard(), -18);
        QCOMPARE(network.route(), "Studio West East Transmitter");
        QCOMPARE(network.terminal->calls().list().size(), 1U);

        QVERIFY(network.clear(network.output()).done);
        QCOMPARE(network.rows(), 0U);
        QCOMPARE(network.heard(), -200);
    }

    void aSecondTakeReplacesTheFirstAndCanBeUndone()
    {
        Triangle network;
        QVERIFY(network.take({network.output(), network.tone(1)}).done);
        const RouteOutcome second = network.take({network.output(), network.tone(2)});
        QCOMPARE(network.rows(), 1U);
        QCOMPARE(network.heard(), -30);
        QVERIFY(network.take(second.previousCall.value()).done);
        QCOMPARE(network.heard(), -18);
    }

    void aFailedTakeLeavesTheOldSourceAndNoRow()
    {
        Triangle network;
        QVERIFY(network.take({network.output(), {network.output().unit, {3}}}).done);
        QVERIFY(network.terminal->calls().current(network.output())->onAir);
        QVERIFY(network.plant->setCableFaults({network.plantUnit("Studio"), {9}}, {.pulled = true}));
        const RouteOutcome outcome = network.take({network.output(), network.tone(), {.remembered = true}});
        QVERIFY(!outcome.done);
        QVERIFY2(outcome.reason.contains("No route"), qPrintable(outcome.reason));
        QCOMPARE(network.rows(), 1U);
        QCOMPARE(network.heard(), -40);
    }

    void nothingIsSentWithoutBothEndsAndTheRole()
    {
        Triangle network;
        QCOMPARE(network.take({network.output(), {}}).reason, "No source is chosen.");
        QVERIFY(!network.take({network.output(7), network.tone()}).done);
        network.terminal->access().setRole(Privilege::Listener);
        QCOMPARE(network.take({network.output(), network.tone()}).reason, "Needs the Operator role.");
        network.clock.advance(2s);
        QCOMPARE(network.rows(), 0U);
    }

    void aSupervisorsCallIsLockedToAnOperator()
    {
        Triangle network;
        network.terminal->access().setRole(Privilege::Supervisor);
        QVERIFY(network.take({network.output(), network.tone()}).done);
        network.terminal->access().setRole(Privilege::Operator);
        QVERIFY(network.take({network.output(), network.tone(2)}).reason.contains("locked"));
        QVERIFY(network.clear(network.output()).reason.contains("locked"));
        QCOMPARE(network.heard(), -18);
    }

    void aCallFromALostSourceStaysListedAndCanBeCleared()
    {
        Triangle network;
        QVERIFY(network.take({network.output(), network.tone(), {.remembered = true}}).done);
        QVERIFY(network.plant->setRunning(network.plantUnit("Studio"), false));
        network.clock.advance(6s);
        const Call call = network.terminal->calls().current(network.output()).value();
        QVERIFY(!call.onAir);
        QCOMPARE(call.source, network.tone());
        QVERIFY(network.clear(network.output()).done);
        QCOMPARE(network.rows(), 0U);
    }

    void aBookedCallLeavesTheAirAloneUntilItsTime()
    {
        Triangle network;
        QVERIFY(network.take({network.output(), network.tone(1)}).done);
        const RouteOutcome booked = network.take(
            {network.output(), network.tone(2), {.start = network.clock.wallTime().addSecs(10)}});
        QCOMPARE(booked.state, CallState::Pending);
        QCOMPARE(network.heard(), -18);
        network.clock.advance(8s);
        QCOMPARE(network.heard(), -30);
    }

    void twoTerminalsTakingAtOnceShowOneTruth()
    {
        Triangle network;
        const auto other = network.openTerminal();
        other->access().setRole(Privilege::Operator);
        const UnitId theirStudio = other->unitAt(network.unit("Studio").address())->id();
        const InputRef theirOutput{other->unitAt(network.unit("Transmitter").address())->id(), {{1}, 1}};
        other->calls().take({theirOutput, {theirStudio, {2}}});
        network.take({network.output(), network.tone(1)});
        const int heard = network.heard();
        const Call ours = network.terminal->calls().current(network.output()).value();
        QVERIFY(ours.onAir);
        QCOMPARE(other->calls().current(theirOutput).value().id, ours.id);
        QCOMPARE(heard, ours.source == network.tone(1) ? -18 : -30);
    }

    void aDrainMovesEveryCallWithoutAGap()
    {
        Triangle network;
        QVERIFY(network.take({network.output(1), network.tone(1), {.service = "Radio"}}).done);
        QVERIFY(network.take({network.output(2), network.tone(1)}).done);
        Unit& transmitter = network.unit("Transmitter");
        const Interest interest = transmitter.watchLevels();
        network.clock.advance(1s);
        Level lowest = Level::highest();
        connect(&transmitter, &Unit::levelsArrived, [&](BlockId port) {
            if (port.value <= 2)
                lowest = std::min(lowest, transmitter.levels(port)->peaks.at(0));
        });
        const auto drain = network.drain("West", {{2}});
        QVERIFY2(drain->isSafe(), qPrintable(drain->verdict()));
        QCOMPARE(std::ranges::count(drain->moves(), Drain::Move::State::Moved, &Drain::Move::state), 2);
        QVERIFY(network.plant->setCableFaults({network.plantUnit("West"), {2}}, {.pulled = true}));
        QCOMPARE(network.heard(), -18);
        QCOMPARE(qRound(lowest.decibels()), -18);
        QCOMPARE(network.route(), "Studio West North East Transmitter");
        const CallOptions kept = network.terminal->calls().current(network.output())->options;
        QCOMPARE(kept.service, "Radio");
        QCOMPARE(kept.privilege, Privilege::Operator);
    }

    void aDrainNamesTheCallsThatCannotMove()
    {
        Triangle network;
        QVERIFY(network.take({network.output(), network.tone()}).done);
        const auto drain = network.drain("West", {});
        QVERIFY(!drain->isSafe());
        QCOMPARE(drain->moves().at(0).state, Drain::Move::State::Stuck);
        QCOMPARE(network.heard(), -18);
    }
};

QTEST_GUILESS_MAIN(CallsTest)
#include "CallsTest.moc"
