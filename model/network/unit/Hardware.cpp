#include "model/network/unit/Hardware.h"

#include "model/flexilink/HardwareObjects.h"
#include "model/flexilink/Session.h"
#include "model/network/unit/Unit.h"
#include "model/standard/objects/Catalogue.h"

namespace signalbox::network {
namespace {

using namespace standard;

snmp::Value uncatalogued(const Unit& unit, const snmp::Oid& column, BlockId block)
{
    const snmp::Value* value = unit.objects().find({nullptr, column + block.value});
    return value ? *value : snmp::Value();
}

} // namespace

bool mayHavePrivateObjects(const Unit& unit)
{
    return unit.objects().get(standard::obj::unitManufacturerName()) ==
               QString(standard::signalboxManufacturer) &&
           !speaksFlexilink(unit);
}

bool speaksFlexilink(const Unit& unit)
{
    return qobject_cast<const flexilink::Session*>(&unit.session()) != nullptr;
}

std::optional<Eui64> calledIdentifierOf(const Unit& unit)
{
    const auto* session = qobject_cast<const flexilink::Session*>(&unit.session());
    return session ? session->unit() : std::nullopt;
}

bool isHardware(const Unit& unit)
{
    return speaksFlexilink(unit) && unit.objects().column(obj::blockType).empty();
}

std::optional<int> importanceOf(const Unit& unit, BlockId output)
{
    const auto number = uncatalogued(unit, flexilink::audioPortImportance, output).number();
    return number >= 1 && number <= 255 ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

std::vector<VideoPort> videoPortsOf(const Unit& unit)
{
    std::vector<VideoPort> ports;
    const ObjectStore& objects = unit.objects();
    const snmp::Oid& column = flexilink::videoPortDirection;
    for (auto row = objects.after({nullptr, column});
         row != objects.end() && row->first.index.startsWith(column); ++row) {
        if (row->first.index.size() != column.size() + 1)
            continue;
        const BlockId block{row->first.index.back()};
        ports.push_back(
            {block, fromValue<Direction>(syntax::direction, row->second), videoPortName(unit, block)});
    }
    return ports;
}

QString videoPortName(const Unit& unit, BlockId block)
{
    return displayText(uncatalogued(unit, flexilink::videoPortName, block).octets().value_or(QByteArray()));
}

} // namespace signalbox::network
