#include "tests/gui/OpenWindow.h"

#include "app/common/PlantRig.h"
#include "model/site/Disk.h"
#include "widgets/shell/Prompt.h"
#include "widgets/window/Workspace.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QStandardPaths>
#include <QTest>
#include <QTimer>

#include <algorithm>

namespace signalbox::test {

OpenWindow::OpenWindow(const standard::NetworkFile& demo, site::SecretStore* secrets)
{
    QStandardPaths::setTestModeEnabled(true); // Keeps journals out of the user's own data.
    site::setWorkingFolder(folder.filePath("working"));
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());
    QCoreApplication::setOrganizationName("Signalbox");
    widgets::theme::apply(widgets::theme::Scheme::Dark);
    window = std::make_unique<widgets::MainWindow>(
        clock,
        [this, demo](const std::optional<standard::NetworkFile>& given,
                     network::RigReach reach) -> Result<std::unique_ptr<network::Rig>> {
            const standard::NetworkFile file = given.value_or(demo);
            auto made = reference::Plant::create(
                file, clock, {.outside = reach == network::RigReach::Nothing ? nullptr : outside});
            if (!made)
                return failure(made.error().message);
            m_earlierPlants.push_back(std::exchange(plant, std::move(*made)));
            return std::make_unique<app::PlantRig>(*plant, file, clock);
        },
        secrets);
    window->resize(1366, 768);
    window->show();
    if (!QTest::qWaitForWindowActive(window.get(), 60'000))
        qFatal("The window did not open.");
}

OpenWindow::~OpenWindow()
{
    window.reset();
    site::waitForDisk();
}

void OpenWindow::wait()
{
    site::waitForDisk();
    clock.advance(Duration(400));
}

void OpenWindow::crawl()
{
    if (const auto opened = window->openDemo(); !opened)
        qFatal("%s", qPrintable(opened.error()));
    clock.advanceUntil([this] { return !terminal().progress().isBusy(); });
    wait();
}

network::Unit& OpenWindow::showUnit(const QString& name)
{
    if (!window->context())
        crawl();
    context().select(unit(name).id());
    window->workspace()->showView("unit");
    wait();
    return unit(name);
}

network::Unit& OpenWindow::unit(const QString& name) const
{
    const auto found = std::ranges::find(terminal().units(), name, &network::Unit::name);
    if (found == terminal().units().end())
        qFatal("The window has no unit called %s.", qPrintable(name));
    return **found;
}

widgets::MapView& OpenWindow::map() const
{
    return *window->findChild<widgets::MapView*>();
}

widgets::DiagramView& OpenWindow::diagram() const
{
    return *window->findChild<widgets::DiagramView*>();
}

bool OpenWindow::writeElsewhere(const QString& unitName, const standard::Assignments& values)
{
    network::Terminal other(clock, {.followPartners = false, .monitor = false, .subscribe = false});
    other.access().useReferenceCredentials();
    other.access().setRole(standard::Privilege::Supervisor);
    std::optional<bool> confirmed;
    if (!other.addSeed(unit(unitName).address()) ||
        !clock.advanceUntil([&] { return !other.units().empty(); }))
        return false;
    other.changes().submit({other.units().front()->id(), values}, nullptr,
                           [&](const network::Outcome& outcome) { confirmed = outcome.isConfirmed(); });
    return clock.advanceUntil([&] { return confirmed.has_value(); }) && *confirmed;
}

void OpenWindow::press(QGraphicsView& canvas, QPointF where)
{
    canvas.setFocus();
    QTest::mousePress(canvas.viewport(), Qt::LeftButton, {}, canvas.mapFromScene(where));
}

void OpenWindow::moveTo(QGraphicsView& canvas, QPointF where)
{
    const QPoint point = canvas.mapFromScene(where);
    QMouseEvent move(QEvent::MouseMove, point, canvas.viewport()->mapToGlobal(point), Qt::NoButton,
                     Qt::LeftButton, {});
    QApplication::sendEvent(canvas.viewport(), &move);
}

void OpenWindow::release(QGraphicsView& canvas, QPointF where)
{
    QTest::mouseRelease(canvas.viewport(), Qt::LeftButton, {}, canvas.mapFromScene(where));
}

void OpenWindow::drag(QGraphicsView& canvas, QPointF from, QPointF to)
{
    press(canvas, from);
    if (from != to) {
        moveTo(canvas, (from + to) / 2);
        moveTo(canvas, to);
    }
    release(canvas, to);
    wait();
}

void OpenWindow::type(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(window->windowHandle(), key, modifiers);
    wait();
}

QAction* OpenWindow::entryOf(QMenu& menu, const QStringList& path)
{
    emit menu.aboutToShow();
    for (QAction* entry : menu.actions())
        if (entry->text().startsWith(path.front()))
            return path.size() == 1 ? entry : entryOf(*entry->menu(), path.mid(1));
    return nullptr;
}

bool OpenWindow::choose(widgets::CardCanvas& canvas, const QStringList& path)
{
    QMenu menu;
    if (&canvas == &map().canvas())
        map().editor().fillMenu(menu, {});
    else
        diagram().editor().fillMenu(menu);
    QAction* entry = entryOf(menu, path);
    if (!entry || !entry->isEnabled())
        return false;
    entry->trigger();
    wait();
    return true;
}

void OpenWindow::answerNextQuestion(const QString& button)
{
    auto* watcher = new QTimer(qApp);
    QObject::connect(watcher, &QTimer::timeout, watcher, [watcher, button] {
        const QWidget* question = QApplication::activeModalWidget();
        if (!question)
            return;
        watcher->deleteLater();
        watcher->stop();
        for (QAbstractButton* each : question->findChildren<QAbstractButton*>())
            if (each->text().remove('&') == button)
                return each->click();
        qFatal("The question has no button called %s.", qPrintable(button));
    });
    watcher->start(1);
}

void OpenWindow::answerPrompt(const QString& text)
{
    for (const widgets::Prompt* prompt : window->findChildren<widgets::Prompt*>()) {
        if (prompt->isVisible()) {
            auto* field = prompt->findChild<QLineEdit*>();
            field->setText(text);
            QTest::keyClick(field, Qt::Key_Return);
            window->activateWindow();
            return wait();
        }
    }
    qFatal("No prompt is open.");
}

bool OpenWindow::says(const QString& text) const
{
    const auto saying = [&](const auto* widget) {
        return widget->isVisible() && widget->text().contains(text);
    };
    return std::ranges::any_of(window->findChildren<QLabel*>(), saying) ||
           std::ranges::any_of(window->findChildren<QAbstractButton*>(), saying);
}

} // namespace signalbox::test
