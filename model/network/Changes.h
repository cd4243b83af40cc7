#pragma once

#include "model/network/UnitId.h"
#include "model/standard/objects/ObjectKey.h"
#include "snmp/Result.h"
#include "snmp/Session.h"

#include <QObject>

#include <deque>

namespace signalbox::network {

class LateWrites;
class Terminal;

/// Why a write is made. Only a Person's goes on the undo stack by itself. Call is any write that the program
/// makes as part of something else.
enum class Origin { Person, Undo, Call, Preset };

struct Change {
    UnitId unit;
    /// Up to Changes::mostValuesInRequest go in one request, all or nothing; more go in several, in order.
    standard::Assignments values;
    /// Changes with the same number, if not 0, are one step to the person who made them.
    std::uint64_t gesture = 0;
    Origin origin = Origin::Person;
};

struct Outcome {
    enum class Kind {
        Confirmed,
        Refused,
        Unknown,    ///< The unit may or may not have acted.
        Superseded, ///< A newer change to the same objects took its place.
    };

    Kind kind = Kind::Refused;
    /// In words. A confirmed change has one only where the unit adopted another value.
    QString reason;
    Change change;
    standard::Assignments before;  ///< What the picture held when it was sent, as far as known.
    standard::Assignments adopted; ///< What the unit held afterwards, as far as it could be read.
    /// Where it was refused because the unit said nothing at all.
    bool unanswered = false;

    bool isConfirmed() const { return kind == Kind::Confirmed; }
};

/// The one way to write: checks, sends, reads back, and ends each change in exactly one outcome.
class Changes : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t mostValuesInRequest = 48;
    using Handler = std::function<void(const Outcome&)>;

    explicit Changes(Terminal& terminal);
    ~Changes() override;

    /// Why the change would be refused without being sent: role, range, layout or a lost unit.
    Result<void> check(const Change& change) const;
    /// Whether the present role may write that object at all.
    Result<void> checkRole(const standard::ObjectDef& def) const;

    /// Sends even if the picture already holds the value. The handler runs later, just before ended(), unless
    /// `receiver` has gone.
    void submit(Change change, QObject* receiver = nullptr, Handler handler = {});
    std::uint64_t newGesture() { return ++m_gestures; }

    /// The newest value on its way to that object.
    std::optional<snmp::Value> pending(UnitId unit, const standard::ObjectKey& key) const;

signals:
    void started(const signalbox::network::Change& change);
    void ended(const signalbox::network::Outcome& outcome);

private:
    struct Job;
    using Queue = std::deque<std::shared_ptr<Job>>;

    void supersede(Queue& queue, const Change& newer);
    void begin(const std::shared_ptr<Job>& job);
    void readBack(const std::shared_ptr<Job>& job, const snmp::Reply& written, int attempt = 1);
    void send(const std::shared_ptr<Job>& job);
    void judge(const std::shared_ptr<Job>& job, const snmp::Reply& written, const snmp::Reply& read);
    void finish(const std::shared_ptr<Job>& job, Outcome::Kind kind, const QString& reason);
    void reportLater(const std::shared_ptr<Job>& job, Outcome::Kind kind, const QString& reason);
    void report(const Job& job);
    void dropWaiting(UnitId unit);

    Terminal& m_terminal;
    std::map<UnitId, Queue> m_queues; ///< The front of each is with the unit.
    std::unique_ptr<LateWrites> m_lateWrites;
    std::uint64_t m_gestures = 0;
};

} // namespace signalbox::network
