#include "app/common/PlantAudio.h"

#include "app/common/PlantRig.h"

#include <QPointer>

namespace signalbox::app {

using reference::Plant;

void PlantAudio::inputShape(const network::Unit& unit, standard::BlockId port, Handler<audio::Shape> done)
{
    m_rig.call(
        [id = m_rig.idOf(unit), port](const Plant& plant) -> Result<audio::Shape> {
            for (const reference::PortInfo& info : plant.ports(id)) {
                if (info.block == port && info.direction == standard::Direction::Input)
                    return info.shape;
            }
            return failure(tr("Block %1 is not an input port of a reference unit.").arg(port.value));
        },
        std::move(done));
}

PlantAudio::Hold PlantAudio::inject(const network::Unit& unit, standard::BlockId port,
                                    std::shared_ptr<audio::Source> source, Handler<void> done)
{
    const reference::PortAddress address{m_rig.idOf(unit), port};
    m_held[address].push_back(source);
    playNewest(address, done);
    return Hold(source.get(), [guard = QPointer(this), address, source](const void*) {
        if (!guard)
            return;
        auto& held = guard->m_held[address];
        const bool wasPlaying = held.back() == source;
        held.remove(source);
        // This can fail only where the port has gone, and then there is nothing to put back.
        if (wasPlaying)
            guard->playNewest(address, [](const Result<void>&) {});
    });
}

void PlantAudio::playNewest(reference::PortAddress port, const Handler<void>& done)
{
    const auto& held = m_held[port];
    m_rig.call([port, source = held.empty() ? nullptr : held.back()](
                   Plant& plant) { return plant.inject(port.unit, port.block, source); },
               done);
}

void PlantAudio::tap(const network::Unit& unit, standard::BlockId port,
                     Handler<std::shared_ptr<audio::Tap>> done)
{
    constexpr double bufferSeconds = 10;
    m_rig.call(
        [id = m_rig.idOf(unit), port](Plant& plant) { return plant.tap(id, {port, 1}, bufferSeconds); },
        std::move(done));
}

} // namespace signalbox::app
