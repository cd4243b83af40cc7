// The meters of the wall, for a screen reader.
#include "widgets/access/Adapters.h"
#include "widgets/access/PaintedParts.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/meters/WallCanvas.h"
#include "widgets/routing/RouteWords.h"

#include <QScrollBar>

namespace signalbox::widgets {

class AccessibleWall final : public PaintedParts<network::BlockRef> {
public:
    using Key = network::BlockRef;

    explicit AccessibleWall(WallCanvas* wall) : PaintedParts(wall, QAccessible::List), m_wall(*wall) {}

    int partCount() const override { return static_cast<int>(tiles().size()); }
    Key keyAt(int index) const override { return tiles().at(static_cast<std::size_t>(index)).port.ref; }
    int indexOf(const Key& key) const override
    {
        const WallLayout::Tile* tile = m_wall.tileOf(key);
        return tile ? static_cast<int>(tile - tiles().data()) : -1;
    }
    std::optional<Key> keyUnder(QPoint inViewport) const override
    {
        const WallLayout::Tile* tile = m_wall.tileAt(inViewport);
        return tile ? std::optional(tile->port.ref) : std::nullopt;
    }
    std::optional<Key> currentKey() const override { return m_wall.selected(); }
    std::optional<PaintedPart> describe(const Key& key) const override
    {
        const WallLayout::Tile* tile = m_wall.tileOf(key);
        if (!tile)
            return std::nullopt;
        return PaintedPart{.name = sourceInWords(m_wall.m_terminal, key),
                           .reading = Reading::of({}, m_wall.m_bank.meter(key), m_wall.m_bank.now()),
                           .area = tile->area.translated(0, -m_wall.verticalScrollBar()->value())};
    }
    void choose(const Key& key) override { m_wall.select(m_wall.tileOf(key)); }

    QString text(QAccessible::Text kind) const override
    {
        return kind == QAccessible::Description && tiles().empty() ? m_wall.m_emptyText
                                                                   : PaintedParts::text(kind);
    }

private:
    const std::vector<WallLayout::Tile>& tiles() const { return m_wall.arrangement().tiles; }

    WallCanvas& m_wall;
};

QAccessibleInterface* accessibleWall(QObject* object)
{
    auto* wall = qobject_cast<WallCanvas*>(object);
    return wall ? new AccessibleWall(wall) : nullptr;
}

} // namespace signalbox::widgets
