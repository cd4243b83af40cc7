#pragma once

#include "model/loopback/Limits.h"
#include "model/loopback/Run.h"
#include "model/loopback/Verdict.h"
#include "snmp/Result.h"

#include <QByteArray>
#include <QJsonObject>

#include <optional>

namespace signalbox::loopback {

/// A run with what it is judged by, in each of the forms that need no drawing.
struct Report {
    Run run;
    Limits limits;
    std::optional<Run> earlier;

    Verdict verdict() const { return judge(run, limits, earlier ? &*earlier : nullptr); }

    enum class Curves { Without, With };
    QJsonObject toJson(Curves curves) const;
    /// One reading a line, and then the response. No cell can be taken for a formula.
    QByteArray toCsv() const;
    /// For a terminal.
    QString toText() const;
};

/// Reads the run back from a JSON report.
Result<Run> runFromJson(const QJsonObject& json);
Result<Run> loadRun(const QString& path);

} // namespace signalbox::loopback
