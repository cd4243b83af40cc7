#include "tests/bench/LossyPath.h"

#include "tests/support/Process.h"

#include <QNetworkDatagram>
#include <QRandomGenerator>
#include <QUdpSocket>

namespace signalbox::bench {

LossyPath::LossyPath(quint16 farPort, double chance)
    : loss(chance), m_port(test::freePort()), m_thread([this, farPort] { carry(farPort); })
{
}

LossyPath::~LossyPath()
{
    m_stopping = true;
    m_thread.join();
}

void LossyPath::carry(quint16 farPort)
{
    QUdpSocket socket;
    socket.bind(QHostAddress::LocalHost, m_port);
    QRandomGenerator random(1);
    quint16 nearPort = 0;
    while (!m_stopping) {
        if (!socket.hasPendingDatagrams() && !socket.waitForReadyRead(50))
            continue;
        const QNetworkDatagram datagram = socket.receiveDatagram();
        const bool isReturning = datagram.senderPort() == farPort;
        if (!isReturning && datagram.isValid())
            nearPort = static_cast<quint16>(datagram.senderPort());
        if (datagram.isValid() && random.generateDouble() >= loss)
            socket.writeDatagram(datagram.data(), QHostAddress::LocalHost, isReturning ? nearPort : farPort);
    }
}

} // namespace signalbox::bench
