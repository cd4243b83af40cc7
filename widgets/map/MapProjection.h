#pragma once

#include "model/network/Rig.h"
#include "model/network/crawl/Topology.h"
#include "widgets/map/MapPicture.h"

#include <QCoreApplication>

#include <map>
#include <optional>

namespace signalbox::network {
class Unit;
}

namespace signalbox::widgets {

class Context;

struct MapCable : network::Cable {
    /// Set only for a cable between reference units.
    std::optional<network::CableFault> fault;

    friend bool operator==(const MapCable&, const MapCable&) = default;
};

/// Turns what the terminal knows of a network into the picture that the map draws, and keys back into things.
class MapProjection {
    Q_DECLARE_TR_FUNCTIONS(MapProjection)

public:
    explicit MapProjection(const Context& context) : m_context(context) {}

    /// Faces are kept from one picture to the next, until their unit is forgotten.
    MapPicture picture();
    /// For a null unit, all.
    void forget(network::UnitId unit);

    static QString keyOf(network::UnitId unit) { return QString::number(unit.value); }
    static QString keyOf(const network::Unreached& partner) { return "@" + partner.address; }
    static QString keyOf(network::BlockRef cableEnd);
    network::Unit* unitFor(const QString& key) const;
    std::optional<network::Unreached> unreachedFor(const QString& key) const;
    std::optional<MapCable> cableFor(const QString& key) const;

    /// "Core switch / Port 3"
    QString portName(network::BlockRef port) const;

private:
    /// The crawl's cables, but the rig's own list between its units, which knows of pulled and removed ones.
    std::vector<MapCable> cables() const;
    UnitFace faceOf(const network::Unit& unit) const;
    CableFace faceOf(const MapCable& cable) const;
    Badge badgeOf(const MapCable& cable) const;
    void addUnreached(const network::Unreached& partner, MapPicture& picture) const;

    const Context& m_context;
    std::map<network::UnitId, UnitFace> m_unitFaces;
    std::map<network::BlockRef, std::pair<MapCable, CableFace>> m_cableFaces;
};

} // namespace signalbox::widgets
