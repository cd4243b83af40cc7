#pragma once

#include "model/network/UnitId.h"
#include "widgets/canvas/Card.h"

#include <QCoreApplication>

#include <functional>
#include <optional>

namespace signalbox::network {
class Terminal;
class Unit;
} // namespace signalbox::network

namespace signalbox::widgets {

/// A unit at a glance, in the same words for the tree, the map, the diagram and the status bar.
struct UnitSummary {
    Q_DECLARE_TR_FUNCTIONS(UnitSummary)

public:
    /// It has network ports and nothing else.
    static bool isSwitch(const network::Unit& unit);
    static QString iconOf(const network::Unit& unit);
    /// Its product name, or else its address.
    static QString productOf(const network::Unit& unit);
    static QString toolTipOf(const network::Unit& unit);

    /// Null where all is well.
    static Badge badgeOf(const network::Unit& unit, standard::BlockId block);
    static Badge badgeOf(const network::Unit& unit);
    /// The audio block that is in most trouble.
    static std::optional<standard::BlockId> worstBlockOf(const network::Unit& unit);

    /// Calls back when a unit arrives, or when any of the above or a port's name may have changed. Most polls
    /// change none of them.
    static void follow(network::Terminal& terminal, QObject* receiver,
                       const std::function<void(network::UnitId)>& changed);
};

} // namespace signalbox::widgets
