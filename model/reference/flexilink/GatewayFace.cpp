#include "model/reference/flexilink/GatewayFace.h"

#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"

namespace signalbox::reference {

QByteArray GatewayFace::communityOf(Privilege privilege) const
{
    return m_unit.surroundings().options.communities.at(static_cast<std::size_t>(privilege) - 1);
}

bool GatewayFace::isReported(const snmp::Oid& name) const
{
    const standard::ObjectDef* def = m_unit.objects().keyAt(name).def;
    const bool countsTime = def && def->is(standard::Volatile) && def->measure == standard::Measure::Seconds;
    return !countsTime && name.startsWith(standard::standardRoot());
}

bool GatewayFace::accepts(const QByteArray& community) const
{
    return m_unit.agent().accepts(community);
}

snmp::Value GatewayFace::shown(const snmp::Oid& name, const snmp::Value& value) const
{
    const ObjectKey key = m_unit.objects().keyAt(name);
    if (!key.is(obj::nPortPartnerAddr) || value.octets().value_or(QByteArray()).isEmpty())
        return value;
    const Greeting* partner = m_unit.networkPorts().at(*key.block()).partner();
    return snmp::Value(standard::Address{{partner->identifier}}.encode());
}

snmp::Value GatewayFace::get(const snmp::Oid& name, const snmp::Requester& requester)
{
    return shown(name, m_unit.agent().get(name, requester));
}

std::optional<snmp::Binding> GatewayFace::next(const snmp::Oid& name, const snmp::Requester& requester)
{
    auto found = m_unit.agent().next(name, requester);
    if (found)
        found->value = shown(found->oid, found->value);
    return found;
}

std::optional<snmp::SetRefusal> GatewayFace::check(const snmp::Bindings& bindings,
                                                   const snmp::Requester& requester)
{
    // That leaves out subscriptions to status pages, which would go out as SNMP traps.
    if (!m_unit.objects().keyAt(bindings.front().oid).def)
        return snmp::SetRefusal{ErrorStatus::NotWritable};
    return m_unit.agent().check(bindings, requester);
}

void GatewayFace::apply(const snmp::Bindings& bindings, const snmp::Requester& requester)
{
    m_unit.agent().apply(bindings, requester);
}

} // namespace signalbox::reference
