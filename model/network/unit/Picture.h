#pragma once

#include "model/standard/objects/ObjectStore.h"
#include "snmp/Session.h"

#include <QStringList>

#include <set>

namespace signalbox::network {

/// One unit's object values and their ages. Walks, polls, pages and read-backs all land here,
/// and they can arrive out of order, so each brings a stamp from when it was asked for:
/// an older answer never replaces a newer one.
class Picture {
public:
    struct Stamp {
        std::uint64_t order = 0;
        Instant time;
    };
    using Keys = std::vector<standard::ObjectKey>;

    explicit Picture(const Clock& clock) : m_clock(clock) {}

    const standard::ObjectStore& objects() const { return m_objects; }
    standard::Layout layout() const { return m_layout; }
    std::optional<Duration> ageOf(const standard::ObjectKey& key) const;
    /// The OID by which this unit knows the object; nothing under Part 5-1 while its layout is undecided.
    std::optional<snmp::Oid> oidOf(const standard::ObjectKey& key) const;

    Stamp stamp() { return {++m_order, m_clock.now()}; }

    /// Each returns the keys that changed, came or went. A binding without a value removes its object.
    Keys takeValues(const snmp::Bindings& bindings, Stamp stamp);
    /// Also removes what lay under `root` and was not seen, if the walk ended. What lay in one of its gaps is
    /// kept for a minute after it was last seen.
    Keys takeWalk(const snmp::Oid& root, const snmp::Reply& walk, Stamp stamp);
    /// Updates only objects that are already known:
    /// a page has fields for optional objects that a unit may lack.
    Keys takeReported(const standard::Assignments& values);
    /// The values that others have taken the place of since this was last called.
    standard::Assignments collectReplaced() { return std::exchange(m_replaced, {}); }
    /// For that long, takeReported() leaves these objects alone.
    void holdOffPages(const Keys& keys, Duration span);

    /// One sentence for each kind of oddity, however often it recurs.
    QStringList problems() const;
    /// Empty text withdraws the problem. Returns whether the list changed.
    bool setProblem(const QString& topic, const QString& text);

private:
    using Stamps = std::map<standard::ObjectKey, Stamp>;

    enum class Oddity { Type, Range, Index };

    void noteOddity(const standard::ObjectDef& column, const standard::ObjectKey& key, Oddity oddity);
    void forgetOddities(const standard::ObjectKey& key);
    void decideLayout(const snmp::Bindings& bindings, Keys& changed);
    Stamps& stamps();
    void take(const snmp::Binding& binding, Stamp stamp, Keys& changed);
    void store(const standard::ObjectKey& key, const snmp::Binding& binding, bool isNew, Keys& changed);
    /// Removes what the walk did not see, of the objects whose key begins like `first`.
    void sweep(const standard::ObjectKey& first, const snmp::Reply& walk, Stamp stamp, Keys& changed);
    std::optional<snmp::Value> readable(const standard::ObjectKey& key, const snmp::Binding& binding);

    const Clock& m_clock;
    standard::ObjectStore m_objects;
    standard::Assignments m_replaced;
    /// Kept for a removed object too, for a while, so that a slow answer cannot bring it back.
    Stamps m_stamps;
    /// Stands for every object's stamp until anything else arrives, which in a single crawl nothing does.
    std::optional<Stamp> m_onlyWalk;
    /// Only where the unit's differs from the usual one.
    std::map<standard::ObjectKey, snmp::Oid> m_unusualOids;
    standard::Layout m_layout = standard::Layout::None;
    std::uint64_t m_order = 0;
    QMap<QString, QString> m_problems;
    /// The objects at fault, by column.
    std::map<std::pair<const standard::ObjectDef*, Oddity>, std::set<standard::ObjectKey>> m_oddities;
    std::map<standard::ObjectKey, Instant> m_pagesHeldOff;
};

} // namespace signalbox::network
