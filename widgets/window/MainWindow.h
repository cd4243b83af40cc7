#pragma once

#include "model/network/Rig.h"
#include "model/site/SiteStorage.h"
#include "snmp/Clock.h"
#include "snmp/Result.h"

#include <QMainWindow>
#include <QPointer>

#include <functional>
#include <memory>

class QStackedWidget;

namespace signalbox::network {
class Terminal;
} // namespace signalbox::network

namespace signalbox::site {
class SecretStore;
class Site;
} // namespace signalbox::site

namespace signalbox::widgets {

class Banner;
class Context;
class SiteControl;
class StartScreen;
class Workspace;

/// The window. It shows one network at a time, and the start screen until that network has a unit.
class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    /// Starts the reference units of a network file; with none, those of the demo.
    using RigStarter = std::function<Result<std::unique_ptr<network::Rig>>(
        const std::optional<standard::NetworkFile>& file, network::RigReach reach)>;

    /// `secrets` is null where there is no keychain.
    MainWindow(Clock& clock, RigStarter startRig, site::SecretStore* secrets = nullptr);
    ~MainWindow() override;

    /// On failure each says why in the window too, and leaves open whatever was open.
    Result<void> openDemo();
    /// The demo with a fault to find, under a banner that sets the task.
    Result<void> openExercise();
    /// This computer's default sound card, as a unit.
    Result<void> openThisComputer();
    /// A site or a network file. It waits for the disk, so it is for before the window is shown.
    Result<void> openFileNow(const QString& path);
    /// The same, without waiting.
    void openFile(const QString& path);
    /// Begins a site that has no file yet.
    Result<void> connectTo(const QStringList& addresses, const site::Keyring& keyring);
    /// Asks for its addresses and credentials.
    void newSite(const QString& addresses = {});

    /// Null unless a real network is open.
    SiteControl* siteControl() const { return m_siteControl.get(); }
    /// Runs a copy of the site in a second window, so that this one goes on monitoring.
    void rehearse();
    MainWindow* rehearsal() const { return m_rehearsal; }
    void forgetSilentUnits();

    /// Both are null while no network is open.
    Context* context() const { return m_context.get(); }
    Workspace* workspace() const { return m_workspace.get(); }
    StartScreen& startScreen() const { return *m_start; }
    bool isShowingNetwork() const;

    void chooseFileToOpen();
    void chooseSaveFile();
    void choosePictureFile();
    /// The outcome goes to the status bar.
    void saveNetwork(const QString& path);
    /// False where the person chose to keep unsaved work instead.
    bool closeNetwork();

signals:
    /// A network was opened or closed, or came into view.
    void networkChanged();

private:
    bool mayDiscard();
    Result<void> openRig(const std::optional<standard::NetworkFile>& file, const QString& title,
                         network::RigReach reach = network::RigReach::Nothing);
    /// Nothing if the person cancels.
    std::optional<network::RigReach> askForReach(const standard::NetworkFile& file);
    Result<void> openRead(const QString& path,
                          const Result<std::variant<site::StoredSite, standard::NetworkFile>>& read);
    void openSite(site::StoredSite stored);
    void showStartScreen();
    void showWorkspace();
    void showTitle(const QString& title, bool hasEdits = false);
    Result<void> report(const Result<void>& result);
    void adopt(std::unique_ptr<network::Terminal> terminal, std::unique_ptr<network::Rig> rig,
               const QString& title);
    void release();
    void showSearchProgress();
    void closeEvent(QCloseEvent* event) override;
    bool focusNextPrevChild(bool next) override;

    Clock& m_clock;
    RigStarter m_startRig;
    site::SecretStore* m_secrets;
    Banner* m_banner;
    QStackedWidget* m_pages;
    StartScreen* m_start;
    // Each uses those before it.
    std::unique_ptr<network::Rig> m_rig;
    std::unique_ptr<network::Terminal> m_terminal;
    std::unique_ptr<site::Site> m_site;
    std::unique_ptr<Context> m_context;
    std::unique_ptr<Workspace> m_workspace;
    std::unique_ptr<SiteControl> m_siteControl;
    /// The network file that was opened or saved last.
    QString m_path;
    network::RigReach m_reach = network::RigReach::Nothing;
    QPointer<MainWindow> m_rehearsal;
};

} // namespace signalbox::widgets
