#include "tests/gui/journeys/Person.h"

#include "model/standard/objects/Catalogue.h"
#include "tests/support/TestNetwork.h"
#include "widgets/alarms/Supervision.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QDialog>
#include <QDir>
#include <QLabel>
#include <QMenuBar>
#include <QTabBar>
#include <QTest>
#include <QThreadPool>

namespace signalbox::test {
namespace {

using Match = std::function<bool(const QString&)>;

std::optional<QPoint> cellIn(const QAbstractItemView& view, const Match& matches)
{
    const QAbstractItemModel& model = *view.model();
    for (int row = 0; row < model.rowCount(); ++row)
        for (int column = 0; model.hasIndex(row, column); ++column)
            if (const QModelIndex cell = model.index(row, column); matches(cell.data().toString()))
                return view.viewport()->mapTo(&view, view.visualRect(cell).center());
    return std::nullopt;
}

std::optional<QPoint> tabIn(const QTabBar& bar, const QString& name)
{
    // A count may follow the name.
    for (int tab = 0; tab < bar.count(); ++tab)
        if (bar.tabText(tab).startsWith(name))
            return bar.tabRect(tab).center();
    return std::nullopt;
}

template <typename Menu>
std::optional<QPoint> entryIn(const QWidget& widget, const QString& text)
{
    if (const auto* menu = qobject_cast<const Menu*>(&widget))
        for (QAction* entry : menu->actions())
            if (entry->text().remove('&') == text)
                return menu->actionGeometry(entry).center();
    return std::nullopt;
}

/// Whether a click there would land on the widget: it is not hidden, scrolled away or covered.
bool isInReach(const QWidget& widget, QPoint point)
{
    const QWidget* under = widget.window()->childAt(widget.mapTo(widget.window(), point));
    return under ? under == &widget || widget.isAncestorOf(under)
                 : widget.isWindow() && widget.rect().contains(point);
}

} // namespace

Person::Person() : m_open(networkFile("resources/demo/station.json")) {}

std::optional<Person::Spot> Person::find(const Look& look)
{
    std::optional<Spot> found;
    m_open.clock.advanceUntil([&] {
        // Analysis runs in real time, which the manual clock must not outrun.
        QThreadPool::globalInstance()->waitForDone();
        QWidget* popup = QApplication::activePopupWidget();
        QWidget* top = popup ? popup : m_open.window.get();
        for (QWidget* widget : top->findChildren<QWidget*>() + QList{top}) {
            found = widget->isVisible() ? look(*widget) : std::nullopt;
            if (found && isInReach(*found->widget, found->point))
                return true;
        }
        found.reset();
        return false;
    });
    return found;
}

void Person::clickWhat(const QString& description, const Look& look)
{
    const auto spot = find([&](QWidget& widget) { return widget.isEnabled() ? look(widget) : std::nullopt; });
    if (!spot) {
        takePicture("lost");
        qFatal("There is no \"%s\" to click.", qPrintable(description));
    }
    QWidget* top = spot->widget->window();
    if (top->windowType() != Qt::Popup) {
        top->activateWindow();
        settle();
    }
    const QPoint point = spot->widget->mapTo(top, spot->point);
    QTest::mouseMove(top->windowHandle(), point);
    QTest::mouseClick(top->windowHandle(), Qt::LeftButton, {}, point);
    pause();
}

void Person::pause()
{
    wait(Duration(200));
}

void Person::click(const QString& name)
{
    clickWhat(name, [&](QWidget& widget) -> std::optional<Spot> {
        if (const auto* bar = qobject_cast<QTabBar*>(&widget)) {
            const auto tab = tabIn(*bar, name);
            return tab ? std::optional(Spot{&widget, *tab}) : std::nullopt;
        }
        const auto* button = qobject_cast<QAbstractButton*>(&widget);
        if (widget.accessibleName() != name && (!button || button->text() != name))
            return std::nullopt;
        // Near the left, where a check box has its box.
        return Spot{&widget, {std::min(12, widget.width() / 2), widget.height() / 2}};
    });
}

void Person::clickItem(const QString& list, const QString& text)
{
    clickWhat(text, [&](QWidget& widget) -> std::optional<Spot> {
        const auto* view = qobject_cast<QAbstractItemView*>(&widget);
        if (!view || (!list.isEmpty() && view->accessibleName() != list))
            return std::nullopt;
        const auto cell = cellIn(*view, [&](const QString& each) { return each == text; });
        return cell ? std::optional(Spot{&widget, *cell}) : std::nullopt;
    });
}

void Person::choose(const QString& box, const QString& entry)
{
    click(box);
    clickItem({}, entry);
}

void Person::chooseFromMenu(const QString& menu, const QString& entry)
{
    clickWhat(menu, [&](QWidget& widget) {
        const auto point = entryIn<QMenuBar>(widget, menu);
        return point ? std::optional(Spot{&widget, *point}) : std::nullopt;
    });
    clickWhat(entry, [&](QWidget& widget) {
        const auto point = entryIn<QMenu>(widget, entry);
        return point ? std::optional(Spot{&widget, *point}) : std::nullopt;
    });
}

void Person::searchFor(const QString& words)
{
    press(Qt::Key_K, Qt::ControlModifier);
    type(words);
    press(Qt::Key_Return);
}

void Person::type(const QString& text)
{
    for (const QChar letter : text)
        QTest::keyClick(QGuiApplication::focusWindow(), letter.toLatin1());
    pause();
}

void Person::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(QGuiApplication::focusWindow(), key, modifiers);
    pause();
}

bool Person::sees(const QString& text)
{
    const auto found = find([&](QWidget& widget) -> std::optional<Spot> {
        if (const auto* view = qobject_cast<QAbstractItemView*>(&widget)) {
            const auto cell = cellIn(*view, [&](const QString& each) { return each.contains(text); });
            return cell ? std::optional(Spot{&widget, *cell}) : std::nullopt;
        }
        const bool isText = qobject_cast<QLabel*>(&widget) || qobject_cast<QAbstractButton*>(&widget);
        if (!isText || !widget.property("text").toString().contains(text))
            return std::nullopt;
        return Spot{&widget, widget.rect().center()};
    });
    if (!found)
        takePicture("lost");
    return found.has_value();
}

bool Person::hasAlarms() const
{
    return !m_open.context().supervision().alarms().all().empty();
}

void Person::takePicture(const QString& name) const
{
    const QString folder = qEnvironmentVariable("SIGNALBOX_PICTURES");
    if (folder.isEmpty())
        return;
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeWindow());
    QWidget* shown = dialog ? static_cast<QWidget*>(dialog) : m_open.window.get();
    if (!shown->grab().save(QDir(folder).filePath(name + ".png")))
        qFatal("Could not save a picture in %s.", qPrintable(folder));
}

standard::ObjectStore Person::heldBy(const QString& unitName) const
{
    for (const standard::NetworkFile::Unit& unit : plant().toFile().units)
        if (unit.objects.get(standard::obj::unitName()) == unitName)
            return unit.objects;
    qFatal("The plant has no unit called %s.", qPrintable(unitName));
}

} // namespace signalbox::test
