#include "widgets/window/MainWindow.h"

#include "model/network/Rig.h"
#include "model/network/Terminal.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/canvas/CanvasPage.h"
#include "widgets/canvas/CardCanvas.h"
#include "widgets/history/History.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"
#include "widgets/window/StartScreen.h"
#include "widgets/window/WindowMenus.h"
#include "widgets/window/Workspace.h"

#include <QCloseEvent>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QPointer>
#include <QRegularExpression>
#include <QStackedWidget>

namespace signalbox::widgets {
namespace {

/// Each filter ends in "(*.suffix)", and a name that is typed without a suffix takes the chosen filter's.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QStringList& filters)
{
    QFileDialog dialog(parent, title, suggestion);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto useSuffixOf = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    useSuffixOf(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace

MainWindow::MainWindow(Clock& clock, RigStarter startRig)
    : m_clock(clock), m_startRig(std::move(startRig)), m_pages(new QStackedWidget), m_start(new StartScreen)
{
    setWindowTitle("Signalbox");
    setWindowIcon(theme::icon("views/signalbox", theme::Token::Accent));
    m_pages->addWidget(m_start);
    setCentralWidget(m_pages);
    new WindowMenus(*this);
    m_start->setFocus();

    connect(m_start, &StartScreen::demoRequested, this, &MainWindow::openDemo);
    connect(m_start, &StartScreen::connectRequested, this, &MainWindow::connectTo);
    connect(m_start, &StartScreen::fileRequested, this, [this](const QString& path) {
        if (path.isEmpty())
            chooseNetworkFile();
        else
            openNetworkFile(path);
    });
}

MainWindow::~MainWindow()
{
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
    return report(openRig({}));
}

Result<void> MainWindow::openNetworkFile(const QString& path)
{
    return report(openRig(QFileInfo(path).absoluteFilePath()));
}

Result<void> MainWindow::openRig(const QString& path)
{
    if (!mayDiscard())
        return {};
    auto rig = m_startRig(path);
    if (!rig)
        return failure(rig.error());
    auto terminal = std::make_unique<network::Terminal>(m_clock);
    (*rig)->attach(*terminal);
    if (!path.isEmpty())
        Recent{Recent::Kind::NetworkFile, path}.remember();

    adopt(std::move(terminal), std::move(*rig), path.isEmpty() ? tr("Demo") : QFileInfo(path).fileName());
    m_path = path;
    m_pages->setCurrentWidget(m_workspace.get());
    m_workspace->showView(m_workspace->currentView().name);
    emit networkChanged();
    return {};
}

Result<void> MainWindow::connectTo(const QStringList& addresses, const QString& community)
{
    if (!mayDiscard())
        return {};
    m_start->setAddresses(addresses.join(' '));
    network::TerminalOptions options;
    if (!community.isEmpty())
        options.session.credential.community = community.toUtf8();
    auto terminal = std::make_unique<network::Terminal>(m_clock, options);
    terminal->access().setCredential(standard::Privilege::Listener, options.session.credential);
    terminal->access().setRole(standard::Privilege::Listener);
    for (const QString& address : addresses)
        if (const auto seeded = terminal->addSeed(address); !seeded)
            return report(seeded);

    adopt(std::move(terminal), nullptr, addresses.join(", "));
    QStringList seeds = addresses;
    seeds.sort();
    m_context->supervision().journal().open(site::Journal::pathFor(seeds.join(' ')));
    connect(m_terminal.get(), &network::Terminal::topologyChanged, this, &MainWindow::showSearchProgress);
    connect(
        m_terminal.get(), &network::Terminal::unitAdded, this,
        [this, addresses] {
            Recent{Recent::Kind::Addresses, addresses.join(' ')}.remember();
            m_pages->setCurrentWidget(m_workspace.get());
            m_workspace->showView(m_workspace->currentView().name);
            emit networkChanged();
        },
        Qt::SingleShotConnection);
    m_start->setStatus(tr("Connecting to %1…").arg(addresses.join(", ")), false);
    emit networkChanged();
    return {};
}

void MainWindow::showSearchProgress()
{
    const auto& unreached = m_terminal->topology().unreached;
    if (isShowingNetwork() || unreached.empty())
        return;
    const QString advice =
        unreached.front().cause == network::Unreached::Cause::NoAnswer
            ? tr("Check the address and the community: a unit ignores a community that it does not know.")
            : tr("Check the address.");
    m_start->setStatus(
        tr("Could not reach %1: %2. %3").arg(unreached.front().address, unreached.front().reason, advice),
        true);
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
    setWindowTitle(tr("%1 – Signalbox").arg(title));
}

void MainWindow::release()
{
    if (m_context)
        emit m_context->closing();
    m_workspace.reset();
    m_context.reset();
    m_terminal.reset();
    m_rig.reset();
    m_path.clear();
}

bool MainWindow::mayDiscard()
{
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
    release();
    m_start->setStatus({}, false);
    m_start->setFocus();
    setWindowTitle("Signalbox");
    emit networkChanged();
    return true;
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(mayDiscard());
}

void MainWindow::chooseNetworkFile()
{
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Open a network file"), m_path, tr("Network files (*.json)"));
    if (!path.isEmpty())
        openNetworkFile(path);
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
        Recent{Recent::Kind::NetworkFile, QFileInfo(path).absoluteFilePath()}.remember();
        emit context->noticed(tr("Saved %1").arg(QDir::toNativeSeparators(path)), false);
    };
    if (m_rig)
        m_rig->save(path, *m_terminal, saved);
    else
        saved(m_terminal->snapshot().save(path));
}

void MainWindow::choosePictureFile()
{
    CanvasPage* page = m_workspace->currentView().canvas;
    // A unit chose this name, so it must not be able to choose the folder too.
    const QString name = page->pictureName().replace(
        QRegularExpression(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption), "-");
    const QString path = askWhereToSave(this, tr("Export a picture"), name,
                                        {tr("SVG drawings (*.svg)"), tr("PNG images (*.png)")});
    if (!path.isEmpty() && report(page->canvas().exportTo(path)))
        emit m_context->noticed(tr("Exported %1").arg(QDir::toNativeSeparators(path)), false);
}

} // namespace signalbox::widgets
