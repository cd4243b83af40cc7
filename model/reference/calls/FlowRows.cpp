#include "model/reference/calls/FlowRows.h"

#include "model/reference/unit/Connectors.h"
#include "model/reference/unit/UnitObjects.h"

namespace signalbox::reference {

using standard::CallState;

namespace {

snmp::Oid indexOfPin(Pin pin)
{
    return {pin.block.value, static_cast<snmp::Oid::Arc>(pin.number)};
}

int packageSizeOf(const Flow& flow)
{
    return flow.connected ? static_cast<int>(sizeof(standard::Cell)) : 0;
}

void showLeg(UnitObjects& objects, const Flow& flow, const Leg& leg)
{
    const snmp::Oid row = sourceRowOf(leg);
    objects.set(obj::usBlockId.inRow(row), leg.input.block);
    objects.set(obj::usBlockInput.inRow(row), leg.input.number);
    objects.set(obj::usPackageSize.inRow(row), packageSizeOf(flow));
    objects.set(obj::usPackageRate.inRow(row), flow.connected ? cellsPerSecond(flow.circuit) : 0);
    objects.set(obj::usPrivilege.inRow(row), leg.identity.privilege);
    objects.set(obj::usState.inRow(row), flow.connected ? CallState::Active : CallState::CallProceeding);
    objects.setDefault(obj::usCause.inRow(row), standard::oidOf(standard::Cause::NormalClearing));
    objects.set(obj::usSource.inRow(row), flow.sourceName);
    objects.set(obj::usDestination.inRow(row), leg.identity.destination);
    objects.set(obj::usService.inRow(row), leg.identity.service);
    objects.set(obj::usImportance.inRow(row), leg.identity.importance);
    objects.set(obj::usPriority.inRow(row), leg.identity.priority);
    objects.set(obj::usStartTime.inRow(row), leg.identity.start);
    objects.set(obj::usEndTime.inRow(row), leg.identity.end);
    objects.countFrom(obj::usConnectTime.inRow(row),
                      flow.connected ? std::optional(leg.since) : std::nullopt);
    connect(objects, leg.input, flow.connected ? flow.output : noPin);
}

void showTransit(UnitObjects& objects, const Flow& flow, bool atSwitch)
{
    const snmp::Oid row = destinationRowOf(flow);
    objects.set(obj::udNetBlockId.inRow(row), flow.output.block);
    objects.set(obj::udNetBlockOutput.inRow(row), flow.connected ? flow.output.number : 0);
    objects.set(obj::udSourceAddrType.inRow(row), standard::addressDomain());
    objects.set(obj::udSourceAddress.inRow(row), flow.calledAddress);
    objects.set(obj::udPackageSize.inRow(row), packageSizeOf(flow));
    objects.set(obj::udPackageRate.inRow(row), flow.connected ? cellsPerSecond(flow.circuit) : 0);
    objects.set(obj::udPrivilege.inRow(row), flow.identity.privilege);
    objects.set(obj::udState.inRow(row), flow.connected ? CallState::Active : CallState::CallProceeding);
    objects.setDefault(obj::udCause.inRow(row), standard::oidOf(standard::Cause::NormalClearing));
    objects.set(obj::udSource.inRow(row), flow.sourceName);
    objects.set(obj::udDestination.inRow(row), flow.identity.destination);
    objects.set(obj::udService.inRow(row), flow.identity.service);
    objects.set(obj::udImportance.inRow(row), flow.identity.importance);
    objects.set(obj::udPriority.inRow(row), flow.identity.priority);
    objects.set(obj::udStartTime.inRow(row), flow.identity.start);
    objects.set(obj::udEndTime.inRow(row), flow.identity.end);
    objects.countFrom(obj::udConnectTime.inRow(row),
                      flow.connected ? std::optional(flow.since) : std::nullopt);
    objects.setDefault(obj::udConnectCount.inRow(row), 0);
    if (atSwitch) // Note 3 to Table 4.
        return;
    objects.set(obj::udRemembered.inRow(row), false);
    objects.set(obj::udDestBlockId.inRow(row), {});
    objects.set(obj::udDestBlockInput.inRow(row), 0);
}

} // namespace

QByteArray callIdOf(const standard::RouteId& route)
{
    return standard::FlowId{route, true}.encode();
}

snmp::Oid sourceRowOf(const Leg& leg)
{
    return obj::usState(callIdOf(leg.route), leg.input.block).index;
}

snmp::Oid destinationRowOf(const Flow& flow)
{
    return obj::udState(callIdOf(flow.route)).index;
}

int cellsPerSecond(const Circuit& circuit)
{
    const int groupFrames = circuit.cells.framesPerGroup();
    return (circuit.shape.rate * circuit.cells.cellsPerGroup() + groupFrames - 1) / groupFrames;
}

void showFlow(UnitObjects& objects, const Flow& flow, const AudioFormat& atOutput, bool atSwitch)
{
    for (const Leg& leg : flow.legs)
        showLeg(objects, flow, leg);
    if (flow.role == Flow::Role::Transit)
        showTransit(objects, flow, atSwitch);
    if (flow.role != Flow::Role::Source && flow.connected) {
        objects.eraseRows(obj::modeTable, indexOfPin(flow.output));
        objects.set(obj::mEnabled(flow.output.block, flow.output.number, atOutput.toOid()), true);
    }
}

void hideLeg(UnitObjects& objects, const Leg& leg)
{
    objects.eraseRows(obj::unitCallSourceList, sourceRowOf(leg));
    objects.eraseRows(obj::connectorTable, indexOfPin(leg.input));
}

void hideFlow(UnitObjects& objects, const Flow& flow)
{
    if (flow.role == Flow::Role::Transit)
        objects.eraseRows(obj::unitCallDestList, destinationRowOf(flow));
    if (flow.role != Flow::Role::Source)
        objects.eraseRows(obj::modeTable, indexOfPin(flow.output));
}

} // namespace signalbox::reference
