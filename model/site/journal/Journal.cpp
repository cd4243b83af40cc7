#include "model/site/journal/Journal.h"

#include "model/site/Csv.h"
#include "model/site/journal/JournalStore.h"
#include "model/standard/JsonFile.h"
#include "model/standard/Locale.h"

#include <QCryptographicHash>
#include <QPointer>
#include <QStandardPaths>
#include <QThread>

#include <utility>

namespace signalbox::site {
namespace {

constexpr Duration journalBatchTime{250};
constexpr Duration journalRetryTime{10000};
/// Bounds the memory that a full disk can cost.
constexpr std::ptrdiff_t mostEntriesWaiting = 20000;

Result<qint64> writeJournalCsv(const JournalStore& store, JournalQuery query, const QString& path)
{
    qint64 count = 0;
    query.limit = -1;
    const auto fill = [&](const standard::Appender& append) {
        append(
            "\xEF\xBB\xBF" +
            csv::lineOf({"time", "kind", "unit", "block", "what", "old", "new", "role", "outcome"}).toUtf8());
        return store.visit(query, [&](const JournalEntry& entry) {
            const standard::Unlocalised forFile;
            QStringList cells{entry.time.toString(Qt::ISODateWithMs)};
            for (const QString& text : entry.texts())
                cells << csv::shield(text);
            append(csv::lineOf(cells).toUtf8());
            ++count;
        });
    };
    return standard::streamToFile(path, fill).map([&] { return count; });
}

} // namespace

struct Journal::Desk : QObject {
    explicit Desk(JournalRetention retention) : store(retention) {}

    JournalStore store;
    bool isOpen = false;
    std::vector<JournalEntry> waiting;
};

QString Journal::pathFor(const QString& identity)
{
    const QByteArray name =
        QCryptographicHash::hash(identity.toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/journals/" + name +
           ".sqlite";
}

Journal::Journal(Clock& clock, JournalRetention retention)
    : m_clock(clock),
      m_retention(retention),
      m_flush(clock, [this] { flush(); }),
      m_thread(std::make_unique<QThread>()),
      m_desk(new Desk(retention))
{
    m_thread->setObjectName("journal");
    m_desk->moveToThread(m_thread.get());
    connect(m_thread.get(), &QThread::finished, m_desk, &QObject::deleteLater);
    m_thread->start();
    open({});
}

Journal::~Journal()
{
    flush();
    QMetaObject::invokeMethod(m_desk, [] { QThread::currentThread()->quit(); }, Qt::QueuedConnection);
    m_thread->wait();
}

void Journal::post(std::function<std::function<void()>(Desk&)> work)
{
    QMetaObject::invokeMethod(
        m_desk,
        [this, work = std::move(work)] {
            QMetaObject::invokeMethod(this, work(*m_desk), Qt::QueuedConnection);
        },
        Qt::QueuedConnection);
}

void Journal::setTrouble(const QString& trouble)
{
    if (std::exchange(m_trouble, trouble) != trouble)
        emit troubleChanged();
}

void Journal::open(const QString& path)
{
    post([this, path](Desk& desk) {
        const auto opened = desk.store.open(path);
        const bool inMemory = !opened && desk.store.open({});
        desk.isOpen = opened || inMemory;
        return [this, path, opened, inMemory] {
            m_path = opened ? path : QString();
            m_isFileRefused = !opened;
            setTrouble(opened ? QString()
                       : inMemory
                           ? tr("%1 New entries last only until this network is closed.").arg(opened.error())
                           : opened.error());
            emit grew();
        };
    });
}

void Journal::add(JournalEntry entry)
{
    m_batch.push_back(std::move(entry));
    if (m_batch.size() == 1)
        m_flush.start(journalBatchTime);
}

void Journal::flush()
{
    m_flush.stop();
    post([this, batch = std::exchange(m_batch, {}),
          now = m_clock.wallTime()](Desk& desk) -> std::function<void()> {
        desk.waiting.insert(desk.waiting.end(), batch.begin(), batch.end());
        if (std::ssize(desk.waiting) > mostEntriesWaiting)
            desk.waiting.erase(desk.waiting.begin(), desk.waiting.end() - mostEntriesWaiting);
        if (!desk.isOpen || desk.waiting.empty())
            return [] {};
        if (const auto written = desk.store.append(desk.waiting, now); !written)
            return [this, reason = written.error()] {
                setTrouble(tr("%1 New entries are held until they can be written.").arg(reason));
                if (!m_flush.isActive())
                    m_flush.start(journalRetryTime);
            };
        desk.waiting.clear();
        return [this] {
            if (!m_isFileRefused)
                setTrouble({});
            emit grew();
        };
    });
}

void Journal::search(const JournalQuery& query, QObject* receiver, Handler<std::vector<JournalEntry>> done)
{
    flush();
    post([query, receiver = QPointer(receiver), done = std::move(done)](Desk& desk) {
        std::vector<JournalEntry> entries;
        auto found =
            desk.store.visit(query, [&](const JournalEntry& entry) { entries.push_back(entry); }).map([&] {
                return std::move(entries);
            });
        return [receiver, done, found = std::move(found)] {
            if (receiver)
                done(found);
        };
    });
}

void Journal::exportCsv(const JournalQuery& query, const QString& path, QObject* receiver,
                        Handler<qint64> done)
{
    flush();
    post([query, path, receiver = QPointer(receiver), done = std::move(done)](Desk& desk) {
        return [receiver, done, written = writeJournalCsv(desk.store, query, path)] {
            if (receiver)
                done(written);
        };
    });
}

} // namespace signalbox::site
