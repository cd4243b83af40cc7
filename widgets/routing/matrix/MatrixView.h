#pragma once

#include "widgets/routing/Router.h"
#include "widgets/routing/matrix/MatrixAxis.h"

#include <QAbstractScrollArea>

namespace signalbox::widgets {

/// The routing matrix: sources along the top and destinations down the side. It stores nothing for a cell and
/// paints only what is on screen, so its size does not matter. It scrolls by whole cells.
class MatrixView final : public QAbstractScrollArea {
    Q_OBJECT

public:
    static constexpr int cellSize = 24;

    MatrixView(Router& router, const Endpoints& endpoints);

    void setGroups(EndpointGroups sources, EndpointGroups destinations);
    void setAllCollapsed(bool collapsed);
    /// Opens both units, and scrolls to the crosspoint if it is not on screen.
    void reveal(EndpointId source, EndpointId destination);
    void setEmptyText(const QString& text);

    const MatrixAxis& sources() const { return m_sources; }
    const MatrixAxis& destinations() const { return m_destinations; }
    /// In the viewport, whether on screen or not; null where either is filtered out or collapsed.
    QRect cellRect(EndpointId source, EndpointId destination) const;
    /// The row that the cursor is on. There is none until a person clicks or presses a key.
    std::optional<network::InputRef> currentDestination() const;
    /// What a tooltip or a screen reader says about a cell.
    QString describe(EndpointId source, EndpointId destination) const;

signals:
    void currentDestinationChanged();
    /// Why a click armed nothing; empty when it did.
    void refused(const QString& reason);

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    friend class AccessibleMatrix;

    /// A column and a row; -1 stands for the names at the edge.
    using Place = QPoint;
    struct Cursor {
        EndpointId source;
        EndpointId destination;
    };

    QPoint gridOrigin() const;
    QRect rectOf(Place place) const;
    /// The columns and rows that are at least partly on screen.
    QRect placesOnScreen() const;
    std::optional<Place> placeAt(QPoint point) const;
    std::optional<Place> cursorPlace() const;
    /// The cell under the pointer, or else the cursor's: its row and column are lit.
    std::optional<Place> litPlace() const;
    QString toolTipAt(Place place) const;

    /// Changes the axes, and keeps the same row and column at the top left.
    void rearrange(const std::function<void()>& change);
    void updateRanges();
    void moveCursor(Place place);
    void activate(Place place);

    void paintGrid(QPainter& painter) const;
    void paintRow(QPainter& painter, int row) const;
    void paintSourceNames(QPainter& painter) const;
    void paintDestinationNames(QPainter& painter) const;
    void paintLegend(QPainter& painter) const;

    Router& m_router;
    const Endpoints& m_endpoints;
    MatrixAxis m_sources;
    MatrixAxis m_destinations;
    std::optional<Cursor> m_cursor;
    std::optional<Place> m_hover;
    QString m_emptyText;
};

} // namespace signalbox::widgets
