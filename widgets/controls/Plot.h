#pragma once

#include "widgets/theme/Theme.h"

#include <QPointF>
#include <QWidget>

#include <vector>

class QCustomPlot;

namespace signalbox::widgets {

/// Gives a plot's axes and grid the present theme's colours and fonts.
void styleAxes(QCustomPlot& plot);

/// A line plot in the theme's colours. It keeps QCustomPlot's header, which is slow to compile, to one file.
class Plot : public QWidget {
    Q_OBJECT

public:
    struct Axis {
        QString label;
        double from = 0;
        double to = 1;
        /// The distance between ticks; 0 makes it an axis of local time, in seconds since 1970.
        double step = 0;
    };
    struct Line {
        /// In order of x. A y of NaN leaves a gap.
        std::vector<QPointF> points;
        theme::Token tone = theme::Token::Accent;
        /// A thin dashed line to read the others against.
        bool isGuide = false;
    };

    explicit Plot(QWidget* parent = nullptr);

    void draw(const Axis& x, const Axis& y, std::vector<Line> lines);
    const std::vector<Line>& lines() const { return m_lines; }

protected:
    void changeEvent(QEvent* event) override;

private:
    void restyle();

    QCustomPlot* m_plot;
    std::vector<Line> m_lines;
};

} // namespace signalbox::widgets
