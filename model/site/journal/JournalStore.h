#pragma once

#include "model/site/journal/JournalEntry.h"
#include "snmp/Result.h"

#include <functional>
#include <span>

class QSqlError;
class QSqlQuery;

namespace signalbox::site {

/// The journal's SQLite file. It blocks, and belongs to the thread that opened it.
class JournalStore {
    Q_DECLARE_TR_FUNCTIONS(JournalStore)

public:
    static constexpr int version = 1;

    explicit JournalStore(JournalRetention retention);
    ~JournalStore();
    Q_DISABLE_COPY_MOVE(JournalStore)

    /// An empty path keeps it in memory. A file that is not a sound journal of a known
    /// version is not written to.
    Result<void> open(const QString& path);
    /// All or nothing. What the retention no longer allows at `now` goes first.
    Result<void> append(std::span<const JournalEntry> entries, const QDateTime& now);
    /// The newest first. A negative limit is none.
    Result<void> visit(const JournalQuery& query,
                       const std::function<void(const JournalEntry&)>& visitor) const;

private:
    Result<void> prepare();
    Result<QSqlQuery> run(const QString& statement, const QVariantList& values = {}) const;
    Result<qint64> number(const QString& statement) const;
    Result<void> insert(std::span<const JournalEntry> entries, const QDateTime& now);
    QString explain(const QSqlError& error) const;
    void close();

    JournalRetention m_retention;
    QString m_connection;
    QString m_path;
};

} // namespace signalbox::site
