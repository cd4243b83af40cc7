#pragma once

#include "widgets/canvas/Card.h"

#include <QStringList>

#include <vector>

/// What the map shows of a network, as plain values that can be compared with what is on screen.
namespace signalbox::widgets {

struct UnitFace {
    QString key;
    QString name;
    QString icon;
    QString location;
    QString detail;
    QString toolTip;
    Badge badge;
    /// Not answering, so drawn as an outline.
    bool absent = false;
    bool isSwitch = false;
    /// A cable can be dragged from it.
    bool takesCables = false;
    bool lit = false;

    bool operator==(const UnitFace&) const = default;
};

struct CableFace {
    QString key;
    QString from;
    QString to;
    QString fromPort;
    QString toPort;
    QString toolTip;
    Badge badge;
    /// Of a trunk between computers: its round trip, loss and so on, a line each.
    QStringList figures;
    bool lossy = false;
    /// Carries nothing, so drawn broken.
    bool down = false;
    /// Joins two switches, so drawn heavier.
    bool trunk = false;
    bool lit = false;

    bool operator==(const CableFace&) const = default;
};

struct MapPicture {
    std::vector<UnitFace> units;
    std::vector<CableFace> cables;
};

} // namespace signalbox::widgets
