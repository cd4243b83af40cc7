#pragma once

#include "model/network/Rig.h"
#include "model/network/crawl/Topology.h"
#include "widgets/map/MapProjection.h"

#include <QObject>
#include <QPointF>

class QMenu;

namespace signalbox::widgets {

class Context;
class MapCanvas;

/// Carries out what is asked for on the map, and puts any refusal beside its cause.
class MapEditor final : public QObject {
    Q_OBJECT

public:
    MapEditor(Context& context, MapCanvas& canvas);

    /// Everything that can be done to the selected unit or cable, or else at that place.
    void fillMenu(QMenu& menu, QPointF where);
    void offerNewUnits(QMenu& menu, QPointF where);

signals:
    /// The rig has started a unit at that address, and the person wants it there.
    void unitStarted(const QString& address, QPointF where);

private:
    void open(const QString& key);
    void rename(const QString& key);
    Result<void> checkBuilding() const;
    void addUnit(bool isSwitch, QPointF where);
    void addCable(const QString& fromKey, const QString& toKey);
    void removeCable(const network::Cable& cable);
    void fillUnitMenu(QMenu& menu, const QString& key);
    void fillCableMenu(QMenu& menu, const MapCable& cable);
    /// Explains a failure, or else reads both units again so that the map follows at once.
    network::Rig::Handler<void> afterCabling(network::UnitId from, network::UnitId to);
    void explainAt(network::UnitId unit, const QString& text);

    Context& m_context;
    MapCanvas& m_canvas;
    MapProjection m_projection;
};

} // namespace signalbox::widgets
