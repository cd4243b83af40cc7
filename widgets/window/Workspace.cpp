#include "widgets/window/Workspace.h"

#include "model/network/Terminal.h"
#include "widgets/access/TabOrder.h"
#include "widgets/access/WindowKeys.h"
#include "widgets/alarms/AlarmSummary.h"
#include "widgets/alarms/AlarmsView.h"
#include "widgets/alarms/TraceStrip.h"
#include "widgets/diagram/DiagramView.h"
#include "widgets/finder/Finder.h"
#include "widgets/loopback/LoopbackView.h"
#include "widgets/map/MapView.h"
#include "widgets/meters/MeterWall.h"
#include "widgets/panels/Inspector.h"
#include "widgets/presets/PresetsView.h"
#include "widgets/routing/RoutingView.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Icons.h"
#include "widgets/window/RoleSelector.h"
#include "widgets/window/StatusStrip.h"
#include "widgets/window/UnitTree.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

#include <algorithm>

namespace signalbox::widgets {
namespace {

QWidget* horizontalRule()
{
    auto* rule = new QWidget;
    rule->setFixedHeight(1);
    rule->setBackgroundRole(QPalette::Mid);
    rule->setAutoFillBackground(true);
    return rule;
}

} // namespace

Workspace::Workspace(Context& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_tabs(new QTabBar),
      m_search(new QLineEdit),
      m_role(new RoleSelector(context.terminal().access())),
      m_tree(new UnitTree(context)),
      m_pages(new QStackedWidget)
{
    auto* body = new QSplitter;
    body->addWidget(m_tree);
    body->addWidget(m_pages);
    body->setCollapsible(1, false);
    body->setStretchFactor(1, 1);
    body->setSizes({26 * theme::grid, 100 * theme::grid});

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(header());
    column->addWidget(horizontalRule());
    column->addWidget(body, 1);
    column->addWidget(new TraceStrip(context));
    column->addWidget(horizontalRule());
    column->addWidget(new StatusStrip(context));

    addViews();
    addView({"presets", tr("Presets"), "views/presets", new PresetsView(context)});
    new Finder(context, *m_search, *this);
    addWindowKeys(*this);
    connect(m_tabs, &QTabBar::currentChanged, this, &Workspace::followTab);
    connect(&context, &Context::viewRequested, this, &Workspace::showView);
    followTab();
}

void Workspace::addViews()
{
    auto* map = new MapView(m_context);
    addView({"map", tr("Map"), "views/map", map, map});
    auto* diagram = new DiagramView(m_context);
    addView({"unit", tr("Unit"), "views/diagram", unitPage(diagram), diagram});

    auto* routing = new RoutingView(m_context.terminal());
    addView({"routing", tr("Routing"), "views/routing", routing});
    connect(routing, &RoutingView::callSelected, this,
            [this](network::InputRef destination, const QByteArray& id) {
                m_context.selectCall(id.isEmpty() ? std::nullopt : std::optional(destination), id);
            });
    connect(routing, &RoutingView::mapRequested, this, [this] { showView("map"); });

    auto* wall = new MeterWall(m_context.terminal(), m_context.meters());
    addView({"meters", tr("Meters"), "views/meters", wall});
    const auto open = [this](network::BlockRef place) {
        m_context.select(place.unit, place.block);
        showView("unit");
    };
    connect(wall, &MeterWall::portActivated, this, open);
    connect(routing, &RoutingView::mixerRequested, this, open);

    addAlarms();
    auto* bench = new LoopbackView(m_context);
    addView({"loopback", tr("Loopback"), "views/loopback", bench});
    connect(findChild<TraceStrip*>(), &TraceStrip::lineUpRequested, this,
            [this, bench](std::optional<network::BlockRef> from, network::BlockRef to) {
                showView("loopback");
                bench->choosePath(from, to);
            });
}

void Workspace::addAlarms()
{
    addView({"alarms", tr("Alarms"), "views/alarms", new AlarmsView(m_context)});
    connect(findChild<AlarmSummary*>(), &AlarmSummary::counted, this,
            [this, tab = m_tabs->count() - 1](int count, theme::Token tone) {
                m_tabs->setTabText(tab, count == 0 ? tr("Alarms") : tr("Alarms %L1").arg(count));
                m_tabs->setTabIcon(tab, theme::icon("views/alarms", tone));
            });
}

QWidget* Workspace::unitPage(CanvasPage* diagram)
{
    auto* inspector = new Inspector(m_context.terminal(), m_context.meters());
    connect(&m_context, &Context::selectionChanged, inspector, [this, inspector] {
        inspector->inspect(m_context.selection().unit, m_context.selection().block);
    });
    auto* page = new QSplitter;
    page->setChildrenCollapsible(false);
    page->addWidget(diagram);
    page->addWidget(inspector);
    // The two keep these proportions as the window is resized.
    page->setSizes({6800, 3200});
    return page;
}

QWidget* Workspace::header()
{
    m_tabs->setAccessibleName(tr("Views"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setFocusPolicy(Qt::TabFocus);
    m_search->setAccessibleName(tr("Search units, ports, calls and commands"));
    m_search->setPlaceholderText(
        tr("Search  %1").arg(QKeySequence(Qt::CTRL | Qt::Key_K).toString(QKeySequence::NativeText)));
    m_search->addAction(theme::icon("actions/search"), QLineEdit::LeadingPosition);
    m_search->setFixedWidth(32 * theme::grid);
    m_search->installEventFilter(this);
    connect(m_search, &QLineEdit::textChanged, m_tree, &UnitTree::search);

    auto* strip = new QWidget;
    auto* row = new QHBoxLayout(strip);
    row->setContentsMargins(theme::grid, 0, theme::grid, 0);
    row->addWidget(m_tabs);
    row->addStretch();
    row->addWidget(m_search);
    row->addWidget(m_role);
    return strip;
}

void Workspace::addView(const View& view)
{
    m_views.push_back(view);
    m_pages->addWidget(view.page);
    m_tabs->addTab(theme::icon(view.icon), view.title);
}

const Workspace::View& Workspace::currentView() const
{
    return m_views.at(static_cast<std::size_t>(m_tabs->currentIndex()));
}

bool Workspace::showView(const QString& name)
{
    const auto view = std::ranges::find(m_views, name, &View::name);
    if (view == m_views.end())
        return false;
    m_tabs->setCurrentIndex(static_cast<int>(view - m_views.begin()));
    focusPage(view->canvas ? *view->canvas : *view->page);
    return true;
}

void Workspace::followTab()
{
    m_tree->setVisible(currentView().canvas != nullptr);
    // A stack is as wide as its widest page, which would squeeze the tree beside a narrower one.
    for (const View& view : m_views) {
        const auto policy = view.page == currentView().page ? QSizePolicy::Preferred : QSizePolicy::Ignored;
        view.page->setSizePolicy(policy, policy);
    }
    m_pages->setCurrentWidget(currentView().page);
    emit viewChanged();
}

void Workspace::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

bool Workspace::eventFilter(QObject*, QEvent* event)
{
    switch (event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0) {
    case Qt::Key_Escape:
        m_search->clear();
        return showView(currentView().name);
    case Qt::Key_Down:
        m_tree->setFocus();
        return true;
    default:
        return false;
    }
}

} // namespace signalbox::widgets
