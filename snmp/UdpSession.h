#pragma once

#include "snmp/RequestQueue.h"

namespace signalbox::snmp {

/// A Session in SNMP version 1, 2c or 3. It builds Gets and walks from as many exchanges as the unit needs.
class UdpSession final : public Session {
public:
    UdpSession(Client& client, const Endpoint& unit, const SessionOptions& options);

    void get(std::vector<Oid> names, const RequestOptions& options, Handler handler) override;
    void walk(Oid root, const RequestOptions& options, Handler handler) override;
    void set(Bindings bindings, const RequestOptions& options, Handler handler) override;
    void cancel() override { m_queue.cancel(); }
    void setCredential(const Credential& credential) override { m_queue.setCredential(credential); }

    quint16 notificationPort() override { return m_queue.notificationPort(); }
    std::optional<Instant> lastHeard() const override { return m_queue.lastHeard(); }
    Duration roundTrip() const override { return m_queue.roundTrip(); }
    Disorder disorder() const override { return m_queue.disorder(); }

private:
    struct Getting;
    struct Walking;

    void continueGet(const std::shared_ptr<Getting>& getting);
    void continueWalk(const std::shared_ptr<Walking>& walking);
    void takeWalkStep(const std::shared_ptr<Walking>& walking, bool wasBulk, Reply step);
    void tryLargerBulk(const Walking& walking);
    void takeTrap(const Message& trap);

    RequestQueue m_queue;
    /// Forty fit one Ethernet frame for most objects. Only tooBig lowers this for good.
    int m_mostRepetitions = 40;
    int m_repetitions = m_mostRepetitions; ///< 0 is GetNext only.
    bool m_bulkHasWorked = false;
    /// Walk steps until a larger GetBulk is tried, and the wait after a trial that fails.
    int m_stepsToTrial = 0;
    int m_trialBackOff = 0;
};

} // namespace signalbox::snmp
