#pragma once

#include <QPoint>
#include <QRect>

#include <map>
#include <utility>
#include <vector>

namespace signalbox::widgets {

/// The ground that cards have taken, for finding room for another.
class FloorPlan {
public:
    /// Cards are kept at least this far apart.
    explicit FloorPlan(QSize clearance) : m_clearance(clearance) {}

    void take(const QRect& card);
    bool isFree(const QRect& card) const;
    /// The nearest free place, on the theme's grid.
    QRect nearestFree(const QRect& wanted) const;
    /// The first free place straight down.
    QRect firstFreeBelow(QRect wanted) const;

private:
    const QRect* obstacleTo(const QRect& card) const;

    QSize m_clearance;
    std::map<std::pair<int, int>, std::vector<QRect>> m_cells;
};

int snapToGrid(double coordinate);
QPoint snapToGrid(QPointF point);

} // namespace signalbox::widgets
