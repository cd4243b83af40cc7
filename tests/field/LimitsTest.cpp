#include "model/standard/JsonFile.h"
#include "tests/field/OddUnit.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"

#include <QFile>
#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;

namespace {

#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
constexpr const char* memoryAndTimeCap = "ulimit -t 60"; // AddressSanitizer reserves terabytes.
#else
constexpr const char* memoryAndTimeCap = "ulimit -t 10 && ulimit -d 1000000";
#endif

test::Finished signalboxctlUnder(const QString& caps, const QStringList& arguments)
{
    return test::run("sh",
                     QStringList{"-c", caps + " && exec \"$@\"", "sh", test::builtProgram("signalboxctl")} +
                         arguments);
}

QByteArray networkWith(const QByteArray& units)
{
    return "{\"format\": \"signalbox-network\", \"version\": 1, \"units\": [" + units + "]}";
}

void plug(test::OddAgent& agent, std::uint32_t port, const snmp::Endpoint& partner)
{
    const QString hex =
        QString::asprintf("%08x%04x", partner.address.toIPv4Address(), unsigned{partner.port});
    agent.hold(obj::nPortState({port}).to(PortState::PointToPoint));
    agent.hold(obj::nPortPAddrType({port}).to({1, 3, 6, 1, 6, 1, 1}));
    agent.hold(obj::nPortPartnerAddr({port}).to(QByteArray::fromHex(hex.toLatin1())));
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void aFilePastALimitIsRefusedUnderACapOnMemoryAndTime_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("words");
        QTest::newRow("size") << QByteArray() << "larger than 100 MiB";
        QTest::newRow("nesting") << networkWith(QByteArray(100'000, '[')) << "too deeply nested";
        QTest::newRow("values") << networkWith(QByteArray("[0],").repeated(5'000'000) + "0")
                                << "more than 4000000 values";
        QTest::newRow("values, just inside")
            << networkWith(QByteArray("[0],").repeated(1'990'000) + "0") << "more than 20000 units";
        QTest::newRow("units") << networkWith(QByteArray("{\"objects\": {}},").repeated(20'000) + "{}")
                               << "more than 20000 units";
        QByteArray objects;
        for (int row = 1'000'000; row <= 1'600'000; ++row)
            objects += "\"1.3." + QByteArray::number(row) + "\": 0,";
        QTest::newRow("objects") << networkWith("{\"objects\": {" + objects.chopped(1) + "}}")
                                 << "more than 600000 objects";
        QTest::newRow("mixer inputs")
            << networkWith("{\"objects\": {\"aMixerInputLevel.1.2000000000\": 0}}") << "1024";
    }
    void aFilePastALimitIsRefusedUnderACapOnMemoryAndTime()
    {
#ifndef Q_OS_LINUX
        QSKIP("The caps are set with Linux's ulimit.");
#endif
        QFETCH(QByteArray, content);
        QFETCH(QString, words);
        const QString path = m_folder.filePath("large.json");
        QVERIFY(writeFile(path, content));
        QVERIFY(!content.isEmpty() || QFile::resize(path, largestFile + 1));
        const test::Finished refused = signalboxctlUnder(memoryAndTimeCap, {"serve", path, "--port", "0"});
        QVERIFY2(refused.err.contains(words), qPrintable(refused.err));
        QCOMPARE(refused.status, 2);
    }

    void aCrawlOfMoreUnitsThanDescriptorsCompletes()
    {
#ifndef Q_OS_LINUX
        QSKIP("The caps are set with Linux's ulimit.");
#endif
        constexpr std::size_t units = 1100;
        const test::ManualClock clock;
        std::deque<test::OddAgent> agents;
        for (std::size_t unit = 0; unit < units; ++unit) {
            if (agents.emplace_back(clock).endpoint().port == 0)
                QSKIP("This machine allows too few descriptors to serve the units.");
            if (unit > 0)
                plug(agents[(unit - 1) / 20], static_cast<std::uint32_t>(10 + unit),
                     agents.back().endpoint());
        }
        const test::Finished crawl = signalboxctlUnder(
            "ulimit -n 256", {"crawl", agents.front().endpoint().toString(), "--json", "-t", "30"});
        QCOMPARE(crawl.status, 0);
        QCOMPARE(crawl.json()["units"].toArray().size(), qsizetype{units});
    }

    void aCrawlStopsAtItsLimitOfAddressesAndSaysSo()
    {
        test::OddUnit odd;
        std::deque<test::OddAgent> partners;
        for (std::uint32_t port = 10; port < 15; ++port)
            plug(odd.agent, port, partners.emplace_back(odd.clock).endpoint());
        const network::Unit& unit =
            odd.open(test::OddUnit::Way::Direct, {.subscribe = false, .mostAddresses = 3});
        QCOMPARE(odd.terminal->units().size(), 3U);
        QCOMPARE(unit.problems(),
                 QStringList{"Some of its partners were not followed: a crawl tries at most 3 addresses."});
    }

    void aUnitRefusesMoreCallRowsThanItsLimitAndRecovers()
    {
        test::TestNetwork network(test::networkFile("tests/data/triangle.json"),
                                  {.monitor = false, .subscribe = false}, reference::AudioMode::None);
        const network::Unit& unit = network.unit("Transmitter");
        int rows = 0;
        for (int request = 0; request < 1030; ++request) {
            unit.session().get({*unit.oidOf(obj::unitNextCallId())}, {}, [&rows](const snmp::Reply& reply) {
                rows += reply.bindings.at(0).value.exists();
            });
            test::settle();
        }
        QCOMPARE(rows, 1024);
        const network::Take take{{unit.id(), {{1}, 1}}, {network.unit("Studio").id(), {1}}};
        QCOMPARE(network.take(take).reason, "The unit does not take calls, or has no room for another.");
        network.clock.leap(6min);
        QVERIFY(network.take(take).done);
    }
};

QTEST_GUILESS_MAIN(LimitsTest)
#include "LimitsTest.moc"
