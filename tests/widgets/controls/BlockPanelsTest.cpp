#include "tests/widgets/controls/Inspecting.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/Plot.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/controls/bound/BoundEditors.h"
#include "widgets/meters/MeterView.h"
#include "widgets/panels/objects/ObjectBrowser.h"

#include <QAbstractItemModelTester>
#include <QMenu>
#include <QTabBar>
#include <QTableView>

using namespace signalbox;
using namespace signalbox::widgets;
using namespace signalbox::standard;
using namespace signalbox::test;
using namespace std::chrono_literals;

namespace {

Inspecting deskBlock(std::uint32_t block, reference::AudioMode audio = reference::AudioMode::None)
{
    return {networkFile("tests/data/small-station.json"), "Desk", block, audio};
}

/// In the order of the table in Part 2, 5.4.2.14.
QList<int> gainsOnAir(const Inspecting& desk)
{
    QList<int> gains;
    for (const int destination : {1, 2})
        for (const int source : {1, 2})
            gains << desk.held(obj::aCrosspointPathGain(desk.block, source, destination))->value;
    return gains;
}

void typeIntoCell(QAbstractItemView& view, int row, int column, const QString& text)
{
    view.setCurrentIndex(view.model()->index(row, column));
    view.edit(view.currentIndex());
    enterInto(control<QLineEdit>(view), text);
}

} // namespace

class BlockPanelsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { theme::apply(theme::Scheme::Dark); }

    void lookingAtEveryPanelWritesNothingAndEveryControlHasAName()
    {
        Inspecting desk = deskBlock(0);
        for (const std::uint32_t block : {0, 1, 2, 4, 6, 7, 8, 9, 12, 20}) {
            desk.inspector.inspect(desk.subject.id(), BlockId{block});
            desk.run();
            QVERIFY2(!desk.says("1.0.62379") && !desk.says("no longer"),
                     qPrintable(textOnShow(desk.inspector)));
            for (const QWidget* widget : desk.inspector.findChildren<QWidget*>()) {
                const auto* button = qobject_cast<const QAbstractButton*>(widget);
                if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0)
                    QVERIFY2(!widget->accessibleName().isEmpty() || (button && !button->text().isEmpty()),
                             widget->metaObject()->className());
            }
        }
        QVERIFY(desk.sent.empty());
    }

    void portIsRenamedInPlaceAndATooLongNameIsKeptForMending()
    {
        Inspecting desk = deskBlock(1);
        auto& name = desk.at<QLineEdit>(obj::aPortName(desk.block));
        QTest::keyClick(&name, Qt::Key_Return);
        const QString tooLong = QString(254, 'x') + u'é';
        enterInto(name, tooLong);
        QVERIFY(desk.sent.empty() && desk.says("this needs 256"));
        QCOMPARE(name.text(), tooLong);
        enterInto(name, "<b>x</b>");
        desk.run();
        QCOMPARE(desk.held(obj::aPortName(desk.block)), "<b>x</b>");
        desk.terminal->access().setRole(Privilege::Operator);
        QVERIFY(!name.isEnabled() && name.toolTip().contains("Supervisor"));
    }

    void channelStatusIsInWords()
    {
        Inspecting desk = deskBlock(1, reference::AudioMode::Clocked);
        desk.run(2s);
        QVERIFY(desk.says("Sample rate\n48 kHz") || desk.says("48 kHz\nSample rate"));
        QVERIFY(desk.says("Samples dropped") && !desk.says("Phantom"));
    }

    void phantomPowerAsksFirst()
    {
        Inspecting desk = deskBlock(2);
        const auto key = obj::aPhantomEnabled(desk.block);
        for (const bool agrees : {false, true}) {
            const Answerer answerer(agrees);
            click(desk.at<QCheckBox>(key));
            desk.run();
            QCOMPARE(answerer.questions.size(), 1);
            QCOMPARE(desk.held(key), agrees);
            QCOMPARE(desk.at<QCheckBox>(key).isChecked(), agrees);
        }
    }

    void crosspointPresetsAreTheStandardsTable()
    {
        Inspecting desk = deskBlock(4);
        const std::pair<const char*, QList<int>> presets[] = {{"swap", {-20000, 0, 0, -20000}},
                                                              {"mono", {-600, -600, -600, -600}},
                                                              {"straight", {0, -20000, -20000, 0}}};
        for (const auto& [name, gains] : presets) {
            click(control<QPushButton>(desk.inspector, name));
            desk.run();
            QCOMPARE(gainsOnAir(desk), gains);
        }
        QMenu* sources = desk.at<QPushButton>(obj::aCrosspointCopy(desk.block)).menu();
        emit sources->aboutToShow();
        sources->actions().at(0)->trigger();
        desk.run();
        QCOMPARE(gainsOnAir(desk), QList<int>(4, -1200));
    }

    void stagedEditsWaitUntilTheyArePutOnAir()
    {
        Inspecting desk = deskBlock(4);
        auto& grid = control<QTableView>(desk.inspector);
        control<QTabBar>(desk.inspector, "stage").setCurrentIndex(1);
        typeIntoCell(grid, 0, 1, "-9");
        control<QTabBar>(desk.inspector, "quantity").setCurrentIndex(1);
        typeIntoCell(grid, 1, 1, "180");
        desk.run();
        QCOMPARE(gainsOnAir(desk), QList({0, -20000, -20000, 0}));
        QVERIFY(desk.says("differ from what is on air: 2"));
        click(desk.at<QPushButton>(obj::aCrosspointConfigure(desk.block)));
        desk.run(2s);
        QCOMPARE(gainsOnAir(desk), QList({0, -900, -20000, 0}));
        QCOMPARE(desk.held(obj::aCrosspointPathPhase(desk.block, 2, 2))->value, 18000);

        typeIntoCell(grid, 0, 0, "90");
        desk.run();
        click(control<QPushButton>(desk.inspector, "discard"));
        desk.run();
        QCOMPARE(desk.held(obj::aCrosspointPathNewPhase(desk.block, 1, 1))->value, 0);
    }

    void halfTypedCellIsNotSent()
    {
        Inspecting desk = deskBlock(4);
        auto& grid = control<QTableView>(desk.inspector);
        grid.setCurrentIndex(grid.model()->index(0, 0));
        grid.edit(grid.currentIndex());
        control<QLineEdit>(grid).setText("-1");
        grid.setCurrentIndex(grid.model()->index(1, 1));
        desk.run();
        QVERIFY(desk.sent.empty());
    }

    void clipPlayerPlaysTheChosenSequenceAndSkips()
    {
        Inspecting desk = deskBlock(6, reference::AudioMode::Clocked);
        for (const char* name : {"Select sequence 2", "Play", "Next track"}) {
            for (QPushButton* button : desk.inspector.findChildren<QPushButton*>())
                if (button->accessibleName() == name)
                    click(*button);
            desk.run(1s);
        }
        QCOMPARE(control<Note>(desk.inspector, "state").text(), "Playing: Bed, track 2");
    }

    void limiterCurveFollowsItsSettings()
    {
        Inspecting desk = deskBlock(7);
        enterInto(desk.at<QLineEdit>(obj::aLimiterThreshold(desk.block)), "-12");
        enterInto(desk.at<QLineEdit>(obj::aLimiterGainMakeup(desk.block)), "3");
        turnWheel(desk.at<QComboBox>(obj::aLimiterRecoveryMode(desk.block)), -1);
        desk.run();
        const std::vector<QPointF> curve{{-42, -39}, {-12, -9}, {6, -9}};
        QVERIFY(control<Plot>(desk.inspector).lines().back().points == curve);
        QCOMPARE(desk.sent.size(), 2U);
    }

    void converterSaysWhenItHasNoModeLeft()
    {
        Inspecting desk(networkFile("tests/data/annex-e.json"), "Annex E.2", 6);
        QVERIFY(desk.says("Linear PCM, stereo, 16-bit, 44.1 kHz"));
        click(control<QCheckBox>(desk.inspector, "mEnabled.6.1.11.1.0.62379.2.2.1.3.2.2.24.96000"));
        desk.run(2s);
        QVERIFY2(desk.says("cannot make any"), qPrintable(textOnShow(desk.inspector)));
    }

    void levelAlarmCountsInPlainWords()
    {
        Inspecting desk = deskBlock(8, reference::AudioMode::Clocked);
        const auto& state = control<Note>(desk.inspector, "state");
        desk.run(2s);
        QCOMPARE(state.text(), "OK: no silence");
        QVERIFY(desk.says("below -50.0 dBFS. It warns after 2 s and fails after 4 s."));
        enterInto(desk.at<QLineEdit>(obj::alaThreshold(desk.block)), "-10");
        for (const char* text : {"Warning: Silent for 3 s", "Failure: Silent for 5 s"})
            QVERIFY2(desk.clock.advanceUntil([&] { return state.text() == text; }, 5s),
                     qPrintable(state.text()));
        QCOMPARE(control<MeterView>(desk.inspector).threshold()->value, -1000);
        QCOMPARE(control<MeterView>(desk.inspector).reading(), "-18.0 dBFS");
    }

    void removedBlockLeavesNoControlsBehind()
    {
        Inspecting desk = deskBlock(5);
        QVERIFY(desk.plant->removeBlock(desk.plantUnit("Desk"), desk.block));
        desk.run(3s);
        QVERIFY(desk.says("no longer has this block") && !desk.says("Presets"));
    }

    void browserEditsWhatTheCatalogueAllows()
    {
        Inspecting desk = deskBlock(0);
        control<QTabBar>(desk.inspector).setCurrentIndex(1);
        auto& table = control<SteadyTable>(desk.inspector);
        auto& filter = control<QLineEdit>(control<ObjectBrowser>(desk.inspector));
        filter.setText("aPortDirection.1");
        const QAbstractItemModelTester tester(table.model());
        QVERIFY(!table.model()->index(0, 1).flags().testFlag(Qt::ItemIsEditable));
        filter.setText("1.0.62379.2.1.5.1.1.2");
        QCOMPARE(table.model()->index(0, 0).data().toString(), "aLimiterThreshold.7");
        typeIntoCell(table, 0, 1, "loud");
        desk.run();
        QVERIFY(desk.says("is not a level"));
        typeIntoCell(table, 0, 1, "-4,5 dB");
        desk.run();
        QCOMPARE(desk.held(obj::aLimiterThreshold(BlockId{7}))->value, -450);
        QCOMPARE(table.model()->index(0, 1).data().toString(), "-4.5 dB");
    }

    void networkPortIsBarredClosedAndOpened()
    {
        Inspecting port(networkFile("tests/data/small-station.json"), "Switch A", 1);
        click(port.at<QCheckBox>(obj::nPortBarred(port.block)));
        port.run();
        QVERIFY(port.says("Linked to Switch B, barred"));
        const Answerer answerer(true);
        for (const PortState state : {PortState::Disabled, PortState::PointToPoint}) {
            click(port.at<QPushButton>(obj::nPortState(port.block)));
            port.run(3s);
            QCOMPARE(port.subject.objects().get(obj::nPortState(port.block)), state);
        }
        QCOMPARE(answerer.questions.size(), 1);
    }

    void drainReportsEachCall_data()
    {
        QTest::addColumn<int>("port");
        QTest::addColumn<QString>("report");
        QTest::newRow("a ring port") << 1 << "Moved Desk / Line → Transmitter / Main";
        QTest::newRow("the only way in") << 3 << "Cannot move Desk / Line → Transmitter / Main";
    }

    void drainReportsEachCall()
    {
        QFETCH(int, port);
        QFETCH(QString, report);
        Inspecting rack(networkFile("tests/data/small-station.json"), "Switch A",
                        static_cast<std::uint32_t>(port));
        const network::InputRef main{rack.unit("Transmitter").id(), {BlockId{1}, 1}};
        QVERIFY(rack.take({main, {rack.unit("Desk").id(), BlockId{1}}}).done);
        rack.run(5s);
        QVERIFY(rack.says("Desk / Line → Transmitter / Main"));
        const Answerer answerer(true);
        click(control<QPushButton>(rack.inspector, "drain"));
        rack.inspector.inspect({});
        rack.run(30s);
        rack.inspector.inspect(rack.subject.id(), rack.block);
        QVERIFY2(rack.says(report), qPrintable(textOnShow(rack.inspector)));
        QVERIFY(rack.terminal->calls().current(main)->onAir);
        click(control<QPushButton>(rack.inspector, "restore"));
        rack.run();
        QCOMPARE(rack.held(obj::nPortBarred(rack.block)), false);
        QVERIFY(!rack.says(report));
    }
};

QTEST_MAIN(BlockPanelsTest)
#include "BlockPanelsTest.moc"
