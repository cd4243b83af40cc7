#include "model/site/names/PortNames.h"

#include "model/network/Terminal.h"
#include "model/site/Csv.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/Validation.h"

#include <QMultiHash>

#include <algorithm>

namespace signalbox::site {
namespace {

using namespace standard;
using network::BlockRef;
using network::Unit;

Key<QString> nameKeyOf(const Unit& unit, BlockId port)
{
    return unit.structure().kindOf(port) == BlockKind::NetworkPort ? obj::nPortName(port)
                                                                   : obj::aPortName(port);
}

/// Finds units as a person might write them.
class UnitDirectory {
public:
    explicit UnitDirectory(const network::Terminal& terminal) : m_terminal(terminal)
    {
        for (const Unit* unit : terminal.units())
            m_byName.insert(folded(unit->name()), unit);
    }

    Result<const Unit*> find(const QString& text) const
    {
        if (const Unit* addressed = m_terminal.unitAt(text))
            return addressed;
        QList<const Unit*> named = m_byName.values(folded(text));
        if (named.size() > 1)
            named.removeIf([&](const Unit* unit) { return unit->name() != text; });
        if (named.size() == 1)
            return named.front();
        return failure(
            m_byName.contains(folded(text))
                ? PortNames::tr("Several units are called \"%1\": give the address instead.").arg(text)
                : PortNames::tr("No unit here has the name or address \"%1\".").arg(text));
    }

private:
    static QString folded(const QString& name)
    {
        return name.normalized(QString::NormalizationForm_KC).simplified().toCaseFolded();
    }

    const network::Terminal& m_terminal;
    QMultiHash<QString, const Unit*> m_byName;
};

Result<BlockId> findNamedPort(const Unit& unit, const QString& cell)
{
    const std::vector<qint64> numbers = csv::wholeNumbersIn(cell);
    if (numbers.empty())
        return failure(PortNames::tr("The block \"%1\" is not a whole number.").arg(cell));
    std::vector<BlockId> ports;
    for (const qint64 number : numbers) {
        const BlockId id{static_cast<std::uint32_t>(std::clamp<qint64>(number, 0, BlockId::highest + 1))};
        if (unit.objects().contains(nameKeyOf(unit, id)))
            ports.push_back(id);
    }
    if (ports.size() > 1)
        return failure(PortNames::tr("The block \"%1\" could be %2 or %3: write it in digits alone.")
                           .arg(cell, QString::number(ports[0].value), QString::number(ports[1].value)));
    if (ports.empty())
        return failure(PortNames::tr("%1 has no port %2 that takes a name.").arg(unit.name(), cell));
    return ports.front();
}

Result<void> readNameRow(const csv::Table& table, const QStringList& cells, const UnitDirectory& units,
                         NameRow& row)
{
    if (cells.size() <= std::ranges::max(table.columns))
        return failure(PortNames::tr("The row has too few cells."));
    if (!cells.mid(table.width).join(QString()).isEmpty())
        return failure(PortNames::tr(
            "The row has more cells than the header: put a name that holds the separator in quotes."));
    // A Mac splits accents off their letters.
    row.after = csv::unshield(cells[table.columns[2]]).normalized(QString::NormalizationForm_C);
    const auto unit = units.find(csv::unshield(cells[table.columns[0]]));
    const auto port =
        unit.and_then([&](const Unit* found) { return findNamedPort(*found, cells[table.columns[1]]); });
    if (!port)
        return failure(port.error());
    row.port = {(*unit)->id(), *port};
    row.before = (*unit)->portName(*port);
    if (row.after == row.before.normalized(QString::NormalizationForm_C)) {
        row.after = row.before;
        return {};
    }
    static const QStringList formulaErrors{"#NAME?", "#REF!", "#VALUE!", "#DIV/0!", "#N/A", "#ERROR!"};
    if (formulaErrors.contains(cells[table.columns[2]]))
        return failure(PortNames::tr("A spreadsheet has taken this name for a formula, and saved %1. Type an "
                                     "apostrophe before it.")
                           .arg(row.after));
    return PortNames::check(row.after);
}

} // namespace

std::vector<BlockRef> PortNames::portsOf(const network::Terminal& terminal)
{
    std::vector<std::pair<QString, const Unit*>> units;
    for (const Unit* unit : terminal.units())
        units.emplace_back(unit->name().toCaseFolded() + '\n' + unit->address(), unit);
    std::ranges::sort(units);
    std::vector<BlockRef> ports;
    for (const auto& [order, unit] : units)
        for (const auto& [id, block] : unit->structure().blocks)
            if (unit->objects().contains(nameKeyOf(*unit, id)))
                ports.push_back({unit->id(), id});
    return ports;
}

Result<void> PortNames::check(const QString& name)
{
    if (std::ranges::any_of(name, [](QChar letter) { return letter.category() == QChar::Other_Control; }))
        return failure(tr("A name cannot hold a line break or another control character."));
    if (name.contains(QChar::ReplacementCharacter))
        return failure(tr("A letter of this name was lost when the file was saved. Save it as CSV UTF-8."));
    if (const auto objection = checkValue(obj::aPortName, toValue(name)))
        return failure(objection->reason);
    return {};
}

network::Change PortNames::renaming(const network::Terminal& terminal, BlockRef port, const QString& name,
                                    std::uint64_t gesture)
{
    return {port.unit, {nameKeyOf(*terminal.unit(port.unit), port.block).to(name)}, gesture};
}

QByteArray PortNames::toCsv(const network::Terminal& terminal)
{
    const UnitDirectory units(terminal);
    QString lines = csv::lineOf({"unit", "block", "name"});
    for (const BlockRef port : portsOf(terminal)) {
        const Unit* unit = terminal.unit(port.unit);
        lines += csv::lineOf({csv::shield(units.find(unit->name()) == unit ? unit->name() : unit->address()),
                              QString::number(port.block.value), csv::shield(unit->portName(port.block))});
    }
    return csv::encode(lines);
}

Result<NameImport> PortNames::fromCsv(const QByteArray& content, const network::Terminal& terminal)
{
    const auto table = csv::read(content, {"unit", "block", "name"});
    if (!table)
        return failure(table.error());
    const UnitDirectory units(terminal);
    NameImport import;
    std::map<BlockRef, std::size_t> firstRows;
    for (const csv::Row& given : table->rows) {
        NameRow row{.line = given.line};
        if (const auto read = readNameRow(*table, given.cells, units, row); !read) {
            row.problem = read.error();
        } else if (const auto [first, isNew] = firstRows.try_emplace(row.port, import.rows.size()); !isNew) {
            NameRow& earlier = import.rows[first->second];
            if (earlier.after == row.after)
                continue;
            const QString clash = tr("Line %1 gives the same port another name.");
            row.problem = clash.arg(earlier.line);
            earlier.problem = clash.arg(row.line);
        }
        import.rows.push_back(std::move(row));
    }
    if (table->guessedEncoding)
        import.caution =
            tr("The file is not Unicode, so it was read as Windows-1252. Check the accented letters.");
    return import;
}

} // namespace signalbox::site
