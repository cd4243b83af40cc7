#pragma once

#include "model/network/calls/CallOperation.h"
#include "snmp/Session.h"

#include <set>

namespace signalbox::network {

/// A take or a clear as Flexilink hardware needs it. The row that a take writes is temporary, so the outcome
/// is read from the output's row in the source list.
class HardwareOperation final : public CallOperation {
    Q_OBJECT

public:
    HardwareOperation(Terminal& terminal, RouteOutcome outcome, Calls::Handler done, QObject* parent);

    /// The unit replaces what the output had by itself.
    void take(std::vector<QByteArray> others) override;
    void clear(std::vector<QByteArray> calls) override;

private:
    void askForCallId();
    void fillRow(const QByteArray& id);
    void watchTake();
    /// Whether this call on air is the one that was asked for.
    bool isWanted(const Call& call) const;
    void abandon(const QString& reason);
    void watchClear(const std::vector<QByteArray>& calls);

    /// One Set each, in order. A refusal does not stop the rest; silence and a wrong password do.
    void write(standard::Assignments values, const Step& next);
    /// Reads the lists of the destination, and of a take's source.
    void look(const std::function<void(bool fresh)>& next);
    /// False when time is up.
    bool lookAgain(Step step);
    std::vector<Call> callsAtOutput() const;
    void finish();

    snmp::RequestOptions m_asRole;
    /// The flows that the output had before a take.
    std::set<QByteArray> m_before;
    QByteArray m_temporaryId;
    /// Of the first write that failed.
    std::optional<snmp::Reply> m_failure;
    Instant m_deadline;
};

} // namespace signalbox::network
