#pragma once

#include "model/network/alarms/AlarmList.h"
#include "model/network/calls/Calls.h"
#include "model/site/journal/JournalEntry.h"
#include "model/standard/objects/ObjectStore.h"

#include <map>
#include <set>

namespace signalbox::network {
class Unit;
}

namespace signalbox::site {

class Journal;

/// Puts into the journal each alarm, each change that is made here, and each change that is seen and was not.
class JournalRecorder final : public QObject {
    Q_OBJECT

public:
    /// All three outlive it.
    JournalRecorder(network::Terminal& terminal, network::AlarmList& alarms, Journal& journal);
    ~JournalRecorder() override;

private:
    using Subject = std::pair<network::UnitId, standard::ObjectKey>;
    /// The steps of a drag or a fade make one entry, which waits here for the next step.
    struct Move {
        JournalEntry entry;
        std::uint64_t gesture = 0;
        Instant last;
    };

    void watch(network::UnitId id);
    void recordAlarm(const network::Alarm& alarm, network::AlarmList::Event event);
    void recordOutcome(const network::Outcome& outcome);
    void recordRoute(const network::RouteOutcome& outcome);
    void recordObjects(const network::Unit& unit, const standard::Assignments& replaced);
    void recordCalls();
    void hold(const Subject& subject, JournalEntry entry, std::uint64_t gesture);
    void release(Instant untouchedSince);

    JournalEntry entryAt(JournalEntry::Kind kind, const network::AlarmKey& place) const;
    JournalEntry entryFor(JournalEntry::Kind kind, const Subject& subject, const snmp::Value* before,
                          const snmp::Value* after) const;
    QString roleName() const;
    QString sourceName(network::BlockRef source, const QString& otherwise) const;

    network::Terminal& m_terminal;
    Journal& m_journal;
    std::map<Subject, QString> m_askedBy;
    std::map<Subject, Move> m_moves;
    struct Feed {
        QByteArray address;
        QString name;
    };
    std::map<network::InputRef, Feed> m_feeds;
    /// Units up to this id have had their calls noted.
    network::UnitId m_lastFed;
    std::set<network::InputRef> m_routedHere;
    Timer m_release;
    Timer m_callReview;
};

} // namespace signalbox::site
