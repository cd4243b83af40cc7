#include "snmp/usm/Authority.h"

#include <algorithm>

namespace signalbox::snmp {

const User* Authority::find(const QByteArray& name) const
{
    const auto user = std::ranges::find(m_users, name, &User::name);
    return user == m_users.end() ? nullptr : &*user;
}

std::optional<QByteArray> Authority::answer(Agent& agent, const QByteArray& datagram, const Endpoint& from)
{
    constexpr std::int32_t leastMessageSize = 484; // RFC 3412, 6
    const auto header = SecureHeader::of(datagram);
    const auto engine = agent.engine();
    if (!header || !engine || header->largestReply < leastMessageSize ||
        (header->encrypted && !header->authenticated))
        return std::nullopt;

    User reportAs{header->userName, User::Authentication::None, {}, User::Privacy::None, {}};
    const auto report = [&](UsmReport cause, std::int32_t requestId) -> std::optional<QByteArray> {
        if (!header->wantsReport || cause == UsmReport::Other)
            return std::nullopt;
        const Binding counter{usmStatsOid() + static_cast<Oid::Arc>(cause) + 0U,
                              Value(++m_reports.at(static_cast<std::size_t>(cause)), Value::Type::Counter32)};
        return m_usm.encode({.type = PduType::Report, .requestId = requestId, .bindings = {counter}},
                            reportAs, *engine, header->messageId);
    };
    // The request's own id cannot be read yet. A manager goes by the message's (RFC 3412, 7.2, step 10).
    const std::int32_t unread = header->messageId;
    if (header->engine.id != engine->id)
        return report(UsmReport::UnknownEngine, unread);
    const User* const user = find(header->userName);
    if (!user)
        return report(UsmReport::UnknownUser, unread);
    if (!header->hasLevelOf(*user))
        return report(UsmReport::UnsupportedLevel, unread);
    auto request = m_usm.open(datagram, *header, *user);
    if (!request)
        return report(request.error(), unread);
    if (header->engine.boots != engine->boots ||
        std::abs(std::int64_t{header->engine.time} - engine->time) > Engine::timeWindow) {
        reportAs = *user;
        reportAs.privacy = User::Privacy::None;
        return report(UsmReport::NotInTimeWindow, request->requestId);
    }
    return snmp::answer(
        agent, *request, {.from = from, .user = user->name},
        [&](const Message& response) { return m_usm.encode(response, *user, *engine, header->messageId); },
        std::min<qsizetype>(header->largestReply, largestMessage));
}

std::optional<QByteArray> Authority::encodeTrap(const Agent& agent, const Message& trap,
                                                const QByteArray& userName)
{
    const User* const user = find(userName);
    const auto engine = agent.engine();
    return user && engine ? m_usm.encode(trap, *user, *engine) : std::nullopt;
}

} // namespace signalbox::snmp
