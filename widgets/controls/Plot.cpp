#include "widgets/controls/Plot.h"

#include "model/standard/Locale.h"

#include <QVBoxLayout>

// Two templates in this header use the keyword, which the build turns off.
#define foreach(variable, container) for (variable : container) // NOLINT(bugprone-macro-parentheses)
#include <qcustomplot.h>
#undef foreach

namespace signalbox::widgets {
namespace {

using theme::colour;
using theme::Token;

void setPlotAxis(QCPAxis& axis, const Plot::Axis& wanted)
{
    axis.setLabel(wanted.label);
    axis.setRange(wanted.from, wanted.to);
    if (wanted.step > 0) {
        const auto ticker = QSharedPointer<QCPAxisTickerFixed>::create();
        ticker->setTickStep(wanted.step);
        axis.setTicker(ticker);
    } else {
        constexpr double longestSpanWithSeconds = 300;
        const auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
        ticker->setDateTimeFormat(standard::timePattern(wanted.to - wanted.from > longestSpanWithSeconds
                                                            ? standard::TimeDetail::Minutes
                                                            : standard::TimeDetail::Seconds));
        axis.setTicker(ticker);
    }
}

} // namespace

void styleAxes(QCustomPlot& plot)
{
    for (QCPAxis* axis : {plot.xAxis, plot.yAxis}) {
        axis->setBasePen(QPen(colour(Token::Line)));
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->setTickLabelColor(colour(Token::Muted));
        axis->setTickLabelFont(theme::font(theme::Font::SmallFigures));
        axis->setLabelColor(colour(Token::Muted));
        axis->setLabelFont(theme::font(theme::Font::Small));
        axis->grid()->setPen(QPen(colour(Token::Line, 0.5F), 0));
        axis->grid()->setZeroLinePen(QPen(colour(Token::Line), 0));
    }
}

Plot::Plot(QWidget* parent) : QWidget(parent), m_plot(new QCustomPlot(this))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
    m_plot->setFocusPolicy(Qt::NoFocus);
    // The wheel belongs to whatever scrolls around the plot.
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->axisRect()->setMinimumMargins({0, theme::grid, 2 * theme::grid, 0});
    restyle();
}

void Plot::draw(const Axis& x, const Axis& y, std::vector<Line> lines)
{
    m_lines = std::move(lines);
    setPlotAxis(*m_plot->xAxis, x);
    setPlotAxis(*m_plot->yAxis, y);
    m_plot->clearGraphs();
    for (const Line& line : m_lines) {
        QCPGraph* graph = m_plot->addGraph();
        for (const QPointF& point : line.points)
            graph->addData(point.x(), point.y());
    }
    restyle();
}

void Plot::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        restyle();
    QWidget::changeEvent(event);
}

void Plot::restyle()
{
    m_plot->setBackground(colour(Token::Panel));
    m_plot->axisRect()->setBackground(colour(Token::Ground));
    styleAxes(*m_plot);
    for (int position = 0; position < m_plot->graphCount(); ++position) {
        const Line& line = m_lines[static_cast<std::size_t>(position)];
        // Qt strokes wide lines slowly, so only short ones are wide.
        constexpr std::size_t mostWidePoints = 100;
        const qreal width = line.isGuide || line.points.size() > mostWidePoints ? 1 : 2;
        m_plot->graph(position)->setPen(
            QPen(colour(line.tone), width, line.isGuide ? Qt::DashLine : Qt::SolidLine));
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace signalbox::widgets
