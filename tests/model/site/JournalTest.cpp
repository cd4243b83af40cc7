#include "model/site/journal/Journal.h"

#include "model/network/alarms/AlarmMonitor.h"
#include "model/site/journal/JournalRecorder.h"
#include "model/standard/JsonFile.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/FullDisk.h"
#include "tests/support/Paths.h"
#include "tests/support/TestNetwork.h"

#include <QEventLoop>
#include <QSqlDatabase>
#include <QSqlQuery>
#include <QTemporaryDir>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using site::Journal;
using site::JournalEntry;

namespace {

/// The oldest first, each with its texts joined.
QStringList journalLines(Journal& journal, const site::JournalQuery& query = {})
{
    QStringList lines;
    QEventLoop loop;
    journal.search(query, &loop, [&](const Result<std::vector<JournalEntry>>& found) {
        for (const JournalEntry& entry : found.value_or(std::vector<JournalEntry>()))
            lines.prepend(entry.texts().join('|'));
        loop.quit();
    });
    loop.exec();
    return lines;
}

void runSql(const QString& path, const QStringList& statements)
{
    {
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "test");
        database.setDatabaseName(path);
        QVERIFY(database.open());
        for (const QString& statement : statements)
            QVERIFY2(statement.trimmed().isEmpty() || QSqlQuery(database).exec(statement),
                     qPrintable(statement));
    }
    QSqlDatabase::removeDatabase("test");
}

struct Recorded : test::TestNetwork {
    Recorded() : TestNetwork(test::networkFile("tests/data/annex-e.json"), {}, reference::AudioMode::None) {}

    QStringList lines()
    {
        clock.advance(6s);
        return journalLines(journal);
    }

    network::AlarmList alarms{clock};
    Journal journal{clock};
    site::JournalRecorder recorder{*terminal, alarms, journal};
    network::AlarmMonitor monitor{*terminal, alarms};
    network::Unit& desk = unit("Annex E.1");
    network::Unit& sink = unit("Annex E.2");
};

} // namespace

class JournalTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    test::ManualClock m_clock;

    QString path() const
    {
        return m_folder.filePath(QString(QTest::currentTestFunction()) + QTest::currentDataTag() + ".sqlite");
    }
    JournalEntry entry(const QString& unit, int daysAgo = 0) const
    {
        return {.time = m_clock.wallTime().addDays(-daysAgo), .unit = unit};
    }

private slots:
    void recordsChangesMadeHereWithRoleAndOutcome()
    {
        Recorded at;
        const std::uint64_t drag = at.terminal->changes().newGesture();
        for (const int level : {-100, -300, -600}) {
            at.terminal->changes().submit({at.desk.id(), {obj::aMixerInputLevel({3}, 1).to({level})}, drag});
            at.clock.advance(100ms);
        }
        QVERIFY(at.take({{at.sink.id(), {{5}, 2}}, {at.desk.id(), {1}}}).done);
        at.clock.advance(2s);
        QVERIFY(at.clear({at.sink.id(), {{5}, 2}}).done);
        at.terminal->access().setRole(Privilege::Operator);
        at.write(at.desk, {obj::aPortName({1}).to("Mic")});
        QCOMPARE(
            at.lines(),
            (QStringList{
                "Made here|Annex E.1|Mixer 3, input 1|Level|0.0 dB|-6.0 dB|Supervisor|Confirmed",
                "Made here|Annex E.2|Mixer 5, input 2|Take|Annex E.2 / AES in 2|Annex E.1 / Input "
                "A|Supervisor|Confirmed",
                "Made here|Annex E.2|Mixer 5, input 2|Clear|Annex E.1 / Input A|Nothing|Supervisor|Confirmed",
                "Made here|Annex E.1|Input A|Name|Input A|Mic|Operator|Refused: Needs the Supervisor "
                "role."}));
    }

    void recordsChangesFromElsewhereAndAlarms()
    {
        Recorded at;
        const auto other = at.openTerminal();
        other->changes().submit({at.desk.id(), {obj::aLimiterThreshold({4}).to({-900})}});
        at.clock.advance(3s);
        other->calls().take({{at.sink.id(), {{5}, 2}}, {at.desk.id(), {1}}});
        at.clock.advance(3s);
        QCOMPARE(
            at.lines(),
            (QStringList{"Seen elsewhere|Annex E.1|Limiter 4|Threshold|-1.0 dB|-9.0 dB||",
                         "Seen elsewhere|Annex E.2|Mixer 5, input 2|Call|Nothing|Annex E.1 / Input A||"}));
        QVERIFY(at.plant->setRunning(at.plantUnit("Annex E.1"), false));
        at.clock.advance(8s);
        at.alarms.acknowledgeAll();
        QCOMPARE(
            journalLines(at.journal, {"unit LOST"}),
            (QStringList{"Alarm|Annex E.1||Unit lost||Failure||Raised: No answer from " + at.desk.address(),
                         "Alarm|Annex E.1||Unit lost|||Supervisor|Acknowledged"}));
        QCOMPARE(journalLines(at.journal, {.kind = JournalEntry::Kind::ChangeElsewhere}).size(), 2);
    }

    void outlastsTheProgramAndSearchesTextAsText()
    {
        const QStringList units{"RÉGIE", "100%", "a_b", "'); DROP TABLE entries; --"};
        {
            Journal journal(m_clock);
            journal.open(path());
            for (const QString& unit : units)
                journal.add(entry(unit));
        }
        Journal journal(m_clock);
        journal.open(path());
        QCOMPARE(journalLines(journal).size(), 4);
        for (const char* words : {"régie", "%", "_", "'); drop"})
            QCOMPARE(journalLines(journal, {words}).size(), 1);
        QCOMPARE(journalLines(journal, {.since = m_clock.wallTime().addSecs(1)}).size(), 0);
        QCOMPARE(journal.trouble(), QString());
    }

    void readsTheSampleOfVersionOne()
    {
        runSql(path(),
               QString::fromUtf8(readFile(test::sourcePath("tests/data/journal-1.sql")).value()).split(';'));
        Journal journal(m_clock);
        journal.open(path());
        QCOMPARE(journalLines(journal, {"mixer"}),
                 QStringList{"Made here|Desk|Mixer 3, input 1|Level|0.0 dB|-6.0 dB|Operator|Confirmed"});
    }

    void keepsToItsRetention()
    {
        Journal journal(m_clock, {.days = 30, .entries = 3});
        journal.add(entry("old", 31));
        journalLines(journal);
        journal.add(entry("0", 29));
        QCOMPARE(journalLines(journal), QStringList{"Alarm|0||||||"});
        for (const char* unit : {"1", "2", "3"})
            journal.add(entry(unit));
        QCOMPARE(journalLines(journal), (QStringList{"Alarm|1||||||", "Alarm|2||||||", "Alarm|3||||||"}));
    }

    void exportsEveryMatchAndNoFormula()
    {
        Journal journal(m_clock);
        for (const char* unit : {"=1+1", "a,b"})
            journal.add(entry(unit));
        std::vector<Result<qint64>> results;
        for (const QString& file : {path(), path() + "/no/folder"})
            journal.exportCsv({.limit = 1}, file, this,
                              [&](const Result<qint64>& count) { results.push_back(count); });
        journalLines(journal);
        const QByteArray time = m_clock.wallTime().toString(Qt::ISODateWithMs).toUtf8();
        QCOMPARE(results.at(0).value(), 2);
        QCOMPARE(readFile(path()).value(), "\xEF\xBB\xBFtime,kind,unit,block,what,old,new,role,outcome\r\n" +
                                               time + ",Alarm,\"a,b\",,,,,,\r\n" + time +
                                               ",Alarm,'=1+1,,,,,,\r\n");
        QVERIFY(results.at(1).error().startsWith("Cannot write"));
    }

    void anExportToAFullDiskLeavesTheLastOneAlone()
    {
#ifdef Q_OS_UNIX
        Journal journal(m_clock);
        journal.add(entry("1"));
        QVERIFY(writeFile(path(), "earlier"));
        Result<qint64> exported;
        {
            const test::FullDisk full;
            journal.exportCsv({}, path(), this, [&](const Result<qint64>& count) { exported = count; });
            journalLines(journal);
        }
        QVERIFY(!exported);
        QCOMPARE(readFile(path()).value(), "earlier");
#else
        QSKIP("Only POSIX can limit the size of files.");
#endif
    }

    void leavesAloneAFileThatItCannotUse_data()
    {
        QTest::addColumn<QString>("statement");
        QTest::addColumn<int>("damageFrom");
        QTest::addColumn<QString>("message");
        QTest::newRow("newer") << "PRAGMA user_version = 2" << -1 << "needs a newer Signalbox";
        QTest::newRow("foreign") << "PRAGMA application_id = 7" << -1 << "another program's";
        QTest::newRow("header") << "" << 0 << "is damaged";
        QTest::newRow("page") << "" << 4096 << "is damaged";
    }
    void leavesAloneAFileThatItCannotUse()
    {
        QFETCH(QString, statement);
        QFETCH(int, damageFrom);
        QFETCH(QString, message);
        Journal(m_clock).open(path());
        runSql(path(), {statement});
        QByteArray content = readFile(path()).value();
        if (damageFrom >= 0)
            QVERIFY(writeFile(path(), content.replace(damageFrom, 200, QByteArray(200, 'x'))));
        {
            Journal journal(m_clock);
            journal.open(path());
            journal.add(entry("kept in memory"));
            QCOMPARE(journalLines(journal).size(), 1);
            QVERIFY2(journal.trouble().contains(message), qPrintable(journal.trouble()));
            QCOMPARE(journal.path(), QString());
        }
        QCOMPARE(readFile(path()).value(), content);
    }

    void saysWhenThereIsNoRoomAndKeepsWhatItHad()
    {
        Journal journal(m_clock, {.octets = 65536});
        journal.open(path());
        journal.add(entry("first"));
        journalLines(journal);
        journal.add(entry(QString(100000, 'x')));
        QCOMPARE(journalLines(journal).size(), 1);
        QVERIFY2(journal.trouble().contains("the disk is full"), qPrintable(journal.trouble()));
    }
};

QTEST_GUILESS_MAIN(JournalTest)
#include "JournalTest.moc"
