#include "widgets/routing/RoutingView.h"

#include "widgets/routing/CallList.h"
#include "widgets/routing/EndpointPicker.h"
#include "widgets/routing/TakePane.h"
#include "widgets/routing/matrix/MatrixView.h"
#include "widgets/theme/Label.h"

#include <QCheckBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace signalbox::widgets {

RoutingView::RoutingView(network::Terminal& terminal, QWidget* parent)
    : QWidget(parent),
      m_router(new Router(terminal, this)),
      m_endpoints(new Endpoints(terminal, *this)),
      m_mode(new QTabBar),
      m_sourceFilter(makeFilter(tr("Filter sources"))),
      m_destinationFilter(makeFilter(tr("Filter destinations"))),
      m_inner(new QCheckBox(tr("Inner blocks"))),
      m_folding(new QWidget),
      m_pages(new QStackedWidget),
      m_matrix(new MatrixView(*m_router, *m_endpoints)),
      m_picker(new EndpointPicker(*m_router, *m_endpoints)),
      m_pane(new TakePane(*m_router))
{
    m_pages->addWidget(m_matrix);
    m_pages->addWidget(m_picker);
    auto* upper = new QWidget;
    auto* upperLayout = new QVBoxLayout(upper);
    upperLayout->setContentsMargins({});
    upperLayout->setSpacing(0);
    upperLayout->addWidget(makeTools());
    upperLayout->addWidget(m_pages, 1);
    auto* calls = new CallList(terminal);
    calls->offerMap();
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(upper);
    splitter->addWidget(calls);
    splitter->setCollapsible(0, false);
    splitter->setSizes({3000, 1000});
    auto* rule = new QWidget;
    rule->setFixedWidth(1);
    rule->setAutoFillBackground(true);
    rule->setBackgroundRole(QPalette::Mid);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(splitter, 1);
    layout->addWidget(rule);
    layout->addWidget(m_pane);

    connect(m_mode, &QTabBar::currentChanged, this, &RoutingView::showMode);
    connect(m_endpoints, &Endpoints::changed, this, &RoutingView::list);
    connect(m_matrix, &MatrixView::currentDestinationChanged, this, &RoutingView::followDestination);
    connect(m_picker, &EndpointPicker::currentDestinationChanged, this, &RoutingView::followDestination);
    connect(m_matrix, &MatrixView::refused, m_pane, &TakePane::showRefusal);
    connect(m_pane, &TakePane::disarmRequested, this, &RoutingView::disarm);
    connect(m_pane, &TakePane::mixerRequested, this, &RoutingView::mixerRequested);
    connect(m_router, &Router::taken, m_picker, &EndpointPicker::unselectSource);
    connect(calls, &CallList::callSelected, this, &RoutingView::callSelected);
    connect(calls, &CallList::callSelected, this,
            [this, &terminal](network::InputRef destination, const QByteArray& id) {
                for (const network::Call& call : terminal.calls().at(destination))
                    if (call.id == id && call.source)
                        m_matrix->reveal(endpointOf(*call.source), destination);
            });
    connect(calls, &CallList::mapRequested, this, &RoutingView::mapRequested);
    showMode();
}

RoutingView::Filter RoutingView::makeFilter(const QString& name)
{
    const Filter filter{new QLineEdit, new Label({}, theme::Font::Small, theme::Token::Warning)};
    filter.text->setPlaceholderText(name);
    filter.text->setAccessibleName(name);
    filter.text->setClearButtonEnabled(true);
    filter.text->setMaximumWidth(21 * theme::grid);
    filter.hidden->setFixedWidth(9 * theme::grid);
    connect(filter.text, &QLineEdit::textChanged, this, &RoutingView::list);
    return filter;
}

QWidget* RoutingView::makeTools()
{
    m_mode->addTab(tr("Matrix"));
    m_mode->addTab(tr("Lists"));
    m_mode->setAccessibleName(tr("Routing view"));
    m_mode->setUsesScrollButtons(false);
    auto* folding = new QHBoxLayout(m_folding);
    folding->setContentsMargins({});
    for (const auto& [text, collapsed] : {std::pair(tr("Collapse all"), true), {tr("Expand all"), false}}) {
        auto* button = new QPushButton(text);
        connect(button, &QPushButton::clicked, this,
                [this, wanted = collapsed] { m_matrix->setAllCollapsed(wanted); });
        folding->addWidget(button);
    }
    auto* tools = new QWidget;
    auto* layout = new QHBoxLayout(tools);
    layout->setContentsMargins(theme::grid, theme::grid / 2, theme::grid, theme::grid / 2);
    layout->addWidget(m_mode);
    layout->addSpacing(2 * theme::grid);
    for (const Filter& filter : {m_sourceFilter, m_destinationFilter}) {
        layout->addWidget(filter.text);
        layout->addWidget(filter.hidden);
    }
    m_inner->setObjectName("inner");
    m_inner->setToolTip(plainToolTip(tr("Also lists the blocks in the middle of each unit's own chains.")));
    connect(m_inner, &QCheckBox::toggled, this, &RoutingView::list);
    layout->addWidget(m_inner);
    layout->addStretch();
    layout->addWidget(m_folding);
    return tools;
}

bool RoutingView::showsMatrix() const
{
    return m_mode->currentIndex() == 0;
}

void RoutingView::showMode()
{
    // What was armed in one view cannot be seen in the other.
    disarm();
    m_pages->setCurrentIndex(m_mode->currentIndex());
    setFocusProxy(showsMatrix() ? m_matrix : nullptr);
    m_folding->setVisible(showsMatrix());
    m_pane->setHint(showsMatrix()
                        ? tr("Click where a source's column meets a destination's row to arm it. Enter takes "
                             "all that is armed, and Esc disarms.")
                        : tr("Choose a source and a destination, then press Take."));
    list();
}

void RoutingView::showEvent(QShowEvent*)
{
    list();
}

void RoutingView::hideEvent(QHideEvent* event)
{
    // Something armed long ago must not go on air with the next take.
    if (!event->spontaneous())
        disarm();
}

void RoutingView::list()
{
    if (!isVisible())
        return;
    const auto apply = [this](const EndpointGroups& every, const Filter& filter) {
        const EndpointGroups all = m_inner->isChecked() ? every : withoutInner(every);
        EndpointGroups kept = filtered(all, filter.text->text());
        const std::size_t hidden = memberCount(all) - memberCount(kept);
        filter.hidden->setText(hidden > 0 ? tr("%Ln hidden", nullptr, static_cast<int>(hidden)) : QString());
        return kept;
    };
    EndpointGroups sources = apply(m_endpoints->sources(), m_sourceFilter);
    EndpointGroups destinations = apply(m_endpoints->destinations(), m_destinationFilter);
    m_matrix->setEmptyText(m_endpoints->sources().empty() || m_endpoints->destinations().empty()
                               ? tr("No unit here takes calls yet. Connect to one that has network ports.")
                               : tr("The filters hide everything. Clear one to see the matrix."));
    if (showsMatrix())
        m_matrix->setGroups(std::move(sources), std::move(destinations));
    else
        m_picker->setGroups(sources, destinations);
    followDestination();
}

void RoutingView::followDestination()
{
    m_pane->setDestination(showsMatrix() ? m_matrix->currentDestination() : m_picker->currentDestination());
}

void RoutingView::disarm()
{
    m_picker->unselectAll();
    m_router->setArmed({});
    m_pane->showRefusal({});
}

void RoutingView::keyPressEvent(QKeyEvent* event)
{
    // Enter in a filter or an option ends typing; it is not a take.
    const bool choosing = m_pages->isAncestorOf(focusWidget());
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && choosing &&
        !event->isAutoRepeat())
        m_router->takeArmed(this);
    else if (event->key() == Qt::Key_Escape)
        disarm();
    else
        event->ignore();
}

} // namespace signalbox::widgets
