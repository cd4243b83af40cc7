#include "widgets/panels/Inspector.h"

#include "widgets/controls/Note.h"
#include "widgets/panels/Panel.h"
#include "widgets/panels/objects/ObjectBrowser.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QGridLayout>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>

namespace signalbox::widgets {

using theme::Token;

Inspector::Inspector(network::Terminal& terminal, MeterBank& meters, QWidget* parent)
    : QWidget(parent),
      m_terminal(terminal),
      m_meters(meters),
      m_icon(new Glyph),
      m_title(new Label({}, theme::Font::Heading)),
      m_subtitle(new Label({}, theme::Font::Small, Token::Muted)),
      m_status(new Note),
      m_tabs(new QTabBar),
      m_pages(new QStackedWidget),
      m_scroller(new QScrollArea),
      m_browser(new ObjectBrowser(terminal))
{
    setAccessibleName(tr("Inspector"));
    setAutoFillBackground(true);
    m_icon->setFixedSize(3 * theme::grid, 3 * theme::grid);
    m_status->setObjectName("status");
    m_tabs->addTab(tr("Controls"));
    m_tabs->addTab(tr("Objects"));
    m_tabs->setAccessibleName(tr("Inspector page"));
    m_tabs->setUsesScrollButtons(false);
    m_scroller->setWidgetResizable(true);
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_pages->addWidget(m_scroller);
    m_pages->addWidget(m_browser);

    auto* heading = new QGridLayout;
    heading->setContentsMargins(2 * theme::grid, theme::grid + 4, theme::grid, 0);
    heading->setVerticalSpacing(2);
    heading->addWidget(m_icon, 0, 0, 2, 1);
    heading->addWidget(m_title, 0, 1);
    heading->addWidget(m_subtitle, 1, 1);
    heading->addWidget(m_tabs, 0, 2, 2, 1);
    heading->addWidget(m_status, 2, 0, 1, 3);
    heading->setColumnStretch(1, 1);
    m_status->layout()->setContentsMargins(0, theme::grid, 0, 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(theme::grid / 2);
    layout->addLayout(heading);
    layout->addWidget(m_pages, 1);

    connect(m_tabs, &QTabBar::currentChanged, this, &Inspector::showPage);
    connect(&terminal, &network::Terminal::unitChanged, this, [this](network::UnitId unit) {
        if (unit == m_subject.unit)
            refresh();
    });
    connect(&terminal.annotations(), &network::Annotations::changed, this, &Inspector::refresh);
    refresh();
}

void Inspector::inspect(network::UnitId unit, standard::BlockId block)
{
    m_subject = {unit, block};
    refresh();
}

void Inspector::showEvent(QShowEvent*)
{
    refresh();
}

void Inspector::hideEvent(QHideEvent*)
{
    m_interest.reset();
}

void Inspector::refresh()
{
    network::Unit* unit = m_terminal.unit(m_subject.unit);
    const network::Block* block = unit ? unit->structure().find(m_subject.block) : nullptr;
    m_interest = unit && isVisible() ? unit->watchObjects() : nullptr;
    showHeading(unit, block);
    const Shown wanted{m_subject, block ? std::optional(block->kind) : std::nullopt};
    if (wanted != m_shown) {
        m_shown = wanted;
        showPanel(unit, wanted);
        showPage();
    }
}

void Inspector::showHeading(const network::Unit* unit, const network::Block* block)
{
    m_tabs->setVisible(unit != nullptr);
    if (!unit) {
        m_icon->setIcon({}, Token::Muted);
        m_title->clear();
        m_subtitle->clear();
    } else if (m_subject.block.isNull()) {
        m_icon->setIcon("blocks/unit", Token::Muted);
        m_title->setText(unit->name());
        m_subtitle->setText(unit->location().isEmpty() ? unit->address() : unit->location());
    } else {
        const standard::BlockKind kind = block ? block->kind : standard::BlockKind::Unknown;
        const bool isOutput = block && block->direction == standard::Direction::Output;
        m_icon->setIcon(isOutput ? "blocks/output" : theme::iconName(kind), Token::Muted);
        m_title->setText(m_terminal.annotations().blockName(*unit, m_subject.block));
        m_subtitle->setText(
            tr("%1 %2 on %3").arg(nameOf(kind), QString::number(m_subject.block.value), unit->name()));
    }
    if (unit && unit->isOnlyRemembered())
        m_status->say(Note::Kind::Warning, tr("Offline. These are the last values that it gave."));
    else
        m_status->say(Note::Kind::Failure, unit && !unit->isOnline()
                                               ? tr("Unit lost. These are the last values that it gave.")
                                               : QString());
}

void Inspector::showPanel(network::Unit* unit, const Shown& wanted)
{
    if (QWidget* old = m_scroller->takeWidget()) {
        // One of its controls may be what caused this.
        old->setParent(this);
        old->deleteLater();
    }
    if (unit && (wanted.kind || wanted.subject.block.isNull())) {
        Panel* panel = makePanel({m_terminal, m_meters, *unit, wanted.subject.block});
        m_scroller->setWidget(panel);
        panel->reconcile();
        return;
    }
    auto* hint = new Label(unit ? tr("The unit no longer has this block.")
                                : tr("Select a unit or a block to see its controls."),
                           theme::Font::Body, Token::Muted);
    hint->setWordWrap(true);
    hint->setAlignment(Qt::AlignCenter);
    m_scroller->setWidget(hint);
}

void Inspector::showPage()
{
    network::Unit* unit = m_terminal.unit(m_subject.unit);
    const bool browsing = unit && m_tabs->currentIndex() == 1;
    m_browser->browse(browsing ? unit : nullptr, m_subject.block);
    m_pages->setCurrentIndex(browsing ? 1 : 0);
}

} // namespace signalbox::widgets
