#include "model/reference/calls/Destinations.h"

#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/reference/calls/FlowRows.h"

#include <algorithm>

namespace signalbox::reference {

using standard::CallState;

namespace {

/// 6.1
bool mayChange(CallState from, CallState to)
{
    using enum CallState;
    switch (to) {
    case Terminating:
        return true;
    case ReadyToConnect:
        return from == Inactive || from == Failed;
    case Inactive:
        return from == Failed;
    case Finished:
        return from == Failed || from == Disconnected || from == Inactive;
    default:
        return false;
    }
}

bool isPartOfIdentity(const ObjectKey& key)
{
    return key.is(obj::udDestination) || key.is(obj::udService) || key.is(obj::udImportance) ||
           key.is(obj::udPriority);
}

} // namespace

Destinations::Call::Call(Destinations& owner, snmp::Oid row, std::uint32_t reference)
    : row(std::move(row)),
      reference(reference),
      step(owner.m_unit.clock(),
           [this, &owner] {
               (owner.*nextStep)(*this);
               owner.m_unit.propagate();
           }),
      endTime(owner.m_unit.clock(),
              [this, &owner] {
                  owner.watchEndTime(*this);
                  owner.m_unit.propagate();
              }),
      counting(owner.m_unit.clock(),
               [this, &owner] {
                   owner.put(*this, obj::udConnectCount, owner.read(*this, obj::udConnectCount) + 1);
               }),
      expiry(owner.m_unit.clock(), [this, &owner] {
          owner.erase(*this);
          owner.m_unit.propagate();
      })
{
}

Destinations::RouteId Destinations::newRoute()
{
    return {m_unit.identifier(), ++m_lastReference};
}

std::optional<QByteArray> Destinations::create(Privilege privilege)
{
    if (m_calls.size() >= mostCalls)
        return std::nullopt;
    const RouteId route = newRoute();
    QByteArray id = callIdOf(route);
    rest(addRow(id, route.call, privilege), CallState::Inactive);
    return id;
}

void Destinations::adopt(const std::vector<QByteArray>& ids)
{
    // An identifier keeps its call reference if that is still ours to use;
    // later ones are handed out above them all.
    std::set<std::uint32_t> taken;
    std::map<QByteArray, std::uint32_t> references;
    for (const QByteArray& id : ids) {
        const auto flow = standard::FlowId::decode(id);
        if (flow && flow->route.owner == m_unit.identifier() && taken.insert(flow->route.call).second)
            references[id] = flow->route.call;
    }
    m_lastReference = taken.empty() ? 0 : *taken.rbegin();
    for (const QByteArray& id : ids) {
        Call& call =
            addRow(id, references.contains(id) ? references[id] : newRoute().call, Privilege::Operator);
        put(call, obj::udState, CallState::ReadyToConnect);
    }
}

Destinations::Call& Destinations::addRow(const QByteArray& id, std::uint32_t reference, Privilege privilege)
{
    const snmp::Oid row = obj::udState(id).index;
    m_objects.setDefault(obj::udPrivilege(id), privilege);
    m_objects.setDefault(obj::udRemembered(id), false);
    for (const standard::ObjectDef* def : standard::catalogue()) {
        if (def->table == &obj::unitCallDestList && !m_objects.contains({def, row})) {
            m_objects.set({{def, row},
                           def->syntax->isNumeric()    ? snmp::Value(0)
                           : def->syntax->isObjectId() ? snmp::Value(snmp::Oid{0, 0})
                                                       : snmp::Value(QByteArray())});
        }
    }
    Call& call = m_calls.try_emplace(row, *this, row, reference).first->second;
    showRoute(call, nullptr);
    return call;
}

void Destinations::erase(Call& call)
{
    disconnect(call, standard::oidOf(Cause::NormalClearing));
    const snmp::Oid row = call.row;
    m_objects.eraseRows(obj::unitCallDestList, row);
    m_calls.erase(row);
}

void Destinations::rest(Call& call, CallState state)
{
    put(call, obj::udState, state);
    call.step.stop();
    call.endTime.stop();
    if (read(call, obj::udRemembered))
        call.expiry.stop();
    else
        call.expiry.start(rowLifetime);
}

Refusal Destinations::check(const Assignment& write, const Assignments& request, Privilege privilege) const
{
    const Call& call = m_calls.at(write.key.index);
    if (write.key.is(obj::udConnectCount))
        return write.value.number() == 0 ? std::nullopt : Refusal(ErrorStatus::WrongValue);
    if (privilege < read(call, obj::udPrivilege))
        return ErrorStatus::NoAccess;
    if (write.key.is(obj::udPrivilege) && write.value.number() > static_cast<int>(privilege))
        return ErrorStatus::NoAccess;

    const CallState state = read(call, obj::udState);
    bool allowed = state == CallState::Inactive || isPartOfIdentity(write.key);
    if (write.key.is(obj::udState))
        allowed = mayChange(state, static_cast<CallState>(*write.value.number()));
    // 6.3 has a cause go with the clearing, which 6.1 alone would never let a terminal give.
    if (write.key.is(obj::udCause) &&
        writtenValue(request, obj::udState.inRow(call.row)) == CallState::Terminating)
        allowed = true;
    return allowed ? std::nullopt : Refusal(ErrorStatus::InconsistentValue);
}

void Destinations::write(const Assignments& writes)
{
    std::set<snmp::Oid> rows;
    for (const Assignment& each : writes) {
        rows.insert(each.key.index);
        if (!each.key.is(obj::udState))
            m_objects.set(each);
    }
    for (const snmp::Oid& row : rows) {
        Call& call = m_calls.at(row);
        if (const auto preferred = writtenValue(writes, obj::udNetBlockId.inRow(row)))
            call.preferredPort = *preferred;
        for (const auto& route : {call.route, call.attempt}) {
            if (route)
                m_unit.router().identify(*route, identityOf(call));
        }
        if (const auto wanted = writtenValue(writes, obj::udState.inRow(row)))
            changeState(call, *wanted);
        else if (read(call, obj::udState) == CallState::Inactive)
            rest(call, CallState::Inactive);
    }
}

void Destinations::changeState(Call& call, CallState wanted)
{
    if (wanted == CallState::ReadyToConnect) {
        arm(call);
    } else if (wanted == CallState::Terminating) {
        disconnect(call, read(call, obj::udCause));
    } else if (wanted == CallState::Finished) {
        erase(call);
    } else {
        rest(call, CallState::Inactive);
        put(call, obj::udNetBlockId, call.preferredPort);
    }
}

CallIdentity Destinations::identityOf(const Call& call) const
{
    return {read(call, obj::udDestination), read(call, obj::udService),   read(call, obj::udImportance),
            read(call, obj::udPriority),    read(call, obj::udPrivilege), read(call, obj::udStartTime),
            read(call, obj::udEndTime)};
}

Destinations::Call* Destinations::callOn(const RouteId& route)
{
    for (auto& [row, call] : m_calls) {
        if (call.route == route || call.attempt == route)
            return &call;
    }
    return nullptr;
}

std::optional<Pin> Destinations::inputOf(const Call& call) const
{
    const BlockId id = read(call, obj::udDestBlockId);
    if (id.isNull())
        return noPin;
    const Block* const block = m_unit.block(id);
    const int inputs = block ? block->pins().inputs : 0;
    const int number = inputs == 1 ? 1 : read(call, obj::udDestBlockInput); // 5.4.4.25
    return number >= 1 && number <= inputs ? std::optional(Pin{id, number}) : std::nullopt;
}

std::optional<Privilege> Destinations::privilegeOfCallAt(Pin output) const
{
    for (const auto& [row, call] : m_calls) {
        if (call.route && call.output == output)
            return read(call, obj::udPrivilege);
    }
    return std::nullopt;
}

void Destinations::followWires()
{
    for (auto& [row, call] : m_calls) {
        if (!call.route || !call.wiresItself)
            continue;
        const std::vector<Pin> fed = inputsFedBy(m_objects, call.output);
        if (std::ranges::count(fed, inputOf(call)) > 0)
            continue;
        const Pin input = fed.empty() ? noPin : fed.front();
        put(call, obj::udDestBlockId, input.block);
        put(call, obj::udDestBlockInput, input.number);
    }
}

void Destinations::giveWayToWire(Pin input, Privilege privilege)
{
    for (auto& [row, call] : m_calls) {
        if (isWaitingFor(call, input) && read(call, obj::udPrivilege) <= privilege)
            supersede(call);
    }
}

void Destinations::blockRemoved(BlockId block)
{
    std::vector<Call*> orphans;
    for (auto& [row, call] : m_calls) {
        std::erase_if(call.fedBefore, [&](Pin input) { return input.block == block; });
        if (read(call, obj::udDestBlockId) == block)
            orphans.push_back(&call);
    }
    for (Call* call : orphans)
        erase(*call);
}

void Destinations::powerOff()
{
    m_poweredOff = m_unit.clock().now();
    std::vector<Call*> forgotten;
    for (auto& [row, call] : m_calls) {
        const CallState state = read(call, obj::udState);
        if (!read(call, obj::udRemembered))
            forgotten.push_back(&call);
        // A call that was cleared, or never made, does not come on air because of a power cut.
        else if (state != CallState::Disconnected && state != CallState::Inactive)
            put(call, obj::udState, CallState::ReadyToConnect);
        leaveRoute(call, standard::oidOf(Cause::DestinationOutOfOrder));
        showRoute(call, nullptr);
        call.attempt.reset();
        call.step.stop();
        call.endTime.stop();
    }
    for (Call* call : forgotten)
        erase(*call);
}

void Destinations::powerOn()
{
    if (!m_poweredOff)
        return;
    while (!m_calls.empty() &&
           m_unit.clock().now() - *m_poweredOff > m_unit.surroundings().options.callMemory)
        erase(m_calls.begin()->second);
    for (auto& [row, call] : m_calls) {
        if (read(call, obj::udState) == CallState::ReadyToConnect) {
            waitToReconnect(call);
            watchEndTime(call);
        }
    }
}

Destinations::Feeds Destinations::rememberedFeeds() const
{
    Feeds feeds;
    for (const auto& [row, call] : m_calls) {
        const CallState state = read(call, obj::udState);
        if (read(call, obj::udRemembered) && state != CallState::Disconnected && state != CallState::Inactive)
            feeds[std::get<0>(*obj::udState.split(row))] =
                call.route ? inputsFedBy(m_objects, call.output) : call.fedBefore;
    }
    return feeds;
}

void Destinations::connectAtOnce(const Feeds& feeds, const std::function<void()>& deliver)
{
    for (auto& [row, call] : m_calls) {
        if (read(call, obj::udState) != CallState::ReadyToConnect)
            continue;
        arm(call);
        if (const auto fed = feeds.find(std::get<0>(*obj::udState.split(row))); fed != feeds.end())
            call.fedBefore = fed->second;
        deliver();
        if (call.step.isActive() && call.nextStep == &Destinations::activate)
            activate(call);
        m_unit.propagate();
        deliver();
    }
}

} // namespace signalbox::reference
