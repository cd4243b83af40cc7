#include "model/network/check/ObjectChecks.h"

#include "model/network/unit/Structure.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/Validation.h"
#include "model/standard/objects/ValueText.h"

#include <QCoreApplication>

#include <set>

namespace signalbox::network {
namespace {

using namespace standard;

QString wireTypeName(snmp::Value::Type type)
{
    using enum snmp::Value::Type;
    static const std::map<snmp::Value::Type, QString> names{
        {Integer, "INTEGER"},     {Octets, "OCTET STRING"}, {ObjectId, "OBJECT IDENTIFIER"},
        {IpAddress, "IpAddress"}, {Counter32, "Counter32"}, {Gauge32, "Gauge32"},
        {TimeTicks, "TimeTicks"}, {Opaque, "Opaque"},       {Counter64, "Counter64"}};
    return names.contains(type) ? names.at(type) : "NULL";
}

/// A column that every block of the kind has a row in.
const ObjectDef* firstMandatoryColumn(BlockKind kind)
{
    const auto found = std::ranges::find_if(catalogue(), [kind](const ObjectDef* def) {
        return def->table->blockKind == kind && !def->is(Optional);
    });
    return kind == BlockKind::Unknown || found == catalogue().end() ? nullptr : *found;
}

class ObjectChecker {
    Q_DECLARE_TR_FUNCTIONS(ObjectChecker)
    using Kind = Finding::Kind;

public:
    ObjectChecker(const snmp::Reply& walk, const ObjectStore& later, Layout layout, Findings& findings)
        : m_objects(objectsAsServed(walk, layout)), m_later(later), m_layout(layout), m_findings(findings)
    {
    }

    void run()
    {
        for (const auto& [key, value] : m_objects) {
            if (key.def)
                checkOne(key, value);
            else if (const ObjectDef* column = columnOf(key.index, m_layout))
                m_findings.add({Kind::BadIndex, key.toString(), clauseOf(*column),
                                tr("This is not an index of %1.").arg(column->name)},
                               column);
        }
        checkRows();
        checkBlocks();
        checkConnectors();
    }

private:
    /// Part 5-1, 6.1 has a new row begin with these at 0, though their range starts at 1.
    static bool isRankOfNewCall(const ObjectKey& key, const snmp::Value& value)
    {
        return value.number() == 0 && (key.is(obj::udImportance) || key.is(obj::udPriority) ||
                                       key.is(obj::usImportance) || key.is(obj::usPriority));
    }

    void checkOne(const ObjectKey& key, const snmp::Value& value)
    {
        const Syntax& syntax = *key.def->syntax;
        // Part 1's text is not available, so its objects are not held to our reading of their types.
        const bool general = std::ranges::count(obj::generalObjects, key.def) > 0;
        const auto objection = checkValue(*key.def, value);
        const bool wrongType = objection && objection->status == snmp::ErrorStatus::WrongType;
        if (general ? !isReadableAs(syntax, value) : wrongType) {
            m_findings.add(
                Kind::WrongType, key,
                tr("It comes as %1, and should be %2.").arg(wireTypeName(value.type()), syntax.name));
        } else if (objection && !wrongType && !isRankOfNewCall(key, value)) {
            const auto number = value.number();
            m_findings.add(Kind::OutOfRange, key,
                           number ? tr("It holds %1, outside %2 to %3.")
                                        .arg(*number)
                                        .arg(syntax.minimum)
                                        .arg(syntax.maximum)
                                  : objection->reason);
        } else if (syntax.form == Form::Text && decodeText(*value.octets()).toUtf8() != *value.octets()) {
            m_findings.add(Kind::OutOfRange, key, tr("The text is not UTF-8."));
        } else if (syntax.form == Form::MediaFormat &&
                   value.oid()->startsWith(standardRoot() + snmp::Oid{2, 2, 1})) {
            if (const auto format = AudioFormat::fromOid(*value.oid()); !format)
                m_findings.add(Kind::OutOfRange, key, format.error(), tr("Part 2, 4.1"));
        }
    }

    void require(const ObjectKey& key)
    {
        if (!m_objects.contains(key) && !m_later.contains(key) && m_missing.insert(key).second)
            m_findings.add(Kind::Missing, key, tr("This object is mandatory."));
    }

    void checkRows()
    {
        std::map<const Table*, std::set<snmp::Oid>> rows{{&obj::unitInformation, {snmp::Oid{0}}}};
        for (const auto& [key, value] : m_objects) {
            if (key.def && m_later.contains(key))
                rows[key.def->table].insert(key.index);
        }
        for (const ObjectDef* def : catalogue()) {
            if (def->is(Optional) || def->is(WriteOnly) || !columnOid(*def, m_layout))
                continue;
            for (const snmp::Oid& index : rows[def->table])
                require({def, index});
        }
    }

    void checkBlocks()
    {
        for (const auto& [id, block] : m_structure.blocks) {
            require(obj::blockType(id));
            const ObjectDef* column = firstMandatoryColumn(block.kind);
            if (!column || !columnOid(*column, m_layout) || !m_objects.column(*column, id).empty())
                continue;
            snmp::Oid firstRow{id.value};
            while (firstRow.size() < column->table->index.size())
                firstRow += 1;
            require({column, firstRow});
        }
    }

    void checkConnectors()
    {
        const QString clause = tr("Part 2, 5.1");
        for (const auto& [key, value] : m_objects.column(obj::connTxBlockId)) {
            const BlockId from = m_objects.get(obj::connTxBlockId.inRow(key.index)).value_or(BlockId());
            const int output = m_objects.get(obj::connTxBlockOutput.inRow(key.index)).value_or(1);
            const Block* source = m_structure.find(from);
            if (!m_structure.find(*key.block()))
                m_findings.add(Kind::LooseConnector, key,
                               tr("It feeds block %1, which is not there.").arg(key.block()->value), clause);
            else if (!from.isNull() && !source)
                m_findings.add(Kind::LooseConnector, key,
                               tr("It comes from block %1, which is not there.").arg(from.value), clause);
            else if (source && !mayHaveOutput(*source, output))
                m_findings.add(Kind::LooseConnector, key,
                               tr("Block %1 has no output %2.").arg(from.value).arg(output), clause);
        }
    }

    static bool mayHaveOutput(const Block& block, int output)
    {
        if (block.kind == BlockKind::Unknown || block.kind == BlockKind::NetworkPort)
            return output >= 1;
        return output == 1 && block.direction != Direction::Output;
    }

    ObjectStore m_objects;
    Structure m_structure = Structure::of(m_objects);
    const ObjectStore& m_later;
    Layout m_layout;
    Findings& m_findings;
    std::set<ObjectKey> m_missing;
};

} // namespace

ObjectStore objectsAsServed(const snmp::Reply& walk, Layout layout)
{
    ObjectStore objects;
    for (const snmp::Binding& binding : walk.bindings) {
        if (binding.value.exists() || binding.value.type() == snmp::Value::Type::Null)
            objects.set({keyOf(binding.oid, layout), binding.value});
    }
    return objects;
}

void checkObjects(const snmp::Reply& walk, const ObjectStore& later, Layout layout, Findings& findings)
{
    for (const snmp::Oid& gap : walk.gaps)
        findings.add({Finding::Kind::BrokenWalk, keyOf(gap, layout).toString(), "RFC 3416, 4.2.2",
                      ObjectChecker::tr("After this object the walk fails, goes back or does not end.")});
    ObjectChecker(walk, later, layout, findings).run();
}

} // namespace signalbox::network
