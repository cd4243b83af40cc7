#pragma once

#include "model/network/calls/Calls.h"

namespace signalbox::network {

class Unit;

/// One take or clear at a destination unit. It deletes itself when it has ended.
class CallOperation : public QObject {
    Q_OBJECT

public:
    /// `others` are the calls that the input had; they go once the new one is active.
    virtual void take(std::vector<QByteArray> others) = 0;
    virtual void clear(std::vector<QByteArray> calls) = 0;

protected:
    using Step = std::function<void()>;

    CallOperation(Terminal& terminal, RouteOutcome outcome, Calls::Handler done, QObject* parent);

    /// What names the take's source in udSourceAddress.
    QByteArray sourceAddress() const;
    /// Waits for two round trips, and at least `shortest`, so that a slow unit is asked less.
    void lookAgainAfter(Duration shortest, Step step);
    /// Hands the outcome over. Nothing may follow it.
    void report();

    Terminal& m_terminal;
    Unit& m_unit;
    RouteOutcome m_outcome;

private:
    Calls::Handler m_done;
    Step m_nextLook;
    Timer m_look;
};

} // namespace signalbox::network
