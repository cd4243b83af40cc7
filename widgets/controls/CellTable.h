#pragma once

#include "widgets/controls/KeyedModel.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/theme/Theme.h"

#include <functional>

namespace signalbox::widgets {

/// What one cell of a list shows. Its text is always plain.
struct Cell {
    QString text;
    theme::Token tone = theme::Token::Text;
    QString icon;
    bool strong = false;

    QVariant data(int role) const;
};

struct CellColumn {
    QString title;
    int width = 0;   ///< The least, in steps of the grid.
    int stretch = 0; ///< Its share of the width that is left over.
    bool editable = false;
};

/// A table whose cells come from one function.
template <typename Key>
class CellModel final : public KeyedModel<Key> {
public:
    using Describe = std::function<Cell(const Key&, int column)>;

    CellModel(std::vector<CellColumn> columns, Describe describe, QObject* parent)
        : KeyedModel<Key>(parent), m_columns(std::move(columns)), m_describe(std::move(describe))
    {
    }

    using KeyedModel<Key>::announceData;
    using KeyedModel<Key>::setKeys;
    const std::vector<CellColumn>& columns() const { return m_columns; }

    std::vector<Key> keysOf(const QModelIndexList& rows) const
    {
        std::vector<Key> keys;
        for (const QModelIndex& row : rows)
            keys.push_back(this->keyAt(row.row()));
        return keys;
    }

    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
    }
    QVariant data(const QModelIndex& index, int role) const override
    {
        return index.isValid() ? m_describe(this->keyAt(index.row()), index.column()).data(role) : QVariant();
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const bool titled = orientation == Qt::Horizontal && role == Qt::DisplayRole && section >= 0 &&
                            section < columnCount();
        return titled ? m_columns[static_cast<std::size_t>(section)].title : QVariant();
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        const bool editable = index.isValid() && m_columns[static_cast<std::size_t>(index.column())].editable;
        return KeyedModel<Key>::flags(index).setFlag(Qt::ItemIsEditable, editable);
    }

private:
    std::vector<CellColumn> m_columns;
    Describe m_describe;
};

/// Shows a CellModel across its whole width. Several rows can be selected.
class CellTable final : public SteadyTable {
public:
    template <typename Key>
    CellTable(CellModel<Key>* model, const QString& name) : CellTable(model, model->columns(), name)
    {
    }

    QModelIndexList selectedRows() const { return selectionModel()->selectedRows(); }

private:
    CellTable(QAbstractItemModel* model, std::vector<CellColumn> columns, const QString& name);
    void resizeEvent(QResizeEvent* event) override;

    std::vector<CellColumn> m_columns;
};

} // namespace signalbox::widgets
