#include "model/network/calls/CallTables.h"

#include "model/network/Terminal.h"
#include "model/network/calls/HardwareCalls.h"
#include "model/network/unit/Hardware.h"
#include "model/standard/codec/Address.h"
#include "model/standard/codec/Cause.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/NetworkObjects.h"

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;
using snmp::Oid;

/// The network port's output on which a destination row's audio arrives.
std::optional<Pin> arrivalOf(const Unit& unit, const Oid& row)
{
    const auto port = unit.objects().get(obj::udNetBlockId.inRow(row));
    const auto output = unit.objects().get(obj::udNetBlockOutput.inRow(row));
    return port && !port->isNull() && output > 0 ? std::optional(Pin{*port, *output}) : std::nullopt;
}

std::optional<Oid> rowArrivingAt(const Unit& unit, Pin output)
{
    for (const auto& [key, value] : unit.objects().column(obj::udState)) {
        if (value == toValue(CallState::Active) && arrivalOf(unit, key.index) == output)
            return key.index;
    }
    return std::nullopt;
}

std::optional<BlockRef> locate(const Terminal& terminal, const Unit& caller, const QByteArray& address)
{
    const auto source = SourceAddress::decode(address);
    if (!source)
        return std::nullopt;
    const snmp::Endpoint endpoint{QHostAddress(source->unit.host),
                                  source->unit.port.value_or(caller.endpoint().port)};
    const Unit* unit =
        source->unit.eui64 ? terminal.unitWith(*source->unit.eui64) : terminal.unitAt(endpoint.toString());
    return unit ? std::optional(BlockRef{unit->id(), source->block}) : std::nullopt;
}

/// A call's way through the unit before `downstream`.
struct Upstream {
    Hop hop;
    std::optional<Oid> row; ///< Its destination row, unless this is the source.
};

/// Identifiers may be local to a link (the note to 5.4.3.3), so each outgoing row is followed through the
/// connector table to see what it carries. Identifiers only choose between two that carry the same source.
std::optional<Upstream> findUpstream(const Terminal& terminal, const Unit& unit, const Unit& downstream,
                                     const Oid& theirRow, const Call& call)
{
    std::optional<Upstream> found;
    const ObjectStore& objects = unit.objects();
    for (const auto& [key, value] : objects.column(obj::usBlockInput)) {
        const BlockId port{key.index.back()};
        const auto feed =
            unit.structure().sourceOf({port, objects.get(obj::usBlockInput.inRow(key.index)).value_or(0)});
        if (!feed || terminal.partnerOf({unit.id(), port}) != &downstream)
            continue;
        const bool inTransit = unit.structure().kindOf(feed->block) == BlockKind::NetworkPort;
        const auto row = inTransit ? rowArrivingAt(unit, *feed) : std::nullopt;
        const auto address = row ? objects.get(obj::udSourceAddress.inRow(*row)) : std::nullopt;
        const bool sameId = key.index.startsWith(theirRow);
        const bool sameSource =
            inTransit ? address == call.sourceAddress ||
                            (address && call.source && locate(terminal, unit, *address) == call.source)
                      : call.source == BlockRef{unit.id(), feed->block};
        if (sameSource && (!found || sameId))
            found = {{unit.id(), inTransit ? std::optional(feed->block) : std::nullopt, port}, row};
    }
    return found;
}

std::vector<Hop> routeOf(const Terminal& terminal, const Unit& destination, const Oid& destinationRow,
                         const Call& call)
{
    const auto arrival = arrivalOf(destination, destinationRow);
    std::vector<Hop> route{
        {destination.id(), arrival ? std::optional(arrival->block) : std::nullopt, std::nullopt}};
    std::optional<Oid> row = destinationRow;
    // Tables that were read at different moments can describe a circle.
    while (row && route.back().arrivesAt && route.size() <= terminal.units().size()) {
        const Unit* next = terminal.partnerOf({route.back().unit, *route.back().arrivesAt});
        const auto upstream =
            next ? findUpstream(terminal, *next, *terminal.unit(route.back().unit), *row, call)
                 : std::nullopt;
        if (!upstream)
            break;
        route.push_back(upstream->hop);
        row = upstream->row;
    }
    std::ranges::reverse(route);
    return route;
}

CallOptions optionsOf(const ObjectStore& objects, const Oid& row)
{
    // A new row holds 0 and empty times, which say "not given".
    const auto given = [&](const auto& column, const auto& notGiven) {
        const auto value = objects.get(column.inRow(row));
        return value == notGiven ? std::nullopt : value;
    };
    return {given(obj::udService, QString()),
            given(obj::udImportance, 0),
            given(obj::udPriority, 0),
            objects.get(obj::udRemembered.inRow(row)),
            given(obj::udStartTime, QDateTime()),
            given(obj::udEndTime, QDateTime()),
            objects.get(obj::udPrivilege.inRow(row))};
}

Call describeRow(const Terminal& terminal, const Unit& unit, const Oid& row, CallState state)
{
    const ObjectStore& objects = unit.objects();
    Call call{
        .id = std::get<0>(*obj::udState.split(row)), .state = state, .options = optionsOf(objects, row)};
    call.sourceAddress = objects.get(obj::udSourceAddress.inRow(row)).value_or(QByteArray());
    call.source = locate(terminal, unit, call.sourceAddress);
    call.sourceName = objects.get(obj::udSource.inRow(row)).value_or(QString());
    if (const auto address = Address::decode(call.sourceAddress); address && call.sourceName.isEmpty())
        call.sourceName = address->describe();
    const Oid cause = objects.get(obj::udCause.inRow(row)).value_or(Oid());
    if (state != CallState::Active && causeFromOid(cause) != Cause::NormalClearing)
        call.cause = causeName(cause);
    return call;
}

} // namespace

void readWires(Unit& unit, const std::function<void()>& done)
{
    unit.walk(*entryOid(obj::connectorTable, Layout::None), snmp::Priority::Read,
              [done](const snmp::Reply&) { done(); });
}

void readRouting(Unit& unit, const std::function<void()>& done)
{
    unit.walk(networkRoot(), snmp::Priority::Read,
              [&unit, done](const snmp::Reply&) { readWires(unit, done); });
}

std::vector<Call> callsTo(const Terminal& terminal, const Unit& unit)
{
    if (isHardware(unit))
        return hardwareCallsTo(terminal, unit);
    std::vector<Call> calls;
    const ObjectStore& objects = unit.objects();
    const Structure& structure = unit.structure();
    for (const auto& [key, value] : objects.column(obj::udState)) {
        const auto state = objects.get(obj::udState.inRow(key.index));
        if (!state || state == CallState::Transferred)
            continue;
        // A call goes to the input that its row names,
        // and to any that it has been wired to by hand (5.4.4.24).
        const auto arrival = state == CallState::Active ? arrivalOf(unit, key.index) : std::nullopt;
        std::vector<Pin> inputs = arrival ? structure.inputsFedBy(*arrival) : std::vector<Pin>();
        std::erase_if(inputs,
                      [&](Pin input) { return structure.kindOf(input.block) == BlockKind::NetworkPort; });
        if (const auto block = objects.get(obj::udDestBlockId.inRow(key.index)); block && !block->isNull()) {
            const Block* target = structure.find(*block);
            const Pin named{
                *block, target && target->inputs.size() == 1
                            ? target->inputs.front()
                            : std::max(1, objects.get(obj::udDestBlockInput.inRow(key.index)).value_or(1))};
            if (std::ranges::find(inputs, named) == inputs.end())
                inputs.push_back(named);
        }
        if (inputs.empty())
            continue;

        Call call = describeRow(terminal, unit, key.index, *state);
        if (state == CallState::Active)
            call.route = routeOf(terminal, unit, key.index, call);
        for (const Pin input : inputs) {
            const auto wire = structure.sourceOf(input);
            call.destination = {unit.id(), input};
            // A call within one unit has no network port, and is wired straight from its source.
            call.onAir =
                state == CallState::Active &&
                (arrival ? wire == arrival : !wire || (call.source && wire->block == call.source->block));
            calls.push_back(call);
        }
    }
    std::ranges::stable_sort(calls, {}, &Call::destination);
    return calls;
}

QByteArray sourceAddressOf(const Unit& unit, BlockId block)
{
    const auto identifier = unit.identifier();
    const UnitLocator locator = identifier
                                    ? UnitLocator{.eui64 = identifier}
                                    : UnitLocator{unit.endpoint().address.toString(), unit.endpoint().port};
    return SourceAddress{locator, block}.encode();
}

} // namespace signalbox::network
