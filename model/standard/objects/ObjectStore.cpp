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

bool ObjectStore::set(const Assignment& assignment)
{
    const auto [position, added] = m_values.try_emplace(assignment.key, assignment.value);
    if (!added && position->second == assignment.value)
        return false;
    position->second = assignment.value;
    return true;
}

} // namespace signalbox::standard
