#pragma once

#include "model/network/calls/Calls.h"

namespace signalbox::network {

/// Empties network ports for maintenance (Part 5-1, 0.5): bars them, then makes each call that crosses them
/// again by another route, before the old one is broken. The ports stay barred.
class Drain : public QObject {
    Q_OBJECT

public:
    struct Move {
        enum class State { Waiting, Moved, Stuck };

        Call call;
        State state = State::Waiting;
        QString reason; ///< Why it is stuck. It is still on air.
    };

    /// No ports means all of the unit's.
    Drain(Terminal& terminal, UnitId unit, std::vector<standard::BlockId> ports, QObject* parent = nullptr);

    /// Why it cannot start.
    Result<void> check() const;
    /// The calls that it would move, as the picture stands.
    std::vector<Call> affectedCalls() const;
    void start();

    const std::vector<Move>& moves() const { return m_moves; }
    bool isFinished() const { return m_finished; }
    /// The ports are barred, and the unit itself shows no call on them.
    bool isSafe() const { return m_safe; }
    /// One sentence, once it has finished.
    QString verdict() const { return m_verdict; }

signals:
    void progressed();
    void finished();

private:
    Change barring() const;
    void readRoutes();
    void moveNext();
    void awaitEmpty();
    int callsLeft() const;
    void finish(bool safe, const QString& verdict);

    Terminal& m_terminal;
    UnitId m_unit;
    std::vector<standard::BlockId> m_ports;
    std::vector<Move> m_moves;
    Timer m_lookAgain;
    int m_looks = 0;
    bool m_finished = false;
    bool m_safe = false;
    QString m_verdict;
};

} // namespace signalbox::network
