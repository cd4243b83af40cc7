#include "model/loopback/report/Report.h"
#include "model/standard/Locale.h"
#include "model/standard/codec/Octets.h"

#include <QCoreApplication>

#include <algorithm>

namespace signalbox::loopback {
namespace {

struct ReportText {
    Q_DECLARE_TR_FUNCTIONS(ReportText)
};

/// RFC 4180. A spreadsheet would run text that opens with a sign, so that gains an apostrophe.
QString csvText(QString text)
{
    if (!text.isEmpty() && QStringView(u"=+-@\t\r\n ").contains(text.front()))
        text.prepend(u'\'');
    return text.isEmpty() ? text : u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
}

QString resultKeyword(Standing standing)
{
    if (standing == Standing::Unchecked)
        return {};
    return standing == Standing::Pass ? QStringLiteral("pass") : QStringLiteral("fail");
}

QStringList alignedColumns(const std::vector<QStringList>& rows)
{
    QStringList lines(std::ssize(rows));
    for (qsizetype column = 0; column < rows.front().size(); ++column) {
        qsizetype width = 0;
        for (const QStringList& row : rows)
            width = std::max(width, row[column].size());
        for (qsizetype line = 0; line < lines.size(); ++line) {
            const QString& cell = rows[static_cast<std::size_t>(line)][column];
            lines[line] += column + 1 < rows.front().size() ? cell.leftJustified(width + 3) : cell;
        }
    }
    return lines;
}

} // namespace

QByteArray Report::toCsv() const
{
    const standard::Unlocalised forFile;
    const Verdict judged = verdict();
    QStringList lines{QStringLiteral("measure,channel,frequency_hz,value,unit,limit,result")};
    const auto addWords = [&](const QString& measure, const QString& words, const QString& result = {}) {
        lines << QStringList{csvText(measure), {}, {}, csvText(words), {}, {}, result}.join(u',');
    };
    addWords("Path", run.pathForFiles(), resultKeyword(judged.passed() ? Standing::Pass : Standing::Fail));
    addWords("Time", run.time.toUTC().toString(Qt::ISODate));
    addWords("Stimulus", run.conditions());
    for (const QString& finding : judged.findings)
        addWords("Finding", finding, resultKeyword(Standing::Fail));
    for (const QString& note : judged.notes)
        addWords("Note", note);

    for (const MeasureRow& row : judged.rows) {
        int channel = 0;
        for (const Reading& reading : row.readings) {
            ++channel;
            if (!reading.text.isEmpty())
                lines << QStringList{csvText(row.name),
                                     QString::number(channel),
                                     {},
                                     reading.value ? QString::number(*reading.value, 'g', 10)
                                                   : csvText(reading.text),
                                     csvText(row.unit),
                                     csvText(row.limit),
                                     resultKeyword(reading.standing)}
                             .join(u',');
        }
    }
    const auto addCurve = [&](const QString& measure, int index, const audio::analysis::Curve& curve,
                              const QString& unit) {
        for (const audio::analysis::Point point : curve)
            lines << QStringList{
                csvText(measure),
                QString::number(index + 1),
                figure(point.x, 1),
                figure(point.y, 3),
                csvText(unit),
                {},
                {}}.join(u',');
    };
    for (int index = 0; index < run.channelCount(); ++index) {
        if (const auto* channel = run.channel(index)) {
            addCurve("Frequency response", index, channel->response, "dB");
            addCurve("Phase response", index, channel->phase, "degrees");
        }
    }
    // The mark is what makes spreadsheets read UTF-8.
    return "\xEF\xBB\xBF" + lines.join(u"\r\n").toUtf8() + "\r\n";
}

QString Report::toText() const
{
    const Verdict judged = verdict();
    QStringList lines{(judged.passed() ? ReportText::tr("PASS  %1") : ReportText::tr("FAIL  %1"))
                          .arg(standard::printableText(run.path.toUtf8()))};
    for (const QString& finding : judged.findings)
        lines << QStringLiteral("  ! ") + finding;
    for (const QString& note : judged.notes)
        lines << QStringLiteral("    ") + note;
    if (judged.rows.empty())
        return lines.join(u'\n');

    std::vector<QStringList> table{{QString()}};
    for (int index = 0; index < run.channelCount(); ++index)
        table.front() << channelTitle(index, run.channelCount());
    table.front() << ReportText::tr("Limit");
    for (const MeasureRow& row : judged.rows) {
        if (std::ranges::all_of(row.readings, &QString::isEmpty, &Reading::text))
            continue;
        QStringList& cells = table.emplace_back(row.name);
        for (const Reading& reading : row.readings)
            cells << (reading.standing == Standing::Fail ? reading.text + QStringLiteral(" !")
                                                         : reading.text);
        cells << row.limit;
    }
    return (lines << QString() << alignedColumns(table)).join(u'\n');
}

} // namespace signalbox::loopback
