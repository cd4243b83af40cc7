#include "widgets/panels/blocks/ClipPlayerPanel.h"

#include "widgets/controls/Note.h"
#include "widgets/controls/bound/BoundEditors.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

namespace signalbox::widgets {
namespace {

namespace obj = standard::obj;
using standard::ClipActivation;
using standard::toValue;

struct ClipFaderObjects {
    QString title;
    const standard::ObjectDef& now;
    std::array<std::pair<QString, const standard::ObjectDef*>, 3> settings;
};

} // namespace

ClipPlayerPanel::ClipPlayerPanel(const Subject& subject)
    : Panel(subject), m_state(new Note), m_selection(subject.bind(obj::acpSelection(block()), this))
{
    addTransport();
    m_sequenceSection = &addSection(tr("Sequences"));
    m_selectionByNumber = m_sequenceSection->add(subject.field(m_selection.key()));
    reportRefusals(m_selection, *m_sequenceSection->add(new Note));
    addFaders();
    Section& settings = addSection(tr("Playback"));
    settings.add(subject.field(obj::acpTrackNumber(block())));
    settings.add(subject.field(obj::acpRepeat(block())));
    settings.add(subject.field(obj::acpStartDelay(block())));
}

void ClipPlayerPanel::addTransport()
{
    Binding& activation = subject().bind(obj::acpActivation(block()), this);
    Binding& skip = subject().bind(obj::acpTrackControl(block()), this);
    QPushButton* play = makeStateButton(activation, toValue(ClipActivation::Play), tr("Play"));
    QPushButton* stop = makeStateButton(activation, toValue(ClipActivation::Stop), tr("Stop"));
    QPushButton* stopAtEnd =
        makeStateButton(activation, toValue(ClipActivation::StopAtEnd), tr("Stop at end"));
    QPushButton* previous =
        makeActionButton(skip, toValue(standard::TrackControl::Previous), tr("Previous track"));
    QPushButton* next = makeActionButton(skip, toValue(standard::TrackControl::Next), tr("Next track"));
    for (const auto& [button, icon] :
         {std::pair(play, "play"), {stop, "stop"}, {previous, "previous"}, {next, "next"}})
        button->setIcon(theme::icon(QStringLiteral("actions/") + icon, theme::Token::Text));
    m_skipButtons = {previous, next};
    for (QPushButton* button : m_skipButtons) {
        button->setText({});
        button->setFixedWidth(4 * theme::grid + 4);
    }

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(theme::grid / 2);
    for (QPushButton* button : {previous, play, stop, stopAtEnd, next}) {
        button->setFixedHeight(4 * theme::grid + 4);
        button->setMinimumWidth(4 * theme::grid + 4);
        layout->addWidget(button);
    }
    m_state->findChild<Label*>()->setFont(theme::font(theme::Font::Strong));
    Section& section = addSection();
    section.add(m_state)->setObjectName("state");
    section.add(row);
    Note* reasons = section.add(new Note);
    reportRefusals(activation, *reasons);
    reportRefusals(skip, *reasons);
    connect(&activation, &Binding::changed, this, &ClipPlayerPanel::reconcileSoon);
}

void ClipPlayerPanel::addFaders()
{
    const QString atStart = tr("On start");
    const QString atStop = tr("On stop");
    const QString time = tr("Fade time");
    const std::array<ClipFaderObjects, 2> faders{{
        {tr("Main"),
         obj::acpMainFaderLevelNow,
         {{{atStart, &obj::acpMainFaderLevelStart},
           {atStop, &obj::acpMainFaderLevelStop},
           {time, &obj::acpMainFaderDuration}}}},
        {tr("Clip"),
         obj::acpClipFaderLevelNow,
         {{{atStart, &obj::acpClipFaderLevelStart},
           {atStop, &obj::acpClipFaderLevelStop},
           {time, &obj::acpClipFaderDuration}}}},
    }};

    Section& section = addSection(tr("Faders"));
    m_faders = section.add(new QWidget);
    Note* reasons = section.add(new Note);
    auto* pair = new QHBoxLayout(m_faders);
    pair->setContentsMargins({});
    pair->setSpacing(3 * theme::grid);
    const auto bindPart = [&](const standard::ObjectDef& def) -> Binding& {
        Binding& binding = subject().bind({&def, {block().value}}, this);
        reportRefusals(binding, *reasons, [&def] { return labelOf(def); });
        return binding;
    };
    for (const ClipFaderObjects& fader : faders) {
        Binding& now = bindPart(fader.now);
        auto* control = new BoundFader(now);
        control->setFixedHeight(24 * theme::grid);
        m_optionalParts.emplace_back(&now, control);
        auto* column = new QVBoxLayout;
        column->setSpacing(2);
        column->addWidget(new Label(fader.title, theme::Font::Strong));
        column->addStretch();
        for (const auto& [caption, def] : fader.settings) {
            Binding& binding = bindPart(*def);
            for (QWidget* part :
                 std::array<QWidget*, 2>{new Label(caption, theme::Font::Small, theme::Token::Muted),
                                         new BoundEntry(binding, true)}) {
                column->addWidget(part);
                m_optionalParts.emplace_back(&binding, part);
            }
        }
        auto* half = new QHBoxLayout;
        half->setSpacing(theme::grid);
        half->addWidget(control);
        half->addLayout(column, 1);
        pair->addLayout(half, 1);
    }
}

QWidget* ClipPlayerPanel::makeSequenceRow(int sequence)
{
    Field* row = subject().field(obj::aClipSequenceName(block(), sequence));
    row->setCaption(tr("Name of sequence %1").arg(sequence));
    row->caption().hide();
    QPushButton* select = makeStateButton(m_selection, snmp::Value(sequence), tr("Select"));
    select->setAccessibleName(tr("Select sequence %1").arg(sequence));
    select->setFixedWidth(11 * theme::grid);
    row->addControl(select);
    return row;
}

void ClipPlayerPanel::refresh()
{
    const std::vector<int> sequences = subject().rowsIn({&obj::aClipSequenceName});
    m_sequences.reconcile(m_sequenceSection->rows(), sequences,
                          [this](int sequence) { return makeSequenceRow(sequence); });
    for (const auto& [sequence, row] : m_sequences) {
        auto* select = row->findChild<QPushButton*>();
        select->setVisible(!m_selection.isLacking());
        select->setText(select->isChecked() ? tr("Selected") : tr("Select"));
    }
    m_selectionByNumber->setApplicable(sequences.empty());

    // Track control cannot be read, so a unit that counts tracks is taken to have it.
    for (QPushButton* button : m_skipButtons)
        button->setVisible(objects().contains(obj::acpTrackNumber(block())));
    bool anyFader = false;
    for (const auto& [binding, part] : m_optionalParts) {
        part->setVisible(!binding->isLacking());
        anyFader = anyFader || !binding->isLacking();
    }
    m_faders->setVisible(anyFader);
    showState();
}

void ClipPlayerPanel::showState()
{
    const auto key = obj::acpActivation(block());
    const auto activation = objects().get(key);
    const auto sequence = objects().get(obj::acpSelection(block()));
    const auto track = objects().get(obj::acpTrackNumber(block()));
    QStringList what;
    if (const auto name = sequence ? objects().get(obj::aClipSequenceName(block(), *sequence)) : std::nullopt;
        name && !name->isEmpty())
        what << *name;
    if (track > 0)
        what << tr("track %1").arg(*track);
    const auto about = [&](const QString& state) {
        return what.isEmpty() ? state : tr("%1: %2").arg(state, what.join(", "));
    };

    if (subject().terminal.changes().pending(subject().unit.id(), key))
        m_state->say(Note::Kind::Pending, tr("Waiting for the unit"));
    else if (!activation || !subject().unit.isOnline())
        m_state->say(Note::Kind::Info, tr("State unknown"));
    else if (activation == ClipActivation::Stop)
        m_state->say(Note::Kind::Info, about(tr("Stopped")));
    else
        m_state->say(Note::Kind::Good,
                     about(activation == ClipActivation::Play ? tr("Playing")
                                                              : tr("Playing to the end of the track")));
}

} // namespace signalbox::widgets
