#include "model/site/journal/JournalStore.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QUuid>

#include <algorithm>

namespace signalbox::site {
namespace {

/// "SBXJ", in the place that SQLite keeps for telling one program's files from another's.
constexpr qint64 journalApplicationId = 0x5342584A;

/// SQLite folds only ASCII, so each entry carries its words folded already. A decimal comma finds a point.
QString foldedForSearch(const QString& text)
{
    static const QRegularExpression decimalComma(R"((?<=\d),(?=\d))");
    return text.normalized(QString::NormalizationForm_KC).toCaseFolded().replace(decimalComma, ".");
}

} // namespace

JournalStore::JournalStore(JournalRetention retention)
    : m_retention(retention), m_connection(QUuid::createUuid().toString())
{
}

JournalStore::~JournalStore()
{
    close();
}

void JournalStore::close()
{
    if (QSqlDatabase::contains(m_connection))
        QSqlDatabase::removeDatabase(m_connection);
}

QString JournalStore::explain(const QSqlError& error) const
{
    constexpr int corrupt = 11;
    constexpr int full = 13;
    constexpr int notADatabase = 26;
    const QString file = QDir::toNativeSeparators(m_path);
    const int code = error.nativeErrorCode().toInt() & 0xFF;
    if (code == corrupt || code == notADatabase)
        return tr("The journal %1 is damaged, and has been left as it is. Move it away to start a new one.")
            .arg(file);
    if (code == full)
        return tr("There is no room for the journal %1: the disk is full, or the file has reached its limit.")
            .arg(file);
    return tr("Cannot use the journal %1: %2.").arg(file, error.databaseText());
}

Result<QSqlQuery> JournalStore::run(const QString& statement, const QVariantList& values) const
{
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    query.setForwardOnly(true);
    if (!query.prepare(statement))
        return failure(explain(query.lastError()));
    for (const QVariant& value : values)
        query.addBindValue(value);
    if (!query.exec())
        return failure(explain(query.lastError()));
    return query;
}

Result<qint64> JournalStore::number(const QString& statement) const
{
    return run(statement).map(
        [](QSqlQuery&& query) { return query.next() ? query.value(0).toLongLong() : 0; });
}

Result<void> JournalStore::open(const QString& path)
{
    close();
    m_path = path;
    if (!QSqlDatabase::isDriverAvailable("QSQLITE"))
        return failure(tr("There is no journal, because Qt's SQLite driver is not installed."));
    if (!path.isEmpty())
        QDir().mkpath(QFileInfo(path).absolutePath());
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    database.setDatabaseName(path.isEmpty() ? ":memory:" : path);
    if (!database.open())
        return failure(explain(database.lastError()));
    return prepare();
}

Result<void> JournalStore::prepare()
{
    const auto tables = number("SELECT count(*) FROM sqlite_master");
    if (!tables)
        return failure(tables.error());
    QStringList statements;
    if (*tables == 0) {
        statements = {
            "BEGIN IMMEDIATE",
            QString("PRAGMA application_id = %1").arg(journalApplicationId),
            QString("PRAGMA user_version = %1").arg(version),
            ("CREATE TABLE IF NOT EXISTS entries (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, "
             "kind INTEGER NOT NULL, unit TEXT, block TEXT, subject TEXT, old TEXT, new TEXT, role TEXT, "
             "outcome TEXT, words TEXT)"),
            "CREATE INDEX IF NOT EXISTS entries_by_time ON entries (time)",
            "COMMIT"};
    } else if (number("PRAGMA application_id") != journalApplicationId) {
        return failure(tr("%1 is another program's database, and has been left as it is.")
                           .arg(QDir::toNativeSeparators(m_path)));
    } else if (const qint64 found = number("PRAGMA user_version").value_or(0); found > version) {
        return failure(
            tr("The journal %1 has version %2 and needs a newer Signalbox. It has been left as it is.")
                .arg(QDir::toNativeSeparators(m_path), QString::number(found)));
    } else if (auto check = run("PRAGMA quick_check(1)");
               !check || !check->next() || check->value(0) != "ok") {
        return failure(explain(QSqlError({}, {}, QSqlError::StatementError, "11")));
    }
    const qint64 pageSize = std::max<qint64>(512, number("PRAGMA page_size").value_or(0));
    statements << QString("PRAGMA max_page_count = %1").arg(m_retention.octets / pageSize);
    for (const QString& statement : statements)
        if (const auto done = run(statement); !done)
            return failure(done.error());
    return {};
}

Result<void> JournalStore::append(std::span<const JournalEntry> entries, const QDateTime& now)
{
    const auto appended = run("BEGIN IMMEDIATE")
                              .and_then([&](const QSqlQuery&) { return insert(entries, now); })
                              .and_then([this] { return run("COMMIT"); });
    if (appended)
        return {};
    // SQLite may have rolled back by itself, and then refuses this.
    run("ROLLBACK");
    return failure(appended.error());
}

Result<void> JournalStore::insert(std::span<const JournalEntry> entries, const QDateTime& now)
{
    entries = entries.last(std::min(entries.size(), static_cast<std::size_t>(m_retention.entries)));
    if (const auto pruned = run(
            "DELETE FROM entries WHERE time < ? OR id <= (SELECT max(id) FROM entries) - ?",
            {now.addDays(-m_retention.days).toMSecsSinceEpoch(), m_retention.entries - std::ssize(entries)});
        !pruned)
        return failure(pruned.error());
    for (const JournalEntry& entry : entries) {
        const auto inserted =
            run("INSERT INTO entries (time, kind, unit, block, subject, old, new, role, outcome, words) "
                "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                {entry.time.toMSecsSinceEpoch(), static_cast<int>(entry.kind), entry.unit, entry.block,
                 entry.subject, entry.before, entry.after, entry.role, entry.outcome,
                 foldedForSearch(entry.texts().join('\n'))});
        if (!inserted)
            return failure(inserted.error());
    }
    return {};
}

Result<void> JournalStore::visit(const JournalQuery& query,
                                 const std::function<void(const JournalEntry&)>& visitor) const
{
    QString statement =
        "SELECT id, time, kind, unit, block, subject, old, new, role, outcome FROM entries WHERE time >= ?";
    QVariantList values{query.since.isValid() ? query.since.toMSecsSinceEpoch() : 0};
    if (query.kind) {
        statement += " AND kind = ?";
        values << static_cast<int>(*query.kind);
    }
    constexpr qsizetype mostWords = 100;
    for (const QString& word :
         foldedForSearch(query.words).simplified().split(' ', Qt::SkipEmptyParts).mid(0, mostWords)) {
        statement += " AND instr(words, ?) > 0";
        values << word;
    }
    values << query.limit;
    auto rows = run(statement + " ORDER BY time DESC, id DESC LIMIT ?", values);
    if (!rows)
        return failure(rows.error());
    const auto text = [&](int column) { return rows->value(column).toString(); };
    while (rows->next())
        visitor({rows->value(0).toLongLong(),
                 QDateTime::fromMSecsSinceEpoch(rows->value(1).toLongLong(), Qt::UTC),
                 static_cast<JournalEntry::Kind>(rows->value(2).toInt()), text(3), text(4), text(5), text(6),
                 text(7), text(8), text(9)});
    if (rows->lastError().isValid())
        return failure(explain(rows->lastError()));
    return {};
}

} // namespace signalbox::site
