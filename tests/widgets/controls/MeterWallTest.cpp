#include "widgets/meters/MeterWall.h"

#include "model/standard/objects/Catalogue.h"
#include "tests/support/TestNetwork.h"
#include "tests/widgets/controls/Gestures.h"
#include "widgets/controls/Plot.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/meters/WallCanvas.h"

#include <QComboBox>
#include <QDialog>
#include <QPushButton>
#include <QTreeWidget>

using namespace signalbox;
using namespace signalbox::widgets;
using namespace signalbox::standard;
using namespace signalbox::test;
using namespace std::chrono_literals;

namespace {

struct WallOnShow : TestNetwork {
    explicit WallOnShow(reference::AudioMode audio = reference::AudioMode::None)
        : TestNetwork(networkFile("tests/data/annex-e.json"), {}, audio)
    {
        wall.resize(1366, 700);
        wall.show();
        clock.advance(200ms);
    }

    QStringList contents() const
    {
        QStringList names;
        for (const WallLayout::Tile& tile : canvas.arrangement().tiles)
            names << tile.port.name;
        return names;
    }

    void clickMeter(std::size_t position, bool onLamp = false)
    {
        const QRect meter = canvas.arrangement().tiles.at(position).meter;
        QTest::mouseClick(canvas.viewport(), Qt::LeftButton, {},
                          onLamp ? meter.topLeft() + QPoint(2, 2) : meter.center());
    }

    MeterBank meters{*terminal};
    MeterWall wall{*terminal, meters};
    WallCanvas& canvas = *wall.findChild<WallCanvas*>();
};

} // namespace

class MeterWallTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { theme::apply(theme::Scheme::Dark); }

    void portsAreGroupedFilteredAndChosen()
    {
        WallOnShow on;
        QCOMPARE(on.contents().size(), 8);
        control<QLineEdit>(on.wall).setText("e.2 aes out");
        QCOMPARE(on.contents(), QStringList({"AES out 1", "AES out 2"}));
        QVERIFY(textOnShow(on.wall).contains("2 shown, 6 hidden"));
        control<QLineEdit>(on.wall).clear();
        on.wall.findChildren<QComboBox*>().at(1)->setCurrentText("By direction");
        QCOMPARE(on.canvas.arrangement().cards.back().title, "Output");

        click(control<QPushButton>(on.wall, "choose"));
        auto* dialog = on.wall.findChild<QDialog*>();
        dialog->findChild<QTreeWidget*>()->topLevelItem(1)->setCheckState(0, Qt::Unchecked);
        dialog->accept();
        on.write(on.unit("Annex E.1"), {obj::aPortName(BlockId{1}).to("Renamed")});
        on.clock.advance(200ms);
        QCOMPARE(on.contents(), QStringList({"Renamed", "Input B", "Output"}));
    }

    void hiddenWallCostsNothingButKeepsHistoryAndOverloads()
    {
        WallOnShow on(reference::AudioMode::Clocked);
        network::Unit& unit = on.unit("Annex E.1");
        const network::BlockRef output{unit.id(), BlockId{5}};
        QVERIFY(unit.areLevelsWatched());
        on.wall.hide();
        on.clock.advance(5s);
        QVERIFY(!unit.areLevelsWatched() && !on.meters.frames().isRunning());
        for (const int gain : {2400, 0}) {
            on.write(unit, {obj::aLimiterGainMakeup(BlockId{4}).to(Level{gain})});
            on.clock.advance(4s);
        }

        on.wall.show();
        on.clickMeter(2);
        const std::vector<QPointF> history = control<Plot>(on.wall).lines().back().points;
        QVERIFY(std::isnan(history.front().y()));
        QVERIFY(std::abs(history.back().y() + 18) < 0.1);
        QVERIFY(std::ranges::any_of(history, [](QPointF point) { return point.y() > 0; }));
        QVERIFY(on.meters.meter(output).isOverloaded());
        on.clock.advance(200ms);
        on.clickMeter(2, true);
        QVERIFY(!on.meters.meter(output).isOverloaded());
    }

    void fullScreenComesBackWithEscape()
    {
        WallOnShow on;
        on.wall.setFullScreen(true);
        QVERIFY(on.canvas.window() != &on.wall && on.canvas.window()->isFullScreen());
        QTest::keyClick(&on.canvas, Qt::Key_Escape);
        settle();
        QVERIFY(on.canvas.window() == &on.wall && on.canvas.isVisible());
    }

    void denseWallHoldsTwoThousandMetersOnOneScreen()
    {
        std::vector<WallGroup> groups(128, {"Unit", std::vector<WallPort>(16)});
        const WallLayout layout = WallLayout::of(groups, WallSize::Dense, {1909, 1080});
        QCOMPARE(layout.tiles.size(), 2048U);
        QVERIFY(layout.height <= 1080);
        for (std::size_t position = 1; position < layout.tiles.size(); ++position) {
            QVERIFY(layout.tiles[position].area.right() < 1909);
            QVERIFY(!layout.tiles[position].area.intersects(layout.tiles[position - 1].area));
        }
    }
};

QTEST_MAIN(MeterWallTest)
#include "MeterWallTest.moc"
