#include "widgets/diagram/DiagramView.h"

#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "widgets/alarms/Marks.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/canvas/CanvasBar.h"
#include "widgets/diagram/BlockPalette.h"
#include "widgets/diagram/DiagramProjection.h"
#include "widgets/history/History.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/UnitSummary.h"
#include "widgets/theme/Label.h"

#include <QVBoxLayout>

#include <utility>

namespace signalbox::widgets {

DiagramView::DiagramView(Context& context, QWidget* parent)
    : CanvasPage(parent),
      m_context(context),
      m_canvas(new DiagramCanvas(context.clock(),
                                 [&context](standard::Pin from, standard::Pin to) {
                                     return DiagramEditor::checkWiring(context, from, to);
                                 })),
      m_bar(new CanvasBar),
      m_banner(new Label),
      m_palette(new BlockPalette),
      m_editor(context, *m_canvas),
      m_refresh(*this, context.clock(), Duration(30), [this] { refresh(); })
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    m_banner->setContentsMargins(2 * theme::grid, theme::grid, theme::grid, theme::grid);
    column->addWidget(m_bar);
    column->addWidget(m_banner);
    column->addWidget(m_canvas, 1);
    column->addWidget(m_palette);
    setFocusProxy(m_canvas);
    QAction* trace = m_bar->addButton("actions/trace", tr("Trace"),
                                      tr("Follow the selected block's signal upstream (Ctrl+T)"),
                                      [this] { m_context.supervision().startTrace(m_context.selection()); });
    trace->setEnabled(!context.selection().block.isNull());
    connect(&context, &Context::selectionChanged, trace,
            [this, trace] { trace->setEnabled(!m_context.selection().block.isNull()); });
    m_bar->addButton("views/diagram", tr("Arrange"), tr("Lay the blocks out afresh"), [this] { arrange(); });
    m_bar->addButton("actions/fit", tr("Fit"), tr("Show everything (Ctrl+0)"), [this] { m_canvas->fit(); });

    connect(m_canvas, &CardCanvas::currentChanged, this, [this](const QString& key) {
        m_shownBlock = key.isEmpty() ? standard::BlockId() : m_canvas->blockCard(key)->face().block;
        m_context.select(m_shownUnit, m_shownBlock);
    });
    connect(m_canvas, &CardCanvas::moved, this,
            [this](const Placement& before, const Placement& after, bool continued) {
                move(tr("Move in %1").arg(pictureName()), before, after, continued);
            });
    connect(m_canvas, &DiagramCanvas::meterClicked, this,
            [this](standard::BlockId port) { m_context.meters().resetOverload({m_shownUnit, port}); });
    connect(m_palette, &BlockPalette::addRequested, &m_editor, &DiagramEditor::addBlock);
    connect(m_palette, &BlockPalette::removeRequested, this,
            [this] { m_editor.removeBlock(DiagramProjection::keyOf(m_shownBlock)); });
    connect(&m_editor, &DiagramEditor::blockAdded, this,
            [this](network::BlockRef block) { m_awaited = block; });
    followModel();
}

void DiagramView::followModel()
{
    network::Terminal& terminal = m_context.terminal();
    const auto anyChange = [this] { m_refresh.request(); };
    const auto changeTo = [this](network::UnitId unit) {
        if (unit == m_shownUnit)
            m_refresh.request();
    };
    connect(&terminal, &network::Terminal::unitChanged, this, changeTo);
    Marks::follow(m_context, this,
                  [this, changeTo](network::UnitId unit) { changeTo(unit.isNull() ? m_shownUnit : unit); });
    connect(&terminal.changes(), &network::Changes::started, this,
            [changeTo](const network::Change& change) { changeTo(change.unit); });
    connect(&terminal.changes(), &network::Changes::ended, this,
            [changeTo](const network::Outcome& outcome) { changeTo(outcome.change.unit); });
    connect(&terminal, &network::Terminal::topologyChanged, this, anyChange);
    connect(&terminal.annotations(), &network::Annotations::changed, this, anyChange);
    connect(&terminal.access(), &network::Access::changed, this, anyChange);
    connect(&terminal.calls(), &network::Calls::changed, this, anyChange);
    connect(&m_context, &Context::selectedCallChanged, this, anyChange);
    connect(&m_context, &Context::selectionChanged, this, [this] {
        m_refresh.request();
        // At once, so that no gesture can begin on one unit's cards and end on another unit.
        if (isVisible())
            m_refresh.flush();
    });
}

QString DiagramView::pictureName() const
{
    const network::Unit* unit = m_context.selectedUnit();
    return unit ? unit->name() : tr("Diagram");
}

void DiagramView::refresh()
{
    const network::Unit* unit = m_context.selectedUnit();
    const bool another = m_context.selection().unit != m_shownUnit;
    if (another) {
        m_viewpoints[m_shownUnit] = m_canvas->viewpoint();
        m_shownUnit = m_context.selection().unit;
        m_shownBlock = {};
        m_canvas->present({}, {});
        watch();
    }
    if (unit)
        presentUnit(*unit);
    showHeading(unit);
    if (another)
        m_canvas->setViewpoint(m_viewpoints[m_shownUnit]);
    showSelection();
    moveMeters();

    if (m_awaited && m_awaited->unit == m_shownUnit &&
        m_canvas->card(DiagramProjection::keyOf(m_awaited->block))) {
        if (!m_canvas->viewpoint())
            m_canvas->fit();
        m_context.select(m_shownUnit, std::exchange(m_awaited, std::nullopt)->block);
    }
}

void DiagramView::presentUnit(const network::Unit& unit)
{
    network::Annotations& notes = m_context.terminal().annotations();
    DiagramPicture picture =
        DiagramProjection(m_context.terminal(), unit, m_context.selectedCall()).picture();
    Marks::addTo(picture, m_context, unit);
    Placement placed;
    for (const BlockFace& face : picture.blocks)
        if (const auto position = notes.position(unit, face.key))
            placed[face.key] = position->toPoint();
    m_canvas->present(picture, placed);
    if (placed.size() == picture.blocks.size())
        return;
    for (const auto& [key, corner] : m_canvas->placement())
        if (!placed.contains(key))
            notes.setPosition(unit, key, corner);
}

void DiagramView::showHeading(const network::Unit* unit)
{
    const bool buildable = m_context.rigFor(unit) != nullptr;
    m_bar->setVisible(unit != nullptr);
    m_palette->setVisible(buildable);
    if (!unit) {
        m_banner->hide();
        return m_canvas->setHint(tr("Choose a unit in the list, or double-click one on the map."));
    }
    QStringList details{unit->location(), UnitSummary::productOf(*unit), unit->address()};
    details.removeAll(QString());
    details.removeDuplicates();
    m_bar->title().setText(unit->name());
    m_bar->subtitle().setText(details.join(" · "));
    m_banner->setText(unit->isOnline()           ? unit->problems().join(' ')
                      : unit->isOnlyRemembered() ? tr("Offline. This is what it last reported.")
                                                 : tr("Unit lost. This is what it last reported."));
    m_banner->setTone(unit->isOnline() ? theme::Token::Warning : theme::Token::Failure);
    m_banner->setVisible(!m_banner->text().isEmpty());

    const bool removable =
        unit->structure().find(m_context.selection().block) &&
        unit->structure().kindOf(m_context.selection().block) != standard::BlockKind::NetworkPort;
    m_palette->setAllowed(m_editor.checkBuilding(), removable);
    const QString next = buildable ? tr("This unit has no blocks. Add one from the palette below.")
                                   : tr("This unit reports no blocks. Its objects are listed on the right.");
    m_canvas->setHint(unit->structure().blocks.empty() ? next : QString());
}

void DiagramView::showSelection()
{
    if (std::exchange(m_shownBlock, m_context.selection().block) == m_context.selection().block)
        return;
    m_canvas->setCurrent(DiagramProjection::keyOf(m_shownBlock));
    m_canvas->reveal(DiagramProjection::keyOf(m_shownBlock));
}

void DiagramView::arrange()
{
    if (!m_context.selectedUnit())
        return;
    if (const Placement fresh = m_canvas->freshPlacement(); fresh != m_canvas->placement())
        move(tr("Arrangement of %1").arg(pictureName()), m_canvas->placement(), fresh, false);
    m_refresh.flush();
    m_canvas->fit();
}

void DiagramView::move(const QString& text, const Placement& before, const Placement& after, bool continued)
{
    const auto putAt = [this](const Placement& placement) {
        return [notes = &m_context.terminal().annotations(), unit = m_context.selectedUnit(), placement] {
            for (const auto& [key, corner] : placement)
                notes->setPosition(*unit, key, corner);
        };
    };
    m_context.history().perform(text, putAt(after), putAt(before), continued);
    m_refresh.flush();
}

void DiagramView::watch()
{
    m_interests.clear();
    disconnect(m_frames);
    if (network::Unit* unit = m_context.selectedUnit(); unit && isVisible()) {
        m_interests = {unit->watchObjects(), unit->watchLevels()};
        m_frames = connect(&m_context.meters().frames(), &FrameTimer::frame, this, &DiagramView::moveMeters);
    }
}

void DiagramView::moveMeters()
{
    MeterBank& meters = m_context.meters();
    for (BlockCard* card : m_canvas->meteredCards())
        card->showLevels(&meters.meter({m_shownUnit, card->face().block}), meters.now());
}

void DiagramView::showEvent(QShowEvent*)
{
    watch();
}

void DiagramView::hideEvent(QHideEvent*)
{
    m_interests.clear();
    disconnect(m_frames);
}

} // namespace signalbox::widgets
