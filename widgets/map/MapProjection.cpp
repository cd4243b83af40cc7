#include "widgets/map/MapProjection.h"

#include "model/network/PlaceNames.h"
#include "model/network/Terminal.h"
#include "model/network/calls/Call.h"
#include "model/standard/objects/Catalogue.h"
#include "widgets/alarms/Marks.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/Remedy.h"
#include "widgets/shell/TrunkWords.h"
#include "widgets/shell/UnitSummary.h"

#include <algorithm>
#include <tuple>

namespace signalbox::widgets {

using theme::Token;

void MapProjection::forget(network::UnitId unit)
{
    if (unit.isNull())
        m_unitFaces.clear();
    m_unitFaces.erase(unit);
}

MapPicture MapProjection::picture()
{
    const network::Terminal& terminal = m_context.terminal();
    const auto call = m_context.selectedCall();
    MapPicture picture;
    std::erase_if(m_cableFaces, [this](const auto& kept) {
        return !m_unitFaces.contains(kept.first.unit) || !m_unitFaces.contains(kept.second.first.to);
    });
    picture.units.reserve(terminal.units().size());
    for (const network::Unit* unit : terminal.units()) {
        const auto [kept, isNew] = m_unitFaces.try_emplace(unit->id());
        picture.units.push_back(isNew ? kept->second = faceOf(*unit) : kept->second);
        picture.units.back().lit =
            call &&
            (call->destination.unit == unit->id() || (call->source && call->source->unit == unit->id()) ||
             std::ranges::count(call->route, unit->id(), &network::Hop::unit) > 0);
    }
    // Units are found in no fixed order, and the layout should not depend on it.
    std::ranges::stable_sort(picture.units, {},
                             [](const UnitFace& face) { return std::tie(face.location, face.name); });
    for (const MapCable& cable : cables()) {
        auto& [keptFor, face] = m_cableFaces[cable.from];
        if (std::exchange(keptFor, cable) != cable)
            face = faceOf(cable);
        picture.cables.push_back(face);
        picture.cables.back().lit = call && call->passesThrough(cable.from);
    }
    for (const network::Unreached& partner : terminal.topology().unreached)
        addUnreached(partner, picture);
    Marks::addTo(picture, m_context);
    return picture;
}

std::vector<MapCable> MapProjection::cables() const
{
    const network::Terminal& terminal = m_context.terminal();
    std::vector<MapCable> all;
    for (const network::Cable& cable : terminal.topology().cables) {
        const network::Unit* from = terminal.unit(cable.from.unit);
        if (!m_context.rigFor(from) || !m_context.rigFor(terminal.unit(cable.to)) ||
            from->objects().contains(standard::obj::trunkAddress(cable.from.block)))
            all.push_back({cable});
    }
    if (!m_context.rig())
        return all;
    for (const network::RigCable& cable : m_context.rig()->cables()) {
        const network::Unit* from = terminal.unitAt(cable.from);
        const network::Unit* to = terminal.unitAt(cable.to);
        if (!from || !to)
            continue;
        const bool up =
            from->objects().get(standard::obj::nPortState(cable.fromPort)) >= standard::PortState::LinkUp;
        all.push_back({{{from->id(), cable.fromPort},
                        to->id(),
                        cable.toPort.isNull() ? std::nullopt : std::optional(cable.toPort),
                        up},
                       cable.fault});
    }
    return all;
}

QString MapProjection::keyOf(network::BlockRef cableEnd)
{
    return keyOf(cableEnd.unit) + '/' + QString::number(cableEnd.block.value);
}

network::Unit* MapProjection::unitFor(const QString& key) const
{
    return m_context.terminal().unit({key.toInt()});
}

std::optional<network::Unreached> MapProjection::unreachedFor(const QString& key) const
{
    for (const network::Unreached& partner : m_context.terminal().topology().unreached)
        if (keyOf(partner) == key)
            return partner;
    return std::nullopt;
}

std::optional<MapCable> MapProjection::cableFor(const QString& key) const
{
    for (const MapCable& cable : cables())
        if (keyOf(cable.from) == key)
            return cable;
    return std::nullopt;
}

QString MapProjection::portName(network::BlockRef port) const
{
    return network::placeName(m_context.terminal(), port);
}

UnitFace MapProjection::faceOf(const network::Unit& unit) const
{
    return {.key = keyOf(unit.id()),
            .name = unit.name(),
            .icon = UnitSummary::iconOf(unit),
            .location = unit.location(),
            .detail = UnitSummary::productOf(unit),
            .toolTip = UnitSummary::toolTipOf(unit),
            .absent = !unit.isOnline(),
            .isSwitch = UnitSummary::isSwitch(unit),
            .takesCables = m_context.rigFor(&unit) != nullptr};
}

CableFace MapProjection::faceOf(const MapCable& cable) const
{
    const network::Terminal& terminal = m_context.terminal();
    const network::Unit& from = *terminal.unit(cable.from.unit);
    const network::Unit& to = *terminal.unit(cable.to);
    CableFace face{.key = keyOf(cable.from),
                   .from = keyOf(from.id()),
                   .to = keyOf(to.id()),
                   .fromPort = terminal.annotations().blockName(from, cable.from.block),
                   .toPort = cable.toPort ? terminal.annotations().blockName(to, *cable.toPort) : QString(),
                   .badge = badgeOf(cable),
                   .down = !cable.up || !from.isOnline() || !to.isOnline(),
                   .trunk = UnitSummary::isSwitch(from) && UnitSummary::isSwitch(to)};
    std::vector<TrunkWords::End> ends{{from.objects(), cable.from.block}};
    if (cable.toPort)
        ends.push_back({to.objects(), *cable.toPort});
    if (!face.down)
        face.figures = TrunkWords::linesFor(ends);
    face.lossy = TrunkWords::isLossy(ends);
    face.toolTip =
        portName(cable.from) + '\n' +
        (cable.toPort ? portName({cable.to, *cable.toPort}) : tr("%1, port not known").arg(to.name()));
    if (!face.badge.isNull())
        face.toolTip += '\n' + face.badge.text;
    for (const QString& line : std::as_const(face.figures))
        face.toolTip += '\n' + line;
    return face;
}

Badge MapProjection::badgeOf(const MapCable& cable) const
{
    const network::Unit& from = *m_context.terminal().unit(cable.from.unit);
    if (cable.fault == network::CableFault::Pulled)
        return {"states/unplugged", tr("Pulled"), Token::Failure};

    Badge port = UnitSummary::badgeOf(from, cable.from.block);
    if (!port.isTrouble() && cable.toPort)
        port = UnitSummary::badgeOf(*m_context.terminal().unit(cable.to), *cable.toPort);
    // A cable that is down because a port was closed or barred for work says so, since that was meant.
    if (port.isTrouble())
        return port;
    if (!cable.up)
        return {"states/unplugged", tr("Down"), Token::Failure};
    if (cable.fault == network::CableFault::LosesCells)
        return {"states/warning", tr("Losing cells"), Token::Warning};
    if (cable.fault == network::CableFault::DamagesCells)
        return {"states/warning", tr("Damaging cells"), Token::Warning};
    return {};
}

void MapProjection::addUnreached(const network::Unreached& partner, MapPicture& picture) const
{
    const QString key = keyOf(partner);
    picture.units.push_back({.key = key,
                             .name = partner.address,
                             .icon = "blocks/unknown",
                             .location = partner.reason,
                             .detail = Remedy::promptFor(partner),
                             .toolTip = Remedy::toolTipFor(partner),
                             .badge = {"states/warning", tr("Unreached"), Token::Warning},
                             .absent = true});
    for (const network::BlockRef port : partner.reportedBy) {
        const network::Unit& unit = *m_context.terminal().unit(port.unit);
        picture.cables.push_back({.key = keyOf(port) + key,
                                  .from = keyOf(port.unit),
                                  .to = key,
                                  .fromPort = m_context.terminal().annotations().blockName(unit, port.block),
                                  .toolTip = portName(port) + '\n' + partner.address,
                                  .down = true});
    }
}

} // namespace signalbox::widgets
