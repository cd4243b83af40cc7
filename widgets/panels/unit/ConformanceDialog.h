#pragma once

#include <QDialog>

#include <memory>

class QPushButton;
class QStandardItemModel;

namespace signalbox::network {
class ConformanceCheck;
class Unit;
} // namespace signalbox::network

namespace signalbox::widgets {

class Note;
class SteadyTable;

/// Checks one unit against the standards, and lists the findings.
/// It goes when it is closed, or the unit does.
class ConformanceDialog final : public QDialog {
    Q_OBJECT

public:
    ConformanceDialog(network::Unit& unit, QWidget* parent);
    ~ConformanceDialog() override;

private:
    void start();
    void showReport();
    void chooseFile();

    network::Unit& m_unit;
    std::unique_ptr<network::ConformanceCheck> m_check;
    Note* m_verdict;
    Note* m_notes;
    QStandardItemModel* m_findings;
    SteadyTable* m_table;
    QPushButton* m_again = nullptr;
    QPushButton* m_save = nullptr;
};

} // namespace signalbox::widgets
