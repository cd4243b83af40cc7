#include "model/flexilink/Client.h"
#include "model/flexilink/Session.h"
#include "tests/support/ManualClock.h"

#include <QTest>

using namespace signalbox;
using namespace std::chrono_literals;
using snmp::Oid;
using snmp::Reply;
using snmp::Value;

namespace {

const Oid unitNameOid{1, 0, 62379, 1, 1, 1, 1, 0};
constexpr const char* unitNameHex = "06092883e72b0101010100";
const snmp::RequestOptions asSupervisor{snmp::Priority::Write,
                                        snmp::Credential{.password = "secret", .level = 3}, false};

/// A gateway that a test plays by hand, in hexadecimal, so that the client is not judged by our own gateway.
/// It has the legacy coding, and takes signalling on label 0 and management on label 13.
class ScriptedGateway {
public:
    ScriptedGateway()
    {
        const auto receive = [this](const QByteArray& octets, const snmp::Endpoint& from) {
            m_client = from;
            m_heard << octets.toHex();
        };
        m_socket = snmp::Socket::open({QHostAddress::LocalHost, 0}, receive).value();
        session = flexilink::Client(clock).open(m_socket->local(), std::nullopt, {});
    }

    void say(const QByteArray& hex)
    {
        m_socket->send(QByteArray::fromHex(hex), m_client);
        test::settle();
    }
    void sayOnLabel(std::uint16_t label, const QByteArray& hex)
    {
        const auto field = [](qsizetype value) {
            return QByteArray::number(flexilink::withCheckBits(static_cast<std::uint16_t>(value)), 16)
                .rightJustified(4, '0');
        };
        say("0226ffffffff" + field(QByteArray::fromHex(hex).size() + 3) + field(label) + hex);
    }
    void reply(const QByteArray& hex) { sayOnLabel(m_label, hex); }

    /// What has come since the last time. A packet loses its header and length, and keeps its label.
    QByteArrayList heard()
    {
        test::settle();
        QByteArrayList all = std::exchange(m_heard, {});
        all.removeAll("0284ffffffff");
        for (QByteArray& each : all)
            each = each.startsWith("0226") ? each.sliced(16) : each;
        return all;
    }

    void acceptLink()
    {
        heard();
        say("0281ffffffff 8208 0090a89900000019 8408 0090a899000000f0");
    }
    /// Answers the latest FindRoute, and returns what the client then sends.
    QByteArrayList acceptCall(const QByteArray& moreElements = {})
    {
        const QByteArray request = heard().last();
        route = request.mid(8, 26);
        m_label = static_cast<std::uint16_t>(request.mid(74, 4).toUShort(nullptr, 16) >> 3U);
        sayOnLabel(0, "280d" + route + "140002006e" + moreElements);
        return heard();
    }

    snmp::Session::Handler keep()
    {
        outcome.reset();
        return [this](const Reply& given) { outcome = given; };
    }

    test::ManualClock clock;
    std::unique_ptr<snmp::Session> session;
    QByteArray route;
    std::optional<Reply> outcome;

private:
    QByteArrayList m_heard;
    snmp::Endpoint m_client;
    std::uint16_t m_label = 0;
    std::unique_ptr<snmp::Socket> m_socket;
};

constexpr const char* unitNonceElement = "0d0010101112131415161718191a1b1c1d1e1f";

} // namespace

class FlexilinkSessionTest : public QObject {
    Q_OBJECT

    std::unique_ptr<ScriptedGateway> m_unit;

    /// Leaves a Get of the unit's name, with serial 2, unanswered.
    QByteArrayList connectAndGet()
    {
        m_unit->session->get({unitNameOid}, {}, m_unit->keep());
        m_unit->acceptLink();
        return m_unit->acceptCall();
    }

private slots:
    void init() { m_unit = std::make_unique<ScriptedGateway>(); }

    void opensALinkAndACallAndClosesBoth()
    {
        m_unit->session->get({unitNameOid}, {}, m_unit->keep());
        QCOMPARE(m_unit->heard(), QByteArrayList{"0280ffffffff850411000000"});
        m_unit->acceptLink();
        const QByteArrayList sent = m_unit->acceptCall();
        QVERIFY(m_unit->route.startsWith("0090a899000000f0"));
        QCOMPARE(sent, (QByteArrayList{"0007a80d" + m_unit->route, "006e190106072883e72b010101",
                                       QByteArray("006e0002") + unitNameHex}));
        m_unit->sayOnLabel(0, "280d" + m_unit->route + "140002006e");
        QCOMPARE(m_unit->heard(), QByteArrayList{"0007a80d" + m_unit->route});

        m_unit->reply(QByteArray("8002") + unitNameHex + "04024869");
        QCOMPARE(m_unit->outcome->bindings.front().value, Value("Hi"));
        m_unit->session.reset();
        QCOMPARE(m_unit->heard(), (QByteArrayList{"0007090300000018000d" + m_unit->route, "0282ffffffff"}));
    }

    void aRepeatKeepsItsSerialAndSilenceEndsTheCall()
    {
        const QByteArray request = connectAndGet().last();
        m_unit->clock.advance(2500ms);
        QCOMPARE(m_unit->heard(), (QByteArrayList{request, request}));
        m_unit->clock.advance(1s);
        QCOMPARE(m_unit->outcome->outcome, Reply::Outcome::NoAnswer);
        QCOMPARE(m_unit->heard(), QByteArrayList{"0007090300000018000d" + m_unit->route});
    }

    void answersToOtherQuestionsAreNotTaken()
    {
        connectAndGet();
        m_unit->reply(QByteArray("8003") + unitNameHex + "040141");
        m_unit->reply(QByteArray("b002") + unitNameHex + "040141");
        m_unit->reply("8002 06022805 040141");
        QVERIFY(!m_unit->outcome);
        m_unit->reply("8202");
        QVERIFY(m_unit->outcome->isDone() && !m_unit->outcome->bindings.front().value.exists());
    }

    void aBusyUnitIsAskedAgain()
    {
        const QByteArray request = connectAndGet().last();
        for (int time = 0; time < 5; ++time) {
            m_unit->reply("8e02");
            m_unit->clock.advance(300ms);
            QCOMPARE(m_unit->heard(), QByteArrayList{request});
        }
        QVERIFY(!m_unit->outcome);
    }

    void aWalkEndsAtTheEndOfTheMib()
    {
        m_unit->session->walk({1, 0}, {}, m_unit->keep());
        m_unit->acceptLink();
        QCOMPARE(m_unit->acceptCall().last(), "006e1f02060128");
        m_unit->reply("9102 06022805 020101 06022806");
        QCOMPARE(m_unit->heard(), QByteArrayList{"006e1f0306022805"});
        m_unit->reply("9003 06022806 020102 06017f");
        QVERIFY(m_unit->outcome->bindings == (snmp::Bindings{{{1, 0, 5}, Value(1)}, {{1, 0, 6}, Value(2)}}));
        QVERIFY(m_unit->outcome->gaps.empty());
    }

    void namesAreStoredAndEachHashCounts()
    {
        m_unit->session->set({{unitNameOid, Value("A")}, {{1, 0, 5}, Value(7)}}, asSupervisor,
                             m_unit->keep());
        m_unit->acceptLink();
        const QByteArray first = m_unit->acceptCall(unitNonceElement).last();
        QVERIFY(first.startsWith("006e4002044400000001") &&
                first.endsWith(unitNameHex + QByteArray("040141")));
        m_unit->reply(QByteArray("c602") + unitNameHex + "040141");
        QVERIFY(m_unit->heard().last().startsWith("006e3003044400000002"));
        m_unit->reply("b003 06022805 020108");
        QVERIFY(m_unit->outcome->isDone());
        QCOMPARE(m_unit->outcome->bindings.back().value, Value(8));
        QVERIFY(m_unit->outcome->caveat.contains("forget"));
    }

    void withoutTheUnitsNonceNothingIsHashedAndARefusalStopsASet()
    {
        m_unit->session->set({{unitNameOid, Value("A")}, {{1, 0, 5}, Value(7)}}, asSupervisor,
                             m_unit->keep());
        m_unit->acceptLink();
        QCOMPARE(m_unit->acceptCall().last(), QByteArray("006e4002") + unitNameHex + "040141");
        m_unit->reply("c402");
        QCOMPARE(m_unit->outcome->error, snmp::ErrorStatus::NoAccess);
        QCOMPARE(m_unit->outcome->errorIndex, 1);
        QVERIFY(m_unit->heard().isEmpty());
    }

    void aHangUpAfterAHashIsAWrongPassword()
    {
        m_unit->session->set({{unitNameOid, Value("A")}}, asSupervisor, m_unit->keep());
        m_unit->acceptLink();
        m_unit->acceptCall(unitNonceElement);
        m_unit->sayOnLabel(0, "0903000009 18000d" + m_unit->route);
        QCOMPARE(m_unit->heard(), QByteArrayList{"00078903000009"});
        QCOMPARE(m_unit->outcome->outcome, Reply::Outcome::Denied);
    }

    void aWriteIsNotSentAgainOnAnotherCall()
    {
        m_unit->session->set({{unitNameOid, Value("A")}}, asSupervisor, m_unit->keep());
        m_unit->acceptLink();
        m_unit->acceptCall(unitNonceElement);
        m_unit->sayOnLabel(0, "0903000000 18000d" + m_unit->route + "1700020203");
        QCOMPARE(m_unit->outcome->outcome, Reply::Outcome::NoAnswer);
        m_unit->clock.advance(5s);
        QVERIFY(m_unit->heard().isEmpty());
    }

    void refusalsAreToldApart()
    {
        m_unit->session->get({unitNameOid}, {}, m_unit->keep());
        m_unit->heard();
        m_unit->say("0282ffffffff");
        QCOMPARE(m_unit->outcome->reason(), "The gateway refuses the link.");

        m_unit->session->get({unitNameOid}, {}, m_unit->keep());
        m_unit->acceptLink();
        m_unit->sayOnLabel(0, "0903000000 18000d" + m_unit->heard().last().mid(8, 26) + "1700020218");
        QVERIFY(m_unit->outcome->reason().contains("refuses a management call"));
    }

    void theUnitsOwnRequestsAreAnswered()
    {
        snmp::Bindings news;
        connect(m_unit->session.get(), &snmp::Session::notified, this,
                [&](const snmp::Notification& notification) { news = notification.bindings; });
        connectAndGet();
        m_unit->reply("7011 48656c6c6f");
        m_unit->reply("3012 06022805 020101");
        QCOMPARE(m_unit->heard(), (QByteArrayList{"006ef011", "006eb01206022805020101"}));
        QVERIFY(news == (snmp::Bindings{{{1, 0, 5}, Value(1)}}));
    }

    void aSubscriptionIsAskedForUntilAcknowledgedAndThenRenewed()
    {
        qobject_cast<flexilink::Session*>(m_unit->session.get())->subscribe();
        QCOMPARE(connectAndGet().at(2), "006e2003");
        m_unit->reply("8204");
        m_unit->clock.advance(2s);
        QCOMPARE(m_unit->heard(), QByteArrayList{"006e2005"});
        m_unit->reply("a005");
        for (int second = 0; second < 41; ++second) {
            m_unit->say("0227ffffffff");
            m_unit->clock.advance(1s);
        }
        QCOMPARE(m_unit->heard(), QByteArrayList{"006e2006"});
    }

    void aSilentLinkIsAskedForAfresh()
    {
        connectAndGet();
        m_unit->reply("8202");
        m_unit->clock.advance(7s);
        m_unit->session->get({unitNameOid}, {}, m_unit->keep());
        QCOMPARE(m_unit->heard(), QByteArrayList{"0280ffffffff850411000000"});
    }
};

QTEST_GUILESS_MAIN(FlexilinkSessionTest)
#include "FlexilinkSessionTest.moc"
