#pragma once

#include "model/flexilink/gateway/Gateway.h"
#include "model/reference/PlantTypes.h"

#include <map>

namespace signalbox::reference {

class GatewayFace;
class Unit;
struct Surroundings;

/// Makes one unit a Flexilink gateway to all that its cables lead to.
class PlantGateway final : private flexilink::ServedNetwork {
public:
    /// Port 0 takes a free one.
    static Result<std::unique_ptr<PlantGateway>> open(Unit& gateway, quint16 port);
    ~PlantGateway() override;

    snmp::Endpoint endpoint() const { return m_gateway->endpoint(); }

private:
    explicit PlantGateway(Unit& gateway);
    std::optional<standard::Eui64> gateway() const override;
    flexilink::ServedUnit* reach(standard::Eui64 identifier) override;
    Unit* running(standard::Eui64 identifier) const;
    GatewayFace& faceOf(Unit& unit);

    Surroundings& m_surroundings;
    standard::Eui64 m_identifier;
    /// By a number that is never used twice, so the face of a unit that was removed is never reached.
    std::map<UnitId, std::unique_ptr<GatewayFace>> m_faces;
    std::unique_ptr<flexilink::Gateway> m_gateway;
};

} // namespace signalbox::reference
