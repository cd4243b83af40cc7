#include "model/reference/flexilink/HardwareLists.h"

#include "model/flexilink/HardwareObjects.h"
#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/standard/objects/Validation.h"

#include <algorithm>

namespace signalbox::reference {

using snmp::Oid;
using standard::CallState;
using standard::FlowId;

namespace {

constexpr int usualImportance = 64;
constexpr int reconnectsFromImportance = 128;
constexpr std::size_t mostIdsHandedOut = 256;
constexpr std::chrono::seconds transferredRowLife{3};

ObjectKey importanceKey(BlockId output)
{
    return {nullptr, flexilink::audioPortImportance + output.value};
}

int importanceIn(Unit& unit, BlockId output)
{
    const snmp::Value* value = unit.objects().values().find(importanceKey(output));
    return static_cast<int>(value ? value->number().value_or(usualImportance) : usualImportance);
}

std::vector<Oid> ownCallsOf(Unit& unit)
{
    std::vector<Oid> rows;
    for (const auto& [key, value] : unit.objects().values().column(obj::udState)) {
        if (unit.destinations().owns(key))
            rows.push_back(key.index);
    }
    return rows;
}

std::optional<standard::SourceAddress> calledBy(Unit& unit, const Oid& row)
{
    const auto address = standard::SourceAddress::decode(unit.objects().get(obj::udSourceAddress.inRow(row)));
    const Unit* source = address ? unit.surroundings().fabric.locate(address->unit) : nullptr;
    if (!source)
        return std::nullopt;
    return standard::SourceAddress{{.eui64 = source->identifier()}, address->block};
}

/// All who listen to one input share its flow.
QByteArray lastingIdOf(const standard::SourceAddress& source)
{
    constexpr std::uint32_t firstReference = 0x5000;
    return FlowId{{*source.unit.eui64, firstReference + source.block.value}}.encode();
}

/// Calls `visit(destination, row, source)` for each call on air whose source is `unit`.
template <typename Visit>
void forCallsFrom(Unit& unit, const Visit& visit)
{
    for (const auto& [identifier, other] : unit.surroundings().fabric.units()) {
        for (const Oid& row : ownCallsOf(*other)) {
            const bool active = other->objects().get(obj::udState.inRow(row)) == CallState::Active;
            if (const auto source = active ? calledBy(*other, row) : std::nullopt;
                source && source->unit.eui64 == unit.identifier())
                visit(*other, row, *source);
        }
    }
}

/// Hardware needs no "finished": a cleared call is gone.
void endCall(Unit& unit, const Oid& row)
{
    for (const CallState state : {CallState::Terminating, CallState::Finished})
        unit.destinations().write({obj::udState.inRow(row).to(state)});
    unit.propagate();
}

} // namespace

HardwareLists::HardwareLists(Unit& unit) : m_unit(unit)
{
    for (const auto& [id, block] : unit.blocks()) {
        if (block->pins().inputs > 0)
            unit.objects().set({importanceKey(id), snmp::Value(importanceAt(id))});
    }
    followImportance();
}

int HardwareLists::importanceAt(BlockId output) const
{
    return importanceIn(m_unit, output);
}

void HardwareLists::followImportance()
{
    UnitObjects& objects = m_unit.objects();
    for (const Oid& row : ownCallsOf(m_unit)) {
        const int importance = importanceAt(objects.get(obj::udDestBlockId.inRow(row)));
        if (objects.get(obj::udState.inRow(row)) != CallState::Disconnected)
            objects.set(obj::udRemembered.inRow(row), importance >= reconnectsFromImportance);
    }
}

QByteArray HardwareLists::handOutCallId()
{
    QByteArray id = FlowId{m_unit.destinations().newRoute()}.encode().first(FlowId::callIdSize);
    m_handedOut.push_back(obj::udState(standard::rowIndexForCallId(id)).index);
    if (m_handedOut.size() > mostIdsHandedOut)
        m_handedOut.pop_front();
    return id;
}

std::optional<Oid> HardwareLists::sourceRowFor(const Oid& row) const
{
    const CallState state = m_unit.objects().get(obj::udState.inRow(row));
    const BlockId output = m_unit.objects().get(obj::udDestBlockId.inRow(row));
    if (state == CallState::Inactive || state == CallState::Disconnected || output.isNull())
        return std::nullopt;
    const auto temporary =
        std::ranges::find(m_temporary, row, [](const auto& each) { return each.second.row; });
    if (temporary != m_temporary.end() && state != CallState::Active && !temporary->second.transferred)
        return temporary->first + output.value;
    const auto source = calledBy(m_unit, row);
    return source ? std::optional(obj::usState(lastingIdOf(*source), output).index) : std::nullopt;
}

std::vector<Oid> HardwareLists::callsShownAt(const Oid& sourceRow) const
{
    std::vector<Oid> rows = ownCallsOf(m_unit);
    std::erase_if(rows, [&](const Oid& row) { return sourceRowFor(row) != sourceRow; });
    return rows;
}

std::vector<std::pair<Unit*, Oid>> HardwareLists::callsFedBy(const Oid& destinationRow) const
{
    std::vector<std::pair<Unit*, Oid>> calls;
    forCallsFrom(m_unit, [&](Unit& other, const Oid& row, const standard::SourceAddress& source) {
        if (obj::udState(lastingIdOf(source)).index == destinationRow)
            calls.emplace_back(&other, row);
    });
    return calls;
}

void HardwareLists::addTemporaryRows(Assignments& rows)
{
    const Instant now = m_unit.clock().now();
    const UnitObjects& objects = m_unit.objects();
    std::erase_if(m_temporary, [&](const auto& each) {
        const auto& [row, transferred] = each.second;
        return !objects.contains(obj::udState.inRow(row)) ||
               (transferred && now - *transferred > transferredRowLife);
    });
    for (auto& [index, call] : m_temporary) {
        const CallState state = objects.get(obj::udState.inRow(call.row));
        if (state == CallState::Active && !call.transferred)
            call.transferred = now;
        for (const standard::ObjectDef* column : std::initializer_list<const standard::ObjectDef*>{
                 &obj::udSourceAddrType, &obj::udSourceAddress, &obj::udCause, &obj::udDestBlockId})
            rows.push_back({{column, index}, *objects.values().find({column, call.row})});
        rows.push_back(obj::udState.inRow(index).to(call.transferred ? CallState::Transferred : state));
        if (call.transferred) {
            const BlockId output = objects.get(obj::udDestBlockId.inRow(call.row));
            rows.push_back(obj::usState.inRow(index + output.value).to(CallState::Transferred));
        }
    }
}

Assignments HardwareLists::rows()
{
    Assignments rows;
    addTemporaryRows(rows);
    const UnitObjects& objects = m_unit.objects();
    // A call on air comes last, so that it is the one shown where a dead call had the same flow.
    for (const bool active : {false, true}) {
        for (const Oid& row : ownCallsOf(m_unit)) {
            const CallState state = objects.get(obj::udState.inRow(row));
            if (const auto index =
                    active == (state == CallState::Active) ? sourceRowFor(row) : std::nullopt) {
                rows.push_back(obj::usState.inRow(*index).to(state));
                rows.push_back(obj::usCause.inRow(*index).to(objects.get(obj::udCause.inRow(row))));
            }
        }
    }
    forCallsFrom(m_unit, [&](Unit&, const Oid&, const standard::SourceAddress& source) {
        rows.push_back(obj::udNetBlockId(lastingIdOf(source)).to(source.block));
        rows.push_back(obj::udState(lastingIdOf(source)).to(CallState::Active));
    });
    return rows;
}

Refusal HardwareLists::checkNewRow(const Assignment& write, Privilege privilege) const
{
    if (!write.key.is(obj::udDestBlockId) || std::ranges::count(m_handedOut, write.key.index) == 0)
        return ErrorStatus::NoCreation;
    const BlockId output{static_cast<std::uint32_t>(*write.value.number())};
    if (const Block* block = m_unit.block(output); !block || block->pins().inputs == 0)
        return ErrorStatus::WrongValue;
    if (privilege < flexilink::privilegeToDisturb(importanceAt(output)))
        return ErrorStatus::NoAccess;
    return std::nullopt;
}

Refusal HardwareLists::check(const Assignment& write, Privilege privilege) const
{
    const ObjectKey& key = write.key;
    if (!key.is(obj::usState) && !key.is(obj::udState) && !key.is(obj::udDestBlockId) &&
        !key.is(obj::udSourceAddrType) && !key.is(obj::udSourceAddress))
        return ErrorStatus::NoCreation;
    if (privilege < Privilege::Operator)
        return ErrorStatus::NoAccess;
    if (const auto objection = standard::checkValue(*key.def, write.value))
        return objection->status;
    const bool terminates = write.value == standard::toValue(CallState::Terminating);
    const Refusal unlessItTerminates = terminates ? std::nullopt : Refusal(ErrorStatus::WrongValue);

    if (key.is(obj::usState)) {
        if (callsShownAt(key.index).empty())
            return ErrorStatus::NoCreation;
        return privilege < flexilink::privilegeToDisturb(importanceAt({key.index.back()}))
                   ? ErrorStatus::NoAccess
                   : unlessItTerminates;
    }
    const auto temporary = m_temporary.find(key.index);
    if (temporary == m_temporary.end())
        return key.is(obj::udState) && !callsFedBy(key.index).empty() ? unlessItTerminates
                                                                      : checkNewRow(write, privilege);
    const Assignment inOwnRow{{key.def, temporary->second.row}, write.value};
    if (temporary->second.transferred)
        return ErrorStatus::InconsistentValue;
    if (key.is(obj::udState) && write.value != standard::toValue(CallState::ReadyToConnect) && !terminates)
        return ErrorStatus::WrongValue;
    const BlockId output = m_unit.objects().get(obj::udDestBlockId.inRow(inOwnRow.key.index));
    if (key.is(obj::udDestBlockId) && write.value != standard::toValue(output))
        return ErrorStatus::InconsistentValue;
    return m_unit.destinations().check(inOwnRow, {inOwnRow}, privilege);
}

void HardwareLists::apply(const Assignment& write)
{
    const ObjectKey& key = write.key;
    if (key.is(obj::usState)) {
        for (const Oid& row : callsShownAt(key.index))
            endCall(m_unit, row);
        return;
    }
    if (!m_temporary.contains(key.index) && key.is(obj::udState)) {
        // An important output would take the flow again at once, so it is left with it.
        for (const auto& [other, row] : callsFedBy(key.index)) {
            if (importanceIn(*other, other->objects().get(obj::udDestBlockId.inRow(row))) <
                reconnectsFromImportance)
                endCall(*other, row);
        }
        return;
    }
    if (!m_temporary.contains(key.index)) {
        const auto id = m_unit.destinations().create(Privilege::Operator);
        if (!id)
            return;
        m_temporary[key.index] = {obj::udState(*id).index};
        std::erase(m_handedOut, key.index);
    }
    const Oid row = m_temporary.at(key.index).row;
    if (key.is(obj::udState) && write.value == standard::toValue(CallState::Terminating)) {
        endCall(m_unit, row);
        return;
    }
    m_unit.destinations().write({{{key.def, row}, write.value}});
    if (key.is(obj::udState))
        followImportance();
    m_unit.propagate();
}

} // namespace signalbox::reference
