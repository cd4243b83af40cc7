#pragma once

#include "model/loopback/report/Report.h"

#include <QWidget>

#include <deque>
#include <optional>
#include <vector>

class QComboBox;
class QPushButton;
class QTabBar;
class QTableWidget;

namespace signalbox::widgets {

class ChartView;
class Label;

/// The latest run: its verdict, findings, table and plots, with an earlier run laid under it.
class ResultView final : public QWidget {
    Q_OBJECT

public:
    ResultView();

    /// The run that was on show becomes the newest of the earlier ones.
    void addRun(loopback::Run run);
    /// Judges the run again.
    void setLimits(const loopback::Limits& limits);
    std::optional<loopback::Report> report() const;

    /// Lays the run of a JSON report under the present one.
    Result<void> compareWith(const QString& path);

signals:
    void noticed(const QString& text, bool isTrouble);

protected:
    void changeEvent(QEvent* event) override;

private:
    QWidget* heading();
    QWidget* plots();
    const loopback::Run* earlier() const;
    void remember(loopback::Run run);
    void chooseComparison(int index);
    void chooseReportFile();
    void present();
    void presentVerdict(const loopback::Verdict& verdict);
    void presentTable(const loopback::Verdict& verdict);
    void presentLegend();

    loopback::Limits m_limits;
    std::optional<loopback::Run> m_run;
    std::deque<loopback::Run> m_earlier; ///< Newest first.
    Label* m_verdict;
    Label* m_path;
    Label* m_conditions;
    Label* m_findings;
    Label* m_notes;
    QComboBox* m_compare;
    QPushButton* m_save;
    QTableWidget* m_table;
    QTabBar* m_tabs;
    QWidget* m_legend;
    Label* m_readout;
    std::vector<ChartView*> m_charts;
};

} // namespace signalbox::widgets
