#include "widgets/loopback/PathForm.h"

#include "model/io/sound/Cards.h"
#include "model/loopback/PortLoop.h"
#include "model/loopback/adapters/SoundCard.h"
#include "model/network/Rig.h"
#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "model/standard/Locale.h"
#include "widgets/controls/UnitOrder.h"
#include "widgets/loopback/PlacePicker.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFormLayout>
#include <QSpinBox>

namespace signalbox::widgets {
namespace {

void offerSoundDevices(QComboBox& box, const std::vector<io::Card>& devices)
{
    const QVariant chosen = box.currentData();
    box.clear();
    for (const io::Card& device : devices)
        box.addItem(device.name, device.id);
    box.setCurrentIndex(std::max(box.findData(chosen), 0));
}

QStringList bystandersInWords(const loopback::Plan& plan)
{
    QStringList reached = plan.bystanders;
    for (const QString& name : plan.behindFaders)
        reached.removeOne(name);
    QStringList sentences;
    if (reached.size() > 3)
        sentences << PathForm::tr("The test signal can also reach %1 and %2 other outputs.")
                         .arg(reached.first(2).join(u", "), QString::number(reached.size() - 2));
    else if (!reached.isEmpty())
        sentences << PathForm::tr("The test signal can also reach %1.").arg(reached.join(u", "));
    if (!plan.behindFaders.isEmpty())
        sentences << PathForm::tr("Only closed faders keep it from %Ln other outputs.", nullptr,
                                  static_cast<int>(plan.behindFaders.size()));
    return sentences;
}

QWidget* sideBySide(QWidget* first, QWidget* second)
{
    auto* pair = new QWidget;
    auto* row = new QHBoxLayout(pair);
    row->setContentsMargins({});
    row->addWidget(first, 1);
    row->addWidget(second, 1);
    pair->setFocusProxy(first);
    return pair;
}

} // namespace

PathForm::PathForm(Context& context)
    : m_context(context),
      m_form(new QFormLayout(this)),
      m_ends(new QComboBox),
      m_playback(new QComboBox),
      m_capture(new QComboBox),
      m_from(new PlacePicker(tr("From"))),
      m_via(new PlacePicker(tr("Through"))),
      m_to(new PlacePicker(tr("To"))),
      m_channels(new QSpinBox),
      m_rate(new QComboBox),
      m_depth(new QComboBox),
      m_tone(new QComboBox),
      m_loud(new QSpinBox),
      m_steps(new Label({}, theme::Font::Body, theme::Token::Muted)),
      m_warnings(new Label({}, theme::Font::Body, theme::Token::Warning)),
      m_consent(new QCheckBox(tr("Interrupt it for the test"))),
      m_refresh(*this, context.clock(), Duration(500), [this] { refresh(); })
{
    if (context.rig() && context.rig()->audio())
        m_ends->addItem(tr("Reference ports"), static_cast<int>(Ends::Ports));
    m_ends->addItem(tr("Sound card"), static_cast<int>(Ends::SoundCard));
    m_ends->addItem(tr("Files"), static_cast<int>(Ends::Files));
    m_channels->setRange(1, audio::analysis::StimulusSpec::mostChannels);
    m_channels->setValue(2);
    m_channels->setSuffix(tr(" ch"));
    for (const int rate : {32000, 44100, 48000, 88200, 96000, 192000})
        m_rate->addItem(tr("%1 kHz").arg(standard::localNumber(rate / 1000.0)), rate);
    m_rate->setCurrentIndex(m_rate->findData(48000));
    for (const int depth : {24, 20, 16})
        m_depth->addItem(tr("%1 bits").arg(depth), depth);
    m_tone->addItem(tr("997 Hz"), 997);
    m_tone->addItem(tr("1 kHz"), 1000);
    m_loud->setRange(-12, 0);
    m_loud->setValue(static_cast<int>(audio::analysis::StimulusSpec().loudDbfs));
    m_loud->setSuffix(tr(" dBFS"));
    m_loud->setToolTip(tr("The level of the last half second, which shows up limiters and clipping"));
    addRows();

    connect(m_ends, &QComboBox::currentIndexChanged, this, &PathForm::followEnds);
    connect(m_consent, &QCheckBox::toggled, this, &PathForm::showPlan);
    for (PlacePicker* picker : {m_from, m_via, m_to}) {
        connect(picker, &QComboBox::currentIndexChanged, this, &PathForm::showPlan);
        connect(picker, &PlacePicker::closed, &m_refresh, &LazyRefresh::request);
    }
    network::Terminal& terminal = context.terminal();
    connect(&terminal, &network::Terminal::unitAdded, &m_refresh, &LazyRefresh::request);
    connect(&terminal, &network::Terminal::unitChanged, &m_refresh, &LazyRefresh::request);
    connect(&terminal.calls(), &network::Calls::changed, &m_refresh, &LazyRefresh::request);
    connect(&terminal.access(), &network::Access::changed, &m_refresh, &LazyRefresh::request);
}

void PathForm::addRows()
{
    m_form->setContentsMargins({});
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    const auto add = [this](const QString& label, QWidget* field) {
        m_form->addRow(new Label(label, theme::Font::Body, theme::Token::Muted), field);
        field->setAccessibleName(label);
    };
    add(tr("Ends"), m_ends);
    add(tr("Play on"), m_playback);
    add(tr("Record from"), m_capture);
    add(tr("From"), m_from);
    add(tr("Through"), m_via);
    add(tr("To"), m_to);
    add(tr("Format"), sideBySide(m_channels, m_rate));
    add(tr("Tone"), sideBySide(m_tone, m_depth));
    add(tr("Loudest"), m_loud);
    m_channels->setAccessibleName(tr("Channels"));
    m_rate->setAccessibleName(tr("Sample rate"));
    m_tone->setAccessibleName(tr("Tone frequency"));
    m_depth->setAccessibleName(tr("Word length"));
    letShrink(*m_playback);
    letShrink(*m_capture);
    for (Label* label : {m_steps, m_warnings}) {
        label->setWordWrap(true);
        m_form->addRow(label);
    }
    m_form->addRow(m_consent);
}

PathForm::Ends PathForm::ends() const
{
    return static_cast<Ends>(m_ends->currentData().toInt());
}

std::optional<network::BlockRef> PathForm::from() const
{
    return m_from->block();
}

std::optional<network::BlockRef> PathForm::to() const
{
    return m_to->block();
}

void PathForm::choose(std::optional<network::BlockRef> from, network::BlockRef to)
{
    if (!isEnabled())
        return;
    if (ends() == Ends::Files)
        m_ends->setCurrentIndex(0);
    followEnds();
    m_from->choose(from);
    m_via->choose({});
    m_to->choose(to);
    if (!m_from->block())
        m_from->setFocus();
}

audio::analysis::StimulusSpec PathForm::stimulus() const
{
    return {m_channels->value(), m_rate->currentData().toInt(), m_depth->currentData().toInt(),
            m_tone->currentData().toDouble(), static_cast<double>(m_loud->value())};
}

void PathForm::followEnds()
{
    // Asking for devices can start a sound server, so it waits until somebody wants one.
    if (ends() == Ends::SoundCard) {
        offerSoundDevices(*m_playback, io::soundCards(io::Side::Playback));
        offerSoundDevices(*m_capture, io::soundCards(io::Side::Capture));
    }
    for (QWidget* field : {m_playback, m_capture})
        m_form->setRowVisible(field, ends() == Ends::SoundCard);
    for (QWidget* field : {m_from, m_via, m_to})
        m_form->setRowVisible(field, ends() != Ends::Files);
    m_form->setRowVisible(m_channels->parentWidget(), ends() != Ends::Ports);
    listPlaces();
    showPlan();
}

void PathForm::refresh()
{
    if (m_from->count() == 0)
        return followEnds();
    listPlaces();
    showPlan();
}

void PathForm::listPlaces()
{
    const network::Terminal& terminal = m_context.terminal();
    std::vector<PlacePicker::Place> inputs, passages, outputs;
    for (const auto& [unit, name] : unitsByName(terminal)) {
        const bool hasEnds = ends() != Ends::Ports || m_context.rigFor(unit);
        for (const auto& [id, block] : unit->structure().blocks) {
            if (block.direction && hasEnds) {
                (block.direction == standard::Direction::Input ? inputs : outputs)
                    .push_back(
                        {{unit->id(), {id}}, loopback::nameOf(terminal, network::BlockRef{unit->id(), id})});
            } else if (!block.direction && block.kind != standard::BlockKind::NetworkPort &&
                       !block.outputs.empty()) {
                for (const int number : block.inputs) {
                    const network::InputRef input{unit->id(), {id, number}};
                    passages.push_back({input, loopback::nameOf(terminal, input)});
                }
            }
        }
    }
    const bool needed = ends() == Ends::Ports;
    m_from->offer(needed ? tr("Choose an input") : tr("No input of the network"), std::move(inputs));
    m_via->offer(tr("The path as it is"), std::move(passages));
    m_to->offer(needed ? tr("Choose an output") : tr("No output of the network"), std::move(outputs));
}

Result<loopback::Plan> PathForm::currentPlan() const
{
    if (ends() == Ends::SoundCard && (m_playback->count() == 0 || m_capture->count() == 0))
        return failure(m_playback->count() == 0 ? tr("This computer has no sound card to play through.")
                                                : tr("This computer has no sound card to record from."));
    if (ends() == Ends::Files || (ends() == Ends::SoundCard && !from() && !to() && !m_via->input()))
        return {};
    if (!from() || !to())
        return failure({});
    return loopback::planRoute(m_context.terminal(), {*from(), *to(), m_via->input()});
}

void PathForm::showPlan()
{
    if (!isEnabled())
        return;
    const QStringList consentedTo = m_plan.value_or(loopback::Plan()).disturbances();
    m_plan = currentPlan();
    const loopback::Plan plan = m_plan.value_or(loopback::Plan());
    if (plan.disturbances() != consentedTo) {
        const QSignalBlocker quiet(m_consent);
        m_consent->setChecked(false);
    }

    QStringList steps;
    for (const loopback::Step& step : plan.steps)
        steps << tr("%1, and undo that afterwards.").arg(step.words);
    if (ends() == Ends::Files)
        steps << tr(
            "Write the stimulus, play it into the path, and record the far end. Then analyse the recording, "
            "with the settings above unchanged.");
    else if (!m_plan && m_plan.error().isEmpty())
        steps << tr("Choose the port where the signal goes in, and the one where it comes back.");
    else if (m_plan && steps.isEmpty())
        steps << (plan.path.isEmpty()
                      ? tr("Connect the card's output to the equipment, and that to the card's input. "
                           "Turn loudspeakers down first.")
                      : tr("No route needs to be changed."));

    if (m_plan && ends() == Ends::Ports)
        steps << tr("The input's own signal is off during the test.");

    QStringList warnings{m_plan ? QString() : m_plan.error()};
    warnings << plan.blockages;
    warnings << bystandersInWords(plan);
    warnings << plan.disturbances();
    warnings.removeAll(QString());

    m_steps->setText(steps.join(u'\n'));
    m_warnings->setText(warnings.join(u'\n'));
    m_warnings->setToolTip(plainToolTip(plan.bystanders.join(u'\n')));
    m_form->setRowVisible(m_steps, !steps.isEmpty());
    m_form->setRowVisible(m_warnings, !warnings.isEmpty());
    m_form->setRowVisible(m_consent, !plan.disturbances().isEmpty());
    m_ready = m_plan && (plan.disturbances().isEmpty() || m_consent->isChecked());
    emit changed();
}

Result<loopback::Test> PathForm::makeTest()
{
    const Result<loopback::Plan> shown = m_plan;
    showPlan();
    if (!m_plan || m_plan != shown)
        return failure(tr("The network has just changed. Look at the plan again."));

    loopback::Test test{*m_plan, nullptr, stimulus(), m_consent->isChecked()};
    if (ends() == Ends::Ports) {
        const network::Terminal& terminal = m_context.terminal();
        test.loop =
            std::make_unique<loopback::PortLoop>(*m_context.rig()->audio(), *terminal.unit(from()->unit),
                                                 from()->block, *terminal.unit(to()->unit), to()->block);
        return test;
    }
    auto loop =
        loopback::soundCardLoop(m_playback->currentData().toString(), m_capture->currentData().toString(),
                                {test.stimulus.channels, test.stimulus.rate});
    if (!loop)
        return failure(loop.error());
    test.loop = std::move(*loop);
    return test;
}

void PathForm::setRunning(bool running)
{
    setEnabled(!running);
    // Leave to interrupt a destination is given for one run.
    if (!running)
        m_consent->setChecked(false);
    showPlan();
    emit changed();
}

} // namespace signalbox::widgets
