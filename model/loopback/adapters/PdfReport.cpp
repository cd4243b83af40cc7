#include "model/loopback/adapters/PdfReport.h"

#include "model/loopback/report/Charts.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>
#include <array>
#include <cmath>

namespace signalbox::loopback {
namespace {

// Paper is white whatever the window's theme, so the report has colours of its own.
constexpr QColor paperInk(0x1B, 0x1F, 0x27);
constexpr QColor paperMuted(0x5B, 0x65, 0x74);
constexpr QColor paperRule(0xD5, 0xDA, 0xE1);
constexpr QColor paperGood(0x0B, 0x7A, 0x4B);
constexpr QColor paperBad(0xC2, 0x25, 0x2B);
constexpr std::array paperTraces{QColor(0x1A, 0x66, 0xD1), QColor(0xD9, 0x77, 0x06), QColor(0x7C, 0x4D, 0xCC),
                                 QColor(0x0E, 0x8F, 0x9B)};

/// Lays the report out from the top down, in units of a quarter of a millimetre or so.
class PdfSheet {
    Q_DECLARE_TR_FUNCTIONS(PdfSheet)

public:
    PdfSheet(const Report& report, QIODevice& file)
        : m_report(report), m_verdict(report.verdict()), m_writer(&file)
    {
        m_writer.setPageSize(QPageSize(QPageSize::A4));
        m_writer.setPageMargins({16, 14, 16, 14}, QPageLayout::Millimeter);
        m_writer.setTitle(tr("Loopback test: %1").arg(report.run.path));
        m_writer.setCreator(QStringLiteral("Signalbox"));
        m_painter.begin(&m_writer);
        const double scale = m_writer.width() / width;
        m_painter.scale(scale, scale);
        m_height = m_writer.height() / scale;
    }

    void draw()
    {
        drawHeading();
        for (int first = 0; !m_verdict.rows.empty() && first < m_report.run.channelCount();
             first += columnsInTable)
            drawTable(first);
        if (!m_verdict.rows.empty())
            drawCharts();
        m_painter.end();
    }

private:
    static constexpr double width = 720;
    static constexpr double rowHeight = 19;
    static constexpr int columnsInTable = 3;

    void use(int size, const QColor& colour, bool bold = false)
    {
        QFont font;
        font.setPixelSize(size);
        font.setBold(bold);
        font.setHintingPreference(QFont::PreferNoHinting);
        m_painter.setFont(font);
        m_painter.setPen(colour);
    }

    /// The top of a band of that height, on a new page if need be.
    double reserve(double height)
    {
        if (m_top + height > m_height) {
            m_writer.newPage();
            m_top = 0;
        }
        m_top += height;
        return m_top - height;
    }

    void paragraph(const QString& text, double room = width)
    {
        const int flags = Qt::TextWordWrap | Qt::AlignTop;
        const double height = m_painter.boundingRect(QRectF(0, 0, room, m_height), flags, text).height() + 3;
        m_painter.drawText(QRectF(0, reserve(height), room, height), flags, text);
    }

    void drawHeading()
    {
        const QString word = m_verdict.passed() ? tr("PASS") : tr("FAIL");
        use(22, Qt::white, true);
        const double badgeWidth =
            std::max(110.0, m_painter.boundingRect(QRectF(), Qt::TextSingleLine, word).width() + 24);
        const QRectF badge(width - badgeWidth, 0, badgeWidth, 44);
        m_painter.fillRect(badge, m_verdict.passed() ? paperGood : paperBad);
        m_painter.drawText(badge, Qt::AlignCenter, word);

        const auto timeOf = [](const Run& run) {
            return run.time.toUTC().toString(u"yyyy-MM-dd HH:mm:ss 'UTC'");
        };
        use(22, paperInk, true);
        paragraph(tr("Loopback test"));
        use(13, paperInk);
        paragraph(m_report.run.path, badge.left() - 10);
        use(11, paperMuted);
        paragraph(tr("%1. Stimulus: %2.").arg(timeOf(m_report.run), m_report.run.conditions()));
        if (m_report.earlier)
            paragraph(tr("Earlier run: %1, %2.").arg(m_report.earlier->path, timeOf(*m_report.earlier)));
        reserve(10);
        use(13, paperBad, true);
        for (const QString& finding : m_verdict.findings)
            paragraph(finding);
        use(12, paperInk);
        for (const QString& note : m_verdict.notes)
            paragraph(note);
        reserve(10);
    }

    void drawTable(int first)
    {
        const int count = std::min(columnsInTable, m_report.run.channelCount() - first);
        const double side = 115;
        const double column = (width - 2 * side) / count;
        double top = reserve(rowHeight * static_cast<double>(m_verdict.rows.size() + 1) + 14);
        const auto cell = [&](int index, const QString& text) {
            const double left = index == 0 ? 0 : side + (index - 1) * column;
            m_painter.drawText(QRectF(left, top, width - left, rowHeight), Qt::AlignVCenter, text);
        };
        use(11, paperMuted, true);
        for (int index = 0; index < count; ++index)
            cell(index + 1, channelTitle(first + index, m_report.run.channelCount()));
        cell(count + 1, tr("Limit"));

        for (const MeasureRow& row : m_verdict.rows) {
            top += rowHeight;
            m_painter.setPen(QPen(paperRule, 0.5));
            m_painter.drawLine(QPointF(0, top), QPointF(width, top));
            use(11, paperMuted);
            cell(0, row.name);
            cell(count + 1, row.limit);
            for (int index = 0; index < count; ++index) {
                const Reading& reading = *(row.readings.begin() + first + index);
                const bool fails = reading.standing == Standing::Fail;
                use(11, fails ? paperBad : paperInk, fails);
                cell(index + 1, fails ? tr("%1 (fails)").arg(reading.text) : reading.text);
            }
        }
    }

    static QPen penOf(const Trace& trace)
    {
        const QColor colour = paperTraces.at(static_cast<std::size_t>(trace.channel) % paperTraces.size());
        return trace.earlier ? QPen(colour.lighter(135), 0.8, Qt::DotLine) : QPen(colour, 0.9);
    }

    static QPen limitPen() { return {paperBad, 0.8, Qt::DashLine}; }

    void drawCharts()
    {
        constexpr double chartHeight = 235;
        double top = reserve(2 * chartHeight + 22);
        const Run* earlier = m_report.earlier ? &*m_report.earlier : nullptr;
        for (std::size_t index = 0; index < allChartKinds.size(); ++index) {
            const Chart chart = chartOf(allChartKinds.at(index), &m_report.run, m_report.limits, earlier);
            const double left = index % 2 == 0 ? 0 : width / 2 + 8;
            drawChart(chart, QRectF(left, top + (index < 2 ? 0 : chartHeight), width / 2 - 8, chartHeight));
            if (index == 0)
                drawLegend(chart, top + 2 * chartHeight);
        }
    }

    void drawLegend(const Chart& chart, double top)
    {
        double left = 0;
        const auto entry = [&](const QPen& pen, const QString& name) {
            m_painter.setPen(pen);
            m_painter.drawLine(QPointF(left, top + 8), QPointF(left + 18, top + 8));
            use(10, paperMuted);
            QRectF written;
            m_painter.drawText(QRectF(left + 22, top, width, 16), Qt::AlignVCenter, name, &written);
            left = written.right() + 14;
        };
        entry(limitPen(), tr("Limit"));
        for (const Trace& trace : chart.traces) {
            if (trace.channel < std::ssize(paperTraces) && left < width - 100)
                entry(penOf(trace), trace.name);
        }
    }

    void drawChart(const Chart& chart, const QRectF& area)
    {
        use(11, paperInk, true);
        m_painter.drawText(area, Qt::AlignTop,
                           chart.y.unit.isEmpty() ? chart.title
                                                  : tr("%1 (%2)").arg(chart.title, chart.y.unit));
        const QRectF frame = area.adjusted(30, 20, -10, -38);
        const auto share = [](const Axis& axis, double value) {
            return axis.logarithmic ? std::log(value / axis.low) / std::log(axis.high / axis.low)
                                    : (value - axis.low) / (axis.high - axis.low);
        };
        const auto place = [&](double x, double y) {
            return QPointF(frame.left() + share(chart.x, x) * frame.width(),
                           frame.bottom() - std::clamp(share(chart.y, y), -1.0, 2.0) * frame.height());
        };
        const auto gridLine = [&](QPointF from, QPointF to, const QRectF& label, int alignment,
                                  const QString& text) {
            m_painter.setPen(QPen(paperRule, 0.5));
            m_painter.drawLine(from, to);
            use(9, paperMuted);
            m_painter.drawText(label, alignment, text);
        };
        for (const auto& [value, text] : ticksOf(chart.x)) {
            const QPointF foot = place(value, chart.y.low);
            gridLine(foot, place(value, chart.y.high), {foot.x() - 20, foot.y() + 2, 40, 12}, Qt::AlignCenter,
                     text);
        }
        for (const auto& [value, text] : ticksOf(chart.y)) {
            const QPointF start = place(chart.x.low, value);
            gridLine(start, place(chart.x.high, value), {start.x() - 34, start.y() - 6, 30, 12},
                     Qt::AlignRight | Qt::AlignVCenter, text);
        }
        m_painter.drawText(QRectF(frame.left(), frame.bottom() + 14, frame.width(), 12), Qt::AlignCenter,
                           chart.x.unit);
        m_painter.setPen(QPen(paperRule, 0.8));
        m_painter.drawRect(frame);

        m_painter.setClipRect(frame);
        const auto stroke = [&](const audio::analysis::Curve& curve, const QPen& pen) {
            QPolygonF line;
            for (const audio::analysis::Point point : curve)
                line << place(point.x, point.y);
            m_painter.setPen(pen);
            m_painter.drawPolyline(line);
        };
        for (const audio::analysis::Curve& limit : chart.limitLines)
            stroke(limit, limitPen());
        for (const Trace& trace : chart.traces)
            stroke(trace.points, penOf(trace));
        m_painter.setClipping(false);
    }

    const Report& m_report;
    Verdict m_verdict;
    QPdfWriter m_writer;
    QPainter m_painter;
    double m_height = 0;
    double m_top = 0;
};

} // namespace

QByteArray toPdf(const Report& report)
{
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    PdfSheet(report, file).draw();
    return file.data();
}

} // namespace signalbox::loopback
