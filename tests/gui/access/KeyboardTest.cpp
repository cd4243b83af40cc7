// Nothing here touches the mouse. In the three users' jobs,
// every step is a key sent to whatever has the focus.
#include "model/network/Access.h"
#include "model/network/calls/Calls.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/gui/access/Tour.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/loopback/LoopbackView.h"
#include "widgets/window/Workspace.h"

#include <QAbstractItemView>
#include <QAccessible>
#include <QApplication>
#include <QMenu>
#include <QTest>
#include <QThreadPool>

using namespace signalbox;
using namespace signalbox::standard;
using namespace signalbox::widgets;
using namespace std::chrono_literals;

namespace {

QWidget* focused()
{
    return QApplication::focusWidget();
}

void tap(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
{
    QWidget* popup = QApplication::activePopupWidget();
    QWidget* target = popup && !popup->isAncestorOf(focused()) ? popup : focused();
    QTest::keyClick(target ? target : QApplication::activeWindow(), key, modifiers);
    test::settle();
}

QString describe(QWidget* widget)
{
    return QString("%1 \"%2\"").arg(widget->metaObject()->className(), test::Tour::nameOf(widget));
}

bool isInSight(const QWidget& widget)
{
    QRect shown = widget.rect();
    for (const QWidget* around = &widget; !around->isWindow(); around = around->parentWidget())
        shown = shown.translated(around->pos()) & around->parentWidget()->rect();
    return !shown.isEmpty();
}

/// Tabs once round, and then back.
void findTabFaults(const QString& place, QWidget& top, QStringList& faults)
{
    QList<QWidget*> wanted = top.findChildren<QWidget*>();
    wanted.removeIf([&](const QWidget* widget) {
        return !widget->isVisible() || !widget->isEnabled() || widget->window() != &top ||
               (widget->focusPolicy() & Qt::TabFocus) == 0 || widget->focusProxy();
    });
    if (wanted.size() < 2)
        return;
    if (!wanted.contains(focused()))
        faults << place + ": no control has the focus";
    QList<QWidget*> visited;
    for (tap(Qt::Key_Tab); !visited.contains(focused());) {
        QWidget* stop = visited.emplace_back(focused());
        if (!isInSight(*stop))
            faults << place + ": " + describe(stop) + " is out of sight";
        const QImage with = stop->grab().toImage();
        tap(Qt::Key_Tab);
        if (stop->grab().toImage() == with)
            faults << place + ": " + describe(stop) + " does not show the focus";
    }
    for (QWidget* widget : wanted)
        if (!visited.contains(widget))
            faults << place + ": Tab does not reach " + describe(widget);
    std::ranges::reverse(visited);
    for (QWidget* stop : visited) {
        tap(Qt::Key_Backtab, Qt::ShiftModifier);
        if (focused() != stop)
            return faults.append(place + ": Shift+Tab does not go back to " + describe(stop));
    }
}

} // namespace

class KeyboardTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::Tour> m_at;

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        tap(key, modifiers);
        m_at->wait();
    }
    static void write(const QString& text)
    {
        for (const QChar letter : text)
            QTest::keyClick(focused(), letter.toLatin1());
    }
    /// Presses a key until what a screen reader would say matches.
    static void pressUntil(Qt::Key key, const QString& pattern, int mostPresses)
    {
        const auto spoken = [] {
            const QAccessibleInterface* part =
                qobject_cast<QAbstractScrollArea*>(focused()) && !qobject_cast<QAbstractItemView*>(focused())
                    ? QAccessible::queryAccessibleInterface(focused())->focusChild()
                    : nullptr;
            return part ? part->text(QAccessible::Name) : test::Tour::nameOf(focused());
        };
        QStringList passed{spoken()};
        for (; !passed.back().contains(QRegularExpression(pattern)); passed << spoken()) {
            if (passed.size() > mostPresses)
                qFatal("Did not reach %s, only %s.", qPrintable(pattern), qPrintable(passed.join("; ")));
            tap(key);
        }
    }
    static void tabTo(const QString& name, int mostPresses = 12)
    {
        pressUntil(Qt::Key_Tab, '^' + name, mostPresses);
    }
    static void choose(const QString& entry)
    {
        for (int presses = 0; presses < 40 && focused()->property("currentText") != entry; ++presses)
            tap(Qt::Key_Down);
        QCOMPARE(focused()->property("currentText"), entry);
    }
    void find(const QString& words)
    {
        press(Qt::Key_K, Qt::ControlModifier);
        write(words);
        press(Qt::Key_Return);
    }
    void openDemo()
    {
        press(Qt::Key_Space);
        m_at->clock.advanceUntil([this] { return !m_at->terminal().progress().isBusy(); });
        m_at->wait();
    }
    /// Waits a little, since these are read back from the unit.
    int mixerLevel(const QString& unit, BlockId mixer, int input) const
    {
        m_at->clock.advance(1s);
        return m_at->unit(unit).objects().get(obj::aMixerInputLevel(mixer, input)).value().value;
    }

private slots:
    void init() { m_at = std::make_unique<test::Tour>(); }
    void cleanup() { m_at.reset(); }

    void tabReachesEveryControlAndEachShowsIt()
    {
        QStringList faults;
        m_at->visitEverything([&](const QString& place, QWidget& top) { findTabFaults(place, top, faults); });
        for (const QString& fault : faults)
            qWarning("%s", qPrintable(fault));
        QVERIFY(faults.isEmpty());
    }

    void anEngineerFindsAUnitTracesASilenceAndRunsALoopback()
    {
        openDemo();
        QVERIFY(m_at->writeElsewhere("Continuity", {obj::aMixerInputLevel({10}, 1).to(Level::off())}));
        find("exciter feed");
        QCOMPARE(m_at->context().selection(), (network::BlockRef{m_at->unit("FM transmitter").id(), {20}}));
        press(Qt::Key_T, Qt::ControlModifier);
        m_at->clock.advance(4s);
        pressUntil(Qt::Key_F6, "Signal path", 3);
        press(Qt::Key_Return);
        QCOMPARE(m_at->context().selection(), (network::BlockRef{m_at->unit("Continuity").id(), {10}}));
        press(Qt::Key_T, Qt::ControlModifier | Qt::ShiftModifier);

        press(Qt::Key_6, Qt::ControlModifier);
        m_at->wait();
        tabTo("From", 2);
        choose("Test bench / Test in");
        tabTo("To$", 2);
        choose("Test bench / Test out");
        tabTo("Run");
        press(Qt::Key_Space);
        QVERIFY(m_at->clock.advanceUntil([this] {
            QThreadPool::globalInstance()->waitForDone();
            return !m_at->window->findChild<LoopbackView*>()->bench().isRunning();
        }));
        QVERIFY(m_at->says("PASS"));
        tabTo("Frequency response", 20);
        press(Qt::Key_Right);
        QVERIFY(QAccessible::queryAccessibleInterface(focused())->text(QAccessible::Value).contains("Hz"));
    }

    void anOperatorTakesASourceFadesAndRecallsAPreset()
    {
        openDemo();
        press(Qt::Key_3, Qt::ControlModifier);
        pressUntil(Qt::Key_Right, "^Destinations of", 1);
        press(Qt::Key_Right);
        pressUntil(Qt::Key_Down, "to Test bench / Return", 80);
        pressUntil(Qt::Key_Right, "^Playout / Sustaining", 80);
        press(Qt::Key_Space);
        press(Qt::Key_Return);
        m_at->clock.advance(1s);
        const auto calls = m_at->terminal().calls().at({m_at->unit("Test bench").id(), {{21}, 1}});
        QVERIFY(std::ranges::any_of(calls, [&](const network::Call& call) {
            return call.onAir && call.source == network::BlockRef{m_at->unit("Playout").id(), {11}};
        }));

        find("studio 1 desk main mix");
        press(Qt::Key_F6);
        tabTo("Presenter pan", 2);
        press(Qt::Key_Down);
        QCOMPARE(mixerLevel("Studio 1 desk", {20}, 1), -100);
        tabTo("Guest pan", 3);
        write("-12");
        press(Qt::Key_Return);
        QCOMPARE(mixerLevel("Studio 1 desk", {20}, 2), -1200);
        tabTo("Copy faders to next", 15);
        press(Qt::Key_Space);
        pressUntil(Qt::Key_Backtab, "Next level of Guest pan", 15);
        write("0");
        press(Qt::Key_Return);
        tabTo("Fade to next", 15);
        press(Qt::Key_Space);
        m_at->clock.advance(3s);
        QCOMPARE(mixerLevel("Studio 1 desk", {20}, 2), 0);

        press(Qt::Key_7, Qt::ControlModifier);
        press(Qt::Key_Down); // The first is "FM from Playout".
        tabTo("Recall", 2);
        press(Qt::Key_Space);
        QCOMPARE(mixerLevel("Continuity", {10}, 3), 0);
        QVERIFY(focused() && focused()->isEnabled());
    }

    void aSupervisorRenamesSetsAndAcknowledgesAnAlarmAndChangesRole()
    {
        openDemo();
        find("news booth headphones");
        press(Qt::Key_F2);
        write("Cans");
        press(Qt::Key_Return);
        QCOMPARE(m_at->unit("News booth").portName({21}), "Cans");

        find("port names");
        tabTo("Filter");
        write("Cans");
        tabTo("Port names");
        press(Qt::Key_Down);
        write("Phones");
        press(Qt::Key_Return);
        tabTo("Apply", 2);
        press(Qt::Key_Space);
        QCOMPARE(m_at->unit("News booth").portName({21}), "Phones");
        press(Qt::Key_Escape);
        m_at->window->activateWindow(); // As a window manager would.
        m_at->wait();

        find("set up alarm blocks");
        pressUntil(Qt::Key_Backtab, "Filter", 2);
        write("FM transmitter");
        tabTo("Alarm blocks", 2);
        press(Qt::Key_A, Qt::ControlModifier);
        tabTo(labelOf(obj::alaWarningTime), 3);
        write("1");
        tabTo("Apply to selected", 3);
        press(Qt::Key_Space);
        QVERIFY(m_at->writeElsewhere("Continuity", {obj::aMixerInputLevel({10}, 1).to(Level::off())}));
        m_at->clock.advance(4s);
        const auto alarms = [&] {
            return m_at->context().supervision().alarms().of(m_at->unit("FM transmitter").id());
        };
        QCOMPARE(alarms().size(), 1U);

        pressUntil(Qt::Key_Tab, "Alarm pages", 12);
        press(Qt::Key_Left);
        tabTo("Alarms$");
        press(Qt::Key_A, Qt::ControlModifier);
        QVERIFY(!alarms().front()->acknowledged);
        press(Qt::Key_A);
        QVERIFY(alarms().front()->acknowledged);

        press(Qt::Key_R, Qt::ControlModifier);
        press(Qt::Key_Up);
        press(Qt::Key_Up);
        QCOMPARE(m_at->terminal().access().role(), Privilege::Supervisor);
        press(Qt::Key_Return);
        QCOMPARE(m_at->terminal().access().role(), Privilege::Listener);
    }

    void menusAndDragsHaveKeys()
    {
        openDemo();
        CardCanvas& map = m_at->map().canvas();
        press(Qt::Key_Right);
        press(Qt::Key_F10, Qt::ShiftModifier);
        const auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu && menu->actions().front()->text() == "Open its diagram");
        press(Qt::Key_Escape);

        const QPointF corner = map.mapToScene(0, 0);
        press(Qt::Key_Right, Qt::ControlModifier);
        QVERIFY(map.mapToScene(0, 0).x() > corner.x());

        const Placement before = map.placement();
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_Down, Qt::ShiftModifier);
        for (const auto& [key, place] : map.placement())
            QCOMPARE(place - before.at(key), QPoint(0, 8));

        const int width = map.width();
        press(Qt::Key_Right, Qt::AltModifier | Qt::ShiftModifier);
        QCOMPARE(map.width(), width - 32);

        press(Qt::Key_7, Qt::ControlModifier);
        press(Qt::Key_F10, Qt::ShiftModifier);
        QVERIFY(QApplication::activePopupWidget());
        press(Qt::Key_Escape);
    }
};

QTEST_MAIN(KeyboardTest)
#include "KeyboardTest.moc"
