#include "snmp/Value.h"

namespace signalbox::snmp {
namespace {

template <typename T, typename Variant>
std::optional<T> held(const Variant& content)
{
    if (const T* value = std::get_if<T>(&content))
        return *value;
    return std::nullopt;
}

} // namespace

std::optional<std::int64_t> Value::number() const
{
    return held<std::int64_t>(m_content);
}

std::optional<QByteArray> Value::octets() const
{
    return held<QByteArray>(m_content);
}

std::optional<Oid> Value::oid() const
{
    return held<Oid>(m_content);
}

} // namespace signalbox::snmp
