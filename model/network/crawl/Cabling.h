#pragma once

#include "model/network/crawl/Topology.h"
#include "model/network/crawl/UnitAddress.h"
#include "model/standard/codec/Eui64.h"

#include <map>

namespace signalbox::network {

class Unit;

/// What one network port says about the far end of its cable.
struct PartnerClaim {
    std::optional<UnitAddress> address;
    std::optional<standard::Eui64> identifier;
    QString name;   ///< The address, else the identifier, else the octets in hex.
    bool up = true; ///< False: the port has lost the partner that it last named.
    bool barred = false;
};
using PartnerClaims = std::map<standard::BlockId, PartnerClaim>;

/// Reads a unit's ports. One that has gone down keeps its claim from `before`,
/// so that its cable shows as down.
PartnerClaims readClaims(const Unit& unit, const PartnerClaims& before);

/// A claim whose partner is a known unit.
struct CableEnd {
    BlockRef port;
    UnitId partner;
    bool up = true;
    bool barred = false;
};

/// Joins the two ends of each cable, so that it is listed once.
std::vector<Cable> joinCables(const std::vector<CableEnd>& ends);

} // namespace signalbox::network
