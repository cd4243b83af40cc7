#pragma once

#include "model/network/AudioRig.h"
#include "model/reference/PlantTypes.h"

#include <QObject>

#include <list>
#include <map>

namespace signalbox::app {

class PlantRig;

/// The AudioRig of a plant of reference units.
class PlantAudio final : public QObject, public network::AudioRig {
    Q_OBJECT

public:
    explicit PlantAudio(PlantRig& rig) : m_rig(rig) {}

    void inputShape(const network::Unit& unit, standard::BlockId port, Handler<audio::Shape> done) override;
    Hold inject(const network::Unit& unit, standard::BlockId port, std::shared_ptr<audio::Source> source,
                Handler<void> done) override;
    void tap(const network::Unit& unit, standard::BlockId port,
             Handler<std::shared_ptr<audio::Tap>> done) override;

private:
    /// Plays the newest source that is held there, or else the port's own signal.
    void playNewest(reference::PortAddress port, const Handler<void>& done);

    PlantRig& m_rig;
    std::map<reference::PortAddress, std::list<std::shared_ptr<audio::Source>>> m_held;
};

} // namespace signalbox::app
