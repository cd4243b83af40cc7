#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/ValueText.h"
#include "tests/field/OddUnit.h"

#include <QTest>

using namespace signalbox;
using namespace signalbox::network;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using snmp::Oid;
using snmp::Value;

namespace {

/// The same numbers on every platform, which the standard's distributions do not promise.
class Dice {
public:
    explicit Dice(unsigned seed) : m_random(seed) {}

    std::int64_t between(std::int64_t least, std::int64_t most)
    {
        const std::uint64_t roll = m_random();
        if (roll % 8 < 2) // Faults live at the ends.
            return roll % 2 == 0 ? least : most;
        return least + static_cast<std::int64_t>((roll >> 3U) % static_cast<std::uint64_t>(most - least + 1));
    }
    int upTo(int most) { return static_cast<int>(m_random() % static_cast<unsigned>(most + 1)); }
    std::uint32_t count() { return static_cast<std::uint32_t>(between(1, 0x7FFFFFFF)); }
    BlockId block() { return {static_cast<std::uint32_t>(between(1, BlockId::highest))}; }
    Level level() { return {static_cast<int>(between(-20000, 20000))}; }
    QByteArray octets(std::int64_t size)
    {
        QByteArray octets;
        while (octets.size() < size)
            octets += static_cast<char>(upTo(255));
        return octets;
    }
    Oid oid()
    {
        Oid oid{1, 3};
        for (int arcs = upTo(12); arcs > 0; --arcs)
            oid += static_cast<Oid::Arc>(between(0, 0xFFFFFFFF));
        return oid;
    }
    Value valueOf(const Syntax& syntax)
    {
        if (syntax.isNumeric())
            return Value(between(syntax.minimum, syntax.maximum));
        if (syntax.isObjectId())
            return Value(oid());
        if (syntax.form == Form::DateTime)
            return toValue(QDateTime::fromSecsSinceEpoch(count(), Qt::UTC));
        if (syntax.form == Form::Text)
            return toValue(QString::fromLatin1(octets(upTo(40))).remove(QChar(0)).simplified());
        return Value(octets(between(syntax.minimum, syntax.maximum)));
    }
    StatusPage page()
    {
        switch (upTo(5)) {
        case 0:
            return PortPage{block(), count(), {level(), level(), level()}};
        case 1:
            return MixerPage{block(), {{count(), count(), level()}, {count(), count(), level()}}};
        case 2:
            return CrosspointPage{block(), {{upTo(239) + 1, upTo(239) + 1, {upTo(36000) - 18000}, level()}}};
        case 3:
            return ClipPlayerPage{
                block(), static_cast<ClipActivation>(upTo(2) + 1), count(), count(), level(), level()};
        case 4:
            return LimiterPage{block(), level(), count(),
                               level(), count(), static_cast<RecoveryMode>(upTo(2) + 1)};
        default:
            return LevelAlarmPage{block(), upTo(1) == 1, static_cast<AlarmStatus>(upTo(2) + 1),
                                  count(), level(),      count(),
                                  count()};
        }
    }

private:
    std::mt19937_64 m_random;
};

std::size_t rowsIn(const Unit& unit, const ObjectDef& column)
{
    const auto rows = unit.objects().column(column);
    return static_cast<std::size_t>(std::distance(rows.begin(), rows.end()));
}

/// What the calls to the triangle's transmitter must obey, however they came about. Empty if they do.
QString brokenCallRule(const test::TestNetwork& network)
{
    const Unit& transmitter = network.unit("Transmitter");
    std::set<Pin> fed;
    std::set<BlockId> sources;
    for (const Call& call : network.terminal->calls().list()) {
        if (call.state != CallState::Active)
            continue;
        if (!call.onAir || !fed.insert(call.destination.input).second)
            return "An active call is not the one that feeds its input.";
        if (call.route.empty() || call.route.front().unit != network.unit("Studio").id())
            return "An active call has no route from its source.";
        sources.insert(call.source.value().block);
    }
    for (const auto& [input, output] : transmitter.structure().wires) {
        if (transmitter.structure().kindOf(output.block) == BlockKind::NetworkPort && !fed.contains(input))
            return "An input is wired to a call that is not active.";
    }
    const std::size_t sent = rowsIn(network.unit("Studio"), obj::usState);
    return sent < sources.size() || sent > fed.size()
               ? "The source sends flows that nobody takes, or too few."
               : "";
}

} // namespace

class PropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void everyValueSurvivesTextJsonAndTheWire()
    {
        Dice dice(1);
        for (const ObjectDef* def : catalogue()) {
            for (int round = 0; round < 30; ++round) {
                const Value value = dice.valueOf(*def->syntax);
                const QByteArray about = def->name + (' ' + typedValue(def, value).toUtf8());
                QVERIFY2(fromJson(def, toJson(def, value)) == value, about);
                if (def->syntax->isNumeric())
                    QVERIFY2(parseValue(*def, typedValue(def, value)) == value, about);
                const snmp::Message message{.community = dice.octets(dice.upTo(20)),
                                            .type = snmp::PduType::Set,
                                            .requestId = static_cast<std::int32_t>(dice.count()),
                                            .bindings = {{dice.oid(), value}}};
                QVERIFY2(snmp::decode(snmp::encode(message).value()) == message, about);
            }
        }
    }

    void everyLevelSurvivesBeingShownAndTyped()
    {
        for (int level = -20000; level <= 20000; level += 7)
            QVERIFY2(parseLevel(displayLevel({level})) == Level{level}, qPrintable(displayLevel({level})));
    }

    void everyPageSurvivesTheBinding()
    {
        Dice dice(2);
        for (int round = 0; round < 2000; ++round) {
            const std::array pages{dice.page()};
            QVERIFY(status::unpackPage(groupOf(pages[0]), status::packPages(pages, 6).at(0).at(0)) ==
                    pages[0]);
        }
    }

    void everyFormatThatIsReadSurvivesBeingRebuilt()
    {
        Dice dice(3);
        int read = 0;
        for (int round = 0; round < 5000; ++round) {
            Oid oid = standardRoot() + Oid{2, 2, 1, static_cast<Oid::Arc>(dice.upTo(14))};
            for (int arcs = dice.upTo(5); arcs > 0; --arcs)
                oid += static_cast<Oid::Arc>(dice.upTo(arcs > 2 ? 5 : 48));
            if (const auto format = AudioFormat::fromOid(oid)) {
                ++read;
                QVERIFY2(AudioFormat::fromOid(format->toOid()) == *format, qPrintable(oid.toString()));
            }
        }
        QVERIFY(read > 500);
    }

    void callsKeepTheirRulesWhateverHappens_data()
    {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 6; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }
    /// Steps overlap, so that cables are pulled and states are written in the middle of signalling.
    void callsKeepTheirRulesWhateverHappens()
    {
        QFETCH(unsigned, seed);
        Dice dice(seed);
        test::TestNetwork network(test::networkFile("tests/data/triangle.json"), {.subscribe = false},
                                  reference::AudioMode::None);
        const Unit& transmitter = network.unit("Transmitter");
        Calls& calls = network.terminal->calls();
        const auto cables = network.plant->cables();
        const auto oneOrTwo = [&] { return BlockId{static_cast<std::uint32_t>(dice.upTo(1) + 1)}; };
        int open = 0;
        int connected = 0;
        const auto end = [&](const RouteOutcome& outcome) {
            --open;
            connected += outcome.done && outcome.take ? 1 : 0;
        };
        for (int step = 1; step <= 80; ++step) {
            const InputRef output{transmitter.id(), {oneOrTwo(), 1}};
            const int choice = dice.upTo(11);
            open += choice <= 5 ? 1 : 0;
            if (choice <= 4)
                calls.take(
                    {output, {network.unit("Studio").id(), oneOrTwo()}, {.remembered = dice.upTo(1) == 1}},
                    nullptr, end);
            else if (choice == 5)
                calls.clear(output, nullptr, end);
            else if (choice <= 8)
                QVERIFY(network.plant->setCableFaults(cables.at(dice.count() % cables.size()).from,
                                                      {.pulled = choice == 6}));
            else if (choice == 9)
                QVERIFY(network.plant->restart(dice.upTo(4)));
            else if (const auto call = calls.current(output))
                network.terminal->changes().submit(
                    {transmitter.id(),
                     {obj::udState(call->id).to(static_cast<CallState>(dice.upTo(8) + 1))}});
            network.clock.advance(Duration(dice.upTo(1) == 1 ? dice.upTo(40) : dice.upTo(1000)));
            if (step % 20 != 0)
                continue;
            for (const reference::CableInfo& cable : cables)
                QVERIFY(network.plant->setCableFaults(cable.from, {}));
            network.clock.advance(13s);
            QCOMPARE(open, 0);
            // A retry may be under way at any one moment, and the picture is a poll behind.
            network.clock.advanceUntil([&] { return brokenCallRule(network).isEmpty(); }, 4s);
            QCOMPARE(brokenCallRule(network), "");
        }
        QVERIFY(connected > 0);
        for (const std::uint32_t port : {1, 2})
            network.clear({transmitter.id(), {{port}, 1}});
        network.clock.advance(3s);
        for (const Unit* unit : network.terminal->units())
            QVERIFY2(rowsIn(*unit, obj::usState) == 0, qPrintable(unit->name()));
    }
};

QTEST_GUILESS_MAIN(PropertiesTest)
#include "PropertiesTest.moc"
