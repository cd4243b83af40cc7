#include "model/standard/objects/Syntaxes.h"
#include "model/standard/objects/Validation.h"
#include "model/standard/objects/ValueText.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <cmath>

namespace signalbox::standard {
namespace {

using snmp::Value;

struct ParsingText {
    Q_DECLARE_TR_FUNCTIONS(ParsingText)
};

/// Lower case, without spaces, and with one spelling of minus and micro.
QString plainSpelling(const QString& text)
{
    QString plain = text.simplified().toLower().remove(' ');
    return plain.replace(u'\u2212', u'-')
        .replace(u'\u2013', u'-')
        .replace(u'\u00B5', u'u')
        .replace(u'\u03BC', u'u');
}

struct Suffix {
    const char16_t* text;
    double factor; ///< To the wire value.
};

std::vector<Suffix> suffixesOf(Form form, Measure measure)
{
    if (form == Form::Decibels)
        return {{u"", 100}, {u"db", 100}, {u"dbfs", 100}};
    if (form == Form::Degrees)
        return {{u"", 100}, {u"deg", 100}, {u"\u00B0", 100}};
    switch (measure) {
    case Measure::Seconds:
        return {{u"", 1}, {u"s", 1}, {u"min", 60}, {u"h", 3600}};
    case Measure::Milliseconds:
        return {{u"", 1}, {u"ms", 1}, {u"s", 1e3}};
    case Measure::Microseconds:
        return {{u"", 1}, {u"us", 1}, {u"ms", 1e3}, {u"s", 1e6}};
    case Measure::Millivolts:
        return {{u"", 1}, {u"mv", 1}, {u"v", 1e3}};
    case Measure::None:
        break;
    }
    return {{u"", 1}};
}

std::optional<std::int64_t> parseQuantity(Form form, Measure measure, const QString& plain)
{
    static const QRegularExpression pattern(R"(^([+-]?(?:\d{1,12}(?:[.,]\d*)?|[.,]\d+))(\D*)$)");
    // "1,000" is a thousand to some people and one to others, so it is refused.
    static const QRegularExpression grouped(R"(^[+-]?[1-9]\d{0,2}[.,]\d{3}$)");
    const bool inHundredths = form == Form::Decibels || form == Form::Degrees;
    const auto match = pattern.match(plain);
    if (!match.hasMatch() || (!inHundredths && grouped.match(match.captured(1)).hasMatch()))
        return std::nullopt;
    for (const Suffix& suffix : suffixesOf(form, measure)) {
        if (match.capturedView(2) != QStringView(suffix.text))
            continue;
        const double wire = match.captured(1).replace(',', '.').toDouble() * suffix.factor;
        if (inHundredths || std::abs(wire - std::round(wire)) < 1e-6)
            return std::llround(wire);
    }
    return std::nullopt;
}

Result<Value> parseNumeric(const ObjectDef& def, const QString& text)
{
    const Syntax& type = *def.syntax;
    if (type.form == Form::Decibels)
        return parseLevel(text).map(toValue<Level>);
    const QString plain = plainSpelling(text);
    if (&type == &syntax::truth && (plain == "on" || plain == "off"))
        return toValue(plain == "on");
    QStringList names;
    // English comes first, so that a script means the same in every language.
    for (const Enumerator& enumerator : type.enumerators) {
        if (plain == plainSpelling(enumerator.name) || plain == plainSpelling(enumerator.label))
            return Value(enumerator.value);
        names << enumerator.name;
    }
    for (const Enumerator& enumerator : type.enumerators) {
        if (plain == plainSpelling(labelOf(enumerator)))
            return Value(enumerator.value);
    }
    const auto number = parseQuantity(type.form, def.measure, plain);
    if (type.form == Form::Enumeration && !(number >= type.minimum && number <= type.maximum))
        return failure(ParsingText::tr("\"%1\" is not one of: %2.").arg(text, names.join(", ")));
    if (number)
        return Value(*number);
    if (type.form == Form::Degrees)
        return failure(ParsingText::tr("\"%1\" is not an angle, such as 180.").arg(text));
    return failure(
        ParsingText::tr("\"%1\" is not a whole number, such as %2.").arg(text, typedValue(&def, Value(10))));
}

Result<Value> parseUnchecked(const ObjectDef& def, const QString& text)
{
    if (def.syntax->isNumeric())
        return parseNumeric(def, text);
    if (def.syntax->form != Form::DateTime || text.isEmpty())
        return fromJson(&def, text);
    const QDateTime time = QDateTime::fromString(text.trimmed(), Qt::ISODate);
    if (!time.isValid())
        return failure(ParsingText::tr("\"%1\" is not a time, such as 2030-01-31T18:00.").arg(text));
    return toValue(time);
}

} // namespace

Result<Level> parseLevel(const QString& text)
{
    const QString plain = plainSpelling(text);
    static const QRegularExpression off(QStringLiteral("^(off|-(inf|infinity|\u221E)(db|dbfs)?)$"));
    if (off.match(plain).hasMatch() || plain == plainSpelling(displayLevel(Level::off())))
        return Level::off();
    const auto hundredths = parseQuantity(Form::Decibels, Measure::None, plain);
    if (!hundredths)
        return failure(ParsingText::tr("\"%1\" is not a level, such as -6dB or off.").arg(text));
    if (*hundredths < Level::off().value || *hundredths > Level::highest().value)
        return failure(
            ParsingText::tr("\"%1\" is outside the range of levels, -200 dB to +200 dB.").arg(text));
    return Level{static_cast<std::int32_t>(*hundredths)};
}

Result<Value> parseValue(const ObjectDef& def, const QString& text)
{
    auto value = parseUnchecked(def, text);
    if (const auto objection = value ? checkValue(def, *value) : std::nullopt)
        return failure(objection->reason);
    return value;
}

} // namespace signalbox::standard
