#pragma once

#include "model/reference/calls/Destinations.h"
#include "model/standard/objects/NetworkFile.h"

#include <QCoreApplication>
#include <QLockFile>

#include <future>

namespace signalbox::reference {

/// What a plant keeps through a restart: a network file of its units' settings and remembered calls, in a
/// folder that no other plant is using.
class KeptState {
    Q_DECLARE_TR_FUNCTIONS(KeptState)

public:
    /// Fails where what is kept cannot be read, since starting afresh would write over it.
    static Result<std::unique_ptr<KeptState>> open(const QString& folder);

    const QString& path() const { return m_path; }
    bool isEmpty() const { return m_kept.units.empty(); }
    /// Lays what was kept over the file, and gives each new unit an identifier. Returns the names of the
    /// objects for which the file has another value.
    QStringList applyTo(standard::NetworkFile& file);
    /// Of the unit at that place in the file.
    Destinations::Feeds feedsOf(std::size_t position) const;

    /// Begins to write any change, on another thread. The units are the file's, in its order.
    void keep(const std::vector<Unit*>& units);
    /// Returns when all is written, or has failed to be.
    void keepNow(const std::vector<Unit*>& units);
    /// Why the last attempt failed; empty if it did not.
    const QString& problem() const { return m_problem; }

private:
    explicit KeptState(const QString& folder);

    QString m_path;
    QLockFile m_lock;
    /// Units that the file no longer has stay here, in case they come back.
    standard::NetworkFile m_kept;
    /// For each unit of the file: its place in m_kept, and its revision when that was brought up to date.
    std::vector<std::size_t> m_places;
    std::vector<std::optional<std::uint64_t>> m_revisions;
    bool m_isWritten = false;
    std::future<Result<void>> m_writing;
    QString m_problem;
};

} // namespace signalbox::reference
