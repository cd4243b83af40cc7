#pragma once

#include "model/standard/Types.h"
#include "snmp/Oid.h"

/// What Flexilink hardware holds beyond the catalogue. Each is a column, indexed by block id.
namespace signalbox::flexilink {

/// 1 to 255, on outputs. It is the maker's own column of Part 2's port table.
inline const snmp::Oid audioPortImportance{1, 0, 62379, 2, 1, 1, 1, 1, 6};
inline const snmp::Oid videoPortDirection{1, 0, 62379, 3, 1, 1, 1, 1, 2};
inline const snmp::Oid videoPortName{1, 0, 62379, 3, 1, 1, 1, 1, 5};

/// What it takes to disturb an output: its importance must be below 64 times the privilege.
constexpr standard::Privilege privilegeToDisturb(int importance)
{
    using enum standard::Privilege;
    return importance < 128 ? Operator : importance < 192 ? Supervisor : Maintenance;
}

} // namespace signalbox::flexilink
