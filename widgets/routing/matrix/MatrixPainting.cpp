// How the MatrixView looks; its behaviour is in MatrixView.cpp.
#include "widgets/routing/matrix/CellGlyph.h"
#include "widgets/routing/matrix/MatrixView.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/TextLine.h"

#include <QPainter>

namespace signalbox::widgets {
namespace {

using theme::colour;
using theme::Token;

/// In the painter's font, or a smaller one where that does not fit.
void paintElidedName(QPainter& painter, const QRect& area, const QString& text, Token tone,
                     Qt::Alignment side = Qt::AlignLeft)
{
    // The end of a name tells it from its neighbours, unless that is only an aside: "News (Centre)".
    const bool endsInAside = text.size() > 1 && text.back() == u')' && !text[text.size() - 2].isDigit();
    const bool fits = lineWidth(text, painter.font()) <= area.width();
    paintLine(painter, area, text, fits ? painter.font() : theme::font(theme::Font::Small), tone, side,
              side == Qt::AlignLeft && !endsInAside ? Qt::ElideMiddle : Qt::ElideRight);
}

/// One name of either axis, in a strip that reads from left to right.
void paintAxisName(QPainter& painter, const QRect& strip, const MatrixAxis::Line& line, bool lit,
                   const QString& arrow)
{
    if (lit || line.isHeading())
        painter.fillRect(strip, colour(lit ? Token::Selection : Token::Card));
    painter.setFont(theme::font(line.isHeading() ? theme::Font::Strong : theme::Font::Body));
    if (!line.isHeading())
        return;
    theme::paintIcon(painter, QRectF(strip.left() + 5, strip.top() + 5, 14, 14), "actions/" + arrow,
                     Token::Muted);
    paintElidedName(painter, strip.adjusted(24, 0, -4, 0),
                    line.isOnline ? line.name : MatrixView::tr("%1 (lost)").arg(line.name),
                    line.isOnline ? Token::Text : Token::Failure);
}

} // namespace

void MatrixView::paintEvent(QPaintEvent*)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colour(Token::Ground));
    const QRect places = placesOnScreen();
    if (places.isEmpty()) {
        painter.setPen(colour(Token::Muted));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
        return;
    }
    paintGrid(painter);
    for (int row = places.top(); row <= places.bottom(); ++row)
        paintRow(painter, row);
    if (const auto place = cursorPlace(); place && places.contains(*place)) {
        painter.setPen(QPen(colour(hasFocus() ? Token::Accent : Token::Muted), hasFocus() ? 2 : 1));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rectOf(*place).adjusted(1, 1, -1, -1));
    }
    painter.fillRect(0, 0, viewport()->width(), gridOrigin().y(), colour(Token::Panel));
    painter.fillRect(0, 0, gridOrigin().x(), viewport()->height(), colour(Token::Panel));
    paintSourceNames(painter);
    paintDestinationNames(painter);
    paintLegend(painter);
}

void MatrixView::paintGrid(QPainter& painter) const
{
    const QRect places = placesOnScreen();
    const QRect grid = rectOf(places.topLeft()).united(rectOf(places.bottomRight()));
    const auto columnStrip = [&](int column) {
        return QRect(rectOf({column, 0}).left(), grid.top(), cellSize, grid.height());
    };
    const auto rowStrip = [&](int row) {
        return QRect(grid.left(), rectOf({0, row}).top(), grid.width(), cellSize);
    };
    for (int column = places.left(); column <= places.right(); ++column)
        if (m_sources[column].isHeading())
            painter.fillRect(columnStrip(column), colour(Token::Card));
    for (int row = places.top(); row <= places.bottom(); ++row)
        if (m_destinations[row].isHeading())
            painter.fillRect(rowStrip(row), colour(Token::Card));
    // Over the headings too, since an overview has nothing else.
    const QColor rule = colour(Token::Line, 0.5F);
    for (int column = places.left(); column <= places.right(); ++column)
        painter.fillRect(columnStrip(column).adjusted(cellSize - 1, 0, 0, 0), rule);
    for (int row = places.top(); row <= places.bottom(); ++row)
        painter.fillRect(rowStrip(row).adjusted(0, cellSize - 1, 0, 0), rule);
    if (const auto lit = litPlace()) {
        if (lit->x() >= places.left())
            painter.fillRect(columnStrip(lit->x()), colour(Token::Accent, 0.12F));
        if (lit->y() >= places.top())
            painter.fillRect(rowStrip(lit->y()), colour(Token::Accent, 0.12F));
    }
}

void MatrixView::paintRow(QPainter& painter, int row) const
{
    const QRect places = placesOnScreen();
    const MatrixAxis::Line& line = m_destinations[row];
    std::map<int, CellState> marks;
    for (const EndpointId destination : m_destinations.membersShownBy(line))
        for (const auto& [source, state] : m_router.cellsOf(destination))
            if (const auto column = m_sources.positionShowing(endpointOf(source)))
                marks[*column] = std::max(marks[*column], state);

    if (!line.isHeading() && (!line.isOnline || m_router.isLocked(line.id))) {
        painter.fillRect(rectOf({places.left(), row}).united(rectOf({places.right(), row})),
                         QBrush(colour(Token::Line), Qt::BDiagPattern));
    } else if (!line.isHeading()) {
        const network::SignalShape taken = m_endpoints.takenBy(line.id);
        for (int column = places.left(); column <= places.right(); ++column)
            if (!m_sources[column].isHeading() && !marks.contains(column) &&
                m_endpoints.givenBy(sourceOf(m_sources[column].id)).differs(taken))
                paintMismatchGlyph(painter, rectOf({column, row}));
    }
    // What a lost unit last said is kept, but not shown as if it were live.
    painter.setPen(QPen(colour(Token::Muted), 2));
    painter.setBrush(Qt::NoBrush);
    for (const auto& [column, state] : marks) {
        if (places.contains(column, row) && line.isOnline)
            paintCellGlyph(painter, rectOf({column, row}), state);
        else if (places.contains(column, row))
            painter.drawRect(rectOf({column, row}).adjusted(5, 5, -5, -5));
    }
}

void MatrixView::paintSourceNames(QPainter& painter) const
{
    const QRect places = placesOnScreen();
    const auto lit = litPlace();
    const QRect strip(0, 0, gridOrigin().y(), cellSize);
    for (int column = places.left(); column <= places.right(); ++column) {
        const MatrixAxis::Line& line = m_sources[column];
        painter.save();
        painter.translate(rectOf({column, 0}).left(), gridOrigin().y());
        painter.rotate(-90);
        paintAxisName(painter, strip, line, lit && lit->x() == column,
                      m_sources.isCollapsed(line.id.unit) ? "right" : "down");
        if (!line.isHeading())
            paintElidedName(painter, strip.adjusted(theme::grid, 0, -4, 0), line.name,
                            line.isOnline ? Token::Text : Token::Muted);
        painter.restore();
    }
}

void MatrixView::paintDestinationNames(QPainter& painter) const
{
    const QRect places = placesOnScreen();
    const auto lit = litPlace();
    const auto cursor = cursorPlace();
    for (int row = places.top(); row <= places.bottom(); ++row) {
        const MatrixAxis::Line& line = m_destinations[row];
        const QRect strip(0, rectOf({0, row}).top(), gridOrigin().x(), cellSize);
        paintAxisName(painter, strip, line, (lit && lit->y() == row) || (cursor && cursor->y() == row),
                      m_destinations.isCollapsed(line.id.unit) ? "right" : "down");
        if (line.isHeading())
            continue;
        if (m_router.isLocked(line.id))
            theme::paintIcon(painter, QRectF(5, strip.top() + 5, 14, 14), "states/locked", Token::Muted);
        const QRect text = strip.adjusted(24, 0, -theme::grid, 0);
        const int nameWidth = qCeil(widgets::lineWidth(line.name, painter.font()));
        paintElidedName(painter, text, line.name, line.isOnline ? Token::Text : Token::Muted);
        // The source is named here too, since its column may be far away, filtered out or unknown.
        const QRect rest = text.adjusted(nameWidth + 2 * theme::grid, 0, 0, 0);
        painter.setFont(theme::font(theme::Font::Small));
        if (rest.width() > 6 * theme::grid)
            paintElidedName(painter, rest, m_router.feedOf(line.id), Token::Muted, Qt::AlignRight);
    }
}

void MatrixView::paintLegend(QPainter& painter) const
{
    const QRect corner =
        QRect(0, 0, gridOrigin().x(), gridOrigin().y()).adjusted(theme::grid, 4, -theme::grid, -2);
    painter.setFont(theme::font(theme::Font::Small));
    // A heading that has scrolled away is named here instead.
    const auto unitAtEdge = [](const MatrixAxis& axis, int position) {
        return axis[position].isHeading()
                   ? QString()
                   : axis[*axis.positionOf(MatrixAxis::headingOf(axis[position].id.unit))].name;
    };
    const QString sourceUnit = unitAtEdge(m_sources, placesOnScreen().left());
    const QString destinationUnit = unitAtEdge(m_destinations, placesOnScreen().top());
    paintElidedName(painter, {corner.left(), corner.top(), corner.width(), 16},
                    sourceUnit.isEmpty() ? tr("Sources →") : tr("Sources of %1 →").arg(sourceUnit),
                    Token::Text, Qt::AlignRight);
    paintElidedName(painter, {corner.left(), corner.bottom() - 16, corner.width(), 16},
                    destinationUnit.isEmpty() ? tr("↓ Destinations")
                                              : tr("↓ Destinations of %1").arg(destinationUnit),
                    Token::Text);

    constexpr std::array states{CellState::Active,    CellState::Armed,   CellState::Connecting,
                                CellState::Scheduled, CellState::Failed,  CellState::Locked,
                                CellState::Wired,     CellState::Possible};
    constexpr int pitch = 20;
    const int columnWidth = std::min(corner.width() / 2, 120);
    int position = 0;
    for (const CellState state : states) {
        const QPoint at(corner.left() + position / 4 * columnWidth,
                        corner.center().y() + (position % 4 - 2) * pitch);
        painter.save();
        painter.translate(at);
        painter.scale(0.75, 0.75);
        if (state == CellState::Possible)
            paintMismatchGlyph(painter, {0, 0, cellSize, cellSize});
        paintCellGlyph(painter, {0, 0, cellSize, cellSize}, state);
        painter.restore();
        paintElidedName(painter, {at + QPoint(22, 0), QSize(columnWidth - 22, 18)},
                        state == CellState::Possible ? tr("Formats differ") : nameOf(state), Token::Muted);
        ++position;
    }
}

} // namespace signalbox::widgets
