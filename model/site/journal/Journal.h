#pragma once

#include "model/site/journal/JournalEntry.h"
#include "snmp/Clock.h"
#include "snmp/Result.h"

#include <QObject>

#include <functional>
#include <memory>
#include <vector>

class QThread;

namespace signalbox::site {

/// The journal, for a thread that must not wait for a disk. The work is done in order on a thread of its own,
/// and each handler runs later, on the journal's thread, unless its receiver has gone.
class Journal final : public QObject {
    Q_OBJECT

public:
    template <typename T>
    using Handler = std::function<void(const Result<T>&)>;

    /// Where this user keeps the journal of a site file, or of a list of addresses. It is not beside the site
    /// file, since that may be on a share, where SQLite's locks cannot be trusted.
    static QString pathFor(const QString& identity);

    /// It is kept in memory until open() is called.
    explicit Journal(Clock& clock, JournalRetention retention = {});
    /// Waits for what has been added to be written.
    ~Journal() override;

    /// If the file cannot be used, it stays in memory and trouble() says why.
    void open(const QString& path);
    /// Empty while it is in memory.
    QString path() const { return m_path; }
    const JournalRetention& retention() const { return m_retention; }
    /// Why entries are not reaching the file; empty if they are.
    QString trouble() const { return m_trouble; }

    void add(JournalEntry entry);
    void search(const JournalQuery& query, QObject* receiver, Handler<std::vector<JournalEntry>> done);
    /// Writes every entry that matches, whatever the query's limit, and hands back how many.
    void exportCsv(const JournalQuery& query, const QString& path, QObject* receiver, Handler<qint64> done);

signals:
    void grew();
    void troubleChanged();

private:
    struct Desk;

    void flush();
    void setTrouble(const QString& trouble);
    /// Runs `work` on the other thread, and then what that returns on this one.
    void post(std::function<std::function<void()>(Desk&)> work);

    Clock& m_clock;
    JournalRetention m_retention;
    QString m_path;
    QString m_trouble;
    bool m_isFileRefused = false;
    std::vector<JournalEntry> m_batch;
    Timer m_flush;
    std::unique_ptr<QThread> m_thread;
    /// Lives on that thread, and is deleted when it ends.
    Desk* m_desk;
};

} // namespace signalbox::site
