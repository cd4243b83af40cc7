#pragma once

#include <mutex>

namespace signalbox::snmp {

/// Hold this around every call into Net-SNMP, which distributions build without thread safety.
/// The first call also sets the library up.
[[nodiscard]] std::unique_lock<std::recursive_mutex> lockLibrary();

} // namespace signalbox::snmp
