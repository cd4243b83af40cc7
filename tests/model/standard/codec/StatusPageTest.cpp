#include "model/standard/codec/StatusPage.h"

#include "model/standard/codec/StatusBinding.h"

#include <QTest>

#include <algorithm>

using namespace signalbox;
using namespace signalbox::standard;

class StatusPageTest : public QObject {
    Q_OBJECT

    struct Example {
        StatusPage page;
        PageGroup group;
        QByteArray hex;
        /// The shorter lengths at which the page is still whole, having fewer entries.
        std::vector<qsizetype> wholeAt;
    };

    /// Worked out from Tables 12 to 19.
    static std::vector<Example> examples()
    {
        using enum PageGroup;
        const QByteArray zeros = QByteArray("00").repeated(23);
        return {
            {PortPage{{2}, 7, {{-1800}, Level::off(), {1}}},
             Ports,
             "0001 0002 00000007 F8F8 B1E0 0001",
             {8, 10, 12}},
            {Aes3Page{{700}, {{{0x85}, {0x11}, true}, {{0x01}, {0x22}, false}}},
             Ports,
             "0002 02BC 85" + zeros + "11" + zeros + "01 01" + zeros + "22" + zeros + "02",
             {4, 53}},
            {MixerPage{{3}, {{1, 1000, {-600}}, {2, 0, Level::off()}}},
             Blocks,
             "0001 0003 00000001 000003E8 FDA8 00000002 00000000 B1E0",
             {4, 14}},
            {CrosspointPage{{4}, {{1, 240, {-18000}, {-300}}}}, Blocks, "0002 0004 0001 00F0 B9B0 FED4", {4}},
            {ClipPlayerPage{{5}, ClipActivation::StopAtEnd, 2, 9, {-100}, {200}}, Blocks,
             "0003 0005 03 00000002 00000009 FF9C 00C8"},
            {LimiterPage{{6}, {-900}, 5, {300}, 500, RecoveryMode::Slow}, Blocks,
             "0004 0006 FC7C 00000005 012C 000001F4 02"},
            {ConverterPage{{7}, true, false, true, 258}, Blocks, "0005 0007 05 00000102"},
            {LevelAlarmPage{{65535}, true, AlarmStatus::Warning, 14, {-5000}, 10, 30}, Alarms,
             "0001 FFFF 01 02 0000000E EC78 0000000A 0000001E"},
        };
    }

    static QString refusal(PageGroup group, const char* hex)
    {
        const auto page = decodePage(group, QByteArray::fromHex(hex));
        return page ? QString() : page.error();
    }

private slots:
    void everyPageMatchesItsTable()
    {
        for (const Example& example : examples()) {
            const QByteArray octets = QByteArray::fromHex(example.hex);
            QCOMPARE(encodePage(example.page).toHex(), octets.toHex());
            QCOMPARE(groupOf(example.page), example.group);
            QVERIFY2(decodePage(example.group, octets) == example.page, example.hex);
        }
    }

    void everyCutInsideAHeaderOrAnEntryIsRejected()
    {
        for (const Example& example : examples()) {
            const QByteArray octets = QByteArray::fromHex(example.hex);
            for (qsizetype size = 0; size < octets.size(); ++size) {
                const auto page = decodePage(example.group, octets.first(size));
                QCOMPARE(page.has_value(), std::ranges::count(example.wholeAt, size) == 1);
                QVERIFY(page || page.error().contains("cut short"));
            }
            QVERIFY(!decodePage(example.group, octets + '\0'));
        }
    }

    void valuesOutsideTheirTypeAreRejected()
    {
        QCOMPARE(refusal(PageGroup::Ports, "0001 0002 00000007 8000"),
                 "The value at octet 9 of the page is -32768, outside -20000 to 20000.");
        QVERIFY(refusal(PageGroup::Blocks, "0002 0004 0000 0001 0000 0000").contains("outside 1 to 240"));
        QVERIFY(refusal(PageGroup::Blocks, "0004 0006 FC7C 00000005 012C 000001F4 04").contains("octet 17"));
        QVERIFY(refusal(PageGroup::Alarms, "0001 0001 00 01 00000000 0000 00000000 00000000")
                    .contains("octet 5"));
        QVERIFY(refusal(PageGroup::Alarms, "0002 0001").contains("no page 2"));
        QVERIFY(refusal(PageGroup::Ports, "0001 0000 00000001").contains("block 0"));
        QCOMPARE(refusal(PageGroup::Blocks, "0005 0007 FD 00000102"), ""); // Reserved bits are ignored.
    }

    void mixerPagesSplitBetweenEntries()
    {
        const auto parts = encodePageInParts(examples()[2].page, 23);
        QCOMPARE(parts.size(), 2U);
        QCOMPARE(parts[1], QByteArray::fromHex("0001 0003 00000002 00000000 B1E0"));
        QCOMPARE(encodePageInParts(examples()[2].page, 24).size(), 1U);
        QCOMPARE(encodePageInParts(examples()[0].page, 9).size(), 1U);
    }

    void aLargeCrosspointSurvivesTheBinding()
    {
        CrosspointPage whole{{65535}};
        for (int path = 0; path < 64 * 64; ++path)
            whole.paths.push_back({path / 64 + 1, path % 64 + 1, {}, {-path}});

        CrosspointPage joined{whole.block};
        for (const snmp::Bindings& message : status::packPages(std::vector<StatusPage>{whole}, 6)) {
            QCOMPARE(message.size(), 1U);
            QCOMPARE(message[0].oid.toString(), "1.3.6.1.4.1.8072.9999.9999.62379.2.2.65535");
            QVERIFY(message[0].value.octets()->size() < 1300);
            const auto part =
                std::get<CrosspointPage>(status::unpackPage(PageGroup::Blocks, message[0]).value());
            joined.paths.insert(joined.paths.end(), part.paths.begin(), part.paths.end());
        }
        QVERIFY(joined == whole);
    }

    void aPageUnderAnotherBlocksOidIsRejected()
    {
        const snmp::Value page(encodePage(examples()[0].page));
        QVERIFY(status::unpackPage(PageGroup::Ports, {status::pageOid(1, {2}), page}));
        QVERIFY(!status::unpackPage(PageGroup::Ports, {status::pageOid(1, {3}), page}));
        QVERIFY(!status::unpackPage(PageGroup::Ports, {status::pageOid(1, {2}), snmp::Value()}));
    }

    void subscriptionsAndGroupsHaveTheirOids()
    {
        const status::Subscription subscription{PageGroup::Alarms, 40000};
        QCOMPARE(subscription.toOid().toString(), "1.3.6.1.4.1.8072.9999.9999.62379.1.3.40000");
        QVERIFY(status::Subscription::fromOid(subscription.toOid()) == subscription);
        for (const snmp::Oid& index : {snmp::Oid{4, 1}, {0, 1}, {1, 0}, {1, 65536}, {1}, {1, 1, 1}})
            QVERIFY(!status::Subscription::fromOid(status::Subscription::root() + index));
        QVERIFY(pageGroupFromOid({1, 0, 62379, 2, 3, 2}) == PageGroup::Blocks);
        QVERIFY(!pageGroupFromOid({1, 0, 62379, 2, 3, 4}));
    }
};

QTEST_GUILESS_MAIN(StatusPageTest)
#include "StatusPageTest.moc"
