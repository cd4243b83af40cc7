#pragma once

#include "model/loopback/report/Charts.h"

#include <QColor>
#include <QWidget>

#include <optional>

class QCPItemStraightLine;
class QCustomPlot;

namespace signalbox::widgets {

class Label;

/// Tells channels apart without using the colours that mean pass and fail.
QColor traceColour(int channel);
/// The shape that is set along a channel's trace, as a character for a legend.
QString traceSymbol(int channel);

/// One plot of a run. A cursor follows the pointer or the arrow keys, and a click or Space pins a second one
/// to measure from. Ctrl+wheel, + and - zoom, dragging pans, and a double click or Esc puts all back.
class ChartView final : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    void setChart(loopback::Chart chart);
    const loopback::Chart& chart() const { return m_chart; }
    /// What the traces read at the cursor, or since the pinned one.
    QString readout() const;

signals:
    void cursorMoved(const QString& readout);

protected:
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void restyle();
    void retick();
    void resetView();
    /// To the nearest measured point, or `steps` points from it.
    void moveCursor(double x, int steps = 0);
    void showCursors();

    loopback::Chart m_chart;
    Label* m_title;

    QCustomPlot* m_plot;
    QCPItemStraightLine* m_cursorLine;
    QCPItemStraightLine* m_pinLine;
    std::optional<double> m_cursor;
    std::optional<double> m_pin;
    QPoint m_pressedAt;
};

} // namespace signalbox::widgets
