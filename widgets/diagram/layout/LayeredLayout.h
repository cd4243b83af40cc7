#pragma once

#include <QPoint>
#include <QSize>

#include <cstddef>
#include <optional>
#include <vector>

namespace signalbox::widgets {

struct LayoutCard {
    /// Which edge of the diagram the card belongs at.
    enum class Edge { None, Left, Right };

    QSize size;
    Edge edge = Edge::None;
    std::optional<QPoint> placed;
};

/// Joins two cards by index. The offsets are from the top of each card to its pin.
struct LayoutWire {
    std::size_t from = 0;
    int fromOffset = 0;
    std::size_t to = 0;
    int toOffset = 0;
};

/// The least room between cards, which leaves a way through for wires.
inline constexpr QSize cardClearance(40, 16);

/// The top left corner of each card. With none placed, they go in columns so that signal flows left to right.
/// Otherwise the placed ones stay, unless one above has grown into them,
/// and the rest land near their neighbours.
std::vector<QPoint> layOutCards(const std::vector<LayoutCard>& cards, const std::vector<LayoutWire>& wires);

} // namespace signalbox::widgets
