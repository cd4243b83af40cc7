#include "widgets/panels/blocks/ConverterPanel.h"

#include "model/network/unit/Wiring.h"
#include "model/standard/codec/AudioFormat.h"
#include "widgets/controls/Note.h"
#include "widgets/panels/SignalPath.h"
#include "widgets/theme/Label.h"

namespace signalbox::widgets {

ConverterPanel::ConverterPanel(const Subject& subject)
    : Panel(subject), m_state(new Note), m_inputFormat(makeValueLabel())
{
    namespace obj = standard::obj;
    Section& state = addSection();
    state.add(m_state)->setObjectName("state");
    state.add(new FormRow(tr("Input format"), m_inputFormat));
    state.add(subject.field(obj::aConverterOutputFormat(block())));
    m_modes.emplace(subject, addSection(tr("May convert to")));

    Section& settings = addSection(tr("Settings"));
    settings.add(subject.field(obj::aConverterEnabled(block())));
    settings.add(subject.field(obj::aConverterQuality(block())));
    settings.add(subject.field(obj::aConverterDithering(block())));
    m_output = addSection(tr("Levels")).add(new MeterRow(subject));
}

void ConverterPanel::refresh()
{
    namespace obj = standard::obj;
    m_modes->refresh();
    m_output->setPort(portAtOutput(subject().unit, block()), tr("Out"));

    const auto source = subject().unit.structure().sourceOf({block(), 1});
    const auto format = source ? network::formatAt(subject().unit, *source) : std::nullopt;
    m_inputFormat->setText(format ? standard::formatName(*format) : source ? tr("Unknown") : tr("No source"));

    const auto failing = objects().get(obj::aConverterError(block()));
    if (failing == true)
        m_state->say(Note::Kind::Failure,
                     tr("It cannot make any of the formats that are switched on, so its output "
                        "is invalid. Switch on a format that it can make."));
    else if (objects().get(obj::aConverterEnabled(block())) == false)
        m_state->say(Note::Kind::Info, tr("Not converting: audio leaves in the format in which it arrives."));
    else
        m_state->say(Note::Kind::Good,
                     failing && subject().unit.isOnline() ? tr("No conversion error.") : QString());
}

} // namespace signalbox::widgets
