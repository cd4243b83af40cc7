#include "tests/gui/access/Tour.h"
#include "widgets/access/Announce.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/controls/Fader.h"
#include "widgets/panels/crosspoint/CrosspointGrid.h"
#include "widgets/routing/matrix/MatrixView.h"

#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QTest>

#include <algorithm>

using namespace signalbox;
using namespace signalbox::standard;
using namespace signalbox::widgets;
using namespace std::chrono_literals;

namespace {

/// What a reader would have been told, as "kind: words".
QStringList heard;

void listen(QAccessibleEvent& event)
{
    const std::map<QAccessible::Event, std::pair<QString, QAccessible::Text>> kinds{
        {QAccessible::Focus, {"focus", QAccessible::Name}},
        {QAccessible::Alert, {"alert", QAccessible::Name}},
        {QAccessible::NameChanged, {"name", QAccessible::Name}},
        {QAccessible::ValueChanged, {"value", QAccessible::Value}}};
    if (const auto kind = kinds.find(event.type()); kind != kinds.end())
        if (const QAccessibleInterface* about = event.accessibleInterface())
            heard << kind->second.first + ": " + about->text(kind->second.second);
}

QAccessibleInterface& accessible(QObject& object)
{
    return *QAccessible::queryAccessibleInterface(&object);
}

QAccessibleInterface& childOf(QObject& object, const QString& name)
{
    for (int index = 0; index < accessible(object).childCount(); ++index)
        if (QAccessibleInterface* child = accessible(object).child(index);
            child->text(QAccessible::Name) == name)
            return *child;
    qFatal("There is no child called %s.", qPrintable(name));
}

QString valueOf(const QAccessibleInterface& thing)
{
    return thing.text(QAccessible::Value);
}

void findFaults(QAccessibleInterface& thing, const QString& path, QStringList& faults, int& count)
{
    if (thing.state().invisible)
        return;
    ++count;
    using enum QAccessible::Role;
    const auto* widget = qobject_cast<QWidget*>(thing.object());
    const QString name =
        qobject_cast<const QComboBox*>(widget) ? widget->accessibleName() : thing.text(QAccessible::Name);
    const QString here = name.isEmpty() ? path : path + " > " + name;
    const QString what = here + " > " + (widget ? widget->metaObject()->className() : "part");
    const bool isPainted = !widget && !thing.parent()->object()->inherits("QAbstractItemView");
    const bool takesFocus = widget ? widget->focusPolicy() != Qt::NoFocus && !widget->focusProxy()
                                   : thing.state().focusable && isPainted;
    const bool showsValue = QList{Slider, Indicator, Chart}.contains(thing.role());
    if ((takesFocus || thing.role() == Button || showsValue) && name.isEmpty())
        faults << what + " has no name";
    if (takesFocus && QList{NoRole, Client, Border, Pane}.contains(thing.role()))
        faults << what + " has no role";
    if ((thing.role() == Slider || thing.role() == Indicator ||
         (isPainted && takesFocus && thing.role() != PageTab)) &&
        valueOf(thing).isEmpty())
        faults << what + " has no value";
    if (takesFocus && thing.text(QAccessible::Description).contains("<p "))
        faults << what + " is described in markup";
    // Qt's own views make an object for every cell, and their cells are named by their text.
    if (qobject_cast<const QAbstractItemView*>(widget) || thing.role() == ComboBox || thing.role() == MenuBar)
        return;
    for (int index = 0; index < thing.childCount(); ++index) {
        QAccessibleInterface* child = thing.child(index);
        if (!child->object() && (child->parent() != &thing || thing.indexOfChild(child) != index))
            faults << what + " has a child that does not know its place";
        findFaults(*child, here, faults, count);
    }
}

} // namespace

class ScreenReaderTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::Tour> m_at;

    void open(const QString& unit, BlockId block)
    {
        const network::UnitId id = m_at->showUnit(unit).id();
        m_at->context().select(id, block);
        m_at->clock.advance(1s);
    }
    static bool hasHeard(const QString& pattern)
    {
        const bool found =
            heard.indexOf(QRegularExpression(pattern, QRegularExpression::DotMatchesEverythingOption)) >= 0;
        if (!found)
            qWarning() << "Heard only" << heard;
        return found;
    }

private slots:
    void init()
    {
        m_at = std::make_unique<test::Tour>();
        standInForReader(listen);
        heard.clear();
    }

    void cleanup()
    {
        standInForReader({});
        m_at.reset();
    }

    void everythingHasANameARoleAndItsValue()
    {
        QStringList faults;
        int count = 0;
        m_at->visitEverything(
            [&](const QString& place, QWidget& top) { findFaults(accessible(top), place, faults, count); });
        for (const QString& fault : faults)
            qWarning("%s", qPrintable(fault));
        QVERIFY(faults.isEmpty());
        QVERIFY(count > 3000);
        QVERIFY(hasHeard("alert: (PASS|FAIL).*"));
        QVERIFY(hasHeard("alert: Something to know"));
    }

    void cardsAndCablesAreObjectsThatTheArrowsVisit()
    {
        m_at->crawl();
        CardCanvas& map = m_at->map().canvas();
        QAccessibleInterface& booth = childOf(map, "News booth");
        QCOMPARE(valueOf(booth), "answering, Newsroom, Voice booth");
        const QPoint centre = booth.rect().center();
        QCOMPARE(accessible(map).childAt(centre.x(), centre.y()), &booth);

        booth.actionInterface()->doAction(QAccessibleActionInterface::setFocusAction());
        m_at->wait();
        QCOMPARE(m_at->context().selectedUnit()->name(), "News booth");
        QVERIFY(booth.state().focused);
        QVERIFY(hasHeard("focus: News booth"));
        m_at->type(Qt::Key_Space);
        QVERIFY(hasHeard("focus: Cable from .*News booth.*"));
        QCOMPARE(valueOf(*accessible(map).focusChild()), "up");

        m_at->show("meters");
        QVERIFY(booth.state().invisible && valueOf(booth).isEmpty());
    }

    void aFaderSaysEachStepAndEachRefusal()
    {
        open("Studio 1 desk", {20});
        QWidget& fader = m_at->named("Guest pan");
        QCOMPARE(accessible(fader).role(), QAccessible::Slider);
        QCOMPARE(valueOf(accessible(fader)), "-3.5 dB");
        fader.setFocus();
        m_at->wait();
        m_at->type(Qt::Key_Up);
        QVERIFY(hasHeard("value: -2.5 dB.*"));
        QCOMPARE(accessible(fader).text(QAccessible::Description), "-2.5 dB");

        QTest::keyClick(&fader, '9');
        QTest::keyClick(QApplication::focusWidget(), '9');
        m_at->type(Qt::Key_Return);
        QVERIFY(hasHeard("alert: Guest pan: .+"));
    }

    void aCellSaysWhatItJoinsAndWhatBecomesOfIt()
    {
        m_at->crawl();
        m_at->show("routing");
        auto& matrix = *m_at->window->findChild<MatrixView*>();
        const auto column = matrix.sources().positionOf(endpointOf({m_at->unit("Playout").id(), {11}}));
        const auto row = matrix.destinations().positionOf({m_at->unit("Test bench").id(), {{21}, 1}});
        QAccessibleInterface& cell =
            *accessible(matrix).tableInterface()->cellAt(row.value(), column.value());
        QCOMPARE(cell.tableCellInterface()->rowIndex(), *row);
        cell.actionInterface()->doAction(QAccessibleActionInterface::setFocusAction());
        m_at->wait();
        QVERIFY(hasHeard("focus: Playout / Sustaining.* to Test bench.*Return"));
        QVERIFY(valueOf(cell).startsWith("Possible"));
        m_at->type(Qt::Key_Space);
        QVERIFY(hasHeard("value: Armed.*"));
        m_at->type(Qt::Key_Return);
        m_at->clock.advance(1s);
        QVERIFY(hasHeard("alert: Taken"));
        QVERIFY(valueOf(cell).startsWith("Active, fed by Playout"));
    }

    void aListSaysTheRowThatTheFocusArrivesOn()
    {
        open("Studio 1 desk", {10});
        m_at->type(Qt::Key_F6);
        QVERIFY(hasHeard("focus: Input 1 to output L: .+"));
        m_at->type(Qt::Key_Delete);
        QVERIFY(hasHeard("name: Input 1 to output L: Off.*"));
        m_at->named("Units").setFocus();
        m_at->wait();
        QVERIFY(hasHeard("focus: Studio 1 desk"));
    }

    void aHugeMatrixHasOnlyAScreenfulOfChildren()
    {
        m_at->crawl();
        m_at->show("routing");
        auto& matrix = *m_at->window->findChild<MatrixView*>();
        EndpointGroup group{m_at->unit("News booth").id(), "News booth"};
        for (std::uint32_t block = 1; block < 4000; ++block)
            group.members.push_back({{group.unit, {{block}, 0}}, "Port"});
        matrix.setGroups({group}, {group});
        QAccessibleTableInterface& table = *accessible(matrix).tableInterface();
        QCOMPARE(table.rowCount() * table.columnCount(), 4000 * 4000);
        QVERIFY(accessible(matrix).childCount() < 1500);
        QVERIFY(table.cellAt(3999, 3999)->state().offscreen);
        QVERIFY(!table.cellAt(4000, 0));

        const QAccessible::Id first = QAccessible::uniqueId(table.cellAt(0, 0));
        for (int cell = 1; cell < 25'000; ++cell)
            table.cellAt(cell / 4000, cell % 4000);
        QVERIFY(!QAccessible::accessibleInterface(first));
    }

    void aMeterReadsItsLevelAndDoesNotChatter()
    {
        open("Continuity", {1});
        QVERIFY(valueOf(childOf(m_at->diagram().canvas(), "Line-up tone")).endsWith("-18.0 dBFS"));
        m_at->show("meters");
        m_at->clock.advance(2s);
        QWidget& wall = m_at->named("Meter wall");
        QCOMPARE(valueOf(childOf(wall, "Continuity / Line-up tone")), "-18.0 dBFS");

        childOf(wall, "Playout / Music")
            .actionInterface()
            ->doAction(QAccessibleActionInterface::setFocusAction());
        m_at->wait();
        QVERIFY(hasHeard("focus: Playout / Music"));
        heard.clear();
        m_at->clock.advance(2s);
        QCOMPARE(heard.filter("value: "), QStringList());
        m_at->lose("Playout");
        QVERIFY(hasHeard("value: stale"));
    }

    void nothingOfALostUnitIsReadAsLive()
    {
        open("Studio 1 desk", {20});
        m_at->lose("Studio 1 desk");
        m_at->clock.advance(11s);
        QVERIFY(hasHeard("alert: Alarm: .*Studio 1 desk.*"));
        QCOMPARE(valueOf(accessible(m_at->named("Guest pan"))), "-3.5 dB (last known)");
        QVERIFY(valueOf(childOf(m_at->diagram().canvas(), "Main mix")).endsWith("(last known)"));
        QVERIFY(valueOf(childOf(m_at->diagram().canvas(), "Programme")).endsWith("(last known), stale"));

        open("Studio 1 desk", {10});
        QAccessibleInterface& paths = accessible(*m_at->window->findChild<CrosspointGrid*>());
        QVERIFY(paths.tableInterface()->cellAt(0, 0)->text(QAccessible::Name).endsWith("(last known)"));

        m_at->show("map");
        QVERIFY(valueOf(childOf(m_at->map().canvas(), "Studio 1 desk")).contains("not answering"));
        m_at->show("routing");
        auto& matrix = *m_at->window->findChild<MatrixView*>();
        const auto row = matrix.destinations().positionOf({m_at->unit("Studio 1 desk").id(), {{31}, 1}});
        QVERIFY(
            valueOf(*accessible(matrix).tableInterface()->cellAt(row.value(), 1)).contains("(last known)"));
    }
};

QTEST_MAIN(ScreenReaderTest)
#include "ScreenReaderTest.moc"
