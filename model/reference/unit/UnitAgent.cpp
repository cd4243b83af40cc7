#include "model/reference/unit/UnitAgent.h"

#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/standard/objects/Validation.h"

#include <algorithm>
#include <set>

namespace signalbox::reference {

using standard::status::Subscription;

namespace {

bool isIn(const ObjectKey& key, const standard::Table& table)
{
    return key.def && key.def->table == &table;
}

Pin inputOf(const ObjectKey& connector)
{
    return {{connector.index[0]}, static_cast<int>(connector.index[1])};
}

} // namespace

std::optional<Privilege> UnitAgent::privilegeOf(const snmp::Requester& requester) const
{
    for (const auto& [user, privilege] : m_unit.surroundings().options.users) {
        if (user.name == requester.user)
            return privilege;
    }
    const QByteArray& community = requester.community;
    const auto& communities = m_unit.surroundings().options.communities;
    const auto found = std::ranges::find(communities, community);
    if (community.isEmpty() || found == communities.end())
        return std::nullopt;
    return static_cast<Privilege>(found - communities.begin() + 1);
}

bool UnitAgent::accepts(const QByteArray& community) const
{
    return m_unit.isRunning() && privilegeOf({.community = community});
}

std::optional<snmp::Engine> UnitAgent::engine() const
{
    if (!m_unit.isRunning())
        return std::nullopt;
    // RFC 3411: the enterprise under which our arc lies, and then octets of our own choosing.
    const QByteArray id = QByteArray::fromHex("80001f8805") + m_unit.identifier().toOctets();
    const auto upTime = m_unit.objects().read(*standard::oidOf(obj::unitUpTime(), m_unit.layout())).number();
    return snmp::Engine{id, m_unit.engineBoots(), static_cast<std::int32_t>(upTime.value_or(0))};
}

snmp::Value UnitAgent::get(const snmp::Oid& name, const snmp::Requester& requester)
{
    if (const auto subscription = Subscription::fromOid(name))
        return snmp::Value(m_unit.publisher().rateOf(*subscription, requester));
    if (m_unit.objects().keyAt(name) == obj::unitNextCallId()) {
        if (!m_unit.objects().contains(obj::unitNextCallId()))
            return snmp::Value(snmp::Value::Type::NoSuchObject);
        const auto id = m_unit.destinations().create(*privilegeOf(requester));
        return id ? snmp::Value(*id) : snmp::Value(snmp::Value::Type::NoSuchInstance);
    }
    return m_unit.objects().read(name);
}

std::optional<snmp::Binding> UnitAgent::next(const snmp::Oid& name, const snmp::Requester& /*requester*/)
{
    snmp::Bindings found = m_unit.objects().following(name, 1);
    return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
}

snmp::Bindings UnitAgent::following(const snmp::Oid& name, std::size_t count,
                                    const snmp::Requester& /*requester*/)
{
    return m_unit.objects().following(name, count);
}

Assignments UnitAgent::assignmentsIn(const snmp::Bindings& bindings) const
{
    Assignments request;
    for (const snmp::Binding& binding : bindings)
        request.push_back({m_unit.objects().keyAt(binding.oid), binding.value});
    return request;
}

std::optional<snmp::SetRefusal> UnitAgent::check(const snmp::Bindings& bindings,
                                                 const snmp::Requester& requester)
{
    const Privilege privilege = *privilegeOf(requester);
    const Assignments request = assignmentsIn(bindings);
    std::size_t newSubscriptions = 0;
    for (std::size_t index = 0; index < request.size(); ++index) {
        const auto subscription = Subscription::fromOid(bindings[index].oid);
        const Refusal refusal = subscription ? m_unit.publisher().check(*subscription, bindings[index].value,
                                                                        requester, newSubscriptions)
                                             : checkObject(request[index], request, privilege);
        if (refusal)
            return snmp::SetRefusal{*refusal, index};
    }
    // Wires are judged as the whole request leaves them, so two blocks can change places in one step.
    const Wires asked = wiresAskedFor(request);
    for (std::size_t index = 0; index < request.size(); ++index) {
        if (!isIn(request[index].key, obj::connectorTable))
            continue;
        if (const Refusal refusal = checkWire(inputOf(request[index].key), asked, privilege))
            return snmp::SetRefusal{*refusal, index};
    }
    return std::nullopt;
}

Refusal UnitAgent::checkObject(const Assignment& write, const Assignments& request, Privilege privilege) const
{
    const ObjectKey& key = write.key;
    if (!key.def)
        return ErrorStatus::NotWritable;
    if (const auto objection = standard::checkPrivilege(*key.def, privilege))
        return objection->status;
    if (const auto objection = standard::checkValue(*key.def, write.value))
        return objection->status;

    // Files hold text as UTF-8, in which Latin-1 may be too long to be read again.
    if (key.def->syntax->form == standard::Form::Text &&
        standard::decodeText(*write.value.octets()).toUtf8().size() > key.def->syntax->maximum)
        return ErrorStatus::WrongLength;

    const Block* const block = m_unit.block(key.block().value_or(BlockId()));
    const bool ofBlock =
        block && block->kind() == key.def->table->blockKind && block->kind() != BlockKind::Unknown;
    if (key.def->is(standard::WriteOnly) ? !ofBlock || key.index.size() != 1
                                         : !m_unit.objects().contains(key))
        return ErrorStatus::NoCreation;
    if (ofBlock)
        return block->check(write, request);
    if (isIn(key, obj::netPortTable))
        return NetworkPorts::check(write);
    if (isIn(key, obj::unitCallDestList) && m_unit.destinations().owns(key))
        return m_unit.destinations().check(write, request, privilege);
    if (isIn(key, obj::unitCallDestList) || isIn(key, obj::unitCallSourceList))
        return m_unit.router().check(write, privilege);
    // What a network port sends and receives follows its calls.
    if (isIn(key, obj::connectorTable) || isIn(key, obj::modeTable)) {
        if (!block || (m_unit.isFixed() && isIn(key, obj::connectorTable)))
            return ErrorStatus::NotWritable;
    }
    return std::nullopt;
}

Wires UnitAgent::wiresAskedFor(const Assignments& request) const
{
    Wires asked;
    for (const auto& [key, value] : request) {
        if (key.is(obj::connTxBlockId)) {
            const BlockId block{static_cast<std::uint32_t>(*value.number())};
            const Pin held = sourceOf(m_unit.objects(), inputOf(key));
            asked[inputOf(key)] = block.isNull() ? noPin : block == held.block ? held : Pin{block, 1};
        }
    }
    for (const auto& [key, value] : request) {
        if (!key.is(obj::connTxBlockOutput))
            continue;
        const auto [wire, alone] = asked.try_emplace(inputOf(key), sourceOf(m_unit.objects(), inputOf(key)));
        if (alone || wire->second != noPin)
            wire->second.number = static_cast<int>(*value.number());
    }
    return asked;
}

Refusal UnitAgent::checkWire(Pin input, const Wires& asked, Privilege privilege) const
{
    const Pin output = asked.at(input);
    if (m_unit.destinations().privilegeOfCallAt(sourceOf(m_unit.objects(), input)) > privilege)
        return ErrorStatus::NoAccess; // Part 5-1, 0.4.2
    if (output == noPin)
        return std::nullopt;
    const auto stream = m_unit.streamAt(output);
    Wires wires = asked;
    wires.merge(wiresIn(m_unit.objects().values()));
    if (!stream || stream->shape.channels != m_unit.block(input.block)->pins().inputChannels ||
        !signalOrder(m_unit.blockIds(), wires))
        return ErrorStatus::InconsistentValue;
    return std::nullopt;
}

void UnitAgent::apply(const snmp::Bindings& bindings, const snmp::Requester& requester)
{
    const Assignments request = assignmentsIn(bindings);
    // Where a request names an object twice, the last value counts.
    std::map<ObjectKey, snmp::Value> writes;
    for (const auto& [key, value] : request) {
        if (key.def)
            writes[key] = value;
        else
            m_unit.publisher().subscribe(*Subscription::fromOid(key.index), static_cast<int>(*value.number()),
                                         requester);
    }
    if (writes.empty())
        return;

    const Wires wires = wiresAskedFor(request);
    for (const auto& [input, output] : wires) {
        connect(m_unit.objects(), input, output);
        if (m_unit.block(output.block))
            m_unit.destinations().giveWayToWire(input, *privilegeOf(requester));
    }
    if (!wires.empty())
        m_unit.destinations().followWires();

    std::map<BlockId, Assignments> byBlock;
    Assignments ports;
    Assignments ownCalls;
    Assignments passingCalls;
    for (const auto& [key, value] : writes) {
        if (isIn(key, obj::netPortTable))
            ports.push_back({key, value});
        else if (key.def->table->blockKind != BlockKind::Unknown)
            byBlock[*key.block()].push_back({key, value});
        else if (isIn(key, obj::unitCallDestList) && m_unit.destinations().owns(key))
            ownCalls.push_back({key, value});
        else if (isIn(key, obj::unitCallDestList) || isIn(key, obj::unitCallSourceList))
            passingCalls.push_back({key, value});
        else if (!isIn(key, obj::connectorTable))
            m_unit.objects().set({key, value});
    }
    for (const auto& [block, assignments] : byBlock)
        m_unit.block(block)->write(assignments);
    m_unit.destinations().write(ownCalls);
    m_unit.router().write(passingCalls);
    m_unit.networkPorts().write(ports);
    m_unit.propagate();
}

} // namespace signalbox::reference
