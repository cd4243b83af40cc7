#include "snmp/Socket.h"

#include "snmp/Message.h"
#include "snmp/Platform.h"

#include <QCoreApplication>
#include <QNetworkProxy>
#include <QUdpSocket>

namespace signalbox::snmp {
namespace {

struct SocketText {
    Q_DECLARE_TR_FUNCTIONS(SocketText)
};

constexpr int mostInTurn = 4;
constexpr int mostInBacklog = 512;
constexpr qint64 usualDatagramOctets = 2048;
constexpr int receiveBufferOctets = 4 << 20;

} // namespace

Socket::Socket(Receiver receiver) : m_socket(std::make_unique<QUdpSocket>()), m_receiver(std::move(receiver))
{
    m_socket->setProxy(QNetworkProxy::NoProxy);
    QObject::connect(m_socket.get(), &QUdpSocket::readyRead, m_socket.get(), [this] {
        // Qt says no more until something has been read.
        if (!m_gathering || m_isDelivering)
            takeTurn();
        else if (!m_gathering->isActive())
            m_gathering->start(m_gatheringSpan);
    });
}

Socket::~Socket() = default;

Result<std::unique_ptr<Socket>> Socket::open(const Endpoint& local, Receiver receiver)
{
    std::unique_ptr<Socket> socket(new Socket(std::move(receiver)));
    QUdpSocket& udp = *socket->m_socket;
    if (udp.bind(local.address, local.port, QAbstractSocket::DontShareAddress)) {
        udp.setSocketOption(QAbstractSocket::ReceiveBufferSizeSocketOption, receiveBufferOctets);
        evenOutPlatform(udp);
        return socket;
    }
    if (udp.error() == QAbstractSocket::AddressInUseError)
        return failure(SocketText::tr("UDP port %1 on %2 is in use by another program.")
                           .arg(QString::number(local.port), local.address.toString()));
    return failure(cannotListen(local, udp.errorString()));
}

QString Socket::cannotListen(const Endpoint& local, const QString& cause)
{
    return SocketText::tr("Cannot listen on %1: %2.").arg(local.toString(), cause);
}

qintptr Socket::descriptor() const
{
    return m_socket->socketDescriptor();
}

int Socket::capacity() const
{
    constexpr int octetsForEach = 4096; // Network drivers often take a whole page.
    return m_socket->socketOption(QAbstractSocket::ReceiveBufferSizeSocketOption).toInt() / octetsForEach;
}

Endpoint Socket::local() const
{
    return {m_socket->localAddress(), m_socket->localPort()};
}

void Socket::send(const QByteArray& datagram, const Endpoint& to)
{
    m_socket->writeDatagram(datagram, to.address, to.port);
}

void Socket::gather(Clock& clock, Duration span)
{
    m_gatheringSpan = span;
    if (!m_gathering)
        m_gathering.emplace(clock, [this] { takeTurn(); });
}

void Socket::takeTurn()
{
    receiveWaiting();
    m_isDelivering = m_gathering && m_socket->hasPendingDatagrams();
}

void Socket::receiveWaiting(Batch batch)
{
    thread_local std::vector<char> buffer(largestMessage + 32);
    const int most = batch == Batch::Turn ? mostInTurn : mostInBacklog;
    qint64 octets = 0;
    for (int count = 0;
         count < most && octets < most * usualDatagramOctets && m_socket->hasPendingDatagrams(); ++count) {
        QHostAddress address;
        quint16 port = 0;
        const qint64 size = m_socket->readDatagram(buffer.data(), std::ssize(buffer), &address, &port);
        octets += size;
        if (size > 0)
            m_receiver(QByteArray(buffer.data(), size), Endpoint::of(address, port));
    }
}

} // namespace signalbox::snmp
