#include "model/standard/JsonFile.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

using namespace signalbox;
using test::Finished;

namespace {

/// `signalboxctl serve` on free ports.
class Served {
public:
    explicit Served(const QString& fileOrDemo)
        : m_server(test::builtProgram("signalboxctl"), {"serve", fileOrDemo, "--port", "0", "--json"}),
          m_ready(QJsonDocument::fromJson(m_server.awaitOutput("\n").toUtf8()).object())
    {
    }
    QString address(int unit) const { return m_ready["units"][unit]["address"].toString(); }
    qsizetype size() const { return m_ready["units"].toArray().size(); }

private:
    test::Server m_server;
    QJsonObject m_ready;
};

/// With time to spare, so that a busy machine is not taken for a silent unit.
Finished patiently(const QStringList& arguments)
{
    return test::signalboxctl(arguments + QStringList{"-t", "10"});
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    Served m_annex{test::sourcePath("tests/data/annex-e.json")};

private slots:
    void tracesASilentOutputAndWatchesItsAlarm()
    {
        const Served annex(test::sourcePath("tests/data/annex-e.json"));
        QCOMPARE(patiently({"set", annex.address(0), "aMixerInputLevel.3.1=-90", "-c", "operator"}).status,
                 0);
        const QJsonObject trace = patiently({"trace", annex.address(0), "output", "--json"}).json();
        QCOMPARE(trace["text"], "Silent from Annex E.1: Mixer 3, input 1 is down at -90.0 dB.");
        QCOMPARE(trace["stop"]["block"], 3);
        QCOMPARE(trace["path"][3]["peak"], -1800);
        QCOMPARE(patiently({"trace", annex.address(0), "77"}).status, 2);

        test::Server watch(test::builtProgram("signalboxctl"),
                           {"watch", annex.address(0), "--silence", "1", "--json", "-t", "10"});
        const QString line =
            QJsonDocument(
                QJsonObject{{"unit", annex.address(0)}, {"object", "alarm.watchedSilence.5"}, {"value", 3}})
                .toJson(QJsonDocument::Compact);
        QVERIFY(!watch.awaitOutput(line).isEmpty());
    }

    void exportsAndImportsNames()
    {
        const Served annex(test::sourcePath("tests/data/annex-e.json"));
        const auto names = [&](const QStringList& words) {
            return patiently(QStringList{"names"} + words + QStringList{annex.address(0), "--json"});
        };
        const auto second = [&] {
            return patiently({"get", annex.address(0), "aPortName.2", "--json"})
                .json()["aPortName.2"]
                .toString();
        };
        const QString file = test::sourcePath("tests/data/port-names.csv");
        QCOMPARE(names({"import", file, "--all", "--dry-run", "-c", "supervisor"})
                     .json()["changes"]
                     .toArray()
                     .size(),
                 4);
        QCOMPARE(names({"import", file, "-c", "supervisor"}).status,
                 2); // It also names a unit that was not asked for.
        QCOMPARE(names({"import", file, "--all", "-c", "operator"}).status, 1);
        QCOMPARE(second(), "Input B");
        QCOMPARE(names({"import", file, "--all", "-c", "supervisor"}).status, 0);
        QCOMPARE(second(), "+48V mic");

        const QString saved = m_folder.filePath("names.csv");
        QCOMPARE(names({"export", saved}).status, 0);
        QCOMPARE(standard::readFile(saved).value(),
                 "\xEF\xBB\xBFunit,block,name\r\nAnnex E.1,1,Régie micro\r\nAnnex E.1,2,'+48V mic\r\n"
                 "Annex E.1,5,Output\r\nAnnex E.1,9,Port 9\r\n");
        QCOMPARE(names({"import", saved}).json()["unchanged"], 4);
    }

    void getsValuesAndColumns()
    {
        QCOMPARE(
            patiently({"get", m_annex.address(0), "aPortName", "unitIdentifier.0", "aPortFormat.1", "--json"})
                .json(),
            (QJsonObject{{"aPortName.1", "Input A"},
                         {"aPortName.2", "Input B"},
                         {"aPortName.5", "Output"},
                         {"unitIdentifier.0", "020000fffe000001"},
                         {"aPortFormat.1", "1.0.62379.2.2.1.3.2.2.24.48000"}}));
        QCOMPARE(patiently({"get", m_annex.address(1), "aMixerInputLevel.5.2", "nPortState.9"}).out,
                 "aMixerInputLevel.5.2 = off\nnPortState.9 = pointToPoint\n");
    }

    void aGetNeverMakesACallRow()
    {
        patiently({"get", m_annex.address(0), "unitNextCallId.0", "unitNextCallId", "1.0.62379.5.1.1.3.2.0"});
        QCOMPARE(patiently({"get", m_annex.address(0), "udState", "--json"}).out, "{}\n");
    }

    void aSetIsHeardByWatch()
    {
        const Finished set =
            patiently({"set", m_annex.address(0), "aMixerInputLevel.3.1=-6dB", "-c", "operator", "--json"});
        QCOMPARE(set.json(), (QJsonObject{{"aMixerInputLevel.3.1", -600}}));
        test::Server watch(test::builtProgram("signalboxctl"),
                           {"watch", m_annex.address(0), "--rate", "5", "--json", "-t", "10"});
        QVERIFY(!watch
                     .awaitOutput("{\"block\":5,\"peaks\":[-2400,-2400],\"unit\":\"" + m_annex.address(0) +
                                  "\"}\n")
                     .isEmpty());
        QCOMPARE(patiently({"set", m_annex.address(0), "aPortName.2=a=b", "-c", "supervisor"}).out,
                 "aPortName.2 = a=b\n");
        QVERIFY(!watch.awaitOutput("\"value\":\"a=b\"").isEmpty());
    }

    void eachFailureIsOneSentenceAndItsStatus_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        const QString unit = m_annex.address(0);
        const QString broken = m_folder.filePath("broken.json");
        QVERIFY(standard::writeFile(broken, "{\n\"format\" \"signalbox-network\"}"));
        QTest::newRow("no command") << QStringList{} << 2 << "Name a command";
        QTest::newRow("bad address") << QStringList{"crawl", "127.0.0.1:99999"} << 2 << "no valid port";
        QTest::newRow("bad scope") << QStringList{"crawl", unit, "--scope", "everything"} << 2
                                   << "not a range";
        QTest::newRow("wrong community")
            << QStringList{"crawl", unit, "-c", "mistyped", "-t", "0.05"} << 3 << "community";
        QTest::newRow("port in use") << QStringList{"serve", "--demo", "--port", unit.section(':', 1)} << 1
                                     << "in use";
        QTest::newRow("broken file") << QStringList{"serve", broken} << 2 << "broken.json: Line 2";
        QTest::newRow("no file") << QStringList{"serve", m_folder.filePath("absent")} << 2 << "Cannot read";
        QTest::newRow("unknown object") << QStringList{"get", unit, "volume.1"} << 2 << "no object called";
        QTest::newRow("absent object")
            << QStringList{"get", unit, "aPortName.77", "-t", "10"} << 1 << "aPortName.77";
        QTest::newRow("bad value") << QStringList{"set", unit, "aMixerInputLevel.3.1=loud"} << 2
                                   << "not a level";
        QTest::newRow("listener") << QStringList{"set", unit, "aMixerInputLevel.3.1=0", "-t", "10"} << 1
                                  << "higher privilege";
        QTest::newRow("operator") << QStringList{"set", unit, "aPortName.1=x", "-c", "operator", "-t", "10"}
                                  << 1 << "higher privilege";
        QTest::newRow("which input") << QStringList{"clear", unit, "3", "-t", "10"} << 2 << "several inputs";
    }
    void eachFailureIsOneSentenceAndItsStatus()
    {
        QFETCH(QStringList, arguments);
        QFETCH(int, status);
        QFETCH(QString, words);
        const Finished run = test::signalboxctl(arguments);
        QCOMPARE(run.status, status);
        QCOMPARE(run.out, "");
        QVERIFY2(run.err.contains(words) && run.err.count('\n') == 1 && !run.err.contains("mistyped"),
                 qPrintable(run.err));
    }

    void aCrawlOfTheDemoCanBeServedBesideIt()
    {
        const Served demo("--demo");
        QVERIFY(demo.size() >= 10);
        const Finished crawl = patiently({"crawl", demo.address(0), "--json"});
        const QJsonObject original = crawl.json();
        QCOMPARE(original["units"].toArray().size(), demo.size());
        QVERIFY(standard::writeFile(m_folder.filePath("copy.json"), crawl.out.toUtf8()));
        const Served copy(m_folder.filePath("copy.json"));
        const QJsonObject copied = patiently({"crawl", copy.address(0), "--json"}).json();
        QCOMPARE(copied["units"].toArray().size(), demo.size());
        QCOMPARE(copied["links"].toArray().size(), original["links"].toArray().size());
    }

    void aSyntheticPlantIsFoundWholeFromOneUnit()
    {
        const Served house("--synthetic=26");
        const QJsonObject found = patiently({"crawl", house.address(25), "--json"}).json();
        QCOMPARE(found["units"].toArray().size(), 26);
        QCOMPARE(found["links"].toArray().size(), 26); // A tree, and one ring.
        const QJsonArray calls =
            patiently({"calls", house.address(0), "--all", "--json"}).json().value("calls").toArray();
        QCOMPARE(calls.size(), 2);
        QCOMPARE(calls.at(1)["state"], "active");
    }

    void takesListsDrainsAndClears()
    {
        const Served triangle(test::sourcePath("tests/data/triangle.json"));
        const QString transmitter = triangle.address(1);
        QCOMPARE(patiently({"take", transmitter, "1", "--from", triangle.address(0), "2", "--importance",
                            "200", "-c", "operator"})
                     .status,
                 0);
        const QJsonObject taken = patiently({"take", transmitter, "main", "--from", triangle.address(0), "1",
                                             "-c", "operator", "--json"})
                                      .json();
        QCOMPARE(taken["state"], "active");
        const auto listed = [&] {
            return patiently({"calls", transmitter, "--json"}).json().value("calls").toArray();
        };
        QCOMPARE(listed().at(0)["call"], taken["call"]);
        QCOMPARE(listed().at(0)["importance"], 200); // Kept from the call that it replaced.
        QCOMPARE(listed().at(0)["route"].toArray().size(), 4);

        QCOMPARE(patiently({"drain", triangle.address(2), "2", "-c", "operator"}).status, 1);
        QCOMPARE(patiently({"drain", triangle.address(2), "2", "-c", "supervisor"}).out,
                 "Moved: Transmitter / Main\nSafe to unplug: no call is left.\n");
        QCOMPARE(listed().at(0)["route"].toArray().size(), 5);
        QCOMPARE(patiently({"clear", transmitter, "1.1"}).status, 1);
        QCOMPARE(patiently({"clear", transmitter, "1.1", "-c", "operator"}).status, 0);
        QCOMPARE(listed().size(), 0);
    }
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "CommandLineTest.moc"
