#include "model/reference/flexilink/HardwareFace.h"

#include "model/flexilink/HardwareObjects.h"
#include "model/reference/Unit.h"

namespace signalbox::reference {

using snmp::Value;

namespace {

bool isImportance(const ObjectKey& key)
{
    return !key.def && key.index.startsWith(flexilink::audioPortImportance);
}

bool isMakersSetting(const ObjectKey& key)
{
    return isImportance(key) || (!key.def && key.index.startsWith(flexilink::videoPortName));
}

bool isStorable(const ObjectKey& key)
{
    return isMakersSetting(key) || key.is(obj::unitName) || key.is(obj::unitLocation) ||
           key.is(obj::aPortName) || key.is(obj::nPortName);
}

bool isInCallLists(const ObjectKey& key)
{
    return key.def &&
           (key.def->table == &obj::unitCallSourceList || key.def->table == &obj::unitCallDestList);
}

Refusal checkMakersSetting(const Assignment& write, Privilege privilege)
{
    if (privilege < Privilege::Supervisor)
        return ErrorStatus::NoAccess;
    const auto number = write.value.number();
    const bool fits = isImportance(write.key)
                          ? number >= 1 && number <= 255
                          : write.value.type() == Value::Type::Octets &&
                                write.value.octets()->size() <= standard::syntax::text.maximum;
    return fits ? std::nullopt : Refusal(ErrorStatus::WrongValue);
}

} // namespace

HardwareFace::HardwareFace(Unit& unit) : GatewayFace(unit), m_lists(unit)
{
    for (const auto& [key, value] : unit.objects().values()) {
        if (isStorable(key))
            m_factory.emplace(key, value);
    }
    m_flash = m_factory;
}

bool HardwareFace::isShown(const ObjectKey& key) const
{
    if (!key.def)
        return key.index.startsWith(standard::standardRoot());
    const standard::Table* table = key.def->table;
    if (key.is(obj::connTxBlockId))
        return unit().block(*key.block()) != nullptr;
    return table == &obj::unitInformation || table == &obj::aPortTable || table == &obj::aLockedTable ||
           (table == &obj::netPortTable && !key.is(obj::nPortBarred));
}

void HardwareFace::refresh()
{
    m_view.clear();
    const snmp::Requester listener{{}, communityOf(Privilege::Listener)};
    for (const auto& [key, value] : unit().objects().values()) {
        if (const auto oid = isShown(key) ? standard::oidOf(key, unit().layout()) : std::nullopt)
            m_view.emplace(*oid, GatewayFace::get(*oid, listener));
    }
    for (const auto& [key, value] : m_lists.rows())
        m_view[*standard::oidOf(key, unit().layout())] = value;
}

void HardwareFace::powerOff()
{
    for (const auto& [key, value] : m_flash) {
        if (unit().objects().contains(key))
            unit().objects().set({key, value});
    }
    m_lists.followImportance();
}

bool HardwareFace::isReported(const snmp::Oid& name) const
{
    const standard::ObjectDef* def = unit().objects().keyAt(name).def;
    return GatewayFace::isReported(name) && !(def && def->table == &obj::unitInformation);
}

bool HardwareFace::setStored(const snmp::Oid& name, bool stored)
{
    const ObjectKey key = unit().objects().keyAt(name);
    if (!m_factory.contains(key) || !m_view.contains(name))
        return false;
    m_flash[key] = stored ? m_view.at(name) : m_factory.at(key);
    return true;
}

Privilege HardwareFace::privilegeOf(const snmp::Requester& requester) const
{
    for (const Privilege each : {Privilege::Operator, Privilege::Supervisor, Privilege::Maintenance}) {
        if (communityOf(each) == requester.community)
            return each;
    }
    return Privilege::Listener;
}

Value HardwareFace::get(const snmp::Oid& name, const snmp::Requester& requester)
{
    if (unit().objects().keyAt(name) == obj::unitNextCallId() &&
        privilegeOf(requester) >= Privilege::Operator)
        return Value(m_lists.handOutCallId());
    const auto found = m_view.find(name);
    return found == m_view.end() ? Value(Value::Type::NoSuchObject) : found->second;
}

std::optional<snmp::Binding> HardwareFace::next(const snmp::Oid& name, const snmp::Requester& /*requester*/)
{
    const auto found = m_view.upper_bound(name);
    return found == m_view.end() ? std::nullopt : std::optional(snmp::Binding{found->first, found->second});
}

std::optional<snmp::SetRefusal> HardwareFace::check(const snmp::Bindings& bindings,
                                                    const snmp::Requester& requester)
{
    const Assignment write{unit().objects().keyAt(bindings.front().oid), bindings.front().value};
    Refusal refusal;
    if (isInCallLists(write.key))
        refusal = m_lists.check(write, privilegeOf(requester));
    else if (!m_view.contains(bindings.front().oid))
        refusal = ErrorStatus::NoCreation;
    else if (isMakersSetting(write.key))
        refusal = checkMakersSetting(write, privilegeOf(requester));
    else if (write.key.is(obj::connTxBlockId))
        refusal = ErrorStatus::NotWritable;
    else
        return GatewayFace::check(bindings, requester);
    return refusal ? std::optional(snmp::SetRefusal{*refusal}) : std::nullopt;
}

void HardwareFace::apply(const snmp::Bindings& bindings, const snmp::Requester& requester)
{
    const Assignment write{unit().objects().keyAt(bindings.front().oid), bindings.front().value};
    if (isInCallLists(write.key)) {
        m_lists.apply(write);
    } else if (isMakersSetting(write.key)) {
        unit().objects().set(write);
        m_lists.followImportance();
    } else {
        GatewayFace::apply(bindings, requester);
    }
    refresh();
}

} // namespace signalbox::reference
