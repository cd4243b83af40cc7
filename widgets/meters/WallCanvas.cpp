#include "widgets/meters/WallCanvas.h"

#include "widgets/controls/MeterPainter.h"
#include "widgets/controls/TwoLines.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/routing/RouteWords.h"
#include "widgets/theme/Label.h"
#include "widgets/theme/TextLine.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>
#include <map>

namespace signalbox::widgets {

using theme::colour;
using theme::Token;

WallCanvas::WallCanvas(network::Terminal& terminal, MeterBank& bank)
    : m_terminal(terminal), m_bank(bank), m_live(terminal, bank, *viewport())
{
    setAccessibleName(tr("Meter wall"));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setSingleStep(4 * theme::grid);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
}

void WallCanvas::setGroups(std::vector<WallGroup> groups)
{
    if (groups == m_groups)
        return;
    m_groups = std::move(groups);
    arrange();
    if (m_selected && !tileOf(m_selected))
        select(nullptr);
}

void WallCanvas::setTileSize(WallSize size)
{
    m_size = size;
    arrange();
}

void WallCanvas::setEmptyText(const QString& text)
{
    if (std::exchange(m_emptyText, text) != text)
        invalidate();
}

void WallCanvas::arrange()
{
    QScrollBar& bar = *verticalScrollBar();
    const auto shown = tilesOnScreen();
    const auto anchor = bar.value() > 0 && !shown.empty() ? std::optional(shown.front()) : std::nullopt;
    const int before = bar.value();
    // Room is always left for the scroll bar, so that its coming cannot change what fits.
    m_layout = WallLayout::of(m_groups, m_size, {width() - bar.sizeHint().width(), viewport()->height()});
    bar.setPageStep(viewport()->height());
    bar.setRange(0, std::max(0, m_layout.height - viewport()->height()));
    if (const WallLayout::Tile* tile = anchor ? tileOf(anchor->port.ref) : nullptr)
        bar.setValue(before + tile->area.top() - anchor->area.top());
    invalidate();
}

void WallCanvas::invalidate()
{
    m_backdrop = {};
    std::set<network::UnitId> units;
    std::map<int, QRect> rows;
    for (const WallLayout::Tile& tile : tilesOnScreen()) {
        units.insert(tile.port.ref.unit);
        rows[tile.area.top()] |= QRect(tile.area.topLeft(), QPoint(tile.area.right(), tile.meter.bottom()));
    }
    QRegion moving;
    for (const auto& [top, row] : rows)
        moving += row.translated(0, -verticalScrollBar()->value());
    m_live.setMovingRegion(moving);
    m_live.setUnits(std::move(units));
    viewport()->update();
}

std::span<const WallLayout::Tile> WallCanvas::tilesOnScreen() const
{
    const int top = verticalScrollBar()->value();
    const int bottom = top + viewport()->height();
    const auto& tiles = m_layout.tiles;
    return {std::ranges::partition_point(tiles, [&](const auto& tile) { return tile.area.bottom() < top; }),
            std::ranges::partition_point(tiles, [&](const auto& tile) { return tile.area.top() <= bottom; })};
}

const WallLayout::Tile* WallCanvas::tileAt(QPoint inViewport) const
{
    for (const WallLayout::Tile& tile : tilesOnScreen())
        if (tile.area.contains(inViewport + QPoint(0, verticalScrollBar()->value())))
            return &tile;
    return nullptr;
}

const WallLayout::Tile* WallCanvas::tileOf(std::optional<network::BlockRef> port) const
{
    const auto found =
        std::ranges::find_if(m_layout.tiles, [&](const auto& tile) { return tile.port.ref == port; });
    return found == m_layout.tiles.end() ? nullptr : &*found;
}

void WallCanvas::paintBackdrop()
{
    m_backdrop = QImage(viewport()->size() * devicePixelRatioF(), QImage::Format_RGB32);
    m_backdrop.setDevicePixelRatio(devicePixelRatioF());
    m_backdrop.fill(colour(Token::Ground));
    QPainter painter(&m_backdrop);
    if (m_layout.tiles.empty()) {
        painter.setPen(colour(Token::Muted));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
        return;
    }
    const QRect visible = viewport()->rect().translated(0, verticalScrollBar()->value());
    painter.translate(0, -visible.top());
    painter.setRenderHint(QPainter::Antialiasing);
    const WallLayout::Tile& sample = m_layout.tiles.front();
    m_stamp.emplace(sample.meter.size(), devicePixelRatioF(), colour(Token::Card));
    const int inset = m_layout.isLabelled ? theme::grid + 2 : 3;
    for (const WallLayout::Card& card : m_layout.cards) {
        if (!card.area.intersects(visible))
            continue;
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour(Token::Card));
        painter.drawRoundedRect(card.area, inset / 2.0 + 1, inset / 2.0 + 1);
        painter.setFont(theme::font(m_layout.isLabelled ? theme::Font::Strong : theme::Font::Small));
        painter.setPen(colour(Token::Text));
        const QRect title(card.area.left() + inset, card.area.top(), card.area.width() - inset - 2,
                          m_layout.titleHeight);
        painter.drawText(title, Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(card.title, Qt::ElideRight, title.width()));
        if (m_layout.isLabelled)
            paintMeterScale(
                painter,
                QRectF(sample.meter.translated(card.area.topLeft() - m_layout.cards.front().area.topLeft()))
                    .adjusted(-34, 0, -sample.meter.width() - 4, 0),
                Qt::Vertical);
    }
    for (const WallLayout::Tile& tile : tilesOnScreen())
        paintCaption(painter, tile);
}

void WallCanvas::paintCaption(QPainter& painter, const WallLayout::Tile& tile) const
{
    if (tile.port.ref == m_selected) {
        painter.setPen(QPen(colour(Token::Accent), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(tile.area).adjusted(0.5, -0.5, -0.5, -1.5), 3, 3);
    }
    if (!m_layout.isLabelled)
        return;
    const QRect name(tile.area.left() + 2, tile.meter.bottom() + 4, tile.area.width() - 4, 27);
    QFont font = theme::font(tile.area.width() >= 88 ? theme::Font::Body : theme::Font::Small);
    if (QFontMetrics(font).horizontalAdvance(tile.port.name) > name.width())
        font = theme::font(theme::Font::Small);
    painter.setFont(font);
    painter.setPen(colour(Token::Text));
    const QStringList lines = onTwoLines(tile.port.name, painter.fontMetrics(), name.width());
    const int step = lines.size() > 1 ? 13 : 16;
    for (int line = 0; line < lines.size(); ++line)
        painter.drawText(QRect(name.left(), name.top() + line * step, name.width(), step),
                         Qt::AlignCenter | Qt::TextDontClip, lines[line]);
    painter.setFont(theme::font(theme::Font::Small));
    painter.setPen(colour(Token::Muted));
    painter.drawText(QRect(name.left(), name.top() + static_cast<int>(lines.size()) * step, name.width(), 13),
                     Qt::AlignCenter | Qt::TextDontClip,
                     painter.fontMetrics().elidedText(tile.port.detail, Qt::ElideRight, name.width()));
}

void WallCanvas::paintEvent(QPaintEvent*)
{
    if (m_backdrop.isNull() || m_backdrop.devicePixelRatio() != devicePixelRatioF())
        paintBackdrop();
    const QPoint scrolled(0, verticalScrollBar()->value());
    const Instant now = m_bank.now();
    std::size_t number = 0;
    for (const WallLayout::Tile& tile : tilesOnScreen())
        m_stamp->stamp(m_backdrop, number++, tile.meter.topLeft() - scrolled,
                       m_bank.meter(tile.port.ref, now), now);
    QPainter painter(viewport());
    painter.drawImage(0, 0, m_backdrop);
    if (!m_layout.isLabelled)
        return;
    painter.translate(-scrolled);
    for (const WallLayout::Tile& tile : tilesOnScreen()) {
        const Meter& meter = m_bank.meter(tile.port.ref, now);
        paintLine(painter, QRect(tile.area.topLeft(), QPoint(tile.area.right(), tile.meter.top() - 2)),
                  meter.readout(now), theme::font(theme::Font::SmallFigures),
                  meter.isOverloaded() ? Token::Failure : Token::Text, Qt::AlignHCenter);
    }
}

void WallCanvas::resizeEvent(QResizeEvent*)
{
    arrange();
}

void WallCanvas::scrollContentsBy(int, int)
{
    invalidate();
}

void WallCanvas::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        invalidate();
    QAbstractScrollArea::changeEvent(event);
}

QString WallCanvas::describe(const WallLayout::Tile& tile) const
{
    return sourceInWords(m_terminal, tile.port.ref) + '\n' +
           m_bank.meter(tile.port.ref).describe(m_bank.now());
}

bool WallCanvas::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const WallLayout::Tile* tile = tileAt(help->pos());
    QToolTip::showText(help->globalPos(), tile ? plainToolTip(describe(*tile)) : QString(), this);
    return true;
}

void WallCanvas::select(const WallLayout::Tile* tile)
{
    m_selected = tile ? std::optional(tile->port.ref) : std::nullopt;
    invalidate();
    emit selectionChanged();
}

void WallCanvas::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    const WallLayout::Tile* tile = tileAt(event->position().toPoint());
    // The lamp is small, so the readout above it counts as the lamp too.
    const qreal y = event->position().y() + verticalScrollBar()->value();
    if (tile && m_bank.meter(tile->port.ref).isOverloaded() &&
        y <= meterLampRect(tile->meter, Qt::Vertical).bottom() + 4)
        m_bank.resetOverload(tile->port.ref);
    else
        select(tile);
}

void WallCanvas::mouseDoubleClickEvent(QMouseEvent*)
{
    // The first click chose the port, and may have moved it by opening the history.
    if (m_selected)
        emit portActivated(*m_selected);
}

const WallLayout::Tile* WallCanvas::neighbour(int key) const
{
    const WallLayout::Tile* from = tileOf(m_selected);
    if (!from)
        return tilesOnScreen().empty() ? nullptr : &tilesOnScreen().front();
    if (key == Qt::Key_Left)
        return from == &m_layout.tiles.front() ? from : from - 1;
    if (key == Qt::Key_Right)
        return from == &m_layout.tiles.back() ? from : from + 1;
    const WallLayout::Tile* nearest = from;
    std::pair best(std::numeric_limits<int>::max(), 0);
    for (const WallLayout::Tile& tile : m_layout.tiles) {
        const QPoint offset = tile.area.topLeft() - from->area.topLeft();
        const std::pair distance(key == Qt::Key_Up ? -offset.y() : offset.y(), std::abs(offset.x()));
        if (distance.first > 0 && distance < best) {
            best = distance;
            nearest = &tile;
        }
    }
    return nearest;
}

void WallCanvas::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
        select(neighbour(key));
        QScrollBar& bar = *verticalScrollBar();
        if (const WallLayout::Tile* tile = tileOf(m_selected))
            bar.setValue(std::min(std::max(bar.value(), tile->area.bottom() - viewport()->height()),
                                  tile->area.top() - m_layout.titleHeight));
    } else if (m_selected && key == Qt::Key_Space) {
        m_bank.resetOverload(*m_selected);
    } else if (m_selected && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        emit portActivated(*m_selected);
    } else if (m_selected && key == Qt::Key_Escape) {
        select(nullptr);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace signalbox::widgets
