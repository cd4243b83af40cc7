#include "model/reference/flexilink/PlantGateway.h"

#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/reference/flexilink/HardwareFace.h"

namespace signalbox::reference {

namespace {

bool isCabledTo(const Fabric& fabric, UnitId from, UnitId to)
{
    std::set<UnitId> reached{from};
    for (std::size_t before = 0;
         !reached.contains(to) && std::exchange(before, reached.size()) < reached.size();) {
        for (const auto& cable : fabric.cables()) {
            const CableInfo info = cable->info();
            if (cable->isUp() && (reached.contains(info.from.unit) || reached.contains(info.to.unit)))
                reached.insert({info.from.unit, info.to.unit});
        }
    }
    return reached.contains(to);
}

} // namespace

PlantGateway::PlantGateway(Unit& gateway)
    : m_surroundings(gateway.surroundings()), m_identifier(gateway.identifier())
{
    for (const auto& [identifier, unit] : m_surroundings.fabric.units())
        faceOf(*unit);
}

PlantGateway::~PlantGateway()
{
    m_surroundings.unitStopping = nullptr;
}

Result<std::unique_ptr<PlantGateway>> PlantGateway::open(Unit& gateway, quint16 port)
{
    std::unique_ptr<PlantGateway> made(new PlantGateway(gateway));
    Surroundings& surroundings = gateway.surroundings();
    auto opened = flexilink::Gateway::open(surroundings.clock, *made, {surroundings.options.address, port},
                                           gateway.profile() == Profile::LegacyHardware
                                               ? flexilink::LengthCoding::Legacy
                                               : flexilink::LengthCoding::Standard);
    if (!opened)
        return failure(opened.error());
    made->m_gateway = std::move(*opened);
    surroundings.unitStopping = [self = made.get()](Unit& unit) {
        self->m_gateway->unitStopped(unit.identifier());
        self->faceOf(unit).powerOff();
    };
    return made;
}

GatewayFace& PlantGateway::faceOf(Unit& unit)
{
    std::unique_ptr<GatewayFace>& face = m_faces[unit.id()];
    if (!face && unit.profile() == Profile::Standard)
        face = std::make_unique<GatewayFace>(unit);
    else if (!face)
        face = std::make_unique<HardwareFace>(unit);
    return *face;
}

Unit* PlantGateway::running(standard::Eui64 identifier) const
{
    Unit* const unit = m_surroundings.fabric.locate({.eui64 = identifier});
    return unit && unit->isRunning() ? unit : nullptr;
}

std::optional<standard::Eui64> PlantGateway::gateway() const
{
    return running(m_identifier) ? std::optional(m_identifier) : std::nullopt;
}

flexilink::ServedUnit* PlantGateway::reach(standard::Eui64 identifier)
{
    Unit* const here = running(m_identifier);
    Unit* const there = running(identifier);
    if (!here || !there || !isCabledTo(m_surroundings.fabric, here->id(), there->id()))
        return nullptr;
    GatewayFace& face = faceOf(*there);
    face.refresh();
    return &face;
}

} // namespace signalbox::reference
