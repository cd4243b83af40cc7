#include "widgets/routing/RoutingView.h"

#include "model/reference/file/Synthetic.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/TestNetwork.h"
#include "tests/widgets/controls/Gestures.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/routing/CallList.h"
#include "widgets/routing/EndpointPicker.h"
#include "widgets/routing/matrix/MatrixView.h"
#include "widgets/theme/Theme.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>
#include <QTabBar>

using namespace signalbox;
using namespace signalbox::widgets;
using namespace signalbox::standard;
using namespace signalbox::test;
using namespace std::chrono_literals;
using network::BlockRef;
using network::InputRef;

namespace {

/// The routing view on a desk and a transmitter, with a ring of three switches between them.
struct RoutingDesk : TestNetwork {
    explicit RoutingDesk(reference::AudioMode audio = reference::AudioMode::None)
        : TestNetwork(networkFile("tests/data/small-station.json"), {}, audio)
    {
        terminal->access().setRole(Privilege::Operator);
        QObject::connect(&terminal->calls(), &network::Calls::ended, &view,
                         [this](const network::RouteOutcome& outcome) { outcomes.push_back(outcome); });
        view.resize(1366, 900);
        view.show();
        run();
    }

    void run(Duration span = 2s) { clock.advance(span); }
    void arm(BlockRef source, InputRef destination)
    {
        QTest::mouseClick(matrix.viewport(), Qt::LeftButton, {},
                          matrix.cellRect(endpointOf(source), destination).center());
    }
    void press(Qt::Key key)
    {
        matrix.setFocus();
        QTest::keyClick(&matrix, key);
    }
    void takeNow(BlockRef source, InputRef destination)
    {
        arm(source, destination);
        press(Qt::Key_Return);
        run();
    }
    CellState cell(BlockRef source, InputRef destination) const
    {
        return router.cellsOf(destination)[source];
    }
    QPushButton& button(const QString& name) const { return control<QPushButton>(view, name); }
    bool says(const QString& text) const { return textOnShow(view).contains(text); }

    SteadyTable& list(int side)
    {
        control<QTabBar>(view).setCurrentIndex(1);
        return *view.findChild<EndpointPicker*>()->findChildren<SteadyTable*>().at(side);
    }
    void pick(int side, const QString& name)
    {
        SteadyTable& table = list(side);
        table.setCurrentIndex(
            table.model()
                ->match(table.model()->index(0, 0), Qt::DisplayRole, name, 1, Qt::MatchExactly)
                .at(0));
    }

    const network::UnitId desk = unit("Desk").id();
    const BlockRef line{desk, BlockId{1}};
    const BlockRef mic{desk, BlockId{2}};
    const BlockRef tape{desk, BlockId{3}};
    const InputRef main{unit("Transmitter").id(), {BlockId{1}, 1}};
    const InputRef reserve{main.unit, {BlockId{2}, 1}};
    std::vector<network::RouteOutcome> outcomes;
    RoutingView view{*terminal};
    MatrixView& matrix = *view.findChild<MatrixView*>();
    Router& router = *view.findChild<Router*>({}, Qt::FindDirectChildrenOnly);
    SteadyTable& calls = *view.findChild<CallList*>()->findChild<SteadyTable*>();
};

} // namespace

class RoutingViewTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { theme::apply(theme::Scheme::Dark); }

    void clickArmsEscapeDisarmsAndEnterTakes()
    {
        RoutingDesk at(reference::AudioMode::Clocked);
        MeterBank meters(*at.terminal);
        QVERIFY(!at.matrix.currentDestination() && !at.button("take").isEnabled());
        at.arm(at.line, at.main);
        QCOMPARE(at.cell(at.line, at.main), CellState::Armed);
        at.press(Qt::Key_Escape);
        at.press(Qt::Key_Return);
        at.run();
        QVERIFY(at.outcomes.empty());

        at.arm(at.line, at.main);
        at.press(Qt::Key_Return);
        QCOMPARE(at.cell(at.line, at.main), CellState::Connecting);
        at.run(3s);
        QCOMPARE(at.cell(at.line, at.main), CellState::Active);
        QCOMPARE(meters.meter({at.main.unit, at.main.input.block}).describe(meters.now() - 500ms),
                 "-18.0 dBFS");
        click(at.button("clear"));
        at.run();
        QVERIFY(at.says("Cleared") && at.terminal->calls().list().empty());
    }

    void keyboardAloneArmsAndTakes()
    {
        RoutingDesk at;
        for (const Qt::Key key :
             {Qt::Key_Down, Qt::Key_PageDown, Qt::Key_Right, Qt::Key_Space, Qt::Key_Return})
            at.press(key);
        at.run();
        QCOMPARE(at.cell(at.line, at.reserve), CellState::Active);
    }

    void salvoHasAResultForEachAndAFailureKeepsTheOldSource()
    {
        RoutingDesk at;
        at.takeNow(at.tape, at.reserve);
        QVERIFY(at.matrix.describe(endpointOf(at.mic), at.reserve).contains("channels differ"));
        at.arm(at.line, at.main);
        at.arm(at.mic, at.reserve);
        settle();
        QVERIFY(at.says("Replaces Desk / Tape"));
        click(at.button("take"));
        at.run();
        QCOMPARE(at.outcomes.at(1).gesture, at.outcomes.at(2).gesture);
        QVERIFY(at.says("Taken") && at.says(at.router.results().at(at.reserve).text));
        QCOMPARE(at.cell(at.mic, at.reserve), CellState::Failed);
        QCOMPARE(at.cell(at.tape, at.reserve), CellState::Active);
    }

    void importantCallIsNotDisturbedWithoutAsking()
    {
        RoutingDesk at;
        control<QLineEdit>(at.view, "service").setText("Evening news");
        control<QSpinBox>(at.view, "importance").setValue(200);
        control<QComboBox>(at.view, "remembered").setCurrentText("Yes");
        at.takeNow(at.line, at.main);
        QCOMPARE(at.terminal->calls().current(at.main)->options.remembered, true);
        {
            const Answerer no(false);
            click(at.button("clear"));
            at.takeNow(at.tape, at.main);
            QCOMPARE(no.questions.filter("Evening news").size(), 2);
            QCOMPARE(at.cell(at.line, at.main), CellState::Active);
        }
        control<QLineEdit>(at.view, "service").clear();
        control<QSpinBox>(at.view, "importance").setValue(0);
        control<QComboBox>(at.view, "remembered").setCurrentText("As before");
        const Answerer yes(true);
        click(at.button("take"));
        at.run();
        const network::CallOptions kept = at.terminal->calls().current(at.main)->options;
        QVERIFY(kept.service == "Evening news" && kept.importance == 200 && kept.remembered == true);
        QCOMPARE(at.cell(at.tape, at.main), CellState::Active);
    }

    void bookedCallShowsAsScheduledUntilItsTime()
    {
        RoutingDesk at;
        click(control<QCheckBox>(at.view, "start"));
        at.takeNow(at.line, at.main);
        QCOMPARE(at.cell(at.line, at.main), CellState::Scheduled);
        QVERIFY(!control<QCheckBox>(at.view, "start").isChecked());
        at.run(305s);
        QCOMPARE(at.cell(at.line, at.main), CellState::Active);
    }

    void supervisorsCallIsLockedToAnOperator()
    {
        RoutingDesk at;
        at.terminal->access().setRole(Privilege::Supervisor);
        at.takeNow(at.line, at.main);
        at.terminal->access().setRole(Privilege::Operator);
        QCOMPARE(at.cell(at.line, at.main), CellState::Locked);
        at.arm(at.tape, at.main);
        QVERIFY(at.router.armed().empty() && at.says("needs the Supervisor role"));
        QVERIFY(!at.button("clear").isEnabled());
    }

    void takeNeedsASourceAndADestinationThatIsStillThere()
    {
        RoutingDesk at;
        at.pick(0, "Line");
        QVERIFY(!at.button("take").isEnabled());
        at.pick(1, "Main");
        QVERIFY(at.button("take").isEnabled());
        QVERIFY(at.plant->removeBlock(at.plantUnit("Transmitter"), BlockId{1}));
        QVERIFY(at.clock.advanceUntil([&] { return !at.list(1).selectedRow(); }));
        QVERIFY(!at.button("take").isEnabled());

        at.pick(1, "Reserve");
        QVERIFY(at.plant->setRunning(at.plantUnit("Transmitter"), false));
        at.run(15s);
        QVERIFY(!at.button("take").isEnabled() && at.says("not answering"));
        QTest::keyClick(&at.list(1), Qt::Key_Return);
        at.run();
        QVERIFY(at.outcomes.empty());
    }

    void routesFollowIdsAndTwinNamesCanBeToldApart()
    {
        RoutingDesk at;
        at.pick(0, "Tape");
        at.pick(1, "Main");
        at.terminal->access().setRole(Privilege::Supervisor);
        at.write(at.unit("Desk"), {obj::aPortName(at.tape.block).to("Line")});
        at.write(at.unit("Transmitter"), {obj::unitName().to("Aerial")});
        at.run();
        QCOMPARE(at.list(0).currentIndex().data().toString(), "Line (3)");
        QCOMPARE(at.list(1).selectedRow(), 0);
        click(at.button("take"));
        at.run();
        QCOMPARE(at.cell(at.tape, at.main), CellState::Active);
    }

    void anotherTerminalsTakeShowsAndThePickerStaysPut()
    {
        RoutingDesk at;
        at.pick(0, "Tape");
        at.pick(1, "Reserve");
        const auto other = at.openTerminal();
        const network::UnitId transmitter = other->unitAt(at.unit("Transmitter").address())->id();
        other->calls().take({{transmitter, at.main.input}, {other->units().front()->id(), at.line.block}});
        at.run(2s);
        QCOMPARE(at.cell(at.line, at.main), CellState::Locked);
        QCOMPARE(at.calls.model()->rowCount(), 1);
        QVERIFY(at.router.armed() == Salvo({{at.reserve, at.tape}}));
    }

    void callFromALostSourceStaysListedAndCanBeCleared()
    {
        RoutingDesk at;
        const QAbstractItemModelTester tester(at.calls.model());
        QByteArray lit;
        connect(&at.view, &RoutingView::callSelected, [&](InputRef, const QByteArray& id) { lit = id; });
        at.takeNow(at.line, at.main);
        at.calls.setCurrentIndex(at.calls.model()->index(0, 0));
        QCOMPARE(lit, at.outcomes.at(0).callId);
        QVERIFY(at.plant->setRunning(at.plantUnit("Desk"), false));
        at.run(15s);
        QCOMPARE(at.calls.model()->index(0, 1).data().toString(), "Desk / Line");
        click(at.button("clearCall"));
        at.run();
        QVERIFY(at.calls.model()->rowCount() == 0 && lit.isEmpty());
    }

    void takingWhatIsAlreadyOnAirIsStillSent()
    {
        RoutingDesk at;
        at.takeNow(at.line, at.main);
        at.takeNow(at.line, at.main);
        QVERIFY(at.outcomes.at(1).done && at.outcomes.at(1).callId != at.outcomes.at(0).callId);
        QCOMPARE(at.calls.model()->rowCount(), 1);
    }

    void serviceOfALiveCallCanBeChanged()
    {
        RoutingDesk at;
        at.takeNow(at.line, at.main);
        at.calls.setCurrentIndex(at.calls.model()->index(0, 0));
        click(at.button("editCall"));
        enterInto(control<QLineEdit>(*at.view.findChild<QDialog*>(),
                                     obj::udService(at.outcomes.at(0).callId).toString()),
                  "Late show");
        at.run();
        QCOMPARE(at.calls.model()->index(0, 3).data().toString(), "Late show");
    }

    void filtersSayHowManyTheyHide()
    {
        RoutingDesk at;
        const EndpointId crosspoint = endpointOf({at.desk, BlockId{4}});
        QVERIFY(!at.matrix.sources().positionOf(crosspoint));
        click(control<QCheckBox>(at.view, "inner"));
        QVERIFY(at.matrix.sources().positionOf(crosspoint));
        const int all = at.matrix.sources().size() - 1;
        for (QLineEdit* filter : at.view.findChildren<QLineEdit*>())
            if (filter->accessibleName() == "Filter sources")
                filter->setText("desk mic");
        QCOMPARE(at.matrix.sources().size(), 2);
        QVERIFY(at.says(QStringLiteral("%1 hidden").arg(all - 1)));
    }

    void hugeMatrixKeepsItsPlaceAsUnitsArrive()
    {
        RoutingDesk at;
        EndpointGroups groups;
        for (int id = 100; id < 350; ++id) {
            groups.push_back({network::UnitId{id}, QString::number(id)});
            for (std::uint32_t block = 1; block <= 16; ++block)
                groups.back().members.push_back({{network::UnitId{id}, {BlockId{block}, 1}}, "Port"});
        }
        const EndpointId middle = groups[200].members[3].id;
        at.matrix.setGroups({groups.begin() + 1, groups.end()}, {groups.begin() + 1, groups.end()});
        at.matrix.setAllCollapsed(false);
        at.matrix.horizontalScrollBar()->setValue(*at.matrix.sources().positionOf(middle) - 2);
        at.matrix.verticalScrollBar()->setValue(*at.matrix.destinations().positionOf(middle) - 2);
        const QRect before = at.matrix.cellRect(middle, middle);
        QVERIFY(at.matrix.rect().contains(before));
        at.matrix.setGroups(groups, groups);
        QCOMPARE(at.matrix.sources().size(), 249 * 17 + 1); // The newcomer is collapsed.
        QCOMPARE(at.matrix.cellRect(middle, middle), before);
        at.matrix.setAllCollapsed(true);
        QCOMPARE(at.matrix.destinations().size(), 250);
    }

    void aLargeMatrixOpensAsAnOverviewAndShowsWhatIsAskedFor()
    {
        TestNetwork house(reference::syntheticNetwork(15), {}, reference::AudioMode::None);
        RoutingView view(*house.terminal);
        view.resize(1366, 700);
        view.show();
        house.clock.advance(1s);
        auto& matrix = *view.findChild<MatrixView*>();
        QCOMPARE(matrix.destinations().size(), 13); // One row for each desk.

        const auto filters = view.findChildren<QLineEdit*>();
        QLineEdit* filter = *std::ranges::find(filters, "Filter destinations", &QLineEdit::placeholderText);
        filter->setText("Desk 2.2 Out");
        QCOMPARE(matrix.destinations().size(), 1 + 4);
        filter->clear();
        QCOMPARE(matrix.destinations().size(), 13);

        const network::Call call = house.terminal->calls().list().at(0);
        SteadyTable* calls = view.findChild<CallList*>()->findChild<SteadyTable*>();
        calls->setCurrentIndex(calls->model()->index(0, 0));
        const QRect cell = matrix.cellRect(endpointOf(call.source.value()), call.destination);
        QVERIFY(cell.isValid() && matrix.viewport()->rect().contains(cell));

        const network::Unit& destination = *house.terminal->unit(call.destination.unit);
        QVERIFY(!destination.areObjectsWatched());
        QTest::mouseClick(matrix.viewport(), Qt::LeftButton, {},
                          cell.center() + QPoint(MatrixView::cellSize, 0));
        QVERIFY(destination.areObjectsWatched());
        QTest::keyClick(&matrix, Qt::Key_Escape);
        QVERIFY(!destination.areObjectsWatched());
    }
};

QTEST_MAIN(RoutingViewTest)
#include "RoutingViewTest.moc"
