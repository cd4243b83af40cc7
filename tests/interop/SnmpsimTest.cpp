#include "model/standard/JsonFile.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

#include <list>

using namespace signalbox;
using test::signalboxctl;

/// The units of Annex E, served by an agent that shares no code with ours.
class SnmpsimTest : public QObject {
    Q_OBJECT

    /// The recordings name each other at ports 16100 to 16102; here they get free ones.
    QString onOurPorts(const QString& relativePath) const
    {
        QString content = standard::readFile(test::sourcePath(relativePath)).value();
        for (int unit = 0; unit < 3; ++unit) {
            content.replace(QString::asprintf("0811%04x", 16100 + unit),
                            QString::asprintf("0811%04x", m_ports[unit]));
            content.replace(QString("127.0.0.1:%1").arg(16100 + unit), address(unit));
        }
        return content;
    }
    QString address(int unit) const { return QString("127.0.0.1:%1").arg(m_ports[unit]); }

    QTemporaryDir m_folder;
    QList<int> m_ports;
    std::list<test::Server> m_agents;

private slots:
    void initTestCase()
    {
        QString program = QStandardPaths::findExecutable("snmpsimd");
        if (program.isEmpty())
            program = "snmpsim-command-responder";
        m_ports = {test::freePort(), test::freePort(), test::freePort()};
        const auto openToAll =
            static_cast<QFile::Permissions>(0x7777); // As root, snmpsim insists on becoming nobody.
        QVERIFY(QFile::setPermissions(m_folder.path(), openToAll));
        const bool asRoot = QFileInfo(m_folder.path()).ownerId() == 0;
        for (const QString name : {"annex-e1", "annex-e2", "switch"}) {
            const QString folder = m_folder.filePath(name);
            QVERIFY(QDir().mkpath(folder) && QFile::setPermissions(folder, openToAll));
            QVERIFY(standard::writeFile(folder + "/public.snmprec",
                                        onOurPorts("tests/data/" + name + ".snmprec").toUtf8()));
            QVERIFY(QFile::setPermissions(folder + "/public.snmprec", openToAll));
            QStringList arguments{"--data-dir=" + folder, "--cache-dir=" + folder + "/cache", "--v2c-arch",
                                  "--agent-udpv4-endpoint=" + address(static_cast<int>(m_agents.size()))};
            if (asRoot)
                arguments << "--process-user=nobody" << "--process-group=nogroup";
            m_agents.emplace_back(program, arguments);
        }
        for (test::Server& agent : m_agents)
            QVERIFY(!agent.awaitOutput("Listening at").isEmpty());
    }

    void aCrawlGetsEveryValue_data()
    {
        QTest::addColumn<QString>("version");
        QTest::newRow("v2c") << "2c";
        QTest::newRow("v1") << "1";
    }
    void aCrawlGetsEveryValue()
    {
        QFETCH(QString, version);
        const QJsonObject expected =
            QJsonDocument::fromJson(onOurPorts("tests/data/annex-e.json").toUtf8()).object();
        const test::Finished crawl = signalboxctl({"crawl", address(0), "--json", "-v", version, "-t", "10"});
        QCOMPARE(crawl.status, 0);
        const QJsonObject found = crawl.json();
        QCOMPARE(found["units"].toArray().size(), 3);
        // The crawl meets the switch second; the file lists it last.
        for (const auto& [inFile, inCrawl] : {std::pair(0, 0), std::pair(1, 2), std::pair(2, 1)}) {
            for (const QString key : {"address", "layout", "objects"})
                QCOMPARE(found["units"][inCrawl][key], expected["units"][inFile][key]);
            QCOMPARE(found["units"][inCrawl]["problems"], QJsonArray());
        }
        QCOMPARE(found["links"].toArray().size(), 2);
        QCOMPARE(found["links"][0], expected["links"][0]);
    }

    void aSetThatIsNotTakenIsNotReportedAsDone()
    {
        const test::Finished set = signalboxctl({"set", address(0), "aMixerInputLevel.3.1=-6dB", "-t", "10"});
        QCOMPARE(set.status, 1);
        QCOMPARE(set.out, "");
    }

    void aUnitWithoutTheStatusBindingHasNoMetering()
    {
        const test::Finished watch =
            signalboxctl({"watch", address(0), "--seconds", "4", "--json", "-t", "10"});
        QCOMPARE(watch.out, "");
        QVERIFY2(watch.err.contains("has no metering"), qPrintable(watch.err));
    }

    void cleanupTestCase() { m_agents.clear(); }
};

QTEST_GUILESS_MAIN(SnmpsimTest)
#include "SnmpsimTest.moc"
