#pragma once

#include "model/site/SiteFile.h"

#include <variant>

/// Site files on disk, and the working copies from which they are recovered.
/// Everything here waits for the disk.
namespace signalbox::site {

/// A site as it was found.
struct StoredSite {
    /// What to carry on with: the file, or its working copy where that has gone further.
    SiteFile site;
    QString path;      ///< Absolute; empty for a site that has never been saved.
    QByteArray digest; ///< Of the file's content.
    /// The file's own content, where `site` has edits that it lacks.
    std::optional<SiteFile> saved;
    QString workingCopy; ///< Where that is; empty until there is one.
    QString notice;      ///< What a person should hear about the recovery.
};

/// The folder for working copies, among the application's data.
QString workingFolder();
/// For tests, and only while the disk's thread is idle.
void setWorkingFolder(const QString& folder);
QString workingCopyOf(const QString& sitePath);
/// As keychain entries and working copies name it, however it was typed.
QString canonicalSitePath(const QString& path);

/// Reads a site file or a network file, whichever it is. It changes neither.
Result<std::variant<StoredSite, standard::NetworkFile>> openSiteOrNetwork(const QString& path);

/// Replaces the file in one step, or leaves it alone, and returns the new digest. With `expected`, a file
/// that has been changed since it had that digest is left alone too.
Result<QByteArray> saveSite(const SiteFile& site, const QString& path,
                            const std::optional<QByteArray>& expected);

/// A working copy is a site file that also says which content of the real one it grew from.
Result<void> saveWorkingCopy(SiteFile site, const QString& copyPath, const QByteArray& digest, bool hasEdits);

} // namespace signalbox::site
