#include "model/reference/unit/UnitObjects.h"

#include "model/standard/objects/Catalogue.h"

#include <algorithm>
#include <limits>

namespace signalbox::reference {

using snmp::Oid;
using snmp::Value;
using standard::Layout;

UnitObjects::UnitObjects(standard::ObjectStore values, Layout layout, Clock& clock)
    : m_values(std::move(values)), m_layout(layout), m_clock(clock)
{
}

bool UnitObjects::isSetting(const ObjectKey& key)
{
    if (!key.def)
        return key.index != snmp::sysUpTimeOid();
    const standard::Table* const table = key.def->table;
    const bool isReading = (key.def->is(standard::Volatile) && !key.def->write) ||
                           table == &obj::aLockedTable || key.is(obj::aes3ValidityError) ||
                           key.is(obj::alaCounter) || key.is(obj::udCause) || key.is(obj::udNetBlockId) ||
                           key.is(obj::unitFirmwareVersion);
    // A port's format is all that says how many channels it has.
    return key.is(obj::aPortFormat) ||
           (!isReading && table != &obj::unitCallSourceList && !standard::isPrivate(key));
}

void UnitObjects::set(const Assignment& assignment)
{
    if (m_values.set(assignment) && isSetting(assignment.key))
        ++m_revision;
}

QString UnitObjects::shortened(QString text)
{
    constexpr qsizetype mostOctets = 255;
    text.truncate(mostOctets + 1);
    while (text.toUtf8().size() > mostOctets)
        text = text.chopped(text.at(text.size() - 2).isLowSurrogate() ? 3 : 2) + u'…';
    return text;
}

void UnitObjects::erase(const ObjectKey& key)
{
    m_counting.erase(key);
    if (m_values.erase(key) && isSetting(key))
        ++m_revision;
}

void UnitObjects::eraseRows(const standard::Table& table, const Oid& prefix)
{
    std::vector<ObjectKey> keys;
    for (const standard::ObjectDef* def : standard::catalogue()) {
        if (def->table != &table)
            continue;
        for (const auto& [key, value] : m_values.column(*def, prefix))
            keys.push_back(key);
    }
    for (const ObjectKey& key : keys)
        erase(key);
}

void UnitObjects::countFrom(const ObjectKey& key, std::optional<Instant> since)
{
    m_values.set({key, Value(0)});
    if (since)
        m_counting[key] = *since;
    else
        m_counting.erase(key);
}

std::uint32_t UnitObjects::numberOf(const Oid& format)
{
    const Value wanted(format);
    for (const auto& [key, value] : m_values.column(obj::afmFormat)) {
        if (value == wanted)
            return key.index[0];
    }
    int number = 1;
    while (contains(obj::afmFormat(number)))
        ++number;
    set(obj::afmFormat(number), format);
    return static_cast<std::uint32_t>(number);
}

ObjectKey UnitObjects::keyAt(const Oid& name) const
{
    const standard::Column* column = standard::findColumn(name, m_layout);
    return column ? ObjectKey{column->def, name.mid(column->oid.size())} : ObjectKey{nullptr, name};
}

Value UnitObjects::present(const ObjectKey& key, const Value& stored) const
{
    if (key.def && !key.def->is(standard::Volatile))
        return stored;
    const auto counting = m_counting.find(key);
    if (counting == m_counting.end())
        return stored;
    const std::int64_t milliseconds = (m_clock.now() - counting->second).count();
    if (key.index == snmp::sysUpTimeOid())
        return Value(milliseconds / 10 % (std::int64_t{1} << 32), Value::Type::TimeTicks);
    return Value(std::min<std::int64_t>(milliseconds / 1000, std::numeric_limits<std::int32_t>::max()));
}

Value UnitObjects::read(const Oid& name) const
{
    const ObjectKey key = keyAt(name);
    for (const ObjectKey& candidate : {key, ObjectKey{nullptr, name}}) {
        if (const Value* stored = m_values.find(candidate))
            return present(candidate, *stored);
    }
    const bool known = key.def && !key.def->is(standard::WriteOnly);
    return Value(known ? Value::Type::NoSuchInstance : Value::Type::NoSuchObject);
}

snmp::Bindings UnitObjects::following(const Oid& name, std::size_t count) const
{
    // The catalogue ranks its objects as a walk meets them, so the store is in walking order too.
    const auto columns = standard::columnsOf(m_layout);
    auto known = m_values.end();
    if (const ObjectKey key = keyAt(name); key.def)
        known = m_values.after(key);
    else if (const auto column = std::ranges::upper_bound(columns, name, {}, &standard::Column::oid);
             column != columns.end())
        known = m_values.after({column->def, {}});

    // Objects outside the catalogue are kept after all the others, and may belong anywhere among them.
    auto other = m_values.after({nullptr, name});
    snmp::Bindings found;
    found.reserve(count);
    while (found.size() < count) {
        auto oid = known != m_values.end() && known->first.def ? standard::oidOf(known->first, m_layout)
                                                               : std::nullopt;
        const bool otherIsFirst = other != m_values.end() && (!oid || other->first.index < *oid);
        if (!oid && !otherIsFirst)
            break;
        const auto& [key, value] = *(otherIsFirst ? other++ : known++);
        found.push_back({otherIsFirst ? Oid(key.index) : std::move(*oid), present(key, value)});
    }
    return found;
}

} // namespace signalbox::reference
