#include "tests/gui/access/Tour.h"

#include "tests/support/TestNetwork.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/loopback/LoopbackView.h"
#include "widgets/site/Banner.h"
#include "widgets/window/Workspace.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAccessible>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QTabBar>
#include <QTest>
#include <QThreadPool>

#include <set>

namespace signalbox::test {

Tour::Tour() : OpenWindow(networkFile("resources/demo/station.json")) {}

QString Tour::nameOf(QWidget* widget)
{
    // Qt names these by what is chosen in them.
    if (qobject_cast<QComboBox*>(widget) || qobject_cast<QTabBar*>(widget))
        return widget->accessibleName();
    return widget ? QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name) : QString();
}

QWidget& Tour::named(const QString& name) const
{
    for (QWidget* widget : window->findChildren<QWidget*>())
        if (widget->isVisible() && widget->focusPolicy() != Qt::NoFocus && nameOf(widget) == name)
            return *widget;
    qFatal("Nothing on screen is called %s.", qPrintable(name));
}

void Tour::show(const QString& view)
{
    window->workspace()->showView(view);
    wait();
}

void Tour::lose(const QString& unitName)
{
    for (const reference::UnitInfo& info : plant->units())
        if (info.name == unitName && !plant->setRunning(info.id, false))
            qFatal("The unit did not stop.");
    clock.advanceUntil([&] { return !unit(unitName).isOnline(); });
    wait();
}

void Tour::visitEverything(const Visitor& visit)
{
    visit("start screen", *window);
    crawl();
    context().select(unit("Studio 1 desk").id());
    for (const widgets::Workspace::View& view : window->workspace()->views()) {
        show(view.name);
        visitPages(view.name, visit);
    }
    visitPanels(visit);
    visitDialogs(visit);
    visitTrouble(visit);
}

void Tour::visitPages(const QString& place, const Visitor& visit)
{
    visit(place, *window);
    for (QTabBar* tabs : window->workspace()->currentView().page->findChildren<QTabBar*>()) {
        for (int tab = 1; tab < tabs->count() && tabs->isVisible(); ++tab) {
            tabs->setCurrentIndex(tab);
            wait();
            visit(place + " / " + tabs->tabText(tab), *window);
        }
        tabs->setCurrentIndex(0);
    }
}

void Tour::visitPanels(const Visitor& visit)
{
    show("unit");
    std::set<std::tuple<standard::BlockKind, std::optional<standard::Direction>, bool>> seen;
    for (const network::Unit* each : terminal().units()) {
        std::vector<standard::BlockId> novel;
        for (const auto& [id, block] : each->structure().blocks)
            if (seen.insert({block.kind, block.direction, terminal().annotations().isSelector(*each, id)})
                    .second)
                novel.push_back(id);
        for (const standard::BlockId id : novel) {
            context().select(each->id(), id);
            wait();
            visit("panel of " + terminal().annotations().blockName(*each, id), *window);
        }
    }
}

void Tour::visitDialog(const QString& place, const Visitor& visit)
{
    wait();
    const auto dialogs = window->findChildren<QDialog*>();
    const auto open = std::ranges::find_if(dialogs, &QDialog::isVisible);
    if (open == dialogs.end())
        qFatal("%s opened no dialog.", qPrintable(place));
    (*open)->activateWindow();
    wait();
    visit("dialog " + place, **open);
    (*open)->reject();
    window->activateWindow();
    wait();
}

void Tour::visitDialogs(const Visitor& visit)
{
    for (const QString command :
         {"New site", "Port names", "Add an address", "Widen the scope", "Keys and"}) {
        for (QAction* action : window->findChildren<QAction*>())
            if (action->text().remove('&').startsWith(command))
                action->trigger();
        visitDialog(command, visit);
    }
    context().select(unit("Studio 1 desk").id());
    show("routing");
    auto& calls = static_cast<QAbstractItemView&>(named("Calls"));
    calls.setCurrentIndex(calls.model()->index(0, 0));
    for (const auto& [view, button] : {std::pair("routing", "Edit…"),
                                       {"unit", "Check conformance…"},
                                       {"meters", "Choose ports…"},
                                       {"loopback", "Edit the limits"},
                                       {"presets", "Store a preset"}}) {
        show(view);
        static_cast<QAbstractButton&>(named(button)).click();
        visitDialog(button, visit);
    }
}

/// The states that have colours and words of their own.
void Tour::visitTrouble(const Visitor& visit)
{
    show("loopback");
    static_cast<QComboBox&>(named("From")).setCurrentText("Test bench / Test in");
    static_cast<QComboBox&>(named("To")).setCurrentText("Test bench / Test out");
    named("Run").setFocus();
    static_cast<QAbstractButton&>(named("Run")).click();
    clock.advanceUntil([this] {
        QThreadPool::globalInstance()->waitForDone();
        return !window->findChild<widgets::LoopbackView*>()->bench().isRunning();
    });
    if (!says("Measured at"))
        qFatal("The loopback test gave no result.");
    visit("loopback result", *window);

    show("presets");
    type(Qt::Key_Down);
    visit("a preset's differences", *window);

    lose("Studio 1 desk");
    context().supervision().startTrace({unit("FM transmitter").id(), {20}});
    context().select(unit("Studio 1 desk").id(), {20});
    using Kind = widgets::Banner::Kind;
    for (const auto& [view, kind] : {std::pair("map", Kind::Notice),
                                     {"unit", Kind::Trouble},
                                     {"routing", Kind::Rehearsal},
                                     {"meters", Kind::Notice},
                                     {"alarms", Kind::Notice}}) {
        window->findChild<widgets::Banner*>()->say(kind, "Something to know", "Act", [] {});
        show(view);
        if (view == QString("routing") || view == QString("alarms"))
            type(Qt::Key_Down);
        visit(QString(view) + " with a unit lost", *window);
    }
}

} // namespace signalbox::test
