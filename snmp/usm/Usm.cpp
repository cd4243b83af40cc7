#include "snmp/usm/Usm.h"

#include "snmp/Library.h"
#include "snmp/Pdu.h"

#include <QRandomGenerator>

// Net-SNMP needs its configuration first.
#include <net-snmp/net-snmp-config.h>
// Then the library.
#include <net-snmp/net-snmp-includes.h>

#include <algorithm>
#include <array>
#include <cstring>

namespace signalbox::snmp {
namespace {

using Authentication = User::Authentication;
using Privacy = User::Privacy;

/// Both in the order of their enumerations.
constexpr std::array<int, 7> authenticationTypes{NETSNMP_USMAUTH_NOAUTH,        NETSNMP_USMAUTH_HMACMD5,
                                                 NETSNMP_USMAUTH_HMACSHA1,      NETSNMP_USMAUTH_HMAC128SHA224,
                                                 NETSNMP_USMAUTH_HMAC192SHA256, NETSNMP_USMAUTH_HMAC256SHA384,
                                                 NETSNMP_USMAUTH_HMAC384SHA512};
constexpr std::array<int, 5> privacyTypes{USM_CREATE_USER_PRIV_NONE, USM_CREATE_USER_PRIV_DES,
                                          USM_CREATE_USER_PRIV_AES, USM_CREATE_USER_PRIV_AES192,
                                          USM_CREATE_USER_PRIV_AES256};
constexpr std::size_t longestEngineId = 32; // RFC 3411, SnmpEngineID

u_char* libraryOctets(QByteArray& octets)
{
    return reinterpret_cast<u_char*>(octets.data());
}

/// Call with the library locked.
void prepareUsm()
{
    static bool ready = false;
    if (std::exchange(ready, true))
        return;
    netsnmp_ds_set_string(NETSNMP_DS_LIBRARY_ID, NETSNMP_DS_LIB_APPTYPE, "signalbox");
    init_usm();
    // This is where the library seeds the salts of its ciphers.
    snmp_call_callbacks(SNMP_CALLBACK_LIBRARY, SNMP_CALLBACK_POST_PREMIB_READ_CONFIG, nullptr);
    // It needs an id of its own to tell from the units'. Left to itself it would wait for a name server.
    std::array<quint32, 4> random{};
    QRandomGenerator::system()->fillRange(random.data(), std::ssize(random));
    set_exact_engineID(reinterpret_cast<const u_char*>(random.data()), sizeof random);
}

/// Reads BER in order. After a failure every further read fails too.
class HeaderReader {
public:
    explicit HeaderReader(QByteArray datagram)
        : m_octets(std::move(datagram)),
          m_next(libraryOctets(m_octets)),
          m_left(static_cast<std::size_t>(m_octets.size()))
    {
    }

    bool isSound() const { return m_next != nullptr; }

    /// Steps inside a sequence, or inside octets that hold one.
    void enter()
    {
        std::size_t inside = m_left;
        u_char* content = m_next ? asn_parse_header(m_next, &inside, &m_type) : nullptr;
        m_left -= content ? static_cast<std::size_t>(content - m_next) : 0;
        m_next = content;
    }

    std::int32_t number()
    {
        long number = 0;
        m_next = m_next ? asn_parse_int(m_next, &m_left, &m_type, &number, sizeof number) : nullptr;
        if (number < 0 || !std::in_range<std::int32_t>(number))
            m_next = nullptr;
        return static_cast<std::int32_t>(number);
    }

    void skip()
    {
        std::size_t length = m_left;
        u_char* content = m_next ? asn_parse_header(m_next, &length, &m_type) : nullptr;
        m_left -= content ? static_cast<std::size_t>(content - m_next) + length : 0;
        m_next = content ? content + length : nullptr;
    }

    std::optional<Message> pdu() { return m_next ? parsePdu(m_next, m_left) : std::nullopt; }

    QByteArray octets()
    {
        QByteArray content(longestEngineId, '\0');
        std::size_t length = longestEngineId;
        m_next =
            m_next ? asn_parse_string(m_next, &m_left, &m_type, libraryOctets(content), &length) : nullptr;
        return m_next ? content.first(static_cast<qsizetype>(length)) : QByteArray();
    }

private:
    QByteArray m_octets;
    u_char* m_next;
    std::size_t m_left;
    u_char m_type = 0;
};

/// A message that is not signed needs no user, and may well name none.
std::optional<Message> readUnsigned(const QByteArray& datagram)
{
    const auto lock = lockLibrary();
    HeaderReader reader(datagram);
    reader.enter();
    reader.skip(); // Version
    reader.skip(); // Header
    reader.skip(); // Security parameters
    reader.enter();
    reader.skip(); // Context engine
    reader.skip(); // Context name
    return reader.pdu();
}

} // namespace

const Oid& usmStatsOid()
{
    static const Oid name{1, 3, 6, 1, 6, 3, 15, 1, 1};
    return name;
}

bool SecureHeader::hasLevelOf(const User& user) const
{
    return authenticated == (user.authentication != Authentication::None) &&
           encrypted == (user.privacy != Privacy::None);
}

std::optional<SecureHeader> SecureHeader::of(const QByteArray& datagram)
{
    const auto lock = lockLibrary();
    HeaderReader reader(datagram); // RFC 3412, 6, and RFC 3414, 2.4
    reader.enter();
    if (reader.number() != SNMP_VERSION_3)
        return std::nullopt;
    SecureHeader header;
    reader.enter();
    header.messageId = reader.number();
    header.largestReply = reader.number();
    const QByteArray flags = reader.octets();
    const std::int32_t model = reader.number();
    reader.enter();
    reader.enter();
    header.engine = {reader.octets(), reader.number(), reader.number()};
    header.userName = reader.octets();
    if (!reader.isSound() || flags.size() != 1 || model != SNMP_SEC_MODEL_USM)
        return std::nullopt;
    header.wantsReport = (flags[0] & SNMP_MSG_FLAG_RPRT_BIT) != 0;
    header.authenticated = (flags[0] & SNMP_MSG_FLAG_AUTH_BIT) != 0;
    header.encrypted = (flags[0] & SNMP_MSG_FLAG_PRIV_BIT) != 0;
    return header;
}

/// One user and one engine's clock, in the library's tables for as long as this lives.
class Usm::Loan {
public:
    Loan(Usm& usm, const User& user, const Engine& engine) : m_name(user.name), m_engineId(engine.id)
    {
        prepareUsm();
        m_session.version = SNMP_VERSION_3;
        m_session.securityModel = SNMP_SEC_MODEL_USM;
        m_session.isAuthoritative = SNMP_SESS_NONAUTHORITATIVE;
        m_session.rcvMsgMaxSize = largestMessage;
        m_session.sndMsgMaxSize = largestMessage;
        m_session.contextName = m_context.data();
        m_session.securityName = m_name.data();
        m_session.securityNameLen = static_cast<std::size_t>(m_name.size());
        m_session.securityEngineID = libraryOctets(m_engineId);
        m_session.securityEngineIDLen = static_cast<std::size_t>(m_engineId.size());
        m_session.securityLevel = user.authentication == Authentication::None ? SNMP_SEC_LEVEL_NOAUTH
                                  : user.privacy == Privacy::None             ? SNMP_SEC_LEVEL_AUTHNOPRIV
                                                                              : SNMP_SEC_LEVEL_AUTHPRIV;
        if (m_engineId.isEmpty())
            return;
        m_session.securityAuthProto =
            sc_get_auth_oid(authenticationTypes.at(static_cast<std::size_t>(user.authentication)),
                            &m_session.securityAuthProtoLen);
        m_session.securityPrivProto = sc_get_priv_oid(privacyTypes.at(static_cast<std::size_t>(user.privacy)),
                                                      &m_session.securityPrivProtoLen);
        if (m_session.securityLevel >= SNMP_SEC_LEVEL_AUTHNOPRIV)
            m_session.securityAuthKeyLen = copyKey(
                usm.masterKey(user.authentication, user.authenticationPassword), m_session.securityAuthKey);
        if (m_session.securityLevel == SNMP_SEC_LEVEL_AUTHPRIV)
            m_session.securityPrivKeyLen =
                copyKey(usm.masterKey(user.authentication, user.privacyPassword), m_session.securityPrivKey);
        usm_create_user_from_session(&m_session);
        set_enginetime(m_session.securityEngineID, static_cast<u_int>(m_engineId.size()),
                       static_cast<u_int>(engine.boots), static_cast<u_int>(engine.time), TRUE);
    }

    ~Loan()
    {
        while (usmUser* lent = usm_get_userList()) {
            usm_remove_user(lent);
            usm_free_user(lent);
        }
        free_etimelist();
    }

    Q_DISABLE_COPY_MOVE(Loan)

    netsnmp_session& session() { return m_session; }

private:
    static std::size_t copyKey(const QByteArray& key, std::span<u_char> place)
    {
        const std::size_t length = std::min(place.size(), static_cast<std::size_t>(key.size()));
        std::memcpy(place.data(), key.constData(), length);
        return length;
    }

    QByteArray m_name;
    QByteArray m_engineId;
    QByteArray m_context = "";
    netsnmp_session m_session{};
};

QByteArray Usm::masterKey(Authentication protocol, const QByteArray& password)
{
    const auto [entry, isNew] = m_masterKeys.try_emplace({protocol, password});
    if (isNew) {
        std::size_t arcs = 0;
        const oid* hash = sc_get_auth_oid(authenticationTypes.at(static_cast<std::size_t>(protocol)), &arcs);
        QByteArray key(USM_AUTH_KU_LEN, '\0');
        std::size_t length = USM_AUTH_KU_LEN;
        if (generate_Ku(hash, static_cast<u_int>(arcs), reinterpret_cast<const u_char*>(password.constData()),
                        static_cast<std::size_t>(password.size()), libraryOctets(key),
                        &length) == SNMPERR_SUCCESS)
            entry->second = key.first(static_cast<qsizetype>(length));
    }
    return entry->second;
}

std::optional<QByteArray> Usm::encode(const Message& message, const User& user, const Engine& engine,
                                      std::optional<std::int32_t> messageId)
{
    const auto lock = lockLibrary();
    Loan loan(*this, user, engine);
    const PduPointer pdu = toPdu(message);
    if (!pdu)
        return std::nullopt;
    pdu->version = SNMP_VERSION_3;
    pdu->msgid = messageId.value_or(message.requestId);
    pdu->msgMaxSize = largestMessage;
    pdu->securityName =
        static_cast<char*>(netsnmp_memdup(user.name.constData(), loan.session().securityNameLen + 1));
    pdu->securityNameLen = loan.session().securityNameLen;
    return serialise(*pdu, loan.session());
}

std::optional<Message> Usm::decode(const QByteArray& datagram, const SecureHeader& header, const User& user)
{
    const bool needsMissingKey = (header.authenticated && user.authentication == Authentication::None) ||
                                 (header.encrypted && user.privacy == Privacy::None);
    if (needsMissingKey || header.engine.id.isEmpty() ||
        (header.authenticated && header.userName != user.name))
        return std::nullopt;

    if (!header.authenticated)
        return header.encrypted ? std::nullopt : readUnsigned(datagram);
    auto message = open(datagram, header, user);
    return message ? std::optional(std::move(*message)) : std::nullopt;
}

tl::expected<Message, UsmReport> Usm::open(const QByteArray& datagram, const SecureHeader& header,
                                           const User& user)
{
    const auto lock = lockLibrary();
    // The message's own clock is lent, so whether it is fresh is for the caller to judge.
    Loan loan(*this, user, header.engine);
    const PduPointer pdu(snmp_pdu_create(0), snmp_free_pdu);
    QByteArray octets = datagram;
    auto length = static_cast<std::size_t>(octets.size());
    const int outcome = snmpv3_parse(pdu.get(), libraryOctets(octets), &length, nullptr, &loan.session());
    if (outcome == SNMPERR_SUCCESS)
        return fromPdu(*pdu);
    return tl::unexpected(outcome == SNMPERR_USM_AUTHENTICATIONFAILURE ? UsmReport::WrongDigest
                          : header.encrypted                           ? UsmReport::DecryptionError
                                                                       : UsmReport::Other);
}

} // namespace signalbox::snmp
