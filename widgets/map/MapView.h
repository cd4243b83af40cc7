#pragma once

#include "widgets/canvas/CanvasPage.h"
#include "widgets/map/MapCanvas.h"
#include "widgets/map/MapEditor.h"
#include "widgets/map/MapProjection.h"
#include "widgets/shell/LazyRefresh.h"

#include <map>
#include <optional>

namespace signalbox::widgets {

class CanvasBar;
class Context;

/// The network as units and cables, kept in step with the crawl.
class MapView final : public CanvasPage {
    Q_OBJECT

public:
    explicit MapView(Context& context, QWidget* parent = nullptr);

    MapCanvas& canvas() const override { return *m_canvas; }
    MapEditor& editor() { return m_editor; }
    void arrange() override;
    QString pictureName() const override { return tr("Network"); }

private:
    void addButtons(QWidget* log);
    void followModel();
    void refresh();
    void showCaption();
    void showSelection();
    std::optional<QPoint> positionOf(const QString& key) const;
    void store(const Placement& placement);
    void move(const QString& text, const Placement& before, const Placement& after, bool continued);
    void placeNewUnit(network::UnitId id);

    Context& m_context;
    MapCanvas* m_canvas;
    CanvasBar* m_bar;
    QAction* m_hideRoute = nullptr;
    MapProjection m_projection;
    MapEditor m_editor;
    LazyRefresh m_refresh;

    /// Set once the first crawl has ended or a card has been moved.
    /// Until then the whole map is laid out anew.
    bool m_settled = false;
    bool m_isStoring = false;
    network::UnitId m_shownUnit;
    /// Unreached partners are not units, so the annotations have no place for them.
    Placement m_unreached;
    /// Where units that have been started but not yet read should stand, by address.
    std::map<QString, QPointF> m_awaited;
};

} // namespace signalbox::widgets
