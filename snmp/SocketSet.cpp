#include "snmp/SocketSet.h"

#include "snmp/Message.h"

#ifdef Q_OS_LINUX
#include <QNetworkInterface>
#include <QSocketNotifier>
#include <QtEndian>

#include <fcntl.h>
#include <netinet/in.h>
#include <sys/epoll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#endif

namespace signalbox::snmp {

#ifdef Q_OS_LINUX

namespace {

union SocketAddress {
    sockaddr_in6 v6;
    sockaddr_in v4;
    sockaddr any;
};

SocketAddress socketAddressOf(const Endpoint& endpoint)
{
    SocketAddress address{};
    if (!endpoint.isIPv6()) {
        address.v4 = {AF_INET, qToBigEndian(endpoint.port), {qToBigEndian(endpoint.address.toIPv4Address())}};
        return address;
    }
    address.v6 = {AF_INET6, qToBigEndian(endpoint.port)};
    std::memcpy(&address.v6.sin6_addr, endpoint.address.toIPv6Address().c, sizeof address.v6.sin6_addr);
    if (const QString scope = endpoint.address.scopeId(); !scope.isEmpty())
        address.v6.sin6_scope_id = static_cast<quint32>(QNetworkInterface::interfaceIndexFromName(scope));
    return address;
}

Endpoint endpointOf(const SocketAddress& address)
{
    const bool isIPv6 = address.any.sa_family == AF_INET6;
    QHostAddress host(&address.any);
    if (isIPv6 && address.v6.sin6_scope_id != 0)
        host.setScopeId(
            QNetworkInterface::interfaceNameFromIndex(static_cast<int>(address.v6.sin6_scope_id)));
    return Endpoint::of(host, qFromBigEndian(isIPv6 ? address.v6.sin6_port : address.v4.sin_port));
}

} // namespace

struct Descriptor {
    explicit Descriptor(int opened) : number(opened) {}
    ~Descriptor()
    {
        if (number >= 0)
            ::close(number);
    }
    Q_DISABLE_COPY_MOVE(Descriptor)

    int number;
};

struct SocketSet::Member {
    Member(const Socket& bound, Socket::Receiver receive)
        : descriptor(fcntl(static_cast<int>(bound.descriptor()), F_DUPFD_CLOEXEC, 0)),
          receiver(std::move(receive)),
          isWildcard(bound.local().isWildcard())
    {
    }

    void receiveOne()
    {
        thread_local std::vector<char> buffer(largestMessage + 32);
        SocketAddress from{};
        iovec content{buffer.data(), buffer.size()};
        alignas(cmsghdr) std::array<char, 256> control{};
        msghdr message{&from, sizeof from, &content, 1, control.data(), control.size(), 0};
        const ssize_t size = recvmsg(descriptor.number, &message, MSG_DONTWAIT);
        if (size <= 0)
            return;
        const Endpoint sender = endpointOf(from);
        if (isWildcard)
            noteAddressAsked(sender.address, message);
        receiver(QByteArray(buffer.data(), size), sender);
    }

    /// Qt has asked the system to say where each datagram was sent.
    void noteAddressAsked(const QHostAddress& host, msghdr& message)
    {
        constexpr qsizetype mostHosts = 4096;
        if (addressesAsked.size() >= mostHosts)
            addressesAsked.clear();
        for (cmsghdr* part = CMSG_FIRSTHDR(&message); part; part = CMSG_NXTHDR(&message, part)) {
            if ((part->cmsg_level == IPPROTO_IP && part->cmsg_type == IP_PKTINFO) ||
                (part->cmsg_level == IPPROTO_IPV6 && part->cmsg_type == IPV6_PKTINFO)) {
                // Only the address is to be repeated. The way back may be by another interface.
                if (part->cmsg_level == IPPROTO_IP)
                    reinterpret_cast<in_pktinfo*>(CMSG_DATA(part))->ipi_ifindex = 0;
                else
                    reinterpret_cast<in6_pktinfo*>(CMSG_DATA(part))->ipi6_ifindex = 0;
                addressesAsked[host] = {reinterpret_cast<const char*>(part),
                                        static_cast<qsizetype>(part->cmsg_len)};
            }
        }
    }

    void send(const QByteArray& datagram, const Endpoint& to) const
    {
        SocketAddress address = socketAddressOf(to);
        iovec content{const_cast<char*>(datagram.constData()), static_cast<std::size_t>(datagram.size())};
        const QByteArray source = addressesAsked.value(to.address);
        const msghdr message{&address,
                             static_cast<socklen_t>(to.isIPv6() ? sizeof address.v6 : sizeof address.v4),
                             &content,
                             1,
                             source.isEmpty() ? nullptr : const_cast<char*>(source.constData()),
                             static_cast<std::size_t>(source.size()),
                             0};
        sendmsg(descriptor.number, &message, MSG_DONTWAIT);
    }

    Descriptor descriptor;
    Socket::Receiver receiver;
    bool isWildcard;
    /// A terminal takes pages only from the address that it asked, and this computer may have several.
    QHash<QHostAddress, QByteArray> addressesAsked;
};

struct SocketSet::Watch {
    Descriptor all{epoll_create1(EPOLL_CLOEXEC)};
    QSocketNotifier notifier{all.number, QSocketNotifier::Read};
};

SocketSet::SocketSet() : m_watch(std::make_unique<Watch>())
{
    // One datagram from each socket in turn, so that a busy one holds up neither the others nor the timers.
    QObject::connect(&m_watch->notifier, &QSocketNotifier::activated, &m_watch->notifier, [this] {
        std::array<epoll_event, 16> events{};
        const int ready = epoll_wait(m_watch->all.number, events.data(), events.size(), 0);
        for (const epoll_event& event :
             std::span(events).first(static_cast<std::size_t>(std::max(ready, 0)))) {
            // An earlier receiver may have closed it.
            if (const auto member = m_members.find(Key{event.data.ptr}); member != m_members.end())
                member->second->receiveOne();
        }
    });
}

Result<Endpoint> SocketSet::open(Key key, const Endpoint& local, Socket::Receiver receiver)
{
    // Qt binds it and words any failure. Its own descriptor then closes, and the copy carries on.
    const auto bound = Socket::open(local, {});
    if (!bound)
        return failure(bound.error());
    auto member = std::make_unique<Member>(**bound, std::move(receiver));
    epoll_event wanted{EPOLLIN, {const_cast<void*>(key)}};
    if (member->descriptor.number < 0 ||
        epoll_ctl(m_watch->all.number, EPOLL_CTL_ADD, member->descriptor.number, &wanted) != 0)
        return failure(Socket::cannotListen(local, qt_error_string(errno)));
    m_members[key] = std::move(member);
    return (*bound)->local();
}

void SocketSet::send(Key key, const QByteArray& datagram, const Endpoint& to)
{
    if (const auto member = m_members.find(key); member != m_members.end())
        member->second->send(datagram, to);
}

#else

struct SocketSet::Member {
    std::unique_ptr<Socket> socket;
};

struct SocketSet::Watch {};

SocketSet::SocketSet() = default;

Result<Endpoint> SocketSet::open(Key key, const Endpoint& local, Socket::Receiver receiver)
{
    auto socket = Socket::open(local, std::move(receiver));
    if (!socket)
        return failure(socket.error());
    return (m_members[key] = std::make_unique<Member>(Member{std::move(*socket)}))->socket->local();
}

void SocketSet::send(Key key, const QByteArray& datagram, const Endpoint& to)
{
    if (const auto member = m_members.find(key); member != m_members.end())
        member->second->socket->send(datagram, to);
}

#endif

SocketSet::~SocketSet() = default;

void SocketSet::close(Key key)
{
    m_members.erase(key);
}

} // namespace signalbox::snmp
