#pragma once

#include <QString>

/// What Qt leaves to each operating system in a program's standard streams.
namespace signalbox::app {

/// Has Windows write octets as they are, and show them as UTF-8 until the program ends. Others do so already.
void useUtf8Streams();

bool standardErrorIsTerminal();

/// A line on standard error. A window that Windows starts has no such stream, so there it is a message box.
void reportFailureToStart(const QString& sentence);

} // namespace signalbox::app
