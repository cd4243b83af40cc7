#pragma once

#include "snmp/Credential.h"
#include "snmp/Result.h"

#include <QStringList>

/// SNMPv3 users in Net-SNMP's words, which the command line, the site file and the window all use.
namespace signalbox::site {

/// Both in the order of their enumerations, from "none".
QStringList authenticationNames();
QStringList privacyNames();

QString nameOf(snmp::User::Authentication protocol);
QString nameOf(snmp::User::Privacy protocol);
/// Letter case and hyphens do not matter.
Result<snmp::User::Authentication> parseAuthentication(const QString& text);
Result<snmp::User::Privacy> parsePrivacy(const QString& text);

/// Whether the name and protocols are ones that SNMPv3 allows. Passwords are not looked at.
Result<void> checkUser(const snmp::User& user);
/// Whether the passwords that its protocols need are long enough. The reason never quotes one.
Result<void> checkPasswords(const snmp::User& user);

} // namespace signalbox::site
