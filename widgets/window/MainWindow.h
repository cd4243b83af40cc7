#pragma once

#include "snmp/Clock.h"
#include "snmp/Result.h"

#include <QMainWindow>

#include <functional>
#include <memory>

class QStackedWidget;

namespace signalbox::network {
class Rig;
class Terminal;
} // namespace signalbox::network

namespace signalbox::widgets {

class Context;
class StartScreen;
class Workspace;

/// The window. It shows one network at a time, and the start screen until that network has a unit.
class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    /// Starts the reference units of a network file; for an empty path, those of the demo.
    using RigStarter = std::function<Result<std::unique_ptr<network::Rig>>(const QString& path)>;

    MainWindow(Clock& clock, RigStarter startRig);
    ~MainWindow() override;

    /// On failure each says why in the window too, and leaves open whatever was open.
    Result<void> openDemo();
    Result<void> openNetworkFile(const QString& path);
    /// An empty community is "public".
    Result<void> connectTo(const QStringList& addresses, const QString& community);

    /// Both are null while no network is open.
    Context* context() const { return m_context.get(); }
    Workspace* workspace() const { return m_workspace.get(); }
    StartScreen& startScreen() const { return *m_start; }
    bool isShowingNetwork() const;

    void chooseNetworkFile();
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
    Result<void> openRig(const QString& path);
    Result<void> report(const Result<void>& result);
    void adopt(std::unique_ptr<network::Terminal> terminal, std::unique_ptr<network::Rig> rig,
               const QString& title);
    void release();
    void showSearchProgress();
    void closeEvent(QCloseEvent* event) override;

    Clock& m_clock;
    RigStarter m_startRig;
    QStackedWidget* m_pages;
    StartScreen* m_start;
    // Each uses those before it.
    std::unique_ptr<network::Rig> m_rig;
    std::unique_ptr<network::Terminal> m_terminal;
    std::unique_ptr<Context> m_context;
    std::unique_ptr<Workspace> m_workspace;
    /// The network file that was opened or saved last.
    QString m_path;
};

} // namespace signalbox::widgets
