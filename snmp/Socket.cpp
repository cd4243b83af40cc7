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

constexpr int datagramsPerTurn = 64;
constexpr qint64 octetsPerTurn = 128 << 10;
constexpr int receiveBufferOctets = 4 << 20;

} // namespace

Socket::Socket(Receiver receiver) : m_socket(std::make_unique<QUdpSocket>()), m_receiver(std::move(receiver))
{
    m_socket->setProxy(QNetworkProxy::NoProxy);
    QObject::connect(m_socket.get(), &QUdpSocket::readyRead, m_socket.get(), [this] { receiveWaiting(); });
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
    return failure(SocketText::tr("Cannot listen on %1: %2.").arg(local.toString(), udp.errorString()));
}

Endpoint Socket::local() const
{
    return {m_socket->localAddress(), m_socket->localPort()};
}

void Socket::send(const QByteArray& datagram, const Endpoint& to)
{
    m_socket->writeDatagram(datagram, to.address, to.port);
}

void Socket::receiveWaiting()
{
    thread_local std::vector<char> buffer(largestMessage + 32);
    qint64 octets = 0;
    for (int count = 0; count < datagramsPerTurn && octets < octetsPerTurn && m_socket->hasPendingDatagrams();
         ++count) {
        QHostAddress address;
        quint16 port = 0;
        const qint64 size = m_socket->readDatagram(buffer.data(), std::ssize(buffer), &address, &port);
        octets += size;
        if (size > 0)
            m_receiver(QByteArray(buffer.data(), size), Endpoint::of(address, port));
    }
}

} // namespace signalbox::snmp
