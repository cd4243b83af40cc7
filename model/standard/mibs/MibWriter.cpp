#include "model/standard/mibs/MibWriter.h"

#include "model/standard/codec/StatusBinding.h"
#include "model/standard/objects/Catalogue.h"

#include <array>
#include <utility>

namespace signalbox::standard {
namespace {

constexpr auto smiModule = "SNMPv2-SMI";
constexpr auto smiCurrent = "STATUS      current";
constexpr auto smiRevision = "\"202601010000Z\"";

snmp::Oid moduleRoot()
{
    return status::privateRoot() + 4;
}

QString foldedWords(const QString& text, int indent)
{
    QStringList lines{QString()};
    for (const QString& word : text.split(u' ', Qt::SkipEmptyParts)) {
        if (!lines.back().isEmpty() && indent + lines.back().size() + word.size() > 76)
            lines << QString();
        lines.back() += lines.back().isEmpty() ? word : u' ' + word;
    }
    return lines.join(u'\n' + QString(indent, u' '));
}

QString descriptionClause(QString text)
{
    return "DESCRIPTION\n        \"" + foldedWords(text.replace(u'"', u'\''), 8) + u'"';
}

QString listClause(const QString& keyword, const QStringList& items)
{
    return keyword + " {\n        " + foldedWords(items.join(u", "), 8) + "\n    }";
}

/// Three types share their names with conventions of SNMPv2-TC. Few systems ship that module, so they are not
/// imported but defined under other names.
QString conventionName(const Syntax& syntax)
{
    if (&syntax == &syntax::truth)
        return "YesOrNo";
    if (&syntax == &syntax::addressType)
        return "AddressDomain";
    return &syntax == &syntax::address ? "AddressOctets" : syntax.name;
}

bool isBuiltIn(const Syntax& syntax)
{
    return QLatin1String(syntax.name).contains(u' ');
}

QString baseTypeOf(const Syntax& syntax)
{
    const QString range = syntax.minimum == syntax.maximum
                              ? QString::number(syntax.minimum)
                              : QString("%1..%2").arg(syntax.minimum).arg(syntax.maximum);
    if (syntax.isObjectId())
        return "OBJECT IDENTIFIER";
    if (!syntax.isNumeric())
        return "OCTET STRING (SIZE (" + range + "))";
    if (syntax.form != Form::Enumeration)
        return "Integer32 (" + range + u')';
    QStringList names;
    for (const Enumerator& enumerator : syntax.enumerators)
        names << QString("%1(%2)").arg(enumerator.name).arg(enumerator.value);
    return listClause("INTEGER", names);
}

QString meaningOfForm(const Syntax& syntax)
{
    switch (syntax.form) {
    case Form::Number:
        return "A whole number in this range.";
    case Form::Enumeration:
        return "One of these choices.";
    case Form::Decibels:
        return "Hundredths of a decibel; -20000 is off.";
    case Form::Degrees:
        return "Hundredths of a degree.";
    case Form::Text:
        return "Text in UTF-8.";
    case Form::Octets:
        return "Octets, which the object that holds them explains.";
    case Form::DateTime:
        return "As DateAndTime of RFC 2579, or empty when it is not set.";
    case Form::MediaFormat:
        return "A signal format, such as those under audioSignalFormat.";
    case Form::Transport:
        return "A kind of interface, such as those under audioTransportFormat.";
    case Form::ObjectId:
        break;
    }
    return "An identifier, which the object that holds it explains.";
}

QString accessNote(const ObjectDef& def)
{
    QString note;
    if (def.is(CallRules))
        note = " Who may write it depends on the privilege and the state of the call.";
    else if (def.write)
        note = QString(" Writing it needs %1 privilege.")
                   .arg(syntax::privilegeNames[static_cast<std::size_t>(*def.write) - 1].name);
    return def.is(WriteOnly) ? note + " It cannot be read, and walks pass over it." : note;
}

} // namespace

MibWriter::MibWriter(QString module, QString stem, snmp::Oid::Arc arc, QString description)
    : m_module(std::move(module)),
      m_stem(std::move(stem)),
      m_identity(moduleRoot() + arc),
      m_description(std::move(description)),
      m_names{{m_identity, m_stem + "MIB"}}
{
    use(smiModule, "MODULE-IDENTITY");
}

QString MibWriter::use(const QString& module, const QString& symbol)
{
    if (module != m_module)
        m_imports[module].insert(symbol);
    return symbol;
}

void MibWriter::define(const QString& name, const QString& macro, const QStringList& clauses,
                       const snmp::Oid& oid)
{
    const snmp::Oid parent = oid.mid(0, oid.size() - 1);
    QString place = parent == standardRoot()          ? use(baseModule, "iec62379")
                    : parent == status::privateRoot() ? use(baseModule, "signalbox")
                                                      : m_names[parent];
    if (oid == standardRoot())
        place = "iso standard(0)";
    else if (oid == status::privateRoot())
        place = "iso org(3) dod(6) internet(1) private(4) enterprises(1)\n"
                "        netSnmp(8072) netSnmpExperimental(9999) netSnmpPlaypen(9999)";
    m_names[oid] = name;
    m_body += name + u' ' + macro;
    for (const QString& clause : clauses)
        m_body += "\n    " + clause;
    m_body += QString("%1::= { %2 %3 }\n\n").arg(clauses.isEmpty() ? " " : "\n    ", place).arg(oid.back());
}

void MibWriter::node(const QString& name, const snmp::Oid& oid, const QString& description)
{
    if (description.isEmpty())
        define(name, "OBJECT IDENTIFIER", {}, oid);
    else
        define(name, use(smiModule, "OBJECT-IDENTITY"), {smiCurrent, descriptionClause(description)}, oid);
}

void MibWriter::convention(const Syntax& syntax)
{
    if (isBuiltIn(syntax))
        return;
    QStringList clauses{smiCurrent, descriptionClause(meaningOfForm(syntax)),
                        "SYNTAX      " + baseTypeOf(syntax)};
    if (syntax.form == Form::Text)
        clauses.prepend("DISPLAY-HINT \"255t\"");
    else if (syntax.form == Form::Number || syntax.form == Form::Decibels || syntax.form == Form::Degrees)
        clauses.prepend("DISPLAY-HINT \"d\"");
    use(smiModule, "Integer32");
    m_body += conventionName(syntax) + " ::= " + use("SNMPv2-TC", "TEXTUAL-CONVENTION") + "\n    " +
              clauses.join(u"\n    ") + "\n\n";
}

QString MibWriter::typeOf(const Syntax& syntax)
{
    return isBuiltIn(syntax) ? baseTypeOf(syntax) : use(baseModule, conventionName(syntax));
}

void MibWriter::column(const ObjectDef& def, const snmp::Oid& oid)
{
    constexpr std::array measures{"", "seconds", "milliseconds", "microseconds", "millivolts"};
    QString units = measures.at(static_cast<std::size_t>(def.measure));
    if (def.syntax->form == Form::Decibels || def.syntax->form == Form::Degrees)
        units = def.syntax->form == Form::Decibels ? "hundredths of a decibel" : "hundredths of a degree";

    QStringList clauses{"SYNTAX      " + typeOf(*def.syntax)};
    if (!units.isEmpty())
        clauses << "UNITS       \"" + units + u'"';
    // SMIv2 has no write-only.
    clauses << (def.write ? "MAX-ACCESS  read-write" : "MAX-ACCESS  read-only") << smiCurrent
            << descriptionClause(def.description + accessNote(def))
            << QString("REFERENCE   \"%1\"").arg(def.clause);
    define(def.name, use(smiModule, "OBJECT-TYPE"), clauses, oid);
    (def.is(Optional) ? m_optional : m_mandatory) << def.name;
}

void MibWriter::rows(std::span<const ObjectDef* const> objects, const snmp::Oid& entry)
{
    const Table& table = *objects.front()->table;
    const QString rowType = QString(table.entryName).left(1).toUpper() + QString(table.entryName).mid(1);
    const auto inaccessible = [&](const QString& name, const QString& type, const QString& words,
                                  const snmp::Oid& oid, const QStringList& more = {}) {
        define(name, use(smiModule, "OBJECT-TYPE"),
               QStringList{"SYNTAX      " + type, "MAX-ACCESS  not-accessible", smiCurrent,
                           descriptionClause(words)} +
                   more,
               oid);
    };

    QStringList index;
    std::vector<IndexPart> hidden;
    for (const IndexPart& part : table.index) {
        index << part.name;
        if (!findObject(index.back()))
            hidden.push_back(part);
    }
    QStringList members;
    const auto addMember = [&](const char* name, const Syntax& syntax) {
        members << QString("    %1 %2").arg(name, -28).arg(typeOf(syntax).section(" (", 0, 0));
    };
    for (const IndexPart& part : hidden)
        addMember(part.name, *part.syntax);
    for (const ObjectDef* def : objects)
        addMember(def->name, *def->syntax);

    inaccessible(table.name, "SEQUENCE OF " + rowType, "Has a row for each " + index.join(u" and ") + u'.',
                 entry.mid(0, entry.size() - 1));
    inaccessible(table.entryName, rowType, QString("One row of %1.").arg(table.name), entry,
                 {listClause("INDEX", index)});
    m_body += rowType + " ::= SEQUENCE {\n" + members.join(u",\n") + "\n}\n\n";
    for (const IndexPart& part : hidden)
        inaccessible(part.name, typeOf(*part.syntax), QString("Picks out a row of %1.").arg(table.name),
                     entry + static_cast<snmp::Oid::Arc>(index.indexOf(part.name) + 1));
}

void MibWriter::table(std::span<const ObjectDef* const> objects, Layout layout)
{
    const Table& table = *objects.front()->table;
    const auto entry = entryOid(table, layout);
    if (!entry)
        return;
    if (table.isScalar())
        node(table.name, *entry);
    else
        rows(objects, *entry);
    for (const ObjectDef* def : objects)
        column(*def, *columnOid(*def, layout));
}

void MibWriter::conformance()
{
    const QString mandatory = m_stem + "RequiredGroup";
    const QString optional = m_stem + "OptionalGroup";
    const QString group = use("SNMPv2-CONF", "OBJECT-GROUP");
    QStringList compliance{smiCurrent, descriptionClause("What Signalbox expects of a unit."), "MODULE"};
    if (!m_mandatory.isEmpty()) {
        define(mandatory, group,
               {listClause("OBJECTS", m_mandatory), smiCurrent,
                descriptionClause("Present wherever their table is.")},
               m_identity + 1);
        compliance << "MANDATORY-GROUPS { " + mandatory + " }";
    }
    define(
        optional, group,
        {listClause("OBJECTS", m_optional), smiCurrent, descriptionClause("A unit may lack any of these.")},
        m_identity + 2);
    compliance << "GROUP " + optional << descriptionClause("Each object is optional by itself.");
    define(m_stem + "Compliance", use("SNMPv2-CONF", "MODULE-COMPLIANCE"), compliance, m_identity + 3);
}

QByteArray MibWriter::finish()
{
    if (!m_optional.isEmpty())
        conformance();
    const QString definitions = std::exchange(m_body, {});
    m_names[moduleRoot()] = use(baseModule, "signalboxModules");
    define(m_stem + "MIB", "MODULE-IDENTITY",
           {QString("LAST-UPDATED ") + smiRevision, "ORGANIZATION \"Signalbox\"",
            "CONTACT-INFO \"The README of Signalbox\"",
            descriptionClause(m_description +
                              " The descriptions are our own; the IEC did not write this module."),
            QString("REVISION    ") + smiRevision, descriptionClause("First version.")},
           m_identity);

    QStringList imports;
    for (const auto& [module, symbols] : m_imports)
        imports << "    " + foldedWords(QStringList(symbols.begin(), symbols.end()).join(u", "), 4) +
                       "\n        FROM " + module;
    return QString("-- Made from the catalogue by \"signalboxctl mibs\". Do not edit.\n\n" + m_module +
                   " DEFINITIONS ::= BEGIN\n\nIMPORTS\n" + imports.join(u'\n') + ";\n\n" + m_body +
                   definitions + "END\n")
        .toUtf8();
}

} // namespace signalbox::standard
