#include "widgets/names/PortNamesDialog.h"

#include "model/network/Terminal.h"
#include "model/site/names/PortNames.h"
#include "model/standard/JsonFile.h"
#include "model/standard/objects/AudioObjects.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/UnitOrder.h"
#include "widgets/shell/CsvFiles.h"
#include "widgets/shell/UnitSummary.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDir>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

#include <algorithm>

namespace signalbox::widgets {
namespace {

using network::BlockRef;
using site::PortNames;
using theme::Token;

/// Begins with the name that the port has, and hands on what is left in the field.
class PortNameDelegate final : public QStyledItemDelegate {
public:
    using Handler = std::function<void(int row, const QString& name)>;

    PortNameDelegate(Handler typed, QObject* parent) : QStyledItemDelegate(parent), m_typed(std::move(typed))
    {
    }

private:
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex&) const override
    {
        // Qt's own has no frame, and so does not look like a place to type.
        auto* field = new QLineEdit(parent);
        field->setAccessibleName(PortNamesDialog::tr("New name"));
        return field;
    }
    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        // The table is refreshed while a person types.
        if (editor->property("filled").toBool())
            return;
        editor->setProperty("filled", true);
        const QString wanted = index.data().toString();
        static_cast<QLineEdit*>(editor)->setText(
            wanted.isEmpty() ? index.siblingAtColumn(PortNamesDialog::Held).data().toString() : wanted);
    }
    void setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex& index) const override
    {
        if (const auto* field = static_cast<QLineEdit*>(editor); field->isModified())
            m_typed(index.row(), field->text().trimmed());
    }

    Handler m_typed;
};

} // namespace

PortNamesDialog* PortNamesDialog::showOver(QWidget& parent, network::Terminal& terminal)
{
    auto* dialog = parent.findChild<PortNamesDialog*>();
    if (!dialog || dialog->isHidden())
        dialog = new PortNamesDialog(parent, terminal);
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
    return dialog;
}

PortNamesDialog::PortNamesDialog(QWidget& parent, network::Terminal& terminal)
    : QDialog(&parent),
      m_terminal(terminal),
      m_model(new CellModel<BlockRef>({{tr("Unit"), 16, 1},
                                       {tr("Block"), 7},
                                       {tr("Kind"), 10},
                                       {tr("Name now"), 18, 2},
                                       {tr("New name"), 18, 2, true},
                                       {tr("Status"), 20, 3}},
                                      std::bind_front(&PortNamesDialog::cellOf, this), this)),
      m_table(new CellTable(m_model, tr("Port names"))),
      m_filter(new QLineEdit),
      m_onlyChanges(new QCheckBox(tr("Only changes"))),
      m_problems(new QPlainTextEdit),
      m_note(new Note),
      m_hint(new Note),
      m_apply(new QPushButton),
      m_discard(new QPushButton(tr("Discard changes"))),
      m_refresh(*this, terminal.clock(), Duration(100), [this] { relist(); })
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Port names"));
    resize(QSize(130, 80) * theme::grid);
    layOut();
    m_table->setEmptyText(tr("No port to show. Clear the filter, or untick Only changes."));
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setEditTriggers(QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    m_table->setItemDelegateForColumn(
        Wanted, new PortNameDelegate(
                    [this](int row, const QString& name) { want(m_model->keyAt(row), name); }, this));
    // As in a spreadsheet. Staying put would have the next name overwrite this one.
    connect(m_table->itemDelegateForColumn(Wanted), &QAbstractItemDelegate::closeEditor, this,
            [this](QWidget*, QAbstractItemDelegate::EndEditHint hint) {
                const QModelIndex below = m_table->indexBelow(m_table->currentIndex());
                if (hint == QAbstractItemDelegate::SubmitModelCache && below.isValid())
                    m_table->setCurrentIndex(below);
            });
    m_table->continueFrom(*m_filter);
    m_table->setFocus();
    // Only one column can be edited, so the keyboard stays in it.
    connect(m_table->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid() && index.column() != Wanted)
                    m_table->selectionModel()->setCurrentIndex(index.siblingAtColumn(Wanted),
                                                               QItemSelectionModel::NoUpdate);
            });
    connect(m_table, &QAbstractItemView::activated, this,
            [this](const QModelIndex& index) { m_table->edit(index.siblingAtColumn(Wanted)); });

    UnitSummary::follow(terminal, this, [this](network::UnitId) { m_refresh.request(); });
    connect(&terminal.access(), &network::Access::changed, this, &PortNamesDialog::relist);
    connect(m_filter, &QLineEdit::textChanged, this, &PortNamesDialog::relist);
    connect(m_onlyChanges, &QCheckBox::toggled, this, &PortNamesDialog::relist);
    connect(m_apply, &QPushButton::clicked, this, &PortNamesDialog::apply);
    connect(m_discard, &QPushButton::clicked, this, [this] {
        m_wanted.clear();
        m_results.clear();
        m_note->clear();
        m_problems->hide();
        m_onlyChanges->setChecked(false);
        relist();
    });
    relist();
}

void PortNamesDialog::layOut()
{
    m_filter->setPlaceholderText(tr("Filter"));
    m_filter->setAccessibleName(tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    m_filter->setFixedWidth(32 * theme::grid);
    m_problems->setAccessibleName(tr("Rows that were left out"));
    m_problems->setReadOnly(true);
    m_problems->setFixedHeight(10 * theme::grid);
    m_problems->hide();
    auto* load = new QPushButton(tr("Import CSV…"));
    auto* save = new QPushButton(tr("Export CSV…"));
    auto* close = new QPushButton(tr("Close"));
    for (QPushButton* button : {load, save, close, m_discard})
        button->setAutoDefault(false);
    m_apply->setDefault(true);
    connect(load, &QPushButton::clicked, this, [this] {
        chooseCsvToOpen(*this, tr("Import port names"), std::bind_front(&PortNamesDialog::importFrom, this));
    });
    connect(save, &QPushButton::clicked, this, [this] {
        chooseCsvToSave(*this, tr("Export port names"), tr("port names"),
                        std::bind_front(&PortNamesDialog::exportTo, this));
    });
    connect(close, &QPushButton::clicked, this, &PortNamesDialog::reject);

    auto* top = new QHBoxLayout;
    top->addWidget(m_filter);
    top->addWidget(m_onlyChanges);
    top->addStretch();
    top->addWidget(load);
    top->addWidget(save);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_hint, 1);
    for (QPushButton* button : {m_discard, m_apply, close})
        bottom->addWidget(button);
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(m_table, 1);
    column->addWidget(m_note);
    column->addWidget(m_problems);
    column->addLayout(bottom);
}

void PortNamesDialog::keyPressEvent(QKeyEvent* event)
{
    // Enter ends the typing of a name, and must not also send every name.
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QDialog::keyPressEvent(event);
}

void PortNamesDialog::reject()
{
    if (std::ssize(m_wanted) <= m_sending ||
        confirm(this, tr("Discard the new names?"), tr("They have not been sent to the units."),
                tr("Discard")))
        QDialog::reject();
}

void PortNamesDialog::relist()
{
    std::vector<BlockRef> ports = PortNames::portsOf(m_terminal);
    const std::set<BlockRef> present(ports.begin(), ports.end());
    std::erase_if(m_wanted, [&](const auto& wanted) { return !present.contains(wanted.first); });
    std::erase_if(ports, [this](BlockRef port) {
        // A change is never hidden, since Apply sends them all.
        if (m_wanted.contains(port) || m_results.contains(port))
            return false;
        return m_onlyChanges->isChecked() ||
               !matchesWords(cellOf(port, UnitName).text + '\n' + cellOf(port, Kind).text + '\n' +
                                 cellOf(port, Held).text,
                             m_filter->text().split(' ', Qt::SkipEmptyParts));
    });
    m_model->setKeys(std::move(ports));

    const auto ready = std::ranges::count_if(
        m_wanted, [](const auto& wanted) { return PortNames::check(wanted.second).has_value(); });
    const Result<void> allowed = m_terminal.changes().checkRole(standard::obj::aPortName);
    m_apply->setText(ready == 0 ? tr("Apply") : tr("Apply %Ln changes", nullptr, static_cast<int>(ready)));
    m_apply->setEnabled(allowed && ready > 0 && m_sending == 0);
    m_discard->setEnabled(!m_wanted.empty() && m_sending == 0);
    if (allowed)
        m_hint->say(Note::Kind::Info,
                    tr("Select a port and type its new name. Nothing is sent until you apply."));
    else
        m_hint->say(Note::Kind::Locked, allowed.error());
}

void PortNamesDialog::want(BlockRef port, const QString& name)
{
    m_results.erase(port);
    if (name == m_terminal.unit(port.unit)->portName(port.block))
        m_wanted.erase(port);
    else
        m_wanted[port] = name;
    m_refresh.request();
}

Cell PortNamesDialog::statusOf(BlockRef port) const
{
    if (const auto result = m_results.find(port); result != m_results.end())
        return result->second;
    const auto wanted = m_wanted.find(port);
    if (wanted == m_wanted.end())
        return m_terminal.unit(port.unit)->isOnline() ? Cell()
                                                      : Cell{tr("The unit is not answering"), Token::Muted};
    if (const auto valid = PortNames::check(wanted->second); !valid)
        return {valid.error(), Token::Failure, "states/failure"};
    return wanted->second.isEmpty() ? Cell{tr("Its name will be removed"), Token::Warning, "states/warning"}
                                    : Cell{tr("Not sent yet"), Token::Accent, "actions/edit"};
}

Cell PortNamesDialog::cellOf(BlockRef port, int column) const
{
    const network::Unit& unit = *m_terminal.unit(port.unit);
    const network::Block* block = unit.structure().find(port.block);
    switch (column) {
    case UnitName:
        return {unit.name()};
    case Block:
        return {QString::number(port.block.value), Token::Muted};
    case Kind:
        if (block && block->direction)
            return {block->direction == standard::Direction::Input ? tr("Input") : tr("Output"),
                    Token::Muted};
        return {block && block->kind == standard::BlockKind::NetworkPort ? tr("Network") : QString(),
                Token::Muted};
    case Held:
        return {unit.portName(port.block)};
    case Wanted:
        return m_wanted.contains(port) ? Cell{m_wanted.at(port), Token::Accent, {}, true} : Cell();
    default:
        return statusOf(port);
    }
}

void PortNamesDialog::apply()
{
    const std::uint64_t gesture = m_terminal.changes().newGesture();
    m_note->clear();
    for (const auto& [port, name] : m_wanted) {
        if (!PortNames::check(name))
            continue;
        ++m_sending;
        m_results[port] = {tr("Sending"), Token::Muted, "states/pending"};
        m_terminal.changes().submit(PortNames::renaming(m_terminal, port, name, gesture), this,
                                    [this, port, name](const network::Outcome& outcome) {
                                        --m_sending;
                                        m_refresh.request();
                                        if (!m_wanted.contains(port) || m_wanted.at(port) != name)
                                            return;
                                        // A name that was refused stays in the table, to be tried again.
                                        if (outcome.isConfirmed())
                                            m_wanted.erase(port);
                                        m_results[port] =
                                            !outcome.isConfirmed()
                                                ? Cell{outcome.reason, Token::Failure, "states/failure"}
                                            : outcome.reason.isEmpty()
                                                ? Cell{tr("Confirmed"), Token::Good, "states/ok"}
                                                : Cell{outcome.reason, Token::Warning, "states/warning"};
                                    });
    }
    relist();
}

void PortNamesDialog::importFrom(const QString& path)
{
    m_problems->hide();
    const auto import = standard::readFile(path).and_then(
        [this](const QByteArray& content) { return PortNames::fromCsv(content, m_terminal); });
    if (!import)
        return m_note->say(Note::Kind::Failure, import.error());
    m_results.clear();
    QStringList problems;
    for (const site::NameRow& row : import->rows) {
        if (row.problem.isEmpty())
            want(row.port, row.after);
        else
            problems << tr("Line %1: %2").arg(QString::number(row.line), row.problem);
    }
    const auto changes = std::ranges::count_if(import->rows, &site::NameRow::isChange);
    const QString summary = tr("Imported: %L1 different, %L2 unchanged, %L3 left out.")
                                .arg(changes)
                                .arg(std::ssize(import->rows) - changes - problems.size())
                                .arg(problems.size());
    m_note->say(problems.isEmpty() && import->caution.isEmpty() ? Note::Kind::Good : Note::Kind::Warning,
                (summary + ' ' + import->caution).trimmed());
    m_problems->setPlainText(problems.join('\n'));
    m_problems->setVisible(!problems.isEmpty());
    m_onlyChanges->setChecked(!m_wanted.empty());
    relist();
}

void PortNamesDialog::exportTo(const QString& path)
{
    if (const auto written = standard::writeFile(path, PortNames::toCsv(m_terminal)); !written)
        return m_note->say(Note::Kind::Failure, written.error());
    m_note->say(Note::Kind::Good,
                tr("The names that the units hold now are in %1").arg(QDir::toNativeSeparators(path)));
}

} // namespace signalbox::widgets
