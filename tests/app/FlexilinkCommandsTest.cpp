#include "tests/support/Paths.h"
#include "tests/support/Process.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

using namespace signalbox;
using test::Finished;

class FlexilinkCommandsTest : public QObject {
    Q_OBJECT

    test::Server m_server{test::builtProgram("signalboxctl"),
                          {"serve", test::sourcePath("tests/data/hardware.json"), "--no-audio", "--port", "0",
                           "--flexilink", "0", "--json"}};
    QString m_gateway;
    QString m_stage;

    /// With time to spare, so that a busy machine is not taken for a silent unit.
    static Finished command(const QStringList& arguments)
    {
        return test::signalboxctl(arguments + QStringList{"-t", "10"});
    }

private slots:
    void initTestCase()
    {
        const QJsonDocument ready = QJsonDocument::fromJson(m_server.awaitOutput("\n").toUtf8());
        QVERIFY(ready["flexilink"].toString().startsWith("127.0.0.1:"));
        m_gateway = "flexilink://" + ready["flexilink"].toString();
        m_stage = m_gateway + "/02-00-00-FF-FE-00-02-1A";
    }

    void crawlsThroughTheGateway()
    {
        const QJsonObject crawled = command({"crawl", m_gateway, "--json"}).json();
        QCOMPARE(crawled["units"].toArray().size(), 3);
        QCOMPARE(crawled["units"][1]["address"].toString(), m_stage);
        QCOMPARE(crawled["links"].toArray().size(), 2);
        QVERIFY(command({"crawl", m_gateway}).out.contains("Conductor camera"));
    }

    void aPasswordHasItsOwnPrivilegeAndNoMore()
    {
        const auto rename = [this](const char* password) {
            return command({"set", m_stage, "aPortName.18=Wedge", "-c", password});
        };
        for (const auto& [password, words] :
             {std::pair("public", "higher privilege"), std::pair("operator", "higher privilege"),
              std::pair("guess", "password")}) {
            const Finished refused = rename(password);
            QCOMPARE(refused.status, 1);
            QVERIFY2(refused.err.contains(words), qPrintable(refused.err));
        }
        QCOMPARE(command({"get", m_stage, "aPortName.18", "--json"}).json()["aPortName.18"].toString(),
                 "Foldback");
        QCOMPARE(rename("maintenance").status, 0);
        QCOMPARE(command({"get", m_stage, "aPortName.18", "--json"}).json()["aPortName.18"].toString(),
                 "Wedge");
    }

    void takesAndClears()
    {
        const QStringList take{"take", m_gateway, "Monitors", "--from", m_stage, "Soloist", "--json"};
        QCOMPARE(command(take).status, 1);
        QCOMPARE(command(take + QStringList{"-c", "operator"}).json()["state"].toString(), "active");
        const QJsonArray calls = command({"calls", m_gateway, "--json"}).json()["calls"].toArray();
        QCOMPARE(calls.size(), 1);
        QCOMPARE(calls[0]["fromUnit"].toString(), m_stage);
        QCOMPARE(calls[0]["fromBlock"].toInt(), 15);
        QCOMPARE(command({"clear", m_gateway, "Monitors", "-c", "operator"}).status, 0);
        QVERIFY(command({"calls", m_gateway}).out.contains("No calls."));
    }

    void saysWhatIsWrongWithAnAddress()
    {
        const Finished absent = command({"get", m_gateway + "/020000fffe00ffff", "unitName.0"});
        QCOMPARE(absent.status, 3);
        QVERIFY(absent.err.contains("no route"));
        QCOMPARE(command({"crawl", m_gateway + "/stage"}).status, 2);
    }
};

QTEST_GUILESS_MAIN(FlexilinkCommandsTest)
#include "FlexilinkCommandsTest.moc"
