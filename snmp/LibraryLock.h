#pragma once

#include <mutex>

namespace signalbox::snmp {

/// Held across every call into Net-SNMP, which keeps its state and its last error in globals.
[[nodiscard]] inline std::unique_lock<std::recursive_mutex> lockLibrary()
{
    static std::recursive_mutex mutex;
    return std::unique_lock(mutex);
}

} // namespace signalbox::snmp
