#include "widgets/meters/WallLayout.h"

#include <algorithm>

namespace signalbox::widgets {
namespace {

struct WallMetrics {
    QSize tile;
    int meterWidth;
    int gap = 8;
    int titleHeight = 28;
    /// Room for a card's scale, at its left.
    int scaleWidth = 26;
    int readoutHeight = 20;
    int captionHeight = 46;
};

constexpr WallMetrics denseWall{{9, 44}, 7, 4, 15, 3, 0, 3};
constexpr int smallestWallTile = 152;
constexpr int largestWallTile = 520;

WallMetrics labelledWall(int height)
{
    const int width = std::clamp(height / 3, 72, 112);
    return {{width, height}, std::clamp(height / 8, 19, 41) | 1};
}

WallLayout flowWall(const std::vector<WallGroup>& groups, const WallMetrics& metrics, int width)
{
    WallLayout layout{.titleHeight = metrics.titleHeight, .isLabelled = metrics.readoutHeight > 0};
    const int cardHeight = metrics.titleHeight + metrics.tile.height();
    const int padding = metrics.scaleWidth + metrics.gap / 2;
    // A card with one meter still needs room for its title.
    const int narrowest = layout.isLabelled ? 2 * metrics.tile.width() : 0;
    QPoint at(metrics.gap, metrics.gap);
    for (const WallGroup& group : groups) {
        for (auto next = group.ports.begin(); next != group.ports.end();) {
            const int left = static_cast<int>(group.ports.end() - next);
            if (at.x() > metrics.gap &&
                at.x() + std::max(narrowest, padding + left * metrics.tile.width()) + metrics.gap > width)
                at = {metrics.gap, at.y() + cardHeight + metrics.gap};
            const int count =
                std::clamp((width - at.x() - metrics.gap - padding) / metrics.tile.width(), 1, left);
            const QRect card(at,
                             QSize(std::max(narrowest, padding + count * metrics.tile.width()), cardHeight));
            layout.cards.push_back({card, group.title});
            for (int position = 0; position < count; ++position) {
                const QRect area(
                    at + QPoint(metrics.scaleWidth + position * metrics.tile.width(), metrics.titleHeight),
                    metrics.tile);
                const QRect meter(area.left() + (area.width() - metrics.meterWidth) / 2,
                                  area.top() + metrics.readoutHeight, metrics.meterWidth,
                                  area.height() - metrics.readoutHeight - metrics.captionHeight);
                layout.tiles.push_back({area, meter, *next++});
            }
            at.rx() += card.width() + metrics.gap;
            layout.height = at.y() + cardHeight + metrics.gap;
        }
    }
    return layout;
}

} // namespace

WallLayout WallLayout::of(const std::vector<WallGroup>& groups, WallSize size, QSize viewport)
{
    switch (size) {
    case WallSize::Large:
        return flowWall(groups, labelledWall(360), viewport.width());
    case WallSize::Medium:
        return flowWall(groups, labelledWall(240), viewport.width());
    case WallSize::Small:
        return flowWall(groups, labelledWall(smallestWallTile), viewport.width());
    case WallSize::Dense:
        return flowWall(groups, denseWall, viewport.width());
    case WallSize::Fit:
        break;
    }
    int fits = smallestWallTile;
    for (int tooTall = largestWallTile + 1; tooTall - fits > 1;) {
        const int middle = (fits + tooTall) / 2;
        (flowWall(groups, labelledWall(middle), viewport.width()).height <= viewport.height() ? fits
                                                                                              : tooTall) =
            middle;
    }
    return flowWall(groups, labelledWall(fits), viewport.width());
}

} // namespace signalbox::widgets
