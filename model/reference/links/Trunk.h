#pragma once

#include "model/io/Outside.h"
#include "model/reference/links/Link.h"

#include <QCoreApplication>
#include <QObject>

#include <atomic>
#include <deque>

namespace signalbox::reference {

struct TrunkPlan {
    io::ConnectionSettings connection;
    /// As the file gave it.
    QString address;
    bool resamples = true;
};

/// A Link to another computer. Cells go straight on from the connection's thread, and all else is handed to
/// the plant's.
class Trunk final : public Link, private io::Connection::Events {
    Q_DECLARE_TR_FUNCTIONS(Trunk)

public:
    Trunk(Clock& clock, TrunkPlan plan);
    ~Trunk() override;

    bool staysOnThisComputer() const;
    /// After attach().
    Result<void> open(io::Outside& outside);

    void attach(Listener& listener, CellInlet inlet) override;
    void detach() override;
    void setWanted(bool wanted) override;
    void reset() override;

    bool isUp() const override { return m_session != 0; }
    Timing timing() const override { return m_plan.resamples ? Timing::OwnClocks : Timing::SharedClock; }
    Duration delay() const override;
    QString address() const override;
    QHostAddress farHost() const override { return m_farHost; }
    std::optional<TrunkFigures> figures() const override;

    void send(const QByteArray& frame) override;
    void sendCells(Octets frame, audio::Time arrived) noexcept override;

private:
    using Session = io::Connection::Session;

    void connected(Session session, const QHostAddress& partner) override;
    void disconnected() override;
    void failed(const QString& reason) override;
    void received(Octets datagram, audio::Time arrived) override;

    void onPlantThread(std::function<void()> work);
    void goDown(const QString& reason);
    void look();

    TrunkPlan m_plan;
    Listener* m_listener = nullptr;
    CellInlet m_inlet;
    bool m_wanted = false;
    /// The one that the plant's thread knows of; 0 while it is down.
    std::atomic<Session> m_session{0};
    QHostAddress m_farHost;
    /// One for each look of the last ten seconds.
    std::deque<io::ConnectionStatistics> m_history;
    Timer m_looks;
    std::atomic<int> m_framesWaiting{0};
    QObject m_plantThread;
    std::unique_ptr<io::Connection> m_connection;
};

} // namespace signalbox::reference
