#pragma once

#include <QJsonObject>
#include <QStringList>

#include <tl/expected.hpp>

#include <functional>
#include <vector>

namespace signalbox::app {

enum class ExitStatus { Done = 0, Failed = 1, BadInput = 2, NoAnswer = 3 };

/// Why a command stops: its exit status, and one sentence for standard error,
/// unless that has been said already.
struct Stop {
    ExitStatus status;
    QString sentence;
};
using Ending = tl::expected<void, Stop>;

inline tl::unexpected<Stop> stop(ExitStatus status, QString sentence = {})
{
    return tl::unexpected(Stop{status, std::move(sentence)});
}

/// Standard output and error, and waiting. Control characters in what it prints for people are made harmless.
class Console {
public:
    bool json = false;

    static void print(const QString& line);
    /// In aligned columns.
    static void printTable(const std::vector<QStringList>& rows);
    /// On one line.
    static void printJson(const QJsonObject& object);
    static void printRaw(const QByteArray& octets);
    /// Whether any write to standard output has failed.
    static bool hasLostOutput();
    /// To standard error.
    static void warn(const QString& sentence);
    /// Rewrites one line, on a terminal only. Empty text clears it.
    static void progress(const QString& text);
    /// Stops Qt's own remarks, such as on a missing sound server, from burying ours.
    /// QT_LOGGING_RULES overrides it.
    static void quietenQt();

    /// Runs the event loop until the condition holds.
    static void waitUntil(const std::function<bool()>& condition);
};

} // namespace signalbox::app
