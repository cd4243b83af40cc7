#pragma once

#include "model/site/SiteStorage.h"
#include "snmp/Clock.h"

#include <QObject>

namespace signalbox::network {
class Terminal;
}

namespace signalbox::site {

class SecretStore;

/// A real network that is open: its file, its credentials and its unsaved edits. It never waits for a disk.
class Site : public QObject {
    Q_OBJECT

public:
    /// Gives a new terminal the site's notes and credentials, and the listener's role. `secrets` is null
    /// where there is no keychain. Both outlive the site.
    Site(network::Terminal& terminal, SecretStore* secrets, StoredSite stored);
    /// Brings the working copy up to date. Edits that were neither saved nor discarded
    /// are recovered next time.
    ~Site() override;

    /// Shows the last known picture, and starts to look for the units.
    void start();

    /// Empty until it has been saved.
    const QString& path() const { return m_stored.path; }
    QString title() const;
    /// When the picture that it was opened with was taken.
    QDateTime rememberedAt() const { return m_rememberedAt; }
    /// Cards that a view has placed by itself, and what units hold, are not edits.
    bool hasEdits();

    const Keyring& keyring() const { return m_stored.site.keyring; }
    void setKeyring(const Keyring& keyring);
    /// False once it is known that secrets will have to be typed again on each run.
    bool hasKeychain() const { return m_secrets != nullptr; }

    /// Saving to its own path leaves alone a file that has been changed elsewhere.
    void save(const QString& path, bool mayReplace, const std::function<void(const Result<void>&)>& done);
    /// For just before it is closed.
    void discardEdits();
    /// What to open in its place in order to be rid of units that are not answering.
    StoredSite withoutSilentUnits();

signals:
    /// Its path, or whether it has edits.
    void changed();
    /// The keychain has answered, or there is none: whatever is still withheld must be asked for.
    void secretsSettled();
    /// A site without a file has a working copy to be recovered from, or no longer has.
    void unsavedCopyChanged(const QString& path, bool exists);
    void troubled(const QString& sentence);

private:
    SiteFile current();
    void takePicture();
    void review();
    void keepWorkingCopy();
    void dropUnsavedCopy();
    void readSecrets();
    void writeSecrets();

    network::Terminal& m_terminal;
    SecretStore* m_secrets;
    StoredSite m_stored;
    SiteFile m_saved; ///< What edits are measured from.
    QDateTime m_rememberedAt;
    std::optional<Instant> m_pictureTaken;
    bool m_recovered;
    bool m_hadEdits = false;
    bool m_discarded = false;
    bool m_secretsRead = false;
    Timer m_review;
    Timer m_copySoon;
    Timer m_copyRegularly;
};

} // namespace signalbox::site
