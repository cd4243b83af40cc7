#include "widgets/routing/matrix/CellGlyph.h"

#include "widgets/theme/Icons.h"

#include <QPainter>

namespace signalbox::widgets {

using theme::colour;
using theme::Token;

void paintCellGlyph(QPainter& painter, const QRectF& cell, CellState state)
{
    const QRectF plate = cell.adjusted(2, 2, -2, -2);
    const QRectF icon = cell.adjusted(4, 4, -4, -4);
    const QPointF centre = cell.center();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const auto fillPlate = [&](Token tone) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour(tone));
        painter.drawRoundedRect(plate, 4, 4);
    };
    switch (state) {
    case CellState::Possible:
        break;
    case CellState::Wired:
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour(Token::Muted));
        painter.drawEllipse(centre, 4.5, 4.5);
        break;
    case CellState::Failed:
        fillPlate(Token::Failure);
        theme::paintIcon(painter, icon, "actions/close", Token::OnAccent);
        break;
    case CellState::Scheduled:
        painter.setPen(QPen(colour(Token::Accent), 1.5, Qt::SolidLine, Qt::RoundCap));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(centre, 7, 7);
        painter.drawPolyline(QPolygonF{centre + QPointF(0, -4), centre, centre + QPointF(3, 2)});
        break;
    case CellState::Active:
    case CellState::Locked:
        fillPlate(Token::Good);
        theme::paintIcon(painter, icon, state == CellState::Locked ? "states/locked" : "states/ok",
                         Token::OnAccent);
        break;
    case CellState::Connecting:
        fillPlate(Token::Accent);
        painter.setBrush(colour(Token::OnAccent));
        for (const int offset : {-5, 0, 5})
            painter.drawEllipse(centre + QPointF(offset, 0), 1.6, 1.6);
        break;
    case CellState::Armed:
        fillPlate(Token::Amber);
        painter.setPen(QPen(colour(Token::OnAmber), 1.8));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(centre, 4.5, 4.5);
        break;
    }
    painter.restore();
}

void paintMismatchGlyph(QPainter& painter, const QRectF& cell)
{
    const QPointF centre = cell.center();
    painter.setPen(QPen(colour(Token::Muted, 0.8F), 1));
    painter.drawLine(centre + QPointF(-3, 3), centre + QPointF(3, -3));
}

} // namespace signalbox::widgets
