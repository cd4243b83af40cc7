#pragma once

#include "model/standard/objects/ObjectKey.h"
#include "model/standard/objects/Syntaxes.h"

/// Part 1's objects, as far as Part 2's Annex E and the reports of hardware show them.
namespace signalbox::standard::obj {

using enum Privilege;

// clang-format off

inline constexpr Table unitInformation{
    1, "unitInformation", "",
    {}, BlockKind::Unknown, {1, 1, 1}};

inline constexpr Object<QString> unitName{{
    "unitName", &unitInformation, 1, &syntax::text, Supervisor, 0,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Name"),
    "What people call this unit."}};
inline constexpr Object<QString> unitLocation{{
    "unitLocation", &unitInformation, 2, &syntax::text, Supervisor, 0,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Location"),
    "Where this unit stands."}};
inline constexpr Object<QByteArray> unitAddress{{
    "unitAddress", &unitInformation, 3, &syntax::octets, readOnly, Optional,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Address"),
    "The address that the unit gives for itself."}};
inline constexpr Object<QByteArray> unitIdentity{{
    "unitIdentity", &unitInformation, 4, &syntax::octets, readOnly, Optional,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Identity"),
    "The maker's code for the product."}};
inline constexpr Object<QString> unitManufacturerName{{
    "unitManufacturerName", &unitInformation, 5, &syntax::text, readOnly, Optional,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Manufacturer"),
    "Who made the unit."}};
inline constexpr Object<QString> unitProductName{{
    "unitProductName", &unitInformation, 6, &syntax::text, readOnly, Optional,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Product"),
    "The model's name."}};
inline constexpr Object<QString> unitSerialNumber{{
    "unitSerialNumber", &unitInformation, 7, &syntax::text, readOnly, Optional,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Serial number"),
    "The maker's number for this one unit."}};
inline constexpr Object<QString> unitFirmwareVersion{{
    "unitFirmwareVersion", &unitInformation, 8, &syntax::text, readOnly, Optional,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Firmware"),
    "The version of the software that is running."}};
inline constexpr Object<int> unitUpTime{{
    "unitUpTime", &unitInformation, 9, &syntax::cardinal, readOnly, Volatile | Optional,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Up-time"),
    "Time since the unit last started.", Measure::Seconds}};
inline constexpr Object<QByteArray> unitIdentifier{{
    "unitIdentifier", &unitInformation, 16, &syntax::eui64, readOnly, Optional,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Identifier"),
    "The EUI-64 by which calls and partners name the unit."}};

inline constexpr IndexPart blockTableIndex[] = {
    {"blockId", &syntax::blockId}};
inline constexpr Table blockTable{
    2, "blockTable", "blockEntry",
    blockTableIndex, BlockKind::Unknown, {1, 1, 2, 1, 1}};

inline constexpr Object<snmp::Oid, BlockId> blockType{{
    "blockType", &blockTable, 2, &syntax::objectId, readOnly, 0,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Block type"),
    "The root of the objects that control this kind of block."}};

inline constexpr IndexPart connectorTableIndex[] = {
    {"connRxBlockId", &syntax::blockId}, {"connRxBlockInput", &syntax::indexNumber}};
inline constexpr Table connectorTable{
    3, "connectorTable", "connectorEntry",
    connectorTableIndex, BlockKind::Unknown, {1, 1, 2, 2, 1}};

inline constexpr Object<BlockId, BlockId, int> connTxBlockId{{
    "connTxBlockId", &connectorTable, 3, &syntax::blockIdOrNull, Supervisor, 0,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Source block"),
    "The block that feeds this input; 0 when nothing does."}};
inline constexpr Object<int, BlockId, int> connTxBlockOutput{{
    "connTxBlockOutput", &connectorTable, 4, &syntax::cardinal, Supervisor, 0,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Source output"),
    "Which output of that block feeds this input."}};

inline constexpr IndexPart modeTableIndex[] = {
    {"mBlockId", &syntax::blockId},
    {"mBlockOutput", &syntax::indexNumber},
    {"mMediaFormat", &syntax::mediaFormat}};
inline constexpr Table modeTable{
    4, "modeTable", "modeEntry",
    modeTableIndex, BlockKind::Unknown, {1, 1, 2, 3, 1}};

inline constexpr Object<bool, BlockId, int, snmp::Oid> mEnabled{{
    "mEnabled", &modeTable, 4, &syntax::truth, Supervisor, 0,
    "Part 1", QT_TRANSLATE_NOOP("Catalogue", "Mode enabled"),
    "Whether the output may use this format."}};

inline constexpr const ObjectDef* generalObjects[] = {
    &unitName, &unitLocation, &unitAddress, &unitIdentity, &unitManufacturerName, &unitProductName,
    &unitSerialNumber, &unitFirmwareVersion, &unitUpTime, &unitIdentifier, &blockType, &connTxBlockId,
    &connTxBlockOutput, &mEnabled,
};
// clang-format on

} // namespace signalbox::standard::obj
