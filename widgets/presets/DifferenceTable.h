#pragma once

#include "model/site/presets/Recall.h"
#include "widgets/controls/KeyedModel.h"

namespace signalbox::widgets {

/// Live against preset before a recall, and the result of each row during and after one.
class DifferenceTable final : public KeyedModel<std::pair<network::UnitId, standard::ObjectKey>> {
    Q_OBJECT

public:
    enum Column { UnitName, BlockName, Setting, Live, Wanted, Outcome, ColumnCount };

    DifferenceTable(network::Terminal& terminal, QObject* parent);

    void showDifferences(const std::vector<site::Difference>& differences);
    void showResults(std::vector<site::Recall::Row> rows);
    const site::Difference& differenceAt(int row) const { return rowAt(row).difference; }

    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    using Row = site::Recall::Row;

    void take(std::vector<Row> rows, bool areResults);
    const Row& rowAt(int row) const { return m_rows.at(keyAt(row)); }
    QString textAt(const Row& row, int column) const;

    network::Terminal& m_terminal;
    std::map<std::pair<network::UnitId, standard::ObjectKey>, Row> m_rows;
    bool m_areResults = false;
};

} // namespace signalbox::widgets
