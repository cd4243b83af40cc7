#include "tests/support/TableAgent.h"
#include "tests/widgets/controls/Inspecting.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/bound/BoundEditors.h"
#include "widgets/meters/MeterView.h"
#include "widgets/panels/Panel.h"

#include <QJsonArray>
#include <QScrollArea>
#include <QScrollBar>

using namespace signalbox;
using namespace signalbox::widgets;
using namespace signalbox::standard;
using namespace signalbox::test;
using namespace std::chrono_literals;

namespace {

Inspecting annexMixer(reference::AudioMode audio = reference::AudioMode::None)
{
    return {networkFile("tests/data/annex-e.json"), "Annex E.1", 3, audio};
}

/// A mixer with only its mandatory objects, on an agent that is no reference unit. It stores at most +6 dB,
/// and the level of its second input is of the wrong type.
struct PlainMixer {
    PlainMixer()
    {
        const auto serve = [this](const Assignment& value) {
            agent.values[*oidOf(value.key, Layout::None)] = value.value;
        };
        serve(obj::unitName().to("Plain"));
        serve(obj::blockType(BlockId{1}).to(blockTypeOf(BlockKind::Mixer, Layout::None)));
        for (int input = 1; input <= 12; ++input) {
            serve(obj::aMixerInputLevel(BlockId{1}, input).to(Level{-1000}));
            serve(obj::connTxBlockId(BlockId{1}, input).to(BlockId{}));
        }
        serve({obj::aMixerInputLevel(BlockId{1}, 2), snmp::Value(QByteArray("loud"))});
        agent.adopt = [](const snmp::Value& value) {
            return snmp::Value(std::min<std::int64_t>(*value.number(), 600));
        };
        terminal.access().setCredential(Privilege::Operator, {"private"});
        terminal.access().setRole(Privilege::Operator);
        terminal.addSeed(agent.endpoint().toString());
        clock.advanceUntil([this] { return !terminal.units().empty(); });
        inspector.resize(400, 760);
        inspector.show();
        inspector.inspect(terminal.units().at(0)->id(), BlockId{1});
        clock.advance(200ms);
    }

    Fader& fader(int input) const
    {
        return control<Fader>(inspector, QStringLiteral("aMixerInputLevel.1.%1").arg(input));
    }

    ManualClock clock;
    TableAgent agent;
    network::Terminal terminal{clock};
    MeterBank meters{terminal};
    Inspector inspector{terminal, meters};
};

} // namespace

class MixerPanelTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { theme::apply(theme::Scheme::Dark); }

    void draggingTheFaderMovesTheUnitAndThenTheMeter()
    {
        Inspecting desk = annexMixer(reference::AudioMode::Clocked);
        const auto key = obj::aMixerInputLevel(desk.block, 1);
        auto& fader = desk.at<Fader>(key);
        MeterView& output = control<MeterRow>(desk.inspector).view();
        desk.run(1s);
        QCOMPARE(fader.accessibleName(), "Input A");
        QCOMPARE(output.reading(), "-18.0 dBFS");
        const QImage before = output.grab().toImage();

        gripFader(fader);
        for (const int level : {-200, -400, -600})
            slideFader(fader, Level{level});
        releaseFader(fader);
        const Level dragged = *fader.level();
        QVERIFY(std::abs(dragged.value + 600) <= 20);
        QCOMPARE(fader.mark(), Fader::Mark::Pending);

        settle();
        QCOMPARE(desk.held(key)->value, dragged.value);
        QCOMPARE(fader.mark(), Fader::Mark::Confirmed);
        QCOMPARE(output.reading(), "-18.0 dBFS");

        desk.run(2s);
        QCOMPARE(output.reading(), QString::number(dragged.decibels() - 18, 'f', 1) + " dBFS");
        QVERIFY(output.grab().toImage() != before);
        QCOMPARE(desk.sent.size(), 3U);
        QVERIFY(desk.sent.front().gesture != 0 && desk.sent.front().gesture == desk.sent.back().gesture);
    }

    void listenerIsToldWhichRoleMovesFaders()
    {
        Inspecting desk = annexMixer();
        auto& fader = desk.at<Fader>(obj::aMixerInputLevel(desk.block, 1));
        desk.terminal->access().setRole(Privilege::Listener);
        desk.run();
        QVERIFY(!fader.isEnabled());
        QVERIFY(fader.toolTip().contains("Needs the Operator role"));
        QVERIFY(desk.says("need the Operator role"));
        desk.terminal->access().setRole(Privilege::Operator);
        desk.run();
        QVERIFY(fader.isEnabled() && !desk.says("role"));
    }

    void anotherTerminalsMoveShowsWithinTwoSeconds()
    {
        Inspecting desk = annexMixer();
        const auto other = desk.openTerminal();
        const auto key = obj::aMixerInputLevel(desk.block, 1);
        auto& typing = desk.at<QLineEdit>(obj::aMixerFadeDuration(desk.block));
        typing.selectAll();
        typing.insert("25");
        other->changes().submit({other->units().front()->id(),
                                 {key.to(Level{-900}), obj::aMixerFadeDuration(desk.block).to(70)}});
        desk.run(2s);
        QCOMPARE(desk.at<Fader>(key).level()->value, -900);
        QCOMPARE(typing.text(), "25");
        QTest::keyClick(&typing, Qt::Key_Escape);
        QCOMPARE(typing.text(), "70 ms");
        QVERIFY(desk.sent.empty());
    }

    void refusedLevelSpringsBackWithTheReason()
    {
        NetworkFile file = networkFile("tests/data/annex-e.json");
        file.units[0].extras["selectors"] = QJsonArray{3};
        Inspecting desk(file, "Annex E.1", 3);
        auto& fader = desk.at<Fader>(obj::aMixerInputLevel(desk.block, 1));
        QTest::keyClick(&fader, Qt::Key_Down);
        QCOMPARE(fader.level()->value, -100);
        desk.run();
        QCOMPARE(fader.level()->value, 0);
        QCOMPARE(fader.mark(), Fader::Mark::Refused);
        QVERIFY(control<Note>(desk.inspector, "reasons").text().startsWith("Input A: "));
    }

    void levelThatTheUnitStoresDifferentlyIsShownAsStored()
    {
        PlainMixer plain;
        QVERIFY(giveFocus(plain.fader(1)));
        typeAndEnter("+12");
        plain.clock.advance(200ms);
        QCOMPARE(plain.fader(1).level()->value, 600);
        QVERIFY(textOnShow(plain.inspector).contains("The unit holds +6.0 dB instead."));
    }

    void whatAUnitLacksIsLeftOutAndWhatIsUnreadableIsUnknown()
    {
        const PlainMixer plain;
        QVERIFY(!plain.fader(2).level());
        const QString text = textOnShow(plain.inspector);
        QVERIFY2(!text.contains("Next") && !text.contains("Delay") &&
                     !text.contains("fade", Qt::CaseInsensitive),
                 qPrintable(text));
    }

    void wheelScrollsTheRowAndSendsNothing()
    {
        PlainMixer plain;
        turnWheel(plain.fader(3), -2);
        plain.clock.advance(200ms);
        QVERIFY(control<QScrollArea>(control<Panel>(plain.inspector)).horizontalScrollBar()->value() > 0);
        QVERIFY(plain.agent.written.empty());
    }

    void muteGoesBackToWhereTheFaderWas()
    {
        Inspecting desk = annexMixer();
        const auto key = obj::aMixerInputLevel(desk.block, 1);
        desk.write(desk.subject, {key.to(Level{-750})});
        click(control<QPushButton>(desk.inspector, "mute.1"));
        desk.run();
        QVERIFY(desk.held(key)->isOff());
        desk.inspector.inspect(desk.subject.id());
        desk.inspector.inspect(desk.subject.id(), desk.block);
        desk.run();
        click(control<QPushButton>(desk.inspector, "mute.1"));
        desk.run();
        QCOMPARE(desk.held(key)->value, -750);
        QVERIFY2(!control<QPushButton>(desk.inspector, "mute.2").isEnabled(), "Off must never become unity.");
    }

    void preparedCrossFadeAndDelayReachTheUnit()
    {
        Inspecting desk = annexMixer();
        enterInto(desk.at<QLineEdit>(obj::aMixerInputFadeToLevel(desk.block, 1)), "off");
        enterInto(desk.at<QLineEdit>(obj::aMixerInputFadeToLevel(desk.block, 2)), "-3");
        enterInto(desk.at<QLineEdit>(obj::aMixerFadeDuration(desk.block)), "0.5 s");
        enterInto(desk.at<QLineEdit>(obj::aMixerInputDelay(desk.block, 2)), "2 ms");
        desk.run();
        QCOMPARE(desk.held(obj::aMixerInputDelay(desk.block, 2)), 2000);
        QVERIFY(desk.held(obj::aMixerInputLevel(desk.block, 2))->isOff());
        click(desk.at<QPushButton>(obj::aMixerFadeNow(desk.block)));
        desk.run(2s);
        QVERIFY(desk.at<Fader>(obj::aMixerInputLevel(desk.block, 1)).level()->isOff());
        QCOMPARE(desk.at<Fader>(obj::aMixerInputLevel(desk.block, 2)).level()->value, -300);
    }

    void selectorSwitchesInOneRequestEvenToWhatIsSelected()
    {
        Inspecting desk(networkFile("tests/data/annex-e.json"), "Annex E.2", 5);
        click(control<QCheckBox>(desk.inspector, "asSelector"));
        desk.run();
        auto& third = desk.at<QPushButton>(obj::aMixerInputLevel(desk.block, 3));
        QCOMPARE(third.text(), "Line in");
        for (int press = 0; press < 2; ++press) {
            click(third);
            desk.run();
        }
        QCOMPARE(desk.sent.size(), 2U);
        QVERIFY(third.isChecked() && desk.held(obj::aMixerInputLevel(desk.block, 1))->isOff());
        QCOMPARE(desk.held(obj::aMixerInputLevel(desk.block, 3))->value, 0);
    }

    void lostUnitIsStaleAndCannotBeMoved()
    {
        Inspecting desk = annexMixer();
        QVERIFY(desk.plant->setRunning(desk.plantUnit("Annex E.1"), false));
        desk.run(15s);
        QVERIFY(desk.says("Unit lost"));
        QCOMPARE(control<MeterRow>(desk.inspector).view().reading(), "stale");
        QVERIFY(!desk.at<Fader>(obj::aMixerInputLevel(desk.block, 1)).isEnabled());
    }
};

QTEST_MAIN(MixerPanelTest)
#include "MixerPanelTest.moc"
