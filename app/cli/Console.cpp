#include "app/cli/Console.h"

#include "app/common/Platform.h"
#include "model/standard/codec/Octets.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QLoggingCategory>
#include <QTimer>

#include <cstdio>

namespace signalbox::app {
namespace {

void writeTo(std::FILE* stream, const QByteArray& octets)
{
    std::fwrite(octets.constData(), 1, static_cast<std::size_t>(octets.size()), stream);
    std::fflush(stream);
}

QByteArray harmless(const QString& text)
{
    QStringList lines = text.split('\n');
    for (QString& line : lines)
        line = standard::printableText(line.toUtf8());
    return lines.join('\n').toUtf8();
}

} // namespace

void Console::print(const QString& line)
{
    writeTo(stdout, harmless(line) + '\n');
}

void Console::printTable(const std::vector<QStringList>& rows)
{
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += row[column].leftJustified(widths[column] + 2);
        while (line.endsWith(' '))
            line.chop(1);
        print(line.replace('\n', ' '));
    }
}

void Console::printJson(const QJsonObject& object)
{
    printRaw(QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n');
}

void Console::printRaw(const QByteArray& octets)
{
    writeTo(stdout, octets);
}

bool Console::hasLostOutput()
{
    return std::ferror(stdout) != 0;
}

void Console::warn(const QString& sentence)
{
    writeTo(stderr, harmless(sentence) + '\n');
}

void Console::progress(const QString& text)
{
    static const bool onTerminal = standardErrorIsTerminal();
    static qsizetype shown = 0;
    if (onTerminal && (shown > 0 || !text.isEmpty()))
        writeTo(stderr, '\r' + harmless(text.leftJustified(shown)) + '\r');
    shown = text.size();
}

void Console::quietenQt()
{
    QLoggingCategory::setFilterRules("*.warning=false");
}

void Console::waitUntil(const std::function<bool()>& condition)
{
    QTimer wakeUp; // For conditions that no event announces, such as an interrupt.
    wakeUp.start(100);
    while (!condition()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

} // namespace signalbox::app
