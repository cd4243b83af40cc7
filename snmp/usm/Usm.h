#pragma once

#include "snmp/Credential.h"
#include "snmp/Message.h"
#include "snmp/usm/Engine.h"

#include <tl/expected.hpp>

#include <map>

namespace signalbox::snmp {

const Oid& usmStatsOid();

/// What can be read of a version 3 message without a key, and so what anybody could have written.
struct SecureHeader {
    std::int32_t messageId = 0;
    std::int32_t largestReply = 0;
    bool wantsReport = false;
    bool authenticated = false;
    bool encrypted = false;
    Engine engine;
    QByteArray userName;

    bool hasLevelOf(const User& user) const;
    /// Nothing for a datagram that is not version 3 under the user-based security model.
    static std::optional<SecureHeader> of(const QByteArray& datagram);
};

/// Signs, encrypts, checks and decrypts through Net-SNMP's user-based security model. The library keeps one
/// table of users and clocks for the process, keyed by engine id. That would confuse two units with one id
/// and outlive a corrected password, so each message lends it one entry and takes it back.
class Usm {
public:
    /// Unless given one, the message has its request id as its id. An engine without an id is for discovery.
    std::optional<QByteArray> encode(const Message& message, const User& user, const Engine& engine,
                                     std::optional<std::int32_t> messageId = {});
    /// Nothing unless it is what its header claims. Whether that is enough is for the caller to judge.
    std::optional<Message> decode(const QByteArray& datagram, const SecureHeader& header, const User& user);
    /// As decode(), but says why not: the signature is wrong, or what it signs cannot be read.
    tl::expected<Message, UsmReport> open(const QByteArray& datagram, const SecureHeader& header,
                                          const User& user);

private:
    class Loan;

    /// A master key takes a megabyte of hashing, so each is made once.
    QByteArray masterKey(User::Authentication protocol, const QByteArray& password);

    std::map<std::pair<User::Authentication, QByteArray>, QByteArray> m_masterKeys;
};

} // namespace signalbox::snmp
