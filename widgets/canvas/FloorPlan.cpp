#include "widgets/canvas/FloorPlan.h"

#include "widgets/theme/Theme.h"

#include <cmath>
#include <set>
#include <tuple>

namespace signalbox::widgets {
namespace {

QRect floorCellsUnder(const QRect& area)
{
    constexpr int cellBits = 9;
    return {QPoint(area.left() >> cellBits, area.top() >> cellBits),
            QPoint(area.right() >> cellBits, area.bottom() >> cellBits)};
}

int gridAtOrAfter(int coordinate)
{
    return static_cast<int>(std::ceil(coordinate / double{theme::grid})) * theme::grid;
}

int gridAtOrBefore(int coordinate)
{
    return -gridAtOrAfter(-coordinate);
}

} // namespace

void FloorPlan::take(const QRect& card)
{
    const QRect ground =
        card.adjusted(-m_clearance.width(), -m_clearance.height(), m_clearance.width(), m_clearance.height());
    const QRect cells = floorCellsUnder(ground);
    for (int x = cells.left(); x <= cells.right(); ++x)
        for (int y = cells.top(); y <= cells.bottom(); ++y)
            m_cells[{x, y}].push_back(ground);
}

const QRect* FloorPlan::obstacleTo(const QRect& card) const
{
    const QRect cells = floorCellsUnder(card);
    for (int x = cells.left(); x <= cells.right(); ++x) {
        for (int y = cells.top(); y <= cells.bottom(); ++y) {
            const auto cell = m_cells.find({x, y});
            if (cell == m_cells.end())
                continue;
            for (const QRect& ground : cell->second)
                if (ground.intersects(card))
                    return &ground;
        }
    }
    return nullptr;
}

bool FloorPlan::isFree(const QRect& card) const
{
    return obstacleTo(card) == nullptr;
}

QRect FloorPlan::nearestFree(const QRect& wanted) const
{
    // Best first: a place that is taken suggests the four places just beyond what takes it.
    std::set<std::tuple<int, int, int>> waiting;
    std::set<std::pair<int, int>> seen;
    const auto consider = [&](int x, int y) {
        if (seen.emplace(x, y).second)
            waiting.emplace((QPoint(x, y) - wanted.topLeft()).manhattanLength(), x, y);
    };
    consider(snapToGrid(wanted.x()), snapToGrid(wanted.y()));
    while (true) {
        const auto [distance, x, y] = waiting.extract(waiting.begin()).value();
        const QRect place(QPoint(x, y), wanted.size());
        const QRect* obstacle = obstacleTo(place);
        if (!obstacle)
            return place;
        consider(x, gridAtOrAfter(obstacle->bottom() + 1));
        consider(x, gridAtOrBefore(obstacle->top() - place.height()));
        consider(gridAtOrAfter(obstacle->right() + 1), y);
        consider(gridAtOrBefore(obstacle->left() - place.width()), y);
    }
}

QRect FloorPlan::firstFreeBelow(QRect wanted) const
{
    while (const QRect* obstacle = obstacleTo(wanted))
        wanted.moveTop(gridAtOrAfter(obstacle->bottom() + 1));
    return wanted;
}

int snapToGrid(double coordinate)
{
    return static_cast<int>(std::floor(coordinate / theme::grid + 0.5)) * theme::grid;
}

QPoint snapToGrid(QPointF point)
{
    return {snapToGrid(point.x()), snapToGrid(point.y())};
}

} // namespace signalbox::widgets
