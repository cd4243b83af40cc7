#include "snmp/Client.h"
#include "tests/support/ManualClock.h"
#include "tests/support/Relay.h"
#include "tests/support/TableAgent.h"

#include <QTest>

using namespace signalbox;
using namespace signalbox::snmp;
using namespace std::chrono_literals;
using test::Relay;

namespace {

/// A session to an agent with two columns of 100 rows, through a relay.
struct Conversation {
    explicit Conversation(const SessionOptions& options = {})
        : session(client.open(relay.endpoint(), options))
    {
        for (Oid::Arc column = 1; column <= 2; ++column) {
            for (Oid::Arc row = 1; row <= 100; ++row)
                agent.values[{1, 3, 9, column, row}] = Value(column * 1000 + row);
        }
        agent.values[{1, 3, 10, 0}] = Value(QByteArray("beyond"));
    }

    Session::Handler keep()
    {
        return [this](const Reply& reply) { replies.push_back(reply); };
    }
    Reply await()
    {
        clock.advanceUntil([this] { return !replies.empty(); }, 10min);
        return std::exchange(replies, {}).at(0);
    }
    Reply walk()
    {
        session->walk({1, 3, 9}, {}, keep());
        return await();
    }
    Message ask(const Message& request)
    {
        return decode(answer(agent, encode(request).value(), {}).value()).value();
    }

    test::ManualClock clock;
    test::TableAgent agent;
    Relay relay{clock, agent.endpoint()};
    Client client{clock};
    std::unique_ptr<Session> session;
    std::vector<Reply> replies;
};

} // namespace

class SnmpTest : public QObject {
    Q_OBJECT

private slots:
    void oidsParseAndOrder()
    {
        QCOMPARE(Oid::parse(u".1.0.62379"), (Oid{1, 0, 62379}));
        for (const char16_t* bad : {u"1..2", u"1.-2", u"1.+2", u"1.4294967296", u"a.b", u"1.2."})
            QVERIFY(!Oid::parse(bad));
        QVERIFY((Oid{1, 2} < Oid{1, 2, 0}) && (Oid{1, 2, 9} < Oid{1, 10}));
        QVERIFY(!(Oid{1, 40}).isEncodable() && !(Oid{3, 1}).isEncodable() && !Oid{1}.isEncodable());
    }

    void encodesAsBer()
    {
        const Message set{.community = "op",
                          .type = PduType::Set,
                          .requestId = 5,
                          .bindings = {{{1, 0, 62379, 3}, Value(-600)}}};
        const QByteArray octets = QByteArray::fromHex(
            "3021 020101 04026f70 a318 020105 020100 020100 300d 300b 06052883e72b03 0202fda8");
        QCOMPARE(encode(set), octets);
        QCOMPARE(decode(octets), set);
        for (qsizetype cut = 0; cut < octets.size(); ++cut)
            QVERIFY(!decode(octets.first(cut)));
    }

    void everyTypeSurvivesTheWire()
    {
        using enum Value::Type;
        Message response{.community = "", .type = PduType::Response};
        for (const Value& value :
             {Value(-2147483648LL), Value(4294967295, Counter32), Value(7, Gauge32), Value(9, TimeTicks),
              Value(1LL << 40, Counter64), Value(QByteArray("a\0b", 3)), Value(QByteArray("")),
              Value(QByteArray(3000, 'x')), Value(QByteArray("\x7f\0\0\1", 4), IpAddress),
              Value(Oid{2, 999, 4294967295}), Value(), Value(NoSuchInstance), Value(EndOfMibView)})
            response.bindings.push_back({{1, 3, 1}, value});
        QCOMPARE(decode(encode(response).value()), response);
        QVERIFY(!encode({.bindings = {{{1, 3, 1}, Value(1LL << 31)}}}));
    }

    void agentsAnswerInEachVersion()
    {
        Conversation talk;
        Message get{.community = "public", .bindings = {{{1, 3, 9, 1, 1}, {}}, {{1, 3, 99}, {}}}};
        QCOMPARE(talk.ask(get).bindings,
                 (Bindings{{{1, 3, 9, 1, 1}, Value(1001)}, {{1, 3, 99}, Value(Value::Type::NoSuchObject)}}));
        get.version = Version::V1;
        QCOMPARE(talk.ask(get).error, ErrorStatus::NoSuchName);
        QCOMPARE(talk.ask(get).errorIndex, 2);
        QCOMPARE(talk.ask(get).bindings, get.bindings);
        get.community = "wrong";
        QVERIFY(!answer(talk.agent, encode(get).value(), {}));

        const Message bulk{.community = "public",
                           .type = PduType::GetBulk,
                           .nonRepeaters = 1,
                           .maxRepetitions = 5,
                           .bindings = {{{1, 3}, {}}, {{1, 3, 9, 2, 99}, {}}}};
        QCOMPARE(talk.ask(bulk).bindings, (Bindings{{{1, 3, 9, 1, 1}, Value(1001)},
                                                    {{1, 3, 9, 2, 100}, Value(2100)},
                                                    {{1, 3, 10, 0}, Value(QByteArray("beyond"))},
                                                    {{1, 3, 10, 0}, Value(Value::Type::EndOfMibView)}}));
    }

    void anOversizedReplyIsTooBig()
    {
        Conversation talk;
        talk.agent.values[{1, 3, 10, 0}] = Value(QByteArray(40000, 'x'));
        const Message reply = talk.ask({.community = "public", .bindings = Bindings(2, {{1, 3, 10, 0}, {}})});
        QCOMPARE(reply.error, ErrorStatus::TooBig);
        QVERIFY(reply.bindings.empty());
    }

    void aSetIsAllOrNothing()
    {
        Conversation talk;
        Message set{.community = "private",
                    .type = PduType::Set,
                    .bindings = {{{1, 3, 9, 1, 1}, Value(5)}, {{1, 3, 9, 1, 2}, Value(QByteArray("text"))}}};
        QCOMPARE(talk.ask(set).error, ErrorStatus::WrongType);
        set.version = Version::V1;
        QCOMPARE(talk.ask(set).error, ErrorStatus::BadValue);
        QCOMPARE(talk.ask(set).errorIndex, 2);
        QVERIFY(talk.agent.written.empty());
    }

    void walksByBulkAndStopsAtTheRoot()
    {
        Conversation talk;
        const Reply reply = talk.walk();
        QVERIFY(reply.isDone());
        QCOMPARE(reply.bindings.size(), 200U);
        QCOMPARE(reply.bindings.back().value, Value(2100));
        QCOMPARE(talk.relay.requests.size(), 6U); // One GetNext, then 40 at a time.
    }

    void worksOverIPv6()
    {
        Conversation talk;
        test::TableAgent agent(QHostAddress::LocalHostIPv6);
        if (agent.endpoint().port == 0)
            QSKIP("This machine has no IPv6 loopback.");
        agent.values = talk.agent.values;
        talk.session = talk.client.open(agent.endpoint(), {});
        QCOMPARE(talk.walk().bindings.size(), 200U);
        talk.session.reset();
    }

    void fallsBack_data()
    {
        QTest::addColumn<bool>("ignoresVersion2");
        QTest::newRow("to version 1") << true;
        QTest::newRow("to GetNext") << false;
    }
    void fallsBack()
    {
        QFETCH(bool, ignoresVersion2);
        Conversation talk;
        talk.relay.onRequest = [&](Message& request) {
            const bool ignored =
                ignoresVersion2 ? request.version == Version::V2c : request.type == PduType::GetBulk;
            return ignored ? std::vector<Duration>() : Relay::pass();
        };
        QCOMPARE(talk.walk().bindings.size(), 200U);
        const Instant before = talk.clock.now();
        QCOMPARE(talk.walk().bindings.size(), 200U);
        QCOMPARE(talk.clock.now(), before); // It is remembered: nothing timed out again.
    }

    void shrinksBulkAfterTooBig()
    {
        Conversation talk;
        talk.relay.onResponse = [](Message& response) {
            if (response.bindings.size() > 12) {
                response.error = ErrorStatus::TooBig;
                response.bindings.clear();
            }
            return Relay::pass();
        };
        QCOMPARE(talk.walk().bindings.size(), 200U);
        QCOMPARE(talk.relay.requests.back().maxRepetitions, 10);
    }

    void aWalkThatCyclesEndsAndNamesTheGap()
    {
        Conversation talk;
        talk.agent.detours[{1, 3, 9, 1, 50}] = {1, 3, 9, 1, 10};
        const Reply reply = talk.walk();
        QCOMPARE(reply.bindings.size(), 200U);
        QCOMPARE(reply.gaps, (std::vector<Oid>{{1, 3, 9, 1, 50}}));
    }

    void oneMissingObjectDoesNotFailAVersion1Get()
    {
        Conversation talk({.version = Version::V1});
        talk.session->get({{1, 3, 9, 1, 1}, {1, 3, 99}, {1, 3, 9, 2, 2}}, {}, talk.keep());
        const Reply reply = talk.await();
        QVERIFY(reply.isDone() && !reply.bindings.at(1).value.exists());
        QCOMPARE(reply.bindings.at(2).value, Value(2002));
    }

    void silenceIsGivenUpWithinEightSeconds()
    {
        Conversation talk;
        talk.agent.silent = true;
        const Instant start = talk.clock.now();
        QCOMPARE(talk.walk().outcome, Reply::Outcome::NoAnswer);
        QCOMPARE(talk.clock.now() - start, 6s);
    }

    void aSlowUnitIsWaitedForAndThenNotRepeated()
    {
        Conversation talk;
        talk.relay.onResponse = [](Message&) { return std::vector<Duration>{2500ms}; };
        QCOMPARE(talk.walk().bindings.size(), 200U);
        QCOMPARE(talk.relay.requests.size(), 8U); // Only the first was repeated.
    }

    void aWriteGoesAheadOfWalksAndEveryRequestEnds()
    {
        Conversation talk({.version = Version::V2c});
        talk.relay.onResponse = [](Message&) { return std::vector<Duration>{100ms}; };
        for (int walk = 0; walk < 600; ++walk)
            talk.session->walk({1, 3, 9}, {Priority::Background}, talk.keep());
        talk.session->set({{{1, 3, 9, 1, 1}, Value(5)}}, {Priority::Write, Credential{"private"}},
                          talk.keep());
        QVERIFY(talk.replies.empty());
        test::settle();
        QCOMPARE(talk.relay.requests.size(), 4U);
        QCOMPARE(talk.agent.written.size(), 1U);
        QCOMPARE(std::ranges::count(talk.replies, Reply::Outcome::QueueFull, &Reply::outcome), 600 - 512 - 3);
        talk.session->cancel();
        QCOMPARE(talk.replies.size(), 601U);
    }

    void anUnrepeatableRequestIsSentOnce()
    {
        Conversation talk;
        talk.agent.silent = true;
        talk.session->get({{1, 3, 9, 1, 1}}, {.repeatable = false}, talk.keep());
        QCOMPARE(talk.await().outcome, Reply::Outcome::NoAnswer);
        QCOMPARE(talk.relay.requests.size(), 1U);
    }

    void aGatheringSocketDeliversEverythingInOrderAfterItsWait()
    {
        test::ManualClock clock;
        QByteArrayList received;
        const auto socket =
            Socket::open({QHostAddress::LocalHost, 0}, [&](const QByteArray& datagram, const Endpoint&) {
                received << datagram;
            }).value();
        socket->gather(clock, 20ms);
        QByteArrayList sent;
        for (int round = 0; round < 3; ++round) {
            const qsizetype before = sent.size();
            for (int datagram = 0; datagram < 100; ++datagram) { // More than one turn takes.
                sent << QByteArray::number(sent.size());
                socket->send(sent.last(), socket->local());
            }
            clock.advance(19ms);
            QCOMPARE(received.size(), before);
            clock.advance(1ms);
            QCOMPARE(received, sent);
        }
    }

    void notificationsComeOnlyFromTheUnitWithItsCommunity()
    {
        Conversation talk;
        test::TableAgent stranger;
        talk.session = talk.client.open(talk.agent.endpoint(), {});
        std::vector<std::uint32_t> upTimes;
        connect(talk.session.get(), &Session::notified,
                [&](const Notification& taken) { upTimes.push_back(taken.upTime); });
        const Endpoint here{QHostAddress::LocalHost, talk.session->notificationPort()};
        stranger.responder().notify(stranger, {here, "public"}, 1, {1, 3, 5}, {});
        talk.agent.responder().notify(talk.agent, {here, "other"}, 2, {1, 3, 5}, {});
        talk.agent.responder().notify(talk.agent, {here, "public"}, 3, {1, 3, 5}, {});
        test::settle();
        QCOMPARE(upTimes, std::vector<std::uint32_t>{3});
    }
};

QTEST_GUILESS_MAIN(SnmpTest)
#include "SnmpTest.moc"
