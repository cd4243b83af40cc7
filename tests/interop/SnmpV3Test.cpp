#include "model/network/Terminal.h"
#include "model/standard/JsonFile.h"
#include "model/standard/objects/Catalogue.h"
#include "snmp/Client.h"
#include "snmp/Socket.h"
#include "snmp/usm/Usm.h"
#include "tests/support/ManualClock.h"
#include "tests/support/Process.h"

#include <QDir>
#include <QRandomGenerator>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

using namespace signalbox;
using namespace std::chrono_literals;
using snmp::Reply;
using snmp::User;
using Authentication = User::Authentication;
using Privacy = User::Privacy;

namespace {

const snmp::Oid unitNameOid{1, 0, 62379, 1, 1, 1, 1, 0};

snmp::Credential userCalled(const char* name, Authentication authentication = Authentication::Sha256,
                            Privacy privacy = Privacy::Aes128)
{
    return {.user = User{name, authentication, "sign-secret", privacy, "hide-secret"}};
}

/// Net-SNMP's agent on loopback, with a name that can be written, and state of its own.
class Snmpd {
public:
    explicit Snmpd(QString name = "Desk") : m_name(std::move(name)) { start(); }

    void start(int earlierBoots = 0, const QString& engine = "0x8000000001020304")
    {
        m_process.reset();
        const QString folder = m_folder.filePath(QString::number(++m_starts));
        QDir().mkpath(folder);
        QString configuration =
            QString("[snmp] persistentDir %1\nexactEngineID %2\noldEngineID %2\nengineBoots %3\noverride -rw "
                    ".%4 octet_str "
                    "\"%5\"\n")
                .arg(folder, engine, QString::number(earlierBoots), unitNameOid.toString(), m_name);
        const std::pair<QString, QString> users[] = {{"watcher", "SHA-256 AES"},
                                                     {"writer", "SHA-256 AES"},
                                                     {"sha224", "SHA-224 AES"},
                                                     {"sha384", "SHA-384 AES-192"},
                                                     {"sha512", "SHA-512 AES-256"},
                                                     {"stretched", "SHA AES-256"},
                                                     {"old", "MD5 DES"}};
        for (const auto& [user, protocols] : users)
            configuration += QString("createUser %1 %2 sign-secret %3 hide-secret\n%4 %1 priv .1\n")
                                 .arg(user, protocols.section(' ', 0, 0), protocols.section(' ', 1),
                                      user == "writer" ? "rwuser" : "rouser");
        configuration += "createUser signer SHA-256 sign-secret\nrouser signer auth .1\ncreateUser "
                         "open\nrouser open noauth .1\n";
        QVERIFY(standard::writeFile(folder + "/agent.conf", configuration.toUtf8()));
        const QString installed = QStandardPaths::findExecutable("snmpd", {"/usr/sbin", "/usr/local/sbin"});
        m_process.emplace(installed.isEmpty() ? "snmpd" : installed,
                          QStringList{"-f", "-Le", "-C", "-r", "-m", "", "-I",
                                      "override,system_mib,vacm_conf,usmConf", "-c", folder + "/agent.conf",
                                      "udp:" + address()});
        if (m_process->awaitOutput("NET-SNMP version").isEmpty())
            qFatal("snmpd did not start.");
    }

    snmp::Endpoint endpoint() const { return {QHostAddress::LocalHost, m_port}; }
    QString address() const { return endpoint().toString(); }

private:
    QTemporaryDir m_folder;
    QString m_name;
    quint16 m_port = test::freePort();
    int m_starts = 0;
    std::optional<test::Server> m_process;
};

/// The clock stands still while an answer is awaited, so a busy machine causes no time-out.
struct Asker {
    std::unique_ptr<snmp::Session> open(const snmp::Endpoint& agent, const snmp::Credential& credential)
    {
        return client.open(agent, {.credential = credential});
    }

    static Reply await(const std::function<void(snmp::Session::Handler)>& start)
    {
        std::optional<Reply> reply;
        start([&reply](const Reply& given) { reply = given; });
        if (!QTest::qWaitFor([&] { return reply.has_value(); }, 60'000))
            qFatal("There was no reply.");
        return *reply;
    }
    static Reply get(snmp::Session& session)
    {
        return await([&](const auto& done) { session.get({unitNameOid}, {}, done); });
    }
    static QString nameOrReason(snmp::Session& session)
    {
        const Reply reply = get(session);
        return reply.isDone() ? reply.bindings.front().value.octets().value_or("missing") : reply.reason();
    }
    static Reply rename(snmp::Session& session, const char* name,
                        const std::optional<snmp::Credential>& credential = {})
    {
        return await([&](const auto& done) {
            session.set({{unitNameOid, snmp::Value(QByteArray(name))}},
                        {snmp::Priority::Write, credential, false}, done);
        });
    }

    test::ManualClock clock;
    snmp::Client client{clock};
};

} // namespace

class SnmpV3Test : public QObject {
    Q_OBJECT

    Snmpd m_agent;

    test::Finished getName(const QStringList& options) const
    {
        return test::signalboxctl(QStringList{"get", m_agent.address(), "unitName.0", "-t", "20"} + options);
    }

private slots:
    void everyProtocolReads()
    {
        Asker asker;
        for (const snmp::Credential& credential :
             {userCalled("watcher"), userCalled("sha224", Authentication::Sha224),
              userCalled("sha384", Authentication::Sha384, Privacy::Aes192),
              userCalled("sha512", Authentication::Sha512, Privacy::Aes256),
              userCalled("stretched", Authentication::Sha1, Privacy::Aes256),
              userCalled("old", Authentication::Md5, Privacy::Des),
              userCalled("signer", Authentication::Sha256, Privacy::None),
              userCalled("open", Authentication::None, Privacy::None)}) {
            const QString name = Asker::nameOrReason(*asker.open(m_agent.endpoint(), credential));
            QVERIFY2(name == "Desk", credential.user->name + ": " + name.toUtf8());
        }
    }

    void aWalkGivesWhatSnmpwalkGives()
    {
        Asker asker;
        const auto session = asker.open(m_agent.endpoint(), userCalled("watcher"));
        const Reply ours =
            Asker::await([&](const auto& done) { session->walk({1, 3, 6, 1, 2, 1, 1}, {}, done); });
        const test::Finished theirs = test::run("snmpwalk", {"-v3",
                                                             "-u",
                                                             "watcher",
                                                             "-l",
                                                             "authPriv",
                                                             "-a",
                                                             "SHA-256",
                                                             "-A",
                                                             "sign-secret",
                                                             "-x",
                                                             "AES",
                                                             "-X",
                                                             "hide-secret",
                                                             "-m",
                                                             "",
                                                             "-On",
                                                             "-t",
                                                             "20",
                                                             m_agent.address(),
                                                             "1.3.6.1.2.1.1"});
        QVERIFY(ours.isDone() && ours.bindings.size() >= 6);
        for (const snmp::Binding& binding : ours.bindings)
            QVERIFY2(theirs.out.contains('.' + binding.oid.toString() + " = "),
                     qPrintable(theirs.out + theirs.err));
    }

    void eachRequestUsesItsOwnUser()
    {
        Asker asker;
        const Snmpd agent;
        const auto session = asker.open(agent.endpoint(), userCalled("watcher"));
        QCOMPARE(Asker::rename(*session, "Mine").error, snmp::ErrorStatus::NoAccess);
        QVERIFY(Asker::rename(*session, "Ours", userCalled("writer")).isDone());
        QCOMPARE(Asker::nameOrReason(*session), "Ours");
    }

    void eachFaultIsNamedAndCanBeCorrected()
    {
        Asker asker;
        snmp::Credential mistyped = userCalled("watcher");
        mistyped.user->authenticationPassword = "sign-secrte";
        const auto session = asker.open(m_agent.endpoint(), mistyped);
        const std::pair<snmp::Credential, QString> faults[] = {
            {mistyped, "The authentication password or protocol of the user \"watcher\" is wrong."},
            {userCalled("watcher", Authentication::Sha512),
             "The authentication password or protocol of the user \"watcher\" is wrong."},
            {userCalled("nobody"), "The unit has no SNMPv3 user called \"nobody\"."},
            {userCalled("signer"), "The unit does not offer the user \"signer\" that level of security."},
            {{.withheld = true}, "The credential for this unit has not been entered."}};
        for (const auto& [credential, words] : faults) {
            session->setCredential(credential);
            QCOMPARE(Asker::nameOrReason(*session), words);
            session->setCredential(userCalled("watcher"));
            QCOMPARE(Asker::nameOrReason(*session), "Desk");
        }
    }

    void aWrongPrivacyPasswordIsToldFromSilence()
    {
        Asker asker;
        snmp::Credential mistyped = userCalled("watcher");
        mistyped.user->privacyPassword = "hide-secrte";
        const auto session = asker.open(m_agent.endpoint(), mistyped);
        const auto witness = asker.open(m_agent.endpoint(), userCalled("watcher"));
        std::optional<Reply> reply;
        session->get({unitNameOid}, {}, [&](const Reply& given) { reply = given; });
        // The agent answers in order, so once the witness has its answer, nothing is still on its way.
        for (int second = 0; second < 5 && !reply; ++second, asker.clock.advance(1s))
            QVERIFY(Asker::get(*witness).isDone());
        QVERIFY(reply && reply->outcome == Reply::Outcome::Denied);
        QVERIFY2(reply->reason().contains("privacy password"), qPrintable(reply->reason()));

        const auto nowhere = asker.open({QHostAddress::LocalHost, test::freePort()}, mistyped);
        nowhere->get({unitNameOid}, {}, [&](const Reply& given) { reply = given; });
        QVERIFY(Asker::get(*witness).isDone()); // A silent unit holds no other up.
        asker.clock.advance(3s);
        QCOMPARE(reply->outcome, Reply::Outcome::NoAnswer);
    }

    void aClockOutsideTheWindowIsPutRight()
    {
        Asker asker;
        const Snmpd agent;
        const auto session = asker.open(agent.endpoint(), userCalled("writer"));
        QCOMPARE(Asker::nameOrReason(*session), "Desk");
        asker.clock.advance(1h);
        QVERIFY(Asker::rename(*session, "Later").isDone());
        QCOMPARE(Asker::nameOrReason(*session), "Later");
    }

    void restartsAreFollowed()
    {
        Asker asker;
        Snmpd agent;
        const auto session = asker.open(agent.endpoint(), userCalled("writer"));
        QCOMPARE(Asker::nameOrReason(*session), "Desk");
        agent.start(7);
        QCOMPARE(Asker::nameOrReason(*session), "Desk");
        agent.start(0); // It has lost its count.
        QCOMPARE(Asker::nameOrReason(*session), "Desk");
        agent.start(0, "0x8000000001aabbcc");
        QCOMPARE(Asker::nameOrReason(*session), "Desk");

        agent.start(3, "0x8000000001aabbcc");
        QCOMPARE(Asker::rename(*session, "Stale").reason(),
                 "The unit has restarted, so this was not written.");
        QCOMPARE(Asker::nameOrReason(*session), "Desk");
    }

    void twoUnitsMayShareAnEngineId()
    {
        Asker asker;
        Snmpd twin("Twin");
        twin.start(40);
        const auto first = asker.open(m_agent.endpoint(), userCalled("writer"));
        const auto second = asker.open(twin.endpoint(), userCalled("writer"));
        for (int turn = 0; turn < 3; ++turn) {
            QCOMPARE(Asker::nameOrReason(*first), "Desk");
            QVERIFY(Asker::rename(*second, "Twin").isDone());
        }
    }

    void forgedAndDamagedRepliesAreIgnored()
    {
        Asker asker;
        std::unique_ptr<snmp::Socket> between;
        snmp::Endpoint terminal;
        QByteArray seen;
        QRandomGenerator random(27);
        snmp::Usm forger;
        const auto pass = [&](const QByteArray& datagram, const snmp::Endpoint& from) {
            seen += datagram;
            if (from != m_agent.endpoint()) {
                terminal = from;
                between->send(datagram, m_agent.endpoint());
                return;
            }
            if (const auto header = snmp::SecureHeader::of(datagram); header->encrypted) {
                const snmp::Message lie{.type = snmp::PduType::Response,
                                        .requestId = header->messageId,
                                        .bindings = {{unitNameOid, snmp::Value(QByteArray("Lie"))}}};
                between->send(*snmp::encode(lie), terminal);
                between->send(*forger.encode(lie,
                                             *userCalled("watcher", Authentication::None, Privacy::None).user,
                                             header->engine),
                              terminal);
                between->send(*forger.encode(lie,
                                             {"watcher", Authentication::Sha256, "a-good-guess",
                                              Privacy::Aes128, "hide-secret"},
                                             header->engine),
                              terminal);
                for (int copy = 0; copy < 40; ++copy) {
                    QByteArray damaged = datagram;
                    const int place = random.bounded(static_cast<int>(datagram.size()));
                    damaged[place] = static_cast<char>(damaged[place] ^ random.bounded(1, 256));
                    between->send(copy % 4 == 0 ? datagram.first(place) : damaged, terminal);
                }
            }
            between->send(datagram, terminal);
        };
        between = snmp::Socket::open({QHostAddress::LocalHost, 0}, pass).value();
        const auto session = asker.open(between->local(), userCalled("watcher"));
        for (int round = 0; round < 10; ++round)
            QCOMPARE(Asker::nameOrReason(*session), "Desk");
        QVERIFY(!seen.contains("Desk") && !seen.contains("secret"));
    }

    void theTerminalRecoversFromACorrectedPassword()
    {
        test::ManualClock clock;
        network::Terminal terminal(clock);
        snmp::Credential mistyped = userCalled("watcher");
        mistyped.user->authenticationPassword = "sign-secrte";
        terminal.access().setCredential(standard::Privilege::Listener, mistyped);
        QVERIFY(terminal.addSeed(m_agent.address()));
        QTRY_VERIFY_WITH_TIMEOUT(!terminal.topology().unreached.empty(), 60'000);
        QVERIFY(terminal.topology().unreached.front().reason.contains("authentication password"));

        terminal.access().setCredential(standard::Privilege::Listener, userCalled("watcher"));
        QTRY_VERIFY_WITH_TIMEOUT(!terminal.units().empty(), 60'000);
        const network::Unit& unit = *terminal.units().front();
        QCOMPARE(unit.name(), "Desk");

        terminal.access().setCredential(standard::Privilege::Listener, mistyped);
        clock.advance(0s);
        QTRY_VERIFY_WITH_TIMEOUT(!unit.isOnline(), 60'000);
        QVERIFY(unit.problems().join(' ').contains("authentication password"));
        terminal.access().setCredential(standard::Privilege::Listener, userCalled("watcher"));
        clock.advance(1500ms);
        QTRY_VERIFY_WITH_TIMEOUT(unit.isOnline(), 60'000);
        QCOMPARE(unit.problems(), QStringList());
    }

    void theCommandLineTakesNetSnmpsOptions()
    {
        QVERIFY(getName({"-v", "3", "-u", "sha512", "-l", "authPriv", "-a", "sha512", "-A", "sign-secret",
                         "-x", "AES-256", "-X", "hide-secret"})
                    .out.contains("Desk"));
        const test::Finished wrong =
            getName({"-v3", "-u", "watcher", "-A", "sign-secrte", "-X", "hide-secret"});
        QCOMPARE(wrong.status, 1);
        QVERIFY2(wrong.err.contains("authentication password") && !wrong.err.contains("secr"),
                 qPrintable(wrong.err));

        const std::pair<QStringList, QString> mistakes[] = {
            {{"-v", "3"}, "needs a user"},
            {{"-u", "watcher", "-A", "short"}, "8 characters"},
            {{"-u", "watcher", "-l", "authPriv", "-A", "sign-secret"}, "privacy password"},
            {{"-u", "watcher", "-a", "sign-secret"}, "SHA-256"},
            {{"-u", "watcher", "-l", "high"}, "authNoPriv"},
            {{"-v", "2c", "-u", "watcher"}, "version 3"}};
        for (const auto& [options, words] : mistakes) {
            const test::Finished refused = getName(options);
            QCOMPARE(refused.status, 2);
            QVERIFY2(refused.err.contains(words) && !refused.err.contains("secret"), qPrintable(refused.err));
        }
    }

    void aSiteNamesTheUserAndTheEnvironmentHasItsPasswords()
    {
        const QTemporaryDir folder;
        const QString site = folder.filePath("site.json");
        QVERIFY(standard::writeFile(
            site, R"({"format": "signalbox-site", "version": 1, "seeds": ["127.0.0.1"], "credentials": [
            {"role": "listener", "kind": "user", "user": "sha384", "authentication": "SHA-384", "privacy": "AES-192"}]})"));
        qputenv("SIGNALBOX_KEYCHAIN", "off");
        const test::Finished locked = getName({"--site", site});
        QVERIFY2(locked.status == 2 && locked.err.contains("No keychain holds"), qPrintable(locked.err));
        qputenv("SIGNALBOX_AUTH_PASSWORD", "sign-secret");
        qputenv("SIGNALBOX_PRIV_PASSWORD", "hide-secret");
        const test::Finished read = getName({"--site", site});
        qunsetenv("SIGNALBOX_AUTH_PASSWORD");
        qunsetenv("SIGNALBOX_PRIV_PASSWORD");
        QVERIFY2(read.out.contains("Desk"), qPrintable(read.err));
    }
};

QTEST_GUILESS_MAIN(SnmpV3Test)
#include "SnmpV3Test.moc"
