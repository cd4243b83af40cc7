#include "widgets/panels/mixer/SelectorRow.h"

#include "model/standard/objects/ValueText.h"
#include "widgets/access/Naming.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/bound/BoundEditors.h"
#include "widgets/panels/SignalPath.h"
#include "widgets/theme/Label.h"

#include <QGridLayout>

namespace signalbox::widgets {

using standard::Level;
using theme::Token;

SelectorRow::SelectorRow(const Subject& subject, int input)
    : m_subject(subject),
      m_input(input),
      m_level(subject.bind(standard::obj::aMixerInputLevel(subject.block, input), this)),
      m_button(new LampButton),
      m_state(new Label({}, theme::Font::Strong)),
      m_reason(new Note)
{
    m_button->setFixedHeight(5 * theme::grid);
    m_button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_state->setFixedWidth(9 * theme::grid);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_button, 0, 0);
    layout->addWidget(m_state, 0, 1);
    layout->addWidget(m_reason, 1, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    connect(m_button, &QPushButton::clicked, this, &SelectorRow::select);
    m_level.attach(*m_button, [this] { refresh(); });
}

void SelectorRow::refresh()
{
    const QString source =
        sourceNameOf(m_subject.terminal, m_subject.unit, {m_subject.block, m_input}).whole();
    const QString name = source.isEmpty() ? tr("Input %1 (no source)").arg(m_input) : source;
    m_button->setText(plainCaption(name));
    updateAccessibleName(*m_button, name);

    const auto held = m_subject.objects().get(standard::obj::aMixerInputLevel(m_subject.block, m_input));
    const bool on = held && !held->isOff();
    const bool switching = m_level.shownAs<Level>() != held;
    m_button->setChecked(on);
    m_state->setTone(switching ? Token::Accent : on ? Token::Good : Token::Muted);
    m_state->setText(switching                 ? tr("Switching")
                     : !held                   ? tr("Unknown")
                     : *held == Level::unity() ? tr("Selected")
                     : on                      ? standard::displayLevel(*held)
                                               : QString());
    // Every input's level shares the refusal, but only the button that was pressed explains it.
    m_reason->say(Note::Kind::Failure, m_pressed ? m_level.reason() : QString());
    m_pressed = m_pressed && m_level.state() != Binding::State::Steady;
}

void SelectorRow::select()
{
    // One request, so that the unit switches in one step. If there are too many inputs for that, those that
    // are known to be off are left out.
    const std::vector<int> inputs = m_subject.inputs();
    const bool allFit = inputs.size() <= network::Changes::mostValuesInRequest;
    standard::Assignments values;
    for (const int input : inputs) {
        const auto key = standard::obj::aMixerInputLevel(m_subject.block, input);
        if (input != m_input && (allFit || m_subject.objects().get(key) != Level::off()))
            values.push_back(key.to(Level::off()));
    }
    values.push_back(standard::obj::aMixerInputLevel(m_subject.block, m_input).to(Level::unity()));
    m_subject.terminal.changes().submit({m_subject.unit.id(), values});
    m_pressed = true;
}

} // namespace signalbox::widgets
