#pragma once

#include "model/network/UnitId.h"
#include "widgets/canvas/CanvasPage.h"
#include "widgets/diagram/DiagramCanvas.h"
#include "widgets/diagram/DiagramEditor.h"
#include "widgets/shell/LazyRefresh.h"

#include <map>
#include <memory>
#include <optional>
#include <vector>

namespace signalbox::widgets {

class BlockPalette;
class CanvasBar;
class Context;
class Label;

/// The selected unit's block diagram, kept in step with the unit.
class DiagramView final : public CanvasPage {
    Q_OBJECT

public:
    explicit DiagramView(Context& context, QWidget* parent = nullptr);

    DiagramCanvas& canvas() const override { return *m_canvas; }
    Context& context() const { return m_context; }
    DiagramEditor& editor() { return m_editor; }
    void arrange() override;
    QString pictureName() const override;

private:
    void followModel();
    void refresh();
    void presentUnit(const network::Unit& unit);
    void showHeading(const network::Unit* unit);
    void showSelection();
    void move(const QString& text, const Placement& before, const Placement& after, bool continued);
    void watch();
    void moveMeters();

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    Context& m_context;
    DiagramCanvas* m_canvas;
    CanvasBar* m_bar;
    Label* m_banner;
    BlockPalette* m_palette;
    DiagramEditor m_editor;
    LazyRefresh m_refresh;

    network::UnitId m_shownUnit;
    standard::BlockId m_shownBlock;
    /// A block from the palette, to be selected once the unit has been read again.
    std::optional<network::BlockRef> m_awaited;
    std::map<network::UnitId, std::optional<CanvasView::Viewpoint>> m_viewpoints;
    std::vector<std::shared_ptr<const void>> m_interests;
    QMetaObject::Connection m_frames;
};

} // namespace signalbox::widgets
