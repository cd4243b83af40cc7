#pragma once

#include "snmp/Socket.h"

#include <map>

namespace signalbox::snmp {

/// Any number of listening sockets, each under a key of its owner's choosing. Qt looks at every socket in
/// each turn of its event loop, so on Linux they wait behind one descriptor, and idle ones cost nothing.
class SocketSet {
public:
    using Key = const void*;

    SocketSet();
    ~SocketSet();
    Q_DISABLE_COPY_MOVE(SocketSet)

    /// Returns where it listens; port 0 takes a free one.
    Result<Endpoint> open(Key key, const Endpoint& local, Socket::Receiver receiver);
    void close(Key key);
    /// Does nothing where that socket is not open.
    void send(Key key, const QByteArray& datagram, const Endpoint& to);

private:
    struct Member;
    struct Watch;

    std::map<Key, std::unique_ptr<Member>> m_members;
    std::unique_ptr<Watch> m_watch;
};

} // namespace signalbox::snmp
