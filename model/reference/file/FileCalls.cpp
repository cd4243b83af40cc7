#include "model/reference/file/FileCalls.h"

#include "model/reference/Fabric.h"
#include "model/reference/Unit.h"
#include "model/reference/blocks/PortBlocks.h"
#include "model/reference/file/UnitPlan.h"
#include "model/standard/objects/Validation.h"
#include "model/standard/objects/ValueText.h"

#include <QCoreApplication>
#include <QJsonArray>

#include <algorithm>

namespace signalbox::reference {

using standard::CallState;

namespace {

struct FileCallText {
    Q_DECLARE_TR_FUNCTIONS(FileCallText)
};

/// Whether a row is a call that its destination wants connected.
/// One that was wired by hand gains its destination.
bool keepsCall(standard::ObjectStore& objects, const Wires& wires, const QByteArray& id)
{
    const bool remembered = objects.get(obj::udRemembered(id)).value_or(false);
    const CallState state = objects.get(obj::udState(id)).value_or(CallState::ReadyToConnect);
    using enum CallState;
    constexpr std::array over{Inactive, Terminating, Clearing, Disconnected, Finished, Transferred};
    if (std::ranges::count(over, state) > 0 || (state == Failed && !remembered))
        return false;
    if (!objects.get(obj::udDestBlockId(id)).value_or(BlockId()).isNull())
        return true;

    const Pin arrival{objects.get(obj::udNetBlockId(id)).value_or(BlockId()),
                      objects.get(obj::udNetBlockOutput(id)).value_or(0)};
    for (const auto& [input, output] : wires) {
        if (output == arrival && output != noPin) {
            objects.set(obj::udDestBlockId(id).to(input.block));
            objects.set(obj::udDestBlockInput(id).to(input.number));
            return true;
        }
    }
    return remembered;
}

Result<Assignments> readCallOptions(QJsonObject json, const QByteArray& id)
{
    const std::map<QString, ObjectKey> columns{
        {"service", obj::udService(id)},       {"destination", obj::udDestination(id)},
        {"importance", obj::udImportance(id)}, {"priority", obj::udPriority(id)},
        {"privilege", obj::udPrivilege(id)},   {"remembered", obj::udRemembered(id)}};
    for (const char* key : {"to", "input", "from", "block"})
        json.remove(key);
    Assignments options;
    for (auto entry = json.constBegin(); entry != json.constEnd(); ++entry) {
        const auto column = columns.find(entry.key());
        if (column == columns.end())
            return failure(FileCallText::tr("A call has no key \"%1\".").arg(entry.key()));
        const auto value = standard::parseValue(*column->second.def, entry->toVariant().toString());
        if (!value)
            return failure(value.error());
        options.push_back({column->second, *value});
    }
    return options;
}

Result<void> addFileCall(Unit& unit, const QJsonObject& json, const UnitDirectory& units)
{
    Unit* const source = units.value(json["from"].toString());
    if (!source)
        return failure(FileCallText::tr("\"from\" must be the name or the address of a unit."));
    const Block* const output = source->block({static_cast<std::uint32_t>(json["block"].toInt())});
    if (!output || output->pins().outputs == 0)
        return failure(FileCallText::tr("\"block\" must be a block of the source that has an output."));
    const Block* const input = unit.block({static_cast<std::uint32_t>(json["to"].toInt())});
    const int number = json.contains("input") ? json["input"].toInt() : 1;
    if (!input || number < 1 || number > input->pins().inputs)
        return failure(FileCallText::tr("\"to\" and \"input\" must name an input of this unit."));
    if (input->pins().inputChannels != output->pins().outputChannels)
        return failure(
            FileCallText::tr("The source and the destination have different numbers of channels."));
    const auto id = unit.layout() == standard::Layout::None ? std::nullopt
                                                            : unit.destinations().create(Privilege::Operator);
    if (!id)
        return failure(FileCallText::tr("This unit cannot take another call."));

    return readCallOptions(json, *id).map([&](const Assignments& options) {
        constexpr int middling = 128;
        const auto* port = dynamic_cast<const PortBlock*>(input);
        UnitObjects& objects = unit.objects();
        objects.set(obj::udSourceAddrType(*id), standard::addressDomain());
        objects.set(obj::udSourceAddress(*id),
                    standard::SourceAddress{{.eui64 = source->identifier()}, output->id()}.encode());
        objects.set(obj::udDestBlockId(*id), input->id());
        objects.set(obj::udDestBlockInput(*id), number);
        objects.set(obj::udDestination(*id), port ? port->name() : unit.name());
        objects.set(obj::udImportance(*id), middling);
        objects.set(obj::udPriority(*id), middling);
        objects.set(obj::udRemembered(*id), true);
        objects.set(obj::udState(*id), CallState::ReadyToConnect);
        for (const Assignment& option : options)
            objects.set(option);
    });
}

} // namespace

void separateCalls(UnitPlan& plan)
{
    const auto isNetworkPort = [&](BlockId id) {
        const auto block = plan.blocks.find(id);
        return block != plan.blocks.end() && block->second.kind == BlockKind::NetworkPort;
    };
    Wires wires = wiresIn(plan.objects);
    std::erase_if(wires, [&](const auto& wire) { return isNetworkPort(wire.first.block); });

    std::set<snmp::Oid> kept;
    for (const auto& [key, address] : plan.objects.column(obj::udSourceAddress)) {
        const auto [id] = *obj::udSourceAddress.split(key.index);
        if (keepsCall(plan.objects, wires, id)) {
            plan.objects.set(obj::udSourceAddrType(id).to(
                plan.objects.get(obj::udSourceAddrType(id)).value_or(standard::addressDomain())));
            plan.calls.push_back(id);
            kept.insert(key.index);
        }
    }

    std::vector<ObjectKey> derived;
    for (const auto& [key, value] : plan.objects) {
        const standard::Table* const table = key.def ? key.def->table : nullptr;
        const bool ofPins = table == &obj::connectorTable || table == &obj::modeTable;
        if (table == &obj::unitCallSourceList || table == &obj::callDestinations ||
            (table == &obj::unitCallDestList && !kept.contains(key.index)) ||
            (ofPins && isNetworkPort(*key.block())))
            derived.push_back(key);
    }
    for (const ObjectKey& key : derived)
        plan.objects.erase(key);
    for (const auto& [input, output] : wires) {
        if (isNetworkPort(output.block))
            plan.objects.set(obj::connTxBlockId(input.block, input.number).to({}));
    }
}

UnitDirectory directoryOf(const Fabric& fabric)
{
    UnitDirectory units;
    for (const auto& [identifier, unit] : fabric.units()) {
        for (const QString& key : {unit->fileAddress(), unit->name()}) {
            if (!key.isEmpty() && !units.contains(key))
                units.insert(key, unit);
        }
    }
    return units;
}

Result<void> addFileCalls(Unit& unit, const QJsonValue& calls, const UnitDirectory& units)
{
    if (!calls.isUndefined() && !calls.isArray())
        return failure(FileCallText::tr("\"calls\" must be a list between [ and ]."));
    int number = 0;
    for (const auto call : calls.toArray()) {
        ++number;
        if (const auto added = addFileCall(unit, call.toObject(), units); !added)
            return failure(FileCallText::tr("Call %1: %2").arg(QString::number(number), added.error()));
    }
    return {};
}

} // namespace signalbox::reference
