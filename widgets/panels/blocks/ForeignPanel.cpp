#include "widgets/panels/blocks/ForeignPanel.h"

#include "widgets/controls/Note.h"
#include "widgets/panels/SignalPath.h"
#include "widgets/theme/Label.h"

namespace signalbox::widgets {

ForeignPanel::ForeignPanel(const Subject& subject) : Panel(subject)
{
    addSection().add(new Note)->say(
        Note::Kind::Info,
        tr("The standard does not define this type of block. It can be wired like any other, "
           "and the Objects tab shows what the unit reports."));
    m_inputSection = &addSection(tr("Inputs"));
    m_modes.emplace(subject, addSection(tr("Formats allowed")));
}

void ForeignPanel::refresh()
{
    m_modes->refresh();
    m_inputs.reconcile(m_inputSection->rows(), subject().inputs(), [](int input) {
        Label* source = makeValueLabel();
        source->setObjectName("source");
        return new FormRow(tr("Input %1").arg(input), source);
    });
    for (const auto& [input, row] : m_inputs) {
        const QString source = sourceNameOf(subject().terminal, subject().unit, {block(), input}).whole();
        row->findChild<Label*>("source")->setText(source.isEmpty() ? tr("No source") : source);
    }
}

} // namespace signalbox::widgets
