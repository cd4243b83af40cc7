#pragma once

#include "snmp/Credential.h"
#include "snmp/Message.h"

#include <map>

namespace signalbox::snmp {

/// A unit's SNMP engine, as a message shows it (RFC 3414, 2.2).
struct Engine {
    QByteArray id;
    std::int32_t boots = 0;
    std::int32_t time = 0; ///< Seconds since it last booted.
};

/// What can be read of a version 3 message without a key, and so what anybody could have written.
struct SecureHeader {
    std::int32_t messageId = 0;
    bool authenticated = false;
    bool encrypted = false;
    Engine engine;
    QByteArray userName;

    /// Nothing for a datagram that is not version 3 under the user-based security model.
    static std::optional<SecureHeader> of(const QByteArray& datagram);
};

/// Signs, encrypts, checks and decrypts through Net-SNMP's user-based security model. The library keeps one
/// table of users and clocks for the process, keyed by engine id. That would confuse two units with one id
/// and outlive a corrected password, so each message lends it one entry and takes it back.
class Usm {
public:
    /// The request id is the message id too. An engine without an id makes a message for discovery.
    std::optional<QByteArray> encode(const Message& message, const User& user, const Engine& engine);
    /// Nothing unless it is what its header claims. Whether that is enough is for the caller to judge.
    std::optional<Message> decode(const QByteArray& datagram, const SecureHeader& header, const User& user);

private:
    class Loan;

    /// A master key takes a megabyte of hashing, so each is made once.
    QByteArray masterKey(User::Authentication protocol, const QByteArray& password);

    std::map<std::pair<User::Authentication, QByteArray>, QByteArray> m_masterKeys;
};

} // namespace signalbox::snmp
