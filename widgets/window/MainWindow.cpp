#include "widgets/window/MainWindow.h"

#include "model/network/Terminal.h"
#include "model/site/Disk.h"
#include "model/site/ThisComputer.h"
#include "widgets/access/Adapters.h"
#include "widgets/access/TabOrder.h"
#include "widgets/canvas/CanvasPage.h"
#include "widgets/canvas/CardCanvas.h"
#include "widgets/history/History.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/FileChoice.h"
#include "widgets/site/SiteControl.h"
#include "widgets/theme/Label.h"
#include "widgets/window/Exercise.h"
#include "widgets/window/StartScreen.h"
#include "widgets/window/WindowMenus.h"
#include "widgets/window/Workspace.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>
#include <QStackedWidget>

namespace signalbox::widgets {

MainWindow::MainWindow(Clock& clock, RigStarter startRig, site::SecretStore* secrets)
    : m_clock(clock),
      m_startRig(std::move(startRig)),
      m_secrets(secrets),
      m_banner(new Banner),
      m_pages(new QStackedWidget),
      m_start(new StartScreen)
{
    installAccessibility();
    setWindowTitle("Signalbox");
    m_pages->addWidget(m_start);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_banner);
    column->addWidget(m_pages, 1);
    new WindowMenus(*this);
    m_start->setFocus();

    connect(m_start, &StartScreen::demoRequested, this, &MainWindow::openDemo);
    connect(m_start, &StartScreen::exerciseRequested, this, &MainWindow::openExercise);
    connect(m_start, &StartScreen::thisComputerRequested, this, &MainWindow::openThisComputer);
    connect(m_start, &StartScreen::connectRequested, this,
            [this](const QStringList& addresses, const QString& community) {
                connectTo(addresses,
                          {{{site::Holder(), community.isEmpty() ? snmp::Credential()
                                                                 : snmp::Credential{community.toUtf8()}}}});
            });
    connect(m_start, &StartScreen::newSiteRequested, this, &MainWindow::newSite);
    connect(m_start, &StartScreen::fileRequested, this, [this](const QString& path) {
        if (path.isEmpty())
            chooseFileToOpen();
        else
            openFile(path);
    });
}

MainWindow::~MainWindow()
{
    delete m_rehearsal;
    release();
}

bool MainWindow::isShowingNetwork() const
{
    return m_workspace && m_pages->currentWidget() == m_workspace.get();
}

Result<void> MainWindow::report(const Result<void>& result)
{
    if (!result && isShowingNetwork())
        emit m_context->noticed(result.error(), true);
    else if (!result)
        m_start->setStatus(result.error(), true);
    return result;
}

Result<void> MainWindow::openDemo()
{
    return report(openRig(std::nullopt, tr("Demo")));
}

Result<void> MainWindow::openExercise()
{
    const network::Rig* before = m_rig.get();
    const Result<void> opened = silentTransmitterExercise().and_then(
        [this](const standard::NetworkFile& file) { return openRig(file, tr("Demo")); });
    if (m_rig.get() != before)
        m_banner->say(Banner::Kind::Notice,
                      tr("Exercise: find out why the FM transmitter went silent, line its path up to 0 dB, "
                         "and put Studio 1 back on air. Begin under Alarms."),
                      tr("Hide"), [this] { m_banner->say(Banner::Kind::Notice, {}); });
    return report(opened);
}

Result<void> MainWindow::openThisComputer()
{
    const network::Rig* before = m_rig.get();
    const Result<void> opened =
        site::thisComputerNetwork().and_then([this](const standard::NetworkFile& file) {
            return openRig(file, tr("This computer"), network::RigReach::DevicesAndTrunks);
        });
    if (m_rig.get() == before)
        return report(opened);
    m_banner->say(Banner::Kind::Notice,
                  tr("This is your sound card. Nothing reaches an output until you wire it: drag from the "
                     "alarm's output pin to an output's pin."),
                  tr("Hide"), [this] { m_banner->say(Banner::Kind::Notice, {}); });
    connect(
        m_terminal.get(), &network::Terminal::unitAdded, this,
        [this](network::UnitId unit) {
            m_context->select(unit, {});
            m_workspace->showView("unit");
        },
        Qt::SingleShotConnection);
    return {};
}

std::optional<network::RigReach> MainWindow::askForReach(const standard::NetworkFile& file)
{
    constexpr qsizetype mostListed = 12;
    const QStringList used = site::outsideUsedBy(file);
    if (used.isEmpty())
        return network::RigReach::Nothing;
    QString list = "• " + used.mid(0, mostListed).join("\n• ");
    if (used.size() > mostListed)
        list += '\n' + tr("and %Ln more", nullptr, static_cast<int>(used.size() - mostListed));
    const QPointer box =
        new QMessageBox(QMessageBox::NoIcon, {},
                        tr("Open this file's sound devices and trunks?") + "\n\n" + list + "\n\n" +
                            tr("If you do, its units pass real sound, which may go to air. A rehearsal "
                               "leaves them all closed."),
                        QMessageBox::Cancel, this);
    box->setTextFormat(Qt::PlainText);
    const QPushButton* real = box->addButton(tr("Open them"), QMessageBox::AcceptRole);
    QPushButton* rehearsal = box->addButton(tr("Rehearse"), QMessageBox::ActionRole);
    box->setDefaultButton(rehearsal);
    box->exec();
    const QAbstractButton* chosen = box ? box->clickedButton() : nullptr;
    const auto reach = chosen == real        ? std::optional(network::RigReach::DevicesAndTrunks)
                       : chosen == rehearsal ? std::optional(network::RigReach::Nothing)
                                             : std::nullopt;
    delete box;
    return reach;
}

Result<void> MainWindow::openFileNow(const QString& path)
{
    return report(openRead(path, site::openSiteOrNetwork(path)));
}

void MainWindow::openFile(const QString& path)
{
    // Opening it again would take its own working copy for the remains of a crash.
    if (m_site && m_site->path() == site::canonicalSitePath(path) && !closeNetwork())
        return;
    m_start->setStatus(tr("Opening %1…").arg(QDir::toNativeSeparators(path)), false);
    site::onDisk(
        this, [path] { return site::openSiteOrNetwork(path); },
        [this, path](const auto& read) { report(openRead(path, read)); });
}

Result<void> MainWindow::openRead(const QString& path,
                                  const Result<std::variant<site::StoredSite, standard::NetworkFile>>& read)
{
    if (!read)
        return failure(read.error());
    if (const auto* stored = std::get_if<site::StoredSite>(&*read)) {
        if (mayDiscard())
            openSite(*stored);
        return {};
    }
    const auto& file = std::get<standard::NetworkFile>(*read);
    const auto reach = askForReach(file);
    if (!reach) {
        m_start->setStatus({}, false);
        return {};
    }
    const network::Rig* before = m_rig.get();
    if (const auto opened = openRig(file, QFileInfo(path).fileName(), *reach); !opened)
        return failure(path + ": " + opened.error());
    if (m_rig.get() != before) {
        m_path = QFileInfo(path).absoluteFilePath();
        Recent{Recent::Kind::File, m_path}.remember();
        if (reach == network::RigReach::Nothing && !site::outsideUsedBy(file).isEmpty())
            m_banner->say(
                Banner::Kind::Rehearsal,
                tr("REHEARSAL. This file's sound devices and trunks are closed, so nothing goes to air."));
    }
    return {};
}

Result<void> MainWindow::openRig(const std::optional<standard::NetworkFile>& file, const QString& title,
                                 network::RigReach reach)
{
    if (!mayDiscard())
        return {};
    // The same devices and trunks cannot be open twice.
    if (reach == network::RigReach::DevicesAndTrunks && m_reach == reach)
        showStartScreen();
    auto rig = m_startRig(file, reach);
    if (!rig)
        return failure(rig.error());
    auto terminal = std::make_unique<network::Terminal>(m_clock);
    (*rig)->attach(*terminal);
    adopt(std::move(terminal), std::move(*rig), title);
    m_reach = reach;
    showWorkspace();
    return {};
}

void MainWindow::showWorkspace()
{
    m_pages->setCurrentWidget(m_workspace.get());
    m_workspace->showView(m_workspace->currentView().name);
    emit networkChanged();
}

void MainWindow::showTitle(const QString& title, bool hasEdits)
{
    // Qt would take "[*]" in a name for its own placeholder.
    setWindowTitle((hasEdits ? tr("%1 (not saved) – Signalbox") : tr("%1 – Signalbox"))
                       .arg(QString(title).replace("[*]", "[*][*]")));
}

void MainWindow::adopt(std::unique_ptr<network::Terminal> terminal, std::unique_ptr<network::Rig> rig,
                       const QString& title)
{
    release();
    m_rig = std::move(rig);
    m_terminal = std::move(terminal);
    m_context = std::make_unique<Context>(*m_terminal, m_rig.get());
    m_context->history().setAsker(
        [this](const QString& question, const QString& detail, const QString& verb) {
            return confirm(this, question, detail, verb);
        });
    m_workspace = std::make_unique<Workspace>(*m_context);
    m_pages->addWidget(m_workspace.get());
    m_start->setStatus({}, false);
    showTitle(title);
}

void MainWindow::release()
{
    if (m_context)
        emit m_context->closing();
    m_siteControl.reset();
    m_banner->say(Banner::Kind::Notice, {});
    m_workspace.reset();
    m_context.reset();
    m_site.reset();
    m_terminal.reset();
    m_rig.reset();
    m_path.clear();
    m_reach = network::RigReach::Nothing;
}

bool MainWindow::mayDiscard()
{
    if (m_siteControl)
        return m_siteControl->mayClose();
    if (m_reach == network::RigReach::DevicesAndTrunks &&
        !confirm(this, tr("Stop the sound on this computer?"),
                 tr("Its units run in this window, so their outputs and trunks stop with it."), tr("Stop")))
        return false;
    return !m_rig || !m_rig->isModified() ||
           confirm(this, tr("Discard what you have built?"),
                   tr("Blocks, units or cables have been added or removed. To keep them, cancel, and save "
                      "the network from the File menu."),
                   tr("Discard"));
}

bool MainWindow::closeNetwork()
{
    if (!mayDiscard())
        return false;
    showStartScreen();
    return true;
}

void MainWindow::showStartScreen()
{
    release();
    m_start->setStatus({}, false);
    m_start->setFocus();
    setWindowTitle("Signalbox");
    emit networkChanged();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted((!m_rehearsal || m_rehearsal->close()) && mayDiscard());
}

bool MainWindow::focusNextPrevChild(bool next)
{
    return focusNextStop(*centralWidget(), next);
}

void MainWindow::chooseFileToOpen()
{
    const QString path = QFileDialog::getOpenFileName(this, tr("Open a site or a network file"),
                                                      m_site ? m_site->path() : m_path,
                                                      tr("Sites and network files (*.signalbox *.json)"));
    if (!path.isEmpty())
        openFile(path);
}

void MainWindow::chooseSaveFile()
{
    const QString path =
        askWhereToSave(this, tr("Save as a network file"), m_path.isEmpty() ? tr("network") : m_path,
                       {tr("Network files (*.json)")});
    if (!path.isEmpty())
        saveNetwork(path);
}

void MainWindow::saveNetwork(const QString& path)
{
    const auto saved = [this, context = QPointer(m_context.get()), path](const Result<void>& result) {
        if (!context || !report(result))
            return;
        m_path = path;
        Recent{Recent::Kind::File, QFileInfo(path).absoluteFilePath()}.remember();
        emit context->noticed(tr("Saved %1").arg(QDir::toNativeSeparators(path)), false);
    };
    if (m_rig)
        m_rig->save(path, *m_terminal, saved);
    else
        site::onDisk(this, [file = m_terminal->snapshot(), path] { return file.save(path); }, saved);
}

void MainWindow::choosePictureFile()
{
    CanvasPage* page = m_workspace->currentView().canvas;
    const QString path = askWhereToSave(this, tr("Export a picture"), asFileName(page->pictureName()),
                                        {tr("SVG drawings (*.svg)"), tr("PNG images (*.png)")});
    if (!path.isEmpty() && report(page->canvas().exportTo(path)))
        emit m_context->noticed(tr("Exported %1").arg(QDir::toNativeSeparators(path)), false);
}

} // namespace signalbox::widgets
