#include "model/network/calls/Calls.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/gui/OpenWindow.h"
#include "tests/support/Paths.h"
#include "tests/support/TestNetwork.h"
#include "widgets/alarms/AlarmBlocksPage.h"
#include "widgets/alarms/AlarmPage.h"
#include "widgets/alarms/AlarmsView.h"
#include "widgets/alarms/Annunciator.h"
#include "widgets/alarms/JournalPage.h"
#include "widgets/alarms/SilenceWatchPage.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/diagram/BlockCard.h"
#include "widgets/finder/Finder.h"
#include "widgets/history/History.h"
#include "widgets/map/UnitCard.h"
#include "widgets/names/PortNamesDialog.h"
#include "widgets/window/UnitTree.h"
#include "widgets/window/Workspace.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSignalSpy>
#include <QTabBar>
#include <QTest>
#include <QTextDocument>
#include <QTextDocumentFragment>

using namespace signalbox;
using namespace signalbox::standard;
using namespace signalbox::widgets;
using namespace std::chrono_literals;

namespace {

/// Annex E's units, each with a silence alarm as block 20.
NetworkFile alarmedAnnex()
{
    NetworkFile file = test::networkFile("tests/data/annex-e.json");
    for (const auto& [unit, source] : {std::pair(0U, BlockId{4}), std::pair(1U, BlockId{5})})
        for (const Assignment& value :
             {obj::blockType({20}).to(blockTypeOf(BlockKind::LevelAlarm, Layout::Published)),
              obj::alaType({20}).to(AlarmType::Lower), obj::alaThreshold({20}).to({-4500}),
              obj::alaWarningTime({20}).to(1), obj::alaFailureTime({20}).to(60),
              obj::connTxBlockId({20}, 1).to(source)})
            file.units.at(unit).objects.set(value);
    return file;
}

struct Room : test::OpenWindow {
    Room() : OpenWindow(alarmedAnnex()) { crawl(); }

    template <typename Widget>
    Widget& part() const
    {
        return *window->findChild<Widget*>();
    }
    template <typename Page>
    Page& open(AlarmsView::Page page)
    {
        window->workspace()->showView("alarms");
        part<AlarmsView>().showPage(page);
        wait();
        return part<Page>();
    }
    void silenceTheDesk()
    {
        QVERIFY(writeElsewhere("Annex E.1", {obj::aMixerInputLevel({3}, 1).to(Level::off())}));
        clock.advance(5s);
    }
    void callTheDesk()
    {
        terminal().calls().take({{unit("Annex E.2").id(), {{5}, 1}},
                                 {unit("Annex E.1").id(), {4}},
                                 {.service = "Breakfast show"}});
        clock.advance(2s);
    }
    QString alarmsTab() const
    {
        const auto& views = window->workspace()->views();
        const auto tab = std::ranges::find(views, "alarms", &Workspace::View::name) - views.begin();
        for (const QTabBar* tabs : window->findChildren<QTabBar*>())
            if (tabs->accessibleName() == "Views")
                return tabs->tabText(static_cast<int>(tab));
        return {};
    }
    const UnitFace& onMap(const QString& name)
    {
        window->workspace()->showView("map");
        wait();
        return static_cast<UnitCard*>(map().canvas().card(QString::number(unit(name).id().value)))->face();
    }
    const BlockFace& onDiagram(const QString& key) const
    {
        return static_cast<BlockCard*>(diagram().canvas().card(key))->face();
    }
    void find(const QString& text)
    {
        type(Qt::Key_K, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), text);
    }
};

QPushButton& buttonIn(const QWidget& page, const QString& text)
{
    for (QPushButton* button : page.findChildren<QPushButton*>())
        if (button->text() == text)
            return *button;
    qFatal("There is no button called %s.", qPrintable(text));
}

void fillIn(const QWidget& page, const QString& name, const QString& text)
{
    for (QLineEdit* field : page.findChildren<QLineEdit*>())
        if (field->accessibleName() == name)
            field->setText(text);
}

QStringList columnIn(const QWidget& page, int column)
{
    const QAbstractItemModel* model = page.findChild<QTreeView*>()->model();
    QStringList texts;
    for (int row = 0; row < model->rowCount(); ++row)
        texts << model->index(row, column).data().toString();
    return texts;
}

void clickCell(const QWidget& page, int row, int column)
{
    const auto* table = page.findChild<QTreeView*>();
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(table->model()->index(row, column)).center());
}

/// Gathers text as Qt would show it, from everything that can hold any.
struct ShownTexts {
    void addGuessed(const QString& text)
    {
        texts << (Qt::mightBeRichText(text) ? QTextDocumentFragment::fromHtml(text).toPlainText() : text);
    }
    void addRows(const QAbstractItemModel& model, const QModelIndex& parent)
    {
        for (int row = 0; row < model.rowCount(parent); ++row) {
            for (int column = 0; column < model.columnCount(parent); ++column) {
                texts << model.index(row, column, parent).data().toString();
                addGuessed(model.index(row, column, parent).data(Qt::ToolTipRole).toString());
            }
            if (qobject_cast<const QAbstractTableModel*>(&model) == nullptr &&
                qobject_cast<const QAbstractListModel*>(&model) == nullptr)
                addRows(model, model.index(row, 0, parent));
        }
    }
    explicit ShownTexts(const QWidget& window)
    {
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            if (!widget->isVisible())
                continue;
            addGuessed(widget->toolTip());
            if (const auto* label = qobject_cast<const QLabel*>(widget))
                label->textFormat() == Qt::PlainText ? void(texts << label->text())
                                                     : addGuessed(label->text());
            else if (const auto* button = qobject_cast<const QAbstractButton*>(widget))
                texts << button->text();
            else if (const auto* view = qobject_cast<const QAbstractItemView*>(widget); view && view->model())
                addRows(*view->model(), {});
            else if (const auto* canvas = qobject_cast<const QGraphicsView*>(widget))
                for (const QGraphicsItem* item : canvas->items())
                    addGuessed(item->toolTip());
        }
    }

    QStringList texts;
};

} // namespace

class ControlRoomTest : public QObject {
    Q_OBJECT

private slots:
    void anAlarmShowsEverywhereAndAClickLeadsToItsBlock()
    {
        Room at;
        const QSignalSpy announced(&at.part<Annunciator>(), &Annunciator::announced);
        at.silenceTheDesk();
        QCOMPARE(at.alarmsTab(), "Alarms 1");
        QVERIFY(at.says("1 alarm, 1 new") && at.says("Silence: Annex E.1 / Level alarm 20, "));
        QCOMPARE(announced.size(), 1);
        QCOMPARE(at.onMap("Annex E.1").badge.text, "Silence");
        QCOMPARE(at.part<UnitTree>()
                     .findItems("Annex E.1", Qt::MatchRecursive)
                     .at(0)
                     ->data(0, Qt::AccessibleDescriptionRole),
                 "Silence");

        const auto& page = at.open<AlarmPage>(AlarmsView::Page::List);
        QCOMPARE(columnIn(page, AlarmPage::Severity), QStringList{"Warning"});
        clickCell(page, 0, AlarmPage::Place);
        at.wait();
        QCOMPARE(at.window->workspace()->currentView().name, "unit");
        QCOMPARE(at.diagram().canvas().currentCard()->key(), "20");
        QCOMPARE(at.onDiagram("20").badge.text, "Silence");
    }

    void shelvingQuietensAndAcknowledgingRemoves()
    {
        Room at;
        at.silenceTheDesk();
        const auto& page = at.open<AlarmPage>(AlarmsView::Page::List);
        QVERIFY(!buttonIn(page, "Acknowledge").isEnabled());
        clickCell(page, 0, AlarmPage::Kind);
        buttonIn(page, "Shelve").menu()->actions().at(1)->trigger();
        at.wait();
        QCOMPARE(columnIn(page, AlarmPage::State), QStringList{"Active, shelved for 15 min"});
        QCOMPARE(at.alarmsTab(), "Alarms");
        QCOMPARE(at.onMap("Annex E.1").badge.text, "Shelved");

        at.open<AlarmPage>(AlarmsView::Page::List);
        buttonIn(page, "Unshelve").click();
        QVERIFY(at.writeElsewhere("Annex E.1", {obj::aMixerInputLevel({3}, 1).to({0})}));
        at.clock.advance(3s);
        QCOMPARE(columnIn(page, AlarmPage::State), QStringList{"Cleared"});
        at.type(Qt::Key_A);
        at.wait();
        QCOMPARE(columnIn(page, AlarmPage::State), QStringList());
    }

    void oneClickLightsThePathAndNamesTheFault()
    {
        Room at;
        at.callTheDesk();
        QVERIFY(at.writeElsewhere("Annex E.1", {obj::aMixerInputLevel({3}, 1).to({-8000})}));
        at.clock.advance(5s);
        const auto& page = at.open<AlarmPage>(AlarmsView::Page::List);
        clickCell(page,
                  static_cast<int>(columnIn(page, AlarmPage::Place).indexOf("Annex E.2 / Level alarm 20")),
                  AlarmPage::Kind);
        buttonIn(page, "Trace").click();
        at.wait();
        QVERIFY(at.says("Silent from Annex E.1: Mixer 3, input 1 is down at -80.0 dB."));
        QCOMPARE(at.onDiagram("3").badge.text, "Signal stops");
        QVERIFY(at.onDiagram("1").lit && at.onDiagram("4").lit && at.onDiagram("9/send").lit &&
                !at.onDiagram("2").lit);
        QVERIFY(at.onMap("Core switch").lit);

        QVERIFY(at.writeElsewhere("Annex E.1", {obj::aMixerInputLevel({3}, 1).to({0})}));
        at.clock.advance(3s);
        QVERIFY(!at.says("Silent from"));
        at.type(Qt::Key_T, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(!at.onMap("Core switch").lit);
    }

    void aSupervisorSetsManyAlarmBlocksAsOneStep()
    {
        Room at;
        const auto& page = at.open<AlarmBlocksPage>(AlarmsView::Page::Blocks);
        buttonIn(page, "Select all").click();
        fillIn(page, "Threshold", "loud");
        buttonIn(page, "Apply to selected").click();
        QCOMPARE(columnIn(page, 8), (QStringList{"", ""}));
        fillIn(page, "Threshold", "-55");
        buttonIn(page, "Apply to selected").click();
        at.wait();
        QCOMPARE(columnIn(page, 3), (QStringList{"-55.0 dB", "-55.0 dB"}));
        QCOMPARE(columnIn(page, 8), (QStringList{"Confirmed", "Confirmed"}));
        QCOMPARE(at.unit("Annex E.2").objects().get(obj::alaFailureTime({20})), 60);
        at.context().history().undo();
        at.clock.advance(1s);
        QCOMPARE(columnIn(page, 3), (QStringList{"-45.0 dB", "-45.0 dB"}));
        at.terminal().access().setRole(Privilege::Operator);
        QVERIFY(!buttonIn(page, "Apply to selected").isEnabled() && at.says("Needs the Supervisor role."));
    }

    void theSilenceWatchIsOfferedWhereThereIsNoAlarmBlock()
    {
        Room at;
        const auto& page = at.open<SilenceWatchPage>(AlarmsView::Page::Watch);
        fillIn(page, "Filter", "output");
        QCOMPARE(columnIn(page, 1), (QStringList{"AES out 1", "AES out 2"}));
        clickCell(page, 0, 0);
        fillIn(page, "Raise after", "0");
        buttonIn(page, "Watch selected").click();
        QVERIFY(at.says("Raise after must be a whole number of seconds"));
        fillIn(page, "Raise after", "2");
        buttonIn(page, "Watch selected").click();
        QVERIFY(at.writeElsewhere("Annex E.2", {obj::aMixerInputLevel({5}, 1).to(Level::off())}));
        at.clock.advance(6s);
        QCOMPARE(columnIn(page, 3), (QStringList{"On, and silent", "Off"}));
        QVERIFY(at.says("Silence (terminal): Annex E.2 / AES out 1"));
    }

    void importedNamesAreAPreviewUntilApplied()
    {
        Room at;
        PortNamesDialog& dialog = *PortNamesDialog::showOver(*at.window->workspace(), at.terminal());
        dialog.importFrom(test::sourcePath("tests/data/port-names.csv"));
        at.wait();
        const QStringList before{"Input A", "Input B", "Line in", "Port 9"};
        const QStringList after{"Régie micro", "+48V mic", "Line, left", "Uplink 2"};
        QCOMPARE(columnIn(dialog, PortNamesDialog::Held), before);
        QCOMPARE(columnIn(dialog, PortNamesDialog::Wanted), after);

        clickCell(dialog, 3, PortNamesDialog::Held);
        QTest::keyClick(dialog.findChild<QTreeView*>(), Qt::Key_F2);
        auto* editor = dialog.findChild<QTreeView*>()->findChild<QLineEdit*>();
        QTest::keyClicks(editor, "Port 9");
        QTest::keyClick(editor, Qt::Key_Return);
        at.wait();
        QCOMPARE(columnIn(dialog, PortNamesDialog::Held), before.first(3));
        buttonIn(dialog, "Apply 3 changes").click();
        at.wait();
        QCOMPARE(columnIn(dialog, PortNamesDialog::Held), after.first(3));
        QCOMPARE(columnIn(dialog, PortNamesDialog::Status).count("Confirmed"), 3);
        at.context().history().undo();
        at.clock.advance(1s);
        QCOMPARE(columnIn(dialog, PortNamesDialog::Held), before.first(3));
    }

    void controlKFindsAUnitAPortACallAndACommand()
    {
        Room at;
        at.callTheDesk();
        QVERIFY(at.writeElsewhere("Annex E.2", {obj::aPortName({8}).to("Régie")}));
        at.clock.advance(2s);
        const auto open = [&](const QString& text) {
            at.find(text);
            at.type(Qt::Key_Return);
            at.wait();
        };
        open("core");
        QCOMPARE(at.context().selectedUnit(), &at.unit("Core switch"));
        open("regie");
        QCOMPARE(at.context().selection(), (network::BlockRef{at.unit("Annex E.2").id(), {8}}));
        open("breakfast");
        QCOMPARE(at.context().selectedCall().value().options.service, "Breakfast show");
        QCOMPARE(at.window->workspace()->currentView().name, "map");
        open("journal");
        QVERIFY(at.part<JournalPage>().isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(columnIn(at.part<JournalPage>(), 4).contains("Take"), 60000);
        open("zoom in");
        QCOMPARE(at.part<Finder>().topLevelItem(0)->text(1), "View · not available now");
        QVERIFY(at.part<Finder>().isVisible());
    }

    void aNameThatLooksLikeMarkupShowsAsTyped()
    {
        Room at;
        at.callTheDesk();
        const QString name = "<b>xq</b>";
        for (const char* unit : {"Annex E.1", "Annex E.2"})
            QVERIFY(at.writeElsewhere(unit, {obj::aPortName({1}).to(name), obj::nPortName({9}).to(name),
                                             obj::unitLocation().to(name)}));
        QVERIFY(at.writeElsewhere("Annex E.1", {obj::aPortName({5}).to(name), obj::unitName().to(name)}));
        network::Unit& desk = at.unit("Annex E.1");
        at.terminal().changes().submit({desk.id(), {obj::aMixerInputLevel({3}, 1).to(Level::off())}});
        at.clock.advance(6s);
        at.context().supervision().startTrace({desk.id(), {5}});

        const auto check = [&](const QString& where, const QWidget& shown) {
            at.wait();
            const QStringList texts = ShownTexts(shown).texts;
            QVERIFY2(!texts.filter(name).isEmpty(), qPrintable(where));
            for (QString text : texts)
                QVERIFY2(!text.remove(name).contains("xq"), qPrintable(where + ": " + text));
        };
        for (const Workspace::View& view : at.window->workspace()->views()) {
            at.window->workspace()->showView(view.name);
            check(view.name, *at.window);
        }
        at.window->workspace()->showView("unit");
        for (const std::uint32_t block : {0U, 1U, 3U, 4U, 5U, 9U, 20U}) {
            at.context().select(desk.id(), {block});
            check("block " + QString::number(block), *at.window);
        }
        check("list", at.open<AlarmPage>(AlarmsView::Page::List));
        check("blocks", at.open<AlarmBlocksPage>(AlarmsView::Page::Blocks));
        check("watch", at.open<SilenceWatchPage>(AlarmsView::Page::Watch));
        const auto& journal = at.open<JournalPage>(AlarmsView::Page::Journal);
        QTRY_VERIFY_WITH_TIMEOUT(!columnIn(journal, 0).isEmpty(), 60000);
        check("journal", journal);
        at.find("<b>");
        QCOMPARE(at.part<Finder>().topLevelItem(0)->text(0), name);
        check("search", *at.window);
        check("names", *PortNamesDialog::showOver(*at.window->workspace(), at.terminal()));
    }
};

QTEST_MAIN(ControlRoomTest)
#include "ControlRoomTest.moc"
