#include "model/site/SiteStorage.h"

#include "model/standard/JsonFile.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>

namespace signalbox::site {
namespace {

using namespace standard;

struct SiteStorageText {
    Q_DECLARE_TR_FUNCTIONS(SiteStorageText)
};

constexpr const char* workingCopyKey = "workingCopy";

QString& chosenWorkingFolder()
{
    static QString folder;
    return folder;
}

QByteArray siteDigest(const QByteArray& content)
{
    return QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex();
}

void takeWorkingCopy(StoredSite& stored)
{
    auto copy = SiteFile::load(stored.workingCopy);
    if (!copy)
        return;
    const QJsonObject origin = copy->extras.take(workingCopyKey).toObject();
    const bool hasEdits = origin["hasEdits"].toBool();
    if (origin["digest"].toString() == stored.digest) {
        if (hasEdits) {
            stored.saved = stored.site;
            stored.notice = SiteStorageText::tr(
                "Changes that had not been saved have been recovered. Save the site to keep them.");
        }
        stored.site = std::move(*copy);
    } else if (hasEdits) {
        // Neither may be lost, and only a person can say which is wanted.
        const QString aside = QString("%1/Recovered %2 %3.json")
                                  .arg(workingFolder(), QFileInfo(stored.path).completeBaseName(),
                                       QDateTime::currentDateTime().toString("yyyy-MM-dd HH.mm.ss"));
        const QString place = QFile::rename(stored.workingCopy, aside) ? aside : stored.workingCopy;
        stored.notice = SiteStorageText::tr(
                            "The file has been changed since your unsaved changes were made. They are in %1.")
                            .arg(QDir::toNativeSeparators(place));
    }
}

} // namespace

QString workingFolder()
{
    return chosenWorkingFolder().isEmpty()
               ? QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/sites"
               : chosenWorkingFolder();
}

void setWorkingFolder(const QString& folder)
{
    chosenWorkingFolder() = folder;
}

QString workingCopyOf(const QString& sitePath)
{
    return workingFolder() + '/' + siteDigest(sitePath.toUtf8()).first(16) + ".json";
}

QString canonicalSitePath(const QString& path)
{
    const QFileInfo file(path);
    return file.exists() && !file.canonicalFilePath().isEmpty() ? file.canonicalFilePath()
                                                                : file.absoluteFilePath();
}

Result<std::variant<StoredSite, NetworkFile>> openSiteOrNetwork(const QString& path)
{
    const QString canonical = canonicalSitePath(path);
    const auto refuse = [&](QString why) {
        if (const QString copy = workingCopyOf(canonical); SiteFile::load(copy))
            why = SiteStorageText::tr("%1 A copy from the last time that it was open is in %2.")
                      .arg(why, QDir::toNativeSeparators(copy));
        return failure(why);
    };
    const auto content = readFile(path);
    if (!content)
        return refuse(content.error());
    const auto json = parseJsonObject(*content);
    if (json && json->value("format") == "signalbox-network") {
        auto network = NetworkFile::parse(*content);
        if (!network)
            return failure(path + ": " + network.error());
        network->folder = QFileInfo(path).absolutePath();
        return std::move(*network);
    }
    auto site = json.and_then(SiteFile::fromJson);
    if (!site)
        return refuse(path + ": " + site.error());

    StoredSite stored{std::move(*site)};
    if (stored.site.extras.take(workingCopyKey).isObject()) {
        stored.saved = SiteFile();
        stored.notice = SiteStorageText::tr("This site has been recovered. Save it to keep it.");
        // Only the copy of a site that never had a file is this site's to replace and remove.
        if (QFileInfo(canonical).fileName().startsWith("Unsaved") &&
            QFileInfo(canonical).dir() == QDir(workingFolder()))
            stored.workingCopy = QFileInfo(path).absoluteFilePath();
        return stored;
    }
    stored.path = canonical;
    stored.digest = siteDigest(*content);
    stored.workingCopy = workingCopyOf(canonical);
    takeWorkingCopy(stored);
    return stored;
}

Result<QByteArray> saveSite(const SiteFile& site, const QString& path,
                            const std::optional<QByteArray>& expected)
{
    if (expected && QFileInfo::exists(path) && readFile(path).map(siteDigest) != *expected)
        return failure(SiteStorageText::tr("%1 has been changed elsewhere since it was opened, so it has "
                                           "been left alone. Use \"Save site as\".")
                           .arg(path));
    const QByteArray content = QJsonDocument(site.toJson()).toJson();
    if (content.size() > largestFile)
        return failure(
            SiteStorageText::tr("The site is too large to be opened again, so %1 has been left alone.")
                .arg(path));
    return writeFile(path, content).map([&] { return siteDigest(content); });
}

Result<void> saveWorkingCopy(SiteFile site, const QString& copyPath, const QByteArray& digest, bool hasEdits)
{
    site.extras[workingCopyKey] = QJsonObject{{"digest", QString(digest)}, {"hasEdits", hasEdits}};
    QDir().mkpath(QFileInfo(copyPath).path());
    return writeFile(copyPath, QJsonDocument(site.toJson()).toJson(QJsonDocument::Compact));
}

} // namespace signalbox::site
