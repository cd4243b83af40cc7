#include "model/io/trunk/SrtConnection.h"

#include "model/io/trunk/DatagramQueue.h"
#include "snmp/Endpoint.h"
#include "snmp/Socket.h"

#include <QCoreApplication>
#include <QHostInfo>
#include <QSemaphore>
#include <QtEndian>

#include <srt/access_control.h>
#include <srt/srt.h>

#include <cstring>
#include <mutex>
#include <thread>

namespace signalbox::io {

namespace {

using namespace std::chrono_literals;

/// A caller gives this as its stream id. The number is the version of all that a trunk carries.
constexpr QByteArrayView trunkStreamId = "signalbox-trunk/1";
constexpr QByteArrayView anyVersion = "signalbox-trunk/";
/// Sent when there is nothing else, so that the partner can tell a quiet trunk from a dead one.
constexpr std::array<std::uint8_t, 1> keepAlive{0};
constexpr int keepAliveMilliseconds = 50;
constexpr int lookMilliseconds = 50;

struct SocketAddress {
    explicit SocketAddress(const snmp::Endpoint& endpoint)
    {
        if (endpoint.isIPv6()) {
            v6.sin6_family = AF_INET6;
            v6.sin6_port = qToBigEndian(endpoint.port);
            std::memcpy(&v6.sin6_addr, endpoint.address.toIPv6Address().c, sizeof v6.sin6_addr);
        } else {
            v4.sin_family = AF_INET;
            v4.sin_port = qToBigEndian(endpoint.port);
            v4.sin_addr.s_addr = qToBigEndian(endpoint.address.toIPv4Address());
        }
    }

    int size() const { return static_cast<int>(any.sa_family == AF_INET6 ? sizeof v6 : sizeof v4); }

    union {
        sockaddr_in6 v6{};
        sockaddr_in v4;
        sockaddr any;
    };
};

QHostAddress hostOf(const sockaddr* address)
{
    return snmp::Endpoint::of(QHostAddress(address), 0).address;
}

template <typename T>
void setOption(SRTSOCKET socket, SRT_SOCKOPT option, T value)
{
    srt_setsockflag(socket, option, &value, sizeof value);
}

class SrtConnection final : public Connection {
    Q_DECLARE_TR_FUNCTIONS(SrtConnection)

public:
    SrtConnection(ConnectionSettings settings, Events& events)
        : m_settings(std::move(settings)), m_events(events)
    {
        srt_setloghandler(nullptr, [](void*, int, const char*, int, const char*, const char*) {});
        srt_startup();
    }

    ~SrtConnection() override
    {
        m_stopping = true;
        for (std::thread* thread : {&m_receiver, &m_sender}) {
            if (thread->joinable())
                thread->join();
        }
        srt_close(m_listener);
        srt_cleanup();
    }

    Result<void> start()
    {
        if (m_settings.listens) {
            const snmp::Endpoint local{QHostAddress(m_settings.host), m_settings.port};
            const SocketAddress address(local);
            m_listener = newSocket();
            setOption(m_listener, SRTO_REUSEADDR, false);
            setOption(m_listener, SRTO_IPV6ONLY, 0);
            srt_listen_callback(m_listener, vet, this);
            if (srt_bind(m_listener, &address.any, address.size()) != 0 || srt_listen(m_listener, 1) != 0) {
                int cause = 0;
                srt_getlasterror(&cause);
                // The system gives no cause where another trunk of this process has the port.
                return failure(
                    snmp::Socket::cannotListen(local, qt_error_string(cause != 0 ? cause : EADDRINUSE)));
            }
        }
        m_receiver = std::thread([this] { keepConnected(); });
        m_sender = std::thread([this] { keepSending(); });
        return {};
    }

    void send(Session session, Octets datagram) noexcept override
    {
        if (m_queue.push(session, datagram))
            m_queued.release();
    }

    void hangUp(Session session) override { m_unwanted = session; }
    void setOpen(bool open) override { m_open = open; }

    ConnectionStatistics statistics() override
    {
        // The library's own totals wrap after some weeks, so its counts are cleared and added up here.
        SRT_TRACEBSTATS figures{};
        const SRTSOCKET socket = m_socket;
        if (srt_bstats(socket, &figures, 1) != 0)
            return {};
        const ConnectionStatistics before =
            std::exchange(m_countedSocket, socket) == socket ? m_statistics : ConnectionStatistics();
        m_statistics = {std::chrono::microseconds(std::llround(figures.msRTT * 1000)),
                        std::chrono::milliseconds(figures.msRcvTsbPdDelay), before.received + figures.pktRecv,
                        before.lost + figures.pktRcvLoss, before.unrepaired + figures.pktRcvDrop};
        return m_statistics;
    }

private:
    SRTSOCKET newSocket() const
    {
        const SRTSOCKET socket = srt_create_socket();
        setOption(socket, SRTO_LATENCY, static_cast<int>(m_settings.latency.count()));
        setOption(socket, SRTO_RCVSYN, false);
        setOption(socket, SRTO_SNDSYN, false);
        setOption(socket, SRTO_CONNTIMEO, 3000);
        if (!m_settings.passphrase.isEmpty()) {
            setOption(socket, SRTO_PBKEYLEN, 32);
            srt_setsockflag(socket, SRTO_PASSPHRASE, m_settings.passphrase.constData(),
                            static_cast<int>(m_settings.passphrase.size()));
        }
        return socket;
    }

    /// On the library's thread, before it has checked the caller's passphrase.
    static int vet(void* connection, SRTSOCKET socket, int /*handshake*/, const sockaddr* from,
                   const char* streamId)
    {
        SrtConnection& self = *static_cast<SrtConnection*>(connection);
        const QByteArrayView id(streamId);
        const auto refuse = [&](int code, const QString& reason) {
            self.m_events.failed(reason.arg(hostOf(from).toString()));
            srt_setrejectreason(socket, code);
            return -1;
        };
        if (!id.startsWith(anyVersion))
            return refuse(SRT_REJX_BAD_REQUEST,
                          tr("A caller at %1 was refused: it is not a Signalbox trunk."));
        if (id != trunkStreamId)
            return refuse(SRT_REJX_VERSION,
                          tr("A caller at %1 was refused: its trunks are of another version."));
        if (!self.m_open) {
            srt_setrejectreason(socket, SRT_REJX_DOWN);
            return -1;
        }
        if (self.m_socket != SRT_INVALID_SOCK)
            return refuse(SRT_REJX_CONFLICT,
                          tr("A caller at %1 was refused: this trunk already has a partner."));
        const std::lock_guard lock(self.m_mutex);
        if (!self.m_vetted)
            self.m_vetted = {hostOf(from), audio::steadyTime()};
        return 0;
    }

    void accept()
    {
        std::this_thread::sleep_for(std::chrono::milliseconds(lookMilliseconds));
        SocketAddress partner({});
        int size = sizeof partner.v6;
        const SRTSOCKET socket = srt_accept(m_listener, &partner.any, &size);
        std::unique_lock lock(m_mutex);
        // The library does not tell a listener of a wrong passphrase: the caller just never arrives.
        if (socket == SRT_INVALID_SOCK && m_vetted && audio::steadyTime() - m_vetted->time > 1s) {
            m_events.failed(tr("A caller at %1 was refused: its passphrase is not the same as ours.")
                                .arg(m_vetted->host.toString()));
            m_vetted.reset();
        }
        if (socket == SRT_INVALID_SOCK)
            return;
        m_vetted.reset();
        lock.unlock();
        converse(socket, hostOf(&partner.any));
    }

    QString refusalInWords(int reason) const
    {
        switch (reason) {
        case SRT_REJ_BADSECRET:
        case SRT_REJ_UNSECURE:
            return tr("The partner refuses the trunk: its passphrase is not the same as ours.");
        case SRT_REJX_VERSION:
            return tr("The partner refuses the trunk: its trunks are of another version.");
        case SRT_REJX_CONFLICT:
            return tr("The partner refuses the trunk: that port already has another.");
        case SRT_REJX_DOWN:
            return tr("The partner refuses the trunk: its port is closed.");
        case SRT_REJ_TIMEOUT:
        case SRT_REJ_UNKNOWN:
        case SRT_REJ_SYSTEM:
            return tr("The partner does not answer.");
        default:
            return tr("The partner refuses the trunk, and may not be a Signalbox unit.");
        }
    }

    void call()
    {
        QList<QHostAddress> hosts{QHostAddress(m_settings.host)};
        if (hosts.front().isNull())
            hosts = QHostInfo::fromName(m_settings.host).addresses();
        if (hosts.isEmpty()) {
            m_events.failed(tr("The name \"%1\" is not known.").arg(m_settings.host));
            return pause(1s);
        }
        const SocketAddress address({hosts[m_attempts++ % hosts.size()], m_settings.port});
        const SRTSOCKET socket = newSocket();
        srt_setsockflag(socket, SRTO_STREAMID, trunkStreamId.data(), static_cast<int>(trunkStreamId.size()));
        srt_connect(socket, &address.any, address.size());
        while (!m_stopping && srt_getsockstate(socket) == SRTS_CONNECTING)
            std::this_thread::sleep_for(10ms);
        if (srt_getsockstate(socket) == SRTS_CONNECTED)
            return converse(socket, hostOf(&address.any));
        if (!m_stopping)
            m_events.failed(refusalInWords(srt_getrejectreason(socket)));
        srt_close(socket);
        pause(250ms);
    }

    void pause(std::chrono::milliseconds span) const
    {
        for (; span > 0ms && !m_stopping; span -= 50ms)
            std::this_thread::sleep_for(50ms);
    }

    void keepConnected()
    {
        while (!m_stopping) {
            if (!m_open)
                pause(50ms);
            else if (m_settings.listens)
                accept();
            else
                call();
        }
    }

    void converse(SRTSOCKET socket, const QHostAddress& partner)
    {
        setOption(socket, SRTO_RCVSYN, true);
        setOption(socket, SRTO_RCVTIMEO, lookMilliseconds);
        const Session session = ++m_session;
        m_socket = socket;
        m_events.connected(session, partner);
        std::array<std::uint8_t, 1500> octets{};
        while (!m_stopping && m_open && m_unwanted != session) {
            const int length = srt_recvmsg(socket, reinterpret_cast<char*>(octets.data()), octets.size());
            if (length <= 0 && srt_getsockstate(socket) != SRTS_CONNECTED)
                break;
            const Octets datagram(octets.data(), static_cast<std::size_t>(std::max(length, 0)));
            if (!datagram.empty() && !std::ranges::equal(datagram, keepAlive))
                m_events.received(datagram, audio::steadyTime());
        }
        m_socket = SRT_INVALID_SOCK;
        m_events.disconnected();
        srt_close(socket);
    }

    void keepSending()
    {
        const auto transmit = [](SRTSOCKET socket, Octets octets, audio::Time waited) {
            // The delay is counted from when it was queued, so this thread's lateness is no jitter. The
            // library refuses a time from before the connection began.
            SRT_MSGCTRL control = srt_msgctrl_default;
            control.srctime = std::max(srt_time_now() - waited / 1us, srt_connection_time(socket));
            srt_sendmsg2(socket, reinterpret_cast<const char*>(octets.data()),
                         static_cast<int>(octets.size()), &control);
        };
        while (!m_stopping) {
            const bool idle = !m_queued.tryAcquire(std::max(m_queued.available(), 1), keepAliveMilliseconds);
            if (const SRTSOCKET socket = m_socket; idle && socket != SRT_INVALID_SOCK)
                transmit(socket, keepAlive, 0ms);
            m_queue.drain([&](const DatagramQueue::Datagram& each) {
                if (const SRTSOCKET socket = m_socket;
                    socket != SRT_INVALID_SOCK && each.session == m_session)
                    transmit(socket, std::span(each.octets).first(each.size),
                             audio::steadyTime() - each.queued);
            });
        }
    }

    struct Caller {
        QHostAddress host;
        audio::Time time;
    };

    ConnectionSettings m_settings;
    Events& m_events;
    SRTSOCKET m_listener = SRT_INVALID_SOCK;
    std::atomic<SRTSOCKET> m_socket{SRT_INVALID_SOCK};
    std::atomic<Session> m_session{0};
    std::atomic<Session> m_unwanted{0};
    qsizetype m_attempts = 0;
    SRTSOCKET m_countedSocket = SRT_INVALID_SOCK;
    ConnectionStatistics m_statistics;
    std::mutex m_mutex;
    std::optional<Caller> m_vetted;
    DatagramQueue m_queue;
    QSemaphore m_queued;
    std::atomic<bool> m_open{false};
    std::atomic<bool> m_stopping{false};
    std::thread m_receiver;
    std::thread m_sender;
};

} // namespace

Result<std::unique_ptr<Connection>> openSrtConnection(const ConnectionSettings& settings,
                                                      Connection::Events& events)
{
    auto connection = std::make_unique<SrtConnection>(settings, events);
    if (const auto started = connection->start(); !started)
        return failure(started.error());
    return connection;
}

} // namespace signalbox::io
