#include "snmp/usm/Peer.h"

#include <algorithm>
#include <limits>

namespace signalbox::snmp {
namespace {

using VerdictKind = Peer::Verdict::Kind;

UsmReport causeOfReport(const Message& report)
{
    const Oid& usmStats = usmStatsOid();
    const Oid name = report.bindings.empty() ? Oid() : report.bindings.front().oid;
    const bool known = name.startsWith(usmStats) && name.size() > usmStats.size() &&
                       name[usmStats.size()] <= static_cast<Oid::Arc>(UsmReport::DecryptionError);
    return known ? static_cast<UsmReport>(name[usmStats.size()]) : UsmReport::Other;
}

constexpr std::int32_t highestEngineCount = std::numeric_limits<std::int32_t>::max();

} // namespace

std::optional<QByteArray> Peer::encodeDiscovery(std::int32_t id)
{
    return m_usm.encode({.requestId = id}, {{}, User::Authentication::None, {}, User::Privacy::None, {}}, {});
}

std::optional<QByteArray> Peer::encode(const Message& request, const User& user)
{
    Engine now = m_engine;
    const auto elapsed = std::chrono::duration_cast<std::chrono::seconds>(m_clock.now() - m_learntAt);
    now.time =
        static_cast<std::int32_t>(std::min<std::int64_t>(now.time + elapsed.count(), highestEngineCount));
    return m_usm.encode(request, user, now);
}

Peer::Verdict Peer::judge(const QByteArray& datagram, const SecureHeader& header, const User& user)
{
    auto message = m_usm.decode(datagram, header, user);
    if (message && message->type == PduType::Report)
        return judgeReport(*message, header, user);
    // A response counts only at the level of security that was asked for (RFC 3412, 7.2, step 12).
    if (!message || message->type != PduType::Response || !header.hasLevelOf(user) ||
        header.engine.id != m_engine.id || message->requestId != header.messageId)
        return {};
    learn(header);
    return {VerdictKind::Answer, std::move(*message)};
}

std::optional<Message> Peer::trapIn(const QByteArray& datagram, const SecureHeader& header, const User& user)
{
    // RFC 3414, 3.2, step 7b. After a restart, the next request learns the new count of boots.
    const auto elapsed = std::chrono::duration_cast<std::chrono::seconds>(m_clock.now() - m_learntAt);
    const bool isFresh = header.engine.boots == m_engine.boots &&
                         header.engine.time + Engine::timeWindow >= m_engine.time + elapsed.count();
    if (!header.hasLevelOf(user) || header.userName != user.name || header.engine.id != m_engine.id ||
        !isFresh)
        return std::nullopt;
    auto message = m_usm.decode(datagram, header, user);
    return message && message->type == PduType::Trap ? message : std::nullopt;
}

Peer::Verdict Peer::judgeReport(const Message& report, const SecureHeader& header, const User& user)
{
    const auto denied = [](const QString& words) { return Verdict{VerdictKind::Denied, {}, words}; };
    const QString name = QString::fromUtf8(user.name);
    switch (causeOfReport(report)) {
    case UsmReport::UnknownEngine:
        if (header.engine.boots == highestEngineCount) // RFC 3414, 2.2.2
            return denied(
                tr("The unit's SNMPv3 engine has used up its count of restarts, and must be set up again."));
        // An answer to discovery is not signed, so it does not outweigh one that was.
        if (header.engine.id != m_engine.id || !m_authentic)
            learn(header);
        return {VerdictKind::SendAgain};
    case UsmReport::NotInTimeWindow:
        if (!header.authenticated)
            return {};
        // A lower count of boots is believed too: many units do not keep theirs through a power cut.
        learn(header);
        return {VerdictKind::SendAgain};
    case UsmReport::UnknownUser:
        return denied(tr("The unit has no SNMPv3 user called \"%1\".").arg(name));
    case UsmReport::WrongDigest:
        return denied(tr("The authentication password or protocol of the user \"%1\" is wrong.").arg(name));
    case UsmReport::DecryptionError:
        return denied(tr("The privacy password or protocol of the user \"%1\" is wrong.").arg(name));
    case UsmReport::UnsupportedLevel:
        return denied(tr("The unit does not offer the user \"%1\" that level of security.").arg(name));
    case UsmReport::Other:
        break;
    }
    return denied(
        tr("The unit does not accept this SNMPv3 request, and reports %1.")
            .arg(report.bindings.empty() ? tr("no cause") : report.bindings.front().oid.toString()));
}

void Peer::learn(const SecureHeader& header)
{
    if (m_authentic && (header.engine.id != m_engine.id || header.engine.boots != m_engine.boots))
        ++m_restarts;
    m_engine = header.engine;
    m_learntAt = m_clock.now();
    m_authentic = header.authenticated;
}

QString Peer::ignoresEncryption(const User& user)
{
    return tr("The unit answers, but not to encrypted requests: check the privacy password and protocol of "
              "the user \"%1\".")
        .arg(QString::fromUtf8(user.name));
}

QString Peer::neverSettles()
{
    return tr(
        "The unit's SNMPv3 engine id or clock keeps changing. Two units may be answering at this address.");
}

} // namespace signalbox::snmp
