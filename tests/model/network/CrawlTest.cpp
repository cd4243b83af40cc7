#include "model/network/crawl/UnitAddress.h"
#include "model/standard/codec/Address.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/Relay.h"
#include "tests/support/TableAgent.h"
#include "tests/support/TestNetwork.h"

#include <QSignalSpy>
#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using snmp::Oid;
using test::TestNetwork;

namespace {

/// A unit that holds only what a test gives it.
struct PlainUnit : test::TableAgent {
    explicit PlainUnit(const QString& name, Layout given = Layout::Published) : layout(given)
    {
        hold(obj::unitName().to(name));
    }

    void hold(const Assignment& object) { values[oidOf(object.key, layout).value()] = object.value; }
    void plug(std::uint32_t port, const Oid& domain, const QByteArray& partner,
              PortState state = PortState::PointToPoint)
    {
        hold(obj::nPortState({port}).to(state));
        hold(obj::nPortPAddrType({port}).to(domain));
        hold(obj::nPortPartnerAddr({port}).to(partner));
    }
    /// In snmpUDPDomain.
    void plug(std::uint32_t port, const snmp::Endpoint& partner, PortState state = PortState::PointToPoint)
    {
        const QString hex =
            QString::asprintf("%08x%04x", partner.address.toIPv4Address(), unsigned{partner.port});
        plug(port, {1, 3, 6, 1, 6, 1, 1}, QByteArray::fromHex(hex.toLatin1()), state);
    }

    Layout layout;
};

struct Crawl {
    explicit Crawl(const snmp::Endpoint& seed, const TerminalOptions& options = {}) : terminal(clock, options)
    {
        from(seed);
    }
    void from(const snmp::Endpoint& seed)
    {
        terminal.addSeed(seed.toString());
        clock.advanceUntil([this] { return !terminal.progress().isBusy(); });
    }

    test::ManualClock clock;
    Terminal terminal;
};

NetworkFile annexE()
{
    return test::networkFile("tests/data/annex-e.json");
}

} // namespace

class CrawlTest : public QObject {
    Q_OBJECT

private slots:
    void addressesAsPeopleTypeThem()
    {
        const auto read = [](const char* text) {
            return UnitAddress::parse(text).map(&UnitAddress::toString).value_or("refused");
        };
        QCOMPARE(read(" 10.0.0.5 "), "10.0.0.5:161");
        QCOMPARE(read("Desk-1.example : 16100"), "desk-1.example:16100");
        QCOMPARE(read("[::1]:9"), "[::1]:9");
        QCOMPARE(read("fd00::5"), "[fd00::5]:161");
        QCOMPARE(read("[::ffff:127.0.0.1]"), "127.0.0.1:161");
        for (const char* bad : {"", "a b", "10.0.0", "10.0.0.256", "010.0.0.1", "host:", "host:0",
                                "host:65536", "[::1", "x://y"})
            QVERIFY2(read(bad) == "refused", bad);
    }

    void theDefaultScopeIsTheRangeAroundTheSeed()
    {
        QCOMPARE(Scope::rangeAround(QHostAddress("172.20.1.1")), "172.16.0.0/12");
        QCOMPARE(Scope::rangeAround(QHostAddress("192.0.2.77")), "192.0.2.0/24");
        QCOMPARE(Scope::rangeAround(QHostAddress("2001:db8:1:2::9")), "2001:db8:1:2::/64");
        QVERIFY(!Scope().add("10.0.0.0/33"));
    }

    void findsAnnexEInBothLayouts()
    {
        const TestNetwork network(annexE());
        QCOMPARE(network.terminal->units().size(), 3U);
        QCOMPARE(network.unit("Annex E.1").layout(), Layout::Published);
        QCOMPARE(network.unit("Annex E.2").layout(), Layout::Draft);
        QCOMPARE(network.unit("Annex E.2").structure().sourceOf({{5}, 3}), (Pin{{4}, 1}));
        QCOMPARE(network.terminal->topology().cables.size(), 2U);
        QCOMPARE(network.terminal->topology().cables.at(0), (Cable{{{1}, {9}}, {2}, BlockId{1}}));
    }

    void listsRingsAndParallelCablesOnceAndWritesNothing()
    {
        PlainUnit a("A");
        PlainUnit b("B", Layout::Draft);
        PlainUnit c("C");
        PlainUnit hidden("Behind a hub");
        for (const std::uint32_t port : {1, 2}) {
            a.plug(port, b.endpoint());
            b.plug(port, a.endpoint());
        }
        b.plug(3, c.endpoint());
        c.plug(1, b.endpoint(), PortState::SharedMedia);
        c.plug(2, a.endpoint());
        a.plug(3, c.endpoint());
        c.plug(3, hidden.endpoint(), PortState::PeerGroup);
        test::ManualClock clock;
        test::Relay relay(clock, a.endpoint());
        a.hold(obj::unitIdentifier().to(QByteArray::fromHex("020000fffe000001")));

        // A is reached at the relay's address and at its own.
        const Crawl crawl(relay.endpoint(), {.monitor = false, .subscribe = false});
        const NetworkFile file = crawl.terminal.snapshot();
        QCOMPARE(file.units.size(), 3U);
        QCOMPARE(file.links.size(), 4U);
        QCOMPARE(std::ranges::count(file.links, std::optional<BlockId>(), &NetworkFile::Link::toPort), 2);
        QCOMPARE(std::ranges::count(relay.requests, snmp::PduType::Set, &snmp::Message::type), 0);
        QVERIFY(a.gotten.empty());
    }

    void saysWhyEachPartnerIsUnreached()
    {
        PlainUnit seed("Seed");
        PlainUnit silent("Silent");
        PlainUnit named("Named");
        silent.silent = true;
        named.hold(obj::unitIdentifier().to(QByteArray::fromHex("020000fffe000007")));
        seed.plug(1, silent.endpoint());
        seed.plug(2, addressDomain(), QByteArray::fromHex("05020000fffe000007"));
        seed.plug(3, addressDomain(), QByteArray::fromHex("ff"));
        Crawl crawl(seed.endpoint());
        std::map<std::uint32_t, Unreached::Cause> causes;
        for (const Unreached& partner : crawl.terminal.topology().unreached)
            causes[partner.reportedBy.at(0).block.value] = partner.cause;
        using enum Unreached::Cause;
        QCOMPARE(causes, (decltype(causes){{1, NoAnswer}, {2, NoAddress}, {3, BadAddress}}));

        crawl.from(named.endpoint());
        silent.silent = false;
        crawl.clock.advance(6s);
        QCOMPARE(crawl.terminal.units().size(), 3U);
        QCOMPARE(crawl.terminal.topology().cables.size(), 2U);
        QCOMPARE(crawl.terminal.topology().unreached.size(), 1U);
    }

    void sendsNothingOutsideTheScopeUntilItIsWidened()
    {
        test::ManualClock clock;
        PlainUnit seed("Seed");
        const PlainUnit outside("Outside");
        const test::Relay relay(clock, outside.endpoint());
        seed.plug(1, relay.endpoint());
        TerminalOptions options;
        QVERIFY(options.scope.add("127.9.0.0/16"));
        Crawl crawl(seed.endpoint(), options);
        crawl.clock.advance(20s);
        QVERIFY(relay.requests.empty());
        const Unreached partner = crawl.terminal.topology().unreached.at(0);
        QCOMPARE(partner.reason, "outside the scope");
        QVERIFY(crawl.terminal.widenScope(partner.suggestedRange));
        test::settle();
        QCOMPARE(crawl.terminal.units().size(), 2U);
    }

    void aCancelledCrawlKeepsWhatItFoundAndCanGoOn()
    {
        PlainUnit seed("Seed");
        PlainUnit late("Late");
        late.silent = true;
        seed.plug(1, late.endpoint());
        test::ManualClock clock;
        Terminal terminal(clock);
        QVERIFY(terminal.addSeed(seed.endpoint().toString()));
        clock.advance(100ms);
        QCOMPARE(terminal.progress().waiting, 1);
        terminal.cancelCrawl();
        late.silent = false;
        clock.advance(30s);
        QCOMPARE(terminal.units().size(), 1U);
        QCOMPARE(terminal.topology().unreached.at(0).cause, Unreached::Cause::Cancelled);
        terminal.resumeCrawl();
        test::settle();
        QCOMPARE(terminal.units().size(), 2U);
    }

    void oneOddValueCostsOnlyItself()
    {
        PlainUnit odd("Odd");
        odd.hold(obj::aPortDirection({700}).to(Direction::Input));
        odd.hold({obj::aMixerInputLevel({2}, 1), snmp::Value(QByteArray("loud"))});
        odd.hold(obj::aMixerInputLevel({2}, 2).to({-600}));
        odd.values[standardRoot() + Oid{1, 1, 3, 1}] = snmp::Value(7);
        Crawl crawl(odd.endpoint());
        crawl.clock.advance(10s);
        const Unit& unit = *crawl.terminal.units().at(0);
        QCOMPARE(unit.problems(), QStringList{"aMixerInputLevel.2.1 has the wrong type, and is left out."});
        QCOMPARE(unit.objects().size(), 4U);
        QCOMPARE(unit.structure().kindOf({2}), BlockKind::Mixer);
        QCOMPARE(unit.structure().find({700})->outputs, std::vector{1});
        QCOMPARE(unit.metering(), Metering::None);
        odd.hold(obj::aMixerInputLevel({2}, 2).to({-900}));
        crawl.clock.advance(2s);
        QCOMPARE(unit.objects().get(obj::aMixerInputLevel({2}, 2)), Level{-900});
    }

    void followsLossReturnAndRestart()
    {
        TestNetwork network(annexE());
        const Unit& unit = network.unit("Annex E.1");
        const QSignalSpy restarts(&unit, &Unit::restarted);
        network.clock.advance(20s);
        QCOMPARE(unit.metering(), Metering::Live);
        QVERIFY(network.plant->setRunning(0, false));
        network.clock.advance(5s);
        QVERIFY(!unit.isOnline());
        QCOMPARE(unit.metering(), Metering::Stale);
        QVERIFY(!network.terminal->topology().cables.at(0).up);
        QCOMPARE(restarts.size(), 0);

        QVERIFY(network.plant->setRunning(0, true));
        network.clock.advance(6s);
        QVERIFY(unit.isOnline() && network.terminal->topology().cables.at(0).up);
        QCOMPARE(unit.metering(), Metering::Live);
        QCOMPARE(restarts.size(), 1);
    }

    void anUpTimeThatWrapsIsNoRestart()
    {
        PlainUnit old("Old");
        old.values[snmp::sysUpTimeOid()] = snmp::Value(4294967200, snmp::Value::Type::TimeTicks);
        Crawl crawl(old.endpoint());
        const QSignalSpy restarts(crawl.terminal.units().at(0), &Unit::restarted);
        for (const int ticks : {50, 200, 20}) {
            crawl.clock.advance(1500ms);
            old.values[snmp::sysUpTimeOid()] = snmp::Value(ticks, snmp::Value::Type::TimeTicks);
        }
        QCOMPARE(restarts.size(), 0);
        crawl.clock.advance(1500ms);
        QCOMPARE(restarts.size(), 1);
    }

    void newAndRecabledUnitsShowUpByThemselves()
    {
        TestNetwork network(annexE());
        const auto added = network.plant->addUnit("Newcomer", "Room 4").value();
        QVERIFY(network.plant->addCable({added.id}, {2}));
        network.clock.advance(2s);
        const UnitId newcomer = network.unit("Newcomer").id();

        QVERIFY(network.plant->removeCable({0, {9}}));
        QVERIFY(network.plant->addCable({0, {9}}, {added.id}));
        network.clock.advance(2s);
        QCOMPARE(network.terminal->partnerOf({network.unit("Annex E.1").id(), {9}})->id(), newcomer);
        QCOMPARE(network.terminal->snapshot().links.size(), 3U);
    }

    void levelsComeFastOnlyWhileWatched()
    {
        TestNetwork network(annexE());
        Unit& unit = network.unit("Annex E.1");
        int pages = 0;
        connect(&unit, &Unit::levelsArrived, [&](BlockId port) { pages += port.value == 5 ? 1 : 0; });
        const auto pagesInTenSeconds = [&] {
            network.clock.advance(2s);
            pages = 0;
            network.clock.advance(10s);
            return pages;
        };
        Interest interest = unit.watchLevels();
        QCOMPARE(pagesInTenSeconds(), 250);
        interest.reset();
        network.clock.advance(30s); // Past the lease, so it has been renewed.
        QCOMPARE(pagesInTenSeconds(), 10);
    }
};

QTEST_GUILESS_MAIN(CrawlTest)
#include "CrawlTest.moc"
