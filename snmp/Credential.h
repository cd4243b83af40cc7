#pragma once

#include <QByteArray>

#include <optional>

namespace signalbox::snmp {

/// An SNMPv3 user (RFC 3414). The security level follows from which protocols are set.
struct User {
    enum class Authentication { None, Md5, Sha1, Sha224, Sha256, Sha384, Sha512 };
    enum class Privacy { None, Des, Aes128, Aes192, Aes256 };

    QByteArray name;
    Authentication authentication = Authentication::Sha256;
    QByteArray authenticationPassword;
    Privacy privacy = Privacy::Aes128;
    QByteArray privacyPassword;

    friend bool operator==(const User&, const User&) = default;
};

/// What a unit knows a privilege level by. It is a secret: never log, save or show it.
struct Credential {
    QByteArray community = "public";
    std::optional<User> user; ///< Where set, SNMP is version 3 and the community is not used.
    QByteArray password;      ///< For Flexilink.
    /// Its secrets have not been given yet, so nothing is sent with it.
    bool withheld = false;
    /// The privilege that it stands for, from 1 to 4, which a Flexilink call has to name; 0 if not known.
    int level = 0;

    friend bool operator==(const Credential&, const Credential&) = default;
};

} // namespace signalbox::snmp
