#include "tests/support/ManualClock.h"
#include "tests/widgets/controls/Gestures.h"
#include "widgets/access/Adapters.h"
#include "widgets/controls/FrameTimer.h"
#include "widgets/controls/MeterPainter.h"
#include "widgets/controls/MeterScale.h"
#include "widgets/meters/LevelHistory.h"
#include "widgets/theme/Theme.h"

#include <QAccessible>
#include <QLineEdit>
#include <QPainter>
#include <QSignalSpy>

using namespace signalbox;
using namespace signalbox::widgets;
using namespace signalbox::test;
using namespace std::chrono_literals;
using standard::Level;

namespace {

constexpr Instant meterEpoch{1h};
constexpr QRect paintedMeterArea(0, 0, 208, 12);

Meter meterFedWith(std::vector<Level> peaks)
{
    Meter meter;
    meter.feed(peaks, meterEpoch);
    return meter;
}

QImage pictureOfMeter(const Meter& meter)
{
    QImage image(paintedMeterArea.size(), QImage::Format_RGB32);
    image.fill(Qt::black);
    QPainter painter(&image);
    paintMeter(painter, paintedMeterArea, Qt::Horizontal, meter, meterEpoch);
    return image;
}

/// A fader on screen, and everything that it has asked for.
struct LoneFader {
    explicit LoneFader(std::optional<Level> level)
    {
        fader.resize(fader.sizeHint());
        fader.setLevel(level);
        QObject::connect(&fader, &Fader::levelRequested,
                         [this](Level asked) { requests.push_back(asked.value); });
        fader.show();
    }

    void press(Qt::Key key, int times = 1, Qt::KeyboardModifiers modifiers = {})
    {
        for (int count = 0; count < times; ++count)
            QTest::keyClick(&fader, key, modifiers);
    }

    QList<int> requests;
    Fader fader;
};

} // namespace

class ControlsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { theme::apply(theme::Scheme::Dark); }

    void meterScaleHasItsFixedPoints()
    {
        const std::pair<double, double> points[] = {{-200, 0},   {-70, 0},    {-60, 0.025}, {-50, 0.075},
                                                    {-40, 0.15}, {-30, 0.30}, {-20, 0.5},   {-10, 0.75},
                                                    {0, 1},      {6, 1}};
        for (const auto& [decibels, position] : points)
            QCOMPARE(meterPosition(decibels), position);
    }

    void meterFallsByElapsedTimeAndHoldsItsPeak()
    {
        Meter often = meterFedWith({Level{-1000}});
        const Meter never = often;
        QCOMPARE(often.bar(0, meterEpoch), -10.0);
        for (Duration elapsed = 17ms; elapsed <= 850ms; elapsed += 17ms)
            often.feed(std::array{Level::off()}, meterEpoch + elapsed);
        QCOMPARE(often.bar(0, meterEpoch + 1700ms), -30.0);
        QCOMPARE(never.bar(0, meterEpoch + 1700ms), -30.0);
        QCOMPARE(often.heldPeak(0, meterEpoch + 1000ms), -10.0);
        QVERIFY(often.heldPeak(0, meterEpoch + 1001ms) < -21);
    }

    void overloadLatchesUntilReset()
    {
        Meter meter = meterFedWith({Level{0}, Level{0}});
        QVERIFY(!meter.isOverloaded());
        meter.feed(std::array{Level{-600}, Level{1}}, meterEpoch);
        meter.feed(std::array{Level::off(), Level::off()}, meterEpoch + 1h);
        meter.setStatus(Meter::Status::Stale);
        const QPoint lamp = meterLampRect(paintedMeterArea, Qt::Horizontal).center().toPoint();
        QCOMPARE(pictureOfMeter(meter).pixelColor(lamp), theme::colour(theme::Token::Failure));
        meter.resetOverload();
        QVERIFY(pictureOfMeter(meter).pixelColor(lamp) != theme::colour(theme::Token::Failure));
    }

    void barIsGreenThenAmberUpToItsLevel()
    {
        const QImage image = pictureOfMeter(meterFedWith({Level{-400}}));
        QCOMPARE(image.pixelColor(152, 6), theme::colour(theme::Token::Good));    // -9.6 dBFS
        QCOMPARE(image.pixelColor(158, 6), theme::colour(theme::Token::Warning)); // -8.4 dBFS
        QCOMPARE(image.pixelColor(179, 6), theme::colour(theme::Token::Warning));
        QVERIFY(image.pixelColor(180, 6) != theme::colour(theme::Token::Warning));
        QCOMPARE(image.pixelColor(109, 6), theme::colour(theme::Token::Ground)); // the mark at -18
    }

    void oneLoudChannelShowsAmongMoreChannelsThanPixels()
    {
        std::vector<Level> peaks(240, Level::off());
        peaks.back() = Level{-1200};
        QCOMPARE(pictureOfMeter(meterFedWith(peaks)).pixelColor(50, 11), theme::colour(theme::Token::Good));
    }

    void staleIsNeitherSilenceNorAFrozenLevel()
    {
        Meter wasLoud = meterFedWith({Level{-1200}});
        Meter wasSilent = meterFedWith({Level::off()});
        const QImage silence = pictureOfMeter(wasSilent);
        wasLoud.setStatus(Meter::Status::Stale);
        wasSilent.setStatus(Meter::Status::Stale);
        const QImage stale = pictureOfMeter(wasLoud);
        QCOMPARE(pictureOfMeter(wasSilent), stale);
        QVERIFY(stale != silence);
        wasLoud.setStatus(Meter::Status::NoMetering);
        QVERIFY(pictureOfMeter(wasLoud) != stale && pictureOfMeter(wasLoud) != silence);
        QCOMPARE(wasLoud.describe(meterEpoch), "no metering");
    }

    void historyKeepsAnHourWithItsGaps()
    {
        LevelHistory history;
        for (int second = 0; second < 3 * 3600; ++second)
            if (second != 10000) {
                history.record(Level{-second}, meterEpoch + second * 1s);
                history.record(Level::off(), meterEpoch + second * 1s + 500ms);
            }
        QCOMPARE(history.peakAt(meterEpoch + 7200s)->value, -7200);
        QCOMPARE(history.peakAt(meterEpoch + 10799s)->value, -10799);
        QVERIFY(!history.peakAt(meterEpoch + 7199s));
        QVERIFY(!history.peakAt(meterEpoch + 10000s));
        QVERIFY(!history.peakAt(meterEpoch + 10800s));
    }

    void frameTimerRunsOnlyWhileWatched()
    {
        ManualClock clock;
        FrameTimer timer(clock);
        QVERIFY(!timer.isRunning());
        int frames = 0;
        const auto watching = connect(&timer, &FrameTimer::frame, [&] { ++frames; });
        clock.advance(1s);
        QCOMPARE(frames, 25);
        disconnect(watching);
        clock.advance(1s);
        QVERIFY(!timer.isRunning());
    }

    void taperPutsUnityHighAndOffAtTheBottom()
    {
        QCOMPARE(faderPosition(Level::unity()), 0.78);
        QVERIFY(faderLevel(0).isOff());
        for (int value = lowestFaderLevel.value; value <= highestFaderLevel.value; value += 10)
            QCOMPARE(faderLevel(faderPosition(Level{value})).value, value);
    }

    void upFromOffIsTheLowestUsefulLevel()
    {
        LoneFader lone(Level::off());
        lone.press(Qt::Key_Up);
        lone.press(Qt::Key_Down, 2);
        QCOMPARE(lone.requests, QList({-6000, -20000}));
    }

    void fiveStepsAndBackEndWhereTheyBegan()
    {
        for (const int start : {-20000, -7500, -6000, -337, 0, 650})
            for (const Qt::KeyboardModifier modifier : {Qt::NoModifier, Qt::ShiftModifier}) {
                LoneFader lone(Level{start});
                lone.press(Qt::Key_Up, 5, modifier);
                QVERIFY(lone.fader.level()->value > start);
                lone.press(Qt::Key_Down, 5, modifier);
                QCOMPARE(lone.requests.last(), start);
            }
    }

    void nothingJumpsToFullGain()
    {
        LoneFader lone(Level{-4000});
        QTest::mouseClick(&lone.fader, Qt::LeftButton, {}, QPoint(35, 16));
        lone.press(Qt::Key_Home);
        lone.press(Qt::Key_End);
        QVERIFY(lone.requests.isEmpty());
        lone.press(Qt::Key_PageUp);
        QTest::mouseDClick(&lone.fader, Qt::LeftButton, {}, lone.fader.capRect().center().toPoint());
        QCOMPARE(lone.requests, QList({-3700, 0}));
    }

    void shiftDragsFinely()
    {
        LoneFader lone(Level::unity());
        gripFader(lone.fader);
        moveHeldMouse(lone.fader, {35, lone.fader.yOf(Level{-1000})}, Qt::ShiftModifier);
        QCOMPARE(lone.requests, QList({-100}));
    }

    void unitNeverFightsTheHand()
    {
        LoneFader lone(Level::unity());
        gripFader(lone.fader);
        slideFader(lone.fader, Level{-2000});
        const Level inHand = *lone.fader.level();
        lone.fader.setLevel(Level{600});
        QCOMPARE(lone.fader.level()->value, inHand.value);
        releaseFader(lone.fader);
        QCOMPARE(lone.fader.level()->value, 600);
        QCOMPARE(lone.requests, QList({inHand.value}));
    }

    void escapeAbandonsADrag()
    {
        LoneFader lone(Level{-337});
        gripFader(lone.fader);
        slideFader(lone.fader, Level::off());
        lone.press(Qt::Key_Escape);
        slideFader(lone.fader, Level::unity());
        QCOMPARE(lone.requests, QList({-20000, -337}));
    }

    void wheelNeedsFocus()
    {
        LoneFader lone(Level::unity());
        QVERIFY(giveFocus(lone.fader));
        turnWheel(lone.fader, -1);
        lone.fader.clearFocus();
        turnWheel(lone.fader, -1);
        QCOMPARE(lone.requests, QList({-100}));
    }

    void typedLevelsAreSentOnEnterOnly()
    {
        LoneFader lone(Level::unity());
        const QSignalSpy rejections(&lone.fader, &Fader::entryRejected);
        QVERIFY(giveFocus(lone.fader));
        for (const char* text : {"-6.5", "off", "-12 dB", "60", "loud"})
            typeAndEnter(text);
        typeText("-3");
        lone.fader.setFocus();
        QVERIFY(lone.fader.findChild<QLineEdit*>()->isHidden());
        QCOMPARE(lone.requests, QList({-650, -20000, -1200}));
        QCOMPARE(rejections.size(), 2);
    }

    void unknownLevelHasNothingToMove()
    {
        installAccessibility();
        LoneFader lone(std::nullopt);
        lone.press(Qt::Key_Up);
        gripFader(lone.fader);
        slideFader(lone.fader, Level::unity());
        QVERIFY(lone.requests.isEmpty());
        QCOMPARE(QAccessible::queryAccessibleInterface(&lone.fader)->text(QAccessible::Value), "unknown");
    }
};

QTEST_MAIN(ControlsTest)
#include "ControlsTest.moc"
