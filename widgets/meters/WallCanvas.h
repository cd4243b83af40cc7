#pragma once

#include "widgets/meters/LiveMeters.h"
#include "widgets/meters/MeterStamp.h"
#include "widgets/meters/WallLayout.h"

#include <QAbstractScrollArea>
#include <QImage>

#include <span>

namespace signalbox::widgets {

/// Every meter of the wall in one widget. Cards, names and scales are painted once into a backdrop, so that a
/// frame costs only the meters that are on screen.
class WallCanvas final : public QAbstractScrollArea {
    Q_OBJECT

public:
    WallCanvas(network::Terminal& terminal, MeterBank& bank);

    void setGroups(std::vector<WallGroup> groups);
    void setTileSize(WallSize size);
    void setEmptyText(const QString& text);

    const WallLayout& arrangement() const { return m_layout; }
    std::span<const WallLayout::Tile> tilesOnScreen() const;
    std::optional<network::BlockRef> selected() const { return m_selected; }

signals:
    void selectionChanged();
    void portActivated(signalbox::network::BlockRef port);

protected:
    bool viewportEvent(QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    friend class AccessibleWall;

    void arrange();
    void invalidate();
    void paintBackdrop();
    void paintCaption(QPainter& painter, const WallLayout::Tile& tile) const;
    const WallLayout::Tile* tileAt(QPoint inViewport) const;
    const WallLayout::Tile* tileOf(std::optional<network::BlockRef> port) const;
    const WallLayout::Tile* neighbour(int key) const;
    void select(const WallLayout::Tile* tile);
    QString describe(const WallLayout::Tile& tile) const;

    network::Terminal& m_terminal;
    MeterBank& m_bank;
    LiveMeters m_live;
    std::vector<WallGroup> m_groups;
    WallSize m_size = WallSize::Fit;
    WallLayout m_layout;
    QString m_emptyText;
    /// Each frame stamps the meters into it afresh.
    QImage m_backdrop;
    std::optional<MeterStamp> m_stamp;
    std::optional<network::BlockRef> m_selected;
};

} // namespace signalbox::widgets
