#include "model/site/Site.h"

#include "model/network/Terminal.h"
#include "model/network/crawl/UnitAddress.h"
#include "model/site/Disk.h"
#include "model/site/credentials/SecretStore.h"

#include <QFile>
#include <QFileInfo>

#include <algorithm>

namespace signalbox::site {
namespace {

using namespace std::chrono_literals;
using standard::NetworkFile;

constexpr Duration mostWorkAtRisk = 1s;
constexpr Duration picturePeriod = 5min;

/// Adds to `saved` the positions of cards that it has none for: views place each new card by themselves.
void absorbFirstPositions(QJsonObject& saved, const QJsonObject& now)
{
    QJsonObject units = saved["units"].toObject();
    const QJsonObject unitsNow = now["units"].toObject();
    for (auto unit = unitsNow.begin(); unit != unitsNow.end(); ++unit) {
        QJsonObject notes = units.value(unit.key()).toObject();
        const QJsonObject notesNow = unit.value().toObject();
        if (notes == notesNow && units.contains(unit.key()))
            continue;
        for (auto note = notesNow.begin(); note != notesNow.end(); ++note) {
            if (note.key().startsWith("position.") && !notes.contains(note.key()))
                notes.insert(note.key(), note.value());
        }
        units.insert(unit.key(), notes);
    }
    saved["units"] = units;
}

void dropUnitsIf(NetworkFile& picture, const std::function<bool(const QString& address)>& unwanted)
{
    std::erase_if(picture.units, [&](const NetworkFile::Unit& unit) { return unwanted(unit.address); });
    std::erase_if(picture.links,
                  [&](const NetworkFile::Link& link) { return unwanted(link.from) || unwanted(link.to); });
}

} // namespace

Site::Site(network::Terminal& terminal, SecretStore* secrets, StoredSite stored)
    : m_terminal(terminal),
      m_secrets(secrets),
      m_stored(std::move(stored)),
      m_rememberedAt(m_stored.site.pictureTime),
      m_recovered(m_stored.saved.has_value()),
      m_review(terminal.clock(), [this] { review(); }),
      m_copySoon(terminal.clock(), [this] { keepWorkingCopy(); }),
      m_copyRegularly(terminal.clock(), [this] { keepWorkingCopy(); })
{
    terminal.annotations().restore(m_stored.site.annotations);
    keyring().applyTo(terminal.access());
    terminal.access().setRole(standard::Privilege::Listener);
}

Site::~Site()
{
    if (path().isEmpty() && !hasEdits()) {
        dropUnsavedCopy();
        return;
    }
    m_pictureTaken.reset();
    keepWorkingCopy();
}

void Site::start()
{
    const SiteFile& site = m_stored.site;
    for (const QString& range : site.scope)
        m_terminal.widenScope(range);
    // Polling a remembered unit sends it a credential, so one that the scope has since shut out is left out.
    NetworkFile picture = *site.picture;
    dropUnitsIf(picture, [&](const QString& text) {
        const auto address = network::UnitAddress::parse(text);
        const auto endpoint = address ? address->endpoint() : std::nullopt;
        return !endpoint || !(site.seeds.contains(text) || m_terminal.scope().contains(endpoint->address));
    });
    m_terminal.restore(
        picture, Duration(std::max<qint64>(site.pictureTime.msecsTo(m_terminal.clock().wallTime()), 0)));
    for (const QString& seed : site.seeds)
        m_terminal.addSeed(seed);

    m_saved = m_stored.saved.value_or(current());
    const auto reviewSoon = [this] {
        if (!m_review.isActive())
            m_review.start(100ms);
    };
    connect(&m_terminal.annotations(), &network::Annotations::changed, this, reviewSoon);
    connect(&m_terminal, &network::Terminal::progressChanged, this, reviewSoon);
    m_copyRegularly.repeat(picturePeriod);
    readSecrets();
}

QString Site::title() const
{
    return path().isEmpty() ? m_stored.site.seeds.join(", ") : QFileInfo(path()).completeBaseName();
}

SiteFile Site::current()
{
    SiteFile site = m_stored.site;
    site.seeds = m_terminal.seeds();
    site.scope = m_terminal.scope().ranges();
    site.annotations = m_terminal.annotations().toJson();
    return site;
}

void Site::takePicture()
{
    m_pictureTaken = m_terminal.clock().now();
    if (std::ranges::all_of(m_terminal.units(), &network::Unit::isOnlyRemembered))
        return;
    m_stored.site.picture = std::make_shared<NetworkFile>(m_terminal.snapshot());
    m_stored.site.pictureTime = m_terminal.clock().wallTime();
}

bool Site::hasEdits()
{
    if (m_discarded || m_recovered)
        return !m_discarded;
    const SiteFile now = current();
    absorbFirstPositions(m_saved.annotations, now.annotations);
    if (m_saved.scope.isEmpty()) // The crawl chooses the first range.
        m_saved.scope = now.scope;
    // Until there is a file, an address or a role that was typed is not work that anyone would miss.
    return m_saved.annotations != now.annotations ||
           (!path().isEmpty() && (m_saved.seeds != now.seeds || m_saved.scope != now.scope ||
                                  m_saved.keyring.description() != now.keyring.description()));
}

void Site::review()
{
    const bool edited = hasEdits();
    const SiteFile now = current();
    SiteFile& copied = m_stored.site;
    const bool moved =
        now.annotations != copied.annotations || now.seeds != copied.seeds || now.scope != copied.scope;
    if (((edited && moved) || edited != m_hadEdits) && !m_copySoon.isActive())
        m_copySoon.start(mostWorkAtRisk);
    if (std::exchange(m_hadEdits, edited) != edited)
        emit changed();
}

void Site::keepWorkingCopy()
{
    const bool edited = hasEdits();
    if (path().isEmpty() && !edited) {
        dropUnsavedCopy();
        return;
    }
    if (!m_pictureTaken || m_terminal.clock().now() - *m_pictureTaken >= picturePeriod / 2)
        takePicture();
    m_stored.site = current();
    SiteFile copy = m_discarded ? m_saved : m_stored.site;
    copy.picture = m_stored.site.picture;
    copy.pictureTime = m_stored.site.pictureTime;
    if (m_stored.workingCopy.isEmpty()) {
        // The name is how openSiteOrNetwork() knows it, so it is not translated.
        m_stored.workingCopy =
            QString("%1/Unsaved site %2.json")
                .arg(workingFolder(), QDateTime::currentDateTime().toString("yyyy-MM-dd HH.mm.ss.zzz"));
        emit unsavedCopyChanged(m_stored.workingCopy, true);
    }
    onDisk(
        this,
        [copy, place = m_stored.workingCopy, digest = m_stored.digest, edited] {
            return saveWorkingCopy(copy, place, digest, edited);
        },
        [this, edited](const Result<void>& kept) {
            if (!kept && edited)
                emit troubled(tr("Your changes would not survive a crash. %1").arg(kept.error()));
        });
}

void Site::dropUnsavedCopy()
{
    if (const QString copy = std::exchange(m_stored.workingCopy, {}); !copy.isEmpty()) {
        runOnDisk([copy] { QFile::remove(copy); });
        emit unsavedCopyChanged(copy, false);
    }
}

void Site::save(const QString& path, bool mayReplace, const std::function<void(const Result<void>&)>& done)
{
    takePicture();
    keepWorkingCopy(); // First, so that a save that is cut short loses nothing.
    const SiteFile site = current();
    const auto expected = mayReplace ? std::nullopt : std::optional(m_stored.digest);
    using Saved = std::pair<Result<QByteArray>, QString>;
    const auto write = [site, path, expected] {
        return Saved{saveSite(site, path, expected), canonicalSitePath(path)};
    };
    onDisk(this, write, [this, site, done](const Saved& saved) {
        const auto& [digest, canonical] = saved;
        if (digest) {
            if (canonical != m_stored.path) {
                dropUnsavedCopy();
                m_secretsRead = true; // Whatever is kept under the new path was another site's.
            }
            m_stored.path = canonical;
            m_stored.digest = *digest;
            m_stored.workingCopy = workingCopyOf(canonical);
            m_saved = site;
            m_recovered = false;
            m_hadEdits = hasEdits();
            keepWorkingCopy();
            writeSecrets();
            emit changed();
        }
        done(digest.map([](const QByteArray&) {}));
    });
}

void Site::discardEdits()
{
    m_discarded = true;
}

StoredSite Site::withoutSilentUnits()
{
    takePicture();
    const auto isSilent = [this](const QString& address) {
        const network::Unit* unit = m_terminal.unitAt(address);
        return !unit || !unit->isOnline();
    };
    StoredSite trimmed = m_stored;
    trimmed.site = current();
    trimmed.saved = m_saved;
    trimmed.notice.clear();
    NetworkFile picture = *trimmed.site.picture;
    dropUnitsIf(picture, isSilent);
    trimmed.site.seeds.removeIf(isSilent);
    if (trimmed.site.seeds.isEmpty())
        trimmed.site.seeds =
            picture.units.empty() ? m_terminal.seeds() : QStringList{picture.units.front().address};
    trimmed.site.picture = std::make_shared<NetworkFile>(std::move(picture));
    m_discarded = path().isEmpty() && m_stored.workingCopy.isEmpty();
    return trimmed;
}

void Site::setKeyring(const Keyring& keyring)
{
    m_stored.site.keyring = keyring;
    keyring.applyTo(m_terminal.access());
    // Secrets for credentials that the file does not describe yet are kept when it does.
    if (keyring.description() == m_saved.keyring.description())
        writeSecrets();
    m_copySoon.start(mostWorkAtRisk);
    review();
}

void Site::readSecrets()
{
    const bool wanted =
        std::ranges::any_of(keyring().entries, [](const auto& entry) { return entry.second.withheld; });
    if (!m_secrets || path().isEmpty() || !wanted) {
        m_secretsRead = true;
        QMetaObject::invokeMethod(this, &Site::secretsSettled, Qt::QueuedConnection);
        return;
    }
    m_secrets->read(path(), this, [this](const Result<QByteArray>& secrets) {
        // A keychain that could not be read is not written either: it may hold more than has been typed.
        if (!secrets)
            m_secrets = nullptr;
        m_secretsRead = true;
        m_stored.site.keyring.takeSecrets(secrets.value_or(QByteArray()));
        keyring().applyTo(m_terminal.access());
        emit secretsSettled();
    });
}

void Site::writeSecrets()
{
    if (!m_secrets || !m_secretsRead || path().isEmpty())
        return;
    const QByteArray secrets = keyring().secrets();
    m_secrets->write(path(), secrets, this, [this, any = !secrets.isEmpty()](const Result<void>& kept) {
        if (kept || !any)
            return;
        m_secrets = nullptr;
        emit troubled(tr("There is no keychain to keep secrets in, so they will be asked for each time. (%1)")
                          .arg(kept.error()));
    });
}

} // namespace signalbox::site
