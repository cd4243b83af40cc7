#pragma once

#include "model/flexilink/ManagementCall.h"
#include "snmp/Session.h"

#include <QCoreApplication>

#include <array>
#include <deque>
#include <list>

namespace signalbox::flexilink {

/// How one request ended.
struct Answer {
    snmp::Reply::Outcome outcome = snmp::Reply::Outcome::Done;
    /// The next three are for Done, which any response is.
    Status status = Status::Success;
    snmp::Bindings bindings;
    standard::Privilege privilege = standard::Privilege::Listener; ///< That the unit took it with.
    QString denial;
};

/// One unit's single exchanges: orders them, bounds them and repeats them, and keeps open a call of the
/// privilege that they need.
class ExchangeQueue {
    Q_DECLARE_TR_FUNCTIONS(ExchangeQueue)

public:
    static constexpr std::size_t mostWaiting = 512; ///< For each priority.
    static constexpr std::size_t mostOutstanding = 4;

    using Handler = std::function<void(const Answer&)>;
    struct Events {
        /// A call has opened, and nothing has been sent on it yet.
        std::function<void()> opened;
        /// A status report, or a request from the unit.
        std::function<void(const ManagementMessage&)> unasked;
    };

    ExchangeQueue(Clock& clock, std::shared_ptr<Link> link, std::optional<standard::Eui64> unit,
                  snmp::SessionOptions options, Events events);

    /// Only a Set, or a request with a credential of its own, is hashed.
    void submit(ManagementMessage request, const snmp::RequestOptions& options, Handler handler);
    /// Sends at once if the call is open, and waits for no answer. A request is given a serial.
    void post(ManagementMessage message);
    void cancel();
    void setCredential(const snmp::Credential& credential) { m_options.credential = credential; }

    std::optional<standard::Eui64> unit() const { return m_call.unit(); }
    std::optional<Instant> lastHeard() const { return m_lastHeard; }
    Duration roundTrip() const { return m_roundTrip; }

private:
    struct Exchange {
        ManagementMessage request;
        snmp::RequestOptions options;
        Handler handler;
        QByteArray password;
        /// Those that the password may be for, the likeliest first. Empty for a plain request.
        std::deque<standard::Privilege> privileges;
        int attempts = 0;
        int timesBusy = 0;
        Instant firstSent;
        std::unique_ptr<Timer> timeout;

        bool isWrite() const;
    };
    using Outstanding = std::list<Exchange>::iterator;

    void sendWaiting();
    bool needsAnotherCall(const Exchange& exchange) const;
    void transmit(Outstanding exchange);
    void timedOut(Outstanding exchange);
    void receive(const ManagementMessage& message);
    void callEnded(ManagementCall::Ending ending);
    /// Puts back what was under way on a call that has gone, or ends it where it cannot be sent again.
    void recallOutstanding(bool hungUp);
    std::uint8_t newSerial();
    void endLater(Handler handler, Answer answer);

    Clock& m_clock;
    snmp::SessionOptions m_options;
    Events m_events;
    std::array<std::deque<Exchange>, 3> m_waiting;
    std::list<Exchange> m_outstanding;
    std::uint8_t m_lastSerial = 0;
    /// The last password that the unit took, with its privilege.
    std::optional<std::pair<QByteArray, standard::Privilege>> m_proven;
    bool m_provenOnThisCall = false;
    std::optional<Instant> m_lastHeard;
    Duration m_roundTrip{0};
    ManagementCall m_call;
    QObject m_lifetime;
};

} // namespace signalbox::flexilink
