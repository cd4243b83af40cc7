#include "model/standard/objects/ValueText.h"
#include "tests/model/reference/RingFixture.h"

#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using enum snmp::ErrorStatus;
using test::RingFixture;
using enum RingFixture::Place;
using Call = RingFixture::Call;

namespace {

void setTime(RingFixture& rig, const Call& call, const ObjectDef& column, int secondsFromNow)
{
    const snmp::Oid name = rig.oidOf(call.unit, {&column, *snmp::Oid::parse(call.row)});
    QVERIFY(rig.set(call.unit, {{name, toValue(rig.clock.wallTime().addSecs(secondsFromNow))}},
                    Privilege::Operator)
                .isDone());
}

/// Brings a new call to one of the states in which a reference unit can be found.
Call callIn(RingFixture& rig, const QString& state)
{
    const Call call = rig.prepare(Desk, 1, state == "failed" ? 77 : 2, "udRemembered=true");
    if (state == "pending")
        setTime(rig, call, obj::udStartTime, 3600);
    if (state != "inactive")
        rig.write(call, "udState=readyToConnect");
    if (state != "callProceeding")
        rig.clock.advance(60ms);
    if (state == "disconnected")
        rig.write(call, "udState=terminating");
    if (state == "readyToConnect") {
        rig.setFaults(Desk, 9, {.pulled = true});
        rig.setFaults(Desk, 9, {});
    }
    return call;
}

} // namespace

/// Clause 6 of Part 5-1 at a destination, a source and a switch.
class ReferenceCallsTest : public QObject {
    Q_OBJECT

private slots:
    void onlyAGetMakesARow()
    {
        RingFixture rig;
        for (const int unit : {Desk, Booth}) {
            rig.walk(unit);
            QVERIFY(rig.column(unit, obj::udState).isEmpty());
            const QString id = rig.get(unit, "unitNextCallId.0", Privilege::Operator).toString();
            QCOMPARE(id.size(), 32);
            QVERIFY(id.startsWith(rig.get(unit, "unitIdentifier.0").toString()) && id.endsWith("03000001"));
            const Call call{unit, rig.column(unit, obj::udState).keys().value(0)};
            QCOMPARE(rig.walk(unit, *entryOid(obj::unitCallDestList,
                                              unit == Desk ? Layout::Draft : Layout::Published))
                         .size(),
                     21U);
            QCOMPARE(rig.state(call), "inactive");
            QCOMPARE(rig.read(call, "udPrivilege"), 2);
            QCOMPARE(rig.read(call, "udRemembered"), 2);
            QCOMPARE(rig.read(call, "udImportance"), 0);
            QCOMPARE(rig.read(call, "udSourceAddress"), "");
            QVERIFY(rig.get(unit, "unitNextCallId.0") != id);
        }
        QVERIFY(rig.get(A, "unitNextCallId.0").isUndefined());
    }

    void everyChangeOfStateFollowsClause61()
    {
        const QStringList permitted{"inactive readyToConnect", "failed inactive",
                                    "failed readyToConnect",   "failed finished",
                                    "disconnected finished",   "inactive finished"};
        RingFixture rig;
        for (const QString from : {"inactive", "readyToConnect", "callProceeding", "active", "failed",
                                   "disconnected", "pending"}) {
            for (const Enumerator& to : syntax::callStateNames) {
                const Call call = callIn(rig, from);
                QCOMPARE(rig.state(call), from);
                const bool terminating = to.name == QString("terminating");
                const bool allowed = terminating || permitted.contains(from + ' ' + to.name);
                QVERIFY2(rig.write(call, QString("udState=") + to.name) ==
                             (allowed ? NoError : InconsistentValue),
                         qPrintable(from + " to " + to.name));
                if (!allowed || terminating)
                    QCOMPARE(rig.state(call), terminating ? "disconnected" : from);
                rig.write(call, "udState=terminating");
                rig.write(call, "udState=finished");
                QCOMPARE(rig.state(call), "gone");
            }
        }
        rig.clock.advance(60ms);
        for (const int unit : {Studio, A, B})
            QVERIFY(rig.sendingPorts(unit).isEmpty());
    }

    void columnsAreWritableByPrivilegeAndState()
    {
        RingFixture rig;
        const Call call = rig.prepare(Desk, 1, 2);
        QCOMPARE(rig.write(call, "udService=News", Privilege::Listener), NoAccess);
        QCOMPARE(rig.write(call, "udPrivilege=supervisor"), NoAccess);
        QCOMPARE(rig.write(call, "udRemembered=true udState=readyToConnect"), NoError);
        rig.clock.advance(60ms);
        for (const char* column :
             {"udRemembered=false", "udDestBlockId=2", "udDestBlockInput=1", "udNetBlockId=9",
              "udPrivilege=listener", "udSourceAddress=00", "udSourceAddrType=0.0", "udCause=0.0"})
            QCOMPARE(rig.write(call, column), InconsistentValue);
        QCOMPARE(rig.write(call, "udService=News udDestination=Desk udImportance=9 udPriority=9"), NoError);
        QCOMPARE(rig.write(call, "udState=terminating", Privilege::Listener), NoAccess);
    }

    void mostImportantDestinationIsKnownUpstream()
    {
        RingFixture rig;
        const Call desk = rig.take(Desk, 1, 2, "udService=Cue udImportance=10 udPriority=250");
        const Call booth =
            rig.take(Booth, 1, 2, "udService=Air udImportance=200 udPriority=5", Privilege::Supervisor);
        const auto atSource = [&](const ObjectDef& def) {
            return rig.column(Studio, def).toVariantMap().values();
        };
        QCOMPARE(atSource(obj::usService), QVariantList{"Air"});
        QCOMPARE(atSource(obj::usPriority), QVariantList{250});
        QCOMPARE(atSource(obj::usPrivilege), QVariantList{3});
        QCOMPARE(atSource(obj::usPackageRate), QVariantList{8000});
        rig.write(booth, "udState=terminating", Privilege::Supervisor);
        rig.set(Studio, "aPortName.2=Renamed");
        rig.clock.advance(10ms);
        QCOMPARE(atSource(obj::usService), QVariantList{"Cue"});
        QCOMPARE(atSource(obj::usPrivilege), QVariantList{2});
        QCOMPARE(rig.read(desk, "udSource"), "Renamed");
    }

    void refusalsGiveTheirCauseAndLeaveNothing()
    {
        NetworkFile file = RingFixture::network();
        file.units[Mast].extras["fixed"] = true;
        RingFixture rig(reference::AudioMode::None, file);
        QCOMPARE(rig.cause(rig.take(Desk, 1, 77)), Cause::UnallocatedNumber);
        QCOMPARE(rig.cause(rig.take(Desk, 1, 2, "udSourceAddress=00090502000000000000990900000001")),
                 Cause::UnallocatedNumber);
        QCOMPARE(rig.cause(rig.take(Desk, 1, 2, "udSourceAddress=ff")), Cause::InvalidNumberFormat);
        QCOMPARE(rig.cause(rig.take(Desk, 1, 3)), Cause::IncompatibleDestination);
        QCOMPARE(rig.cause(rig.take(Desk, 5, 2)), Cause::IncompatibleDestination);
        QCOMPARE(rig.cause(rig.take(Desk, 4, 2, "udDestBlockInput=3")), Cause::IncompatibleDestination);
        QCOMPARE(rig.cause(rig.take(Desk, 3, 2, {}, Privilege::Listener)), Cause::BearerNotAuthorised);
        QCOMPARE(rig.cause(rig.take(Mast, 3, 2)), Cause::CallRejected);
        rig.clock.advance(30s);
        for (const auto state : rig.column(Desk, obj::udState))
            QCOMPARE(state, static_cast<int>(CallState::Failed));
        QCOMPARE(rig.get(Desk, "connTxBlockId.3.1"), 4);
        for (const int unit : {Studio, A, B, C})
            QVERIFY(rig.sendingPorts(unit).isEmpty());
        QCOMPARE(rig.state(rig.take(Desk, 3, 2)), "active");
        QCOMPARE(rig.state(rig.take(Mast, 1, 2, {}, Privilege::Listener)), "active");
    }

    void takeReplacesACallOfNoHigherPrivilege()
    {
        RingFixture rig(reference::AudioMode::Clocked);
        const Call first = rig.take(Desk, 1, 2, "udRemembered=true");
        const Call second = rig.prepare(Desk, 1, 4, {}, Privilege::Maintenance);
        rig.write(second, "udState=readyToConnect", Privilege::Maintenance);
        rig.clock.advance(20ms);
        QCOMPARE(rig.state(first), "active");
        QCOMPARE(rig.peaks(Desk, 1), QList({-2400, -2400}));
        QCOMPARE(rig.state(first), "disconnected");
        QCOMPARE(rig.read(first, "udRemembered"), 2);

        QCOMPARE(rig.cause(rig.take(Desk, 1, 2, {}, Privilege::Supervisor)), Cause::PrecedenceCallBlocked);
        QCOMPARE(rig.set(Desk, "connTxBlockId.1.1=0"), NoAccess);
        QCOMPARE(rig.state(second), "active");
        QCOMPARE(rig.sendingPorts(Studio).size(), 1);
    }

    void waitingCallDoesNotUndoALaterTake()
    {
        RingFixture rig;
        const Call waiting = callIn(rig, "readyToConnect");
        const Call later = rig.take(Desk, 1, 1);
        rig.clock.advance(30s);
        QCOMPARE(rig.state(waiting), "disconnected");
        QCOMPARE(rig.state(later), "active");
    }

    void callCanBeWiredByHand()
    {
        RingFixture rig(reference::AudioMode::Clocked);
        const Call call = rig.take(Desk, 0, 2, "udRemembered=true udPriority=255");
        QCOMPARE(rig.column(Desk, obj::mEnabled)["9.1.11.1.0.62379.2.2.1.3.2.2.24.48000"], 1);
        QCOMPARE(rig.set(Desk, "connTxBlockId.2.1=9 connTxBlockOutput.2.1=" +
                                   QString::number(rig.read(call, "udNetBlockOutput").toInt())),
                 NoError);
        QCOMPARE(rig.peaks(Desk, 2), QList({-1800, -1800}));
        rig.setFaults(A, 1, {.pulled = true});
        QCOMPARE(rig.peaks(Desk, 2), QList({-1800, -1800}));

        const Call named = rig.take(Desk, 1, 2);
        rig.set(Desk, "connTxBlockId.1.1=4");
        QCOMPARE(rig.read(named, "udDestBlockId"), 0);
    }

    void sourceAndSwitchCanClear()
    {
        RingFixture rig;
        const auto takeAll = [&] {
            return std::array{rig.take(Desk, 1, 2, "udRemembered=true"), rig.take(Booth, 1, 2),
                              rig.take(Mast, 1, 2)};
        };
        const auto statesOf = [&](const std::array<Call, 3>& calls) {
            rig.clock.advance(10ms);
            return QStringList{rig.state(calls[0]), rig.state(calls[1]), rig.state(calls[2])}.join(' ');
        };
        const auto legOf = [&](int unit, int port) {
            return Call{unit, rig.column(unit, obj::usBlockId).toVariantMap().key(port)};
        };

        auto calls = takeAll();
        QCOMPARE(rig.write(legOf(B, 4), "usState=terminating"), NoAccess);
        QCOMPARE(rig.write(legOf(B, 4), "usState=active", Privilege::Supervisor), InconsistentValue);
        QCOMPARE(rig.write(legOf(B, 4), "usState=terminating", Privilege::Supervisor), NoError);
        QCOMPARE(statesOf(calls), "active disconnected active");

        calls = takeAll();
        const Call passing{B, rig.column(B, obj::udState).keys().value(0)};
        QCOMPARE(rig.write(passing, "udService=x", Privilege::Maintenance), NotWritable);
        QVERIFY(rig.read(passing, "udRemembered").isUndefined());
        QCOMPARE(rig.write(passing, "udCause=1.3.6.1.4.1.99.7 udState=terminating", Privilege::Supervisor),
                 NoError);
        QCOMPARE(statesOf(calls), "readyToConnect failed active");
        QCOMPARE(rig.read(calls[1], "udCause"), "1.3.6.1.4.1.99.7");

        calls = takeAll();
        QCOMPARE(rig.write(legOf(Studio, 9), "usState=terminating", Privilege::Listener), NoAccess);
        QCOMPARE(rig.write(legOf(Studio, 9), "usState=terminating"), NoError);
        QCOMPARE(statesOf(calls), "disconnected disconnected disconnected");
        QCOMPARE(rig.get(Mast, "connTxBlockId.1.1"), 0);
        QVERIFY(rig.column(A, obj::connTxBlockId).isEmpty() && rig.column(A, obj::mEnabled).isEmpty());
    }

    void temporaryFailureIsRetriedByPriority()
    {
        RingFixture rig;
        rig.setFaults(Studio, 9, {.pulled = true});
        const Call call = rig.take(Desk, 1, 2, "udPriority=206");
        QCOMPARE(rig.cause(call), Cause::NoRouteToDestination);
        rig.setFaults(Studio, 9, {});
        rig.clock.advance(4930ms);
        QCOMPARE(rig.state(call), "failed");
        rig.clock.advance(60ms);
        QCOMPARE(rig.state(call), "active");
    }

    void deadRowsGoAfterFiveMinutesUnlessRemembered()
    {
        RingFixture rig;
        const std::array dead{rig.prepare(Desk, 1, 2), rig.take(Desk, 1, 77), rig.take(Desk, 1, 2)};
        const Call active = rig.take(Desk, 1, 1);
        const Call remembered = rig.take(Desk, 2, 77, "udRemembered=true");
        rig.clock.advance(299s);
        for (const Call& call : dead)
            QVERIFY(rig.state(call) != "gone");
        rig.clock.advance(1s);
        for (const Call& call : dead)
            QCOMPARE(rig.state(call), "gone");
        QCOMPARE(rig.state(active), "active");
        QCOMPARE(rig.state(remembered), "failed");
    }

    void restartKeepsRememberedCallsOnly()
    {
        RingFixture rig;
        const Call remembered = rig.take(Desk, 1, 2, "udRemembered=true udPriority=236");
        const Call plain = rig.take(Desk, 2, 2);
        const Call cleared = rig.take(Desk, 3, 2, "udRemembered=true");
        rig.write(cleared, "udState=terminating");
        QVERIFY(rig.plant->restart(Desk));
        QCOMPARE(rig.state(plain), "gone");
        rig.clock.advance(1990ms);
        QCOMPARE(rig.state(remembered), "readyToConnect");
        QVERIFY(rig.sendingPorts(Studio).isEmpty());
        rig.clock.advance(30s);
        QCOMPARE(rig.state(remembered), "active");
        QCOMPARE(rig.state(cleared), "disconnected");

        QVERIFY(rig.plant->restart(Studio));
        rig.clock.advance(2100ms);
        QCOMPARE(rig.state(remembered), "active");
    }

    void longPowerCutForgetsEverything()
    {
        test::ManualClock clock;
        NetworkFile file = RingFixture::network();
        file.units[Desk].extras["calls"] =
            QJsonArray{QJsonObject{{"to", 1}, {"from", "Studio"}, {"block", 2}}};
        const auto plant =
            reference::Plant::create(file, clock, {.audio = reference::AudioMode::None, .callMemory = 10s})
                .value();
        for (const Duration cut : {9s, 11s}) {
            QVERIFY(plant->setRunning(Desk, false));
            clock.advance(cut);
            QVERIFY(plant->setRunning(Desk, true));
            QCOMPARE(plant->toFile().units[Desk].objects.column(obj::udState).empty(), cut > 10s);
        }
    }

    void scheduledCallKeepsItsTimes()
    {
        RingFixture rig;
        const Call call = rig.prepare(Desk, 1, 2);
        setTime(rig, call, obj::udStartTime, 100);
        setTime(rig, call, obj::udEndTime, 200);
        rig.write(call, "udState=readyToConnect");
        rig.clock.advance(99s);
        QCOMPARE(rig.state(call), "pending");
        QVERIFY(rig.sendingPorts(Studio).isEmpty());
        rig.clock.advance(1s);
        QCOMPARE(rig.state(call), "active");
        rig.clock.advance(99s);
        QCOMPARE(rig.read(call, "udConnectTime"), 99);
        rig.clock.advance(1s);
        QCOMPARE(rig.state(call), "disconnected");
        QCOMPARE(rig.read(call, "udConnectTime"), 0);
    }

    void connectionsCountAfterAMinute()
    {
        RingFixture rig;
        const Call call = rig.take(Desk, 1, 2, "udRemembered=true udPriority=255");
        for (const auto& [lasted, count] : {std::pair{59s, 0}, {61s, 1}, {61s, 2}}) {
            rig.clock.advance(lasted);
            QCOMPARE(rig.read(call, "udConnectCount"), count);
            QVERIFY(rig.plant->restart(B));
        }
        QCOMPARE(rig.write(call, "udConnectCount=0"), NoAccess);
        QCOMPARE(rig.write(call, "udConnectCount=1", Privilege::Supervisor), WrongValue);
        QCOMPARE(rig.write(call, "udConnectCount=0", Privilege::Supervisor), NoError);
        QCOMPARE(rig.read(call, "udConnectCount"), 0);
    }
};

QTEST_GUILESS_MAIN(ReferenceCallsTest)
#include "ReferenceCallsTest.moc"
