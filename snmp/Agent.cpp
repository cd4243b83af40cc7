#include "snmp/Agent.h"

#include <algorithm>

namespace signalbox::snmp {
namespace {

/// Bounds the work for one GetBulk, and how far a reply can outweigh its request.
constexpr std::size_t mostBulkBindings = 256;

/// RFC 3584, 4.4.
ErrorStatus inVersion1(ErrorStatus status)
{
    using enum ErrorStatus;
    switch (status) {
    case WrongValue:
    case WrongEncoding:
    case WrongType:
    case WrongLength:
    case InconsistentValue:
        return BadValue;
    case NoAccess:
    case NotWritable:
    case NoCreation:
    case InconsistentName:
    case AuthorizationError:
        return NoSuchName;
    case ResourceUnavailable:
    case CommitFailed:
    case UndoFailed:
        return GenErr;
    default:
        return status;
    }
}

/// Builds the response to one request.
class Responding {
public:
    Responding(Agent& agent, const Message& request, Requester requester)
        : m_agent(agent), m_request(request), m_requester(std::move(requester))
    {
    }

    Message toRead()
    {
        Bindings found;
        for (const Binding& asked : m_request.bindings) {
            found.push_back(m_request.type == PduType::Get
                                ? Binding{asked.oid, m_agent.get(asked.oid, m_requester)}
                                : successor(asked.oid));
            if (isVersion1() && !fitsVersion1(found.back().value))
                return refusal({ErrorStatus::NoSuchName, found.size() - 1});
        }
        return response(std::move(found));
    }

    /// RFC 3416, 4.2.3.
    Message toBulk()
    {
        const Bindings& asked = m_request.bindings;
        const std::size_t singles = std::min(static_cast<std::size_t>(m_request.nonRepeaters), asked.size());
        const std::size_t repeaters = asked.size() - singles;
        if (singles == 0 && repeaters == 1)
            return response(walkStep(asked.front().oid));
        Bindings found;
        for (std::size_t i = 0; i < singles; ++i)
            found.push_back(successor(asked[i].oid));
        bool ended = repeaters == 0;
        for (int round = 0; round < m_request.maxRepetitions && !ended && found.size() < mostBulkBindings;
             ++round) {
            ended = true;
            for (std::size_t i = 0; i < repeaters; ++i) {
                const Binding& last = round == 0 ? asked[singles + i] : found[found.size() - repeaters];
                found.push_back(successor(last.oid));
                ended = ended && !found.back().value.exists();
            }
        }
        return response(std::move(found));
    }

    Message toSet()
    {
        if (const auto refused = m_agent.check(m_request.bindings, m_requester))
            return refusal(*refused);
        m_agent.apply(m_request.bindings, m_requester);
        return response(m_request.bindings);
    }

    Message withoutValues(ErrorStatus status) const
    {
        Message message =
            response(isVersion1() || status != ErrorStatus::TooBig ? m_request.bindings : Bindings());
        message.error = status;
        return message;
    }

private:
    bool isVersion1() const { return m_request.version == Version::V1; }
    static bool fitsVersion1(const Value& value)
    {
        return value.exists() && value.type() != Value::Type::Counter64;
    }

    Bindings walkStep(const Oid& name)
    {
        const std::size_t wanted =
            std::min(static_cast<std::size_t>(m_request.maxRepetitions), mostBulkBindings);
        Bindings found = m_agent.following(name, wanted, m_requester);
        if (found.size() < wanted)
            found.push_back({found.empty() ? name : found.back().oid, Value(Value::Type::EndOfMibView)});
        return found;
    }

    Binding successor(const Oid& name)
    {
        auto found = m_agent.next(name, m_requester);
        while (found && isVersion1() && !fitsVersion1(found->value))
            found = m_agent.next(found->oid, m_requester);
        return found ? std::move(*found) : Binding{name, Value(Value::Type::EndOfMibView)};
    }

    Message response(Bindings bindings) const
    {
        return {.version = m_request.version,
                .community = m_request.community,
                .type = PduType::Response,
                .requestId = m_request.requestId,
                .bindings = std::move(bindings)};
    }

    Message refusal(const SetRefusal& refused) const
    {
        Message message = response(m_request.bindings);
        message.error = isVersion1() ? inVersion1(refused.status) : refused.status;
        message.errorIndex = static_cast<int>(refused.binding) + 1;
        return message;
    }

    Agent& m_agent;
    const Message& m_request;
    Requester m_requester;
};

} // namespace

Bindings Agent::following(const Oid& name, std::size_t count, const Requester& requester)
{
    Bindings found;
    while (found.size() < count) {
        auto binding = next(found.empty() ? name : found.back().oid, requester);
        if (!binding)
            break;
        found.push_back(std::move(*binding));
    }
    return found;
}

std::optional<QByteArray> answer(Agent& agent, const QByteArray& datagram, const Endpoint& from)
{
    const auto request = decode(datagram);
    if (!request || !agent.accepts(request->community))
        return std::nullopt;

    return answer(agent, *request, {from, request->community}, encode, largestMessage);
}

std::optional<QByteArray> answer(Agent& agent, const Message& request, const Requester& requester,
                                 const Encoder& encode, qsizetype largest)
{
    Responding responding(agent, request, requester);
    const bool bulk = request.type == PduType::GetBulk && request.version != Version::V1;
    Message response;
    if (request.type == PduType::Get || request.type == PduType::GetNext)
        response = responding.toRead();
    else if (request.type == PduType::Set)
        response = responding.toSet();
    else if (bulk)
        response = responding.toBulk();
    else
        return std::nullopt;

    auto encoded = encode(response);
    while (bulk && response.bindings.size() > 1 && encoded && encoded->size() > largest) {
        response.bindings.resize(response.bindings.size() / 2);
        encoded = encode(response);
    }
    if (!encoded)
        return encode(responding.withoutValues(ErrorStatus::GenErr));
    return encoded->size() > largest ? encode(responding.withoutValues(ErrorStatus::TooBig)) : encoded;
}

} // namespace signalbox::snmp
