#include "model/network/alarms/SilenceWatch.h"
#include "model/network/unit/Wiring.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/gui/OpenWindow.h"
#include "tests/support/TestNetwork.h"
#include "widgets/diagram/BlockPalette.h"
#include "widgets/diagram/DiagramProjection.h"
#include "widgets/history/History.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/window/Workspace.h"

#include <QFile>
#include <QImage>
#include <QLineEdit>
#include <QMenu>
#include <QTest>
#include <QToolButton>
#include <QXmlStreamReader>

using namespace signalbox;
using namespace standard;
using test::OpenWindow;
using widgets::WireFace;

namespace {

// Annex E.1: inputs 1 and 2 feed mixer 3, which feeds limiter 4 and then output 5.
const QString e1 = "Annex E.1";
constexpr BlockId inputA{1}, inputB{2}, mixer{3}, limiter{4}, output{5};

NetworkFile annexFile()
{
    return test::networkFile("tests/data/annex-e.json");
}

struct Desk : OpenWindow {
    explicit Desk(const NetworkFile& file = annexFile())
        : OpenWindow(file), desk(showUnit(e1)), canvas(diagram().canvas())
    {
    }

    QPointF in(BlockId block, int number = 1) const
    {
        return *canvas.positionOf({{block, number}, Direction::Input});
    }
    QPointF out(BlockId block) const { return *canvas.positionOf({{block, 1}, Direction::Output}); }
    QPointF titleOf(BlockId block) const
    {
        return canvas.card(QString::number(block.value))->pos() + QPointF(80, 12);
    }
    BlockId sourceOf(BlockId block, int number = 1) const
    {
        return desk.structure().sourceOf({block, number}).value_or(Pin()).block;
    }
    Level heard()
    {
        clock.advance(Duration(2500));
        return context().meters().meter({desk.id(), output}).loudest(clock.now());
    }
    void undo() { type(Qt::Key_Z, Qt::ControlModifier); }
    void redo() { type(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier); }
    void setFader(Level level, std::uint64_t gesture = 0)
    {
        terminal().changes().submit({desk.id(), {obj::aMixerInputLevel(mixer, 1).to(level)}, gesture});
    }
    std::optional<Level> fader() const { return desk.objects().get(obj::aMixerInputLevel(mixer, 1)); }

    network::Unit& desk;
    widgets::DiagramCanvas& canvas;
};

} // namespace

class DiagramTest : public QObject {
    Q_OBJECT

private slots:
    void portsOfHardwareDoNotClaimToHaveNoCalls()
    {
        test::ManualClock clock;
        const auto plant = reference::Plant::create(test::networkFile("tests/data/hardware.json"), clock,
                                                    {.audio = reference::AudioMode::None, .flexilinkPort = 0})
                               .value();
        network::Terminal terminal(clock);
        QVERIFY(terminal.addSeed("flexilink://" + plant->flexilinkGateway()->toString()));
        QVERIFY(clock.advanceUntil([&] { return !terminal.calls().list().empty(); }));
        const network::Unit& receiver = *terminal.unit(terminal.calls().list().front().destination.unit);
        const auto faces = widgets::DiagramProjection(terminal, receiver).picture().blocks;
        QCOMPARE(std::ranges::count(faces, QString("No calls"), &widgets::BlockFace::value), 0);
        // Two cards for each of three ports, less the one whose pin the connector table shows.
        QCOMPARE(std::ranges::count(faces, QString("Calls not reported"), &widgets::BlockFace::value), 5);
    }

    void drawsTheUnitLeftToRightWithLiveMeters()
    {
        Desk at;
        QCOMPARE(at.canvas.wires().size(), 4U);
        QVERIFY(at.out(inputA).x() < at.in(mixer).x() && at.out(mixer).x() < at.in(limiter).x() &&
                at.out(limiter).x() < at.in(output).x());
        QCOMPARE(at.canvas.blockCard("3")->face().inputs[1], (widgets::PinFace{2, "Input B", "Off"}));

        const widgets::BlockCard& card = *at.canvas.blockCard("5");
        const auto bars = [&] {
            return at.canvas.grab(at.canvas.mapFromScene(card.mapToScene(card.meterArea())).boundingRect())
                .toImage();
        };
        QVERIFY(std::abs(at.heard().value + 1800) <= 5);
        const QImage loud = bars();
        at.setFader(Level::off());
        at.clock.advance(std::chrono::seconds(6));
        QVERIFY(bars() != loud);
    }

    void asksForFastLevelsOnlyWhileOnScreen()
    {
        Desk at;
        QVERIFY(at.desk.areLevelsWatched());
        at.window->workspace()->showView("map");
        QVERIFY(!at.desk.areLevelsWatched());
    }

    void aDraggedWireIsPendingThenCarriesAudioAndCanBeUndone()
    {
        Desk at;
        at.press(at.canvas, at.out(inputB));
        at.moveTo(at.canvas, at.in(mixer));
        at.release(at.canvas, at.in(mixer));
        at.context().select(at.desk.id(), mixer);
        const auto wires = at.canvas.wires();
        QCOMPARE(std::ranges::count(wires, WireFace::State::Connecting, &WireFace::state), 1);
        QCOMPARE(std::ranges::count(wires, WireFace::State::Disconnecting, &WireFace::state), 1);
        QVERIFY(std::abs(at.heard().value + 1200) <= 5);
        QCOMPARE(at.canvas.wires().size(), 4U);

        at.undo();
        QCOMPARE(at.sourceOf(mixer), inputA);
        at.redo();
        QCOMPARE(at.sourceOf(mixer), inputB);
    }

    void aLoopIsDimmedAndRefusedWithTheReason()
    {
        Desk at;
        at.press(at.canvas, at.out(limiter));
        at.moveTo(at.canvas, at.in(mixer, 2));
        QVERIFY(at.canvas.blockCard("3")->isDimmed({{mixer, 2}, Direction::Input}));
        QVERIFY(!at.canvas.blockCard("5")->isDimmed({{output, 1}, Direction::Input}));
        QVERIFY(at.canvas.explanation().contains("loop"));
        at.release(at.canvas, at.in(mixer, 2));
        at.wait();
        QCOMPARE(at.sourceOf(mixer, 2), inputB);
        QCOMPARE(at.context().history().stack().count(), 0);
    }

    void escapeDropsTheWireInHand()
    {
        Desk at;
        at.press(at.canvas, at.out(inputB));
        at.moveTo(at.canvas, at.in(output));
        at.type(Qt::Key_Escape);
        at.release(at.canvas, at.in(output));
        at.wait();
        QCOMPARE(at.sourceOf(output), limiter);
    }

    void aFixedUnitSpringsBackAndAnOperatorIsToldTheRole()
    {
        NetworkFile file = annexFile();
        file.units[0].extras.insert("fixed", true);
        Desk at(file);
        const auto before = at.canvas.wires();
        at.drag(at.canvas, at.out(inputB), at.in(output));
        QCOMPARE(at.canvas.wires(), before);
        QVERIFY(!at.canvas.explanation().isEmpty());
        QVERIFY(!at.context().history().stack().canUndo());

        at.terminal().access().setRole(Privilege::Operator);
        at.drag(at.canvas, at.out(inputB), at.in(output));
        QVERIFY(at.canvas.explanation().contains("supervisor", Qt::CaseInsensitive));
    }

    void deleteDisconnectsOnlyASelectedWire()
    {
        Desk at;
        at.click(at.canvas, at.titleOf(output));
        at.type(Qt::Key_Delete);
        QCOMPARE(at.sourceOf(output), limiter);
        at.click(at.canvas, (at.out(limiter) + at.in(output)) / 2 + QPointF(0, 4));
        at.type(Qt::Key_Delete);
        QVERIFY(at.sourceOf(output).isNull());
        at.undo();
        QCOMPARE(at.sourceOf(output), limiter);
    }

    void aRubberBandDoesNotSelectWires()
    {
        Desk at;
        const QPointF middle = (at.out(limiter) + at.in(output)) / 2;
        at.drag(at.canvas, middle - QPointF(8, 30), middle + QPointF(8, 30));
        at.type(Qt::Key_Delete);
        QCOMPARE(at.sourceOf(output), limiter);
    }

    void theKeyboardAloneCanWire()
    {
        Desk at;
        for (int step = 0; step < 3; ++step)
            at.type(Qt::Key_Right);
        QCOMPARE(at.context().selection().block, limiter);
        at.type(Qt::Key_Space);
        at.type(Qt::Key_Delete);
        QVERIFY(at.sourceOf(limiter).isNull());

        at.context().select(at.desk.id(), mixer);
        QVERIFY(at.choose(at.canvas, {"Input 2", "Limiter 4"}));
        QCOMPARE(at.sourceOf(mixer, 2), limiter);
        at.context().select(at.desk.id(), limiter);
        QVERIFY(!at.choose(at.canvas, {"Input", "Mixer 3"}));
    }

    void renamingWritesThePortAndKeepsWhatIsRefused()
    {
        Desk at;
        at.click(at.canvas, at.titleOf(output));
        at.type(Qt::Key_F2);
        auto* editor = at.canvas.findChild<QLineEdit*>();
        editor->setText(QString(254, 'a') + QChar(0xe9));
        at.type(Qt::Key_Return);
        QVERIFY(at.canvas.explanation().contains("256"));
        QVERIFY(editor->isVisible());
        editor->setText("<b>PGM</b>");
        at.type(Qt::Key_Return);
        QCOMPARE(at.desk.portName(output), "<b>PGM</b>");
        QCOMPARE(at.canvas.currentCard()->key(), "5");
        at.undo();
        QCOMPARE(at.desk.portName(output), "Output");
    }

    void aBlockWithNoNameObjectTakesALabel()
    {
        Desk at;
        at.terminal().access().setRole(Privilege::Listener);
        at.click(at.canvas, at.titleOf(limiter));
        at.type(Qt::Key_F2);
        at.canvas.findChild<QLineEdit*>()->setText("Guard");
        at.type(Qt::Key_Return);
        QCOMPARE(at.canvas.blockCard("4")->face().name, "Guard");
        at.undo();
        QCOMPARE(at.canvas.blockCard("4")->face().name, "Limiter 4");
    }

    void movesAreUndoneAndOutlastARestart()
    {
        Desk at;
        const widgets::Placement before = at.canvas.placement();
        at.drag(at.canvas, at.titleOf(limiter), at.titleOf(limiter) + QPointF(0, 160));
        const widgets::Placement after = at.canvas.placement();
        QCOMPARE(after.at("4"), before.at("4") + QPoint(0, 160));
        at.undo();
        QCOMPARE(at.canvas.placement(), before);
        at.redo();

        QVERIFY(at.plant->restart(0));
        at.clock.advance(std::chrono::seconds(8));
        at.showUnit("Annex E.2");
        at.showUnit(e1);
        QCOMPARE(at.canvas.placement(), after);
    }

    void aCardDroppedOnAnotherLandsBesideIt()
    {
        Desk at;
        at.drag(at.canvas, at.titleOf(limiter), at.titleOf(mixer));
        QVERIFY(!at.canvas.card("4")->area().intersects(at.canvas.card("3")->area()));
    }

    void oneGestureIsOneStepEvenIfUndoneBeforeItIsConfirmed()
    {
        Desk at;
        at.setFader({-300});
        at.wait();
        const std::uint64_t gesture = at.terminal().changes().newGesture();
        for (const int level : {-600, -900}) {
            at.setFader({level}, gesture);
            at.wait();
        }
        at.setFader({-1200}, gesture);
        at.context().history().undo();
        at.wait();
        QCOMPARE(at.fader(), Level{-300});
        at.redo();
        QCOMPARE(at.fader(), Level{-1200});
    }

    void anUndoAsksFirstWhereSomeoneElseHasChangedTheValue()
    {
        Desk at;
        at.setFader({-600});
        at.wait();
        QVERIFY(at.writeElsewhere(e1, {obj::aMixerInputLevel(mixer, 1).to({-2000})}));
        at.answerNextQuestion("Cancel");
        at.undo();
        QCOMPARE(at.fader(), Level{-2000});

        QString asked;
        at.context().history().setAsker([&](const QString&, const QString& detail, const QString&) {
            return !(asked = detail).isEmpty();
        });
        at.context().history().undo();
        at.wait();
        QVERIFY(asked.contains("20.0 dB"));
        QCOMPARE(at.fader(), Level::unity());
    }

    void aRefusedUndoStaysOnTheStack()
    {
        Desk at;
        at.setFader({-600});
        at.wait();
        at.terminal().access().setRole(Privilege::Listener);
        at.undo();
        QVERIFY(at.says("Not undone"));
        QCOMPARE(at.fader(), Level{-600});
        at.terminal().access().setRole(Privilege::Operator);
        at.undo();
        QCOMPARE(at.fader(), Level::unity());
    }

    void anotherTerminalsWireShowsWithoutMovingAnything()
    {
        Desk at;
        at.click(at.canvas, at.titleOf(limiter));
        const auto before = std::pair(at.canvas.placement(), at.canvas.mapFromScene(QPointF()));
        QVERIFY(at.writeElsewhere(e1, network::wireValues({output, 1}, Pin{inputB, 1})));
        at.clock.advance(std::chrono::seconds(2));
        QCOMPARE(at.canvas.wires().back().from.block, inputB);
        QCOMPARE(std::pair(at.canvas.placement(), at.canvas.mapFromScene(QPointF())), before);
        QCOMPARE(at.canvas.currentCard()->key(), "4");
    }

    void aBlockOfUnknownTypeDrawsAndConnects()
    {
        NetworkFile file = annexFile();
        const BlockId odd{700};
        file.units[0].objects.set(obj::blockType(odd).to({1, 3, 6, 1, 4, 1, 8072, 7}));
        for (const Assignment& value : network::wireValues({odd, 1}, Pin{inputA, 1}))
            file.units[0].objects.set(value);
        Desk at(file);
        QCOMPARE(at.canvas.blockCard("700")->face().icon, "blocks/unknown");
        at.drag(at.canvas, at.out(odd), at.in(mixer, 2));
        QCOMPARE(at.sourceOf(mixer, 2), odd);
    }

    void thePaletteAddsAndRemovesBlocks()
    {
        Desk at;
        const widgets::Placement before = at.canvas.placement();
        for (QToolButton* button :
             at.window->findChild<widgets::BlockPalette*>()->findChildren<QToolButton*>())
            if (button->text() == "Crosspoint")
                button->click();
        at.wait();
        const BlockId added = at.context().selection().block;
        QCOMPARE(at.desk.structure().kindOf(added), BlockKind::Crosspoint);
        QVERIFY(std::ranges::all_of(
            before, [&](const auto& card) { return at.canvas.placement().at(card.first) == card.second; }));
        at.drag(at.canvas, at.out(mixer), at.in(added));
        QCOMPARE(at.sourceOf(added), mixer);

        // The next block gets the same id, and must inherit nothing.
        network::Annotations& notes = at.context().terminal().annotations();
        network::SilenceWatch::set(notes, at.desk, added, network::SilenceWatch());
        const QString kept = at.desk.stableKey() + "/3/1";
        notes.setSetting(
            "mutes", QJsonObject{{kept, -600}, {at.desk.stableKey() + QString("/%1/1").arg(added.value), 0}});
        at.answerNextQuestion("Remove");
        QVERIFY(at.choose(at.canvas, {"Remove block"}));
        QVERIFY(!at.desk.structure().find(added));
        QVERIFY(!network::SilenceWatch::of(notes, at.desk, added));
        QCOMPARE(notes.setting("mutes").toObject().keys(), QStringList{kept});
        QCOMPARE(at.canvas.placement(), before);
    }

    void exportsSvgWithTextAndPng()
    {
        Desk at;
        QVERIFY(at.writeElsewhere(e1, {obj::aPortName(output).to("R&D <out>")}));
        at.clock.advance(std::chrono::seconds(2));
        QVERIFY(at.canvas.exportTo(at.folder.filePath("desk.svg")));
        QFile svg(at.folder.filePath("desk.svg"));
        QVERIFY(svg.open(QIODevice::ReadOnly));
        QStringList texts;
        QXmlStreamReader reader(&svg);
        while (!reader.atEnd())
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
                texts << reader.readElementText();
        QVERIFY(!reader.hasError());
        QVERIFY(texts.contains("R&D <out>") && texts.contains("Mixer 3"));

        QVERIFY(at.canvas.exportTo(at.folder.filePath("desk.png")));
        QVERIFY(QImage(at.folder.filePath("desk.png")).width() > 1500);
        QVERIFY(at.canvas.exportTo(at.folder.filePath("missing/desk.png")).error().contains("missing"));
        QVERIFY(!at.canvas.exportTo(at.folder.filePath("desk.gif")));
    }
};

QTEST_MAIN(DiagramTest)
#include "DiagramTest.moc"
