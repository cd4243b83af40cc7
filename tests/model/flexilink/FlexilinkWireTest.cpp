#include "model/flexilink/Link.h"
#include "model/flexilink/wire/CallSetup.h"
#include "model/flexilink/wire/ReportCycle.h"

#include <QTest>

#include <random>

using namespace signalbox;
using namespace signalbox::flexilink;
using snmp::Oid;
using snmp::Value;
using standard::Eui64;
using standard::Privilege;
using standard::signalling::Message;

namespace {

QByteArray wireOctets(const char* hex)
{
    return QByteArray::fromHex(hex);
}

const standard::RouteId sheetRoute{{0x0090A899'000000F0}, 7};
const Eui64 sheetUnit{0x0090A899'00000019};
const CallSecret sheetSecret{"secret", wireOctets("101112131415161718191a1b1c1d1e1f"),
                             wireOctets("a0a1a2a3a4a5a6a7a8a9aaab")};
constexpr const char* sheetRequest = "00 02 06 0A 28 83 E7 2B 05 01 01 03 02 00";
constexpr const char* sheetDigest = "8b0ef97b46b8c600a09b2485cacdc74617ddeebd829fc1c87aeb9ba9c1acfc8f"
                                    "87aa5be2fad99b5442b94ea5a35be2c86dd2d7f3b169032746974c1009226f0a";

ManagementMessage reportOf(std::uint8_t serial, Status status, std::initializer_list<Oid::Arc> objects)
{
    ManagementMessage report{true, Operation::Status, static_cast<std::uint8_t>(status), serial};
    for (const Oid::Arc object : objects)
        report.bindings.push_back({{1, 0, object}, Value(1)});
    return report;
}

QList<Oid::Arc> goneIn(const snmp::Bindings& news)
{
    QList<Oid::Arc> gone;
    for (const snmp::Binding& binding : news) {
        if (!binding.value.exists())
            gone << binding.oid.back();
    }
    return gone;
}

QByteArray mutatedOctets(QByteArray octets, std::mt19937& random)
{
    for (auto changes = random() % 3 + 1; changes > 0 && !octets.isEmpty(); --changes) {
        const auto place = static_cast<qsizetype>(random() % static_cast<unsigned>(octets.size()));
        const auto octet = static_cast<char>(random());
        switch (random() % 5) {
        case 0:
            octets.truncate(place);
            break;
        case 1:
            octets.insert(place, octet);
            break;
        case 2:
            octets.remove(place, 1);
            break;
        default:
            octets[place] = octet;
        }
    }
    return octets;
}

} // namespace

class FlexilinkWireTest : public QObject {
    Q_OBJECT

private slots:
    void checkBitsHaveThePublishedValues()
    {
        const std::map<std::uint16_t, std::uint16_t> values{{0, 0x0007},  {1, 0x000C},  {2, 0x0011},
                                                            {3, 0x001A},  {10, 0x0054}, {13, 0x006E},
                                                            {55, 0x01BE}, {70, 0x0232}, {255, 0x07FC}};
        for (const auto& [value, field] : values) {
            QCOMPARE(withCheckBits(value), field);
            QCOMPARE(withoutCheckBits(field), value);
            for (unsigned bit = 0; bit < 16; ++bit)
                QVERIFY(!withoutCheckBits(static_cast<std::uint16_t>(field ^ 1U << bit)));
        }
    }

    void linkMessagesHaveThePublishedOctets()
    {
        QCOMPARE(encodeDatagram(LinkRequest()), wireOctets("02 80 FF FF FF FF 85 04 11 00 00 00"));
        QCOMPARE(encodeDatagram(LinkReject()), wireOctets("02 82 FF FF FF FF"));
        QCOMPARE(encodeDatagram(KeepAlive()), wireOctets("02 84 FF FF FF FF"));
        QVERIFY(decodeDatagram(wireOctets("02 27 00 00 12 34 56")) == Datagram(KeepAlive()));
        QVERIFY(decodeDatagram(wireOctets("0281 00000000 8208 0090A89900000019 9901 AA 8301 05 "
                                          "8408 0090A899000000F0 8504 11000000 00 FF")) ==
                Datagram(LinkAccept{sheetUnit, 5, sheetRoute.owner, LengthCoding::Standard}));
        QVERIFY(decodeDatagram(wireOctets("0281 FFFFFFFF 8208 0090A89900000019 8501 10")) ==
                Datagram(LinkAccept{sheetUnit, 0, std::nullopt, LengthCoding::Legacy}));
        QVERIFY(!decodeDatagram(wireOctets("0281 FFFFFFFF 8208 0090A8")));
        QVERIFY(!decodeDatagram(wireOctets("0384 FFFFFFFF")));
    }

    void packetsAreFramedInBothCodings()
    {
        const Datagram packet = Packet{2, wireOctets("0102030405060708090a0b")};
        QCOMPARE(encodeDatagram(packet), wireOctets("0226 FFFFFFFF 0054 0011 0102030405060708090a0b"));
        QVERIFY(decodeDatagram(encodeDatagram(packet) + "padding") == packet);
        QVERIFY(!decodeDatagram(encodeDatagram(packet).chopped(1)));

        const Datagram older = Packet{255, wireOctets("01020304050607")};
        const QByteArray octets = wireOctets("0226 FFFFFFFF 0054 07FC 01020304050607");
        QCOMPARE(encodeDatagram(older, LengthCoding::Legacy), octets);
        QVERIFY(decodeDatagram(octets, LengthCoding::Legacy) == older);
        QVERIFY(!decodeDatagram(wireOctets("0226 FFFFFFFF 0011 0007 01"), LengthCoding::Legacy));
        // A length of 2048, which has one of the top two bits.
        QCOMPARE(withCheckBits(2048), 0x4006);
        QVERIFY(!decodeDatagram(wireOctets("0226 FFFFFFFF 4006 0007") + QByteArray(3000, 'x')));
    }

    void findRouteHasThePublishedOctets()
    {
        const QByteArray start = wireOctets("08 0D 0090A899000000F0 00000007 02"
                                            "05 00 0A 2B 06 01 04 01 CD 54 02 02 04");
        const QByteArray middle = wireOctets("14 00 02 000C  04 00 04 02 00 00 01");
        const QByteArray called = wireOctets("03 00 09 05 0090A89900000019");
        const CallRequest listener{sheetRoute, sheetUnit, Privilege::Listener, 1};
        QCOMPARE(listener.toMessage().encode(), start + wireOctets("0C 00 01 01") + middle + called);
        QCOMPARE(listener.toMessage().encode().size(), 56);

        const CallRequest supervisor{sheetRoute, sheetUnit, Privilege::Supervisor, 1,
                                     sheetSecret.clientNonce};
        const QByteArray octets = start + wireOctets("0C 00 01 03") + middle +
                                  wireOctets("0D 00 0C a0a1a2a3a4a5a6a7a8a9aaab") + called;
        QCOMPARE(supervisor.toMessage().encode(), octets);
        QCOMPARE(octets.size(), 71);
        QVERIFY(CallRequest::from(*Message::decode(octets)) == supervisor);
    }

    void aResponseNeedsASoundLabel()
    {
        const auto responseWith = [](const char* elements) {
            return CallResponse::from(
                *Message::decode(wireOctets("28 0D 0090A899000000F0 00000007 02") + wireOctets(elements)));
        };
        QVERIFY(responseWith("14 0002 006E  0D 0010 101112131415161718191a1b1c1d1e1f") ==
                (CallResponse{sheetRoute, 13, sheetSecret.unitNonce}));
        QVERIFY(responseWith("14 0002 006E  0D 0002 1011") == (CallResponse{sheetRoute, 13}));
        QVERIFY(!responseWith(""));
        QVERIFY(!responseWith("14 0002 006F"));
    }

    void managementMessagesHaveThePublishedOctets()
    {
        QCOMPARE(
            (ManagementMessage{false, Operation::GetNext, 9, 1, {{{1, 0, 62379, 1, 1, 1}, {}}}}).encode(),
            wireOctets("19 01 06 07 28 83 E7 2B 01 01 01"));
        QCOMPARE((ManagementMessage{false, Operation::Status, 0, 2}).encode(), wireOctets("20 02"));
        QCOMPARE((ManagementMessage{false, Operation::StoredSet, 0, 3, {{{1, 0, 5}, Value("A")}}}).encode(),
                 wireOctets("40 03 06 02 28 05 04 01 41"));
        QVERIFY(ManagementMessage::decode(wireOctets("90 04 06 02 28 05 02 02 FD A8 06 01 7F")) ==
                (ManagementMessage{
                    true, Operation::GetNext, 0, 4, {{{1, 0, 5}, Value(-600)}, {endOfMib(), {}}}}));
        QCOMPARE(ManagementMessage::decode(wireOctets("B4 05"))->status(), Status::ReadOnly);
        QCOMPARE(ManagementMessage::decode("\x70\x06"
                                           "any text")
                     ->operation,
                 Operation::Console);
        QVERIFY(!ManagementMessage::decode(wireOctets("80 04 02 01 05")));
        QVERIFY(!ManagementMessage::decode(wireOctets("80 04 06 02 28 05 04 05 41")));
    }

    void aValueOfAnUnknownTypeCostsOnlyItself()
    {
        const auto report =
            ManagementMessage::decode(wireOctets("A0 00 06 02 28 05 01 01 FF 06 02 28 06 02 01 07"));
        QVERIFY(report->bindings ==
                (snmp::Bindings{{{1, 0, 5}, Value(Value::Type::NoSuchInstance)}, {{1, 0, 6}, Value(7)}}));
    }

    void theHashIsThePublishedOne()
    {
        const QByteArray plain = wireOctets(sheetRequest);
        ManagementMessage request = *ManagementMessage::decode(plain);
        request.authenticator = sheetSecret.authenticate(plain, 1);
        const QByteArray hashed =
            wireOctets("00 02 04 44 00000001") + wireOctets(sheetDigest) + plain.sliced(2);
        QCOMPARE(request.encode(), hashed);
        QVERIFY(sheetSecret.verify(hashed));
        QVERIFY(!sheetSecret.verify(plain));
        QVERIFY(!(CallSecret{"Secret", sheetSecret.unitNonce, sheetSecret.clientNonce}).verify(hashed));
        for (qsizetype place = 0; place < hashed.size(); ++place) {
            QByteArray changed = hashed;
            changed[place] = static_cast<char>(changed[place] ^ 1);
            QVERIFY(!sheetSecret.verify(changed));
        }
    }

    void longPasswordsAreCutAndLongRequestsFolded()
    {
        const auto digestOf = [](const QByteArray& password, const QByteArray& request) {
            return CallSecret{password, sheetSecret.unitNonce, sheetSecret.clientNonce}
                .authenticate(request, 1)
                .digest;
        };
        QCOMPARE(digestOf(QByteArray(40, 'p'), "ab"), digestOf(QByteArray(32, 'p'), "ab"));
        QCOMPARE(digestOf("secret", QByteArray(64, '\0') + wireOctets(sheetRequest)),
                 wireOctets(sheetDigest));
    }

    void onlyAWholeCycleDeletes()
    {
        using enum Status;
        ReportCycle cycle;
        cycle.take(reportOf(7, Success, {1, 2})); // Joined in mid-cycle.
        QVERIFY(goneIn(cycle.take(reportOf(8, EndOfCycle, {3}))).isEmpty());

        cycle.take(reportOf(1, Success, {1}));
        QVERIFY(goneIn(cycle.take(reportOf(3, EndOfCycle, {}))).isEmpty());

        cycle.take(reportOf(1, Success, {1}));
        cycle.take(reportOf(0, Success, {3, 4}));
        cycle.take(reportOf(2, Success, {5}));
        cycle.take(reportOf(2, Success, {5}));
        QCOMPARE(goneIn(cycle.take(reportOf(3, EndOfCycle, {}))), QList<Oid::Arc>{2});
        QVERIFY(goneIn(cycle.take(reportOf(3, EndOfCycle, {}))).isEmpty());

        cycle.take(reportOf(1, Success, {1, 3}));
        for (int serial = 2; serial <= 255; ++serial)
            cycle.take(reportOf(static_cast<std::uint8_t>(serial), Success, {4}));
        QCOMPARE(goneIn(cycle.take(reportOf(2, EndOfCycle, {}))), QList<Oid::Arc>{5});
    }

    void broadcastAddressesAreKnown()
    {
        QVERIFY(isBroadcast(QHostAddress::Broadcast));
        QVERIFY(isBroadcast(QHostAddress("127.255.255.255")));
        QVERIFY(isBroadcast(QHostAddress("224.0.0.1")));
        QVERIFY(!isBroadcast(QHostAddress::LocalHost));
    }

    void whatSurvivesMutationIsReadTheSameAgain()
    {
        std::mt19937 random(62379);
        const CallRequest call{sheetRoute, sheetUnit, Privilege::Operator, 9, sheetSecret.clientNonce};
        const QByteArray hashed = wireOctets("30 02 04 44 00000001") + wireOctets(sheetDigest) +
                                  wireOctets("06 02 28 05 04 01 41 06 02 28 06 02 01 07 06 01 7F");
        int accepted = 0;
        for (int round = 0; round < 4000; ++round) {
            const auto coding = round % 2 == 0 ? LengthCoding::Standard : LengthCoding::Legacy;
            const Datagram seed = round % 4 < 2 ? Datagram(Packet{3, hashed})
                                                : Datagram(LinkAccept{sheetUnit, 5, sheetUnit, coding});
            if (const auto read =
                    decodeDatagram(mutatedOctets(encodeDatagram(seed, coding), random), coding)) {
                QVERIFY(decodeDatagram(encodeDatagram(*read, coding), coding) == read);
                ++accepted;
            }
            const QByteArray request = mutatedOctets(hashed, random);
            QVERIFY(!sheetSecret.verify(request));
            if (const auto read = ManagementMessage::decode(request); read && !read->encode().isEmpty()) {
                QVERIFY2(ManagementMessage::decode(read->encode()) == read, request.toHex());
                ++accepted;
            }
            const Message setUp = round % 2 == 0
                                      ? call.toMessage()
                                      : CallResponse{sheetRoute, 4, sheetSecret.unitNonce}.toMessage();
            const auto message = Message::decode(mutatedOctets(setUp.encode(), random));
            if (const auto read = message ? CallRequest::from(*message) : std::nullopt)
                QVERIFY(CallRequest::from(read->toMessage()) == read);
            if (const auto read = message ? CallResponse::from(*message) : std::nullopt)
                QVERIFY(CallResponse::from(read->toMessage()) == read);
        }
        QVERIFY(accepted > 1000);
    }
};

QTEST_GUILESS_MAIN(FlexilinkWireTest)
#include "FlexilinkWireTest.moc"
