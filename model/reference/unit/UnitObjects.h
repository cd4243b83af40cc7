#pragma once

#include "model/reference/Vocabulary.h"
#include "model/standard/objects/ObjectStore.h"
#include "snmp/Clock.h"

#include <map>
#include <type_traits>

namespace signalbox::reference {

/// The values that a unit serves. They are its state: blocks and calls keep no copies of them.
class UnitObjects {
public:
    UnitObjects(standard::ObjectStore values, standard::Layout layout, Clock& clock);

    const standard::ObjectStore& values() const { return m_values; }
    bool contains(const ObjectKey& key) const { return m_values.contains(key); }

    /// For an object that the unit has given a value.
    template <typename T>
    T get(const standard::Key<T>& key) const
    {
        return m_values.get(key).value_or(T{});
    }
    template <typename T>
    void set(const standard::Key<T>& key, const std::type_identity_t<T>& value)
    {
        set(key.to(value));
    }
    /// Sets an object that has no value yet.
    template <typename T>
    void setDefault(const standard::Key<T>& key, const std::type_identity_t<T>& value)
    {
        if (!contains(key))
            set(key, value);
    }
    void set(const Assignment& assignment);
    void setText(const standard::Key<QString>& key, const QString& text) { set(key, shortened(text)); }
    /// To the 255 octets that an object can hold.
    static QString shortened(QString text);

    void erase(const ObjectKey& key);
    /// Every row of the table whose index begins with `prefix`.
    void eraseRows(const standard::Table& table, const snmp::Oid& prefix);

    /// Whether it is worth keeping through a restart, which what the unit measures is not.
    static bool isSetting(const ObjectKey& key);
    /// Rises whenever a setting changes.
    std::uint64_t revision() const { return m_revision; }

    /// Makes an object read as the time since then, or as 0 given nothing.
    void countFrom(const ObjectKey& key, std::optional<Instant> since);
    /// The format's number in the format map (Part 2, 6.3), to which it is added if need be.
    std::uint32_t numberOf(const snmp::Oid& format);

    /// The key that has exactly this OID; one without a `def` if the catalogue has none.
    ObjectKey keyAt(const snmp::Oid& name) const;
    /// What a Get returns.
    snmp::Value read(const snmp::Oid& name) const;
    /// What a walk from there meets, up to `count` objects.
    snmp::Bindings following(const snmp::Oid& name, std::size_t count) const;

private:
    snmp::Value present(const ObjectKey& key, const snmp::Value& stored) const;

    standard::ObjectStore m_values;
    standard::Layout m_layout;
    Clock& m_clock;
    std::map<ObjectKey, Instant> m_counting;
    std::uint64_t m_revision = 0;
};

} // namespace signalbox::reference
