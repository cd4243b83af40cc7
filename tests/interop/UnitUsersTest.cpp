#include "model/standard/JsonFile.h"
#include "tests/support/ServedUnit.h"

#include <QFile>
#include <QTest>

using namespace signalbox;
using namespace signalbox::test;

namespace {

const QByteArray twoUsers = R"([
    {"user": "chief", "role": "supervisor", "authPassword": "chief-auth", "privPassword": "chief-priv"},
    {"user": "guest", "role": "listener", "authPassword": "guest-auth", "authentication": "SHA-512", "privacy": "none"}])";
const QByteArray desk =
    R"("objects": {"unitName.0": "Desk", "unitIdentifier.0": "0200000000000051", "aPortDirection.1": 1},
                           "signals": {"1": {"sine": 997}})";
const QString asChief = "-v3 -u chief -l authPriv -a SHA-256 -A chief-auth -x AES -X chief-priv";
const QString asGuest = "-v3 -u guest -l authNoPriv -a SHA-512 -A guest-auth";
const QString unitName = ".1.0.62379.1.1.1.1.0";

Finished tool(const QString& program, const QString& options, const ServedUnit& unit, const QString& words)
{
    return run(program, options.split(' ') + QStringList{"-m", "", "-Oqv", unit.address} + words.split(' '));
}

} // namespace

/// A unit's SNMPv3, against Net-SNMP's own tools.
class UnitUsersTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QStringList withUsers(const QByteArray& content,
                          QFile::Permissions permissions = QFile::ReadOwner | QFile::WriteOwner) const
    {
        const QString path = m_folder.filePath("users.json");
        if (!standard::writeFile(path, content) || !QFile::setPermissions(path, permissions))
            qFatal("Cannot write the users.");
        return {"--users", path};
    }

private slots:
    void initTestCase()
    {
        qputenv("SNMPCONFPATH", m_folder.path().toUtf8());
        qputenv("SNMP_PERSISTENT_DIR", m_folder.path().toUtf8());
    }

    void eachUserHasItsRoleAndItsSecurity()
    {
        const ServedUnit unit(desk, withUsers(twoUsers));
        QCOMPARE(tool("snmpset", asChief, unit, unitName + " s Renamed").status, 0);
        QCOMPARE(tool("snmpget", asGuest, unit, unitName).out, "\"Renamed\"\n");
        QVERIFY(tool("snmpset", asGuest, unit, unitName + " s Mine").err.contains("noAccess"));
        QVERIFY(tool("snmpbulkwalk", asChief, unit, ".1.0.62379").out.contains("Input 1"));
        for (const auto& [change, words] : {std::pair("-u nobody", "Unknown user name"),
                                            {"-A wrong-auth", "Authentication failure"},
                                            {"-X wrong-priv", "Decryption error"},
                                            {"-l authNoPriv", "Unsupported security level"},
                                            {"-l noAuthNoPriv", "Unsupported security level"}}) {
            const Finished refused = tool("snmpset", asChief + ' ' + change, unit, unitName + " s Mine");
            QVERIFY2(refused.err.contains(words), qPrintable(change + refused.err));
        }
        QCOMPARE(tool("snmpget", asGuest, unit, unitName).out, "\"Renamed\"\n");
        // Given the engine's id and a wrong clock, the tool learns the right one from a signed report.
        QCOMPARE(tool("snmpget", asChief + " -e 80001f88050200000000000051 -Z 1,5", unit, unitName).out,
                 "\"Renamed\"\n");
    }

    void communitiesAreOffUnlessGiven()
    {
        const ServedUnit closed(desk, withUsers(twoUsers));
        QVERIFY(tool("snmpget", "-v2c -c public -r 0", closed, unitName).err.contains("Timeout"));
        const ServedUnit open(desk, withUsers(twoUsers) + QStringList{"--communities", "reader"});
        QCOMPARE(tool("snmpget", "-v2c -c reader", open, unitName).status, 0);
    }

    void pagesComeUnderTheSubscribersSecurity()
    {
        const ServedUnit unit(desk, withUsers(twoUsers));
        QVERIFY(standard::writeFile(
            m_folder.filePath("traps.conf"),
            "createUser -e 0x80001f88050200000000000051 chief SHA-256 chief-auth AES chief-priv\n"
            "authUser log chief priv\n"));
        const QString port = QString::number(freePort());
        Server receiver("snmptrapd", {"-f", "-Lo", "-C", "-c", m_folder.filePath("traps.conf"), "-m", "",
                                      "-On", "udp:127.0.0.1:" + port});
        QVERIFY(!receiver.awaitOutput("NET-SNMP version").isEmpty());
        QCOMPARE(
            tool("snmpset", asChief, unit, ".1.3.6.1.4.1.8072.9999.9999.62379.1.1." + port + " i 120").status,
            0);
        QVERIFY(!receiver.awaitOutput("F8 F8 F8 F8").isEmpty()); // -18 dBFS on both channels.

        const QStringList watch =
            QStringList{"watch", unit.address, "--seconds", "2", "--json"} + asChief.split(' ').mid(1);
        QTRY_VERIFY_WITH_TIMEOUT(signalboxctl(watch).out.contains(R"("peaks":[-1800,-1800])"), 60'000);
    }

    void badFilesAreRefusedWithoutQuotingAPassword()
    {
        const auto refusal = [&](const QStringList& users) {
            const Finished refused = signalboxctl(QStringList{"serve", "--demo", "--port", "0"} + users);
            return refused.status == 2 && !refused.err.contains("chief-") ? refused.err : QString();
        };
        QVERIFY(refusal(withUsers(twoUsers, QFile::ReadOwner | QFile::ReadGroup))
                    .contains("only its owner may read it"));
        for (const auto& [from, to, words] :
             {std::tuple("supervisor", "boss", "User 1: \"role\" must be"),
              {"chief-priv", "chief-p", "at least 8 characters"},
              {"\"privPassword\": ", "\"chief-priv\": ", "only these keys"},
              {"\"guest\"", "\"chief\"", "User 2: Another user has this name"},
              {"SHA-512", "none", "must be authenticated"},
              {"]", "", "not valid JSON"}}) {
            const QString said = refusal(withUsers(QByteArray(twoUsers).replace(from, to)));
            QVERIFY2(said.contains(words), qPrintable(said));
        }
    }
};

QTEST_GUILESS_MAIN(UnitUsersTest)
#include "UnitUsersTest.moc"
