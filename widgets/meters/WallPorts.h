#pragma once

#include "model/network/Terminal.h"
#include "widgets/meters/WallLayout.h"

#include <QSet>

class QWidget;

namespace signalbox::widgets {

/// Which ports are on the wall: every one, until a person chooses. The choice is kept with the annotations,
/// under keys that outlast renames and restarts.
class WallChoice {
public:
    explicit WallChoice(const network::Annotations& annotations);

    bool includes(const network::Unit& unit, standard::BlockId port) const;
    std::vector<network::BlockRef> portsOf(const network::Terminal& terminal) const;
    /// Lets a person tick ports, and keeps the result.
    static void edit(network::Terminal& terminal, QWidget* parent);

private:
    std::optional<QSet<QString>> m_keys;
};

enum class WallGrouping { Unit, Location, Direction };

struct WallQuery {
    QString text;
    std::optional<standard::Direction> direction;
    WallGrouping grouping = WallGrouping::Unit;
};

struct WallContents {
    std::vector<WallGroup> groups;
    std::size_t shown = 0;
    std::size_t hidden = 0; ///< Chosen, but not by the query.

    static WallContents of(const network::Terminal& terminal, const WallQuery& query);
};

} // namespace signalbox::widgets
