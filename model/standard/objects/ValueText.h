#pragma once

#include "model/standard/objects/ObjectKey.h"
#include "snmp/Result.h"

#include <QJsonValue>

/// Values as people read and type them, and as JSON holds them.
/// A null `def` is an object outside the catalogue.
namespace signalbox::standard {

/// For the window, translated and in the locale's digits: "-6.0 dB", "Off", "Stop at end", "500 ms".
QString displayValue(const ObjectDef* def, const snmp::Value& value);
QString displayLevel(Level level);

/// For the command line, in a form that parseValue() reads back: "-6dB", "off", "stopAtEnd", "500ms".
QString typedValue(const ObjectDef* def, const snmp::Value& value);

/// Reads either form and checks the range. Spaces, a decimal comma,
/// a Unicode minus and "-inf" are understood.
Result<snmp::Value> parseValue(const ObjectDef& def, const QString& text);
Result<Level> parseLevel(const QString& text);

/// Integers as numbers, OIDs dotted, text as text, other octets as lower-case hex.
QJsonValue toJson(const ObjectDef* def, const snmp::Value& value);
/// Checks the type only: a unit may hold a value that nobody may write.
Result<snmp::Value> fromJson(const ObjectDef* def, const QJsonValue& json);

} // namespace signalbox::standard
