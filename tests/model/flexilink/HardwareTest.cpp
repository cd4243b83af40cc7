#include "model/network/unit/Hardware.h"

#include "model/network/calls/Drain.h"
#include "model/network/crawl/UnitAddress.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/model/flexilink/HardwareNetwork.h"

#include <QSignalSpy>
#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using flexilink::Operation;

namespace {

NetworkFile hardwareFile()
{
    return test::networkFile("tests/data/hardware.json");
}

const TerminalOptions withoutPolling{.monitor = false};

} // namespace

class HardwareTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::HardwareNetwork> m_net;

    RouteOutcome take(const QString& to, std::uint32_t output, const QString& from, std::uint32_t input)
    {
        return m_net->take({m_net->output(to, output), m_net->port(from, input)});
    }
    bool allOnline(bool online) const
    {
        return std::ranges::all_of(m_net->terminal->units(),
                                   [&](Unit* unit) { return unit->isOnline() == online; });
    }

private slots:
    void init() { m_net = std::make_unique<test::HardwareNetwork>(hardwareFile()); }

    void readsAddresses()
    {
        const auto spelt = [](const char* text) {
            const auto address = UnitAddress::parse(text);
            return address ? address->toString() : address.error();
        };
        QCOMPARE(spelt(" FlexiLink://Rack.example/ "), "flexilink://rack.example:35037");
        QCOMPARE(spelt("flexilink://10.0.0.5:99/0090a89900000019"),
                 "flexilink://10.0.0.5:99/00-90-A8-99-00-00-00-19");
        QVERIFY(spelt("flexilink://10.0.0.5/19").contains("not an EUI-64"));
        QVERIFY(spelt("flexilink://").contains("not an address"));
        QVERIFY(spelt("flexilink://10.0.0.5:0").contains("no valid port"));
    }

    void crawlsAtOnceOverOneLinkWithOneCallEach()
    {
        const Instant began = m_net->clock.now();
        QVERIFY(m_net->crawl());
        QVERIFY(m_net->clock.now() - began < 1s);
        m_net->clock.advance(30s);
        QCOMPARE(m_net->linkRequests, 1);
        QCOMPARE(m_net->callRequests, 3);
        QVERIFY(m_net->writes.empty());

        const Unit& stage = m_net->unit("Stage");
        QCOMPARE(stage.address(), m_net->address() + "/02-00-00-FF-FE-00-02-1A");
        QCOMPARE(m_net->terminal->unitAt(m_net->address()), &m_net->unit("Control room"));
        QCOMPARE(m_net->terminal->topology().cables.size(), 2U);
        QVERIFY(m_net->terminal->topology().unreached.empty());
        QCOMPARE(stage.objects().get(obj::nPortPartnerAddr({2}))->toHex(), "05020000fffe000219");
        QVERIFY(stage.objects().column(obj::blockType).empty() &&
                stage.objects().column(obj::nPortBarred).empty());
        QCOMPARE(stage.metering(), Metering::None);
        QCOMPARE(stage.problems(), QStringList());
        QCOMPARE(videoPortsOf(stage).size(), 2U);
        QCOMPARE(videoPortsOf(stage).back().name, "Chorus screen");
        QCOMPARE(videoPortsOf(stage).back().direction, Direction::Output);

        const auto call = m_net->terminal->calls().current(m_net->output("Lines room", 18));
        QVERIFY(call && call->onAir && call->isImportant());
        QCOMPARE(call->source, m_net->port("Stage", 14));
        QCOMPARE(m_net->terminal->calls().list().size(), 1U);
        QVERIFY(Drain(*m_net->terminal, stage.id(), {}).check().error().contains("cannot bar"));
    }

    void aNameOutlastsARestartBecauseItIsStored()
    {
        QVERIFY(m_net->crawl());
        Unit& stage = m_net->unit("Stage");
        QVERIFY(m_net->write(stage, {obj::aPortName({15}).to("Violin")}).isConfirmed());
        QCOMPARE(m_net->writes.size(), 1U);
        QCOMPARE(m_net->writes.front().operation, Operation::StoredSet);

        // The same by SNMP is an ordinary Set.
        const auto bySnmp = m_net->openTerminal({.monitor = false, .subscribe = false});
        bySnmp->changes().submit(
            {bySnmp->unitWith(*stage.identifier())->id(), {obj::aPortName({14}).to("Brief")}});
        QVERIFY(m_net->clock.advanceUntil([&] { return stage.portName({14}) == "Brief"; }));
        m_net->clock.advance(5s);
        QSignalSpy restarts(&stage, &Unit::restarted);
        QVERIFY(m_net->plant->restart(m_net->plantUnit("Stage")));
        QVERIFY(m_net->clock.advanceUntil([&] { return stage.portName({14}) == "Main pair"; }, 20s));
        QCOMPARE(stage.portName({15}), "Violin");
        QVERIFY(m_net->clock.advanceUntil([&] { return restarts.size() == 1; }));
    }

    void takesWithFourSetsAndClearsWithOne()
    {
        QVERIFY(m_net->crawl());
        m_net->terminal->access().setRole(Privilege::Operator);
        const RouteOutcome taken = take("Control room", 19, "Stage", 15);
        QVERIFY2(taken.done, qPrintable(taken.reason));
        QVERIFY(m_net->onAirAt("Control room", 19).contains("Soloist"));

        QStringList sent;
        for (const auto& request : std::exchange(m_net->writes, {}))
            sent << keyOf(request.bindings.front().oid, Layout::Published).def->name;
        QCOMPARE(sent.join(' '), "unitNextCallId udDestBlockId udSourceAddrType udSourceAddress udState");
        const ObjectStore& objects = m_net->unit("Control room").objects();
        const auto& [temporary, state] = *objects.column(obj::udState).begin();
        QCOMPARE(state, toValue(CallState::Transferred));
        QVERIFY(temporary.index.mid(13) == (snmp::Oid{3, 0, 0, 1}));
        QCOMPARE(objects.get(obj::udSourceAddress.inRow(temporary.index))->toHex(),
                 "000905020000fffe00021a090000000f");
        QVERIFY(taken.callId.toHex().startsWith("020000fffe00021a"));
        const auto calls = m_net->terminal->calls().at(m_net->output("Control room", 19));
        QCOMPARE(calls.size(), 1U);
        QCOMPARE(calls.front().source, m_net->port("Stage", 15));

        QVERIFY(m_net->clear(m_net->output("Control room", 19)).done);
        QCOMPARE(m_net->onAirAt("Control room", 19), "");
        QVERIFY(m_net->terminal->calls().at(m_net->output("Control room", 19)).empty());
        QCOMPARE(m_net->writes.size(), 1U);
        QVERIFY(m_net->writes.front().bindings.front() ==
                (snmp::Binding{*oidOf(obj::usState(taken.callId, {19}), Layout::Published), snmp::Value(3)}));
    }

    void aTakeReplacesAndCanBeUndone()
    {
        QVERIFY(m_net->crawl());
        QVERIFY(take("Control room", 18, "Stage", 14).done);
        QVERIFY(take("Control room", 18, "Stage", 14).done);
        const RouteOutcome second = take("Control room", 18, "Stage", 15);
        QVERIFY(second.done && m_net->onAirAt("Control room", 18).contains("Soloist"));
        QVERIFY(m_net->take(*second.previousCall).done);
        QVERIFY(m_net->onAirAt("Control room", 18).contains("Main pair"));
        QVERIFY(take("Control room", 19, "Control room", 14).done);
        QVERIFY(m_net->onAirAt("Control room", 19).contains("Talkback"));
    }

    void aFailedTakeLeavesTheOldCallAndNeverComesOnAir()
    {
        QVERIFY(m_net->crawl());
        QVERIFY(take("Control room", 18, "Stage", 14).done);
        const reference::PortAddress cable{m_net->plantUnit("Stage"), {2}};
        QVERIFY(m_net->plant->setCableFaults(cable, {.pulled = true}));
        const RouteOutcome failed = take("Control room", 18, "Lines room", 14);
        QVERIFY(!failed.done);
        QVERIFY2(failed.reason.contains("No route"), qPrintable(failed.reason));
        QVERIFY(m_net->clock.advanceUntil([&] { return !m_net->unit("Lines room").isOnline(); }));

        QVERIFY(m_net->plant->setCableFaults(cable, {}));
        m_net->clock.advance(40s);
        QVERIFY(allOnline(true));
        QVERIFY(m_net->onAirAt("Control room", 18).contains("Main pair"));
        QVERIFY(m_net->onAirAt("Lines room", 18).contains("Main pair")); // Important, so it came back.
    }

    void importanceLocksAnOutputAndOptionsAreRefused()
    {
        QVERIFY(m_net->crawl());
        Take booked{m_net->output("Lines room", 19), m_net->port("Stage", 14)};
        booked.options.start = m_net->clock.wallTime().addSecs(60);
        QVERIFY(m_net->take(booked).reason.contains("cannot book"));
        m_net->terminal->access().setRole(Privilege::Operator);
        QVERIFY(take("Lines room", 18, "Stage", 15).reason.contains("Supervisor"));
        QVERIFY(!m_net->clear(m_net->output("Lines room", 18)).done);
        m_net->terminal->access().setRole(Privilege::Supervisor);
        QVERIFY(m_net->writes.empty());
        QVERIFY(m_net->clear(m_net->output("Lines room", 18)).done);
        m_net->terminal->access().setRole(Privilege::Operator);
        QVERIFY(take("Lines room", 18, "Stage", 15).reason.contains("importance 160"));
    }

    void clearingAtTheSourceSparesImportantOutputs()
    {
        QVERIFY(m_net->crawl());
        const QByteArray flow = take("Control room", 18, "Stage", 14).callId;
        QVERIFY(m_net->write(m_net->unit("Stage"), {obj::udState(flow).to(CallState::Terminating)})
                    .isConfirmed());
        QCOMPARE(m_net->onAirAt("Control room", 18), "");
        QVERIFY(m_net->onAirAt("Lines room", 18).contains("Main pair"));
    }

    void reportsAloneBringChangesAndDeletions()
    {
        QVERIFY(m_net->crawl(withoutPolling));
        m_net->clock.advance(150s); // Longer than one subscription lasts.
        const auto other = m_net->openTerminal({.monitor = false, .subscribe = false});
        const auto there = [&](const char* name) {
            return other->unitWith(*m_net->unit(name).identifier())->id();
        };
        const InputRef output = m_net->output("Control room", 18);
        const auto source = [&] { return m_net->terminal->calls().current(output).value_or(Call()).source; };

        other->calls().take({{there("Control room"), output.input}, {there("Stage"), {15}}});
        QVERIFY(m_net->clock.advanceUntil([&] { return source() == m_net->port("Stage", 15); }, 2s));
        other->calls().clear({there("Control room"), output.input});
        QVERIFY(m_net->clock.advanceUntil([&] { return m_net->terminal->calls().at(output).empty(); }, 45s));
    }

    void aWrongPasswordIsSaidAndMonitoringGoesOn()
    {
        QVERIFY(m_net->crawl());
        QSignalSpy statuses(&m_net->unit("Stage"), &Unit::statusChanged);
        m_net->terminal->access().setCredential(Privilege::Supervisor, {.password = "wrong"});
        const Outcome refused = m_net->write(m_net->unit("Stage"), {obj::unitName().to("Mine")});
        QCOMPARE(refused.kind, Outcome::Kind::Refused);
        QVERIFY2(refused.reason.contains("password"), qPrintable(refused.reason));
        QCOMPARE(m_net->writes.size(), 1U);
        QVERIFY(take("Stage", 18, "Control room", 14).reason.contains("password"));
        QVERIFY(m_net->clear(m_net->output("Lines room", 18)).reason.contains("password"));
        m_net->clock.advance(10s);
        QVERIFY(statuses.isEmpty() && m_net->plant->unitNamed("Stage"));

        m_net->terminal->access().setCredential(Privilege::Supervisor, {.password = "supervisor"});
        QVERIFY(m_net->write(m_net->unit("Stage"), {obj::unitName().to("Mine")}).isConfirmed());
        QVERIFY(m_net->plant->unitNamed("Mine"));
    }

    void carriesOnAfterTheGatewayRestarts_data()
    {
        QTest::addColumn<int>("secondsOff");
        QTest::addColumn<unsigned>("loss");
        QTest::newRow("at once") << 0 << 0U;
        QTest::newRow("after a while") << 20 << 0U;
        QTest::newRow("with loss") << 20 << 10U;
    }
    void carriesOnAfterTheGatewayRestarts()
    {
        QFETCH(int, secondsOff);
        QFETCH(unsigned, loss);
        QVERIFY(m_net->crawl());
        QVERIFY(take("Control room", 18, "Stage", 14).done);
        m_net->clock.advance(30s);
        m_net->loss = loss;
        QSignalSpy restarts(&m_net->unit("Control room"), &Unit::restarted);
        QVERIFY(m_net->plant->setRunning(0, false));
        m_net->clock.advance(std::chrono::seconds(secondsOff));
        QVERIFY(secondsOff == 0 || allOnline(false));
        QVERIFY(m_net->plant->setRunning(0, true));
        QVERIFY(m_net->clock.advanceUntil([&] { return restarts.size() == 1 && allOnline(true); }, 30s));
        QVERIFY(m_net->clock.advanceUntil([&] { return m_net->terminal->calls().list().size() == 1; }));
        QCOMPARE(m_net->terminal->units().size(), 3U);
        QVERIFY(take("Stage", 18, "Control room", 14).done);
    }

    void everythingWorksWithLoss_data()
    {
        QTest::addColumn<QString>("profile");
        QTest::addColumn<unsigned>("doubling");
        QTest::newRow("standard lengths") << "hardware" << 0U;
        QTest::newRow("legacy lengths, and doubles") << "legacy-hardware" << 3U;
    }
    void everythingWorksWithLoss()
    {
        QFETCH(QString, profile);
        QFETCH(unsigned, doubling);
        NetworkFile file = hardwareFile();
        file.units.front().extras["profile"] = profile;
        m_net = std::make_unique<test::HardwareNetwork>(file);
        m_net->loss = 10;
        m_net->doubling = doubling;
        const TerminalOptions patient{.session = {.retries = 6}};
        QVERIFY(m_net->crawl(patient));
        for (std::uint32_t round = 0; round < 8; ++round) {
            const QString name = QString("Take %1").arg(round);
            const Outcome renamed =
                m_net->write(m_net->unit("Stage"), {obj::aPortName({14 + round % 2}).to(name)});
            QVERIFY2(renamed.isConfirmed(), qPrintable(renamed.reason));
            const RouteOutcome taken = take("Lines room", 19, "Stage", 14 + round % 2);
            QVERIFY2(taken.done, qPrintable(taken.reason));
            QVERIFY(m_net->onAirAt("Lines room", 19).contains(name));
            if (round % 3 == 2)
                QVERIFY(m_net->clear(m_net->output("Lines room", 19)).done &&
                        m_net->onAirAt("Lines room", 19).isEmpty());
        }
        m_net->terminal->access().setCredential(Privilege::Supervisor, {.password = "wrong"});
        QVERIFY(m_net->write(m_net->unit("Stage"), {obj::unitName().to("Mine")}).reason.contains("password"));
    }

    void unitsWithoutTheProfileKeepTheStandardsWays()
    {
        m_net = std::make_unique<test::HardwareNetwork>(test::networkFile("tests/data/triangle.json"));
        QVERIFY(m_net->crawl());
        QVERIFY(!isHardware(m_net->unit("Studio")));
        const RouteOutcome taken = take("Transmitter", 2, "Studio", 2);
        QVERIFY2(taken.done, qPrintable(taken.reason));
        QVERIFY(m_net->onAirAt("Transmitter", 2).contains("Quiet tone"));
        QVERIFY(m_net->clear(m_net->output("Transmitter", 2)).done);
    }

    void aCrawlOfHardwareCanBeServedAndRestored()
    {
        QVERIFY(m_net->crawl());
        const NetworkFile crawled = *NetworkFile::parse(m_net->terminal->snapshot().toJson());
        Terminal restored(m_net->clock);
        restored.restore(crawled, 1h);
        QCOMPARE(restored.calls().list().size(), 1U);
        QCOMPARE(restored.units().back()->address(), m_net->terminal->units().back()->address());

        test::HardwareNetwork copy(crawled);
        QVERIFY(copy.crawl());
        QVERIFY(isHardware(copy.unit("Stage")) && copy.onAirAt("Lines room", 18).contains("Main pair"));
        QCOMPARE(copy.unit("Stage").portName({30}), "Conductor camera");
    }

    void aProfileThatCannotBeIsRefused()
    {
        NetworkFile file = test::networkFile("tests/data/annex-e.json");
        const auto problem = [&](const char* profile) {
            file.units.front().extras["profile"] = profile;
            return reference::Plant::create(file, m_net->clock).error().message;
        };
        QVERIFY(problem("aubergine").contains("\"profile\" must be"));
        QVERIFY(problem("hardware").contains("ports only"));
    }
};

QTEST_GUILESS_MAIN(HardwareTest)
#include "HardwareTest.moc"
