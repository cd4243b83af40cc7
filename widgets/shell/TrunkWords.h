#pragma once

#include "model/standard/objects/ObjectStore.h"

#include <QCoreApplication>

namespace signalbox::widgets {

/// A trunk's figures, in the same words for the map and the port's panel.
struct TrunkWords {
    Q_DECLARE_TR_FUNCTIONS(TrunkWords)

public:
    static QString roundTrip(const snmp::Value& microseconds);
    static QString loss(const snmp::Value& perMillion);
    static QString count(const snmp::Value& datagrams);

    /// One end of a trunk.
    struct End {
        const standard::ObjectStore& objects;
        standard::BlockId port;
    };
    /// A short line for each figure, of both directions together. None unless an end has figures.
    static QStringList linesFor(const std::vector<End>& ends);
    static bool isLossy(const std::vector<End>& ends);
};

} // namespace signalbox::widgets
