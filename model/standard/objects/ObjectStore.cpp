#include "model/standard/objects/ObjectStore.h"

#include <limits>

namespace signalbox::standard {

const snmp::Value* ObjectStore::find(const ObjectKey& key) const
{
    const auto found = m_values.find(key);
    return found == m_values.end() ? nullptr : &found->second;
}

ObjectStore::Range ObjectStore::column(const ObjectDef& def, const snmp::Oid& prefix) const
{
    constexpr auto lastArc = std::numeric_limits<snmp::Oid::Arc>::max();
    return {m_values.lower_bound({&def, prefix}), m_values.upper_bound({&def, prefix + lastArc})};
}

ObjectStore::Range ObjectStore::table(const Table& table) const
{
    const ObjectDef before{.table = &table, .column = 0};
    const ObjectDef after{.table = &table, .column = 99};
    return {m_values.lower_bound({&before, {}}), m_values.lower_bound({&after, {}})};
}

bool ObjectStore::set(const ObjectKey& key, const snmp::Value& value, Assignments* replaced)
{
    const std::size_t before = m_values.size();
    // A walk brings its objects in order, so with this hint a first walk needs no search.
    snmp::Value& held = m_values.try_emplace(m_values.end(), key, value)->second;
    if (m_values.size() > before)
        return true;
    if (held == value)
        return false;
    if (replaced)
        replaced->push_back({key, std::move(held)});
    held = value;
    return true;
}

} // namespace signalbox::standard
