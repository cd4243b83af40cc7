#pragma once

#include <QPoint>
#include <QSize>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace signalbox::widgets {

inline constexpr QSize unitCardSize(192, 64);
inline constexpr QSize unitClearance(24, 24);

/// Two units, by index.
using MapEdge = std::pair<std::size_t, std::size_t>;

/// The top left corner of each unit's card; the same graph always gives the same picture. With none placed,
/// rings come out as rings and each switch has its end units fanned around it. Otherwise the placed ones
/// stay, and the rest land beside a neighbour.
std::vector<QPoint> layOutMap(const std::vector<std::optional<QPoint>>& placed,
                              const std::vector<MapEdge>& cables);

} // namespace signalbox::widgets
