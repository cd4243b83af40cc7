#include "model/standard/objects/ValueText.h"

#include "model/standard/Locale.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/codec/Octets.h"
#include "model/standard/objects/Validation.h"

#include <QCoreApplication>

#include <algorithm>

namespace signalbox::standard {
namespace {

using snmp::Value;

struct ValueWords {
    Q_DECLARE_TR_FUNCTIONS(ValueWords)
};

/// The object's form, or where the value is not of that form, the nearest to its wire type.
Form formFor(const ObjectDef* def, const Value& value)
{
    if (def && isReadableAs(*def->syntax, value))
        return def->syntax->form;
    return value.number() ? Form::Number : value.oid() ? Form::ObjectId : Form::Octets;
}

const Enumerator* enumeratorFor(const ObjectDef* def, std::int64_t number)
{
    if (!def)
        return nullptr;
    const auto found = std::ranges::find(def->syntax->enumerators, number, &Enumerator::value);
    return found == def->syntax->enumerators.end() ? nullptr : &*found;
}

QString digitsOf(const Value& value)
{
    const std::int64_t number = *value.number();
    return value.type() == Value::Type::Counter64 ? QString::number(static_cast<std::uint64_t>(number))
                                                  : QString::number(number);
}

QString displayNumber(const ObjectDef* def, const Value& value)
{
    const std::int64_t number = *value.number();
    if (const Enumerator* enumerator = enumeratorFor(def, number))
        return labelOf(*enumerator);
    switch (def ? def->measure : Measure::None) {
    case Measure::Seconds:
        return ValueWords::tr("%1 s").arg(number);
    case Measure::Milliseconds:
        return ValueWords::tr("%1 ms").arg(number);
    case Measure::Microseconds:
        return ValueWords::tr("%1 µs").arg(number);
    case Measure::Millivolts:
        return ValueWords::tr("%1 V").arg(localNumber(static_cast<double>(number) / 1000));
    case Measure::None:
        break;
    }
    return digitsOf(value);
}

double hundredthsOf(const Value& value)
{
    return static_cast<double>(*value.number()) / 100;
}

} // namespace

QString displayLevel(Level level)
{
    if (level.isOff())
        return ValueWords::tr("Off");
    // A second decimal only where the unit holds one.
    const QString digits = localNumber(level.decibels(), level.value % 10 == 0 ? 1 : 2);
    return ValueWords::tr("%1 dB").arg(level.value > 0 ? '+' + digits : digits);
}

QString displayValue(const ObjectDef* def, const Value& value)
{
    if (!value.exists())
        return ValueWords::tr("Unknown");
    switch (formFor(def, value)) {
    case Form::Number:
    case Form::Enumeration:
        return displayNumber(def, value);
    case Form::Decibels:
        if (const auto level = fromValue<Level>(*def->syntax, value))
            return displayLevel(*level);
        return digitsOf(value);
    case Form::Degrees:
        return ValueWords::tr("%1°").arg(localNumber(hundredthsOf(value)));
    case Form::Text:
        return displayText(*value.octets());
    case Form::DateTime:
        if (const auto time = decodeDateTime(*value.octets()))
            return time->isValid() ? localDateTime(*time, TimeDetail::Seconds) : ValueWords::tr("Not set");
        [[fallthrough]];
    case Form::Octets:
        return spacedHex(*value.octets());
    case Form::MediaFormat:
        return formatName(*value.oid());
    case Form::Transport:
        return transportName(*value.oid());
    case Form::ObjectId:
        break;
    }
    return value.oid()->toString();
}

QString typedValue(const ObjectDef* def, const Value& value)
{
    if (!value.exists())
        return {};
    switch (formFor(def, value)) {
    case Form::Number:
    case Form::Enumeration: {
        constexpr std::array suffixes{"", "s", "ms", "us", "mV"}; // In the order of Measure.
        if (const Enumerator* enumerator = enumeratorFor(def, *value.number()))
            return enumerator->name;
        return digitsOf(value) + suffixes.at(def ? static_cast<std::size_t>(def->measure) : 0);
    }
    case Form::Decibels:
        return value.number() == Level::off().value ? "off"
                                                    : QString::number(hundredthsOf(value), 'g', 12) + "dB";
    case Form::Degrees:
        return QString::number(hundredthsOf(value), 'g', 12) + "deg";
    case Form::Text:
        return printableText(displayText(*value.octets()).toUtf8());
    case Form::DateTime:
        if (const auto time = decodeDateTime(*value.octets()))
            return time->toString(Qt::ISODate);
        [[fallthrough]];
    case Form::Octets:
        return value.octets()->toHex();
    case Form::MediaFormat:
    case Form::Transport:
    case Form::ObjectId:
        break;
    }
    return value.oid()->toString();
}

QJsonValue toJson(const ObjectDef* def, const Value& value)
{
    if (const auto number = value.number())
        return qint64{*number};
    if (const auto oid = value.oid())
        return oid->toString();
    if (const auto octets = value.octets())
        return formFor(def, value) == Form::Text ? decodeText(*octets) : QString(octets->toHex());
    return {};
}

Result<Value> fromJson(const ObjectDef* def, const QJsonValue& json)
{
    if (def ? def->syntax->isNumeric() : json.isDouble()) {
        constexpr qint64 notWhole = std::numeric_limits<qint64>::min();
        const qint64 number = json.toInteger(notWhole);
        if (std::in_range<std::int32_t>(number))
            return Value(number);
        if (!def && number != notWhole)
            return Value(number, std::in_range<std::uint32_t>(number) ? Value::Type::Gauge32
                                                                      : Value::Type::Counter64);
        return failure(
            def && def->syntax->form == Form::Decibels
                ? ValueWords::tr("A whole number of hundredths of a decibel is expected, such as -600.")
                : ValueWords::tr("A whole number of at most 32 bits is expected."));
    }
    if (!json.isString())
        return failure(ValueWords::tr("Text in quotes is expected."));
    const QString text = json.toString();
    if (def && def->syntax->form == Form::Text)
        return Value(text.toUtf8());
    if (def ? def->syntax->isObjectId() : text.contains('.')) {
        const auto oid = snmp::Oid::parse(text);
        if (oid && (oid->empty() || oid->isEncodable()))
            return Value(*oid);
        return failure(ValueWords::tr("\"%1\" is not an OID.").arg(text));
    }
    if (text.isEmpty())
        return Value(QByteArray());
    return parseHex(text).map([](const QByteArray& octets) { return Value(octets); });
}

} // namespace signalbox::standard
