#include "widgets/window/WindowMenus.h"

#include "model/network/Terminal.h"
#include "widgets/alarms/AlarmsView.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/canvas/CanvasPage.h"
#include "widgets/canvas/CardCanvas.h"
#include "widgets/history/History.h"
#include "widgets/names/PortNamesDialog.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/Remedy.h"
#include "widgets/site/SiteControl.h"
#include "widgets/theme/Label.h"
#include "widgets/window/KeyGuide.h"
#include "widgets/window/LanguageMenu.h"
#include "widgets/window/MainWindow.h"
#include "widgets/window/RoleSelector.h"
#include "widgets/window/StartScreen.h"
#include "widgets/window/Workspace.h"

#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

namespace signalbox::widgets {

WindowMenus::WindowMenus(MainWindow& window)
    : QObject(&window),
      m_window(window),
      m_always([] { return true; }),
      m_withNetwork([this] { return m_window.isShowingNetwork(); }),
      m_withCanvas([this] { return m_withNetwork() && m_window.workspace()->currentView().canvas; })
{
    QMenuBar& bar = *window.menuBar();
    fillFile(*bar.addMenu(tr("&File")));
    fillEdit(*bar.addMenu(tr("&Edit")));
    fillView(*bar.addMenu(tr("&View")));
    fillNetwork(*bar.addMenu(tr("&Network")));
    fillAlarms(*bar.addMenu(tr("&Alarms")));
    fillHelp(*bar.addMenu(tr("&Help")));
    connect(&window, &MainWindow::networkChanged, this, &WindowMenus::followNetwork);
    update();
}

QAction* WindowMenus::add(QMenu& menu, const QString& text, const QKeySequence& keys,
                          const Condition& possible, const std::function<void()>& command)
{
    QAction* action = menu.addAction(text);
    action->setShortcut(keys);
    // Or macOS would take any command that begins like "Setup" or "Configure" for the preferences.
    action->setMenuRole(QAction::NoRole);
    connect(action, &QAction::triggered, this, command);
    m_commands.emplace_back(action, possible);
    return action;
}

void WindowMenus::fillFile(QMenu& menu)
{
    const Condition withSite = [this] { return m_withNetwork() && m_window.siteControl(); };
    add(menu, tr("&New site…"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, m_always, [this] { m_window.newSite(); });
    add(menu, tr("&Connect to an address…"), QKeySequence::New, m_always, [this] {
        if (m_window.closeNetwork())
            m_window.startScreen().focusAddress();
    });
    add(menu, tr("&Open a site or network file…"), QKeySequence::Open, m_always,
        [this] { m_window.chooseFileToOpen(); });
    add(menu, tr("Open the &demo"), {}, m_always, [this] { m_window.openDemo(); });
    add(menu, tr("Find a faul&t in the demo"), {}, m_always, [this] { m_window.openExercise(); });
    add(menu, tr("&Use this computer"), {}, m_always, [this] { m_window.openThisComputer(); });
    menu.addSeparator();
    add(menu, tr("&Save"), QKeySequence::Save, m_withNetwork,
        [this] { m_window.siteControl() ? m_window.siteControl()->save() : m_window.chooseSaveFile(); });
    add(menu, tr("Save site &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, withSite,
        [this] { m_window.siteControl()->saveAs(); });
    add(menu, tr("Save as a network &file…"), {}, m_withNetwork, [this] { m_window.chooseSaveFile(); });
    add(menu, tr("&Export a picture…"), Qt::CTRL | Qt::Key_E, m_withCanvas,
        [this] { m_window.choosePictureFile(); });
    menu.addSeparator();
    add(
        menu, tr("&Rehearse on a copy"), {},
        [this, withSite] { return withSite() && !m_window.context()->terminal().units().empty(); },
        [this] { m_window.rehearse(); });
    menu.addSeparator();
    add(
        menu, tr("C&lose the network"), {}, [this] { return m_window.context() != nullptr; },
        [this] { m_window.closeNetwork(); });
    add(menu, tr("&Quit"), Qt::CTRL | Qt::Key_Q, m_always, [this] {
        m_window.close();
    })->setMenuRole(QAction::QuitRole);
}

void WindowMenus::fillEdit(QMenu& menu)
{
    const auto history = [this]() -> History& { return m_window.context()->history(); };
    m_undo = add(
        menu, {}, QKeySequence::Undo,
        [this, history] { return m_withNetwork() && history().stack().canUndo(); },
        [history] { history().undo(); });
    m_redo = add(
        menu, {}, {}, [this, history] { return m_withNetwork() && history().stack().canRedo(); },
        [history] { history().redo(); });
    m_redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    // Each press writes to a unit that is on air, so a key that is held down counts once.
    m_undo->setAutoRepeat(false);
    m_redo->setAutoRepeat(false);
    menu.addSeparator();
    add(menu, tr("&Port names…"), {}, m_withNetwork,
        [this] { PortNamesDialog::showOver(*m_window.workspace(), m_window.context()->terminal()); });
    add(menu, tr("&Search"), Qt::CTRL | Qt::Key_K, m_withNetwork,
        [this] { m_window.workspace()->focusSearch(); });
}

void WindowMenus::fillView(QMenu& menu)
{
    m_viewMenu = &menu;
    const auto page = [this] { return m_window.workspace()->currentView().canvas; };
    constexpr qreal zoomStep = 1.25;
    menu.addSeparator();
    add(menu, tr("Zoom &in"), {}, m_withCanvas, [page] {
        page()->canvas().zoomBy(zoomStep);
    })->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    add(menu, tr("Zoom &out"), Qt::CTRL | Qt::Key_Minus, m_withCanvas,
        [page] { page()->canvas().zoomBy(1 / zoomStep); });
    add(menu, tr("&Fit"), Qt::CTRL | Qt::Key_0, m_withCanvas, [page] { page()->canvas().fit(); });
    add(menu, tr("&Arrange"), {}, m_withCanvas, [page] { page()->arrange(); });
    menu.addSeparator();
    QAction* light = add(menu, tr("&Light theme"), {}, m_always, [] {
        const bool toLight = theme::scheme() == theme::Scheme::Dark;
        theme::apply(toLight ? theme::Scheme::Light : theme::Scheme::Dark);
        QSettings().setValue("lightTheme", toLight);
    });
    light->setCheckable(true);
    light->setChecked(theme::scheme() == theme::Scheme::Light);
    menu.addMenu(new LanguageMenu(m_window));
}

void WindowMenus::fillNetwork(QMenu& menu)
{
    const auto terminal = [this]() -> network::Terminal& { return m_window.context()->terminal(); };
    add(menu, tr("&Add an address…"), {}, m_withNetwork,
        [this, terminal] { Remedy::askForAddress(m_window.workspace(), terminal()); });
    add(menu, tr("&Widen the scope…"), {}, m_withNetwork,
        [this, terminal] { Remedy::askForRange(m_window.workspace(), terminal()); });
    menu.addSeparator();
    add(menu, tr("&Look again now"), Qt::Key_F5, m_withNetwork, [this, terminal] {
        terminal().resumeCrawl();
        if (network::Unit* unit = m_window.context()->selectedUnit())
            unit->refresh();
    });
    add(
        menu, tr("&Cancel the crawl"), {},
        [this, terminal] { return m_withNetwork() && terminal().progress().isBusy(); },
        [terminal] { terminal().cancelCrawl(); });
    menu.addSeparator();
    add(menu, tr("Change r&ole…"), Qt::CTRL | Qt::Key_R, m_withNetwork,
        [this] { m_window.workspace()->roleSelector().showPopup(); });
    add(
        menu, tr("C&redentials…"), {}, [this] { return m_window.siteControl() != nullptr; },
        [this] { m_window.siteControl()->editCredentials(); });
    add(
        menu, tr("&Forget units that are not answering…"), {},
        [this] { return m_withNetwork() && m_window.siteControl(); },
        [this] { m_window.forgetSilentUnits(); });
}

void WindowMenus::fillAlarms(QMenu& menu)
{
    const auto supervision = [this]() -> Supervision& { return m_window.context()->supervision(); };
    add(menu, tr("&Acknowledge all"), Qt::CTRL | Qt::SHIFT | Qt::Key_A, m_withNetwork,
        [supervision] { supervision().alarms().acknowledgeAll(); });
    menu.addSeparator();
    add(
        menu, tr("&Trace the selected block"), Qt::CTRL | Qt::Key_T,
        [this] { return m_withNetwork() && !m_window.context()->selection().block.isNull(); },
        [this, supervision] { supervision().startTrace(m_window.context()->selection()); });
    add(
        menu, tr("&End the trace"), Qt::CTRL | Qt::SHIFT | Qt::Key_T,
        [this, supervision] { return m_withNetwork() && supervision().trace(); },
        [supervision] { supervision().endTrace(); });
    menu.addSeparator();
    using Page = AlarmsView::Page;
    for (const auto& [text, page] :
         {std::pair(tr("Set up alarm &blocks"), Page::Blocks),
          std::pair(tr("Set up the &silence watch"), Page::Watch), std::pair(tr("&Journal"), Page::Journal)})
        add(menu, text, {}, m_withNetwork, [this, page] {
            m_window.workspace()->showView("alarms");
            m_window.workspace()->findChild<AlarmsView*>()->showPage(page);
        });
}

void WindowMenus::fillHelp(QMenu& menu)
{
    add(menu, tr("&Keys and gestures"), Qt::Key_F1, m_always, [this] { KeyGuide::showOver(m_window); });
    add(menu, tr("&About Signalbox"), {}, m_always, [this] {
        QMessageBox::about(&m_window, tr("About Signalbox"),
                           tr("Signalbox %1\nA management terminal for IEC 62379 networked audio.\n\nFree "
                              "software under the GNU General Public "
                              "License, version 3 or later. Built with Qt, Net-SNMP and QCustomPlot.")
                               .arg(QApplication::applicationVersion()));
    })->setMenuRole(QAction::AboutRole);
}

void WindowMenus::followNetwork()
{
    qDeleteAll(m_tabCommands);
    m_tabCommands.clear();
    if (m_withNetwork()) {
        Workspace* workspace = m_window.workspace();
        for (const Workspace::View& view : workspace->views()) {
            auto* action = new QAction(view.title, this);
            action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + m_tabCommands.size()));
            connect(action, &QAction::triggered, workspace,
                    [workspace, name = view.name] { workspace->showView(name); });
            m_tabCommands << action;
        }
        m_viewMenu->insertActions(m_viewMenu->actions().front(), m_tabCommands);

        // With the workspace as their context, these end before anything that update() looks at is destroyed.
        const auto follow = [this, workspace](auto* sender, auto signal) {
            connect(sender, signal, workspace, [this] { update(); });
        };
        network::Terminal& terminal = m_window.context()->terminal();
        follow(workspace, &Workspace::viewChanged);
        follow(m_window.context(), &Context::selectionChanged);
        follow(&m_window.context()->supervision(), &Supervision::tracePathChanged);
        follow(&m_window.context()->history().stack(), &QUndoStack::indexChanged);
        follow(&terminal, &network::Terminal::progressChanged);
        follow(&terminal.access(), &network::Access::changed);
    }
    update();
}

void WindowMenus::update()
{
    for (const auto& [action, possible] : m_commands)
        action->setEnabled(possible());
    const QUndoStack* stack = m_withNetwork() ? &m_window.context()->history().stack() : nullptr;
    m_undo->setText(m_undo->isEnabled() ? tr("&Undo: %1").arg(plainCaption(stack->undoText())) : tr("&Undo"));
    m_redo->setText(m_redo->isEnabled() ? tr("&Redo: %1").arg(plainCaption(stack->redoText())) : tr("&Redo"));
}

} // namespace signalbox::widgets
