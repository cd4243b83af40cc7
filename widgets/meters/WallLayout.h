#pragma once

#include "model/network/UnitId.h"

#include <QRect>
#include <QString>

#include <vector>

namespace signalbox::widgets {

struct WallPort {
    network::BlockRef ref;
    QString name;
    /// Under the name: the direction, or the unit where the group does not say it.
    QString detail;

    friend bool operator==(const WallPort&, const WallPort&) = default;
};

struct WallGroup {
    QString title;
    std::vector<WallPort> ports;

    friend bool operator==(const WallGroup&, const WallGroup&) = default;
};

/// Fit takes the largest size at which every meter shows with its name, and scrolls where none does.
enum class WallSize { Fit, Large, Medium, Small, Dense };

/// Where the meters of a wall go: groups are cards that flow like words,
/// and a long one is split between rows.
struct WallLayout {
    struct Card {
        QRect area;
        QString title;
    };
    struct Tile {
        QRect area;
        QRect meter;
        WallPort port;
    };

    static WallLayout of(const std::vector<WallGroup>& groups, WallSize size, QSize viewport);

    std::vector<Card> cards;
    /// In reading order, so their tops never decrease.
    std::vector<Tile> tiles;
    int height = 0;
    int titleHeight = 0;
    /// False for a dense wall, whose tiles are bare meters.
    bool isLabelled = true;
};

} // namespace signalbox::widgets
