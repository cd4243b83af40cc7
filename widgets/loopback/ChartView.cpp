#include "widgets/loopback/ChartView.h"

#include "widgets/controls/Plot.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QKeyEvent>

// Two templates in this header use the keyword, which the build turns off.
#define foreach(variable, container) for (variable : container) // NOLINT(bugprone-macro-parentheses)
#include <qcustomplot.h>
#undef foreach

#include <algorithm>
#include <array>
#include <cmath>

namespace signalbox::widgets {
namespace {

using audio::analysis::Curve;
using audio::analysis::Point;
using theme::colour;
using theme::Token;

Curve::const_iterator nearestPoint(const Curve& curve, double x)
{
    return std::ranges::min_element(curve, {}, [x](Point point) { return std::abs(point.x - x); });
}

QString withUnit(const QString& number, const loopback::Axis& axis)
{
    return axis.unit.size() > 1 ? number + u' ' + axis.unit : number + axis.unit;
}

void placeCursorLine(QCPItemStraightLine& line, std::optional<double> x)
{
    line.setVisible(x.has_value());
    line.point1->setCoords(x.value_or(1), 0);
    line.point2->setCoords(x.value_or(1), 1);
}

} // namespace

QColor traceColour(int channel)
{
    // Each is legible as the text of a legend.
    constexpr std::array<QRgb, 4> onDark{0x4c9aff, 0xffb14c, 0xc98bff, 0x4cf0e8};
    constexpr std::array<QRgb, 4> onLight{0x0b5cc9, 0xa84b00, 0x8a1fc9, 0x00707a};
    return (theme::scheme() == theme::Scheme::Dark ? onDark : onLight)
        .at(static_cast<std::size_t>(channel) % 4);
}

QString traceSymbol(int channel)
{
    return QStringLiteral("○□△◇").at(channel % 4);
}

ChartView::ChartView(QWidget* parent)
    : QWidget(parent),
      m_title(new Label({}, theme::Font::Strong)),

      m_plot(new QCustomPlot),
      m_cursorLine(new QCPItemStraightLine(m_plot)),
      m_pinLine(new QCPItemStraightLine(m_plot))
{
    setFocusPolicy(Qt::StrongFocus);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(theme::grid / 2, theme::grid / 2, theme::grid / 2, theme::grid / 2);
    column->setSpacing(0);
    column->addWidget(m_title);

    column->addWidget(m_plot, 1);
    m_plot->xAxis->setTickLabelPadding(theme::grid);
    m_plot->setMinimumSize(16 * theme::grid, 10 * theme::grid);
    m_plot->setFocusProxy(this);
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->axisRect()->setRangeDrag(Qt::Horizontal);
    m_plot->axisRect()->setRangeZoom(Qt::Horizontal);
    m_plot->axisRect()->setMinimumMargins({5 * theme::grid, theme::grid, 2 * theme::grid, 0});
    m_plot->installEventFilter(this);
    connect(m_plot->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, &ChartView::retick);
    showCursors();
}

void ChartView::setChart(loopback::Chart chart)
{
    m_chart = std::move(chart);
    m_title->setText(m_chart.y.unit.isEmpty() ? m_chart.title
                                              : tr("%1 (%2)").arg(m_chart.title, m_chart.y.unit));
    setAccessibleName(m_chart.title);
    m_plot->xAxis->setScaleType(m_chart.x.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    m_plot->clearGraphs();
    const auto add = [this](const Curve& curve) {
        QCPGraph* graph = m_plot->addGraph();
        for (const Point point : curve)
            graph->addData(point.x, point.y);
    };
    std::ranges::for_each(m_chart.limitLines, add);
    std::ranges::for_each(m_chart.traces, add, &loopback::Trace::points);
    resetView();
    restyle();
}

void ChartView::resetView()
{
    m_cursor = m_pin = std::nullopt;
    m_plot->yAxis->setRange(m_chart.y.low, m_chart.y.high);
    m_plot->xAxis->setRange(m_chart.x.low, m_chart.x.high);
    retick();
    showCursors();
}

void ChartView::retick()
{
    for (auto [axis, shown] : {std::pair(m_plot->xAxis, m_chart.x), std::pair(m_plot->yAxis, m_chart.y)}) {
        shown.low = axis->range().lower;
        shown.high = axis->range().upper;
        const auto ticks = loopback::ticksOf(shown);
        // The first label gives the unit, which saves the plot a line.
        const bool crowded = axis == m_plot->xAxis && m_plot->width() < 36 * std::ssize(ticks) + 60;
        const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
        for (std::size_t index = 0; index < ticks.size(); ++index) {
            const auto& [value, text] = ticks[index];
            const bool givesUnit = axis == m_plot->xAxis && index == 0;
            const bool skipped = crowded && index % (shown.logarithmic ? 3 : 2) != 0;
            ticker->addTick(value, skipped ? QString() : givesUnit ? withUnit(text, shown) : text);
        }
        axis->setTicker(ticker);
    }
}

void ChartView::restyle()
{
    m_plot->setBackground(palette().window().color());
    m_plot->axisRect()->setBackground(colour(Token::Panel));
    styleAxes(*m_plot);
    int graph = 0;
    for (; graph < std::ssize(m_chart.limitLines); ++graph)
        m_plot->graph(graph)->setPen(QPen(colour(Token::Failure), 1, Qt::DashLine));
    for (const loopback::Trace& trace : m_chart.traces) {
        QColor tone = traceColour(trace.channel);
        tone.setAlphaF(trace.earlier ? 0.8F : 1);
        // Channels often coincide, so the first is drawn wider, to show from under the others.
        const bool wide =
            !trace.earlier && trace.channel == 0 && trace.points.size() < 500 && m_chart.x.logarithmic;
        if (!trace.earlier) {
            constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                        QCPScatterStyle::ssTriangle, QCPScatterStyle::ssDiamond};
            m_plot->graph(graph)->setScatterStyle(
                {shapes.at(static_cast<std::size_t>(trace.channel) % 4), tone, colour(Token::Panel), 7});
            // At different intervals, so that traces which coincide show each of their shapes.
            m_plot->graph(graph)->setScatterSkip(static_cast<int>(trace.points.size()) /
                                                 (4 + trace.channel % 4));
        }
        m_plot->graph(graph++)->setPen(QPen(tone, wide ? 3 : 1, trace.earlier ? Qt::DotLine : Qt::SolidLine));
    }
    m_cursorLine->setPen(QPen(colour(Token::Text, 0.7F), 0));
    m_pinLine->setPen(QPen(colour(Token::Text, 0.7F), 0, Qt::DashLine));
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void ChartView::moveCursor(double x, int steps)
{
    if (m_chart.traces.empty() || m_chart.traces.back().points.empty())
        return;
    const Curve& curve = m_chart.traces.back().points;
    const auto index =
        std::clamp(nearestPoint(curve, x) - curve.begin() + steps, std::ptrdiff_t{0}, std::ssize(curve) - 1);
    m_cursor = curve[static_cast<std::size_t>(index)].x;
    showCursors();
}

QString ChartView::readout() const
{
    if (!m_cursor)
        return {};
    const bool relative = m_pin && m_pin != m_cursor;
    const auto position = [&](double x) {
        return withUnit(loopback::figure(x, m_chart.x.decimals), m_chart.x);
    };
    QStringList parts{relative ? tr("%1 to %2").arg(position(*m_pin), position(*m_cursor))
                               : position(*m_cursor)};
    for (const bool earlier : {false, true}) {
        for (const loopback::Trace& trace : m_chart.traces) {
            if (trace.earlier != earlier || trace.points.empty())
                continue;
            const double value = nearestPoint(trace.points, *m_cursor)->y -
                                 (relative ? nearestPoint(trace.points, *m_pin)->y : 0);
            parts << trace.name + u' ' + loopback::signedFigure(value, m_chart.y.decimals);
        }
    }
    return parts.join(u"   ");
}

void ChartView::showCursors()
{
    placeCursorLine(*m_cursorLine, m_cursor);
    placeCursorLine(*m_pinLine, m_pin);
    emit cursorMoved(readout());
    update();
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

bool ChartView::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const auto pointer = [&] { return static_cast<QMouseEvent*>(event)->position().toPoint(); };
    switch (event->type()) {
    case QEvent::MouseMove:
        moveCursor(m_plot->xAxis->pixelToCoord(pointer().x()));
        break;
    case QEvent::MouseButtonPress:
        m_pressedAt = pointer();
        break;
    case QEvent::MouseButtonRelease:
        if ((pointer() - m_pressedAt).manhattanLength() < QApplication::startDragDistance()) {
            m_pin = m_cursor;
            showCursors();
        }
        break;
    case QEvent::MouseButtonDblClick:
        m_pressedAt = {-100, -100};
        resetView();
        return true;
    case QEvent::Leave:
        m_cursor = m_pin;
        showCursors();
        break;
    case QEvent::Resize:
        retick();
        break;
    case QEvent::Wheel:
        return !static_cast<QWheelEvent*>(event)->modifiers().testFlag(Qt::ControlModifier);
    default:
        break;
    }
    return false;
}

void ChartView::keyPressEvent(QKeyEvent* event)
{
    const int stride = event->modifiers().testFlag(Qt::ShiftModifier) ? 12 : 1;
    const double start = m_cursor.value_or(m_chart.x.logarithmic ? 1000 : 0);
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        moveCursor(start, !m_cursor ? 0 : event->key() == Qt::Key_Left ? -stride : stride);
        if (QCPAxis& axis = *m_plot->xAxis; m_cursor && !axis.range().contains(*m_cursor)) {
            const double edge = *m_cursor < axis.range().lower ? axis.range().lower : axis.range().upper;
            axis.moveRange(m_chart.x.logarithmic ? *m_cursor / edge : *m_cursor - edge);
        }
    } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal ||
               event->key() == Qt::Key_Minus) {
        m_plot->xAxis->scaleRange(event->key() == Qt::Key_Minus ? 1.25 : 0.8, start);
        showCursors();
    } else if (event->key() == Qt::Key_Space) {
        m_pin = m_cursor;
        showCursors();
    } else if (event->key() == Qt::Key_Escape) {
        resetView();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void ChartView::paintEvent(QPaintEvent* /*event*/)
{
    if (!hasFocus())
        return;
    QPainter painter(this);
    painter.setPen(QPen(colour(Token::Accent), 2));
    painter.drawRect(rect().adjusted(1, 1, -1, -1));
}

void ChartView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        restyle();
    QWidget::changeEvent(event);
}

} // namespace signalbox::widgets
