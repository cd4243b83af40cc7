#include "widgets/alarms/JournalPage.h"

#include "model/standard/Locale.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/controls/Note.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/CsvFiles.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>

#include <utility>

namespace signalbox::widgets {

using site::Journal;
using site::JournalEntry;

JournalPage::JournalPage(Context& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_model(new CellModel<qint64>({{tr("Time"), 22},
                                     {tr("Kind"), 15},
                                     {tr("Unit"), 14, 2},
                                     {tr("Block"), 16, 2},
                                     {tr("What"), 14, 1},
                                     {tr("Old"), 10, 2},
                                     {tr("New"), 10, 2},
                                     {tr("Role"), 11},
                                     {tr("Outcome"), 18, 4}},
                                    std::bind_front(&JournalPage::cellOf, this), this)),
      m_table(new CellTable(m_model, tr("Journal"))),
      m_words(new QLineEdit),
      m_kind(new QComboBox),
      m_period(new QComboBox),
      m_note(new Note),
      m_footer(new Label({}, theme::Font::Small, theme::Token::Muted)),
      m_refresh(*this, context.clock(), Duration(200), [this] { search(); })
{
    m_words->setPlaceholderText(tr("Search the journal"));
    m_words->setAccessibleName(tr("Search the journal"));
    m_words->setClearButtonEnabled(true);
    m_words->setFixedWidth(40 * theme::grid);
    m_kind->setAccessibleName(tr("Kind of entry"));
    m_kind->addItem(tr("Every kind"));
    for (const auto kind :
         {JournalEntry::Kind::Alarm, JournalEntry::Kind::ChangeHere, JournalEntry::Kind::ChangeElsewhere})
        m_kind->addItem(JournalEntry::nameOf(kind), static_cast<int>(kind));
    m_period->setAccessibleName(tr("Period"));
    m_period->addItem(tr("Any time"));
    m_period->addItem(tr("Last hour"), 1);
    m_period->addItem(tr("Last 24 hours"), 24);
    m_period->addItem(tr("Last 7 days"), 7 * 24);
    auto* save = new QPushButton(tr("Export CSV…"));

    auto* row = new QHBoxLayout;
    for (QWidget* part : std::initializer_list<QWidget*>{m_words, m_kind, m_period})
        row->addWidget(part);
    row->addStretch();
    row->addWidget(save);
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(m_note);
    column->addWidget(m_table, 1);
    column->addWidget(m_footer);
    setFocusProxy(m_words);

    const auto searchSoon = [this] { m_refresh.request(); };
    connect(m_words, &QLineEdit::textChanged, this, searchSoon);
    connect(m_kind, &QComboBox::currentIndexChanged, this, searchSoon);
    connect(m_period, &QComboBox::currentIndexChanged, this, searchSoon);
    connect(&context.supervision().journal(), &Journal::grew, this, searchSoon);
    connect(&context.supervision().journal(), &Journal::troubleChanged, this, &JournalPage::showTrouble);
    connect(save, &QPushButton::clicked, this, [this] {
        chooseCsvToSave(*this, tr("Export the journal"), tr("journal"),
                        std::bind_front(&JournalPage::exportTo, this));
    });
}

void JournalPage::showTrouble()
{
    const QString trouble = m_context.supervision().journal().trouble();
    m_note->say(Note::Kind::Failure, trouble);
    if (!trouble.isEmpty())
        emit m_context.noticed(trouble, true);
}

site::JournalQuery JournalPage::query() const
{
    site::JournalQuery query{m_words->text()};
    if (m_kind->currentData().isValid())
        query.kind = static_cast<JournalEntry::Kind>(m_kind->currentData().toInt());
    if (m_period->currentData().isValid())
        query.since = m_context.clock().wallTime().addSecs(-3600 * m_period->currentData().toLongLong());
    return query;
}

void JournalPage::search()
{
    // One at a time, so that slow searches of a large journal do not pile up in front of its writes.
    m_outdated = std::exchange(m_searching, true);
    if (m_outdated)
        return;
    m_context.supervision().journal().search(query(), this,
                                             [this](const Result<std::vector<JournalEntry>>& found) {
                                                 m_searching = false;
                                                 if (found)
                                                     present(*found);
                                                 else
                                                     m_footer->setText(found.error());
                                                 if (m_outdated)
                                                     search();
                                             });
}

void JournalPage::present(const std::vector<JournalEntry>& entries)
{
    std::vector<qint64> ids;
    m_entries.clear();
    for (const JournalEntry& entry : entries) {
        ids.push_back(entry.id);
        m_entries[entry.id] = entry;
    }
    m_model->setKeys(std::move(ids));

    const Journal& journal = m_context.supervision().journal();
    const site::JournalQuery asked = query();
    const bool narrowed = !asked.words.isEmpty() || asked.kind || asked.since.isValid();
    m_table->setEmptyText(narrowed ? tr("No entry matches. Try fewer words, or a longer time.")
                                   : tr("Nothing yet. Alarms and changes are listed here as they happen."));
    const QString shown = std::ssize(entries) == asked.limit
                              ? tr("The newest %L1 are shown; an export has them all.").arg(asked.limit)
                              : tr("Entries shown: %L1.").arg(entries.size());
    m_footer->setText(shown + ' ' +
                      (journal.path().isEmpty()
                           ? tr("This journal is not saved: it ends when the network is closed.")
                           : tr("Kept for %1 days, up to %L2 entries, in %3")
                                 .arg(journal.retention().days)
                                 .arg(journal.retention().entries)
                                 .arg(QDir::toNativeSeparators(journal.path()))));
}

Cell JournalPage::cellOf(qint64 id, int column) const
{
    const auto entry = m_entries.find(id);
    if (entry == m_entries.end())
        return {};
    if (column == 0)
        return {standard::localDateTime(entry->second.time, standard::TimeDetail::Seconds),
                theme::Token::Muted};
    return {entry->second.shownTexts().at(column - 1),
            column == 1 ? theme::Token::Muted : theme::Token::Text};
}

void JournalPage::exportTo(const QString& path)
{
    m_context.supervision().journal().exportCsv(
        query(), path, this, [this, path](const Result<qint64>& count) {
            emit m_context.noticed(count
                                       ? tr("Entries exported to %1: %2")
                                             .arg(QDir::toNativeSeparators(path), QLocale().toString(*count))
                                       : count.error(),
                                   !count);
        });
}

} // namespace signalbox::widgets
