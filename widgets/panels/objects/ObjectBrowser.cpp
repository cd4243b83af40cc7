#include "widgets/panels/objects/ObjectBrowser.h"

#include "model/standard/objects/ValueText.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/controls/bound/Caution.h"
#include "widgets/panels/objects/ObjectTable.h"
#include "widgets/theme/Label.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPointer>

namespace signalbox::widgets {

ObjectBrowser::ObjectBrowser(network::Terminal& terminal, QWidget* parent)
    : QWidget(parent),
      m_terminal(terminal),
      m_model(new ObjectTable(terminal, this)),
      m_filter(new QLineEdit),
      m_wholeUnit(new QCheckBox(tr("Whole unit"))),
      m_table(new SteadyTable(m_model, tr("Objects"))),
      m_outcome(new Note),
      m_details(new Label({}, theme::Font::Small, theme::Token::Muted))
{
    m_filter->setPlaceholderText(tr("Filter by name or OID"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_table->setEmptyText(tr("No object matches."));
    m_table->setColumnWidth(ObjectTable::Name, 23 * theme::grid);
    m_table->setTextElideMode(Qt::ElideMiddle);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setItemDelegate(new EnterOnlyDelegate(
        [this](const QModelIndex& index, const QString& text) {
            const standard::ObjectKey key = m_model->keyAt(index.row());
            // A name that was not edited is not written back: it may have been trimmed, or read as Latin-1.
            if (key.def->syntax->form == standard::Form::Text && text == index.data(Qt::EditRole).toString())
                return;
            // Queued, so that the editor has closed before any question is asked.
            QMetaObject::invokeMethod(this, [this, key, text] { write(key, text); }, Qt::QueuedConnection);
        },
        this));
    m_details->setWordWrap(true);
    m_details->setMinimumSize(4 * theme::grid, 3 * m_details->fontMetrics().lineSpacing());

    auto* tools = new QHBoxLayout;
    tools->addWidget(m_filter, 1);
    tools->addWidget(m_wholeUnit);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2 * theme::grid, theme::grid, 2 * theme::grid, theme::grid);
    layout->addLayout(tools);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_outcome);
    layout->addWidget(m_details);

    const auto editValue = [this] {
        const QModelIndex value = m_table->currentIndex().siblingAtColumn(ObjectTable::Value);
        if (value.flags().testFlag(Qt::ItemIsEditable))
            m_table->edit(value);
    };
    auto* edit = new QAction(m_table);
    edit->setShortcut(Qt::Key_F2);
    edit->setShortcutContext(Qt::WidgetShortcut);
    m_table->addAction(edit);
    connect(edit, &QAction::triggered, this, editValue);
    connect(m_table, &QAbstractItemView::activated, this, editValue);
    connect(m_table, &SteadyTable::selectedRowChanged, this, &ObjectBrowser::describeSelection);
    connect(&terminal.access(), &network::Access::changed, this, &ObjectBrowser::describeSelection);
    connect(m_filter, &QLineEdit::textChanged, this, &ObjectBrowser::list);
    connect(m_wholeUnit, &QCheckBox::toggled, this, &ObjectBrowser::list);
}

void ObjectBrowser::browse(network::Unit* unit, standard::BlockId block)
{
    m_unit = unit;
    m_block = block;
    m_wholeUnit->setVisible(!block.isNull());
    m_outcome->clear();
    list();
}

void ObjectBrowser::list()
{
    m_model->list(m_unit, m_wholeUnit->isChecked() ? standard::BlockId() : m_block, m_filter->text());
    describeSelection();
}

void ObjectBrowser::describeSelection()
{
    const auto row = m_table->selectedRow();
    m_details->setText(row ? m_model->describe(*row) : tr("Objects shown: %1").arg(m_model->rowCount()));
}

void ObjectBrowser::write(const standard::ObjectKey& key, const QString& text)
{
    const Result<snmp::Value> value = standard::parseValue(*key.def, text);
    if (!value)
        return m_outcome->say(Note::Kind::Failure, tr("%1: %2").arg(key.toString(), value.error()));
    const network::Unit* unit = m_unit;
    const QPointer alive(this);
    if (!unit || !mayProceed(window(), m_terminal, *unit, {key, *value}) || !alive)
        return;
    m_outcome->clear();
    m_terminal.changes().submit(
        {unit->id(), {{key, *value}}}, this, [this, key](const network::Outcome& outcome) {
            if (outcome.isConfirmed() && outcome.reason.isEmpty())
                m_outcome->say(Note::Kind::Good, tr("%1: confirmed.").arg(key.toString()));
            else if (outcome.kind != network::Outcome::Kind::Superseded)
                m_outcome->say(Note::Kind::Failure, tr("%1: %2").arg(key.toString(), outcome.reason));
        });
}

} // namespace signalbox::widgets
