#pragma once

#include "model/site/journal/JournalEntry.h"
#include "widgets/controls/CellTable.h"
#include "widgets/shell/LazyRefresh.h"

#include <map>

class QComboBox;
class QLineEdit;

namespace signalbox::widgets {

class Context;
class Label;
class Note;

/// Searches and exports the journal.
class JournalPage final : public QWidget {
    Q_OBJECT

public:
    explicit JournalPage(Context& context, QWidget* parent = nullptr);

    /// Everything that the search matches, and not only what is shown.
    void exportTo(const QString& path);

private:
    site::JournalQuery query() const;
    void search();
    void present(const std::vector<site::JournalEntry>& entries);
    void showTrouble();
    Cell cellOf(qint64 id, int column) const;

    Context& m_context;
    std::map<qint64, site::JournalEntry> m_entries;
    CellModel<qint64>* m_model;
    CellTable* m_table;
    QLineEdit* m_words;
    QComboBox* m_kind;
    QComboBox* m_period;
    Note* m_note;
    Label* m_footer;
    LazyRefresh m_refresh;
    bool m_searching = false;
    bool m_outdated = false;
};

} // namespace signalbox::widgets
