#include "widgets/controls/CellTable.h"

#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QHeaderView>

#include <algorithm>

namespace signalbox::widgets {

QVariant Cell::data(int role) const
{
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return text;
    case Qt::ToolTipRole:
        return plainToolTip(text);
    case Qt::ForegroundRole:
        return theme::colour(tone);
    case Qt::DecorationRole:
        return icon.isEmpty() ? QVariant() : theme::icon(icon, tone);
    case Qt::FontRole:
        return strong ? theme::font(theme::Font::Strong) : QVariant();
    default:
        return {};
    }
}

CellTable::CellTable(QAbstractItemModel* model, std::vector<CellColumn> columns, const QString& name)
    : SteadyTable(model, name), m_columns(std::move(columns))
{
    setSelectionMode(ExtendedSelection);
    setIconSize({16, 16});
    header()->setSectionsMovable(false);
    header()->setMinimumSectionSize(3 * theme::grid);
    header()->setDefaultSectionSize(3 * theme::grid);
}

void CellTable::resizeEvent(QResizeEvent* event)
{
    int spare = viewport()->width();
    int shares = 0;
    for (const CellColumn& column : m_columns) {
        spare -= column.width * theme::grid;
        shares += column.stretch;
    }
    int section = 0;
    for (const CellColumn& column : m_columns)
        setColumnWidth(section++, column.width * theme::grid +
                                      std::max(0, spare) * column.stretch / std::max(1, shares));
    SteadyTable::resizeEvent(event);
}

} // namespace signalbox::widgets
