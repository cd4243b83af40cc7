#include "model/network/crawl/Cabling.h"

#include "model/network/unit/Hardware.h"
#include "model/network/unit/Unit.h"
#include "model/standard/codec/Address.h"
#include "model/standard/objects/NetworkObjects.h"

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;

std::optional<UnitAddress> addressOfPartner(const Unit& unit, const UnitLocator& partner)
{
    const snmp::Endpoint& here = unit.endpoint();
    const bool viaGateway = speaksFlexilink(unit);
    if (viaGateway && partner.eui64)
        return UnitAddress{here.address.toString(), here.port, true, partner.eui64};
    if (partner.host.isEmpty())
        return std::nullopt;
    // A partner that listens on every address of the same computer has no one address to give.
    const bool isWildcard = snmp::Endpoint{QHostAddress(partner.host)}.isWildcard();
    return UnitAddress{isWildcard ? here.address.toString() : partner.host,
                       partner.port.value_or(viaGateway ? snmp::standardPort : here.port)};
}

/// Joins the ends that two units show towards each other, all in the same state.
void joinGroup(const std::vector<CableEnd>& here, const std::vector<CableEnd>& there,
               std::vector<Cable>& cables)
{
    const bool single = here.size() == 1 && there.size() == 1;
    for (const CableEnd& end : there.size() > here.size() ? there : here) {
        cables.push_back({end.port, end.partner,
                          single ? std::optional(there.front().port.block) : std::nullopt, end.up,
                          end.barred || (single && there.front().barred)});
    }
}

} // namespace

PartnerClaims readClaims(const Unit& unit, const PartnerClaims& before)
{
    PartnerClaims claims;
    const ObjectStore& objects = unit.objects();
    for (const auto& [key, value] : objects.column(obj::nPortState)) {
        const BlockId port = *key.block();
        const auto state = objects.get(obj::nPortState(port));
        const QByteArray octets = objects.get(obj::nPortPartnerAddr(port)).value_or(QByteArray());
        PartnerClaim claim;
        if ((state == PortState::PointToPoint || state == PortState::SharedMedia) && !octets.isEmpty()) {
            const auto partner =
                resolvePartner(objects.get(obj::nPortPAddrType(port)).value_or(snmp::Oid()), octets);
            if (partner) {
                claim.address = addressOfPartner(unit, *partner);
                claim.identifier = partner->eui64;
            }
            claim.name = claim.address      ? claim.address->toString()
                         : claim.identifier ? claim.identifier->toString()
                                            : QString(octets.toHex());
        } else if (const auto last = before.find(port); last != before.end() && state <= PortState::LinkUp) {
            claim = last->second;
            claim.up = state == PortState::Closing; // A closing port still carries calls.
        } else {
            continue;
        }
        claim.barred = objects.get(obj::nPortBarred(port)).value_or(false);
        claims.emplace(port, std::move(claim));
    }
    return claims;
}

std::vector<Cable> joinCables(const std::vector<CableEnd>& ends)
{
    std::map<std::pair<UnitId, UnitId>, std::array<std::vector<CableEnd>, 2>> pairs;
    for (const CableEnd& end : ends)
        pairs[std::minmax(end.port.unit, end.partner)][end.port.unit <= end.partner ? 0 : 1].push_back(end);

    std::vector<Cable> cables;
    for (auto& [units, sides] : pairs) {
        auto& [here, there] = sides;
        if (units.first == units.second) { // A unit that is looped to itself shows both ends.
            there.assign(here.begin() + std::ssize(here) / 2, here.end());
            here.resize(here.size() / 2);
        }
        if (here.size() == 1 && there.size() == 1) {
            here.front().up = here.front().up && there.front().up;
            joinGroup(here, there, cables);
            continue;
        }
        // One side may hear of a pulled cable before the other, so the side that shows more down is believed.
        const auto countDown = [](const auto& side) {
            return std::ranges::count(side, false, &CableEnd::up);
        };
        if (countDown(here) != countDown(there)) {
            joinGroup(here.size() == there.size() && countDown(there) > countDown(here) ? there : here,
                      here.size() == there.size() ? std::vector<CableEnd>() : there, cables);
            continue;
        }
        for (const bool up : {true, false}) {
            const auto inState = [up](std::vector<CableEnd> side) {
                std::erase_if(side, [up](const CableEnd& end) { return end.up != up; });
                return side;
            };
            joinGroup(inState(here), inState(there), cables);
        }
    }
    return cables;
}

} // namespace signalbox::network
