#include "widgets/panels/Panel.h"

#include "model/network/calls/Calls.h"
#include "widgets/controls/Note.h"
#include "widgets/meters/MeterView.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QFrame>

#include <set>

namespace signalbox::widgets {

std::vector<int> Subject::inputs() const
{
    const network::Block* found = unit.structure().find(block);
    return found ? found->inputs : std::vector<int>();
}

std::vector<int> Subject::rowsIn(std::initializer_list<const standard::ObjectDef*> columns) const
{
    std::set<int> rows;
    for (const standard::ObjectDef* column : columns)
        for (const auto& [key, value] : objects().column(*column, block))
            if (key.index.size() > 1 && std::in_range<int>(key.index[1]))
                rows.insert(static_cast<int>(key.index[1]));
    return {rows.begin(), rows.end()};
}

Binding& Subject::bind(const standard::ObjectKey& key, QObject* owner) const
{
    return *new Binding(terminal, unit, key, owner);
}

Field* Subject::field(const standard::ObjectKey& key, const Field::Wording& wording) const
{
    return new Field(terminal, unit, key, wording);
}

Section::Section(const QString& heading) : m_rows(new QVBoxLayout)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    if (!heading.isEmpty()) {
        auto* rule = new QFrame;
        rule->setFixedHeight(1);
        rule->setAutoFillBackground(true);
        rule->setBackgroundRole(QPalette::Mid);
        auto* line = new QHBoxLayout;
        line->addWidget(new Label(heading, theme::Font::Strong));
        line->addWidget(rule, 1);
        layout->addLayout(line);
    }
    m_rows->setSpacing(theme::grid - 2);
    layout->addLayout(m_rows, 1);
}

void Section::addRow(QWidget* widget)
{
    m_rows->addWidget(widget);
}

void Section::hideIfEmpty()
{
    bool empty = true;
    for (int position = 0; position < m_rows->count(); ++position) {
        // A row that has only just been added is hidden too, but not explicitly.
        const QWidget* row = m_rows->itemAt(position)->widget();
        empty = empty && row && row->isHidden() && row->testAttribute(Qt::WA_WState_ExplicitShowHide);
    }
    setVisible(!empty);
}

MeterRow::MeterRow(const Subject& subject)
    : m_subject(subject),
      m_caption(new Label({}, theme::Font::Small, theme::Token::Muted)),
      m_view(new MeterView(subject.terminal, subject.meters, Qt::Horizontal))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_caption);
    layout->addWidget(m_view);
}

void MeterRow::setPort(std::optional<network::BlockRef> port, const QString& role)
{
    m_view->setPort(port);
    setVisible(port.has_value());
    m_caption->setVisible(!role.isEmpty());
    if (port && port->unit == m_subject.unit.id())
        m_caption->setText(tr("%1, metered at %2").arg(role, m_subject.nameOf(port->block)));
    else if (const network::Unit* unit = port ? m_subject.terminal.unit(port->unit) : nullptr)
        m_caption->setText(
            tr("%1, metered before the network at %2 on %3")
                .arg(role, m_subject.terminal.annotations().blockName(*unit, port->block), unit->name()));
}

void reportRefusals(Binding& binding, Note& note, const std::function<QString()>& about)
{
    QObject::connect(&binding, &Binding::changed, &note,
                     [&binding, &note, about, said = QString()]() mutable {
                         const QString text = about && !binding.reason().isEmpty()
                                                  ? Panel::tr("%1: %2").arg(about(), binding.reason())
                                                  : binding.reason();
                         // An object that has nothing to say does not wipe out what another has said.
                         if (text != said && (!text.isEmpty() || note.text() == said))
                             note.say(Note::Kind::Failure, text);
                         said = text;
                     });
}

Panel::Panel(const Subject& subject)
    : m_subject(subject),
      m_layout(new QVBoxLayout(this)),
      m_roles(new Note),
      m_reconcileInCrawl(subject.terminal.clock(), [this] { reconcile(); })
{
    m_layout->setContentsMargins(2 * theme::grid, theme::grid + 4, theme::grid, 2 * theme::grid);
    m_layout->setSpacing(2 * theme::grid);
    m_layout->addWidget(m_roles);
    m_layout->addStretch(1);
    m_roles->setObjectName("roles");

    network::Terminal& terminal = subject.terminal;
    connect(&subject.unit, &network::Unit::objectsChanged, this, &Panel::reconcileSoon);
    connect(&subject.unit, &network::Unit::statusChanged, this, &Panel::reconcileSoon);
    connect(&terminal.access(), &network::Access::changed, this, &Panel::reconcileSoon);
    connect(&terminal.annotations(), &network::Annotations::changed, this, &Panel::reconcileSoon);
    // A crawl changes these for each unit that it finds.
    const auto networkChanged = [this, &terminal] {
        if (!terminal.progress().isBusy())
            reconcileSoon();
        else if (!m_reconcileInCrawl.isActive())
            m_reconcileInCrawl.start(Duration(250));
    };
    connect(&terminal, &network::Terminal::topologyChanged, this, networkChanged);
    connect(&terminal.calls(), &network::Calls::changed, this, networkChanged);
}

Section& Panel::addSection(const QString& heading)
{
    auto* section = new Section(heading);
    m_layout->insertWidget(m_layout->count() - 1, section);
    return *section;
}

void Panel::reconcileSoon()
{
    if (!std::exchange(m_reconcilePosted, true))
        QMetaObject::invokeMethod(this, &Panel::reconcile, Qt::QueuedConnection);
}

void Panel::reconcile()
{
    m_reconcilePosted = false;
    refresh();
    for (Section* section : findChildren<Section*>())
        section->hideIfEmpty();
    nameRolesNeeded();
}

void Panel::nameRolesNeeded()
{
    std::set<standard::Privilege> roles;
    for (const Binding* binding : findChildren<Binding*>())
        if (const auto role = binding->roleNeeded(); role && binding->shown())
            roles.insert(*role);
    if (roles.empty())
        m_roles->clear();
    else if (roles.size() == 1)
        m_roles->say(Note::Kind::Locked, tr("Locked controls need the %1 role.").arg(nameOf(*roles.begin())));
    else
        m_roles->say(Note::Kind::Locked, tr("Locked controls need the %1 or %2 role.")
                                             .arg(nameOf(*roles.begin()), nameOf(*roles.rbegin())));
}

} // namespace signalbox::widgets
