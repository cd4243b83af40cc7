#include "widgets/panels/crosspoint/CrosspointPanel.h"

#include "model/standard/objects/ValueText.h"
#include "widgets/controls/LevelEntry.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/bound/BoundEditors.h"
#include "widgets/panels/SignalPath.h"
#include "widgets/panels/crosspoint/CrosspointGrid.h"
#include "widgets/panels/crosspoint/CrosspointModel.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QMenu>
#include <QTabBar>

#include <set>

namespace signalbox::widgets {
namespace {

namespace obj = standard::obj;
using standard::Level;

QWidget* crosspointToolRow(std::initializer_list<QWidget*> parts)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget* part : parts) {
        if (part)
            layout->addWidget(part);
        else
            layout->addStretch();
    }
    return row;
}

} // namespace

CrosspointPanel::CrosspointPanel(const Subject& subject)
    : Panel(subject),
      m_model(new CrosspointModel(subject, this)),
      m_anyPath(subject.bind(obj::aCrosspointPathGain(block(), 1, 1), this)),
      m_stage(new QTabBar),
      m_quantity(new QTabBar),
      m_outcome(new Note),
      m_waiting(new Note)
{
    addViewChoices();
    addPresets();
    addStaging();
    m_output = addSection(tr("Levels")).add(new MeterRow(subject));
}

void CrosspointPanel::addViewChoices()
{
    m_stage->addTab(tr("On air"));
    m_stage->addTab(tr("Staged"));
    m_stage->setAccessibleName(tr("Values shown"));
    m_stage->setObjectName("stage");
    m_quantity->addTab(tr("Gain"));
    m_quantity->addTab(tr("Phase"));
    m_quantity->setAccessibleName(tr("Quantity to edit"));
    m_quantity->setObjectName("quantity");
    for (QTabBar* bar : {m_stage, m_quantity}) {
        bar->setUsesScrollButtons(false);
        connect(bar, &QTabBar::currentChanged, this, &Panel::reconcile);
    }
    Section& section = addSection();
    section.add(crosspointToolRow({m_stage, nullptr, m_quantity}));
    connect(section.add(new CrosspointGrid(*m_model)), &CrosspointGrid::typed, this, &CrosspointPanel::enter);
    section.add(new Label(tr("Select cells, type a value and press Enter."), theme::Font::Small,
                          theme::Token::Muted));
    section.add(m_outcome)->setObjectName("reasons");
}

void CrosspointPanel::addPresets()
{
    const std::array<std::pair<QString, const char*>, 3> names{
        {{tr("Stereo"), "straight"}, {tr("Swap"), "swap"}, {tr("Mono"), "mono"}}};
    for (const Preset preset : {Preset::Straight, Preset::Swap, Preset::Mono}) {
        const auto position = static_cast<std::size_t>(preset);
        QPushButton* button = m_presets.at(position) = new QPushButton(names.at(position).first);
        m_anyPath.attach(*button, [] {});
        button->setAccessibleName({});
        button->setObjectName(names.at(position).second);
        button->setMinimumWidth(7 * theme::grid);
        connect(button, &QPushButton::clicked, this, [this, preset] { applyPreset(preset); });
    }
    m_copy = new QPushButton(tr("Copy from"));
    m_copy->setMenu(new QMenu(m_copy));
    subject().bind(obj::aCrosspointCopy(block()), this).attach(*m_copy, [] {});
    connect(m_copy->menu(), &QMenu::aboutToShow, this, &CrosspointPanel::listCopySources);
    addSection(tr("Presets"))
        .add(crosspointToolRow({m_presets[0], m_presets[1], m_presets[2], nullptr, m_copy}));
}

void CrosspointPanel::addStaging()
{
    Binding& configure = subject().bind(obj::aCrosspointConfigure(block()), this);
    QPushButton* apply = makeActionButton(configure, standard::toValue(true), tr("Put on air"));
    m_discard = new QPushButton(tr("Discard"));
    m_discard->setObjectName("discard");
    connect(m_discard, &QPushButton::clicked, this, [this] { send(m_model->unstaging()); });
    Section& section = addSection(tr("Staged changes"));
    section.add(m_waiting)->setObjectName("waiting");
    m_stagingButtons = section.add(crosspointToolRow({apply, m_discard, nullptr}));
    reportRefusals(configure, *section.add(new Note));
}

void CrosspointPanel::refresh()
{
    const bool canStage = !objects().column(obj::aCrosspointPathNewGain, block()).empty();
    const bool usable = m_anyPath.obstacle().isEmpty();
    m_stage->setTabVisible(1, canStage);
    m_model->setView(canStage && m_stage->currentIndex() == 1, m_quantity->currentIndex() == 1);
    m_model->setEditable(usable);
    m_output->setPort(portAtOutput(subject().unit, block()), tr("Out"));

    const int inputs = m_model->columnCount();
    const int outputs = m_model->rowCount();
    m_presets[0]->setText(inputs == 2 && outputs == 2 ? tr("Stereo") : tr("One to one"));
    m_presets[1]->setVisible(inputs == 2 && outputs == 2);
    m_presets[2]->setVisible(inputs <= 2 && outputs <= 2);
    const auto& blocks = subject().unit.structure().blocks;
    // A copy goes straight on air, so it is not offered among the staged values.
    m_copy->setVisible(!m_model->isStaged() &&
                       std::ranges::count(blocks, standard::BlockKind::Crosspoint,
                                          [](const auto& entry) { return entry.second.kind; }) > 1);

    std::set<snmp::Oid> waiting;
    for (const standard::Assignment& value : m_model->unstaging())
        waiting.insert(value.key.index);
    m_stagingButtons->setVisible(canStage);
    m_discard->setEnabled(usable && !waiting.empty());
    if (!waiting.empty())
        m_waiting->say(Note::Kind::Warning,
                       tr("Paths that differ from what is on air: %1").arg(waiting.size()));
    else
        m_waiting->say(Note::Kind::Info,
                       canStage ? tr("None. Edit under Staged to change several paths at once.") : QString());
}

void CrosspointPanel::enter(const QModelIndexList& cells, const QString& text)
{
    const Result<snmp::Value> value = m_model->editsPhase()
                                          ? standard::parseValue(obj::aCrosspointPathPhase, text)
                                          : parseFaderEntry(text).map(standard::toValue<Level>);
    if (!value) {
        m_outcome->say(Note::Kind::Failure, value.error());
        return;
    }
    standard::Assignments values;
    for (const QModelIndex& cell : cells) {
        if (m_model->editsPhase())
            values.push_back({m_model->phaseKey(cell.column() + 1, cell.row() + 1), *value});
        else
            values.push_back({m_model->gainKey(cell.column() + 1, cell.row() + 1), *value});
    }
    send(std::move(values));
}

void CrosspointPanel::applyPreset(Preset preset)
{
    // The table in 5.4.2.14. One input fed to both sides is not a sum, so it stays at unity.
    const Level mono = m_model->columnCount() == 2 ? Level{-600} : Level::unity();
    // A large grid takes many requests, so there only the paths that differ are sent.
    const bool sendAll = std::cmp_less_equal(2 * m_model->rowCount() * m_model->columnCount(),
                                             network::Changes::mostValuesInRequest);
    standard::Assignments values;
    const auto set = [&](const auto& key, auto wanted) {
        if (objects().contains(key) && (sendAll || objects().get(key) != wanted))
            values.push_back(key.to(wanted));
    };
    for (int source = 1; source <= m_model->columnCount(); ++source)
        for (int destination = 1; destination <= m_model->rowCount(); ++destination) {
            const bool open = (source == destination) == (preset == Preset::Straight);
            set(m_model->gainKey(source, destination), preset == Preset::Mono ? mono
                                                       : open                 ? Level::unity()
                                                                              : Level::off());
            set(m_model->phaseKey(source, destination), standard::Phase{0});
        }
    // Paths close before others open, so that no output is louder on the way than at either end.
    std::ranges::stable_partition(values, [](const standard::Assignment& value) {
        return value.value == standard::toValue(Level::off());
    });
    send(std::move(values));
}

void CrosspointPanel::listCopySources()
{
    m_copy->menu()->clear();
    const QSize shape(m_model->columnCount(), m_model->rowCount());
    for (const auto& [id, other] : subject().unit.structure().blocks) {
        if (other.kind != standard::BlockKind::Crosspoint || id == block())
            continue;
        const QSize otherShape = CrosspointModel::shapeOf(objects(), id);
        const QString name = tr("%1 (%2 × %3)")
                                 .arg(subject().nameOf(id), QString::number(otherShape.width()),
                                      QString::number(otherShape.height()));
        QAction* action = m_copy->menu()->addAction(plainCaption(name));
        action->setEnabled(otherShape == shape);
        connect(action, &QAction::triggered, this,
                [this, source = id] { send({obj::aCrosspointCopy(block()).to(source)}); });
    }
}

void CrosspointPanel::send(standard::Assignments values)
{
    m_outcome->clear();
    if (values.empty())
        return;
    subject().terminal.changes().submit({subject().unit.id(), std::move(values)}, this,
                                        [this](const network::Outcome& outcome) {
                                            if (outcome.kind != network::Outcome::Kind::Superseded)
                                                m_outcome->say(Note::Kind::Failure, outcome.reason);
                                        });
}

} // namespace signalbox::widgets
