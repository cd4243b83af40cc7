#include "model/network/calls/HardwareCalls.h"

#include "model/flexilink/HardwareObjects.h"
#include "model/network/Terminal.h"
#include "model/network/calls/CallTables.h"
#include "model/network/unit/Hardware.h"
#include "model/standard/codec/Cause.h"
#include "model/standard/codec/FlowId.h"
#include "model/standard/objects/Catalogue.h"

#include <QJsonArray>

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;

/// The unit that owns a flow's lasting identifier is its source.
const Unit* ownerOf(const Terminal& terminal, const QByteArray& flow)
{
    const auto id = FlowId::decode(flow);
    return id ? terminal.unitWith(id->route.owner) : nullptr;
}

std::optional<BlockRef> inputCarrying(const Unit& unit, const QByteArray& flow)
{
    const auto block = unit.objects().get(obj::udNetBlockId(flow));
    if (block && unit.structure().kindOf(*block) == BlockKind::Port)
        return BlockRef{unit.id(), *block};
    return std::nullopt;
}

std::optional<BlockRef> sourceOfFlow(const Terminal& terminal, const QByteArray& flow)
{
    const Unit* owner = ownerOf(terminal, flow);
    if (const auto source = owner ? inputCarrying(*owner, flow) : std::nullopt)
        return source;
    for (const Unit* unit : terminal.units()) {
        if (const auto source = inputCarrying(*unit, flow))
            return source;
    }
    return std::nullopt;
}

void nameSource(const Terminal& terminal, const Unit& destination, Call& call)
{
    call.source = sourceOfFlow(terminal, call.id);
    if (call.source) {
        const Unit& source = *terminal.unit(call.source->unit);
        call.sourceAddress = sourceAddressOf(source, call.source->block);
        call.sourceName = source.portName(call.source->block);
    } else if (const Unit* owner = ownerOf(terminal, call.id); owner && owner != &destination) {
        call.sourceName = Calls::tr("An input of %1").arg(owner->name());
    } else if (const auto flow = FlowId::decode(call.id); flow && !owner) {
        call.sourceName = Calls::tr("An input of %1").arg(flow->route.owner.toString());
    }
}

CallOptions optionsAt(const Unit& unit, BlockId output)
{
    const auto importance = importanceOf(unit, output);
    if (!importance)
        return {};
    return {.importance = importance, .privilege = flexilink::privilegeToDisturb(*importance)};
}

} // namespace

std::vector<Call> hardwareCallsTo(const Terminal& terminal, const Unit& unit)
{
    std::vector<Call> calls;
    const ObjectStore& objects = unit.objects();
    for (const auto& [key, value] : objects.column(obj::usState)) {
        const auto state = objects.get(obj::usState.inRow(key.index));
        const auto [flow, output] = *obj::usState.split(key.index);
        if (!state || state == CallState::Transferred || unit.structure().kindOf(output) != BlockKind::Port)
            continue;
        Call call{.id = flow,
                  .destination = {unit.id(), {output, 1}},
                  .state = *state,
                  .options = optionsAt(unit, output),
                  .onAir = state == CallState::Active};
        nameSource(terminal, unit, call);
        const snmp::Oid cause = objects.get(obj::usCause.inRow(key.index)).value_or(snmp::Oid());
        if (!call.onAir && causeFromOid(cause) != Cause::NormalClearing)
            call.cause = causeName(cause);
        if (call.onAir)
            call.route = {{unit.id()}};
        calls.push_back(std::move(call));
    }
    std::ranges::stable_sort(calls, {}, &Call::destination);
    return calls;
}

Result<void> checkHardwareTake(const Terminal& terminal, const Take& take)
{
    const Unit& unit = *terminal.unit(take.destination.unit);
    // A video output can show as a block of unknown kind, through its row in the connector table.
    if (unit.structure().kindOf(take.destination.input.block) != BlockKind::Port)
        return failure(Calls::tr("Only the audio outputs of %1 can be routed.").arg(unit.name()));
    const CallOptions held = optionsAt(unit, take.destination.input.block);
    if (held.privilege && !terminal.access().allows(*held.privilege))
        return failure(Calls::tr("That output has importance %1: it needs the %2 role.")
                           .arg(QString::number(*held.importance), nameOf(*held.privilege)));
    const CallOptions& asked = take.options;
    if (asked.start || asked.end)
        return failure(
            Calls::tr("%1 cannot book a call: take it without a start or an end.").arg(unit.name()));
    // A call that is made again brings the output's own importance and privilege with it.
    if (!asked.service.value_or(QString()).isEmpty() || asked.priority || asked.remembered == true ||
        (asked.importance && asked.importance != held.importance) ||
        (asked.privilege && asked.privilege != held.privilege))
        return failure(Calls::tr("%1 keeps no service, importance, priority or memory with a call: take it "
                                 "without them.")
                           .arg(unit.name()));
    return {};
}

QJsonObject hardwareKeysOf(const Terminal& terminal, const Unit& unit)
{
    if (!isHardware(unit))
        return {};
    QJsonArray calls;
    for (const Call& call : hardwareCallsTo(terminal, unit)) {
        if (call.onAir && call.source)
            calls.append(QJsonObject{{"to", qint64{call.destination.input.block.value}},
                                     {"from", terminal.unit(call.source->unit)->address()},
                                     {"block", qint64{call.source->block.value}}});
    }
    return {{"profile", "hardware"}, {"calls", calls}};
}

} // namespace signalbox::network
