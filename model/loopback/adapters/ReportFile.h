#pragma once

#include "model/loopback/report/Report.h"

namespace signalbox::loopback {

enum class ReportKind { Pdf, Csv, Json };

/// By the ending of the file's name.
Result<ReportKind> reportKindOf(const QString& path);
/// Replaces the file in one step, or leaves it alone. A PDF needs a QGuiApplication, which may be offscreen.
Result<void> saveReport(const Report& report, const QString& path);

} // namespace signalbox::loopback
