#include "model/standard/codec/Address.h"
#include "tests/field/OddUnit.h"

#include <QSignalSpy>
#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using snmp::Message;
using snmp::PduType;
using test::OddAgent;
using test::OddUnit;
using test::Relay;

namespace {

/// The demo with a relay before each unit. Partner addresses are rewritten, so the crawl stays on the relays.
struct RelayedDemo {
    RelayedDemo()
        : plant(reference::Plant::create(test::networkFile("resources/demo/station.json"), clock,
                                         {.audio = reference::AudioMode::None})
                    .value())
    {
        for (const reference::UnitInfo& unit : plant->units())
            relayPorts[unit.endpoint.port] = relays.emplace_back(clock, unit.endpoint).endpoint().port;
        clock.leap(2min); // Calls count as connections after one.
    }

    void redirect(Message& response) const
    {
        for (snmp::Binding& binding : response.bindings) {
            auto address = Address::decode(binding.value.octets().value_or(QByteArray()));
            const bool isPartner = columnOf(binding.oid, Layout::Published) == &obj::nPortPartnerAddr ||
                                   columnOf(binding.oid, Layout::Draft) == &obj::nPortPartnerAddr;
            if (!isPartner || !address)
                continue;
            for (AddressPart& part : address->parts) {
                if (auto* port = std::get_if<ProtocolPort>(&part))
                    port->port = relayPorts.at(port->port);
            }
            binding.value = snmp::Value(address->encode());
        }
    }

    /// Every unit's values and problems, and the cables, after a crawl through a network with this rule.
    QMap<QString, QString> crawl(const Relay::Rule& rule)
    {
        for (Relay& relay : relays) {
            relay.onRequest = rule;
            relay.onResponse = [this, rule](Message& response) {
                redirect(response);
                return rule(response);
            };
        }
        Terminal terminal(clock, {.monitor = false, .subscribe = false});
        terminal.addSeed(relays.front().endpoint().toString());
        clock.advanceUntil([&] { return !terminal.progress().isBusy(); }, 10min);
        QMap<QString, QString> picture;
        for (const Unit* unit : terminal.units()) {
            const auto values = test::steadyValues(*unit);
            for (auto value = values.begin(); value != values.end(); ++value)
                picture.insert(unit->address() + ' ' + value.key(), *value);
            picture.insert(unit->address(), unit->problems().join(' '));
        }
        picture.insert("cables", QString::number(terminal.topology().cables.size()));
        picture.insert("units", QString::number(terminal.units().size()));
        return picture;
    }

    test::ManualClock clock;
    std::unique_ptr<reference::Plant> plant;
    std::list<Relay> relays;
    std::map<quint16, quint16> relayPorts;
};

MixerPage mixerPageAt(int level)
{
    return {{3}, {{1, 0, {level}}}};
}

} // namespace

class BadNetworkTest : public QObject {
    Q_OBJECT

private slots:
    void theDemoLooksTheSameAsOnACleanNetwork()
    {
        RelayedDemo demo;
        const auto clean = demo.crawl([](Message&) { return Relay::pass(); });
        QCOMPARE(clean["units"].toUInt(), demo.relays.size());
        QVERIFY(std::ranges::none_of(demo.relays, [](const Relay& relay) { return relay.requests.empty(); }));
        for (const unsigned seed : {1, 2, 3}) {
            std::mt19937 random(seed);
            QCOMPARE(test::firstDifference(demo.crawl(test::badNetwork(random)), clean), QString());
        }
    }

    void aBurstOfFaderMovesEndsOnTheLastValue()
    {
        for (unsigned seed = 1; seed <= 60; ++seed) {
            std::mt19937 random(seed);
            OddUnit odd;
            const Unit& unit = odd.open(OddUnit::Way::Relayed, {.subscribe = false});
            const QSignalSpy restarts(&unit, &Unit::restarted);
            odd.relay.onRequest = odd.relay.onResponse = test::badNetwork(random);
            for (int step = 1; step <= 40; ++step) {
                odd.submit(OddAgent::fader().to({-50 * step}));
                odd.clock.advance(25ms);
            }
            odd.clock.advance(30s);
            QVERIFY2(odd.agent.held(OddAgent::fader()) == snmp::Value(-2000) && odd.shown() == Level{-2000},
                     qPrintable(QString("Seed %1: %2").arg(seed).arg(odd.outcomes.back().reason)));
            QCOMPARE(restarts.size(), 0);
        }
    }

    void aWriteThatArrivesAfterANewerOneIsPutRight()
    {
        OddUnit odd;
        odd.open(OddUnit::Way::Relayed, {.subscribe = false});
        odd.relay.onRequest = [](Message& request) {
            return std::vector<Duration>{request.bindings.at(0).value == snmp::Value(-2000) ? 2000ms : 0ms};
        };
        odd.submit(OddAgent::fader().to({-2000}));
        odd.submit(OddAgent::fader().to({-1000}));
        odd.clock.advance(2300ms);
        QCOMPARE(odd.agent.written.size(), 3U);
        QCOMPARE(odd.agent.held(OddAgent::fader()), snmp::Value(-1000));
    }

    void onACleanNetworkSomebodyElseMayChooseAnEarlierValue()
    {
        OddUnit odd;
        odd.open();
        odd.write(OddAgent::fader().to({-2000}));
        odd.write(OddAgent::fader().to({-1000}));
        odd.agent.hold(OddAgent::fader().to({-2000}));
        odd.clock.advance(10s);
        QCOMPARE(odd.shown(), Level{-2000});
        QCOMPARE(odd.agent.written.size(), 2U);
    }

    void aLatePageNeverOverwritesAConfirmedValue_data()
    {
        QTest::addColumn<bool>("hasSysUpTime");
        QTest::newRow("ordered by the unit's clock") << true;
        QTest::newRow("without it") << false;
    }
    void aLatePageNeverOverwritesAConfirmedValue()
    {
        QFETCH(bool, hasSysUpTime);
        OddUnit odd;
        odd.agent.hasSysUpTime = hasSysUpTime;
        odd.open(OddUnit::Way::Direct);
        odd.clock.advance(100ms);
        const std::uint32_t before = odd.agent.ticks() - 1;
        // One is on its way during the read-back, and one comes after it.
        odd.agent.afterWrite = [&] {
            QMetaObject::invokeMethod(
                this, [&] { odd.agent.send(mixerPageAt(0), before); }, Qt::QueuedConnection);
        };
        QCOMPARE(odd.write(OddAgent::fader().to({-600})).reason, QString());
        odd.clock.advance(200ms);
        odd.agent.send(mixerPageAt(0), before);
        test::settle();
        QCOMPARE(odd.shown(), Level{-600});

        odd.clock.advance(3s);
        odd.agent.send(mixerPageAt(-900));
        test::settle();
        QCOMPARE(odd.shown(), Level{-900});
    }

    void lossDoesNotLeaveAUnitOnVersion1OrOnGetNext_data()
    {
        QTest::addColumn<int>("firstLost");
        QTest::newRow("first contact") << 0;
        QTest::newRow("first GetBulk") << 1;
        QTest::newRow("a later GetBulk") << 2;
    }
    void lossDoesNotLeaveAUnitOnVersion1OrOnGetNext()
    {
        QFETCH(int, firstLost);
        OddUnit odd;
        for (int input = 2; input <= 100; ++input)
            odd.agent.hold(obj::aMixerInputLevel({3}, input).to({0}));
        odd.relay.onRequest = [&, count = 0](Message&) mutable {
            const int position = count++ - firstLost;
            return position >= 0 && position < 3 ? std::vector<Duration>() : Relay::pass();
        };
        Unit& unit = odd.open(OddUnit::Way::Relayed, {.subscribe = false});
        odd.clock.advance(20s);
        unit.refresh();
        test::settle();
        QCOMPARE(odd.relay.requests.back().version, snmp::Version::V2c);
        QCOMPARE(odd.relay.requests.back().maxRepetitions, 40);
    }

    void aFloodOfPagesIsCutAndNamedAndTheEventLoopTurns()
    {
        OddUnit odd;
        Unit& unit = odd.open(OddUnit::Way::Direct);
        int pages = 0;
        int mostInOneTurn = 0;
        connect(&unit, &Unit::levelsArrived, [&pages] { ++pages; });
        for (int batch = 0; batch < 50; ++batch) {
            for (int page = 0; page < 100; ++page)
                odd.agent.send(PortPage{{1}, 1, {{-1200}, {-1200}}});
            const int before = pages;
            QCoreApplication::processEvents();
            mostInOneTurn = std::max(mostInOneTurn, pages - before);
            test::settle();
        }
        QCOMPARE(mostInOneTurn, 4);
        QCOMPARE(pages, 2048);
        QVERIFY(odd.write(OddAgent::fader().to({-600})).isConfirmed());
        odd.clock.advance(1s);
        QCOMPARE(unit.problems().filter("far more status pages").size(), 1);
        odd.clock.leap(61s);
        QCOMPARE(unit.problems().filter("far more status pages").size(), 0);
    }
};

QTEST_GUILESS_MAIN(BadNetworkTest)
#include "BadNetworkTest.moc"
