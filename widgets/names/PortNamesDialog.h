#pragma once

#include "model/network/UnitId.h"
#include "widgets/controls/CellTable.h"
#include "widgets/shell/LazyRefresh.h"

#include <QDialog>

#include <map>

class QCheckBox;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace signalbox::network {
class Terminal;
}

namespace signalbox::widgets {

class Note;

/// Every port's name in one table. What is typed or imported is only a preview until it is applied.
class PortNamesDialog final : public QDialog {
    Q_OBJECT

public:
    enum Column { UnitName, Block, Kind, Held, Wanted, Status };

    /// Raises the one that is open, if there is one. The parent must not outlive the terminal.
    static PortNamesDialog* showOver(QWidget& parent, network::Terminal& terminal);

    void importFrom(const QString& path);
    void exportTo(const QString& path);
    void reject() override;

private:
    PortNamesDialog(QWidget& parent, network::Terminal& terminal);

    void layOut();
    void relist();
    void want(network::BlockRef port, const QString& name);
    void apply();
    Cell cellOf(network::BlockRef port, int column) const;
    Cell statusOf(network::BlockRef port) const;
    void keyPressEvent(QKeyEvent* event) override;

    network::Terminal& m_terminal;
    std::map<network::BlockRef, QString> m_wanted;
    std::map<network::BlockRef, Cell> m_results;
    int m_sending = 0;
    CellModel<network::BlockRef>* m_model;
    CellTable* m_table;
    QLineEdit* m_filter;
    QCheckBox* m_onlyChanges;
    QPlainTextEdit* m_problems;
    Note* m_note;
    Note* m_hint;
    QPushButton* m_apply;
    QPushButton* m_discard;
    LazyRefresh m_refresh;
};

} // namespace signalbox::widgets
