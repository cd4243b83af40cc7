#include "model/flexilink/gateway/ServedUnit.h"

namespace signalbox::flexilink {
namespace {

using snmp::ErrorStatus;

Status statusFor(ErrorStatus error)
{
    switch (error) {
    case ErrorStatus::NoSuchName:
    case ErrorStatus::NoCreation:
    case ErrorStatus::InconsistentName:
        return Status::NoSuchObject;
    case ErrorStatus::BadValue:
    case ErrorStatus::WrongType:
    case ErrorStatus::WrongLength:
    case ErrorStatus::WrongEncoding:
    case ErrorStatus::WrongValue:
    case ErrorStatus::InconsistentValue:
        return Status::BadValue;
    case ErrorStatus::ReadOnly:
    case ErrorStatus::NoAccess:
    case ErrorStatus::NotWritable:
    case ErrorStatus::AuthorizationError:
        return Status::ReadOnly;
    case ErrorStatus::ResourceUnavailable:
        return Status::OutOfResources;
    default:
        return Status::OtherError;
    }
}

/// As a listener sees it, so that looking cannot hand out a call identifier.
snmp::Binding presentValue(ServedUnit& unit, const snmp::Oid& name, const snmp::Endpoint& from)
{
    const snmp::Requester listener{from, unit.communityOf(standard::Privilege::Listener)};
    const snmp::Oid before =
        name.back() == 0 ? name.mid(0, name.size() - 1) : name.mid(0, name.size() - 1) + (name.back() - 1);
    auto found = unit.agent().next(before, listener);
    while (found && found->oid < name)
        found = unit.agent().next(found->oid, listener);
    return found && found->oid == name ? *found : snmp::Binding{name, {}};
}

ManagementMessage answerGetNext(snmp::Agent& agent, const ManagementMessage& request,
                                const snmp::Requester& requester)
{
    ManagementMessage response = request.answered(Status::Success);
    const bool fills = request.code == asManyAsFit;
    qsizetype size = response.encode().size();
    snmp::Oid cursor = request.bindings.front().oid;
    while (fills || response.bindings.size() <= request.code) {
        const auto next = agent.next(cursor, requester);
        const snmp::Binding binding = next.value_or(snmp::Binding{endOfMib(), {}});
        size += encodedSize(binding);
        if (size > largestReport) {
            response.code = static_cast<std::uint8_t>(fills ? Status::Success : Status::Truncated);
            break;
        }
        response.bindings.push_back(binding);
        if (!next)
            break;
        cursor = next->oid;
    }
    return response;
}

ManagementMessage answerSet(ServedUnit& unit, const ManagementMessage& request, standard::Privilege privilege,
                            const snmp::Requester& requester)
{
    const auto& [name, value] = request.bindings.front();
    const bool stores = request.operation == Operation::StoredSet;
    const auto reply = [&](Status status) {
        return request.answered(status, {presentValue(unit, name, requester.from)});
    };
    if (stores && privilege < standard::Privilege::Supervisor)
        return reply(Status::ReadOnly);
    if (stores && value == snmp::Value())
        return reply(unit.setStored(name, false) ? Status::Success : Status::NoSuchObject);
    if (const auto refusal = unit.agent().check(request.bindings, requester))
        return reply(statusFor(refusal->status));
    unit.agent().apply(request.bindings, requester);
    return reply(stores && !unit.setStored(name, true) ? Status::NotStorable : Status::Success);
}

} // namespace

ManagementMessage answer(ServedUnit& unit, const ManagementMessage& request, standard::Privilege privilege,
                         const snmp::Endpoint& from)
{
    if (request.bindings.size() != 1)
        return request.answered(Status::OtherError);
    const snmp::Requester requester{from, unit.communityOf(privilege)};
    switch (request.operation) {
    case Operation::Get: {
        const snmp::Oid& name = request.bindings.front().oid;
        const snmp::Value value = unit.agent().get(name, requester);
        return value.exists() ? request.answered(Status::Success, {{name, value}})
                              : request.answered(Status::NoSuchObject, {{name, {}}});
    }
    case Operation::GetNext:
        return answerGetNext(unit.agent(), request, requester);
    case Operation::Set:
    case Operation::StoredSet:
        return answerSet(unit, request, privilege, requester);
    default:
        return request.answered(Status::OtherError);
    }
}

} // namespace signalbox::flexilink
