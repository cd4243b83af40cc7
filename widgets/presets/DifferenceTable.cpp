#include "widgets/presets/DifferenceTable.h"

#include "model/network/Terminal.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

namespace signalbox::widgets {

using theme::Token;

DifferenceTable::DifferenceTable(network::Terminal& terminal, QObject* parent)
    : KeyedModel(parent), m_terminal(terminal)
{
}

void DifferenceTable::showDifferences(const std::vector<site::Difference>& differences)
{
    std::vector<Row> rows;
    rows.reserve(differences.size());
    for (const site::Difference& difference : differences)
        rows.push_back({difference});
    take(std::move(rows), false);
}

void DifferenceTable::showResults(std::vector<Row> rows)
{
    take(std::move(rows), true);
}

void DifferenceTable::take(std::vector<Row> rows, bool areResults)
{
    std::vector<std::pair<network::UnitId, standard::ObjectKey>> keys;
    decltype(m_rows) fresh;
    for (Row& row : rows) {
        keys.emplace_back(row.difference.unit, row.difference.key);
        fresh.emplace(keys.back(), std::move(row));
    }
    // Views ask about rows that are leaving, as well as those that arrive.
    for (const auto& [key, row] : fresh)
        m_rows.insert_or_assign(key, row);
    m_areResults = areResults;
    setKeys(std::move(keys));
    m_rows = std::move(fresh);
    emit headerDataChanged(Qt::Horizontal, Live, Outcome);
}

QString DifferenceTable::textAt(const Row& row, int column) const
{
    const site::Difference& difference = row.difference;
    switch (column) {
    case UnitName:
        return m_terminal.unit(difference.unit)->name();
    case BlockName:
        return difference.blockText(m_terminal);
    case Setting:
        return difference.settingText();
    case Live:
        return m_areResults ? row.liveBefore : difference.liveText(m_terminal);
    case Wanted:
        return difference.wantedText(m_terminal);
    default:
        return m_areResults                    ? row.resultText()
               : difference.obstacle.isEmpty() ? difference.caution
                                               : difference.obstacle;
    }
}

QVariant DifferenceTable::data(const QModelIndex& index, int role) const
{
    const Row& row = rowAt(index.row());
    if (role == Qt::DisplayRole)
        return textAt(row, index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(textAt(row, index.column()));
    if (role != Qt::DecorationRole || index.column() != Outcome || textAt(row, Outcome).isEmpty())
        return {};
    if (!m_areResults)
        return row.difference.obstacle.isEmpty() ? theme::icon("states/warning", Token::Warning)
                                                 : theme::icon("states/locked");
    switch (row.state) {
    case Row::State::Waiting:
        return theme::icon("states/pending", Token::Accent);
    case Row::State::Done:
        return theme::icon("states/ok", Token::Good);
    case Row::State::Failed:
        return theme::icon("states/failure", Token::Failure);
    default:
        return theme::icon("states/warning", Token::Warning);
    }
}

QVariant DifferenceTable::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Unit"),    tr("Block"),
                       tr("Setting"), m_areResults ? tr("Was") : tr("Live"),
                       tr("Preset"),  m_areResults ? tr("Result") : tr("Note")}
        .value(section);
}

} // namespace signalbox::widgets
