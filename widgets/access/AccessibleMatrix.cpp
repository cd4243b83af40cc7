// The routing matrix, as a table for a screen reader.
#include "widgets/access/Adapters.h"
#include "widgets/access/Announce.h"
#include "widgets/access/PaintedParts.h"
#include "widgets/routing/RouteWords.h"
#include "widgets/routing/matrix/MatrixView.h"

namespace signalbox::widgets {
namespace {

/// A source and a destination. Either may be a unit's heading.
using CellKey = std::pair<EndpointId, EndpointId>;

class AccessibleCell final : public AccessiblePart<CellKey>, public QAccessibleTableCellInterface {
public:
    AccessibleCell(PaintedParts<CellKey>& owner, const CellKey& key, const MatrixView& matrix)
        : AccessiblePart(owner, key), m_matrix(matrix)
    {
    }

    void* interface_cast(QAccessible::InterfaceType type) override
    {
        return type == QAccessible::TableCellInterface ? static_cast<QAccessibleTableCellInterface*>(this)
                                                       : AccessiblePart::interface_cast(type);
    }
    int columnIndex() const override { return m_matrix.sources().positionOf(key().first).value_or(-1); }
    int rowIndex() const override { return m_matrix.destinations().positionOf(key().second).value_or(-1); }
    int columnExtent() const override { return 1; }
    int rowExtent() const override { return 1; }
    bool isSelected() const override { return state().selected; }
    // A cell's name has both of its ends.
    QList<QAccessibleInterface*> columnHeaderCells() const override { return {}; }
    QList<QAccessibleInterface*> rowHeaderCells() const override { return {}; }
    QAccessibleInterface* table() const override { return parent(); }

private:
    const MatrixView& m_matrix;
};

} // namespace

/// Its children are only the cells on screen, since some readers fetch every child. cellAt() gives any cell.
class AccessibleMatrix final : public PaintedParts<CellKey>, public QAccessibleTableInterface {
    Q_DECLARE_TR_FUNCTIONS(AccessibleMatrix)

public:
    explicit AccessibleMatrix(MatrixView* matrix)
        : PaintedParts(matrix, QAccessible::Table), m_matrix(*matrix)
    {
    }

    int partCount() const override
    {
        const QRect shown = m_matrix.placesOnScreen();
        return shown.isEmpty() ? 0 : shown.width() * shown.height();
    }
    CellKey keyAt(int index) const override
    {
        const QRect shown = m_matrix.placesOnScreen();
        return keyOf(shown.topLeft() + QPoint(index % shown.width(), index / shown.width()));
    }
    int indexOf(const CellKey& key) const override
    {
        const QRect shown = m_matrix.placesOnScreen();
        const auto place = placeOf(key);
        if (!place || !shown.contains(*place))
            return -1;
        return (place->y() - shown.top()) * shown.width() + place->x() - shown.left();
    }
    std::optional<CellKey> keyUnder(QPoint inViewport) const override
    {
        return cellOnly(m_matrix.placeAt(inViewport));
    }
    std::optional<CellKey> currentKey() const override { return cellOnly(m_matrix.cursorPlace()); }
    std::optional<PaintedPart> describe(const CellKey& key) const override;
    void choose(const CellKey& key) override { m_matrix.moveCursor(*placeOf(key)); }

    QString text(QAccessible::Text kind) const override
    {
        return kind == QAccessible::Description && partCount() == 0 ? m_matrix.m_emptyText
                                                                    : PaintedParts::text(kind);
    }
    void* interface_cast(QAccessible::InterfaceType type) override
    {
        return type == QAccessible::TableInterface ? static_cast<QAccessibleTableInterface*>(this)
                                                   : PaintedParts::interface_cast(type);
    }

    int columnCount() const override { return m_matrix.sources().size(); }
    int rowCount() const override { return m_matrix.destinations().size(); }
    QAccessibleInterface* cellAt(int row, int column) const override
    {
        return QRect(0, 0, columnCount(), rowCount()).contains(column, row) ? part(keyOf({column, row}))
                                                                            : nullptr;
    }
    QString columnDescription(int column) const override
    {
        if (column < 0 || column >= columnCount())
            return {};
        const MatrixAxis::Line& line = m_matrix.sources()[column];
        return line.isHeading() ? tr("Sources of %1").arg(line.name)
                                : sourceInWords(m_matrix.m_router.terminal(), sourceOf(line.id));
    }
    QString rowDescription(int row) const override
    {
        if (row < 0 || row >= rowCount())
            return {};
        const MatrixAxis::Line& line = m_matrix.destinations()[row];
        return line.isHeading() ? tr("Destinations of %1").arg(line.name)
                                : destinationInWords(m_matrix.m_router.terminal(), line.id);
    }
    QList<QAccessibleInterface*> selectedCells() const override
    {
        const auto key = currentKey();
        return key ? QList{part(*key)} : QList<QAccessibleInterface*>();
    }
    int selectedCellCount() const override { return currentKey() ? 1 : 0; }

    // The matrix has a cursor, and no whole row or column is ever selected.
    QAccessibleInterface* caption() const override { return nullptr; }
    QAccessibleInterface* summary() const override { return nullptr; }
    int selectedColumnCount() const override { return 0; }
    int selectedRowCount() const override { return 0; }
    QList<int> selectedColumns() const override { return {}; }
    QList<int> selectedRows() const override { return {}; }
    bool isColumnSelected(int) const override { return false; }
    bool isRowSelected(int) const override { return false; }
    bool selectRow(int) override { return false; }
    bool selectColumn(int) override { return false; }
    bool unselectRow(int) override { return false; }
    bool unselectColumn(int) override { return false; }
    void modelChange(QAccessibleTableModelChangeEvent*) override {}

private:
    AccessiblePart<CellKey>* makePart(const CellKey& key) override
    {
        return new AccessibleCell(*this, key, m_matrix);
    }
    CellKey keyOf(QPoint place) const
    {
        return {m_matrix.sources()[place.x()].id, m_matrix.destinations()[place.y()].id};
    }
    std::optional<CellKey> cellOnly(std::optional<QPoint> place) const
    {
        return place && place->x() >= 0 && place->y() >= 0 ? std::optional(keyOf(*place)) : std::nullopt;
    }
    std::optional<QPoint> placeOf(const CellKey& key) const
    {
        const auto column = m_matrix.sources().positionOf(key.first);
        const auto row = m_matrix.destinations().positionOf(key.second);
        return column && row ? std::optional(QPoint(*column, *row)) : std::nullopt;
    }

    MatrixView& m_matrix;
};

std::optional<PaintedPart> AccessibleMatrix::describe(const CellKey& key) const
{
    const auto place = placeOf(key);
    if (!place)
        return std::nullopt;
    PaintedPart cell{.area = m_matrix.rectOf(*place)};
    const MatrixAxis::Line& source = m_matrix.sources()[place->x()];
    const MatrixAxis::Line& destination = m_matrix.destinations()[place->y()];
    if (source.isHeading() || destination.isHeading()) {
        // The heading that Space would fold.
        const bool ofRow = destination.isHeading();
        const MatrixAxis::Line& heading = ofRow ? destination : source;
        const bool folded =
            (ofRow ? m_matrix.destinations() : m_matrix.sources()).isCollapsed(heading.id.unit);
        cell.name = ofRow ? rowDescription(place->y()) : columnDescription(place->x());
        cell.reading = Reading::of(
            {folded ? tr("collapsed") : tr("expanded"), heading.isOnline ? QString() : tr("not answering")});
        return cell;
    }
    const Router& router = m_matrix.m_router;
    const QString state = nameOf(router.cellsOf(destination.id)[sourceOf(source.id)]);
    const QString feed = router.feedOf(destination.id);
    const QString held =
        Reading::of({state, feed.isEmpty() ? tr("no source") : tr("fed by %1").arg(feed)}).value;
    QStringList remarks = m_matrix.describe(source.id, destination.id).split(u'\n').mid(1);
    remarks.removeAll(state);
    cell.name = tr("%1 to %2").arg(columnDescription(place->x()), rowDescription(place->y()));
    cell.reading = Reading::of(QStringList{destination.isOnline ? held : lastKnown(held)} + remarks);
    return cell;
}

QAccessibleInterface* accessibleMatrix(QObject* object)
{
    auto* matrix = qobject_cast<MatrixView*>(object);
    return matrix ? new AccessibleMatrix(matrix) : nullptr;
}

} // namespace signalbox::widgets
