#include "widgets/loopback/LoopbackView.h"

#include "model/audio/analysis/Tone.h"
#include "model/network/calls/Calls.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/gui/OpenWindow.h"
#include "tests/support/SoundServer.h"
#include "tests/support/TestNetwork.h"
#include "widgets/history/History.h"
#include "widgets/loopback/ChartView.h"
#include "widgets/loopback/LimitsDialog.h"
#include "widgets/loopback/ResultView.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPushButton>
#include <QTest>
#include <QThreadPool>
#include <QTimer>

#include <algorithm>
#include <cmath>

using namespace signalbox;
using namespace signalbox::standard;
using namespace signalbox::widgets;
using namespace std::chrono_literals;

class LoopbackViewTest : public QObject {
    Q_OBJECT

#ifdef Q_OS_LINUX
    test::SoundServer m_soundServer{test::SoundServer::Cards::CrossedLoop};
#endif
    std::unique_ptr<test::OpenWindow> m_open;

    LoopbackView& view() const { return *m_open->window->findChild<LoopbackView*>(); }

    /// By its accessible name, or its text.
    template <typename Widget>
    Widget& control(const QString& name) const
    {
        for (Widget* widget : view().findChildren<Widget*>()) {
            if (widget->isVisible() && (widget->accessibleName() == name || widget->property("text") == name))
                return *widget;
        }
        qFatal("There is no control called %s.", qPrintable(name));
    }

    void choose(const QString& box, const QString& entry) const
    {
        auto& combo = control<QComboBox>(box);
        QVERIFY2(combo.findText(entry) >= 0, qPrintable(entry));
        combo.setCurrentText(entry);
    }

    void press(const QString& button) const
    {
        QTest::mouseClick(&control<QPushButton>(button), Qt::LeftButton);
        test::settle();
    }

    void awaitVerdict() const
    {
        QVERIFY(m_open->clock.advanceUntil([this] {
            QThreadPool::globalInstance()->waitForDone();
            return !view().bench().isRunning();
        }));
    }

    void runThroughBench() const
    {
        choose("From", "Bench / In");
        choose("To", "Bench / Out");
        press("Run");
        awaitVerdict();
    }

private slots:
    void init()
    {
        m_open = std::make_unique<test::OpenWindow>(test::networkFile("tests/data/loopback.json"));
        m_open->crawl();
        emit m_open->context().viewRequested("loopback");
        m_open->clock.advance(1s);
    }

    void cleanup() { m_open.reset(); }

    void givesAVerdictAndLaysTheEarlierRunUnderIt()
    {
        QVERIFY(!control<QPushButton>("Run").isEnabled());
        runThroughBench();
        QVERIFY(m_open->says("PASS"));

        QVERIFY(
            m_open->writeElsewhere("Bench", {obj::aCrosspointPathPhase(BlockId{11}, 2, 2).to(Phase{18000})}));
        runThroughBench();
        QVERIFY(m_open->says("FAIL") && m_open->says("Right channel is inverted"));

        auto& phase = control<ChartView>("Phase response");
        QTest::keyClick(&phase, Qt::Key_Right);
        QCOMPARE(phase.readout(),
                 "987 Hz   Left 0.0   Right +180.0   Left, earlier 0.0   Right, earlier 0.0");
        QTest::keyClick(&phase, Qt::Key_Space);
        QTest::keyClick(&phase, Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY2(phase.readout().startsWith("987 Hz to 1396 Hz   Left 0.0   Right 0.0"),
                 qPrintable(phase.readout()));
    }

    void editedLimitsJudgeTheRunAgain()
    {
        QVERIFY(m_open->writeElsewhere("Bench", {obj::aMixerInputLevel(BlockId{10}, 1).to(Level{-300})}));
        runThroughBench();
        QVERIFY(m_open->says("FAIL"));
        press("Edit the limits");
        control<QDoubleSpinBox>("Expected gain").setValue(-3);
        control<QDoubleSpinBox>("Response within ±").setValue(0.2);
        view().findChild<LimitsDialog*>()->accept();
        QVERIFY(m_open->says("PASS"));
        QCOMPARE(control<ChartView>("Frequency response").chart().limitLines.back().front().y, 0.2);
    }

    void asksBeforeDisturbingAndLeavesNothingToUndo()
    {
        choose("From", "Bench / In");
        choose("To", "Far / On air");
        QVERIFY(m_open->says("Take Bench / In to Far / On air") &&
                m_open->says("is in use: it carries Far / Playout"));
        QVERIFY(!control<QPushButton>("Run").isEnabled());
        control<QCheckBox>("Interrupt it for the test").click();
        press("Run");
        m_open->clock.advance(2s);
        QCOMPARE(m_open->terminal().calls().list().size(), 1U);
        QVERIFY(!control<QPushButton>("Leave on the input").isEnabled());
        press("Cancel");
        awaitVerdict();
        QVERIFY(m_open->says("The test was cancelled."));
        QVERIFY(m_open->unit("Far").structure().sourceOf({{20}, 1}) == Pin({{1}, 1}));
        QVERIFY(!control<QPushButton>("Run").isEnabled());
        QVERIFY(!m_open->context().history().stack().canUndo());
    }

    void closingTheNetworkMidwayPutsItBack()
    {
        choose("From", "Bench / In");
        choose("To", "Far / Spare");
        press("Run");
        m_open->clock.advance(2s);
        const auto callRows = [this] {
            const NetworkFile file = m_open->plant->toFile();
            return std::ranges::count_if(file.units.back().objects,
                                         [](const auto& entry) { return entry.first.is(obj::udState); });
        };
        QCOMPARE(callRows(), 1);
        QTimer time;
        connect(&time, &QTimer::timeout, this, [this] { m_open->clock.advance(10ms); });
        time.start(0);
        QVERIFY(m_open->window->closeNetwork());
        QCOMPARE(callRows(), 0);
    }

    void measuresARecordingOfItsStimulus()
    {
        choose("Ends", "Files");
        const QString path = m_open->folder.filePath("stimulus.wav");
        view().writeStimulus(path);
        QTRY_VERIFY_WITH_TIMEOUT(m_open->says("Wrote"), 60'000);
        view().analyseRecording(path);
        QTRY_VERIFY_WITH_TIMEOUT(m_open->says("Every sample comes back bit for bit"), 60'000);
        view().analyseRecording(path + "x");
        QTRY_VERIFY_WITH_TIMEOUT(m_open->says("There is no file"), 60'000);
        QVERIFY(view().results().report());
    }

#ifdef Q_OS_LINUX
    void aSignalLeftOnAnInputCanBeHeardAtTheOutput()
    {
        choose("From", "Bench / In");
        choose("To", "Bench / Out");
        press("Leave on the input");
        m_open->wait();
        press("Listen to the output");
        QVERIFY(m_open->says("Line-up tone, 1 kHz on Bench / In") &&
                m_open->says("Listening to Bench / Out"));

        // The card takes samples at its own pace, so the units are run ahead of it for as long as it records.
        QProcess recorder;
        recorder.start(
            "parec", {"-d", "in", "--format=float32ne", "--rate=48000", "--channels=1", "--latency-msec=50"});
        std::vector<float> heard;
        const auto toneIsHeard = [&] {
            m_open->clock.advance(60ms);
            heard.resize(2400);
            while (recorder.bytesAvailable() >= 9600) {
                recorder.read(reinterpret_cast<char*>(heard.data()), 9600);
                const auto tone = audio::analysis::findTone(heard, 48000);
                if (tone && std::abs(tone->frequencyHz - 1000) < 1 && std::abs(tone->peakDbfs + 18) < 0.05)
                    return true;
            }
            return false;
        };
        const bool wasHeard = QTest::qWaitFor(toneIsHeard, 60'000);
        recorder.terminate();
        recorder.waitForFinished();
        QVERIFY(wasHeard);

        press("Stop Listening to Bench / Out");
        QVERIFY(!m_open->says("Listening to"));
    }
#endif
};

QTEST_MAIN(LoopbackViewTest)
#include "LoopbackViewTest.moc"
