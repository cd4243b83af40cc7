#pragma once

#include "model/reference/PlantTypes.h"
#include "snmp/Result.h"

namespace signalbox::app {

/// The SNMPv3 users of `serve --users`. No failure quotes a password.
Result<std::vector<reference::PlantUser>> loadUsers(const QString& path);

} // namespace signalbox::app
