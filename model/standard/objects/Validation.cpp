#include "model/standard/objects/Validation.h"

#include "model/standard/objects/ValueText.h"

#include <QCoreApplication>

namespace signalbox::standard {
namespace {

using snmp::ErrorStatus;
using snmp::Value;

struct ValidationText {
    Q_DECLARE_TR_FUNCTIONS(ValidationText)
};

std::optional<Objection> checkOctets(const ObjectDef& def, const QByteArray& octets)
{
    const Syntax& syntax = *def.syntax;
    const QString length = QString::number(octets.size());
    if (octets.size() < syntax.minimum)
        return Objection{ErrorStatus::WrongLength,
                         ValidationText::tr("%1 needs %2 octets, and this has %3.")
                             .arg(labelOf(def), QString::number(syntax.minimum), length)};
    if (octets.size() > syntax.maximum)
        return Objection{ErrorStatus::WrongLength,
                         ValidationText::tr("%1 can hold %2 octets, and this needs %3.")
                             .arg(labelOf(def), QString::number(syntax.maximum), length)};
    if (syntax.form == Form::DateTime && !decodeDateTime(octets))
        return Objection{ErrorStatus::WrongValue,
                         ValidationText::tr("%1 must be a date and time.").arg(labelOf(def))};
    return std::nullopt;
}

} // namespace

bool isReadableAs(const Syntax& syntax, const Value& value)
{
    if (syntax.isNumeric())
        return value.number().has_value();
    return syntax.isObjectId() ? value.type() == Value::Type::ObjectId : value.octets().has_value();
}

std::optional<Objection> checkValue(const ObjectDef& def, const Value& value)
{
    const Syntax& syntax = *def.syntax;
    const Value::Type expected = syntax.isNumeric()    ? Value::Type::Integer
                                 : syntax.isObjectId() ? Value::Type::ObjectId
                                                       : Value::Type::Octets;
    if (value.type() != expected)
        return Objection{ErrorStatus::WrongType,
                         ValidationText::tr("%1 takes another type of value.").arg(labelOf(def))};
    if (const auto octets = value.octets())
        return checkOctets(def, *octets);
    if (const auto oid = value.oid(); oid && !oid->empty() && !oid->isEncodable())
        return Objection{ErrorStatus::WrongValue,
                         ValidationText::tr("%1 is not a valid OID.").arg(oid->toString())};
    if (const auto number = value.number();
        number && (*number < syntax.minimum || *number > syntax.maximum)) {
        return Objection{ErrorStatus::WrongValue,
                         ValidationText::tr("%1 must be from %2 to %3.")
                             .arg(labelOf(def), displayValue(&def, Value(syntax.minimum)),
                                  displayValue(&def, Value(syntax.maximum)))};
    }
    return std::nullopt;
}

std::optional<Objection> checkPrivilege(const ObjectDef& def, std::optional<Privilege> held)
{
    if (!def.write)
        return Objection{ErrorStatus::NotWritable, ValidationText::tr("%1 is read-only.").arg(labelOf(def))};
    if (held && *held < *def.write)
        return Objection{ErrorStatus::NoAccess,
                         ValidationText::tr("Needs the %1 role.").arg(nameOf(*def.write))};
    return std::nullopt;
}

} // namespace signalbox::standard
