#include "widgets/alarms/SetupPage.h"

#include "model/network/Terminal.h"
#include "model/network/alarms/Alarm.h"
#include "widgets/alarms/Marks.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/UnitOrder.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace signalbox::widgets {

using network::BlockRef;

SetupPage::SetupPage(Context& context, const QString& name, const QString& explanation,
                     std::vector<CellColumn> columns)
    : m_context(context),
      m_filter(new QLineEdit),
      m_fields(new QHBoxLayout),
      m_hint(new Note),
      m_note(new Note),
      m_refresh(*this, context.clock(), Duration(300), [this] { relist(); })
{
    columns.insert(columns.begin(), {{tr("Unit"), 18, 1}, {tr("Block"), 18, 1}});
    m_model = new CellModel<BlockRef>(std::move(columns), std::bind_front(&SetupPage::anyCellOf, this), this);
    m_table = new CellTable(m_model, name);
    m_filter->setPlaceholderText(tr("Filter"));
    m_filter->setAccessibleName(tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    m_filter->setFixedWidth(32 * theme::grid);
    auto* all = new QPushButton(tr("Select all"));

    auto* top = new QHBoxLayout;
    top->addWidget(m_filter);
    top->addWidget(all);
    top->addWidget(new Label(explanation, theme::Font::Body, theme::Token::Muted), 1);
    auto* bottom = new QHBoxLayout;
    bottom->addLayout(m_fields);
    bottom->addStretch();
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(m_table, 1);
    column->addWidget(m_note);
    column->addWidget(m_hint);
    column->addLayout(bottom);
    setFocusProxy(m_table);
    m_table->continueFrom(*m_filter);

    network::Terminal& terminal = context.terminal();
    connect(&terminal, &network::Terminal::unitAdded, this, &SetupPage::refreshSoon);
    connect(&terminal, &network::Terminal::unitChanged, this, &SetupPage::refreshSoon);
    connect(&terminal.annotations(), &network::Annotations::changed, this, &SetupPage::refreshSoon);
    connect(&terminal.access(), &network::Access::changed, this, &SetupPage::enableButtons);
    connect(m_filter, &QLineEdit::textChanged, this, &SetupPage::relist);
    connect(all, &QPushButton::clicked, m_table, &QAbstractItemView::selectAll);
    connect(m_table, &SteadyTable::selectedRowChanged, this, &SetupPage::enableButtons);
    connect(m_table, &QAbstractItemView::activated, this,
            [this](const QModelIndex& index) { Marks::goTo(m_context, m_model->keyAt(index.row())); });
}

void SetupPage::addField(const QString& label, QWidget* field)
{
    field->setAccessibleName(label);
    field->setFixedWidth(16 * theme::grid);
    auto* pair = new QVBoxLayout;
    pair->setSpacing(theme::grid / 2);
    pair->addWidget(new Label(label, theme::Font::Small, theme::Token::Muted));
    pair->addWidget(field);
    m_fields->addLayout(pair);
}

QLineEdit* SetupPage::addTextField(const QString& label)
{
    auto* field = new QLineEdit;
    field->setPlaceholderText(tr("As it is"));
    addField(label, field);
    connect(field, &QLineEdit::returnPressed, this, [this] { m_buttons.front()->click(); });
    return field;
}

void SetupPage::addButton(const QString& text,
                          const std::function<Result<void>(const std::vector<BlockRef>&)>& act)
{
    QPushButton* button = m_buttons.emplace_back(new QPushButton(text));
    button->setDefault(m_buttons.size() == 1);
    m_fields->addWidget(button, 0, Qt::AlignBottom);
    connect(button, &QPushButton::clicked, this, [this, act] {
        m_note->clear();
        if (const auto done = act(m_model->keysOf(m_table->selectedRows())); !done)
            m_note->say(Note::Kind::Failure, done.error());
        relist();
    });
}

Cell SetupPage::anyCellOf(BlockRef place, int column) const
{
    const network::Unit& unit = *m_context.terminal().unit(place.unit);
    Cell cell = column == 0 ? Cell{unit.name()}
                : column == 1
                    ? Cell{network::AlarmWords::blockOf(m_context.terminal(), {place.unit, place.block})}
                    : cellOf(unit, place.block, column - 2);
    if (!unit.isOnline())
        cell.tone = theme::Token::Muted;
    return cell;
}

void SetupPage::relist()
{
    const QStringList wanted = m_filter->text().split(' ', Qt::SkipEmptyParts);
    std::vector<BlockRef> places;
    for (const auto& [unit, name] : unitsByName(m_context.terminal())) {
        for (const auto& [id, block] : unit->structure().blocks) {
            if (!lists(*unit, block))
                continue;
            QString words;
            for (int column = 0; column < m_model->columnCount() && !wanted.isEmpty(); ++column)
                words += anyCellOf({unit->id(), id}, column).text + '\n';
            if (matchesWords(words, wanted))
                places.push_back({unit->id(), id});
        }
    }
    m_model->setKeys(std::move(places));
    enableButtons();
}

void SetupPage::enableButtons()
{
    const qsizetype count = m_table->selectedRows().size();
    const Result<void> allowed = checkAllowed();
    for (QPushButton* button : m_buttons)
        button->setEnabled(allowed && count > 0);
    if (!allowed)
        m_hint->say(Note::Kind::Locked, allowed.error());
    else
        m_hint->say(Note::Kind::Info, count == 0
                                          ? tr("Select the rows to set. Shift and Ctrl select several.")
                                          : tr("%L1 of %L2 selected.").arg(count).arg(m_model->rowCount()));
}

} // namespace signalbox::widgets
