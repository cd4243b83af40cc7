#pragma once

#include "model/network/Terminal.h"
#include "model/network/calls/Call.h"
#include "widgets/shell/LazyRefresh.h"

#include <QWidget>

class QLineEdit;
class QPushButton;

namespace signalbox::widgets {

class CallTable;
class Label;
class Note;
class Router;
class SteadyTable;

/// The calls of every unit. Selecting one lights its route on the map.
class CallList final : public QWidget {
    Q_OBJECT

public:
    explicit CallList(network::Terminal& terminal, QWidget* parent = nullptr);

    /// For a list that is not beside the map already.
    void offerMap();

signals:
    /// The id is empty when nothing is selected.
    void callSelected(signalbox::network::InputRef destination, const QByteArray& id);
    void mapRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<network::Call> selectedCall() const;
    void relistSoon();
    void relist();
    void refreshButtons();
    void clearSelected();
    void editSelected();

    network::Terminal& m_terminal;
    Router* m_router;
    CallTable* m_model;
    SteadyTable* m_table;
    Label* m_heading;
    QLineEdit* m_filter;
    Note* m_refusal;
    QPushButton* m_map;
    QPushButton* m_edit;
    QPushButton* m_clear;
    Timer m_relist;
    LazyRefresh m_repaint;
};

} // namespace signalbox::widgets
