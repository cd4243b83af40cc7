#pragma once

#include "model/network/calls/CallOperation.h"

#include <set>

namespace signalbox::network {

/// By Part 5-1, 6.2 and 6.3.
class StandardOperation final : public CallOperation {
    Q_OBJECT

public:
    StandardOperation(Terminal& terminal, RouteOutcome outcome, Calls::Handler done, QObject* parent);

    void take(std::vector<QByteArray> others) override;
    void clear(std::vector<QByteArray> calls) override;

private:
    using StateTest = bool (*)(standard::CallState);

    void askForRow();
    void askAgainIfNoRowWasMade(const std::set<snmp::Oid>& rowsBefore);
    void fillRow(const QByteArray& id);
    void concludeTake();
    void abandon(const QString& reason);
    void removeNext();
    void remove(const QByteArray& id, const Step& next);

    void write(standard::Assignments values, const std::function<void(const Outcome&)>& next);
    /// Tries again where a read-back shows that a lost request had no effect.
    void writeState(const QByteArray& id, standard::CallState state, const Step& next, int attempt = 0);
    /// Goes on when the state passes the test, when the row has gone, or when time is up.
    void await(const QByteArray& id, StateTest isSettled, const Step& next,
               std::optional<Instant> deadline = {});
    std::optional<standard::CallState> stateOf(const QByteArray& id) const;
    std::set<snmp::Oid> rows() const;
    void finish();

    std::vector<QByteArray> m_toRemove;
    QString m_lastRefusal;
    int m_rowRequests = 0;
    bool m_restarted = false;
};

} // namespace signalbox::network
