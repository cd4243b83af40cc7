#pragma once

#include "model/network/alarms/Alarm.h"
#include "widgets/canvas/Card.h"

#include <QCoreApplication>

#include <functional>

namespace signalbox::network {
class Unit;
}

namespace signalbox::widgets {

class Context;
struct DiagramPicture;
struct MapPicture;

/// How alarms and the trace show on the tree, the map and the diagram.
struct Marks {
    Q_DECLARE_TR_FUNCTIONS(Marks)

public:
    static Badge badgeOf(const network::Alarm& alarm);
    /// Its most urgent standing alarm; null if it has none.
    static Badge badgeOf(const Context& context, const network::Unit& unit);

    static void addTo(MapPicture& picture, const Context& context);
    static void addTo(DiagramPicture& picture, const Context& context, const network::Unit& unit);
    /// Calls back when any of them may have changed: with the unit concerned, or with null for the trace.
    static void follow(const Context& context, QObject* receiver,
                       const std::function<void(network::UnitId)>& changed);

    /// Brings up the diagram with that block selected.
    static void goTo(Context& context, network::BlockRef place);
};

} // namespace signalbox::widgets
