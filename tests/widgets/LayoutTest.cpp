#include "widgets/canvas/FloorPlan.h"
#include "widgets/diagram/layout/LayeredLayout.h"
#include "widgets/diagram/layout/WireRouter.h"
#include "widgets/map/MapLayout.h"

#include <QLineF>
#include <QRandomGenerator>
#include <QTest>

#include <algorithm>

using namespace signalbox::widgets;

namespace {

constexpr QSize plainCard(160, 64);

struct Drawing {
    std::vector<LayoutCard> cards;
    std::vector<LayoutWire> wires;
    std::vector<QRect> areas;
    std::vector<WireEnds> ends;
    std::vector<QPolygon> paths;

    void draw()
    {
        areas.clear();
        ends.clear();
        for (const QPoint corner : layOutCards(cards, wires))
            areas.emplace_back(corner, cards[areas.size()].size);
        for (const LayoutWire& wire : wires)
            ends.push_back({areas[wire.from].topLeft() + QPoint(areas[wire.from].width(), wire.fromOffset),
                            areas[wire.to].topLeft() + QPoint(0, wire.toOffset)});
        paths = routeWires(areas, ends);
    }
};

/// Six sources feed a mixer in a shuffled order, and the mixer feeds a limiter and an output.
Drawing deskDrawing()
{
    Drawing desk;
    desk.cards.assign(6, {plainCard, LayoutCard::Edge::Left});
    desk.cards.insert(desk.cards.end(),
                      {{QSize(160, 192)}, {plainCard}, {plainCard, LayoutCard::Edge::Right}});
    int offset = 24;
    for (const std::size_t source : {3U, 0U, 5U, 1U, 4U, 2U})
        desk.wires.push_back({source, 24, 6, offset += 24});
    desk.wires.insert(desk.wires.end(), {{6, 24, 7, 24}, {7, 24, 8, 24}});
    desk.draw();
    return desk;
}

int overlapsAmong(const std::vector<QRect>& areas)
{
    int count = 0;
    for (std::size_t a = 0; a < areas.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            count += areas[a].intersects(areas[b]) ? 1 : 0;
    return count;
}

QRect stretchOf(const QPolygon& path, qsizetype corner)
{
    return QRect::span(path[corner - 1], path[corner]);
}

int faultyWires(const Drawing& drawing)
{
    int faults = 0;
    for (std::size_t wire = 0; wire < drawing.paths.size(); ++wire) {
        const QPolygon& path = drawing.paths[wire];
        faults += path.front() != drawing.ends[wire].from || path.back() != drawing.ends[wire].to ? 1 : 0;
        for (qsizetype corner = 1; corner < path.size(); ++corner) {
            const QRect stretch = stretchOf(path, corner);
            faults += stretch.width() > 1 && stretch.height() > 1 ? 1 : 0;
            for (const QRect& card : drawing.areas)
                faults += card.adjusted(1, 0, 0, 0).intersects(stretch) ? 1 : 0;
        }
    }
    return faults;
}

std::vector<QRect> mapAreas(const std::vector<std::optional<QPoint>>& placed,
                            const std::vector<MapEdge>& cables)
{
    std::vector<QRect> areas;
    for (const QPoint corner : layOutMap(placed, cables))
        areas.emplace_back(corner, unitCardSize);
    return areas;
}

std::vector<MapEdge> ringWithLeaves(std::size_t switches, std::size_t leavesEach)
{
    std::vector<MapEdge> cables;
    for (std::size_t hub = 0; hub < switches; ++hub) {
        cables.emplace_back(hub, (hub + 1) % switches);
        for (std::size_t leaf = 0; leaf < leavesEach; ++leaf)
            cables.emplace_back(hub, switches + hub * leavesEach + leaf);
    }
    return cables;
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void signalFlowsLeftToRightAndChainsAreStraight()
    {
        const Drawing desk = deskDrawing();
        for (const WireEnds& wire : desk.ends)
            QVERIFY(wire.from.x() < wire.to.x());
        QCOMPARE(desk.paths[6].size(), 2);
        QCOMPARE(desk.paths[7].size(), 2);
    }

    void wiresIntoAMixerNeverTouch()
    {
        const Drawing desk = deskDrawing();
        for (std::size_t a = 0; a < 6; ++a)
            for (std::size_t b = 0; b < a; ++b)
                for (qsizetype i = 1; i < desk.paths[a].size(); ++i)
                    for (qsizetype j = 1; j < desk.paths[b].size(); ++j)
                        QVERIFY(!stretchOf(desk.paths[a], i).intersects(stretchOf(desk.paths[b], j)));
    }

    void placedCardsStayAndANewOneLandsNearItsNeighbour()
    {
        Drawing desk = deskDrawing();
        const std::vector<QRect> before = desk.areas;
        for (std::size_t card = 0; card < before.size(); ++card)
            desk.cards[card].placed = before[card].topLeft();
        desk.cards.push_back({plainCard});
        desk.wires.push_back({7, 24, 9, 24});
        desk.draw();
        QVERIFY(std::equal(before.begin(), before.end(), desk.areas.begin()));
        QVERIFY((desk.areas[9].topLeft() - desk.areas[7].topLeft()).manhattanLength() < 320);
        QCOMPARE(overlapsAmong(desk.areas), 0);
    }

    void aCardThatGrowsPushesDownTheOneBelow()
    {
        const auto corners =
            layOutCards({{QSize(160, 200), {}, QPoint(0, 0)}, {plainCard, {}, QPoint(0, 80)}}, {});
        QCOMPARE(corners, (std::vector{QPoint(0, 0), QPoint(0, 216)}));
    }

    void wiresNeverRunThroughCards_data()
    {
        QTest::addColumn<int>("count");
        QTest::addColumn<bool>("scattered");
        QTest::addColumn<quint32>("seed");
        QTest::newRow("500 blocks") << 500 << false << 1U;
        for (quint32 seed = 1; seed <= 8; ++seed)
            QTest::addRow("40 blocks with loops, seed %u", seed) << 40 << (seed > 2) << seed;
    }

    void wiresNeverRunThroughCards()
    {
        QFETCH(int, count);
        QFETCH(bool, scattered);
        QFETCH(quint32, seed);
        QRandomGenerator random(seed);
        Drawing drawing;
        FloorPlan floor(cardClearance);
        for (int card = 0; card < count; ++card) {
            drawing.cards.push_back({QSize(160, 64 + 24 * random.bounded(4))});
            if (scattered) {
                const QRect area = floor.nearestFree(
                    {QPoint(random.bounded(1200), random.bounded(700)), drawing.cards.back().size});
                floor.take(area);
                drawing.cards.back().placed = area.topLeft();
            }
            const int source = count > 100 ? card - 1 - random.bounded(3) : random.bounded(count);
            if (card % 10 > 2)
                drawing.wires.push_back(
                    {static_cast<std::size_t>(source), 24, static_cast<std::size_t>(card), 48});
        }
        drawing.draw();
        QCOMPARE(overlapsAmong(drawing.areas), 0);
        QCOMPARE(faultyWires(drawing), 0);
    }

    void aRingOfSwitchesHasNoCrossings_data()
    {
        QTest::addColumn<std::size_t>("switches");
        for (const std::size_t switches : {3U, 4U, 7U, 12U})
            QTest::addRow("%zu switches", switches) << switches;
    }

    void aRingOfSwitchesHasNoCrossings()
    {
        QFETCH(std::size_t, switches);
        const auto cables = ringWithLeaves(switches, 3);
        const auto areas = mapAreas(std::vector<std::optional<QPoint>>(switches * 4), cables);
        QCOMPARE(overlapsAmong(areas), 0);
        const auto line = [&](MapEdge cable) {
            return QLineF(areas[cable.first].center(), areas[cable.second].center());
        };
        for (const MapEdge& a : cables)
            for (const MapEdge& b : cables)
                if (a.first != b.first && a.first != b.second && a.second != b.first && a.second != b.second)
                    QVERIFY(line(a).intersects(line(b)) != QLineF::BoundedIntersection);
    }

    void aThousandUnitsDoNotOverlapAndStayWhenOneArrives()
    {
        std::vector<MapEdge> cables{{5, 9}, {20, 21}};
        for (std::size_t unit = 1; unit < 990; ++unit)
            cables.emplace_back(unit < 60 ? (unit - 1) / 4 : unit % 60, unit);
        std::vector<std::optional<QPoint>> placed(1000);
        const auto before = mapAreas(placed, cables);
        QCOMPARE(overlapsAmong(before), 0);

        int tangles = 0;
        const auto fanLine = [&](std::size_t unit) {
            return QLineF(before[unit % 60].center(), before[unit].center());
        };
        for (std::size_t unit = 60; unit < 990; ++unit)
            for (std::size_t other = 60; other < unit; ++other)
                tangles += unit % 60 != other % 60 &&
                                   fanLine(unit).intersects(fanLine(other)) == QLineF::BoundedIntersection
                               ? 1
                               : 0;
        QCOMPARE(tangles, 0);

        std::ranges::transform(before, placed.begin(), &QRect::topLeft);
        placed.emplace_back();
        cables.emplace_back(700, 1000);
        const auto after = mapAreas(placed, cables);
        QVERIFY(std::equal(before.begin(), before.end(), after.begin()));
        QCOMPARE(overlapsAmong(after), 0);
        QVERIFY((after[1000].center() - after[700].center()).manhattanLength() < 600);
    }
};

QTEST_GUILESS_MAIN(LayoutTest)
#include "LayoutTest.moc"
