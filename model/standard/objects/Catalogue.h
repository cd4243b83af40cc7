#pragma once

#include "model/standard/objects/AudioObjects.h"
#include "model/standard/objects/GeneralObjects.h"
#include "model/standard/objects/NetworkObjects.h"
#include "model/standard/objects/PrivateObjects.h"
#include "snmp/Result.h"

/// Finds catalogue entries by name and OID, and knows where the two layouts of Part 5-1 differ.
namespace signalbox::standard {

/// 1.0.62379
const snmp::Oid& standardRoot();
/// 1.0.62379.5.1.1, under which the layouts differ.
const snmp::Oid& networkRoot();

/// Above the tables of PrivateObjects.h.
const snmp::Oid& privateObjectsRoot();
/// The unitManufacturerName of a unit that may have them.
inline constexpr const char* signalboxManufacturer = "Signalbox";
/// Whether it is one of those.
bool isPrivate(const ObjectKey& key);

/// Every object, in the order of their ranks.
std::span<const ObjectDef* const> catalogue();
/// Letter case does not matter.
const ObjectDef* findObject(QStringView name);

/// Nothing where the layout has no such object; Layout::None has none of Part 5-1.
std::optional<snmp::Oid> entryOid(const Table& table, Layout layout);
std::optional<snmp::Oid> columnOid(const ObjectDef& def, Layout layout);
std::optional<snmp::Oid> oidOf(const ObjectKey& key, Layout layout);

struct Column {
    snmp::Oid oid;
    const ObjectDef* def;
};
/// The layout's columns in the order of their OIDs, which is the order of their ranks too.
std::span<const Column> columnsOf(Layout layout);
/// Those at or below an OID.
std::span<const Column> columnsUnder(const snmp::Oid& root, Layout layout);
/// The one that an OID begins with, if any.
const Column* findColumn(const snmp::Oid& oid, Layout layout);

/// The column under which an OID lies, whatever its index.
const ObjectDef* columnOf(const snmp::Oid& oid, Layout layout);
/// Names an OID. Known variations (a scalar without .0, a mode's format without its length, the format map of
/// Annex D) give the usual key; an unknown object or an ill-formed index gives a key without a `def`.
ObjectKey keyOf(const snmp::Oid& oid, Layout layout);
/// Whether oidOf() gives this OID back for the key that keyOf() made of it.
bool isUsualOid(const snmp::Oid& oid, const ObjectKey& key, Layout layout);
bool hasWellFormedIndex(const ObjectKey& key);

/// Reads "name.index" or a numeric OID. A bare name gives an empty index, which stands for the whole column.
Result<ObjectKey> parseKey(QStringView text);

/// The layout that the presence of this object proves, if any.
Layout layoutShownBy(const snmp::Oid& oid);

/// Values of blockType. The network port's depends on the layout.
snmp::Oid blockTypeOf(BlockKind kind, Layout layout);
BlockKind blockKindOf(const snmp::Oid& blockType);

} // namespace signalbox::standard
