#include "tests/support/TableAgent.h"

namespace signalbox::test {

using namespace snmp;

TableAgent::TableAgent(const QHostAddress& address)
    : m_endpoint(m_responder.listen(*this, {address, 0}).value_or(Endpoint()))
{
}

bool TableAgent::accepts(const QByteArray& community) const
{
    return !silent && (community == "public" || community == "private");
}

Value TableAgent::get(const Oid& name, const Requester& /*requester*/)
{
    gotten.push_back(name);
    const auto found = values.find(name);
    return found == values.end() ? Value(Value::Type::NoSuchObject) : found->second;
}

std::optional<Binding> TableAgent::next(const Oid& name, const Requester& /*requester*/)
{
    const auto found = values.upper_bound(detours.contains(name) ? detours.at(name) : name);
    return found == values.end() ? std::nullopt : std::optional(Binding{found->first, found->second});
}

std::optional<SetRefusal> TableAgent::check(const Bindings& bindings, const Requester& requester)
{
    for (std::size_t position = 0; position < bindings.size(); ++position) {
        const auto found = values.find(bindings[position].oid);
        if (requester.community != "private")
            return SetRefusal{ErrorStatus::NoAccess, position};
        if (found == values.end())
            return SetRefusal{ErrorStatus::NoCreation, position};
        if (found->second.type() != bindings[position].value.type())
            return SetRefusal{ErrorStatus::WrongType, position};
    }
    return std::nullopt;
}

void TableAgent::apply(const Bindings& bindings, const Requester& /*requester*/)
{
    for (const Binding& binding : bindings) {
        values[binding.oid] = adopt(binding.value);
        written.push_back(binding);
    }
}

} // namespace signalbox::test
