#include "widgets/map/MapView.h"

#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "model/standard/objects/Catalogue.h"
#include "widgets/alarms/Marks.h"
#include "widgets/canvas/CanvasBar.h"
#include "widgets/canvas/FloorPlan.h"
#include "widgets/history/History.h"
#include "widgets/map/MapLayout.h"
#include "widgets/map/SignallingLog.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/UnitSummary.h"
#include "widgets/theme/Label.h"

#include <QAction>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QVBoxLayout>

#include <utility>

namespace signalbox::widgets {
namespace {

constexpr const char* mapCardName = "map";

} // namespace

MapView::MapView(Context& context, QWidget* parent)
    : CanvasPage(parent),
      m_context(context),
      m_canvas(new MapCanvas(context.clock())),
      m_bar(new CanvasBar),
      m_projection(context),
      m_editor(context, *m_canvas),
      m_refresh(*this, context.clock(), Duration(150), [this] { refresh(); })
{
    auto* panes = new QSplitter(Qt::Vertical);
    panes->setChildrenCollapsible(false);
    panes->addWidget(m_canvas);
    SignallingLog* log = context.rig() ? new SignallingLog(context) : nullptr;
    if (log) {
        panes->addWidget(log);
        panes->setSizes({2000, 1000});
        log->hide();
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_bar);
    column->addWidget(panes, 1);
    setFocusProxy(m_canvas);
    m_bar->title().setText(tr("Network"));
    addButtons(log);

    connect(m_canvas, &CardCanvas::currentChanged, this, [this](const QString& key) {
        if (const network::Unit* unit = m_projection.unitFor(key);
            unit && unit->id() != m_context.selection().unit)
            m_context.select(m_shownUnit = unit->id());
    });
    connect(m_canvas, &CardCanvas::moved, this,
            [this](const Placement& before, const Placement& after, bool continued) {
                move(tr("Move on the map"), before, after, continued);
            });
    connect(&m_editor, &MapEditor::unitStarted, this, [this](const QString& address, QPointF where) {
        m_awaited[address] = where;
        if (const auto seeded = m_context.terminal().addSeed(address); !seeded)
            m_canvas->explain(where, seeded.error());
    });
    followModel();
}

void MapView::addButtons(QWidget* log)
{
    m_hideRoute = m_bar->addButton("actions/close", tr("Hide route"), tr("Stop lighting this call"),
                                   [this] { m_context.selectCall(std::nullopt); });
    if (log) {
        m_bar->addMenuButton(
            "actions/add", tr("Add unit"), tr("Start another reference unit"), [this](QMenu& menu) {
                m_editor.offerNewUnits(menu, m_canvas->mapToScene(m_canvas->viewport()->rect().center()));
            });
        m_bar
            ->addButton("views/list", tr("Signalling"), tr("Show the messages that units send each other"),
                        [log] { log->setVisible(log->isHidden()); })
            ->setCheckable(true);
    }
    m_bar->addButton("views/map", tr("Arrange"), tr("Lay the units out afresh"), [this] { arrange(); });
    m_bar->addButton("actions/fit", tr("Fit"), tr("Show everything (Ctrl+0)"), [this] { m_canvas->fit(); });
}

void MapView::followModel()
{
    network::Terminal& terminal = m_context.terminal();
    const auto anyChange = [this] { m_refresh.request(); };
    Marks::follow(m_context, this, [anyChange](network::UnitId) { anyChange(); });
    const auto changeTo = [this](network::UnitId unit) {
        m_projection.forget(unit);
        m_refresh.request();
    };
    const auto changeToAll = [changeTo] { changeTo({}); };
    UnitSummary::follow(terminal, this, changeTo);
    const auto followTrunks = [this, &terminal, changeTo](network::UnitId id) {
        connect(terminal.unit(id), &network::Unit::objectsChanged, this,
                [changeTo, id](const std::vector<standard::ObjectKey>& keys) {
                    if (std::ranges::any_of(keys, standard::isPrivate))
                        changeTo(id);
                });
    };
    for (const network::Unit* unit : terminal.units())
        followTrunks(unit->id());
    connect(&terminal, &network::Terminal::unitAdded, this, followTrunks);
    connect(&terminal, &network::Terminal::unitAdded, this, &MapView::placeNewUnit);
    connect(&terminal, &network::Terminal::topologyChanged, this, anyChange);
    connect(&terminal, &network::Terminal::progressChanged, this, anyChange);
    connect(&terminal.annotations(), &network::Annotations::changed, this, [this, changeToAll] {
        // A position is no part of a face.
        if (!m_isStoring)
            changeToAll();
    });
    connect(&terminal.calls(), &network::Calls::changed, this, [this] {
        if (m_hideRoute->isVisible() || m_context.selectedCall())
            m_refresh.request();
    });
    connect(&m_context, &Context::selectedCallChanged, this, anyChange);
    connect(&m_context, &Context::selectionChanged, this,
            [this] { isVisible() ? showSelection() : m_refresh.request(); });
    if (m_context.rig())
        connect(m_context.rig(), &network::Rig::changed, this, changeToAll);
}

void MapView::refresh()
{
    const MapPicture picture = m_projection.picture();
    Placement placed;
    for (const UnitFace& face : picture.units)
        if (const auto position = positionOf(face.key))
            placed[face.key] = *position;
    m_canvas->present(picture, placed);
    if (!m_settled && !m_canvas->viewpoint())
        m_canvas->fit();

    const bool crawling = m_context.terminal().progress().isBusy();
    m_settled |= !crawling && !m_context.terminal().units().empty();
    if (m_settled && placed.size() < picture.units.size())
        store(m_canvas->placement());
    const QString next =
        crawling ? tr("Looking for units…") : tr("No units yet. Choose Network, then Add an address.");
    m_canvas->setHint(picture.units.empty() ? next : QString());
    showCaption();
    showSelection();
}

void MapView::showCaption()
{
    const auto call = m_context.selectedCall();
    m_hideRoute->setVisible(call.has_value());
    m_bar->subtitle().setTone(call ? theme::Token::Accent : theme::Token::Muted);
    if (!call)
        return m_bar->subtitle().setText(
            tr("Double-click a unit to open it. Right-click a unit or a cable for more."));
    const QString source = call->source ? m_projection.portName(*call->source) : call->sourceName;
    const QString destination =
        m_projection.portName({call->destination.unit, call->destination.input.block});
    m_bar->subtitle().setText(
        (call->route.empty() ? tr("%1 to %2 has no route now") : tr("Route from %1 to %2"))
            .arg(source, destination));
}

void MapView::showSelection()
{
    const network::UnitId selected = m_context.selection().unit;
    const QString key = MapProjection::keyOf(selected);
    if (selected == m_shownUnit || (!selected.isNull() && !m_canvas->card(key)))
        return;
    m_shownUnit = selected;
    m_canvas->setCurrent(key);
    m_canvas->reveal(key);
}

std::optional<QPoint> MapView::positionOf(const QString& key) const
{
    if (const network::Unit* unit = m_projection.unitFor(key)) {
        const auto position = m_context.terminal().annotations().position(*unit, mapCardName);
        return position ? std::optional(position->toPoint()) : std::nullopt;
    }
    const auto kept = m_unreached.find(key);
    return kept == m_unreached.end() ? std::nullopt : std::optional(kept->second);
}

void MapView::store(const Placement& placement)
{
    const QScopedValueRollback storing(m_isStoring, true);
    for (const auto& [key, corner] : placement) {
        if (positionOf(key) == corner)
            continue;
        if (const network::Unit* unit = m_projection.unitFor(key))
            m_context.terminal().annotations().setPosition(*unit, mapCardName, corner);
        else
            m_unreached[key] = corner;
    }
    // Another card may take the ground of a partner that has gone.
    std::erase_if(m_unreached, [this](const auto& entry) { return !m_canvas->card(entry.first); });
    m_refresh.request();
}

void MapView::move(const QString& text, const Placement& before, const Placement& after, bool continued)
{
    m_settled = true;
    store(m_canvas->placement());
    m_context.history().perform(
        text, [this, after] { store(after); }, [this, before] { store(before); }, continued);
    m_refresh.flush();
}

void MapView::arrange()
{
    if (const Placement fresh = m_canvas->freshPlacement(); fresh != m_canvas->placement())
        move(tr("Arrangement of the map"), m_canvas->placement(), fresh, false);
    m_canvas->fit();
}

void MapView::placeNewUnit(network::UnitId id)
{
    const auto awaited = m_awaited.extract(m_context.terminal().unit(id)->address());
    if (!awaited)
        return;
    FloorPlan floor(unitClearance);
    for (const auto& [key, corner] : m_canvas->placement())
        floor.take({corner, unitCardSize});
    QRect wanted({}, unitCardSize);
    wanted.moveCenter(awaited.mapped().toPoint());
    store({{MapProjection::keyOf(id), floor.nearestFree(wanted).topLeft()}});
    m_context.select(id);
}

} // namespace signalbox::widgets
