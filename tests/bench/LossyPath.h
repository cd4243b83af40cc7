#pragma once

#include <QString>

#include <atomic>
#include <thread>

namespace signalbox::bench {

/// Passes UDP datagrams between whoever sends to it and one port on loopback, and loses some each way.
class LossyPath {
public:
    LossyPath(quint16 farPort, double chance);
    ~LossyPath();
    Q_DISABLE_COPY_MOVE(LossyPath)

    quint16 port() const { return m_port; }

    std::atomic<double> loss;

private:
    void carry(quint16 farPort);

    quint16 m_port;
    std::atomic<bool> m_stopping{false};
    std::thread m_thread;
};

} // namespace signalbox::bench
