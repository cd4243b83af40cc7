#include "model/reference/flexilink/PlantGateway.h"

#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/reference/flexilink/HardwareFace.h"

namespace signalbox::reference {

namespace {

bool isCabledTo(Unit& from, const Unit& to)
{
    std::set<const Unit*> seen{&from};
    for (std::deque<Unit*> waiting{&from}; !waiting.empty() && !seen.contains(&to); waiting.pop_front()) {
        for (const auto& cable : waiting.front()->networkPorts().cables()) {
            Unit* const farEnd = cable->farFrom(*waiting.front()).unit;
            if (cable->up && seen.insert(farEnd).second)
                waiting.push_back(farEnd);
        }
    }
    return seen.contains(&to);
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
    if (!here || !there || !isCabledTo(*here, *there))
        return nullptr;
    GatewayFace& face = faceOf(*there);
    face.refresh();
    return &face;
}

} // namespace signalbox::reference
