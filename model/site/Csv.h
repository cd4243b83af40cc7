#pragma once

#include "snmp/Result.h"

#include <QStringList>

#include <vector>

/// Tables as spreadsheets read and save them.
namespace signalbox::site::csv {

struct Row {
    int line = 0; ///< On which it begins, from 1.
    QStringList cells;
};

struct Table {
    /// The place of each column that was asked for.
    std::vector<qsizetype> columns;
    qsizetype width = 0;
    /// Those below the header that hold anything, with their cells trimmed.
    std::vector<Row> rows;
    /// The file was not Unicode, and was taken for Windows-1252.
    bool guessedEncoding = false;
};

/// Finds the encoding, the separator and the row that has all these headings, in any order and letter case.
Result<Table> read(const QByteArray& content, const QStringList& headings);

/// One line of RFC 4180, quoted where need be. Text must be shielded first.
QString lineOf(const QStringList& cells);
/// UTF-8. Excel needs a byte-order mark to see that, and scripts prefer none, so plain ASCII goes without.
QByteArray encode(const QString& lines);

/// Puts an apostrophe before text that a spreadsheet would take for a formula, a number,
/// a date or a truth value.
QString shield(const QString& text);
/// The exact inverse.
QString unshield(const QString& cell);

/// The whole numbers that a cell can mean. "3.0", "3,00" and "3E+00" are 3; "1.000" is 1 or 1000.
std::vector<qint64> wholeNumbersIn(const QString& cell);

} // namespace signalbox::site::csv
