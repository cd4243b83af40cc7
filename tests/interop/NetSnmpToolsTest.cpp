#include "model/standard/JsonFile.h"
#include "tests/support/Process.h"
#include "tests/support/TestNetwork.h"

#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;

/// Net-SNMP's own programs against reference units.
class NetSnmpToolsTest : public QObject {
    Q_OBJECT

    test::Finished tool(const QString& program, const QString& version, const QString& community,
                        const QStringList& arguments) const
    {
        const QStringList options{"-v", version, "-c", community, "-On",
                                  "-m", "",      "-t", "20",      m_network.unit("Annex E.1").address()};
        return test::run(program, options + arguments);
    }

    QTemporaryDir m_folder;
    test::TestNetwork m_network{test::networkFile("tests/data/annex-e.json")};
    const QString m_fader = ".1.0.62379.2.1.2.2.1.3.3.1";
    const QString m_portName = ".1.0.62379.2.1.1.1.1.5.1";

private slots:
    void initTestCase()
    {
        qputenv("SNMPCONFPATH", m_folder.path().toUtf8());
        qputenv("SNMP_PERSISTENT_DIR", m_folder.path().toUtf8());
    }

    void everyKindOfWalkSeesWhatTheTerminalSees()
    {
        const test::Finished walk = tool("snmpwalk", "2c", "public", {".1.0.62379"});
        QCOMPARE(walk.status, 0);
        QVERIFY(walk.out.contains(m_portName + " = STRING: \"Input A\"\n"));
        QVERIFY(walk.out.contains(".1.0.62379.2.1.1.1.1.3.2 = OID: .1.0.62379.2.2.1.3.2.2.24.48000\n"));
        QCOMPARE(static_cast<std::size_t>(("\n" + walk.out).count("\n.1.0.62379.")),
                 m_network.unit("Annex E.1").objects().size());
        QCOMPARE(tool("snmpbulkwalk", "2c", "public", {".1.0.62379"}).out, walk.out);
        QCOMPARE(tool("snmpwalk", "1", "public", {".1.0.62379"}).out, walk.out);
    }

    void refusals_data()
    {
        QTest::addColumn<QString>("community");
        QTest::addColumn<QStringList>("bindings");
        QTest::addColumn<QString>("inVersion2");
        QTest::addColumn<QString>("inVersion1");
        const QStringList move{m_fader, "i", "-600"};
        QTest::newRow("a listener's fader") << "public" << move << "noAccess" << "noSuchName";
        QTest::newRow("an operator's rename")
            << "operator" << move + QStringList{m_portName, "s", "x"} << "noAccess" << "noSuchName";
        QTest::newRow("out of range")
            << "operator" << QStringList{m_fader, "i", "20001"} << "wrongValue" << "badValue";
        QTest::newRow("wrong type") << "operator" << QStringList{m_fader, "s", "x"} << "wrongType"
                                    << "badValue";
        QTest::newRow("read-only") << "maintenance"
                                   << move + QStringList{".1.0.62379.2.1.1.1.1.2.1", "i", "2"}
                                   << "notWritable" << "noSuchName";
    }
    void refusals()
    {
        QFETCH(QString, community);
        QFETCH(QStringList, bindings);
        QFETCH(QString, inVersion2);
        QFETCH(QString, inVersion1);
        QVERIFY(tool("snmpset", "2c", community, bindings).err.contains(inVersion2));
        QVERIFY(tool("snmpset", "1", community, bindings).err.contains(inVersion1));
        QCOMPARE(tool("snmpget", "2c", "public", {m_fader}).out, m_fader + " = INTEGER: 0\n");
    }

    void snmptrapdReadsThePagesAfterAnSnmpset()
    {
        const QString port = QString::number(test::freePort());
        QVERIFY(writeFile(m_folder.filePath("trapd.conf"), "authCommunity log public\n"));
        test::Server receiver(QStandardPaths::findExecutable("snmptrapd", {"/usr/sbin", "/usr/local/sbin"}),
                              {"-f", "-Lo", "-On", "-n", "-m", "", "-C", "-c",
                               m_folder.filePath("trapd.conf"), "udp:127.0.0.1:" + port});
        QVERIFY(!receiver.awaitOutput("NET-SNMP version").isEmpty());
        QCOMPARE(tool("snmpset", "2c", "operator", {m_fader, "i", "-600"}).status, 0);
        m_network.clock.advance(1s);
        const QString binding = ".1.3.6.1.4.1.8072.9999.9999.62379";
        QCOMPARE(tool("snmpset", "2c", "public", {binding + ".1.1." + port, "i", "60"}).status, 0);
        m_network.clock.advance(2500ms);
        // Page 1 of block 5, whose two peaks are -2400: F6A0.
        const QString log = receiver.awaitOutput("F6 A0 F6 A0");
        QVERIFY(log.contains("OID: .1.0.62379.2.3.1"));
        QVERIFY(log.contains(binding + ".2.1.5 = Hex-STRING: 00 01 00 05 "));
    }
};

QTEST_GUILESS_MAIN(NetSnmpToolsTest)
#include "NetSnmpToolsTest.moc"
