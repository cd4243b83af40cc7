#pragma once

#include "snmp/Clock.h"
#include "snmp/Credential.h"
#include "snmp/Message.h"

#include <QObject>

namespace signalbox::snmp {

struct SessionOptions {
    std::optional<Version> version; ///< Unset: version 2c, then version 1 if that gets no answer.
    Credential credential;
    Duration timeout = std::chrono::seconds(1);
    int retries = 2;
};

/// The order in which a unit's queue is served.
enum class Priority { Write, Read, Background };

struct RequestOptions {
    Priority priority = Priority::Read;
    std::optional<Credential> credential; ///< In place of the session's.
    bool repeatable = true;               ///< False: sent once, however long the silence.
};

/// How a request ended. Each request gets exactly one, and never before the call that made it returns.
struct Reply {
    enum class Outcome {
        Done,
        Refused,   ///< The unit answered with `error`.
        NoAnswer,  ///< It may or may not have acted.
        QueueFull, ///< Nothing was sent.
        Invalid,   ///< Nothing was sent: SNMP cannot carry the request, or there is no socket for it.
        Cancelled,
        Denied, ///< The credential is not accepted, for the reason in `denial`. The unit did not act.
    };

    Outcome outcome = Outcome::Done;
    ErrorStatus error = ErrorStatus::NoError;
    int errorIndex = 0; ///< Counts the request's bindings from 1; 0 for none.
    /// A Get has one for each name asked, with an exception for what is missing. A walk keeps what it read.
    Bindings bindings;
    /// The last object before each place where a walk skipped ahead: the unit failed,
    /// went back or did not end.
    std::vector<Oid> gaps;
    QString denial;
    QString caveat; ///< For a Set that is done: what a person should hear all the same.

    bool isDone() const { return outcome == Outcome::Done; }
    /// Why it is not done, as a translated sentence.
    QString reason() const;
};

struct Notification {
    std::uint32_t upTime = 0; ///< Hundredths of a second.
    Oid trap;
    Bindings bindings;
};

/// When a unit, or the network before it, last misbehaved.
struct Disorder {
    std::optional<Instant> lastStray; ///< A reply came twice, or after its request had been given up.
    std::optional<Instant> lastFlood; ///< Notifications came too fast, and some were dropped.
};

/// An asynchronous management conversation with one unit, on the thread that made it.
/// Destroying it drops the handlers that are still waiting; a handler must not destroy its own session.
class Session : public QObject {
    Q_OBJECT

public:
    using Handler = std::function<void(const Reply&)>;

    virtual void get(std::vector<Oid> names, const RequestOptions& options, Handler handler) = 0;
    /// Reads everything under `root`, without a Get.
    virtual void walk(Oid root, const RequestOptions& options, Handler handler) = 0;
    /// Writes in one request. Sets go out one at a time, in the order given.
    virtual void set(Bindings bindings, const RequestOptions& options, Handler handler) = 0;
    /// Ends every request at once, as Cancelled.
    virtual void cancel() = 0;
    /// Replaces the session's own credential, from the next request on.
    virtual void setCredential(const Credential& /*credential*/) {}

    /// The local UDP port at which this unit's notifications are taken; 0 if there is none.
    virtual quint16 notificationPort() = 0;
    /// When anything last came from the unit.
    virtual std::optional<Instant> lastHeard() const = 0;
    /// The smoothed time that the unit takes to answer.
    virtual Duration roundTrip() const = 0;
    virtual Disorder disorder() const { return {}; }

signals:
    void notified(const signalbox::snmp::Notification& notification);
};

} // namespace signalbox::snmp
