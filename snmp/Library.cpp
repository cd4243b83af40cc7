#include "snmp/Library.h"

// Net-SNMP needs its configuration first.
#include <net-snmp/net-snmp-config.h>
// Then the library.
#include <net-snmp/net-snmp-includes.h>

namespace signalbox::snmp {

std::unique_lock<std::recursive_mutex> lockLibrary()
{
    static std::recursive_mutex mutex;
    static bool ready = false;
    std::unique_lock lock(mutex);
    if (!ready) {
        SOCK_STARTUP; // On Windows: the library looks up names as it starts, perhaps before Qt has a socket.
        // init_snmp() is never called, so no snmp.conf or MIB file is read and no state is written.
        netsnmp_register_loghandler(NETSNMP_LOGHANDLER_NONE, LOG_DEBUG);
        netsnmp_session first;
        snmp_sess_init(&first); // Sets the library's defaults, so ours must come after it.
        netsnmp_ds_set_boolean(NETSNMP_DS_LIBRARY_ID, NETSNMP_DS_LIB_REVERSE_ENCODE, 1);
        ready = true;
    }
    return lock;
}

} // namespace signalbox::snmp
