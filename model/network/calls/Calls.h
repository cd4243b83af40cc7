#pragma once

#include "model/network/Changes.h"
#include "model/network/calls/Call.h"

#include <QObject>

#include <map>
#include <set>

namespace signalbox::network {

class CallOperation;
class Unit;

struct Take {
    InputRef destination;
    BlockRef source;
    CallOptions options;
    /// In place of `source`, to make a call again whose source unit is not known.
    QByteArray sourceAddress;
    std::uint64_t gesture = 0; ///< From Changes::newGesture(); a salvo's takes share one.
    Origin origin = Origin::Person;

    /// The take that makes the same call again, now.
    static Take repeating(const Call& call);
};

/// How a take or a clear ended.
struct RouteOutcome {
    bool done = false;
    QString reason;          ///< In words, where it is not done.
    bool unanswered = false; ///< The destination said nothing.
    InputRef destination;
    std::optional<Take> take; ///< Unset for a clear.
    QByteArray callId;
    standard::CallState state =
        standard::CallState::Failed; ///< After a take: Active, or Pending for a booked one.
    /// What fed the input before, for undo: a call, an internal wire, or neither.
    std::optional<Take> previousCall;
    std::optional<standard::Pin> previousWire;
    std::uint64_t gesture = 0;
    Origin origin = Origin::Person;
};

/// What a source gives or a destination takes; 0 for what is not known, or does not matter.
struct SignalShape {
    int channels = 0;
    int sampleRate = 0;

    bool differsInChannels(SignalShape other) const
    {
        return channels > 0 && other.channels > 0 && channels != other.channels;
    }
    bool differsInRate(SignalShape other) const
    {
        return sampleRate > 0 && other.sampleRate > 0 && sampleRate != other.sampleRate;
    }
    bool differs(SignalShape other) const { return differsInChannels(other) || differsInRate(other); }
};

/// The calls of the whole network (Part 5-1), and the making and clearing of them.
class Calls : public QObject {
    Q_OBJECT

public:
    using Handler = std::function<void(const RouteOutcome&)>;

    explicit Calls(Terminal& terminal);
    ~Calls() override;

    /// Ordered by destination. It holds until control returns to the event loop.
    const std::vector<Call>& list() const;
    std::vector<Call> at(InputRef destination) const;
    /// The call on air there, or else the one that is trying hardest to be.
    std::optional<Call> current(InputRef destination) const;

    /// What a unit offers: the outputs and inputs of all but its network ports.
    /// Empty for a unit that has no calls.
    std::vector<BlockRef> sourcesOf(UnitId unit) const;
    std::vector<InputRef> destinationsOf(UnitId unit) const;

    /// Whether the call's privilege is above the present role's.
    bool isLocked(const Call& call) const;
    /// Why the take, or a clear, would be refused without being sent.
    Result<void> check(const Take& take) const;
    Result<void> checkClear(InputRef destination) const;
    SignalShape givenBy(BlockRef source) const;
    SignalShape takenBy(InputRef destination) const;
    /// A difference in channels or sample rate, in words; empty if none is known.
    QString mismatch(BlockRef source, InputRef destination) const;

    /// Makes before it breaks: if the new call fails, the old one stays and the new row is deleted.
    /// The handler runs later, just before ended(), unless `receiver` has gone.
    /// A salvo is several of these at once.
    void take(const Take& take, QObject* receiver = nullptr, Handler handler = {});
    /// Ends and deletes every call to that input, or only the one named. The source need not be there.
    void clear(InputRef destination, QObject* receiver = nullptr, Handler handler = {},
               Origin origin = Origin::Person, const QByteArray& onlyCall = {});
    /// The take that this terminal has under way there.
    std::optional<Take> underWay(InputRef destination) const;
    /// Whether it has a take or a clear under way there.
    bool isBusy(InputRef destination) const { return m_busy.contains(destination); }

signals:
    void changed();
    void ended(const signalbox::network::RouteOutcome& outcome);

private:
    RouteOutcome outcomeFor(InputRef destination) const;
    Result<void> checkDestination(InputRef destination) const;
    const std::vector<Call>& to(UnitId unit) const;
    void review(const Unit& unit);
    void invalidate();
    void announceLater();
    /// Whether the call has been wired by hand to another input too, which must keep it.
    bool feedsElsewhere(const Call& call) const;
    /// Null where it is not allowed; the refusal is then reported.
    CallOperation* begin(RouteOutcome outcome, const Result<void>& allowed, QObject* receiver,
                         Handler handler);

    Terminal& m_terminal;
    /// Most units have no calls, so most need not be looked at.
    std::set<UnitId> m_mayHaveCalls;
    mutable std::map<UnitId, std::vector<Call>> m_byUnit;
    mutable std::optional<std::vector<Call>> m_list;
    bool m_changePosted = false;
    std::map<InputRef, std::optional<Take>> m_busy;
};

} // namespace signalbox::network
