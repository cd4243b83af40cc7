#pragma once

#include "model/standard/Types.h"
#include "widgets/canvas/Card.h"
#include "widgets/diagram/layout/LayeredLayout.h"

#include <QString>

#include <vector>

/// What the diagram shows of a unit, as plain values that can be compared with what is on screen.
namespace signalbox::widgets {

struct PinFace {
    int number = 1;
    QString label;
    QString value;

    bool operator==(const PinFace&) const = default;
};

/// A network port is two cards, one for each direction, so that signal always flows left to right.
struct BlockFace {
    QString key;
    standard::BlockId block;
    QString name;
    QString icon;
    QString kind;
    QString format;
    QString value;
    QString toolTip;
    Badge badge;
    std::vector<PinFace> inputs;
    std::vector<PinFace> outputs;
    LayoutCard::Edge edge = LayoutCard::Edge::None;
    bool metered = false;
    /// Lists its pins in rows even when there is only one.
    bool listsPins = false;
    bool lit = false;

    bool operator==(const BlockFace&) const = default;
};

struct WireFace {
    enum class State { Held, Connecting, Disconnecting };

    standard::Pin from;
    standard::Pin to;
    State state = State::Held;
    bool lit = false;
    QString toolTip;

    bool operator==(const WireFace&) const = default;
};

struct DiagramPicture {
    std::vector<BlockFace> blocks;
    std::vector<WireFace> wires;

    bool operator==(const DiagramPicture&) const = default;
};

} // namespace signalbox::widgets
