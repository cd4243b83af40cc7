#pragma once

#include "model/standard/objects/ObjectStore.h"
#include "snmp/Clock.h"

#include <QStringList>

namespace signalbox::network {

/// One unit's object values and their ages. Walks, polls, pages and read-backs all land here, and they can
/// arrive out of order, so each brings a stamp from when it was asked for: an older answer never replaces a
/// newer one.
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
    /// Also removes what lay under `root` and was not seen, if the walk was whole.
    Keys takeWalk(const snmp::Oid& root, const snmp::Bindings& bindings, bool whole, Stamp stamp);
    /// Updates only objects that are already known: a page has fields for optional objects that a unit may
    /// lack.
    Keys takeReported(const standard::Assignments& values);

    /// One sentence for each kind of oddity, however often it recurs.
    QStringList problems() const { return m_problems.values(); }
    /// Empty text withdraws the problem. Returns whether the list changed.
    bool setProblem(const QString& topic, const QString& text);

private:
    struct Origin {
        Stamp stamp;
        snmp::Oid oid; ///< Only where the unit's differs from the usual one.
    };
    using Origins = std::map<standard::ObjectKey, Origin>;

    void decideLayout(const snmp::Bindings& bindings, Keys& changed);
    void take(const snmp::Binding& binding, Stamp stamp, Keys& changed);
    std::optional<snmp::Value> readable(const standard::ObjectKey& key, const snmp::Binding& binding);

    const Clock& m_clock;
    standard::ObjectStore m_objects;
    /// Kept for a removed object too, for a while, so that a slow answer cannot bring it back.
    Origins m_origins;
    standard::Layout m_layout = standard::Layout::None;
    std::uint64_t m_order = 0;
    QMap<QString, QString> m_problems;
};

} // namespace signalbox::network
