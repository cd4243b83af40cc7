#pragma once

#include "model/standard/objects/ObjectKey.h"

#include <map>

namespace signalbox::standard {

/// The values of one unit's objects, ordered by table, column and index.
class ObjectStore {
public:
    using Values = std::map<ObjectKey, snmp::Value>;

    /// A run of (key, value) pairs.
    struct Range {
        Values::const_iterator first;
        Values::const_iterator last;

        auto begin() const { return first; }
        auto end() const { return last; }
        bool empty() const { return first == last; }
    };

    auto begin() const { return m_values.begin(); }
    auto end() const { return m_values.end(); }
    std::size_t size() const { return m_values.size(); }

    const snmp::Value* find(const ObjectKey& key) const;
    bool contains(const ObjectKey& key) const { return find(key) != nullptr; }

    template <typename T>
    std::optional<T> get(const Key<T>& key) const
    {
        const snmp::Value* value = find(key);
        return value ? fromValue<T>(*key.def->syntax, *value) : std::nullopt;
    }

    /// The rows of a column whose index begins with `prefix`.
    Range column(const ObjectDef& def, const snmp::Oid& prefix = {}) const;
    Range column(const ObjectDef& def, BlockId block) const { return column(def, snmp::Oid{block.value}); }
    /// The first object that follows a key, which need not be held.
    Values::const_iterator after(const ObjectKey& key) const { return m_values.upper_bound(key); }
    /// Every column of a table.
    Range table(const Table& table) const;

    /// These return whether anything changed.
    bool set(const Assignment& assignment) { return set(assignment.key, assignment.value); }
    /// A value that gives way to another is added to `replaced`.
    bool set(const ObjectKey& key, const snmp::Value& value, Assignments* replaced = nullptr);
    bool erase(const ObjectKey& key) { return m_values.erase(key) > 0; }

    friend bool operator==(const ObjectStore&, const ObjectStore&) = default;

private:
    Values m_values;
};

} // namespace signalbox::standard
