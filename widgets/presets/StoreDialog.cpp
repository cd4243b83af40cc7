#include "widgets/presets/StoreDialog.h"

#include "model/network/Terminal.h"
#include "model/site/presets/Preset.h"
#include "model/site/presets/Rereading.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/UnitOrder.h"
#include "widgets/presets/PresetShelf.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Label.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace signalbox::widgets {

StoreDialog::StoreDialog(Context& context, PresetShelf& shelf, QWidget* parent)
    : QDialog(parent),
      m_context(context),
      m_shelf(shelf),
      m_name(new QLineEdit),
      m_unit(new QComboBox),
      m_block(new QComboBox),
      m_note(new Note)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Store a preset"));
    auto* explanation = new Label(tr("A preset holds settings, wires and calls as they are now. It leaves "
                                     "out names, readings and actions."),
                                  theme::Font::Body, theme::Token::Muted);
    explanation->setWordWrap(true);
    explanation->setFixedWidth(52 * theme::grid);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    m_store = buttons->addButton(tr("Store"), QDialogButtonBox::AcceptRole);
    m_store->setDefault(true);
    auto* form = new QFormLayout(this);
    form->setContentsMargins(2 * theme::grid, 2 * theme::grid, 2 * theme::grid, 2 * theme::grid);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(explanation);
    for (const auto& [label, field] :
         {std::pair<QString, QWidget*>{tr("Name"), m_name}, {tr("Unit"), m_unit}, {tr("Block"), m_block}}) {
        field->setAccessibleName(label);
        form->addRow(label, field);
    }
    form->addRow(m_note);
    form->addRow(buttons);
    setTabOrder(m_name, m_unit);
    setTabOrder(m_unit, m_block);
    m_name->setFocus();

    m_unit->addItem(tr("The whole site"), 0);
    for (const auto& [unit, name] : unitsByName(context.terminal()))
        m_unit->addItem(name, unit->id().value);
    for (QComboBox* choice : {m_unit, m_block})
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_unit->setCurrentIndex(m_unit->findData(context.selection().unit.value));
    listBlocks();
    m_block->setCurrentIndex(std::max(m_block->findData(context.selection().block.value), 0));

    connect(m_unit, &QComboBox::currentIndexChanged, this, &StoreDialog::listBlocks);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &StoreDialog::readUnits);
}

void StoreDialog::listBlocks()
{
    const network::Unit* unit = m_context.terminal().unit({m_unit->currentData().toInt()});
    m_block->clear();
    m_block->addItem(tr("Every block"), 0U);
    m_block->setEnabled(unit != nullptr);
    if (!unit)
        return;
    for (const auto& [id, block] : unit->structure().blocks) {
        if (block.kind != standard::BlockKind::NetworkPort)
            m_block->addItem(tr("%1: %2").arg(QString::number(id.value),
                                              m_context.terminal().annotations().blockName(*unit, id)),
                             id.value);
    }
}

void StoreDialog::readUnits()
{
    if (const auto named = m_shelf.checkName(m_name->text().trimmed()); !named) {
        m_note->say(Note::Kind::Failure, named.error());
        return;
    }
    const network::UnitId chosen{m_unit->currentData().toInt()};
    std::vector<network::Unit*> wanted = m_context.terminal().units();
    if (!chosen.isNull())
        wanted = {m_context.terminal().unit(chosen)};
    m_store->setEnabled(false);
    m_note->say(Note::Kind::Pending, tr("Reading the units…"));
    site::readAgain(wanted, this, [this, wanted](const QStringList& silentUnits) {
        std::vector<network::UnitId> units;
        QStringList leftOut;
        for (const network::Unit* unit : wanted) {
            if (unit->isOnline() && !silentUnits.contains(unit->address()))
                units.push_back(unit->id());
            else
                leftOut << unit->name();
        }
        store(units, leftOut);
    });
}

void StoreDialog::store(const std::vector<network::UnitId>& units, const QStringList& leftOut)
{
    m_store->setEnabled(true);
    const standard::BlockId block{m_block->currentData().toUInt()};
    const QString silence =
        leftOut.isEmpty() ? QString() : tr("Not stored, for want of an answer: %1.").arg(leftOut.join(", "));
    auto preset = units.empty() ? failure(silence)
                                : site::Preset::capture(m_context.terminal(), units,
                                                        block.isNull() ? std::nullopt : std::optional(block));
    const auto named = m_shelf.checkName(m_name->text().trimmed());
    if (!preset || !named) {
        m_note->say(Note::Kind::Failure, preset ? named.error() : preset.error());
        return;
    }
    preset->name = m_name->text().trimmed();
    m_shelf.put(*preset);
    emit stored(preset->name, silence);
    accept();
}

} // namespace signalbox::widgets
