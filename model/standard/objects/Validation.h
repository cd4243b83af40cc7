#pragma once

#include "model/standard/objects/ObjectKey.h"
#include "snmp/Message.h"

namespace signalbox::standard {

struct Objection {
    snmp::ErrorStatus status; ///< What an agent answers.
    QString reason;           ///< What a person reads.
};

/// Whether the value has a wire type that the syntax can be read from. Any numeric type will do for a number.
bool isReadableAs(const Syntax& syntax, const snmp::Value& value);

/// Checks type, range and length for a write.
std::optional<Objection> checkValue(const ObjectDef& def, const snmp::Value& value);
/// An unknown privilege passes, unless nobody may write the object.
std::optional<Objection> checkPrivilege(const ObjectDef& def, std::optional<Privilege> held);

} // namespace signalbox::standard
