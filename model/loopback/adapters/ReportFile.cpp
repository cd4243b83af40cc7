#include "model/loopback/adapters/ReportFile.h"

#include "model/loopback/adapters/PdfReport.h"
#include "model/standard/JsonFile.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonDocument>

namespace signalbox::loopback {

Result<ReportKind> reportKindOf(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"pdf")
        return ReportKind::Pdf;
    if (suffix == u"csv")
        return ReportKind::Csv;
    if (suffix == u"json")
        return ReportKind::Json;
    return failure(QCoreApplication::translate("ReportText",
                                               "The name of a report ends in .pdf, .csv or .json, "
                                               "and \"%1\" does not.")
                       .arg(path));
}

Result<void> saveReport(const Report& report, const QString& path)
{
    return reportKindOf(path).and_then([&](ReportKind kind) {
        if (kind == ReportKind::Json)
            return standard::writeFile(
                path, QJsonDocument(report.toJson(Report::Curves::With)).toJson(QJsonDocument::Compact));
        return standard::writeFile(path, kind == ReportKind::Pdf ? toPdf(report) : report.toCsv());
    });
}

} // namespace signalbox::loopback
