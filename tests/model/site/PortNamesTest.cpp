#include "model/site/names/PortNames.h"

#include "model/site/Csv.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/TestNetwork.h"

#include <QRandomGenerator>
#include <QStringEncoder>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using site::PortNames;

class PortNamesTest : public QObject {
    Q_OBJECT

    test::TestNetwork m_network{
        test::networkFile("tests/data/annex-e.json"), {.subscribe = false}, reference::AudioMode::None};

    /// Each change as "block=name" and each problem as its sentence, or why the file was refused.
    QStringList imported(const QByteArray& content) const
    {
        const auto import = PortNames::fromCsv(content, *m_network.terminal);
        if (!import)
            return {import.error()};
        QStringList rows;
        for (const site::NameRow& row : import->rows)
            if (row.isChange() || !row.problem.isEmpty())
                rows << (row.isChange() ? QString::number(row.port.block.value) + '=' + row.after
                                        : row.problem);
        return rows;
    }

private slots:
    void readsWhatSpreadsheetsSave_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QString tabs = "unit\tblock\tname\r\nAnnex E.1\t1\tRégie – “A”\r\n";
        QTest::newRow("plain") << QByteArray("unit,block,name\nAnnex E.1,1,Régie – “A”");
        QTest::newRow("mark") << QByteArray("\xEF\xBB\xBF\"unit\",block,name\r\nAnnex E.1,1,Régie – “A”\r\n");
        QTest::newRow("semicolons") << QByteArray("sep=;\nunit;block;name\rAnnex E.1;1,00;Régie – “A”\r;;\r");
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(tabs));
        QTest::newRow("UTF-16, no mark") << QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(tabs));
        QTest::newRow("Windows-1252") << QByteArray("unit,block,name\nAnnex E.1,1,R\xE9gie \x96 \x93"
                                                    "A\x94\n");
        QTest::newRow("title, order, case")
            << QByteArray("Names, May\n\n Name ,Notes,BLOCK,Unit\n\"Régie – “A”\",\"a,\nb\",1.0,annex e.1\n");
        QTest::newRow("split accent") << QByteArray("unit,block,name\nAnnex E.1,1,Re\xCC\x81gie – “A”");
        QTest::newRow("exponent") << QByteArray("unit,block,name\nAnnex E.1,1.00E+00,Régie – “A”");
        QTest::newRow("three places") << QByteArray("unit,block,name\nAnnex E.1,1.000,Régie – “A”");
        QTest::newRow("address") << "unit,block,name\n" + m_network.unit("Annex E.1").address().toUtf8() +
                                        ",'01,Régie – “A”";
    }
    void readsWhatSpreadsheetsSave()
    {
        QFETCH(QByteArray, content);
        QCOMPARE(imported(content), QStringList{"1=Régie – “A”"});
    }

    void namesEachRowThatCannotBeUsed()
    {
        QCOMPARE(imported("unit,block,name\nNobody,1,A\nAnnex E.1,3,B\nAnnex E.1,1.5,C\nAnnex E.1,1\nAnnex "
                          "E.1,1,Mic, left\n"
                          "Annex E.1,2,#NAME?\nAnnex E.1,5,\"a\nb\"\nAnnex E.2,1,X\nAnnex E.2,1,Y\nAnnex "
                          "E.2,9,Uplink\n"),
                 (QStringList{
                     "No unit here has the name or address \"Nobody\".",
                     "Annex E.1 has no port 3 that takes a name.", "The block \"1.5\" is not a whole number.",
                     "The row has too few cells.",
                     "The row has more cells than the header: put a name that holds the separator in quotes.",
                     QString("A spreadsheet has taken this name for a formula, and saved #NAME?. Type an "
                             "apostrophe before it."),
                     "A name cannot hold a line break or another control character.",
                     "Line 11 gives the same port another name.", "Line 10 gives the same port another name.",
                     "9=Uplink"}));
        QCOMPARE(imported("unit,block,name\nAnnex E.1,1,Été\nAnnex E.1,2,\xE9x"),
                 QStringList{
                     "Line 3 is not UTF-8, though the rest seems to be. Save the file again as CSV UTF-8."});
        QCOMPARE(imported(""), QStringList{"The file is empty."});
        QCOMPARE(imported("PK\x03\x04"), QStringList{"This is a workbook. Save it as CSV."});
        QCOMPARE(imported("unit,name\n"), QStringList{"No row has the headings unit, block, name."});
        QCOMPARE(imported("unit,block,name\nAnnex E.1,1,\"Mic\n"),
                 QStringList{"Line 2 opens a quotation that is never closed."});
    }

    void aNameAtTheLimitIsRefusedWithItsCountAndNeverCut()
    {
        const network::Unit& unit = m_network.unit("Annex E.1");
        const QString tooLong = QString(254, 'a') + "é";
        const QString refusal = "Name can hold 255 octets, and this needs 256.";
        QCOMPARE(imported("unit,block,name\nAnnex E.1,1," + tooLong.toUtf8()), QStringList{refusal});
        int started = 0;
        const QObject receiver;
        connect(&m_network.terminal->changes(), &network::Changes::started, &receiver, [&] { ++started; });
        QCOMPARE(m_network.write(unit, {obj::aPortName({2}).to(tooLong)}).reason, refusal);
        QCOMPARE(started, 0);
        QVERIFY(m_network.write(unit, {obj::aPortName({2}).to(tooLong.mid(1))}).isConfirmed());
        QCOMPARE(unit.portName({2}), tooLong.mid(1));
    }

    void namesStayTextAndComeBackUnchanged_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("cell");
        for (const char* name : {"=1+1", "+48V mic", "-10 dB pad", "@home", "007", "1/2", "1-2", "1E5",
                                 "12:30", "TRUE", "Mar 1", "'=1"})
            QTest::newRow(name) << name << '\'' + QString(name);
        for (const char* name : {"<b>x</b>", "Mic 1", "'Tis", "Marina", "Decoder 1", "2 track", "Régie"})
            QTest::newRow(name) << name << name;
        QTest::newRow("separators") << R"(a;=1,"b")" << R"("a;=1,""b""")";
    }
    void namesStayTextAndComeBackUnchanged()
    {
        QFETCH(QString, name);
        QFETCH(QString, cell);
        const network::Unit& unit = m_network.unit("Annex E.2");
        QVERIFY(m_network.write(unit, {obj::aPortName({3}).to(name)}).isConfirmed());
        const QByteArray saved = PortNames::toCsv(*m_network.terminal);
        QVERIFY2(saved.contains("\r\nAnnex E.2,3," + cell.toUtf8() + "\r\n"), saved);
        QCOMPARE(imported(saved), QStringList());
        QVERIFY(m_network.write(unit, {obj::aPortName({3}).to("Other")}).isConfirmed());
        QCOMPARE(imported(saved), QStringList{"3=" + name});
    }

    void anyTextSurvivesTheRoundTrip()
    {
        QRandomGenerator random(62379);
        const QStringList pieces{"'", "=", "+",    "-",   "1", ".", ",", ";",        "\"",
                                 " ", "e", "true", "mar", "é", "#", ":", "127.0.0.1"};
        for (int round = 0; round < 3000; ++round) {
            QString text;
            for (int count = random.bounded(6); count > 0; --count)
                text += pieces[random.bounded(static_cast<int>(pieces.size()))];
            text = text.trimmed();
            const auto table = site::csv::read(
                site::csv::encode("a,b\r\n" + site::csv::lineOf({"x", site::csv::shield(text)})), {"a", "b"});
            QVERIFY(table);
            QCOMPARE(site::csv::unshield(table->rows.at(0).cells.at(1)), text);
        }
    }

    void unitsThatShareANameGoByAddress()
    {
        const network::Unit& unit = m_network.unit("Annex E.2");
        QVERIFY(m_network.write(unit, {obj::unitName().to("Annex E.1")}).isConfirmed());
        QCOMPARE(imported("unit,block,name\nAnnex E.1,1,A"),
                 QStringList{"Several units are called \"Annex E.1\": give the address instead."});
        QVERIFY(
            PortNames::toCsv(*m_network.terminal).contains('\n' + unit.address().toUtf8() + ",1,AES in 1\r"));
    }
};

QTEST_GUILESS_MAIN(PortNamesTest)
#include "PortNamesTest.moc"
