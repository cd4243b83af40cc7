#include "widgets/routing/matrix/MatrixView.h"

#include "widgets/routing/RouteWords.h"
#include "widgets/theme/Label.h"

#include <QKeyEvent>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>

namespace signalbox::widgets {

MatrixView::MatrixView(Router& router, const Endpoints& endpoints) : m_router(router), m_endpoints(endpoints)
{
    setAccessibleName(tr("Routing matrix"));
    setFrameShape(QFrame::NoFrame);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&router, &Router::changed, viewport(), qOverload<>(&QWidget::update));
    connect(&endpoints, &Endpoints::formatsChanged, viewport(), qOverload<>(&QWidget::update));
}

void MatrixView::setGroups(EndpointGroups sources, EndpointGroups destinations)
{
    rearrange([&] {
        m_sources.setGroups(std::move(sources));
        m_destinations.setGroups(std::move(destinations));
    });
}

void MatrixView::setAllCollapsed(bool collapsed)
{
    rearrange([&] {
        m_sources.setAllCollapsed(collapsed);
        m_destinations.setAllCollapsed(collapsed);
    });
}

void MatrixView::reveal(EndpointId source, EndpointId destination)
{
    rearrange([&] {
        m_sources.setCollapsed(source.unit, false);
        m_destinations.setCollapsed(destination.unit, false);
    });
    for (const auto& [bar, position] : {std::pair(horizontalScrollBar(), m_sources.positionOf(source)),
                                        {verticalScrollBar(), m_destinations.positionOf(destination)}})
        if (position && (*position < bar->value() || *position >= bar->value() + bar->pageStep()))
            bar->setValue(*position - bar->pageStep() / 2);
}

void MatrixView::setEmptyText(const QString& text)
{
    m_emptyText = text;
    viewport()->update();
}

void MatrixView::rearrange(const std::function<void()>& change)
{
    const auto anchorOf = [](const MatrixAxis& axis, const QScrollBar& bar) {
        return bar.value() > 0 && bar.value() < axis.size() ? std::optional(axis[bar.value()].id)
                                                            : std::nullopt;
    };
    const auto column = anchorOf(m_sources, *horizontalScrollBar());
    const auto row = anchorOf(m_destinations, *verticalScrollBar());
    change();
    updateRanges();
    if (const auto position = column ? m_sources.positionShowing(*column) : std::nullopt)
        horizontalScrollBar()->setValue(*position);
    if (const auto position = row ? m_destinations.positionShowing(*row) : std::nullopt)
        verticalScrollBar()->setValue(*position);
    m_hover.reset();
    viewport()->update();
    emit currentDestinationChanged();
}

void MatrixView::updateRanges()
{
    const int columns = std::max(1, (viewport()->width() - gridOrigin().x()) / cellSize);
    const int rows = std::max(1, (viewport()->height() - gridOrigin().y()) / cellSize);
    horizontalScrollBar()->setPageStep(columns);
    horizontalScrollBar()->setRange(0, std::max(0, m_sources.size() - columns));
    verticalScrollBar()->setPageStep(rows);
    verticalScrollBar()->setRange(0, std::max(0, m_destinations.size() - rows));
}

void MatrixView::resizeEvent(QResizeEvent*)
{
    updateRanges();
}

QPoint MatrixView::gridOrigin() const
{
    return {std::clamp(width() / 3, 200, 400), std::clamp(height() / 4, 136, 160)};
}

QRect MatrixView::rectOf(Place place) const
{
    const QPoint scrolled = place - QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value());
    return {gridOrigin() + scrolled * cellSize, QSize(cellSize, cellSize)};
}

QRect MatrixView::cellRect(EndpointId source, EndpointId destination) const
{
    const auto column = m_sources.positionOf(source);
    const auto row = m_destinations.positionOf(destination);
    return column && row ? rectOf({*column, *row}) : QRect();
}

QRect MatrixView::placesOnScreen() const
{
    const QRect room(horizontalScrollBar()->value(), verticalScrollBar()->value(),
                     horizontalScrollBar()->pageStep() + 1, verticalScrollBar()->pageStep() + 1);
    return room.intersected({0, 0, m_sources.size(), m_destinations.size()});
}

std::optional<MatrixView::Place> MatrixView::placeAt(QPoint point) const
{
    const QPoint inGrid = point - gridOrigin();
    const Place place(inGrid.x() < 0 ? -1 : horizontalScrollBar()->value() + inGrid.x() / cellSize,
                      inGrid.y() < 0 ? -1 : verticalScrollBar()->value() + inGrid.y() / cellSize);
    if (placesOnScreen().isEmpty() || place == Place(-1, -1) || place.x() >= m_sources.size() ||
        place.y() >= m_destinations.size())
        return std::nullopt;
    return place;
}

std::optional<MatrixView::Place> MatrixView::cursorPlace() const
{
    const auto row = m_cursor ? m_destinations.positionOf(m_cursor->destination) : std::nullopt;
    return row ? std::optional(Place(m_sources.positionOf(m_cursor->source).value_or(-1), *row))
               : std::nullopt;
}

std::optional<MatrixView::Place> MatrixView::litPlace() const
{
    return m_hover ? m_hover : cursorPlace();
}

std::optional<network::InputRef> MatrixView::currentDestination() const
{
    const auto place = cursorPlace();
    return place && !m_destinations[place->y()].isHeading() ? std::optional(m_cursor->destination)
                                                            : std::nullopt;
}

QString MatrixView::describe(EndpointId source, EndpointId destination) const
{
    network::Terminal& terminal = m_router.terminal();
    const network::BlockRef from = sourceOf(source);
    const CellState state = m_router.cellsOf(destination)[from];
    QStringList lines{
        tr("%1 → %2").arg(sourceInWords(terminal, from), destinationInWords(terminal, destination))};
    if (state != CellState::Possible)
        lines << nameOf(state);
    for (const network::Call& call : terminal.calls().at(destination))
        if (call.source == from && !call.onAir)
            lines << callStateInWords(terminal, call);
    lines << terminal.calls().mismatch(from, destination) << m_router.obstacle(destination, from);
    lines.removeAll({});
    lines.removeDuplicates();
    return lines.join('\n');
}

QString MatrixView::toolTipAt(Place place) const
{
    const MatrixAxis::Line* source = place.x() >= 0 ? &m_sources[place.x()] : nullptr;
    const MatrixAxis::Line* destination = place.y() >= 0 ? &m_destinations[place.y()] : nullptr;
    if (destination && destination->isHeading())
        return destination->name;
    if (source && source->isHeading())
        return source->name;
    if (source && destination)
        return describe(source->id, destination->id);
    if (source)
        return sourceInWords(m_router.terminal(), sourceOf(source->id));
    if (!destination)
        return {};
    const QString feed = m_router.feedOf(destination->id);
    return destinationInWords(m_router.terminal(), destination->id) + '\n' +
           (feed.isEmpty() ? tr("No source") : tr("Fed by %1").arg(feed));
}

bool MatrixView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const auto place = placeAt(help->pos());
        QToolTip::showText(help->globalPos(), place ? plainToolTip(toolTipAt(*place)) : QString(), viewport(),
                           QRect(help->pos() - QPoint(4, 4), QSize(8, 8)));
        return true;
    }
    if (event->type() == QEvent::Leave || event->type() == QEvent::Wheel) {
        m_hover.reset();
        viewport()->update();
    }
    return QAbstractScrollArea::viewportEvent(event);
}

void MatrixView::mouseMoveEvent(QMouseEvent* event)
{
    if (const auto place = placeAt(event->position().toPoint()); std::exchange(m_hover, place) != place)
        viewport()->update();
}

void MatrixView::mousePressEvent(QMouseEvent* event)
{
    const auto place = placeAt(event->position().toPoint());
    if (!place || event->button() != Qt::LeftButton)
        return;
    if (place->y() >= 0)
        moveCursor(*place);
    activate(*place);
}

void MatrixView::moveCursor(Place place)
{
    m_cursor = Cursor{place.x() >= 0 ? m_sources[place.x()].id : EndpointId(), m_destinations[place.y()].id};
    viewport()->update();
    emit currentDestinationChanged();
}

void MatrixView::activate(Place place)
{
    const auto source = place.x() >= 0 ? std::optional(m_sources[place.x()]) : std::nullopt;
    const auto destination = place.y() >= 0 ? std::optional(m_destinations[place.y()]) : std::nullopt;
    if (source && destination && !source->isHeading() && !destination->isHeading()) {
        const network::BlockRef from = sourceOf(source->id);
        const bool disarming = m_router.cellsOf(destination->id)[from] == CellState::Armed;
        const QString obstacle = disarming ? QString() : m_router.obstacle(destination->id, from);
        if (obstacle.isEmpty())
            m_router.toggle(destination->id, from);
        emit refused(obstacle);
        return;
    }
    // In the grid a click only opens a unit: a near miss must not fold the rows away from under the pointer.
    const bool onName = !source || !destination;
    rearrange([&] {
        for (const auto& [axis, line] : {std::pair(&m_sources, source), {&m_destinations, destination}})
            if (line && line->isHeading())
                axis->setCollapsed(line->id.unit, onName && !axis->isCollapsed(line->id.unit));
    });
}

void MatrixView::keyPressEvent(QKeyEvent* event)
{
    const int page = verticalScrollBar()->pageStep();
    const std::map<int, QPoint> steps{{Qt::Key_Left, {-1, 0}},
                                      {Qt::Key_Right, {1, 0}},
                                      {Qt::Key_Up, {0, -1}},
                                      {Qt::Key_Down, {0, 1}},
                                      {Qt::Key_PageUp, {0, -page}},
                                      {Qt::Key_PageDown, {0, page}},
                                      {Qt::Key_Home, {-m_sources.size(), 0}},
                                      {Qt::Key_End, {m_sources.size(), 0}}};
    const auto place = cursorPlace();
    if (const auto step = steps.find(event->key()); step != steps.end() && !placesOnScreen().isEmpty()) {
        const Place wanted = place ? *place + step->second : placesOnScreen().topLeft();
        const Place next(std::clamp(wanted.x(), 0, m_sources.size() - 1),
                         std::clamp(wanted.y(), 0, m_destinations.size() - 1));
        for (const auto& [bar, position] :
             {std::pair(horizontalScrollBar(), next.x()), {verticalScrollBar(), next.y()}})
            bar->setValue(std::clamp(bar->value(), position - bar->pageStep() + 1, position));
        m_hover.reset();
        moveCursor(next);
    } else if (place && event->key() == Qt::Key_Space) {
        // On a heading it folds or opens that unit, as a click on the name does.
        activate(m_destinations[place->y()].isHeading()                 ? Place(-1, place->y())
                 : place->x() >= 0 && m_sources[place->x()].isHeading() ? Place(place->x(), -1)
                                                                        : *place);
    } else if (const auto destination = currentDestination(); destination && event->key() == Qt::Key_Delete) {
        m_router.clear(this, *destination);
    } else {
        event->ignore();
    }
}

} // namespace signalbox::widgets
