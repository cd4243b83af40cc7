#include "snmp/Platform.h"

#include "snmp/Message.h"

#include <QUdpSocket>

#ifdef Q_OS_WIN
#include <winsock2.h>
// This one has to come second.
#include <mswsock.h>
#else
#include <sys/resource.h>
#endif

#include <algorithm>

namespace signalbox::snmp {

void evenOutPlatform([[maybe_unused]] QUdpSocket& socket)
{
#if defined(Q_OS_WIN)
    // Windows reports a closed port at the far end as a failure of a later read, and Qt asks it to. All units
    // share a socket, so each one that is switched off would take the place of another's answer in a batch.
    BOOL reports = FALSE;
    DWORD returned = 0;
    WSAIoctl(static_cast<SOCKET>(socket.socketDescriptor()), SIO_UDP_CONNRESET, &reports, sizeof reports,
             nullptr, 0, &returned, nullptr, nullptr);
#elif defined(Q_OS_DARWIN)
    // macOS refuses a datagram that is larger than the send buffer, which starts at 9,216 octets.
    socket.setSocketOption(QAbstractSocket::SendBufferSizeSocketOption, static_cast<int>(2 * largestMessage));
#endif
}

void raiseDescriptorLimit()
{
#ifndef Q_OS_WIN
    rlimit limit{};
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0)
        return;
    // macOS reports an infinite hard limit but refuses a soft limit above 10,240.
    for (const rlim_t wanted : {rlim_t{65536}, rlim_t{10240}}) {
        const rlimit raised{std::min(wanted, limit.rlim_max), limit.rlim_max};
        if (raised.rlim_cur <= limit.rlim_cur || setrlimit(RLIMIT_NOFILE, &raised) == 0)
            return;
    }
#endif
}

} // namespace signalbox::snmp
