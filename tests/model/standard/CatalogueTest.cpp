#include "model/standard/objects/Catalogue.h"

#include "model/standard/JsonFile.h"
#include "model/standard/objects/NetworkFile.h"
#include "model/standard/objects/Validation.h"
#include "model/standard/objects/ValueText.h"
#include "tests/support/Paths.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringEncoder>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using snmp::Oid;
using snmp::Value;

class CatalogueTest : public QObject {
    Q_OBJECT

private slots:
    void objectsLieWhereTheStandardsPutThem_data()
    {
        QTest::addColumn<QString>("published");
        QTest::addColumn<QString>("draft");
        const auto both = [](const char* name, const char* arcs) { QTest::newRow(name) << arcs << arcs; };
        both("unitIdentifier.0", "1.1.1.16.0");
        both("connTxBlockOutput.3.2", "1.1.2.2.1.4.3.2");
        both("aPortFormat.2", "2.1.1.1.1.3.2");
        both("aes3ValidityError.1.2", "2.1.1.2.1.5.1.2");
        both("aPhantomLevel.1", "2.1.1.3.1.3.1");
        both("aLockedTime.1", "2.1.1.4.1.2.1");
        both("aCrosspointPathNewPhase.6.1.2", "2.1.3.2.1.7.6.1.2");
        both("acpRepeat.7", "2.1.4.1.1.15.7");
        both("aLimiterThreshold.4", "2.1.5.1.1.2.4");
        both("aConverterError.4", "2.1.6.1.1.6.4");
        both("alaStatus.8", "2.1.7.1.1.8.8");
        both("afmFormat.1", "2.4.1.1.2.1");
        QTest::newRow("nPortPartnerAddr.9") << "5.1.1.1.1.1.7.9" << "5.1.1.2.1.1.7.9";
        QTest::newRow("usState.2.7.7.9") << "5.1.1.2.1.1.7.2.7.7.9" << "5.1.1.3.1.1.7.2.7.7.9";
        QTest::newRow("unitNextCallId.0") << "5.1.1.3.2.0" << "5.1.1.4.1.0";
        QTest::newRow("udDestBlockId.1.5") << "5.1.1.3.3.1.21.1.5" << "5.1.1.4.2.1.21.1.5";
    }
    void objectsLieWhereTheStandardsPutThem()
    {
        QFETCH(QString, published);
        QFETCH(QString, draft);
        const ObjectKey key = parseKey(QString(QTest::currentDataTag())).value();
        for (const auto& [layout, arcs] :
             {std::pair(Layout::Published, published), std::pair(Layout::Draft, draft)}) {
            const Oid oid = standardRoot() + Oid::parse(arcs).value();
            QCOMPARE(oidOf(key, layout), oid);
            QCOMPARE(keyOf(oid, layout), key);
        }
        QCOMPARE(oidOf(key, Layout::None).has_value(), published == draft);
    }

    void everyObjectHasItsOwnNameRankAndColumn()
    {
        int lastRank = 0;
        for (const ObjectDef* def : catalogue()) {
            QCOMPARE(findObject(QString(def->name)), def);
            QVERIFY2(std::exchange(lastRank, def->rank()) < def->rank(), def->name);
            for (const Layout layout : {Layout::Published, Layout::Draft}) {
                if (const auto column = columnOid(*def, layout))
                    QCOMPARE(columnOf(*column + 1U, layout), def);
            }
        }
    }

    void variationsGiveTheUsualKey()
    {
        const auto nameOfOid = [](const char16_t* oid) {
            return keyOf(Oid::parse(oid).value(), Layout::None).toString();
        };
        QCOMPARE(nameOfOid(u"1.0.62379.1.1.1.1"), "unitName.0");
        QCOMPARE(nameOfOid(u"1.0.62379.2.4.2.1.1.2.3"), "afmFormat.3");
        QCOMPARE(nameOfOid(u"1.0.62379.1.1.2.3.1.4.3.1.1.0.62379.2.2.1.2.2.2"),
                 "mEnabled.3.1.9.1.0.62379.2.2.1.2.2.2");
        QCOMPARE(nameOfOid(u"1.0.62379.2.1.2.2.1.3.3"), "1.0.62379.2.1.2.2.1.3.3");
        for (const char16_t* text :
             {u"1.0.62379.1.1.1.1", u"1.0.62379.1.1.1.1.0", u"1.0.62379.2.4.2.1.1.2.3",
              u"1.0.62379.2.4.1.1.2.3", u"1.0.62379.1.1.2.3.1.4.3.1.1.0.62379.2.2.1.2.2.2", u"1.0.62379.9"}) {
            const Oid oid = Oid::parse(text).value();
            const ObjectKey key = keyOf(oid, Layout::None);
            QCOMPARE(isUsualOid(oid, key, Layout::None), oidOf(key, Layout::None) == oid);
        }
    }

    void onlyRowsOfTheRightShapeShowALayout()
    {
        QCOMPARE(layoutShownBy(networkRoot() + Oid{1, 1, 1, 3, 9}), Layout::Published);
        QCOMPARE(layoutShownBy(networkRoot() + Oid{2, 1, 1, 3, 9}), Layout::Draft);
        QCOMPARE(layoutShownBy(networkRoot() + Oid{2, 1, 1, 3, 1, 7, 9}), Layout::None);
        QCOMPARE(layoutShownBy(networkRoot() + Oid{3, 1, 1, 7, 1, 7, 9}), Layout::None);
    }

    void valuesAsPeopleTypeThem_data()
    {
        QTest::addColumn<QString>("object");
        QTest::addColumn<QStringList>("spellings");
        QTest::addColumn<int>("wire");
        QTest::newRow("level") << "aMixerInputLevel" << QStringList{"-6.5dB", " -6,5 ", "\u22126.50 DB"}
                               << -650;
        QTest::newRow("off") << "aMixerInputLevel" << QStringList{"off", "-inf", "-200", "-\u221E dB"}
                             << -20000;
        QTest::newRow("phase") << "aCrosspointPathPhase" << QStringList{"-90deg", "-90\u00B0"} << -9000;
        QTest::newRow("delay") << "aMixerInputDelay"
                               << QStringList{"1500us", "1500", "1.5 ms", "1500 \u00B5s"} << 1500;
        QTest::newRow("volts") << "aPhantomLevel" << QStringList{"48000mV", "48 V"} << 48000;
        QTest::newRow("truth") << "alaEnabled" << QStringList{"false", "No", "off", "2"} << 2;
        QTest::newRow("enumeration") << "acpActivation" << QStringList{"stopAtEnd", "stop at end"} << 3;
        QTest::newRow("named number") << "aConverterQuality" << QStringList{"high", "96"} << 96;
    }
    void valuesAsPeopleTypeThem()
    {
        QFETCH(QString, object);
        QFETCH(QStringList, spellings);
        QFETCH(int, wire);
        const ObjectDef& def = *findObject(object);
        QCOMPARE(typedValue(&def, Value(wire)), spellings.first());
        for (const QString& spelling : spellings << displayValue(&def, Value(wire)))
            QVERIFY2(parseValue(def, spelling) == Value(wire), qPrintable(spelling));
    }

    void badValuesAreRefusedWithTheCause()
    {
        const auto reason = [](const ObjectDef& def, const QString& text) {
            const auto value = parseValue(def, text);
            return value ? QString() : value.error();
        };
        QCOMPARE(reason(obj::aMixerInputLevel, ""), "\"\" is not a level, such as -6dB or off.");
        QVERIFY(reason(obj::aMixerInputLevel, "-600").contains("-200 dB to +200 dB"));
        QVERIFY(reason(obj::aMixerInputLevel, "nan").contains("not a level"));
        QVERIFY(reason(obj::aMixerFadeDuration, "1,000").contains("not a whole number"));
        QVERIFY(reason(obj::acpActivation, "pause").endsWith("play, stop, stopAtEnd."));
        QCOMPARE(reason(obj::aPortName, QString(254, 'x') + QChar(0xE9)),
                 "Name can hold 255 octets, and this needs 256.");
        QCOMPARE(checkPrivilege(obj::aPortName, Privilege::Operator)->reason, "Needs the Supervisor role.");
        QVERIFY(!checkPrivilege(obj::aPortName, std::nullopt) &&
                checkPrivilege(obj::aPortFormat, std::nullopt));
    }

    void storedValuesAreNeverGuessed()
    {
        ObjectStore store;
        store.set({obj::aPortName(BlockId{1}), Value(QByteArray::fromHex("52e96769652020 00ff"))});
        store.set({obj::aMixerInputLevel(BlockId{3}, 1), Value(QByteArray("0"))});
        store.set({obj::alaEnabled(BlockId{4}), Value(0)});
        QCOMPARE(store.get(obj::aPortName(BlockId{1})), QString::fromUtf16(u"R\u00E9gie"));
        QVERIFY(!store.get(obj::aMixerInputLevel(BlockId{3}, 1)));
        QVERIFY(!store.get(obj::alaEnabled(BlockId{4})));
    }

    void timesFollowRfc2579()
    {
        // The RFC's own example: 26 May 1992, 13:30:15, four hours behind UTC.
        const QDateTime time(QDate(1992, 5, 26), QTime(17, 30, 15), Qt::UTC);
        QCOMPARE(decodeDateTime(QByteArray::fromHex("07c8051a0d1e0f002d0400")), time);
        QCOMPARE(encodeDateTime(time).toHex(), "07c8051a111e0f002b0000");
        QVERIFY(!decodeDateTime(QByteArray::fromHex("07c80d1a0d1e0f00")));
    }

    void aVersion1NetworkFileComesBackWhole()
    {
        const QByteArray content = readFile(test::sourcePath("tests/data/annex-e.json")).value();
        const NetworkFile file = NetworkFile::parse(content).value();
        QCOMPARE(file.units.at(0).objects.get(obj::aMixerInputLevel(BlockId{3}, 2)), Level::off());
        const QJsonObject before = QJsonDocument::fromJson(content).object();
        const QJsonObject after = QJsonDocument::fromJson(file.toJson()).object();
        QCOMPARE(after["links"], before["links"]);
        for (int unit = 0; unit < 3; ++unit) {
            for (const QString key : {"address", "layout", "objects", "signals"})
                QCOMPARE(after["units"][unit][key], before["units"][unit][key]);
        }
        const QByteArray utf16 =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(content));
        QCOMPARE(NetworkFile::parse(utf16).value().toJson(), file.toJson());
    }

    void aNetworkFileIsWrittenAsQtWouldWriteIt()
    {
        NetworkFile file = NetworkFile::load(test::sourcePath("tests/data/annex-e.json")).value();
        NetworkFile::Unit& unit = file.units.front();
        unit.objects.set(obj::unitName().to("\"Zürich\" \\ \t\n\x01\x7f \U0001F399"));
        for (const std::uint32_t block : {2U, 10U, 100U, 9U})
            unit.objects.set(obj::aPortName(BlockId{block}).to(QString::number(block)));
        unit.objects.set({nullptr, Oid{1, 0, 62379, 9, 4294967295}},
                         Value(std::int64_t{1} << 60, Value::Type::Counter64));
        unit.objects.set({nullptr, Oid{1, 0, 62379, 10}}, Value(QByteArray()));
        unit.problems << "One\ntwo";
        unit.extras = {{"a \"key\"", QJsonArray{1.5, QJsonObject{{"x", QJsonArray()}}}}, {"zone", true}};
        file.units.push_back({"empty"});

        const QByteArray text = file.toJson();
        const QJsonDocument document = QJsonDocument::fromJson(text);
        QCOMPARE(text, document.toJson());
        QCOMPARE(document["units"][0]["objects"].toObject().size(), file.units.front().objects.size());
        QCOMPARE(NetworkFile::parse(text)->units.front().objects, file.units.front().objects);
    }

    void aBrokenNetworkFileNamesItsFault_data()
    {
        QTest::addColumn<QString>("good");
        QTest::addColumn<QString>("bad");
        QTest::addColumn<QString>("reason");
        QTest::newRow("syntax") << "1,\n" << "1\n" << "Line 4 is not valid JSON";
        QTest::newRow("format") << "signalbox-network" << "other" << "another kind of file";
        QTest::newRow("newer") << "\"version\": 1" << "\"version\": 2" << "needs a newer Signalbox";
        QTest::newRow("name") << "unitName.0" << "unitNam.0"
                              << "Unit 1: There is no object called \"unitNam\".";
        QTest::newRow("type") << "InputLevel.3.1\": 0" << "InputLevel.3.1\": -6.5"
                              << "aMixerInputLevel.3.1: A whole number";
        QTest::newRow("layout") << "\"published\"" << "\"none\"" << "does not exist in the layout";
        QTest::newRow("link") << "\"to\": \"127" << "\"to\": \"128" << "Link 1: No unit has the address";
    }
    void aBrokenNetworkFileNamesItsFault()
    {
        QFETCH(QString, good);
        QFETCH(QString, bad);
        QFETCH(QString, reason);
        QString content = readFile(test::sourcePath("tests/data/annex-e.json")).value();
        const auto file = NetworkFile::parse(content.replace(good, bad).toUtf8());
        QVERIFY(!file);
        QVERIFY2(file.error().contains(reason), qPrintable(file.error()));
    }
};

QTEST_GUILESS_MAIN(CatalogueTest)
#include "CatalogueTest.moc"
