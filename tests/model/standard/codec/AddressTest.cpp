#include "model/standard/codec/Address.h"

#include "model/standard/codec/Octets.h"
#include "snmp/Ber.h"

#include <QRandomGenerator>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;

class AddressTest : public QObject {
    Q_OBJECT

    static QString partner(const snmp::Oid& domain, const QByteArray& hex)
    {
        const auto unit = resolvePartner(domain, QByteArray::fromHex(hex));
        return unit ? unit->toString() : unit.error();
    }

private slots:
    void describesAndRebuildsEveryType_data()
    {
        QTest::addColumn<QString>("words");
        QTest::newRow("00 05 04 7F000001 08 11 3EE4") << "IPv4 127.0.0.1, UDP port 16100";
        QTest::newRow("00 05 04 0A000001 00 04 08 06 0050 0A 41")
            << "IPv4 10.0.0.1, TCP port 80, service \"A\"";
        QTest::newRow("01 08 2883E72B01010101 04 03 4D4352") << "the unit whose 1.0.62379.1.1.1.1 is \"MCR\"";
        QTest::newRow("02 02 2B06 02 02 FF38") << "the resource whose 1.3.6 is -200";
        QTest::newRow("03 06 2B0601060101 0A00000100A1")
            << "address 0A 00 00 01 00 A1 in domain 1.3.6.1.6.1.1";
        QTest::newRow("04 C0A80100 FFFFFF00") << "IPv4 subnet 192.168.1.0 with mask 255.255.255.0";
        QTest::newRow("05 0090A89900000019") << "unit 00-90-A8-99-00-00-00-19";
        QTest::newRow("06 20010DB8000000000000000000000001") << "IPv6 2001:db8::1";
        QTest::newRow("07 736E6D703A2F2F61") << "URL snmp://a";
        QTest::newRow("08 84 0001") << "port 1 of protocol 132";
        QTest::newRow("09 000002BC") << "block 700";
        QTest::newRow("0A 52C3A9 1B") << "service \"Ré\uFFFD\"";
        QTest::newRow("0B 4445534B2020") << "NetBIOS name \"DESK\"";
        QTest::newRow("0C 4F4E") << "NetBIOS group \"ON\"";
        QTest::newRow("0D 470005") << "NSAP prefix 47 00 05";
        QTest::newRow("0E 343431") << "E.164 number 441";
    }

    void describesAndRebuildsEveryType()
    {
        const QByteArray octets = QByteArray::fromHex(QTest::currentDataTag());
        const auto address = Address::decode(octets);
        if (!address)
            QFAIL(qPrintable(address.error()));
        QTEST(address->describe(), "words");
        QCOMPARE(address->encode().toHex(), octets.toHex());
    }

    void namesWhatIsWrong_data()
    {
        QTest::addColumn<QString>("reason");
        QTest::newRow("00") << "inside its locator";
        QTest::newRow("00 06 04 7F000001") << "inside its locator";
        QTest::newRow("00 05 04 7F000001") << "empty";
        QTest::newRow("00 02 00 00 09 01") << "may not itself be of type 0";
        QTest::newRow("01 02 2B86 0500") << "object identifier";
        QTest::newRow("01 02 2B06 04 05 41") << "BER value";
        QTest::newRow("01 02 2B06 05 00 00") << "BER value";
        QTest::newRow("04 7F0000") << "4 or 8 octets, not 3";
        QTest::newRow("05 00") << "8 octets, not 1";
        QTest::newRow("09 0000000001") << "1 to 4 octets, not 5";
        QTest::newRow("0F 00") << "type 15 is reserved";
    }

    void namesWhatIsWrong()
    {
        QFETCH(QString, reason);
        const auto address = Address::decode(QByteArray::fromHex(QTest::currentDataTag()));
        QVERIFY(!address);
        QVERIFY2(address.error().contains(reason), qPrintable(address.error()));
    }

    void resolvesPartnersInEveryDomain()
    {
        const snmp::Oid own{1, 0, 62379, 5, 2, 2};
        QCOMPARE(partner(own, "00 05 04 7F000001 08 11 3EE4"), "127.0.0.1:16100");
        QCOMPARE(partner(own, "00 05 04 7F000001 08 06 0050"), "127.0.0.1");
        QCOMPARE(partner(own, "05 0090A89900000019"), "00-90-A8-99-00-00-00-19");
        QCOMPARE(partner(own, "07" + QByteArray("snmp://desk.example:1161/").toHex()), "desk.example:1161");
        QCOMPARE(partner(own, "07" + QByteArray("desk.example").toHex()), "desk.example");
        QCOMPARE(partner(own, "03 06 2B0601060101 0A00000100A1"), "10.0.0.1:161");
        QCOMPARE(partner({1, 3, 6, 1, 6, 1, 1}, "0A000001 00A1"), "10.0.0.1:161");
        QCOMPARE(partner({1, 3, 6, 1, 2, 1, 100, 1, 1}, "0A000001 0000"), "10.0.0.1");
        QCOMPARE(partner({1, 3, 6, 1, 2, 1, 100, 1, 2}, "00000000000000000000000000000001 3EE4"),
                 "[::1]:16100");
        QVERIFY(partner(own, "09 01").contains("neither a host nor an EUI-64"));
        QVERIFY(partner({1, 3, 6, 1, 6, 1, 1}, "0A000001").contains("6 octets, not 4"));
        QVERIFY(partner({1, 2, 3}, "00").contains("cannot be followed"));
    }

    void sourceAddressesAreAUnitThenABlock()
    {
        const SourceAddress source{{.eui64 = Eui64::parse("00-90-a8-99-00-00-00-19")}, {14}};
        QCOMPARE(spacedHex(source.encode()), "00 09 05 00 90 A8 99 00 00 00 19 09 00 00 00 0E");
        QVERIFY(SourceAddress::decode(QByteArray::fromHex("00 09 05 0090A89900000019 09 0E")) == source);

        const SourceAddress byIp{{.host = "127.0.0.1", .port = 16100}, {3}};
        QCOMPARE(byIp.encode(), QByteArray::fromHex("00 05 04 7F000001 00 04 08 11 3EE4 09 00000003"));
        const SourceAddress byName{{.host = "desk.example", .port = 1161}, {3}};
        QVERIFY(SourceAddress::decode(byName.encode()) == byName);
        QVERIFY(!SourceAddress::decode(QByteArray::fromHex("05 0090A89900000019")));
    }

    void aLocatorTooLongToCountIsNotBuilt()
    {
        QVERIFY(
            Address({{NamedAddress{AddressType::Url, QByteArray(255, 'a')}, BlockId{1}}}).encode().isEmpty());
    }

    void whateverDecodesSurvivesARoundTrip()
    {
        QRandomGenerator random(5);
        int decoded = 0;
        for (int round = 0; round < 20000; ++round) {
            QByteArray octets(random.bounded(12), '\0');
            for (char& octet : octets)
                octet = static_cast<char>(random.bounded(random.bounded(4) == 0 ? 256 : 10));
            if (const auto address = Address::decode(octets)) {
                ++decoded;
                QVERIFY2(Address::decode(address->encode()) == address, octets.toHex());
            }
        }
        QVERIFY(decoded > 1000);
    }

    void berValuesMatchX690()
    {
        using snmp::Value;
        const std::vector<std::pair<Value, QByteArray>> examples{
            {Value(std::int64_t{-129}), "0202ff7f"},
            {Value(0xFFFFFFFF, Value::Type::Gauge32), "420500ffffffff"},
            {Value(0x100000000, Value::Type::Counter64), "46050100000000"},
            {Value(snmp::Oid{2, 999, 3}), "0603883703"},
            {Value(QByteArray(200, 'a')), "0481c8" + QByteArray("61").repeated(200)},
            {Value(), "0500"}};
        for (const auto& [value, hex] : examples) {
            QCOMPARE(snmp::ber::encode(value).toHex(), hex);
            const QByteArray octets = QByteArray::fromHex(hex + "aa");
            QByteArrayView rest = octets;
            QVERIFY(snmp::ber::take(rest) == value);
            QCOMPARE(rest.size(), 1);
            for (qsizetype size = 0; size < octets.size() - 1; ++size) {
                QByteArrayView cut = QByteArrayView(octets).first(size);
                QVERIFY(!snmp::ber::take(cut));
            }
        }
    }

    void readsHexAsPeoplePasteIt()
    {
        QCOMPARE(parseHex(" 0x0005 04:7f\n00-01 ").value().toHex(), "0005047f0001");
        QVERIFY(parseHex("0 5").error().contains("odd"));
        QVERIFY(parseHex("0g").error().contains("\"g\""));
        QVERIFY(!parseHex(" "));
    }
};

QTEST_GUILESS_MAIN(AddressTest)
#include "AddressTest.moc"
