#include "model/standard/objects/Catalogue.h"
#include "tests/gui/OpenWindow.h"
#include "tests/support/TestNetwork.h"
#include "widgets/history/History.h"
#include "widgets/map/CableItem.h"
#include "widgets/map/SignallingLog.h"
#include "widgets/window/Workspace.h"

#include <QAbstractItemModelTester>
#include <QTest>
#include <QWheelEvent>

using namespace signalbox;
using namespace standard;
using widgets::MapProjection;

namespace {

const QString source = "Annex E.1";
const QString sink = "Annex E.2";
const QString core = "Core switch";

struct Plan : test::OpenWindow {
    Plan() : OpenWindow(test::networkFile("tests/data/annex-e.json")) { crawl(); }

    widgets::MapCanvas& canvas() const { return map().canvas(); }
    widgets::UnitCard& card(const QString& name) const
    {
        return *canvas().unitCard(MapProjection::keyOf(unit(name).id()));
    }
    widgets::CableItem* cable(const QString& first, const QString& second) const
    {
        for (const auto& [key, item] : canvas().cables())
            if (QSet{item->face().from, item->face().to} == QSet{card(first).key(), card(second).key()})
                return item;
        return nullptr;
    }
    bool chooseForCable(const QString& first, const QString& second, const QString& entry)
    {
        click(canvas(), cable(first, second)->line().center());
        return choose(canvas(), {entry});
    }
    /// To the first input of Annex E.2's switch, which is wired to one of its own ports at first.
    network::InputRef destination() const { return {unit(sink).id(), {BlockId{5}, 1}}; }
    void take(BlockId from)
    {
        terminal().calls().take({destination(), {unit(source).id(), from}});
        clock.advance(std::chrono::seconds(3));
    }
    BlockId sourceOnAir() const
    {
        const auto call = terminal().calls().current(destination());
        return call && call->onAir && call->source ? call->source->block : BlockId();
    }
};

} // namespace

class MapTest : public QObject {
    Q_OBJECT

private slots:
    void showsUnitsAndCablesAndOpensAUnit()
    {
        Plan at;
        QCOMPARE(at.canvas().placement().size(), 3U);
        QCOMPARE(at.canvas().cables().size(), 2U);
        QVERIFY(at.card(core).face().isSwitch);
        QVERIFY(at.cable(source, core)->toolTip().contains("Core switch / Port 1"));
        at.click(at.canvas(), at.card(sink).area().center());
        at.type(Qt::Key_Return);
        QCOMPARE(at.window->workspace()->currentView().name, "unit");
        QCOMPARE(at.context().selectedUnit(), &at.unit(sink));
    }

    void zoomKeepsThePointUnderTheMouseAndFitComesBack()
    {
        Plan at;
        const qreal fitted = at.canvas().zoom();
        const QPoint point(200, 150);
        const QPointF held = at.canvas().mapToScene(point);
        QWheelEvent wheel(point, at.canvas().mapToGlobal(point), {}, {0, 240}, {}, Qt::ControlModifier,
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(at.canvas().viewport(), &wheel);
        QVERIFY(at.canvas().zoom() > fitted);
        QVERIFY((at.canvas().mapFromScene(held) - point).manhattanLength() <= 2);
        at.type(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(at.canvas().zoom(), fitted);
    }

    void aLostUnitIsPlainAndNothingMoves()
    {
        Plan at;
        at.click(at.canvas(), at.card(source).area().center());
        const auto before = std::pair(at.canvas().placement(), at.canvas().mapFromScene(QPointF()));
        QVERIFY(at.plant->setRunning(1, false));
        QVERIFY(at.clock.advanceUntil([&] { return at.card(sink).face().absent; }));
        at.wait();
        QCOMPARE(at.card(sink).face().badge.text, "Unit lost");
        QVERIFY(at.cable(sink, core)->face().down);
        QVERIFY(at.says("3 units, 1 lost") && at.says("Unit lost: Annex E.2"));
        QCOMPARE(std::pair(at.canvas().placement(), at.canvas().mapFromScene(QPointF())), before);
        QCOMPARE(at.canvas().currentCard(), &at.card(source));
    }

    void barredAndClosedPortsAreNamedOnTheCableAndTheDiagram()
    {
        Plan at;
        QVERIFY(at.writeElsewhere(core, {obj::nPortBarred(BlockId{1}).to(true)}));
        QVERIFY(at.clock.advanceUntil([&] { return at.cable(source, core)->face().badge.text == "Barred"; }));
        QVERIFY(at.writeElsewhere(core, {obj::nPortState(BlockId{2}).to(PortState::Disabled)}));
        QVERIFY(at.clock.advanceUntil([&] { return at.cable(sink, core)->face().badge.text == "Disabled"; }));
        at.showUnit(core);
        QCOMPARE(at.diagram().canvas().blockCard("1")->face().badge.text, "Barred");
    }

    void aCallsRouteIsLitAndItsPinsComeAndGo()
    {
        Plan at;
        at.take(BlockId{1});
        at.context().selectCall(at.destination());
        at.wait();
        QVERIFY(at.cable(source, core)->face().lit && at.cable(sink, core)->face().lit &&
                at.card(core).face().lit);
        QVERIFY(at.says("Route from Annex E.1 / Input A"));

        at.showUnit(core);
        const widgets::DiagramCanvas& inside = at.diagram().canvas();
        QCOMPARE(inside.wires().size(), 1U);
        QVERIFY(inside.wires().front().lit);
        QVERIFY(inside.blockCard("2/send")->face().inputs.at(0).label.contains("Input A"));
        QVERIFY(!widgets::DiagramEditor::checkWiring(at.context(), std::nullopt, inside.wires().front().to));

        at.terminal().calls().clear(at.destination());
        at.clock.advance(std::chrono::seconds(3));
        QVERIFY(inside.wires().empty() && inside.blockCard("2/send")->face().inputs.empty());
        at.window->workspace()->showView("map");
        QVERIFY(!at.cable(source, core)->face().lit);
    }

    void namesakesAreToldApartAndOnlyTheSelectedCallIsLit()
    {
        Plan at;
        QVERIFY(at.writeElsewhere(source, {obj::aPortName(BlockId{2}).to("Input A")}));
        at.take(BlockId{1});
        at.terminal().calls().take(
            {{at.unit(sink).id(), {BlockId{5}, 2}}, {at.unit(source).id(), BlockId{2}}});
        at.context().selectCall(at.destination());
        at.showUnit(core);
        at.clock.advance(std::chrono::seconds(3));
        const auto wires = at.diagram().canvas().wires();
        QCOMPARE(wires.size(), 2U);
        QVERIFY(wires[0].lit && !wires[1].lit);
        QCOMPARE(at.diagram().canvas().blockCard("1")->face().outputs.at(0).label, "Annex E.1 / Input A");
    }

    void undoTakesThePreviousSourceAgainAndThenTheWire()
    {
        Plan at;
        at.take(BlockId{1});
        at.take(BlockId{2});
        const auto press = [&](Qt::KeyboardModifiers shift) {
            at.type(Qt::Key_Z, Qt::ControlModifier | shift);
            at.clock.advance(std::chrono::seconds(3));
        };
        press({});
        QCOMPARE(at.sourceOnAir(), BlockId{1});
        press({});
        QCOMPARE(at.unit(sink).structure().sourceOf(at.destination().input), (Pin{BlockId{1}, 1}));
        QVERIFY(at.terminal().calls().list().empty());
        press(Qt::ShiftModifier);
        press(Qt::ShiftModifier);
        QCOMPARE(at.sourceOnAir(), BlockId{2});
    }

    void pullingACableTakesTheCallOffAirAndTheLogSaysHow()
    {
        Plan at;
        auto* log = at.window->findChild<widgets::SignallingModel*>();
        const QAbstractItemModelTester tester(log);
        at.take(BlockId{1});
        const auto logged = [&](const QString& title) {
            return !log->match(log->index(0, widgets::SignallingModel::Message), Qt::DisplayRole, title)
                        .isEmpty();
        };
        QVERIFY(logged("FindRoute"));
        QCOMPARE(log->index(0, widgets::SignallingModel::From).data(), sink);

        QVERIFY(at.chooseForCable(source, core, "Losing cells"));
        QCOMPARE(at.cable(source, core)->face().badge.text, "Losing cells");
        QVERIFY(
            std::ranges::any_of(at.plant->cables(), [](const auto& cable) { return cable.faults.loss > 0; }));
        QVERIFY(at.chooseForCable(source, core, "Pulled"));
        QCOMPARE(at.cable(source, core)->face().badge.text, "Pulled");
        QVERIFY(at.clock.advanceUntil([&] { return at.sourceOnAir().isNull() && logged("ClearDown"); }));
        QVERIFY(at.chooseForCable(source, core, "Working"));
        QVERIFY(at.clock.advanceUntil([&] { return !at.cable(source, core)->face().down; }));
    }

    void theLogIsBoundedAndSurvivesRubbish()
    {
        Plan at;
        auto* log = at.window->findChild<widgets::SignallingModel*>();
        for (int burst = 0; burst < 3; ++burst)
            log->append(std::vector<network::SignallingRecord>(900, {.octets = "?"}));
        QCOMPARE(log->rowCount(), widgets::SignallingModel::capacity);
        QCOMPARE(log->index(0, widgets::SignallingModel::Message).data(), "Unreadable");
    }

    void unitsAndCablesAreAddedSavedAndOpenedAgain()
    {
        Plan at;
        const widgets::Placement before = at.canvas().placement();
        QVERIFY(at.choose(at.canvas(), {"Add an audio unit"}));
        at.answerPrompt(" ");
        QVERIFY(at.says("needs a name"));
        at.answerPrompt("Booth");
        QVERIFY(std::ranges::all_of(
            before, [&](const auto& card) { return at.canvas().placement().at(card.first) == card.second; }));
        at.canvas().fit();
        at.drag(at.canvas(), at.card("Booth").mapToScene(at.card("Booth").cableHandle().center()),
                at.card(core).area().center());
        QVERIFY(at.cable("Booth", core) && !at.cable("Booth", core)->face().down);
        QVERIFY(at.chooseForCable(source, core, "Pulled"));
        at.answerNextQuestion("Remove");
        QVERIFY(at.chooseForCable(sink, core, "Remove cable"));
        QVERIFY(!at.cable(sink, core));
        const QPointF booth = at.card("Booth").pos();

        at.answerNextQuestion("Cancel");
        QVERIFY(!at.window->closeNetwork());
        at.window->saveNetwork(at.folder.filePath("missing/built.json"));
        at.wait();
        QVERIFY(at.context().rig()->isModified());
        at.window->saveNetwork(at.folder.filePath("built.json"));
        at.wait();
        QVERIFY(at.window->openFileNow(at.folder.filePath("built.json")));
        at.clock.advance(std::chrono::seconds(2));
        QCOMPARE(at.terminal().units().size(), 4U);
        QCOMPARE(at.card("Booth").pos(), booth);
        QVERIFY(at.cable("Booth", core) && !at.cable(sink, core));
        QCOMPARE(at.cable(source, core)->face().badge.text, "Pulled");
    }

    void aMoveByKeyboardIsUndone()
    {
        Plan at;
        const QPointF before = at.card(sink).pos();
        at.click(at.canvas(), at.card(sink).area().center());
        at.type(Qt::Key_Down, Qt::ShiftModifier);
        QCOMPARE(at.card(sink).pos(), before + QPointF(0, 8));
        at.type(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(at.card(sink).pos(), before);
    }
};

QTEST_MAIN(MapTest)
#include "MapTest.moc"
