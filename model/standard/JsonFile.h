#pragma once

#include "snmp/Result.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <functional>

/// What every kind of file that users bring has in common.
namespace signalbox::standard {

constexpr qint64 largestFile = 100 << 20;
/// Bounds memory: a value takes up to 200 times the room of its text.
constexpr qsizetype mostJsonValues = 4'000'000;

Result<QByteArray> readFile(const QString& path);
/// Replaces the file in one step, or leaves it alone.
Result<void> writeFile(const QString& path, const QByteArray& content);

using Appender = std::function<void(QByteArrayView)>;
/// As writeFile, for content that is too large to hold. A failure of `fill` leaves the file alone too.
Result<void> streamToFile(const QString& path, const std::function<Result<void>(const Appender&)>& fill);

/// Reads JSON in UTF-8, UTF-16 or UTF-32. A failure names the line.
Result<QJsonDocument> parseJson(const QByteArray& content);
Result<QJsonObject> parseJsonObject(const QByteArray& content);
/// Reads a file and hands its object to `convert`. Every failure names the file.
template <typename T>
Result<T> loadJsonFile(const QString& path, const std::function<Result<T>(const QJsonObject&)>& convert)
{
    return readFile(path).and_then([&](const QByteArray& content) {
        return parseJsonObject(content).and_then(convert).map_error(
            [&](const QString& why) { return QString(path + ": " + why); });
    });
}
/// Checks the "format" and "version" keys.
Result<void> checkFormat(const QJsonObject& root, const QString& format, int newestVersion);

} // namespace signalbox::standard
