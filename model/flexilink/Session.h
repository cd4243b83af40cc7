#pragma once

#include "model/flexilink/ExchangeQueue.h"
#include "model/flexilink/wire/ReportCycle.h"

namespace signalbox::snmp {
class Walk;
}

namespace signalbox::flexilink {

/// The `trap` of a notification that carries a status report. Its bindings are objects as the unit now holds
/// them, with NoSuchInstance for those that have gone.
const snmp::Oid& statusReportOid();

/// A Session with one unit behind a Flexilink gateway.
/// A message holds one object, so a Set of several is not all or nothing: it stops at the first refusal.
/// Names are written with the non-volatile Set.
class Session final : public snmp::Session {
    Q_OBJECT

public:
    /// Without a `unit` it speaks to the gateway itself.
    Session(Clock& clock, std::shared_ptr<Link> link, std::optional<standard::Eui64> unit,
            const snmp::SessionOptions& options);

    /// Unset until a gateway has said who it is.
    std::optional<standard::Eui64> unit() const { return m_queue.unit(); }
    /// Keeps up a subscription to status reports from now on, on this call and later ones.
    void subscribe();

    void get(std::vector<snmp::Oid> names, const snmp::RequestOptions& options, Handler handler) override;
    void walk(snmp::Oid root, const snmp::RequestOptions& options, Handler handler) override;
    void set(snmp::Bindings bindings, const snmp::RequestOptions& options, Handler handler) override;
    void cancel() override { m_queue.cancel(); }
    void setCredential(const snmp::Credential& credential) override { m_queue.setCredential(credential); }

    /// Reports come on the call itself.
    quint16 notificationPort() override { return 0; }
    std::optional<Instant> lastHeard() const override { return m_queue.lastHeard(); }
    Duration roundTrip() const override { return m_queue.roundTrip(); }

private:
    /// A Get or a Set, of which `position` objects are done.
    struct Series {
        snmp::RequestOptions options;
        Handler handler;
        snmp::Reply reply;
        std::size_t position = 0;
    };

    void begin(Series series, void (Session::*step)(const std::shared_ptr<Series>&));
    void continueGet(const std::shared_ptr<Series>& series);
    void continueSet(const std::shared_ptr<Series>& series);
    void continueWalk(const std::shared_ptr<snmp::Walk>& walk, const snmp::RequestOptions& options,
                      const Handler& handler);
    void greet();
    void renewSubscription();
    void takeUnasked(const ManagementMessage& message);

    Duration m_timeout;
    bool m_subscribes = false;
    ReportCycle m_reports;
    Timer m_renewal;
    ExchangeQueue m_queue;
};

} // namespace signalbox::flexilink
