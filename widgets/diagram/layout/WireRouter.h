#pragma once

#include <QPoint>
#include <QPolygon>
#include <QRect>

#include <vector>

namespace signalbox::widgets {

/// From an output on a card's right edge to an input on a card's left edge.
struct WireEnds {
    QPoint from;
    QPoint to;
};

/// The corners of each wire, at right angles and around every card. Wires from one output share their track;
/// other wires keep apart wherever there is room. Only a pin that a card covers forces a wire through one.
std::vector<QPolygon> routeWires(const std::vector<QRect>& cards, const std::vector<WireEnds>& wires);

} // namespace signalbox::widgets
