#include "model/standard/objects/Catalogue.h"
#include "tests/bench/Benches.h"
#include "tests/bench/Child.h"
#include "tests/bench/TimedWindow.h"
#include "widgets/diagram/DiagramCanvas.h"
#include "widgets/map/MapCanvas.h"
#include "widgets/routing/matrix/MatrixView.h"

#include <QScrollBar>
#include <QTemporaryDir>
#include <QWheelEvent>

namespace signalbox::bench {
namespace {

constexpr Duration betweenGestures{16};

void reportFrames(Report& report, const QString& what, const Samples& frames)
{
    report.atMost(what + ", 95th percentile", percentile(frames, 95), "ms a frame", 16);
    report.note("    median", percentile(frames, 50), "ms a frame");
    report.note("    slowest", percentile(frames, 100), "ms a frame");
}

double turnWheel(TimedWindow& window, widgets::CanvasView& canvas, QPoint angle, Qt::KeyboardModifiers keys)
{
    TimedWindow::runFor(betweenGestures);
    const QPointF centre = canvas.viewport()->rect().center();
    QWheelEvent event(centre, canvas.viewport()->mapToGlobal(centre), {}, angle, {}, keys, Qt::NoScrollPhase,
                      false);
    return window.timeToShow([&] { QCoreApplication::sendEvent(canvas.viewport(), &event); });
}

/// From the whole picture in to 150% and out again a notch at a time, scrolling round a square at each zoom.
void measureCanvas(Report& report, TimedWindow& window, widgets::CanvasView& canvas, const QString& name)
{
    Samples zooming;
    Samples scrolling;
    window.keepPicture(name);
    int notches = 0;
    for (; canvas.zoom() < 1.5; ++notches) {
        zooming.push_back(turnWheel(window, canvas, {0, 120}, Qt::ControlModifier));
        for (const QPoint angle : {QPoint(0, 120), QPoint(120, 0), QPoint(0, -120), QPoint(-120, 0)})
            scrolling.push_back(turnWheel(window, canvas, angle, Qt::NoModifier));
        window.keepPicture(QString("%1-%2").arg(name).arg(qRound(100 * canvas.zoom())));
    }
    for (; notches > 0; --notches)
        zooming.push_back(turnWheel(window, canvas, {0, -120}, Qt::ControlModifier));
    reportFrames(report, "  scrolling", scrolling);
    reportFrames(report, "  zooming", zooming);
}

void measureMatrix(Report& report, TimedWindow& window)
{
    const double opening = window.timeToOpen("routing");
    auto& matrix = window.find<widgets::MatrixView>();
    window.keepPicture("matrix");
    const double expanding = window.timeToShow([&] { matrix.setAllCollapsed(false); });
    require(matrix.sources().size() >= 4000 && matrix.destinations().size() >= 4000,
            "The matrix is too small.");
    report.atMost(QString("A matrix of %1 x %2, opening and expanding")
                      .arg(matrix.sources().size())
                      .arg(matrix.destinations().size()),
                  opening + expanding, "ms", 1000);
    Samples frames;
    for (int step = 0; step < 200; ++step) {
        TimedWindow::runFor(betweenGestures);
        // By lines, and then by pages, of which every name is new.
        QScrollBar& bar = step % 2 == 0 ? *matrix.verticalScrollBar() : *matrix.horizontalScrollBar();
        frames.push_back(
            window.timeToShow([&] { bar.setValue(bar.value() + (step < 100 ? 3 : bar.pageStep())); }));
    }
    window.keepPicture("matrix-expanded");
    reportFrames(report, "  scrolling", frames);
}

/// A hundred chains of input, limiter, two-input mixer, level alarm and output.
/// Each mixer has its neighbour too.
standard::NetworkFile largeDesk()
{
    using namespace standard;
    NetworkFile::Unit unit{"desk"};
    unit.objects.set(obj::unitName().to("Large desk"));
    constexpr std::uint32_t chains = 100;
    for (std::uint32_t chain = 0; chain < chains; ++chain) {
        const auto at = [chain](std::uint32_t stage) { return BlockId{1 + stage * chains + chain}; };
        unit.objects.set(obj::aPortName(at(0)).to(QString("In %1").arg(chain + 1)));
        unit.objects.set(obj::aPortName(at(4)).to(QString("Out %1").arg(chain + 1)));
        for (const auto& [stage, kind] :
             {std::pair(1U, BlockKind::Limiter), {2U, BlockKind::Mixer}, {3U, BlockKind::LevelAlarm}})
            unit.objects.set(obj::blockType(at(stage)).to(blockTypeOf(kind, unit.layout)));
        for (std::uint32_t stage = 1; stage <= 4; ++stage)
            unit.objects.set(obj::connTxBlockId(at(stage), 1).to(at(stage - 1)));
        unit.objects.set(obj::connTxBlockId(at(2), 2).to({1 + chains + (chain ^ 1U)}));
        unit.objects.set(obj::alaEnabled(at(3)).to(false));
    }
    return {{unit}};
}

void measureDiagram(Report& report)
{
    const QTemporaryDir folder;
    require(largeDesk().save(folder.filePath("desk.json")).has_value(), "The desk cannot be written.");
    const ServedPlant plant({folder.filePath("desk.json")});
    TimedWindow window(plant.addresses);
    window.awaitCrawl(1);
    TimedWindow::runFor(Duration(500));
    window.context().select(window.terminal().units().front()->id());
    const double opening = window.timeToOpen("unit");
    auto& canvas = window.find<widgets::DiagramCanvas>();
    require(canvas.placement().size() == 500, "The diagram is not whole.");
    report.atMost("A diagram of 500 blocks, opening", opening, "ms", 1000);
    measureCanvas(report, window, canvas, "diagram");
}

} // namespace

void measureViews(Report& report)
{
    {
        const ServedPlant plant({"--synthetic", "1000"});
        TimedWindow window({plant.addresses.first()});
        TimedWindow::runUntil([&] { return window.window().isShowingNetwork(); }, "the first unit");
        window.window().workspace()->showView("alarms");
        window.awaitCrawl(1000);
        TimedWindow::runFor(Duration(3000));
        report.atMost("A map of 1,000 units, opening", window.timeToOpen("map"), "ms", 1000);
        auto& map = window.find<widgets::MapCanvas>();
        require(map.placement().size() == 1000, "The map is not whole.");
        measureCanvas(report, window, map, "map");
        measureMatrix(report, window);
    }
    measureDiagram(report);
}

} // namespace signalbox::bench
