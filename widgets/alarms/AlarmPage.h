#pragma once

#include "model/network/alarms/Alarm.h"
#include "widgets/controls/CellTable.h"
#include "widgets/shell/LazyRefresh.h"

class QBoxLayout;
class QPushButton;

namespace signalbox::widgets {

class Context;
class Note;

/// The list of alarms, and what a person does with them.
class AlarmPage final : public QWidget {
    Q_OBJECT

public:
    enum Column { Severity, Kind, Place, State, Detail, First, Last, Count };

    explicit AlarmPage(Context& context, QWidget* parent = nullptr);

private:
    QBoxLayout* buttons();
    void addAnnunciation(QBoxLayout& row);
    void relist();
    void enableButtons();
    Cell cellOf(const network::AlarmKey& key, int column) const;
    QString stateOf(const network::Alarm& alarm) const;
    QString timeOf(const QDateTime& time) const;
    std::vector<network::AlarmKey> selected() const;
    /// The one that is selected; with none, the one that has the cursor, or else the most urgent.
    std::optional<network::AlarmKey> toTrace() const;
    void trace();

    Context& m_context;
    CellModel<network::AlarmKey>* m_model;
    CellTable* m_table;
    QPushButton* m_acknowledge;
    QPushButton* m_acknowledgeAll;
    QPushButton* m_shelve;
    QPushButton* m_unshelve;
    QPushButton* m_trace;
    Note* m_note;
    LazyRefresh m_refresh;
    Timer m_tick;
};

} // namespace signalbox::widgets
